"""Reads a comb, which is a row of cells for one number: sorts its ink into cells, and asks the network about each."""

from collections.abc import Collection, Sequence

import numpy as np

from generator.record.answer_sheets import CLEAR, SheetField, bounds
from generator.scanning import hidden_signs, masks
from generator.scanning.cell_signs import has_extra_mark, read_signs
from generator.scanning.components import Component, find_components, joined
from generator.scanning.digits import PX_PER_MM, SCRIBBLE
from generator.scanning.frames import Row
from generator.scanning.masks import Pixels
from generator.scanning.store import Comb, Doubt

_FAINT = 0.33
"""Ink that is lighter than this share of the darkest was rubbed out, or shows through from the back."""

# In millimetres and square millimetres.
_SPECK_AREA = 0.22
_DOT_LENGTH = 1.2
_STROKE_LENGTH = 1.8
_OVERHANG = 3.0
"""A sign that reaches further into the next cell is two signs that touch."""
_STRIKE_LENGTH = 17.0
_OUTSIDE_CELL = 1.2
_SLIVER = 1.7
"""Ink that keeps this near to a cell's side may be the edge of the sign beyond it."""


def read_comb(row: Row, field: SheetField) -> tuple[Comb, set[Doubt], list[Pixels]]:
    """Read a comb. The pixels are those of the page whose ink the signs explain."""
    area = bounds(field.cells).grown(CLEAR, CLEAR)
    components = find_components(row, area)
    doubts: set[Doubt] = set()
    cells: list[list[Component]] = [[] for _ in field.cells]
    darkest = max(
        (component.peak for component in components if component.length > _STROKE_LENGTH), default=0
    )
    for component in components:
        is_stroke = component.length > _STROKE_LENGTH
        if component.length > _STRIKE_LENGTH:
            doubts.add("scribble")
        if (owner := _cut_off_from(component, components, field)) is not None:
            cells[owner].append(component)
        elif not _is_inside(component, field):
            if is_stroke and not _comes_from_another_row(component, field):
                doubts.add("outside")
        elif component.peak < _FAINT * darkest:
            if is_stroke:
                doubts.add("faint")
        else:
            for index, piece in _by_cell(component, field).items():
                cells[index].append(piece)

    written = _without_specks(cells)
    signs = read_signs(written, field)
    chances = {index: sign.chances for index, sign in signs.items()}
    gaps = _gaps(written, len(cells))
    if len(gaps) == 1 and not any(sign.text == "," for sign in signs.values()):
        chances[gaps[0]] = {",": 1.0}
        if not hidden_signs.has_separator_in(row, field, gaps[0]):
            doubts.add("malformed")
    comb = Comb(role=field.role, cells=tuple(chances.get(index, {}) for index in range(len(cells))))
    if has_extra_mark(signs, field) or hidden_signs.may_lack_a_sign(row, field, comb.signs):
        doubts.add("extra")
    if SCRIBBLE in comb.signs:
        doubts.add("scribble")
    explained = [
        _explained(row, field, index, pieces, comb.signs[index]) for index, pieces in written.items()
    ]
    return comb, doubts, explained


def _explained(row: Row, field: SheetField, index: int, pieces: Sequence[Component], sign: str) -> Pixels:
    """The ink of one cell's sign, with its blur. A digit explains none that lies far outside its cell."""
    ink, own = np.zeros(row.ink.shape, bool), np.zeros(row.ink.shape, bool)
    whole = joined(pieces)
    ink[row.window(bounds(field.cells).grown(CLEAR, CLEAR))][whole.rows, whole.columns] = True
    reach = _OUTSIDE_CELL if sign.isdigit() else CLEAR
    window = row.window(field.cells[index].grown(reach, reach))
    own[window] = masks.grown(ink[window], 3)
    return row.on_page(own)


def _position(component: Component) -> tuple[np.ndarray, np.ndarray]:
    """Millimetres right of and below the comb's top left corner."""
    return component.columns / PX_PER_MM - CLEAR, component.rows / PX_PER_MM - CLEAR


def _is_inside(component: Component, field: SheetField) -> bool:
    """Whether a component lies in the comb. A comma may hang wholly below the lower line."""
    comb, (x, y) = bounds(field.cells), _position(component)
    return bool(0 < x.mean() < comb.width and y.max() > 0.5 and y.min() < comb.height + 0.7)


def _comes_from_another_row(component: Component, field: SheetField) -> bool:
    """Whether it is the tail of a sign above, or the top of one below, which the window cuts off."""
    _, y = _position(component)
    is_cut = y.min() < 0.2 - CLEAR or y.max() > field.cells[0].height + CLEAR - 0.3
    return bool(is_cut and component.length < 5)


def _cut_off_from(component: Component, components: Sequence[Component], field: SheetField) -> int | None:
    """The cell whose sign leans over a line, if erasing that line parted this component from it."""
    width, (x, _) = field.cells[0].width, _position(component)
    line = round(float(x.mean()) / width)
    beyond = line - 1 if x.mean() > line * width else line
    if np.abs(x - line * width).max() > _SLIVER or not 0 <= beyond < len(field.cells):
        return None
    for other in components:
        is_there = other.area > 2 * component.area and _position(other)[0].mean() // width == beyond
        if is_there and component.distance(other) < 1.3:
            return beyond
    return None


def _by_cell(component: Component, field: SheetField) -> dict[int, Component]:
    width, (x, _) = field.cells[0].width, _position(component)
    indexes = np.clip(x // width, 0, len(field.cells) - 1).astype(int)
    home = int(np.bincount(indexes).argmax())
    if home * width - _OVERHANG < x.min() and x.max() < (home + 1) * width + _OVERHANG:
        return {home: component}
    return {int(index): component.where(indexes == index) for index in np.unique(indexes)}


def _without_specks(cells: Sequence[list[Component]]) -> dict[int, list[Component]]:
    """The writing in each cell. A speck counts only as part of a broken stroke, or as a point between digits.

    A dot by itself counts only before a larger sign: elsewhere it would change no number.
    """
    written = {}
    for index, components in enumerate(cells):
        if solid := [component for component in components if component.area >= _SPECK_AREA]:
            written[index] = [
                component for component in components if any(_are_near(component, each) for each in solid)
            ]
    dots = {
        index
        for index, components in written.items()
        if max(component.length for component in components) < _DOT_LENGTH
    }
    larger = written.keys() - dots
    written = {
        index: components for index, components in written.items() if index in larger or index + 1 in larger
    }
    points = [index for index in _gaps(written, len(cells)) if cells[index]]
    return written | {index: [max(cells[index], key=lambda component: component.area)] for index in points}


def _gaps(written: Collection[int], count: int) -> list[int]:
    """The empty cells between two written ones."""
    return [
        index
        for index in range(count)
        if index not in written and index - 1 in written and index + 1 in written
    ]


def _are_near(speck: Component, stroke: Component) -> bool:
    return speck.area >= _SPECK_AREA or speck.distance(stroke) < 0.6
