"""Any figure as pixels, for formats that take no vector drawing."""

import io
import math
from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from itertools import cycle, pairwise

from PIL import Image as Pillow
from PIL import ImageDraw, ImageFont

from generator.base.language import Language
from generator.figures.drawing import SUBSCRIPT_DROP, SUBSCRIPT_SIZE, Drawing, Label, Line, Point
from generator.record import Figure, Image
from generator.typeset import fonts
from generator.typeset.maths.elements import styled
from generator.typeset.media import drawing_of
from generator.typeset.pictures import Bitmap, picture_bitmap, picture_of

_FINE_DPI = 450
"""Pillow smooths no line, so a drawing is made about this fine and then reduced."""


def bitmap_of(figure: Figure, images: Mapping[str, Image], language: Language, dpi: float = 300) -> Bitmap:
    """A PNG file, or a JPEG for a photograph, with the size at which a sheet prints it."""
    if figure.image:
        return picture_bitmap(picture_of(figure, images), dpi)
    return _drawing_bitmap(drawing_of(figure, language), dpi)


@lru_cache(maxsize=256)
def _drawing_bitmap(drawing: Drawing, dpi: float) -> Bitmap:
    """Draw with Pillow. resvg would take several times as long, and an exam has a drawing for each variant."""
    reduction = max(2, round(_FINE_DPI / dpi))
    scale = dpi / 72 * reduction
    paper = Pillow.new("L", (math.ceil(drawing.width * scale), math.ceil(drawing.height * scale)), 255)
    pen = ImageDraw.Draw(paper)
    for shape in drawing.shapes:
        if isinstance(shape, Line):
            _draw_line(pen, shape, scale)
        else:
            mask, left, top = _lettering(shape, scale)
            paper.paste(0, (left, top), mask)
    output = io.BytesIO()
    paper.reduce(reduction).save(output, "PNG", compress_level=2, dpi=(dpi, dpi))
    return Bitmap(output.getvalue(), "png", drawing.width, drawing.height)


def _grey(ink: float) -> int:
    return round(255 * (1 - ink))


def _draw_line(pen: ImageDraw.ImageDraw, line: Line, scale: float) -> None:
    points = [(x * scale, y * scale) for x, y in line.points]
    if line.fill is not None:
        pen.polygon(points, fill=_grey(line.fill))
    if not line.width:
        return
    if line.closed:
        points.append(points[0])
    strokes = _dashes(points, [length * scale for length in line.dash]) if line.dash else [points]
    for stroke in strokes:
        pen.line(stroke, fill=_grey(line.ink), width=max(1, round(line.width * scale)))


def _dashes(points: Sequence[Point], pattern: Sequence[float]) -> Iterator[list[Point]]:
    lengths = cycle(pattern)
    remaining = next(lengths)
    is_drawn = True
    dash = [points[0]]
    for (x, y), end in pairwise(points):
        distance = math.dist((x, y), end)
        while distance > remaining:
            share = remaining / distance
            x, y = x + share * (end[0] - x), y + share * (end[1] - y)
            if is_drawn:
                yield [*dash, (x, y)]
            dash = [(x, y)]
            is_drawn = not is_drawn
            distance -= remaining
            remaining = max(next(lengths), 1)
        remaining -= distance
        dash.append(end)
    if is_drawn:
        yield dash


@lru_cache(maxsize=32)
def _font(size: float) -> ImageFont.FreeTypeFont:
    return ImageFont.truetype(
        io.BytesIO(fonts.maths_font().read_bytes()), size, layout_engine=ImageFont.Layout.BASIC
    )


@lru_cache(maxsize=512)
def _lettering(label: Label, scale: float) -> tuple[Pillow.Image, int, int]:
    """The label's pixels, and where its top left corner goes."""
    size = label.size * scale
    runs = []
    for run in label.runs():
        text = "".join(styled(each, "italic") for each in run.text) if run.italic else run.text
        if run.subscript:
            runs.append((text, _font(size * SUBSCRIPT_SIZE), size * SUBSCRIPT_DROP))
        else:
            runs.append((text, _font(size), 0.0))
    width = sum(font.getlength(text) for text, font, _ in runs)
    margin = math.ceil(size)
    mask = Pillow.new("L", (math.ceil(width) + 2 * margin, 2 * margin))
    pen = ImageDraw.Draw(mask)
    x = float(margin)
    for text, font, drop in runs:
        pen.text((x, margin + drop), text, fill=255, font=font, anchor="ls")
        x += font.getlength(text)
    left = label.x * scale - width * label.share_before_anchor - margin
    return mask, round(left), round(label.y * scale - margin)
