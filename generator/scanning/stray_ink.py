"""Finds the ink that is neither printed nor explained by a reading, and tells it from the marks of handling."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy import ndimage

from generator.record.answer_sheets import AnswerSheet, Cell, bounds
from generator.scanning import masks
from generator.scanning.components import Component
from generator.scanning.digits import PX_PER_MM
from generator.scanning.masks import Mask
from generator.scanning.network import Floats
from generator.scanning.subtraction import TILE, Subtracted

_PALE = 0.22
"""Anything lighter is no writing: a crease, a stain, or the back of the page."""

# In millimetres and square millimetres.
_STROKE_LENGTH = 1.8
_STROKE_AREA = 0.3
_LENGTH_AT_PRINT = 1.1
_AREA_AT_PRINT = 0.15
"""Print may hide the rest of a stroke, so there anything larger than dust counts."""
_SLIVER, _PALE_SLIVER = 0.38, 0.65
"""The width of what a scan adds to a printed line, and of what is left of a crease along one."""
_EDGE = 6.0
"""The shadow of the paper's edge keeps this near to it."""
_ALONG_THE_EDGE = ((1, 0), (3, 10), (_EDGE, 25))
"""A mark is the paper's edge if it keeps within the first of two lengths from it, and is longer than the second."""
_CORNER = 22.0
_TITLE = 32.0
"""The name stands below this."""


class Leftovers(NamedTuple):
    stray: list[Cell]
    in_heading: list[Cell]
    is_compared: bool
    """False if some of the page is printed otherwise than expected, and so was passed over."""


def find_leftovers(
    scan: Floats, subtracted: Subtracted, explained: Mask, sheet: AnswerSheet, palest: float
) -> Leftovers:
    """Find the strokes outside `explained`. Marks that are lighter than `palest` are passed over."""
    ink = np.where(explained, np.float32(0), subtracted.ink)
    _erase_edges(ink)
    unknown = _printed_otherwise(subtracted.lacking, sheet)
    for top, bottom in unknown:
        ink[round(top * PX_PER_MM) : round(bottom * PX_PER_MM)] = 0
    marks = [mark for mark in _marks(ink, scan, subtracted.printed) if not _is_handling(mark, sheet)]
    strokes = [
        mark.box for mark in marks if _is_stroke(mark, subtracted.printed) and mark.peak > max(palest, _PALE)
    ]
    in_heading = [box for box in strokes if box.top + box.height / 2 < sheet.heading.bottom]
    stray = [box for box in strokes if box not in in_heading]
    return Leftovers(_gathered(stray), _gathered(in_heading), not unknown)


def _erase_edges(ink: Floats) -> None:
    """Takes away the dark bands along the sides of the picture, so that writing which meets one stands by itself."""
    depth = round(_EDGE * PX_PER_MM)
    for turns in range(4):
        side = np.rot90(ink, turns)[:, :depth]
        is_dark = side > 0
        is_dark[:, :4] |= is_dark[:, 4:5]  # A band may start a little way in.
        runs = np.logical_and.accumulate(is_dark, axis=1).sum(axis=1)
        bands = ndimage.grey_opening(runs, size=(10 * PX_PER_MM,))
        side[np.arange(depth) < (bands + 3 * (bands > 0))[:, np.newaxis]] = 0


def _printed_otherwise(lacking: Mask, sheet: AnswerSheet) -> list[tuple[float, float]]:
    """The top and bottom of each text that differs, as when the exam was rebuilt with another template.

    A name that differs under the same title is not among them: it may have been pasted over.
    """
    first_field = min(cell.top for field in sheet.fields for cell in field.cells) - 2
    foot = max(code.top for code in sheet.codes.values())
    name, height = sheet.heading.bottom, sheet.size[1]
    tops = np.arange(len(lacking)) * TILE / PX_PER_MM
    beside_codes = lacking[:, 4:-4]

    def differs(top: float, bottom: float) -> bool:
        return bool(beside_codes[(top <= tops) & (tops < bottom)].sum() >= 3)

    texts = {
        (0.0, name): (0.0, _TITLE),
        (name, first_field): (name, first_field),
        (foot, height): (foot, height),
    }
    return [text for text, tested in texts.items() if differs(*tested)]


