"""Chooses the engine: WeasyPrint where it loads, else a browser."""

import itertools
import sys
import tempfile
from pathlib import Path
from typing import Literal, Self

from generator.base.files import write_error
from generator.base.messages import Message, QuizError
from generator.base.progress import Progress
from generator.base.signals import uninterrupted
from generator.base.suggestions import shorten
from generator.base.workers import Workers
from generator.typeset.pdf.browser import BrowserEngine, find_browser
from generator.typeset.pdf.engine import Engine, EngineMissing
from generator.typeset.pdf.weasy import WeasyEngine

EngineName = Literal["auto", "weasyprint", "browser"]

_MOST_BROWSERS = 4


class Engines:
    """Starts to load WeasyPrint at once, and chooses an engine when one is first needed.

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
        pool = self.pool if workers > 1 else None
        self.weasy = None if name == "browser" else WeasyEngine(pool, Path(self.scratch.name), progress)
        self.chosen: Engine | None = None

    def get(self) -> Engine:
        self.chosen = self.chosen or self._choose()
        return self.chosen

    def _choose(self) -> Engine:
        failure = self.weasy.failure() if self.weasy else None
        if self.weasy and not failure:
            return self.weasy
        reason = shorten(failure or "", 200)
        program = None if self.name == "weasyprint" else find_browser()
        if not program:
            raise EngineMissing(Message("pdf.not-written", cause=_advice(self.name, reason)))
        if failure:
            self.progress.tell(Message("pdf.using-browser", program=Path(program).stem, reason=reason))
        self.pool.close()
        self.pool = Workers(min(self.workers, _MOST_BROWSERS), self.progress)
        return BrowserEngine(program, self.pool)

    def scratch_file(self) -> Path:
        return Path(self.scratch.name, f"{next(self.numbers)}.html")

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
