"""WeasyPrint as an engine, in worker processes that import little else."""

import contextlib
import gc
import io
import logging
import tempfile
import warnings
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any

from generator.base.patching import patched
from generator.base.progress import Progress
from generator.typeset.fonts import faces
from generator.typeset.pdf.engine import Engine, PageFacts

_POINTS_PER_PIXEL = 0.75
_UNPRINTABLE_EDGE = 15
"""In pixels: the 4 mm that most printers leave white."""
_FIRST_PAGE = """<p style='font-family: "STIX Two Text"'>A <i>first</i> <b>page</b>"""
_ENDLESS_PAGE = """
section[data-box^="block-"] { page: dipolequiz-blocks; break-before: auto !important; }
@page dipolequiz-blocks { margin-bottom: -1000000px !important; }
"""
"""A page costs as much time as a block. So all blocks are laid out on one, and `_one_for_each_block` parts them."""


@cache
def load_in_worker(scratch: Path) -> str | None:
    """Load WeasyPrint, or say why that fails. Its first page takes the longest, so one is printed for nothing."""
    tempfile.tempdir = str(scratch)  # WeasyPrint copies its fonts, and a worker ends without tidying up.
    gc.set_threshold(200_000)  # A layout makes many objects, which stay in use until it ends.
    if failure := load_failure():
        return failure
    _printed(_FIRST_PAGE, Progress())
    gc.freeze()
    return None


def _lay_out_in_worker(page: Path) -> list[PageFacts]:
    load_in_worker(page.parent)
    gc.collect()
    return lay_out(page, Progress())


ENGINE = Engine(_lay_out_in_worker, str.encode, draws_maths=False, batch=5, blocks_in_a_job=100)


def load_failure() -> str | None:
    """Why WeasyPrint cannot load, if it cannot."""
    try:
        _weasyprint()
    except Exception as error:  # A missing or mismatched Pango fails in many ways.
        return str(error).partition(".  Additionally")[0] or type(error).__name__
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
    return weasyprint, fonts, weasyprint.CSS(string=rules + _ENDLESS_PAGE, font_config=fonts)


def _with_hanging_space(split: Callable[..., Any]) -> Callable[..., Any]:
    """Correct WeasyPrint 70, which breaks a line after its first word if all of it fits but the last space."""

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


def _patches(progress: Progress) -> list[tuple[Any, str, Any]]:
    from weasyprint.layout import inline
    from weasyprint.logger import PROGRESS_LOGGER

    loggers = [logging.getLogger(name) for name in ("weasyprint", "fontTools")]
    return [
        (inline, "split_first_line", _with_hanging_space(inline.split_first_line)),
        (PROGRESS_LOGGER, "info", lambda *_: progress.stop_if_cancelled()),  # It is called for each page.
        *((logger, "handlers", [logging.NullHandler()]) for logger in loggers),
        *((logger, "propagate", False) for logger in loggers),
    ]


def lay_out(page: Path, progress: Progress) -> list[PageFacts]:
    pdf, facts = _printed(page.read_text(encoding="utf-8"), progress)
    page.with_suffix(".pdf").write_bytes(pdf)
    return facts


def _printed(html: str, progress: Progress) -> tuple[bytes, list[PageFacts]]:
    weasyprint, fonts, sheet = _weasyprint()
    with warnings.catch_warnings(action="ignore"), patched(*_patches(progress)):
        fetcher = weasyprint.URLFetcher(allowed_protocols={"data"})
        source = weasyprint.HTML(string=html, url_fetcher=fetcher)
        document = source.render(font_config=fonts, stylesheets=[sheet])
        document.pages = [own for each in document.pages for own in _one_for_each_block(each)]
        facts = [_facts(each) for each in document.pages]
        for each in document.pages:
            each.anchors = {}
            each.bookmarks = []
        return document.write_pdf(), facts


def _one_for_each_block(page: Any) -> list[Any]:
    """A page for each block, on which it keeps its place. Any other page is left as it is."""
    whole = page._page_box
    if whole.page_type.name != "dipolequiz-blocks":
        return [page]
    body = whole.children[0].children[0]
    return [type(page)(whole.copy_with_children([section])) for section in body.children]


def _facts(page: Any) -> PageFacts:
    cut_off = ""
    tied_to_last = tied_to_next = False
    boxes = dict(page.anchors)
    for box in page._page_box.descendants(placeholders=True):
        text = getattr(box, "text", "")
        if text.strip() and box.position_x + box.width > page.width - _UNPRINTABLE_EDGE:
            cut_off = cut_off or text
        attributes = {} if box.element is None else box.element.attrib
        if "data-box" in attributes:
            left, top, width, height = box.hit_area()
            boxes.setdefault(attributes["data-box"], (left, top, left + width, top + height))
        if "data-block" in attributes:
            tied_to_last |= box.style["break_before"] == "avoid"
            tied_to_next |= box.style["break_after"] == "avoid"
        if "data-continued" in attributes:
            tied_to_last |= box.style["break_inside"] == "avoid"
    anchors = {name: tuple(_POINTS_PER_PIXEL * edge for edge in box) for name, box in boxes.items()}
    return PageFacts(anchors, cut_off, tied_to_last, tied_to_next)
