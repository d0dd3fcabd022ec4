"""WeasyPrint as an engine, in worker processes that import little else."""

import contextlib
import gc
import io
import logging
import multiprocessing
import os
import signal
import threading
import warnings
from collections.abc import Callable
from concurrent.futures import Future, ProcessPoolExecutor
from functools import cache
from pathlib import Path
from typing import Any

from generator.base.signals import uninterrupted
from generator.typeset.fonts import faces
from generator.typeset.pdf.engine import Engine, write_anchors

_POINTS_PER_PIXEL = 0.75


class WeasyEngine(Engine):
    draws_maths = False
    batch = 5

    def __init__(self, workers: int) -> None:
        """One worker means this process. More start at once, so that they load while the exam is drawn."""
        self.pool = None
        if workers > 1:
            context = multiprocessing.get_context("spawn")
            listening, self.lifeline = context.Pipe(duplex=False)
            self.pool = ProcessPoolExecutor(workers, context, _start_worker, (listening,))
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


def _start_worker(lifeline: Any) -> None:
    """A worker ends as soon as its parent closes the lifeline or dies."""

    def watch() -> None:
        with contextlib.suppress(EOFError, OSError):
            lifeline.recv_bytes()
        os._exit(0)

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
    for name in ("weasyprint", "fontTools"):
        logging.getLogger(name).addHandler(logging.NullHandler())
        logging.getLogger(name).propagate = False
    with contextlib.redirect_stdout(io.StringIO()), contextlib.redirect_stderr(io.StringIO()):
        import weasyprint
        from weasyprint.layout import inline
        from weasyprint.text.fonts import FontConfiguration
    inline.split_first_line = _with_hanging_space(inline.split_first_line)
    fonts = FontConfiguration()
    rules = "".join(f'@font-face{{{face};src:url("{path.as_uri()}")}}' for face, path in faces().items())
    return weasyprint, fonts, weasyprint.CSS(string=rules, font_config=fonts)


def _with_hanging_space(split: Callable[..., Any]) -> Callable[..., Any]:
    """If all of a text fits but the space at its end, WeasyPrint 70 breaks the line after its first word."""

    def mended(text: str, style: Any, context: Any, room: float | None, *rest: Any, **options: Any) -> Any:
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

    return mended


def lay_out(page: Path) -> None:
    weasyprint, fonts, sheet = _weasyprint()
    with warnings.catch_warnings(action="ignore"):
        fetcher = weasyprint.URLFetcher(allowed_protocols={"data"})
        document = weasyprint.HTML(string=page.read_text(encoding="utf-8"), url_fetcher=fetcher).render(
            font_config=fonts, stylesheets=[sheet]
        )
        anchors = []
        for each in document.pages:
            anchors.append(
                {name: tuple(_POINTS_PER_PIXEL * v for v in box) for name, box in each.anchors.items()}
            )
            each.anchors = {}
            each.bookmarks = []
        page.with_suffix(".pdf").write_bytes(document.write_pdf())
    write_anchors(page, anchors)
    if not gc.isenabled():
        del document, each
        gc.collect(0)
