"""Chooses the engine: WeasyPrint where it loads, else a browser."""

import contextlib
import itertools
import sys
import tempfile
from concurrent.futures import CancelledError, Future
from pathlib import Path
from typing import Literal, Self

from generator.base.files import write_error
from generator.base.messages import Message, QuizError
from generator.base.progress import Progress
from generator.base.signals import uninterrupted
from generator.base.suggestions import shorten
from generator.base.workers import Workers
from generator.typeset.pdf import weasy
from generator.typeset.pdf.browser import browser_engine, find_browser
from generator.typeset.pdf.engine import Engine, EngineMissing, PageFacts

EngineName = Literal["auto", "weasyprint", "browser"]

_MOST_BROWSERS = 4
_JOBS_OF_ANY_EXAM = 3
"""The worksheets, the keys and the list of answers."""


class Engines:
    """Chooses an engine when one is first needed, and runs it. With one worker, WeasyPrint runs in this process.

    Use it in a `with` block, which ends every process and removes every scratch file.
    """

    def __init__(self, name: EngineName, workers: int, progress: Progress) -> None:
        if name not in ("auto", "weasyprint", "browser"):
            raise QuizError(Message("pdf.unknown-engine", name=name))
        self.name = name
        self.workers = workers
        self.progress = progress
        self.scratch = tempfile.TemporaryDirectory(prefix="dipolequiz-", ignore_cleanup_errors=True)
        self.numbers = itertools.count()
        self.pool = Workers(workers, progress)
        self.chosen: Engine | None = None
        self.loading: Future[str | None] | None = None
        """One worker loads WeasyPrint while the exam is drawn. No other starts until that has succeeded."""
        if workers > 1 and name != "browser":
            self.loading = self.pool.submit(weasy.load_in_worker, Path(self.scratch.name))
            self.loading.add_done_callback(self._load_in_more_workers)

    def _load_in_more_workers(self, first: Future[str | None]) -> None:
        with contextlib.suppress(CancelledError, RuntimeError):  # The pool may be closed by now.
            if not first.exception() and not first.result():
                for _ in range(min(self.workers, _JOBS_OF_ANY_EXAM)):
                    self.pool.submit(weasy.load_in_worker, Path(self.scratch.name))

    def get(self) -> Engine:
        self.chosen = self.chosen or self._choose()
        return self.chosen

    def _choose(self) -> Engine:
        failure = None
        if self.name != "browser":
            failure = self.pool.result(self.loading) if self.loading else weasy.load_failure()
            if not failure:
                return weasy.ENGINE
        reason = shorten(failure or "", 200)
        program = None if self.name == "weasyprint" else find_browser()
        if not program:
            raise EngineMissing(Message("pdf.not-written", cause=_advice(self.name, reason)))
        if failure:
            self.progress.tell(Message("pdf.using-browser", program=Path(program).stem, reason=reason))
        self.pool.close()
        self.pool = Workers(min(self.workers, _MOST_BROWSERS), self.progress)
        return browser_engine(program)

    def submit(self, html: bytes) -> tuple[Future[list[PageFacts]], Path]:
        """Start to lay a page out. Give the task, and the scratch file beside which its PDF will be."""
        page = Path(self.scratch.name, f"{next(self.numbers)}.html")
        page.write_bytes(html)
        engine = self.get()
        if self.workers > 1 or engine is not weasy.ENGINE:
            return self.pool.submit(engine.lay_out, page), page
        done: Future[list[PageFacts]] = Future()
        done.set_result(weasy.lay_out(page, self.progress))
        return done, page

    def __enter__(self) -> Self:
        return self

    def __exit__(self, kind: object, error: BaseException | None, traceback: object) -> None:
        with uninterrupted():
            self.pool.close()
            self.scratch.cleanup()
        if isinstance(error, OSError):
            raise write_error(error, Path(self.scratch.name).parent) from error


def _advice(name: EngineName, reason: str) -> Message:
    """Say why there is no engine, and what to install. `reason` is why WeasyPrint did not load."""
    if name == "browser":
        return Message("pdf.no-browser")
    by_system = {"win32": Message("pdf.pango-on-windows"), "darwin": Message("pdf.pango-on-macos")}
    pango = by_system.get(sys.platform, Message("pdf.pango-on-linux"))
    if name == "weasyprint":
        return Message("pdf.no-weasyprint", reason=reason, pango=pango)
    return Message("pdf.no-engine", reason=reason, pango=pango)
