"""Chooses the engine: WeasyPrint where it loads, else a browser."""

import itertools
import sys
import tempfile
from collections.abc import Callable
from concurrent.futures import BrokenExecutor
from pathlib import Path
from typing import Literal, Self

from generator.base.files import write_error
from generator.base.messages import QuizError
from generator.base.signals import uninterrupted
from generator.typeset.pdf.browser import BrowserEngine, find_browser
from generator.typeset.pdf.engine import Engine, EngineMissing
from generator.typeset.pdf.weasy import WeasyEngine

EngineName = Literal["auto", "weasyprint", "browser"]

_PANGO = {
    "win32": 'MSYS2 and run "pacman -S mingw-w64-ucrt-x86_64-pango" in it',
    "darwin": 'Pango with "brew install pango"',
}
_PANGO_ON_LINUX = 'Pango (on Debian or Ubuntu: "sudo apt install libpango-1.0-0 libpangoft2-1.0-0")'


class Engines:
    """Starts WeasyPrint's workers at once, and settles on an engine when one is first needed.

    Use it in a `with` block, which ends every process and removes every scratch file.
    """

    def __init__(self, name: EngineName, workers: int, tell: Callable[[str], None]) -> None:
        if name not in ("auto", "weasyprint", "browser"):
            raise QuizError(f'unknown PDF engine "{name}". Choose auto, weasyprint or browser.')
        self.name = name
        self.workers = workers
        self.tell = tell
        self.scratch = tempfile.TemporaryDirectory(prefix="dipolequiz-", ignore_cleanup_errors=True)
        self.numbers = itertools.count()
        self.weasy = None if name == "browser" else WeasyEngine(workers, self.scratch.name)
        self.chosen: Engine | None = None

    def get(self) -> Engine:
        self.chosen = self.chosen or self._choose()
        return self.chosen

    def _choose(self) -> Engine:
        if self.weasy and not self.weasy.failure():
            return self.weasy
        program = None if self.name == "weasyprint" else find_browser()
        if not program:
            raise EngineMissing(advice(self.name, sys.platform))
        if self.weasy:
            self.tell(f"WeasyPrint cannot load here, so the PDFs are printed with {Path(program).stem}.")
        return BrowserEngine(program, self.workers)

    def scratch_file(self) -> Path:
        return Path(self.scratch.name, f"{next(self.numbers)}.html")

    def __enter__(self) -> Self:
        return self

    def __exit__(self, kind: object, error: BaseException | None, traceback: object) -> None:
        with uninterrupted():
            for engine in {self.weasy, self.chosen}:
                if engine:
                    engine.close()
            self.scratch.cleanup()
        if isinstance(error, BrokenExecutor):
            raise QuizError(
                "a worker process was stopped while making the PDFs, perhaps for lack of memory. "
                "Nothing was changed. Run the command again, with --workers 1 if it happens again."
            ) from error
        if isinstance(error, OSError):
            raise write_error(error, Path(self.scratch.name).parent) from error


def advice(name: EngineName, platform: str) -> str:
    pango = _PANGO.get(platform, _PANGO_ON_LINUX)
    cause, cure = {
        "auto": ("WeasyPrint cannot load and no browser was found", f"Chrome or Edge, or install {pango}"),
        "weasyprint": ("WeasyPrint cannot load", f"{pango}, or use --pdf-engine browser"),
        "browser": ("no Edge, Chrome or Chromium was found", "one, or give its path in DIPOLEQUIZ_BROWSER"),
    }[name]
    return f"no PDF was written: {cause}. Install {cure}. All other files were written, and the HTML ones can be printed."
