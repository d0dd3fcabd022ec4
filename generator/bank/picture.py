"""Checks a picture file while the bank is read: an engine would leave a damaged one out in silence."""

import codecs
import io
import warnings
from typing import Literal, NamedTuple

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
    from PIL import Image, ImageFile

    try:
        with (
            warnings.catch_warnings(action="ignore"),
            patched((ImageFile, "LOAD_TRUNCATED_IMAGES", False)),  # WeasyPrint turns it on for everyone.
            Image.open(io.BytesIO(data), formats=["PNG", "JPEG"]) as image,
        ):
            check_pixels(*image.size)
            image.load()
            return Picture(data, "png" if image.format == "PNG" else "jpg")
    except Image.DecompressionBombError as error:
        raise too_many_pixels() from error
    except (OSError, SyntaxError, ValueError) as error:
        raise QuizError(DAMAGED) from error


def check_pixels(width: int, height: int) -> None:
    """A small file can unpack to gigabytes, so this comes before the unpacking."""
    if width * height > MAX_MEGAPIXELS * 1e6 or max(width, height) > MAX_SIDE:
        raise too_many_pixels()


def too_many_pixels() -> QuizError:
    return QuizError(Message("picture.too-large", megapixels=MAX_MEGAPIXELS, side=MAX_SIDE))
