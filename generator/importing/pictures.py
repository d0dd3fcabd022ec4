"""The pictures of a question as files that a bank can use."""

import base64
import io
from collections.abc import Mapping
from urllib.parse import unquote, unquote_to_bytes

from generator.bank.picture import DAMAGED, Picture, is_xml, open_bitmap
from generator.bank.read_figure import MAX_PICTURE_BYTES, checked_picture
from generator.base.messages import Message, QuizError
from generator.importing.questions import ATTACHED

_LONGEST_SIDE = 2000
"""In pixels, of a picture that is saved again: 17 cm at 300 dpi."""


def read_picture(address: str, files: Mapping[str, str]) -> Picture:
    """The picture that is attached to the text, or held in the address itself. Nothing is ever downloaded."""
    data = _content(address, files)
    is_usual = is_xml(data) or data.startswith((b"\x89PNG", b"\xff\xd8"))
    if is_xml(data) and len(data) > MAX_PICTURE_BYTES:
        raise QuizError(Message("file.too-large", megabytes=MAX_PICTURE_BYTES / 1e6))
    return checked_picture(data if is_usual and len(data) <= MAX_PICTURE_BYTES else _saved_again(data))


def _content(address: str, files: Mapping[str, str]) -> bytes:
    path = unquote(address.removeprefix(ATTACHED).partition("?")[0])
    try:
        if address.startswith("data:"):
            kind, _, content = address.partition(",")
            data = unquote_to_bytes(content)
            return base64.b64decode(data + b"==") if kind.endswith(";base64") else data
        if path in files:
            return base64.b64decode(files[path] + "==")
    except ValueError as error:
        raise QuizError(DAMAGED) from error
    raise QuizError(Message("importing.picture-elsewhere"))


def _saved_again(data: bytes) -> bytes:
    """A picture of another format, or a large one, as PNG if that is small enough, else as JPEG."""
    from PIL import Image, ImageOps

    try:
        with open_bitmap(data, "PNG", "JPEG", "GIF", "BMP", "WEBP") as image:
            upright = ImageOps.exif_transpose(image).convert("RGBA")
    except (OSError, SyntaxError, ValueError) as error:
        raise QuizError(DAMAGED) from error
    upright.thumbnail((_LONGEST_SIDE, _LONGEST_SIDE))
    on_paper = Image.alpha_composite(Image.new("RGBA", upright.size, "white"), upright).convert("RGB")
    png, jpeg = io.BytesIO(), io.BytesIO()
    on_paper.save(png, "PNG")
    if png.tell() <= MAX_PICTURE_BYTES:
        return png.getvalue()
    on_paper.save(jpeg, "JPEG", quality=70)
    return jpeg.getvalue()
