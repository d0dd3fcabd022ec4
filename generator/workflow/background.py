"""Runs a job in a process of its own, so that pages stay quick meanwhile. The job ends if its parent is killed.

The job's progress comes back, and a request to cancel goes out, as files in a temporary folder.
"""

import contextlib
import pickle
import shutil
import sys
import tempfile
import threading
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any, NamedTuple

import psutil

from generator.base.messages import Message
from generator.base.progress import Cancelled, Progress
from generator.base.workers import Workers

_STEP, _CANCEL = "step", "cancel"
_SECONDS_BETWEEN_REPORTS = 0.2


class Step(NamedTuple):
    label: Message
    done: int
    steps: int


class BackgroundJob:
    """Calls `function(*arguments, progress)`, and then `when_ended` in a thread of this process."""

    def __init__(
        self, function: Callable[..., Any], *arguments: object, when_ended: Callable[[], object]
    ) -> None:
        self.result: Any = None
        self.error: Exception | None = None
        """Once it has ended, it has a result or an error, unless it was cancelled."""
        self.is_cancelled = False
        self._ended = threading.Event()
        self._step: Step | None = None
        self._folder = Path(tempfile.mkdtemp(prefix="dipolequiz-job-"))
        self._workers = Workers(1, Progress())
        threading.Thread(target=self._run, args=(function, arguments, when_ended), daemon=True).start()

    @property
    def is_running(self) -> bool:
        return not self._ended.is_set()

    @property
    def step(self) -> Step | None:
        with contextlib.suppress(OSError):
            self._step = pickle.loads((self._folder / _STEP).read_bytes())
        return self._step

    def cancel(self) -> None:
        """Ask it to stop at its next step."""
        self.is_cancelled = True
        with contextlib.suppress(OSError):
            (self._folder / _CANCEL).touch()

    def wait(self, seconds: float | None = None) -> bool:
        """Whether it has ended within that time."""
        return self._ended.wait(seconds)

    def _run(
        self, function: Callable[..., Any], arguments: tuple[object, ...], when_ended: Callable[[], object]
    ) -> None:
        try:
            self.result = self._workers.submit(_work, function, arguments, self._folder).result()
        except Exception as error:
            self.error = error
        finally:
            self._workers.close()
            shutil.rmtree(self._folder, ignore_errors=True)
            self._ended.set()
        when_ended()


def _work(function: Callable[..., Any], arguments: tuple[object, ...], folder: Path) -> Any:
    _lower_priority()
    try:
        return function(*arguments, _ProgressInFiles(folder))
    except Cancelled:
        return None


def _lower_priority() -> None:
    """Let the pages and the browser go first. The job's own workers inherit this."""
    with contextlib.suppress(psutil.Error):
        if sys.platform == "win32":
            psutil.Process().nice(psutil.BELOW_NORMAL_PRIORITY_CLASS)
        else:
            psutil.Process().nice(psutil.Process().nice() + 5)


class _ProgressInFiles(Progress):
    def __init__(self, folder: Path) -> None:
        self._folder, self._reported = folder, 0.0

    def stop_if_cancelled(self) -> None:
        if (self._folder / _CANCEL).exists():
            self.cancel()
        super().stop_if_cancelled()

    def show_task(self, label: Message, steps: int) -> Callable[[], None]:
        done = 0

        def show_step() -> None:
            nonlocal done
            done += 1
            if time.monotonic() - self._reported > _SECONDS_BETWEEN_REPORTS:
                self._report(Step(label, done, steps))

        if steps:
            self._report(Step(label, 0, steps))
        return show_step

    def _report(self, step: Step) -> None:
        self._reported = time.monotonic()
        with contextlib.suppress(OSError):  # Windows replaces no file while it is being read.
            draft = self._folder / f"{_STEP}.new"
            draft.write_bytes(pickle.dumps(step))
            draft.replace(self._folder / _STEP)
