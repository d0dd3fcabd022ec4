"""Shares tasks out among copies of this process, which start at no cost and have everything loaded.

Only Linux forks safely. Elsewhere, and with one worker, the tasks simply run in turn.
"""

import contextlib
import gc
import mmap
import os
import pickle
import signal
import sys
import tempfile
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import IO, TypeVar

Result = TypeVar("Result")

_MOST_WORKERS = 4


def shared_out(
    tasks: Sequence[Callable[[], Result]], workers: int, advance: Callable[[], None] = lambda: None
) -> list[Result]:
    """The tasks' results, in order. A task must depend on no other, and its result must be all that it changes.

    This process works from the first task on, and the copies from the last one back, so tasks that are alike
    share one process's libraries and caches. What a copy fails to deliver is done here, and raises as usual.
    """
    results: dict[int, Result] = {}
    numbers = range(len(tasks))
    copies = min(workers, len(tasks), _MOST_WORKERS) - 1
    if copies > 0 and sys.platform == "linux":
        with _without_collecting(), mmap.mmap(-1, len(tasks)) as taken, contextlib.ExitStack() as stack:
            deliveries = [
                stack.enter_context(_copy(tasks, _claimed(reversed(numbers), taken))) for _ in range(copies)
            ]
            for number in _claimed(numbers, taken):
                results[number] = tasks[number]()
                advance()
            for delivery in deliveries:
                for number, result in delivery:
                    if number not in results:
                        results[number] = result
                        advance()
    for number in numbers:
        if number not in results:
            results[number] = tasks[number]()
            advance()
    return [results[number] for number in numbers]


@contextlib.contextmanager
def meanwhile(task: Callable[[], Result], workers: int) -> Iterator[Callable[[], Result]]:
    """Let a copy begin a task, and give the function that waits for its result."""
    if workers < 2 or sys.platform != "linux":
        yield task
        return
    with _copy([task], [0]) as delivery:

        def result() -> Result:
            delivered = dict(delivery)
            return delivered[0] if delivered else task()

        yield result


@contextlib.contextmanager
def _without_collecting() -> Iterator[None]:
    """The results live to the end, so looking for garbage among them only takes time, and unshares their memory."""
    gc.disable()
    try:
        yield
    finally:
        gc.freeze()
        gc.enable()


def _claimed(numbers: Iterable[int], taken: mmap.mmap) -> Iterator[int]:
    """All processes share `taken`. It needs no lock: if two claim a task at once, it is only done twice."""
    for number in numbers:
        if not taken[number]:
            taken[number] = 1
            yield number


@contextlib.contextmanager
def _copy(
    tasks: Sequence[Callable[[], Result]], numbers: Iterable[int]
) -> Iterator[Iterator[tuple[int, Result]]]:
    """Start a copy on these tasks, and give what it delivers once it has ended."""
    try:
        file = tempfile.TemporaryFile()  # noqa: SIM115
        child = os.fork()
    except OSError:
        yield iter(())
        return
    if child == 0:
        try:
            _work(tasks, numbers, file)
        finally:
            os._exit(0)
    try:
        yield _delivered(child, file)
    finally:
        os.kill(child, signal.SIGKILL)
        os.waitpid(child, 0)
        file.close()


def _work(tasks: Sequence[Callable[[], Result]], numbers: Iterable[int], file: IO[bytes]) -> None:
    parent = os.getppid()
    for number in numbers:
        pickle.dump((number, tasks[number]()), file, pickle.HIGHEST_PROTOCOL)
        file.flush()
        if os.getppid() != parent:  # It was killed, and this copy shares its lock on the folder.
            return


def _delivered(child: int, file: IO[bytes]) -> Iterator[tuple[int, Result]]:
    if sys.platform == "linux":
        os.waitid(os.P_PID, child, os.WEXITED | os.WNOWAIT)
    file.seek(0)
    with contextlib.suppress(EOFError, pickle.UnpicklingError):
        while True:
            yield pickle.load(file)
