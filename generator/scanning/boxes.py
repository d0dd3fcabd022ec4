"""Reads the boxes of a choice. Only a plain cross or tick passes without a doubt.

A filled box means "chosen" to some students and "cancelled" to others, so the reader never decides which.
"""

from collections.abc import Mapping
from typing import Literal, NamedTuple

import numpy as np

from generator.base.letters import LETTERS
from generator.record.answer_sheets import Cell, SheetField
from generator.scanning.components import Component, find_components, paint
from generator.scanning.digits import PX_PER_MM
from generator.scanning.frames import Row
from generator.scanning.masks import Pixels
from generator.scanning.network import Floats
from generator.scanning.store import Doubt

_AROUND = 1.2
"""Millimetres around a box in which its mark is looked for. Its letter stands further off."""
_RING = 3.2
"""How far off a ring around a box is looked for."""
_FAINT = 0.6
"""A mark that is lighter than this share of the darkest one may have been rubbed out."""
_ANGLES = np.linspace(0, np.pi, 45, endpoint=False)
_STROKE_PIXELS = 9
"""The band that holds one stroke, with its blur and its bend."""


class _Mark(NamedTuple):
    shape: Literal["cross", "tick", "slight", "filled"]
    peak: float


def read_boxes(rows: Mapping[Cell, Row], field: SheetField) -> tuple[str, set[Doubt], list[Pixels]]:
    """The letters that are chosen, and the pixels of the page that their marks explain.

    Beside a plain mark, the others are proposed as cancelled.
    """
    boxes = dict(zip(LETTERS, field.cells, strict=False))
    marks = {letter: mark for letter, box in boxes.items() if (mark := _mark(rows[box], box))}
    darkest = max((mark.peak for mark in marks.values()), default=0)
    edges = {letter: _edges(rows[box], box) for letter, box in boxes.items()}
    unmarked = [each for letter, each in edges.items() if letter not in marks]
    bare_edges = np.median(unmarked, axis=0) if unmarked else np.min(list(edges.values()), axis=0)
    plain = []
    doubts: set[Doubt] = set()
    for letter, mark in marks.items():
        # A cross meets no side in its middle, and a tick may meet all but the top.
        is_heavy = edges[letter] > 1.3 * bare_edges
        is_ringed = is_heavy.sum() >= 2 if mark.shape == "cross" else is_heavy[0] and is_heavy.sum() >= 3
        if mark.shape == "filled" or is_ringed:
            doubts.add("filled")
        elif mark.shape == "slight" or mark.peak < max(_FAINT * darkest, 0.22):
            doubts.add("faint")
        else:
            plain.append(letter)
    shaped = [letter for letter, mark in marks.items() if mark.shape in ("cross", "tick")]
    explained = [_around(rows[boxes[letter]], boxes[letter]) for letter in marks]
    return "".join(plain or shaped or marks), doubts, explained


def _around(row: Row, box: Cell) -> Pixels:
    is_near = np.zeros(row.ink.shape, bool)
    is_near[row.window(box.grown(_AROUND, _AROUND))] = True
    return row.on_page(is_near)


def _mark(row: Row, box: Cell) -> _Mark | None:
    components = [
        component
        for component in find_components(row, box.grown(_AROUND, _AROUND))
        if _is_more_than_a_speck(component)
    ]
    if not components:
        return None
    picture, _ = paint(components)
    peak = float(np.percentile(picture[picture > 0], 90))
    inside = row.ink[row.window(box.grown(-0.7, -0.7))] > peak / 2
    if inside.mean() > 0.6:
        return _Mark("filled", peak)
    shorter_side = np.ptp(np.argwhere(picture > peak / 2), axis=0).min()
    if inside.mean() < 0.04 or shorter_side < 2.3 * PX_PER_MM:
        return _Mark("slight", peak)
    after_one, after_two = _left_after_strokes(picture, peak)
    if after_two > 0.1:
        return _Mark("filled", peak)
    if after_one <= 0.05:
        return _Mark("slight", peak)
    corner = len(inside) // 3
    is_cross = inside[:corner, :corner].any() and inside[-corner:, -corner:].any()
    return _Mark("cross" if is_cross else "tick", peak)


def _edges(row: Row, box: Cell) -> Floats:
    """The darkness across the middles of the top, bottom, left and right sides.

    A ring can hide on the frame, where it shows only as weight. To the left, the letter is in the way.
    """
    x, y, deep = box.left + box.width / 2 - 0.8, box.top + box.height / 2 - 0.8, _RING + _AROUND
    patches = (
        Cell(x, box.top - _RING, 1.6, deep),
        Cell(x, box.bottom - _AROUND, 1.6, deep),
        Cell(box.left - _AROUND, y, 2 * _AROUND, 1.6),
        Cell(box.right - _AROUND, y, deep, 1.6),
    )
    darkness = [row.darkness[row.window(patch)] for patch in patches]
    return np.array([each[each > row.noise].sum() for each in darkness], np.float32)


def _is_more_than_a_speck(component: Component) -> bool:
    return component.area > 0.45 or component.length > 1.4


def _left_after_strokes(picture: Floats, peak: float) -> tuple[float, float]:
    """The shares of the ink that are left when the best straight stroke is taken away, and then the next best."""
    points = np.argwhere(picture > 0.55 * peak)
    total, shares = len(points), []
    for _ in range(2):
        if len(points):
            points = points[~_on_best_stroke(points)]
        shares.append(len(points) / total)
    return shares[0], shares[1]


def _on_best_stroke(points: np.ndarray) -> np.ndarray:
    """A Hough transform: the band, at any angle, that holds the most points."""
    best = np.zeros(len(points), bool)
    for angle in _ANGLES:
        distances = points @ (np.cos(angle), np.sin(angle))
        steps = (distances - distances.min()).astype(int)
        last = np.convolve(np.bincount(steps), np.ones(_STROKE_PIXELS)).argmax()
        on_band = (last - _STROKE_PIXELS < steps) & (steps <= last)
        if on_band.sum() > best.sum():
            best = on_band
    return best
