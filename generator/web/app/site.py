"""What a running app holds in memory: its jobs, its open reviews, and the last thing that it had to say."""

import threading
from collections.abc import Callable, Mapping
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Literal

from flask import current_app
from markupsafe import Markup

from generator.authoring.editor.preview import warm_up
from generator.authoring.editor.worker import Worker
from generator.base.messages import Message, QuizError
from generator.typeset.pages import make_theme
from generator.web.review.site import Review
from generator.web.server import ENGINE_LOCK
from generator.workflow.background import BackgroundJob
from generator.workflow.course.answers import has_answers
from generator.workflow.course.banks import list_banks
from generator.workflow.course.layout import ExamFiles
from generator.workflow.folder.output import recover
from generator.workflow.review.session import State

JobKind = Literal["give", "answers", "marks", "import", "practice", "theory"]

_OPEN_REVIEWS = 3
"""Each holds a whole record."""


@dataclass
class Notice:
    """What the next page is to say about a form that was sent."""

    message: Message
    is_error: bool = False
    field: str = ""
    typed: Mapping[str, str] | None = None
    is_shown: bool = False


@dataclass(frozen=True)
class Job:
    kind: JobKind
    process: BackgroundJob
    arguments: tuple[Any, ...]


@dataclass
class Site:
    root: Path
    language: str | None
    """The one that was asked for in this run. Otherwise the browser remembers one, or the system's is used."""
    workers: int
    review_frame: Callable[[], Mapping[str, Markup]]
    stop: Callable[[], None] = lambda: None
    notice: Notice | None = None
    changing: threading.RLock = field(default_factory=threading.RLock)
    """Held while a form changes files, so that two tabs lose nothing of each other's."""
    previewer: Worker = field(default_factory=lambda: Worker(warm_up, seconds=20, patience=3))
    checker: Worker = field(default_factory=lambda: Worker(warm_up, seconds=60, patience=5))
    """The editor's two processes. A long check must not hold the preview up."""
    _jobs: dict[tuple[str, JobKind], Job] = field(default_factory=dict)
    _reviews: dict[Path, Review] = field(default_factory=dict)
    _reader: ThreadPoolExecutor = field(default_factory=lambda: ThreadPoolExecutor(1))

    def start(
        self, exam: ExamFiles | None, kind: JobKind, function: Callable[..., Any], *arguments: Any
    ) -> None:
        """Start a job of an exam, or with None of the banks. Each has one at a time."""
        name = exam.name if exam else ""
        with self.changing:
            self.refuse_if_busy(name)
            process = BackgroundJob(function, *arguments, when_ended=lambda: self._after_job(exam))
            self._jobs[name, kind] = Job(kind, process, arguments)

    def refuse_if_busy(self, name: str) -> None:
        if self.running(name):
            raise QuizError(Message("ui.frame.busy"))

    def running(self, name: str | None = None) -> Job | None:
        """The job that is running for this exam, or with None for any."""
        jobs = (job for (owner, _), job in list(self._jobs.items()) if name in (None, owner))
        return next((job for job in jobs if job.process.is_running), None)

    def ended(self, name: str, kind: JobKind) -> Job | None:
        """The last job of this kind, once it has ended."""
        job = self._jobs.get((name, kind))
        return job if job and not job.process.is_running else None

    def forget(self, name: str, *kinds: JobKind) -> None:
        for kind in kinds:
            if self.ended(name, kind):
                del self._jobs[name, kind]

    def review(self, exam: ExamFiles, language: str) -> Review:
        with ENGINE_LOCK:
            review = self._review(exam)
            if review.theme.language.code != language:
                review.theme = make_theme(language, None)
            return review

    def state(self, exam: ExamFiles) -> Future[State]:
        """Mark what has come in. The first time, and after a change of the files, this takes seconds."""

        def read() -> State:
            with ENGINE_LOCK:
                return self._review(exam).session.state()

        return self._reader.submit(read)

    def read_ahead(self, exam: ExamFiles | None) -> None:
        """Begin to read what the next pages will need."""
        if exam is None:
            self._reader.submit(lambda: [bank.fault for bank in list_banks(self.root).values()])
        elif has_answers(exam) and not self.running(exam.name):
            self.state(exam)

    def close(self) -> None:
        processes = [job.process for job in self._jobs.values()]
        for process in processes:
            process.cancel()
        for process in processes:
            process.wait(3)
        self.previewer.close()
        self.checker.close()
        self._reader.shutdown(wait=False, cancel_futures=True)

    def _after_job(self, exam: ExamFiles | None) -> None:
        if exam:
            recover(exam.output)
        self.read_ahead(exam)

    def _review(self, exam: ExamFiles) -> Review:
        review = self._reviews.pop(exam.output, None) or Review(exam.output, outer=self.review_frame)
        self._reviews[exam.output] = review
        if len(self._reviews) > _OPEN_REVIEWS:
            del self._reviews[next(iter(self._reviews))]
        return review


def site() -> Site:
    found: Site = current_app.extensions["site"]
    return found
