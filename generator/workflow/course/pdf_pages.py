"""Pictures of a PDF's pages, for looking through an exam before it is printed."""

import io
from contextlib import closing, suppress
from pathlib import Path
from typing import NamedTuple

import pikepdf
import pypdfium2

from generator.workflow.course.cache import FileCache

_PIXELS_PER_POINT = 1.5


class Contents(NamedTuple):
    pages: int
    bookmarks: dict[int, str]
    """Their titles, by page. Pages count from 1."""


_CONTENTS: FileCache[Contents] = FileCache()
_COUNTS: FileCache[int] = FileCache()


def page_count(pdf: Path) -> int:
    """0 if the file cannot be read. Unlike the others here, any thread may call it at any time."""

    def read() -> int:
        with (
            suppress(pikepdf.PdfError, OSError),
            pikepdf.open(pdf, inherit_page_attributes=False) as document,
        ):
            return int(document.Root.Pages.Count)
        return 0

    return _COUNTS.get(pdf, [pdf], read)


def contents_of(pdf: Path) -> Contents:
    def read() -> Contents:
        with closing(pypdfium2.PdfDocument(pdf)) as document:
            marks = [(mark.get_dest(), mark.get_title()) for mark in document.get_toc(max_depth=1)]
            return Contents(
                len(document), {target.get_index() + 1: title for target, title in marks if target}
            )

    return _CONTENTS.get(pdf, [pdf], read)


def page_picture(pdf: Path, page: int) -> bytes:
    """A PNG file. The library must not be used by two threads at once."""
    output = io.BytesIO()
    with closing(pypdfium2.PdfDocument(pdf)) as document:
        picture = document[page - 1].render(scale=_PIXELS_PER_POINT).to_pil()
        picture.save(output, "PNG", compress_level=1)
    return output.getvalue()
