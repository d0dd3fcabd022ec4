"""An author's pictures as they are printed: with their values filled in, at their size, and as pixels."""

import base64
import io
import re
import warnings
from collections.abc import Mapping
from functools import lru_cache
from typing import TYPE_CHECKING, Literal, NamedTuple

from generator.base.messages import Message, QuizError
from generator.figures import svg_file
from generator.figures.svg_file import Element
from generator.record import Figure, Image
from generator.typeset.fonts import faces

if TYPE_CHECKING:
    from PIL.Image import Image as Pixels

POINTS_PER_PIXEL = 0.75
_ROOM = (470.0, 80 * 72 / 25.4)
"""The width and height in points that a sheet gives a picture at most."""
_TURNED_BY_A_CAMERA = (5, 6, 7, 8)
"""The values of the Exif tag Orientation that swap width and height."""
_ORIENTATION = 0x0112

_FAMILY = re.compile(r"(font(?:-family)?\s*:)([^;{}]*)")
_STAND_INS = {
    "mono|courier|consolas": "'Courier New', 'Liberation Mono', 'DejaVu Sans Mono'",
    "sans|arial|helvetica|verdana|calibri|tahoma|segoe|roboto|trebuchet": "Arial, 'Liberation Sans', 'DejaVu Sans'",
}
"""By words in a font's name. A browser finds a like font for one that is not installed; resvg must be told."""


class Bitmap(NamedTuple):
    data: bytes
    suffix: Literal["png", "jpg"]
    width: float
    height: float
    """Both in points, as a sheet prints it."""


def picture_of(figure: Figure, images: Mapping[str, Image]) -> Image:
    """The figure's picture, with this variant's values in its labels."""
    image = images[figure.image]
    return _filled(image, figure.labels) if figure.labels and image.suffix == "svg" else image


def _tree(image: Image) -> Element:
    try:
        return svg_file.parse(base64.b64decode(image.base64))
    except (SyntaxError, ValueError) as error:
        raise _damaged() from error


def _damaged() -> QuizError:
    return QuizError(Message("pdf.damaged-picture"))


@lru_cache(maxsize=64)
def _filled(image: Image, values: tuple[str, ...]) -> Image:
    root = _tree(image)
    svg_file.replace_placeholders(root, iter(values))
    of_the_same_width = tuple(re.sub("[0-9]", "0", value) for value in values)
    overhang = _overhang(image, of_the_same_width)
    if any(overhang):
        _widen(root, *overhang)
    return Image(suffix="svg", base64=base64.b64encode(svg_file.to_bytes(root)).decode())


@lru_cache(maxsize=256)
def _overhang(image: Image, values: tuple[str, ...]) -> tuple[float, float]:
    """How far the labels stand out to the left and right with these values, in widths of the picture."""
    from PIL import Image as Pillow

    root = _tree(image)
    svg_file.replace_placeholders(root, iter(values))
    for shape in svg_file.named(
        root, "path", "rect", "line", "polyline", "polygon", "circle", "ellipse", "image"
    ):
        shape.set("style", "visibility:hidden")
    root.attrib.pop("style", "")  # It may hold a background.
    _widen(root, 1, 1)
    width, height = svg_file.size_of(root)
    pixels = Pillow.open(io.BytesIO(_render(root, 900 / max(width, height), background=None)))
    drawn = pixels.getchannel("A").getbbox()
    if not drawn:
        return 0, 0
    third = pixels.width / 3
    left, right = 1 - drawn[0] / third, drawn[2] / third - 2
    spare = 0.03  # A reader's font may be a little wider.
    return (left + spare if left > 0 else 0), (right + spare if right > 0 else 0)


def _widen(root: Element, to_left: float, to_right: float) -> None:
    """Widen a picture by shares of its width; nothing in the drawing moves or changes its size."""
    width, height = svg_file.size_of(root)
    left, top, own_width, own_height = svg_file.view_box(root) or (0, 0, width, height)
    factor = 1 + to_left + to_right
    root.set("viewBox", f"{left - to_left * own_width:g} {top:g} {own_width * factor:g} {own_height:g}")
    svg_file.set_size(root, width * factor, height)


@lru_cache(maxsize=64)
def natural_size(image: Image) -> tuple[float, float]:
    """The picture's own size, in CSS pixels."""
    if image.suffix == "svg":
        return svg_file.size_of(_tree(image))
    pixels = _opened(image)
    if pixels.format != "PNG" and pixels.getexif().get(_ORIENTATION) in _TURNED_BY_A_CAMERA:
        return pixels.height, pixels.width
    return pixels.size


