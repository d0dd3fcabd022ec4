"""Shares tasks out among copies of this process, which start at no cost and have everything loaded.

Only Linux forks safely. Elsewhere, and with one worker, the tasks simply run in turn.
"""

import contextlib
import gc
import os
import pickle
import signal
import sys
import tempfile
from collections.abc import Callable, Iterator, Sequence
from typing import IO, TypeVar

Result = TypeVar("Result")

_MOST_WORKERS = 4
_MOST_TASKS = 2000
"""Their numbers, of two bytes each, fit into the smallest pipe."""


def shared_out(
    tasks: Sequence[Callable[[], Result]], workers: int, advance: Callable[[], None] = lambda: None
) -> list[Result]:
    """The tasks' results, in order. A task must depend on no other, and its result must be all that it changes.

    This process works too. What a copy fails to deliver is done again here, so an error is raised as usual.
    """
    results: dict[int, Result] = {}
    copies = min(workers, len(tasks), _MOST_WORKERS) - 1
    if copies > 0 and len(tasks) <= _MOST_TASKS and sys.platform == "linux":
        with contextlib.ExitStack() as stack:
            stack.enter_context(_without_collecting())
            queue = _queue(len(tasks))
            stack.callback(os.close, queue)
            deliveries = [stack.enter_context(_copy(tasks, queue)) for _ in range(copies)]
            for number in _claimed(queue):
                results[number] = tasks[number]()
                advance()
            for delivery in deliveries:
                for number, result in delivery:
                    results[number] = result
                    advance()
    for number, task in enumerate(tasks):
        if number not in results:
            results[number] = task()
            advance()
    return [results[number] for number in range(len(tasks))]


@contextlib.contextmanager
def meanwhile(task: Callable[[], Result], workers: int) -> Iterator[Callable[[], Result]]:
    """Let a copy begin a task, and give the function that waits for its result."""
    if workers < 2 or sys.platform != "linux":
        yield task
        return
    queue = _queue(1)
    try:
        with _copy([task], queue) as delivery:

            def result() -> Result:
                delivered = dict(delivery)
                return delivered[0] if delivered else task()

            yield result
    finally:
        os.close(queue)


@contextlib.contextmanager
def _without_collecting() -> Iterator[None]:
    """The results live to the end, so looking for garbage among them only takes time, and unshares their memory."""
    gc.disable()
    try:
        yield
    finally:
        gc.freeze()
        gc.enable()


def _queue(count: int) -> int:
    """A pipe that holds the tasks' numbers. Whoever reads a number does that task."""
    reader, writer = os.pipe()
    os.write(writer, b"".join(number.to_bytes(2) for number in range(count)))
    os.close(writer)
    return reader


def _claimed(queue: int) -> Iterator[int]:
    while number := os.read(queue, 2):
        yield int.from_bytes(number)


@contextlib.contextmanager
def _copy(tasks: Sequence[Callable[[], Result]], queue: int) -> Iterator[Iterator[tuple[int, Result]]]:
    """Start a copy, and give what it delivers once it has ended."""
    try:
        file = tempfile.TemporaryFile()  # noqa: SIM115
        child = os.fork()
    except OSError:
        yield iter(())
        return
    if child == 0:
        try:
            _work(tasks, queue, file)
        finally:
            os._exit(0)
    try:
        yield _delivered(child, file)
    finally:
        os.kill(child, signal.SIGKILL)
        os.waitpid(child, 0)
        file.close()


def _work(tasks: Sequence[Callable[[], Result]], queue: int, file: IO[bytes]) -> None:
    parent = os.getppid()
    for number in _claimed(queue):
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
