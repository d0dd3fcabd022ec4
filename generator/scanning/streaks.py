"""Erases the lines that cross a page from edge to edge: a scanner's streaks, and folds. Nobody writes those."""

from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from generator.scanning.digits import PX_PER_MM
from generator.scanning.frames import paper_noise, without_upright_line
from generator.scanning.masks import Mask
from generator.scanning.network import Floats
from generator.scanning.subtraction import Subtracted

# In pixels.
_STEP = 10
"""A line is followed in steps of this length, and may move a pixel sideways in each."""
_HALF_WIDTH = 10
_EDGE = 4 * PX_PER_MM
"""Nearer to the edge than this, the picture may show the desk."""
_END_STEPS = 8
"""A line runs on into the margins, where nothing is printed."""

_MOST_LINES = 8
_MOST_BROKEN = 0.12
"""The share of its length in which a line may be missing."""
_LEAST_SEEN = 0.05
_TURN_COST = 0.2


def erase_streaks(scan: Floats, subtracted: Subtracted) -> bool:
    """Erase such lines from the scan and from its ink, and say whether there were any."""
    ink, expected = subtracted.ink, subtracted.expected
    is_dark = subtracted.printed | (scan > paper_noise(scan))
    upright = _erase_upright(scan, ink, expected, is_dark)
    level = _erase_upright(scan.T, ink.T, expected.T, is_dark.T).T
    # Where two lines meet, each looks like a stroke across the other.
    meeting = upright & level
    ink[meeting] = 0
    scan[meeting] = np.minimum(scan[meeting], expected[meeting])
    return bool(upright.any() or level.any())


def _erase_upright(scan: Floats, ink: Floats, expected: Floats, is_dark: Mask) -> Mask:
    """Erases the upright lines, and gives the strips that held them."""
    erased = np.zeros_like(is_dark)
    dark_steps = _fills_step(is_dark)
    for _ in range(_MOST_LINES):
        middles = _line(ink > 0, dark_steps)
        if middles is None:
            break
        columns = middles[:, np.newaxis] + np.arange(-_HALF_WIDTH, _HALF_WIDTH + 1)
        strip = np.arange(len(scan))[:, np.newaxis], columns.clip(0, scan.shape[1] - 1)
        ink[strip] = without_upright_line(ink[strip])
        scan[strip] = np.minimum(scan[strip], np.maximum(ink[strip], 0.8 * expected[strip]))
        erased[strip] = True
        dark_steps &= ~_fills_step(erased)
    return erased


def _line(is_ink: Mask, dark_steps: Mask) -> NDArray[np.intp] | None:
    """The column of a line in each row, if one runs from top to bottom. It may fade, or hide behind print."""
    inked = _fills_step(is_ink)
    scores = np.where(inked, 1, np.where(dark_steps, 0, -2)).astype(np.float32)
    path = _EDGE + _best_path(scores[:, _EDGE:-_EDGE])
    steps = np.arange(len(path))
    seen, broken = inked[steps, path], ~(inked | dark_steps)[steps, path]
    stops_short = max(broken[:_END_STEPS].mean(), broken[-_END_STEPS:].mean()) > 0.5
    if stops_short or broken.mean() > _MOST_BROKEN or seen.mean() < _LEAST_SEEN:
        return None
    # The path may run along one edge of the line. A smooth curve through the ink beside it finds the middle.
    rows = np.arange(len(is_ink))
    rough = np.interp(rows, (steps + 0.5) * _STEP, path).round().astype(np.intp)
    columns = np.clip(rough[:, np.newaxis] + np.arange(-6, 7), 0, is_ink.shape[1] - 1)
    row, place = np.nonzero(is_ink[rows[:, np.newaxis], columns])
    weights = np.concatenate([np.ones(len(row)), np.full(len(rows), 0.1)])
    curve = np.polynomial.Polynomial.fit(
        np.append(row, rows), np.append(columns[row, place], rough), 4, w=weights
    )
    return np.asarray(curve(rows).round(), np.intp)


def _fills_step(mask: Mask) -> Mask:
    """For each step down and each column, whether most rows have something within a pixel of it."""
    wide = mask.copy()
    wide[:, 1:] |= mask[:, :-1]
    wide[:, :-1] |= mask[:, 1:]
    steps = len(mask) // _STEP
    return np.asarray(wide[: steps * _STEP].reshape(steps, _STEP, -1).sum(axis=1, dtype=np.uint8) > _STEP / 2)


def _best_path(scores: Floats) -> NDArray[np.intp]:
    """A column for each step, such that neighbours differ by one at most and the total is greatest."""
    turns = np.array([-_TURN_COST, 0, -_TURN_COST])
    totals = scores.copy()
    for before, total in pairwise(totals):
        best = before.copy()
        np.maximum(best[1:], before[:-1] - _TURN_COST, out=best[1:])
        np.maximum(best[:-1], before[1:] - _TURN_COST, out=best[:-1])
        total += best
    path = [int(totals[-1].argmax())]
    for total in totals[-2::-1]:
        column = min(max(path[-1], 1), len(total) - 2)
        path.append(column - 1 + int((total[column - 1 : column + 2] + turns).argmax()))
    return np.array(path[::-1])
