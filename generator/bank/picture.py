"""Checks a picture file while the bank is read: an engine would leave a damaged one out in silence."""

import codecs
import io
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, Literal, NamedTuple

from generator.base.messages import Message, QuizError
from generator.base.patching import patched

MAX_MEGAPIXELS = 50
MAX_SIDE = 30_000

DAMAGED = Message("picture.damaged")


class Picture(NamedTuple):
    data: bytes
    suffix: Literal["png", "jpg", "svg"]
    labels: tuple[str, ...] = ()
    """The texts of an SVG file."""
    warnings: tuple[Message, ...] = ()


def is_xml(data: bytes) -> bool:
    is_utf16 = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    return is_utf16 or data.removeprefix(codecs.BOM_UTF8).lstrip().startswith(b"<")


def read_bitmap(data: bytes) -> Picture:
    from PIL import ImageFile

    try:
        # WeasyPrint turns it on for everyone.
        with patched((ImageFile, "LOAD_TRUNCATED_IMAGES", False)), open_bitmap(data, "PNG", "JPEG") as image:
            image.load()
            return Picture(data, "png" if image.format == "PNG" else "jpg")
    except (OSError, SyntaxError, ValueError) as error:
        raise QuizError(DAMAGED) from error


@contextmanager
def open_bitmap(data: bytes, *formats: str) -> Iterator[Any]:
    """Open a picture. A small file can unpack to gigabytes, so its size is checked before the unpacking."""
    from PIL import Image

    too_large = QuizError(Message("picture.too-large", megapixels=MAX_MEGAPIXELS, side=MAX_SIDE))
    try:
        with warnings.catch_warnings(action="ignore"), Image.open(io.BytesIO(data), formats=formats) as image:
            if image.width * image.height > MAX_MEGAPIXELS * 1e6 or max(image.size) > MAX_SIDE:
                raise too_large
            yield image
    except Image.DecompressionBombError as error:
        raise too_large from error