def printed_size(image: Image) -> tuple[float, float]:
    """The picture's size on a sheet, in points."""
    width, height = natural_size(image)
    scale = min(POINTS_PER_PIXEL, _ROOM[0] / width, _ROOM[1] / height)
    return width * scale, height * scale


def words_in(image: Image) -> list[str]:
    """The labels of an SVG picture."""
    if image.suffix != "svg":
        return []
    root = _tree(image)
    svg_file.mark_powers(root)
    return svg_file.labels(root)


@lru_cache(maxsize=16)
def picture_bitmap(image: Image, dpi: float) -> Bitmap:
    """Draw a picture on white and upright, no finer than `dpi` needs at its printed size."""
    own_width, own_height = natural_size(image)
    width = printed_size(image)[0]
    height = width * own_height / own_width
    zoom = width / 72 * dpi / own_width
    if image.suffix == "svg":
        return Bitmap(_render(_tree(image), zoom, background="#fff"), "png", width, height)
    pixels = _opened(image)
    is_plain = pixels.mode in ("L", "RGB") and not pixels.has_transparency_data
    is_upright = pixels.format == "PNG" or pixels.getexif().get(_ORIENTATION, 1) == 1
    if is_plain and is_upright and zoom > 0.5:
        return Bitmap(base64.b64decode(image.base64), image.suffix, width, height)
    output = io.BytesIO()
    _flattened(pixels, zoom).save(output, "PNG" if image.suffix == "png" else "JPEG", quality=92)
    return Bitmap(output.getvalue(), image.suffix, width, height)


def _opened(image: Image) -> "Pixels":
    from PIL import Image as Pillow

    try:
        with warnings.catch_warnings(action="ignore"):
            return Pillow.open(io.BytesIO(base64.b64decode(image.base64)), formats=["PNG", "JPEG"])
    except (OSError, SyntaxError, ValueError, Pillow.DecompressionBombError) as error:
        raise _damaged() from error


def _flattened(pixels: "Pixels", zoom: float) -> "Pixels":
    from PIL import Image as Pillow
    from PIL import ImageOps

    is_photograph = pixels.format != "PNG"
    if pixels.mode.startswith("I"):  # Sixteen bits of grey, which a plain conversion would clip to white.
        pixels = pixels.convert("I").point(lambda value: value / 257).convert("L")
    mode = "RGBA" if pixels.has_transparency_data else "RGB"
    if pixels.mode != mode:
        pixels = pixels.convert(mode)
    if zoom < 0.5:
        pixels = pixels.reduce(int(1 / zoom))
    if is_photograph:
        pixels = ImageOps.exif_transpose(pixels)
    if pixels.mode != "RGBA":
        return pixels
    paper = Pillow.new("RGB", pixels.size, "white")
    paper.paste(pixels, mask=pixels)
    return paper


def _render(root: Element, zoom: float, background: str | None) -> bytes:
    """A PNG file, with `zoom` pixels to a CSS pixel."""
    for element, attribute, target in list(svg_file.links(root)):
        if not target.startswith(("#", "data:")):
            del element.attrib[attribute]  # Whatever the record holds, resvg is to open no file.
    for element in root.iter():
        if element.get("font-family"):
            element.set("font-family", _with_stand_ins(element.get("font-family", "")))
        if element.get("style"):
            element.set("style", _css_with_stand_ins(element.get("style", "")))
    for sheet in svg_file.named(root, "style"):
        sheet.text = _css_with_stand_ins(sheet.text or "")
    width, height = svg_file.size_of(root)
    if not svg_file.view_box(root):
        root.set("viewBox", f"0 0 {width:g} {height:g}")
    svg_file.set_size(root, max(1, round(width * zoom)), max(1, round(height * zoom)))
    return render_svg(svg_file.to_bytes(root).decode(), background)


def render_svg(svg: str, background: str | None = None) -> bytes:
    """A PNG file. Text takes the system's fonts, and the bundled ones where it asks for none that is installed."""
    import resvg_py

    try:
        return resvg_py.svg_to_bytes(
            svg,
            background=background,
            dpi=96,
            font_files=[str(path) for path in faces().values()],
            font_family="STIX Two Text",
            serif_family="STIX Two Text",
        )
    except ValueError as error:
        raise _damaged() from error


def _css_with_stand_ins(css: str) -> str:
    return _FAMILY.sub(lambda match: match[1] + _with_stand_ins(match[2]), css)


def _with_stand_ins(families: str) -> str:
    for words, stand_ins in _STAND_INS.items():
        if re.search(words, families, re.IGNORECASE) and "!" not in families:
            return f"{families}, {stand_ins}"
    return families
