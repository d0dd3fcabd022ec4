"""Tells a poor scan: writing that has broken up into dots, or a page that is covered with pale marks."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy import ndimage

from generator.record.answer_sheets import CLEAR, AnswerSheet, Cell, bounds
from generator.scanning.digits import PX_PER_MM
from generator.scanning.masks import EIGHT_NEIGHBOURS
from generator.scanning.store import Poor
from generator.scanning.subtraction import TILE, Subtracted

PALE = 0.6
"""What shows through from the back is lighter than this share of the print."""

_VISIBLE = 0.17
_DOT_MM = 1.2
_STROKE_MM = 3.0
_DOTS_IN_A_TILE = 8
_CLUTTERED_TILES = 30


class Quality(NamedTuple):
    poor: Poor | None
    broken: list[str]
    """The labels of the parts whose writing is little more than dots."""


class _Marks(NamedTuple):
    """An entry for each piece of ink. Lengths are millimetres."""

    x: NDArray[np.float64]
    y: NDArray[np.float64]
    length: NDArray[np.float64]
    peak: NDArray[np.float64]

    def within(self, areas: list[Cell]) -> NDArray[np.bool_]:
        x, y = self.x, self.y
        inside = [(each.left < x) & (x < each.right) & (each.top < y) & (y < each.bottom) for each in areas]
        return np.asarray(np.any(inside, axis=0))


def judge_quality(subtracted: Subtracted, sheet: AnswerSheet) -> Quality:
    marks = _marks(subtracted)
    is_dot = marks.length < _DOT_MM
    is_on_bare_paper = ~marks.within([bounds(field.cells).grown(CLEAR, CLEAR) for field in sheet.fields])
    is_pale = ~is_dot & (marks.peak < PALE * subtracted.contrast)
    pale, dots = (_by_tile(marks, chosen & is_on_bare_paper, sheet) for chosen in (is_pale, is_dot))
    if ((pale > 0) | (dots >= _DOTS_IN_A_TILE)).sum() >= _CLUTTERED_TILES:
        return Quality("cluttered", [])

    dust = 2 * dots.mean() * (PX_PER_MM / TILE) ** 2  # To a square millimetre: about half the page is bare.
    broken, whole = [], []
    for label in sheet.labels:
        cells = [cell for field in sheet.fields if field.label == label for cell in field.cells]
        is_own, expected = marks.within(cells), dust * sum(cell.width * cell.height for cell in cells)
        strokes = (is_own & (marks.length > _STROKE_MM)).sum()
        if (is_own & is_dot).sum() > 4 + 3 * strokes + expected + 3 * np.sqrt(expected):
            broken.append(label)
        elif strokes:
            whole.append(label)
    return Quality("faint" if len(broken) > max(1, len(whole) / 2) else None, broken)


def _marks(subtracted: Subtracted) -> _Marks:
    is_ink = (subtracted.ink > _VISIBLE) & ~subtracted.printed
    labels, count = ndimage.label(is_ink, EIGHT_NEIGHBOURS)
    edges = [
        (rows.start, rows.stop, columns.start, columns.stop) for rows, columns in ndimage.find_objects(labels)
    ]
    top, bottom, left, right = np.reshape(edges, (count, 4)).T / PX_PER_MM
    peaks = np.zeros(count)
    np.maximum.at(peaks, labels[is_ink] - 1, subtracted.ink[is_ink])
    return _Marks((left + right) / 2, (top + bottom) / 2, np.maximum(right - left, bottom - top), peaks)


def _by_tile(marks: _Marks, chosen: NDArray[np.bool_], sheet: AnswerSheet) -> NDArray[np.float64]:
    edges = [np.arange(0, side, TILE / PX_PER_MM) for side in sheet.size]
    return np.asarray(np.histogram2d(marks.x[chosen], marks.y[chosen], edges)[0])
