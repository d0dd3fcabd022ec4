"""A process that computes for the editor, and is killed when a formula keeps it too long."""

import threading
import time
from collections.abc import Callable
from concurrent.futures import Future, wait
from typing import TypeVar

from generator.base.messages import Message, QuizError
from generator.base.progress import Progress
from generator.base.workers import Workers

Result = TypeVar("Result")


class Worker:
    """Runs one task at a time. The process starts when it is first needed, and again after a kill."""

    def __init__(self, warm_up: Callable[[], object], seconds: float, patience: float) -> None:
        """A task may take `seconds`, or `patience` if a newer one waits. The time of `warm_up` is not counted."""
        self._warm_up, self._seconds, self._patience = warm_up, seconds, patience
        self._workers: Workers | None = None
        self._ready: Future[object] = Future()
        self._turn, self._starting = threading.Lock(), threading.Lock()
        self._waiting: set[int] = set()

    def start(self) -> Workers:
        with self._starting:
            if self._workers is None:
                self._workers = Workers(1, Progress())
                self._ready = self._workers.submit(self._warm_up)
            return self._workers

    def call(self, function: Callable[..., Result], *arguments: object, gives_way: bool = True) -> Result:
        """With `gives_way` off, the task gets all of its `seconds` even if a newer one waits."""
        self._waiting.add(threading.get_ident())
        with self._turn:
            self._waiting.remove(threading.get_ident())
            workers = self.start()
            wait([self._ready])
            task, started = workers.submit(function, *arguments), time.monotonic()
            while not wait([task], timeout=0.1).done:
                taken = time.monotonic() - started
                if taken > self._seconds or (gives_way and self._waiting and taken > self._patience):
                    self.close()
                    self.start()
                    raise QuizError(Message("editor.too-costly"))
            return task.result()

    def close(self) -> None:
        with self._starting:
            workers, self._workers = self._workers, None
        if workers:
            workers.close()
