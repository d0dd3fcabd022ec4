"""The pool of worker processes.

On every system a worker is a new Python process, which takes tasks from a pipe. Unlike those of `multiprocessing`,
it never imports the caller's script, and if it crashes, only its own task fails.
"""

import _thread
import contextlib
import os
import pickle
import queue
import signal
import subprocess
import sys
import threading
import time
import traceback
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor, wait
from typing import Any, TypeVar

from generator.base.messages import Message, QuizError
from generator.base.progress import Cancelled, Progress

Result = TypeVar("Result")

NO_WINDOW: int = getattr(subprocess, "CREATE_NO_WINDOW", 0)
"""The `creationflags` that keep Windows from opening a console for a program."""

_START = "import sys; sys.path[:] = sys.argv[1:]; from generator.base.workers import serve; serve()"
_READY = b"the worker is ready\n"
_SECONDS_TO_END = 2


class WorkerStopped(QuizError):
    """A worker crashed, or was killed, during its task."""


class Workers:
    """Runs functions in at most `count` processes, which start as they are needed. `close` it afterwards."""

    def __init__(self, count: int, progress: Progress) -> None:
        self._progress = progress
        self._threads = ThreadPoolExecutor(count)
        self._processes: dict[int, _Process] = {}
        """Each thread hands its tasks to a process of its own."""
        self._lock = threading.Lock()
        self._is_closed = False

    def submit(self, function: Callable[..., Result], *arguments: object) -> Future[Result]:
        """Start a task. Its function, arguments and result must be able to be pickled."""
        return self._threads.submit(self._run, function, arguments)

    def result(self, task: Future[Result]) -> Result:
        """Wait for a task, unless the job is cancelled first."""
        while not wait([task], timeout=0.1).done:
            self._progress.stop_if_cancelled()
        return task.result()

    def close(self) -> None:
        """Stop all tasks at once, and leave no process behind."""
        with self._lock:
            self._is_closed = True
        for process in self._processes.values():
            process.ask_to_end()
        for process in self._processes.values():
            process.wait_or_kill()
        self._threads.shutdown(cancel_futures=True)
        for process in self._processes.values():
            process.results.close()

    def _run(self, function: Callable[..., Any], arguments: tuple[object, ...]) -> Any:
        thread = threading.get_ident()
        with self._lock:
            if self._is_closed:
                raise Cancelled
            if thread not in self._processes or self._processes[thread].results.closed:
                self._processes[thread] = _Process()
        return self._processes[thread].call(function, arguments)


class _Process:
    """A worker, as its parent sees it."""

    def __init__(self) -> None:
        try:
            self._popen = subprocess.Popen(
                [sys.executable, "-c", _START, *map(str, sys.path)],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=subprocess.STDOUT,
                start_new_session=True,
                creationflags=NO_WINDOW,
            )
        except OSError as error:
            raise QuizError(Message("workers.cannot-start", reason=str(error))) from error
        assert self._popen.stdin and self._popen.stdout
        self.tasks, self.results = self._popen.stdin, self._popen.stdout
        self._function: Callable[..., Any] | None = None

    def call(self, function: Callable[..., Any], arguments: tuple[object, ...]) -> Any:
        """Run a task. A function that stays the same is sent only once, since a method may carry much data."""
        task = pickle.dumps((None if function == self._function else function, arguments))
        if self._function is None:
            self._wait_until_ready()
        self._function = function
        try:
            pickle.dump(task, self.tasks)
            self.tasks.flush()
            answer = pickle.load(self.results)
        except (OSError, EOFError, pickle.UnpicklingError) as broken:
            self._discard()
            raise WorkerStopped(Message("workers.stopped")) from broken
        result, error = pickle.loads(answer)
        if error:
            raise error
        return result

    def _wait_until_ready(self) -> None:
        last_line = b""
        for line in self.results:
            if line.endswith(_READY):
                return
            last_line = line
        self._discard()
        reason = last_line.decode(errors="replace").strip() or self._popen.returncode
        raise QuizError(Message("workers.cannot-start", reason=reason))

    def ask_to_end(self) -> None:
        with contextlib.suppress(OSError):
            self.tasks.close()

    def wait_or_kill(self) -> None:
        with contextlib.suppress(subprocess.TimeoutExpired):
            self._popen.wait(_SECONDS_TO_END)
        self._popen.kill()
        self._popen.wait()

    def _discard(self) -> None:
        self.ask_to_end()
        self.wait_or_kill()
        self.results.close()


def serve() -> None:
    """Run tasks, in a worker, until the parent closes the pipe or dies."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, lambda *_: sys.exit())
    pipe, results = os.dup(0), os.fdopen(os.dup(1), "wb")
    # Libraries must not reach the pipes through the standard streams.
    nowhere = os.open(os.devnull, os.O_RDWR)
    for stream in (0, 1, 2):
        os.dup2(nowhere, stream)
    tasks: queue.SimpleQueue[bytes] = queue.SimpleQueue()
    threading.Thread(target=_receive, args=(pipe, tasks), daemon=True).start()
    try:
        results.write(_READY)
        function: Any = None
        while True:
            results.flush()
            task = tasks.get()
            try:
                new_function, arguments = pickle.loads(task)
                function = new_function or function
                answer = pickle.dumps((function(*arguments), None))
            except Exception as error:
                error.add_note(traceback.format_exc())
                answer = pickle.dumps((None, error))
            pickle.dump(answer, results)
    finally:
        os._exit(0)


def _receive(pipe: int, tasks: queue.SimpleQueue[bytes]) -> None:
    """Queue the tasks. When the pipe ends, stop the running one, and give its `finally` blocks a moment."""
    with os.fdopen(pipe, "rb") as file, contextlib.suppress(OSError, EOFError, pickle.UnpicklingError):
        while True:
            tasks.put(pickle.load(file))
    _thread.interrupt_main(signal.SIGTERM)
    tasks.put(b"")  # Wakes a worker that is idle.
    time.sleep(_SECONDS_TO_END)
    os._exit(0)
