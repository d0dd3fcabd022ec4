"""Reads a comb: sorts its ink into cells, and asks the network about each."""

from collections.abc import Collection, Sequence

import numpy as np
from scipy import ndimage

from generator.record.answer_sheets import CLEAR, Cell, SheetField, bounds
from generator.scanning import digits
from generator.scanning.components import Component, find_blots, paint
from generator.scanning.digits import PX_PER_MM, SCRIBBLE, SIGNS, Floats
from generator.scanning.frames import Row
from generator.scanning.store import Comb, Doubt

_LEAST_CHANCE = 1e-6
_GHOST = 0.33
"""Ink that is lighter than this share of the darkest was rubbed out, or shows through from the back."""

# In millimetres and square millimetres.
_SPECK_AREA = 0.22
_STROKE_LENGTH = 1.8
_OVERHANG = 3.0
"""A sign that reaches further into the next cell is two signs that touch."""
_STRIKE_LENGTH = 17.0
_SLIVER = 1.7
"""Ink that keeps this near to a cell's side may be the edge of the sign beyond it."""


def read_comb(row: Row, field: SheetField) -> tuple[Comb, set[Doubt]]:
    blots = find_blots(row, bounds(field.cells).grown(CLEAR, CLEAR))
    doubts: set[Doubt] = set()
    cells: list[list[Component]] = [[] for _ in field.cells]
    darkest = max((blot.peak for blot in blots if blot.length > _STROKE_LENGTH), default=0)
    for blot in blots:
        is_stroke = blot.length > _STROKE_LENGTH
        if blot.length > _STRIKE_LENGTH:
            doubts.add("scribble")
        if (owner := _cut_off_from(blot, blots, field)) is not None:
            cells[owner].append(blot)
        elif not _is_inside(blot, field):
            if is_stroke and not _comes_from_another_row(blot, field):
                doubts.add("outside")
        elif blot.peak < _GHOST * darkest:
            if is_stroke:
                doubts.add("faint")
        else:
            for index, piece in _by_cell(blot, field).items():
                cells[index].append(piece)

    written = _without_specks(cells)
    pictures = [paint(blots) for blots in written.values()]
    glyphs = [digits.glyph(picture, top / PX_PER_MM - CLEAR) for picture, top in pictures]
    chances = dict(zip(written, map(_ranked, digits.probabilities(glyphs)), strict=True))
    gaps = _gaps(written, len(cells))
    if len(gaps) == 1 and not any(next(iter(each)) == "," for each in chances.values()):
        chances[gaps[0]] = {",": 1.0}
        if not _has_point_on_the_line(row, field.cells[gaps[0]], darkest):
            doubts.add("malformed")
    comb = Comb(role=field.role, cells=tuple(chances.get(index, {}) for index in range(len(cells))))
    if SCRIBBLE in comb.signs:
        doubts.add("scribble")
    return comb, doubts


def _position(blot: Component) -> tuple[np.ndarray, np.ndarray]:
    """Millimetres right of and below the comb's top left corner."""
    return blot.columns / PX_PER_MM - CLEAR, blot.rows / PX_PER_MM - CLEAR


def _is_inside(blot: Component, field: SheetField) -> bool:
    """A comma may hang wholly below the lower line."""
    comb, (x, y) = bounds(field.cells), _position(blot)
    return bool(0 < x.mean() < comb.width and y.max() > 0.5 and y.min() < comb.height + 0.7)


def _comes_from_another_row(blot: Component, field: SheetField) -> bool:
    """The tail of a sign above, or the top of one below, which the window cuts off."""
    _, y = _position(blot)
    is_cut = y.min() < 0.2 - CLEAR or y.max() > field.cells[0].height + CLEAR - 0.3
    return bool(is_cut and blot.length < 5)


def _cut_off_from(blot: Component, blots: Sequence[Component], field: SheetField) -> int | None:
    """The cell whose sign leans over a line, if erasing that line parted this blot from it."""
    width, (x, _) = field.cells[0].width, _position(blot)
    line = round(float(x.mean()) / width)
    beyond = line - 1 if x.mean() > line * width else line
    if np.abs(x - line * width).max() > _SLIVER or not 0 <= beyond < len(field.cells):
        return None
    for other in blots:
        is_there = other.area > 2 * blot.area and _position(other)[0].mean() // width == beyond
        if is_there and blot.distance(other) < 1.3:
            return beyond
    return None


def _by_cell(blot: Component, field: SheetField) -> dict[int, Component]:
    width, (x, _) = field.cells[0].width, _position(blot)
    indexes = np.clip(x // width, 0, len(field.cells) - 1).astype(int)
    home = int(np.bincount(indexes).argmax())
    if home * width - _OVERHANG < x.min() and x.max() < (home + 1) * width + _OVERHANG:
        return {home: blot}
    return {int(index): blot.where(indexes == index) for index in np.unique(indexes)}


def _without_specks(cells: Sequence[list[Component]]) -> dict[int, list[Component]]:
    """By cell. A speck counts only as the piece of a broken stroke, or as the point in a gap between digits."""
    written = {}
    for index, blots in enumerate(cells):
        if solid := [blot for blot in blots if blot.area >= _SPECK_AREA]:
            written[index] = [blot for blot in blots if any(_are_near(blot, each) for each in solid)]
    points = [index for index in _gaps(written, len(cells)) if cells[index]]
    return written | {index: [max(cells[index], key=lambda blot: blot.area)] for index in points}


def _gaps(written: Collection[int], count: int) -> list[int]:
    """The empty cells between two written ones."""
    return [
        index
        for index in range(count)
        if index not in written and index - 1 in written and index + 1 in written
    ]


def _has_point_on_the_line(row: Row, cell: Cell, darkest: float) -> bool:
    """A point that sits on the lower line is erased with it, but shows as a swelling of the line."""
    band = row.darkness[row.window(Cell(cell.left + 1, cell.bottom - 1.2, cell.width - 2, 2.2))]
    thickness = ndimage.uniform_filter1d(band.sum(axis=0), 4) / PX_PER_MM
    return bool(thickness.max() - np.median(thickness) > 0.2 * darkest)


def _are_near(speck: Component, stroke: Component) -> bool:
    return speck.area >= _SPECK_AREA or speck.distance(stroke) < 0.6


def _ranked(chances: Floats) -> dict[str, float]:
    order = np.argsort(-chances)
    return {
        SIGNS[index]: float(f"{chances[index]:.4g}") for index in order if chances[index] >= _LEAST_CHANCE
    }