def _marks(ink: Floats, scan: Floats, printed: Mask) -> list[Component]:
    """The pieces of ink. Those of a stroke that print cuts apart count as one."""
    is_ink = ink > 0.14
    is_thick = np.pad(is_ink[1:, 1:] & is_ink[:-1, :-1] & is_ink[1:, :-1] & is_ink[:-1, 1:], (0, 1))
    is_ink &= masks.grown(is_thick, 1) | ~printed
    pieces = masks.pieces(is_ink, bridges=masks.grown(is_ink, 10) & printed & (scan > _PALE))
    return [Component(rows, columns, ink[rows, columns]) for rows, columns in pieces if len(rows) > 4]


def _is_stroke(mark: Component, printed: Mask) -> bool:
    is_at_print = printed[mark.rows, mark.columns].any()
    length, area = (_LENGTH_AT_PRINT, _AREA_AT_PRINT) if is_at_print else (_STROKE_LENGTH, _STROKE_AREA)
    return mark.span >= length and mark.area >= area and not _is_sliver(mark, printed)


def _is_sliver(mark: Component, printed: Mask) -> bool:
    """Whether it is a thin strip along a printed line, which the scan has moved a little."""
    box = mark.box
    width = min(box.width, box.height)
    is_on_both_sides = width <= 1 and mark.area < 0.1 * mark.length
    if width > (_PALE_SLIVER if mark.peak < 0.45 else _SLIVER) and not is_on_both_sides:
        return False
    down, right = (2, 0) if box.width > box.height else (0, 2)
    beside = [
        printed[(mark.rows + side * down) % len(printed), (mark.columns + side * right) % printed.shape[1]]
        for side in (-1, 1)
    ]
    return bool(np.mean(beside, axis=1).max() >= 0.8)


def _is_handling(mark: Component, sheet: AnswerSheet) -> bool:
    """Whether it is the paper's edge, a torn or folded corner, a punched hole, a finger or a staple."""
    (width, height), box = sheet.size, mark.box
    x, y = mark.columns / PX_PER_MM, mark.rows / PX_PER_MM
    from_side, from_end = np.minimum(x, width - x), np.minimum(y, height - y)
    from_edge = np.minimum(from_side, from_end)
    if from_edge.min() > _CORNER:
        return False
    depth = from_edge.max()
    is_wedge = from_edge.min() < 0.2 and mark.length > 2.5 * depth
    is_along = any(depth < deepest and mark.length > shortest for deepest, shortest in _ALONG_THE_EDGE)
    is_edge = is_along or (depth < _EDGE and (mark.peak < 0.35 or is_wedge))
    is_skewed_edge = is_wedge and depth < 2 * _EDGE and mark.length > 25
    is_corner = max(from_side.min(), from_end.min()) < min(3, mark.length / 8) and depth < _CORNER
    is_solid = from_edge.min() < 12 and mark.thickness > 1.8
    is_in_top_corner = from_side.mean() < _CORNER and y.mean() < _CORNER
    is_staple = is_in_top_corner and 8 < np.hypot(box.width, box.height) < 15 and _is_straight(x, y)
    return bool(is_edge or is_skewed_edge or is_corner or is_solid or is_staple)


def _is_straight(x: np.ndarray, y: np.ndarray) -> bool:
    return bool(np.linalg.eigvalsh(np.cov(x, y))[0] < 0.35**2)


def _gathered(boxes: Sequence[Cell]) -> list[Cell]:
    """One box for the strokes of a word or a number."""
    if not boxes:
        return []
    whole = bounds(boxes)
    grid = np.zeros((round(whole.bottom) + 2, round(whole.right) + 4), bool)
    for box in boxes:
        grid[int(box.top) : int(box.bottom) + 2, int(box.left) : int(box.right) + 5] = True
    labels, _ = ndimage.label(grid)
    groups: dict[int, list[Cell]] = {}
    for box in boxes:
        groups.setdefault(labels[int(box.top), int(box.left)], []).append(box)
    return [bounds(group) for group in groups.values()]
