"""WeasyPrint as an engine, in worker processes that import little else."""

import contextlib
import gc
import io
import logging
import multiprocessing
import os
import signal
import tempfile
import threading
import warnings
from collections.abc import Callable
from concurrent.futures import Future, ProcessPoolExecutor
from functools import cache
from pathlib import Path
from typing import Any

from generator.base.patching import patched
from generator.base.signals import uninterrupted
from generator.typeset.fonts import faces
from generator.typeset.pdf.engine import Engine, PageFacts, write_facts

_POINTS_PER_PIXEL = 0.75
_UNPRINTABLE_EDGE = 15
"""In pixels: the 4 mm that most printers leave white."""


class WeasyEngine(Engine):
    draws_maths = False
    batch = 5

    def __init__(self, workers: int, scratch: str) -> None:
        """One worker means this process. More start at once, so that they load while the exam is drawn."""
        self.pool = None
        if workers > 1:
            context = multiprocessing.get_context("spawn")
            listening, self.lifeline = context.Pipe(duplex=False)
            self.pool = ProcessPoolExecutor(workers, context, _start_worker, (listening, scratch))
            # Workers inherit this, so that Ctrl-C cannot make a starting one print a traceback.
            with uninterrupted():
                self.loading = [self.pool.submit(load_failure) for _ in range(workers)]

    def failure(self) -> str | None:
        """Why WeasyPrint cannot load, if it cannot."""
        return self.loading[0].result() if self.pool else load_failure()

    def submit(self, page: Path) -> "Future[None]":
        if self.pool:
            return self.pool.submit(lay_out, page)
        lay_out(page)
        done: Future[None] = Future()
        done.set_result(None)
        return done

    def close(self) -> None:
        if self.pool:
            self.lifeline.close()
            self.pool.shutdown(cancel_futures=True)


def _start_worker(lifeline: Any, scratch: str) -> None:
    """A worker ends as soon as its parent closes the lifeline or dies."""

    def watch() -> None:
        with contextlib.suppress(EOFError, OSError):
            lifeline.recv_bytes()
        os._exit(0)

    tempfile.tempdir = scratch  # WeasyPrint copies its fonts, and a worker ends without tidying up.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=watch, daemon=True).start()
    # Layout makes millions of short-lived objects; `lay_out` collects once per batch instead.
    gc.disable()


def load_failure() -> str | None:
    try:
        _weasyprint()
    except Exception as error:  # A missing or mismatched Pango fails in many ways.
        return str(error) or type(error).__name__
    return None


@cache
def _weasyprint() -> tuple[Any, Any, Any]:
    """The module, and the fonts' configuration and style sheet."""
    from PIL import ImageFile

    with (
        contextlib.redirect_stdout(io.StringIO()),
        contextlib.redirect_stderr(io.StringIO()),
        patched((ImageFile, "LOAD_TRUNCATED_IMAGES", True)),  # As its import would leave it.
    ):
        import weasyprint
        from weasyprint.text.fonts import FontConfiguration
    fonts = FontConfiguration()
    rules = "".join(f'@font-face{{{face};src:url("{path.as_uri()}")}}' for face, path in faces().items())
    return weasyprint, fonts, weasyprint.CSS(string=rules, font_config=fonts)


def _with_hanging_space(split: Callable[..., Any]) -> Callable[..., Any]:
    """If all of a text fits but the space at its end, WeasyPrint 70 breaks the line after its first word."""

    def split_line(
        text: str, style: Any, context: Any, room: float | None, *rest: Any, **options: Any
    ) -> Any:
        line = split(text, style, context, room, *rest, **options)
        _, _, resume_at, width, *_ = line
        breaks_early = room and resume_at and width < room / 2
        if room and breaks_early and text.endswith(" "):
            space = 0.3 * style["font_size"]
            wider_line = split(text, style, context, room + space, *rest, **options)
            _, _, resume_at, *_ = wider_line
            if resume_at is None:
                return wider_line
        return line

    return split_line


def _mends() -> list[tuple[Any, str, Any]]:
    from weasyprint.layout import inline

    loggers = [logging.getLogger(name) for name in ("weasyprint", "fontTools")]
    return [
        (inline, "split_first_line", _with_hanging_space(inline.split_first_line)),
        *((logger, "handlers", [logging.NullHandler()]) for logger in loggers),
        *((logger, "propagate", False) for logger in loggers),
    ]


def lay_out(page: Path) -> None:
    weasyprint, fonts, sheet = _weasyprint()
    with warnings.catch_warnings(action="ignore"), patched(*_mends()):
        fetcher = weasyprint.URLFetcher(allowed_protocols={"data"})
        document = weasyprint.HTML(string=page.read_text(encoding="utf-8"), url_fetcher=fetcher).render(
            font_config=fonts, stylesheets=[sheet]
        )
        write_facts(page, [_facts(each) for each in document.pages])
        for each in document.pages:
            each.anchors = {}
            each.bookmarks = []
        page.with_suffix(".pdf").write_bytes(document.write_pdf())
    if not gc.isenabled():
        del document, each
        gc.collect(0)


def _facts(page: Any) -> PageFacts:
    cut_off = ""
    tied_to_last = tied_to_next = False
    for box in page._page_box.descendants(placeholders=True):
        text = getattr(box, "text", "")
        if text.strip() and box.position_x + box.width > page.width - _UNPRINTABLE_EDGE:
            cut_off = cut_off or text
        attributes = {} if box.element is None else box.element.attrib
        if "data-block" in attributes:
            tied_to_last |= box.style["break_before"] == "avoid"
            tied_to_next |= box.style["break_after"] == "avoid"
        if "data-continued" in attributes:
            tied_to_last |= box.style["break_inside"] == "avoid"
    anchors = {name: tuple(_POINTS_PER_PIXEL * edge for edge in box) for name, box in page.anchors.items()}
    return PageFacts(anchors, cut_off, tied_to_last, tied_to_next)
