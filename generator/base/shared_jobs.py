"""Numbered jobs, such as one for each problem of a bank, that this process shares with workers."""

from collections.abc import Callable
from concurrent.futures import Future
from functools import cached_property
from typing import Generic, TypeVar

from generator.base.messages import QuizError
from generator.base.progress import Progress
from generator.base.workers import Workers

Result = TypeVar("Result")

_LEAST_JOBS = 15
"""For each process. With fewer, the jobs would be done by the time that a worker has started."""
_BATCH = 3


class SharedJobs(Generic[Result]):
    """Workers start on the first jobs at once. This process is free until it asks for the `results`."""

    def __init__(
        self, prepare: Callable[[], Callable[[int], Result]], count: int, processes: int, progress: Progress
    ) -> None:
        """Each worker calls `prepare` once, to get the function that does a job. `close` this afterwards."""
        self._batches = [range(count)[start : start + _BATCH] for start in range(0, count, _BATCH)]
        workers = min(processes, count // _LEAST_JOBS) - 1
        self._workers = Workers(max(workers, 1), progress)
        self._tasks: dict[range, Future[list[Result]]] = {}
        if workers > 0:
            do_batch = _InWorker(prepare)
            self._tasks = {batch: self._workers.submit(do_batch, batch) for batch in self._batches}

    def results(self, do: Callable[[int], Result], advance: Callable[[], None]) -> list[Result]:
        """Does the jobs that no worker has begun, and gives all results in order. The first job's error wins."""
        done: dict[int, Result] = {}
        waiting = list(self._batches)
        try:
            while self._tasks and waiting and self._tasks[waiting[-1]].cancel():
                for number in waiting[-1]:
                    done[number] = do(number)
                    advance()
                waiting.pop()
        except QuizError:
            pass  # That job is done again in its turn, unless an earlier one fails too.
        for batch in waiting:
            task = self._tasks.get(batch)
            results = self._workers.result(task) if task and not task.cancelled() else map(do, batch)
            for number, result in zip(batch, results, strict=True):
                done[number] = result
                advance()
        return [done[number] for number in sorted(done)]

    def close(self) -> None:
        self._workers.close()


class _InWorker(Generic[Result]):
    def __init__(self, prepare: Callable[[], Callable[[int], Result]]) -> None:
        self._prepare = prepare

    @cached_property
    def _do(self) -> Callable[[int], Result]:
        return self._prepare()

    def __call__(self, batch: range) -> list[Result]:
        return [self._do(number) for number in batch]
