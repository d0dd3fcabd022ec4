"""Snaps each row of cells to its printed frames, and parts the handwriting from them.

Four corners fix a flat page only. On curled paper the middle lies millimetres from where they put it.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy import ndimage

from generator.record.answer_sheets import Cell, bounds
from generator.scanning.digits import PX_PER_MM
from generator.scanning.masks import Mask, Pixels, true_pixels
from generator.scanning.network import Floats

MARGIN = 4.0
"""How much of the paper around its cells a row holds, in millimetres."""

# In pixels.
_REACH = 4 * PX_PER_MM
_STRIP = 8 * PX_PER_MM
_BEND = 3
"""The most that the offset changes from one strip to the next."""
_RIDGE = 6
"""A printed line has bare paper this far from it, on both sides."""
_WIDEST_LINE = 5

_BEND_COST = 2


class _Line(NamedTuple):
    """A side of a cell, in pixels: it runs from `start` to `end`, at the row or column `at`."""

    level: bool
    at: int
    start: int
    end: int

    def band(self, half_width: int) -> tuple[slice, slice]:
        across, along = slice(self.at - half_width, self.at + half_width + 1), slice(self.start, self.end + 1)
        return (across, along) if self.level else (along, across)


@dataclass(frozen=True)
class Row:
    """A row of cells, straightened so that each cell lies where the record says."""

    area: Cell
    darkness: Floats
    ink: Floats
    """The darkness without the frames."""
    frames: Mask
    """Where the frames were."""
    noise: float
    """Bare paper is lighter than this."""
    shifts: NDArray[np.int_]
    """For each column, how many pixels below and right of its place in the record it lies on the page."""

    @property
    def drop(self) -> float:
        """How far below its place in the record the row lies on the page, in millimetres."""
        return float(np.median(self.shifts[:, 0])) / PX_PER_MM

    def on_page(self, mask: Mask) -> Pixels:
        """Where the true pixels of a mask over this row lie on the page."""
        rows, columns = true_pixels(mask)
        down, right = self.shifts[columns].T
        return rows + down + _pixels(self.area.top), columns + right + _pixels(self.area.left)

    def window(self, cell: Cell) -> tuple[slice, slice]:
        return window(cell._replace(left=cell.left - self.area.left, top=cell.top - self.area.top))

    def shows(self, cells: Sequence[Cell]) -> bool:
        """Whether the frames of these cells, left to right, are there. A comb that slipped a cell lacks one end."""
        shares = [[self._share_seen(line) for line in _sides(cell, self.area)] for cell in cells]
        first_side, last_side = shares[0][2], shares[-1][3]
        return min(first_side, last_side) > 0.35 and bool(np.mean(shares, axis=1).min() > 0.6)

    def _share_seen(self, line: _Line) -> float:
        half_width = 3 if line.end - line.start < 15 * PX_PER_MM else PX_PER_MM
        darkest = self.darkness[line.band(half_width)].max(axis=0 if line.level else 1)
        return float((darkest > self.noise).mean())


def snap(page: Floats, cells: Sequence[Cell]) -> dict[Cell, Row]:
    """Find each row of cells on the page, and give the row of each cell."""
    groups: list[list[Cell]] = []
    for cell in sorted(cells, key=lambda cell: cell.top):
        if groups and cell.top < groups[-1][0].bottom:
            groups[-1].append(cell)
        else:
            groups.append([cell])
    rows = [_row(page, group) for group in groups]
    return {cell: row for group, row in zip(groups, rows, strict=True) for cell in group}


def window(area: Cell) -> tuple[slice, slice]:
    """The pixels of an area of the page."""
    top, left = _pixels(area.top), _pixels(area.left)
    return slice(top, top + _pixels(area.height)), slice(left, left + _pixels(area.width))


def _pixels(millimetres: float) -> int:
    return round(millimetres * PX_PER_MM)


def _sides(cell: Cell, area: Cell) -> list[_Line]:
    """Top, bottom, left and right."""
    left, right = _pixels(cell.left - area.left), _pixels(cell.right - area.left)
    top, bottom = _pixels(cell.top - area.top), _pixels(cell.bottom - area.top)
    level = [_Line(True, y, left, right) for y in (top, bottom)]
    return level + [_Line(False, x, top, bottom) for x in (left, right)]


def _row(page: Floats, cells: Sequence[Cell]) -> Row:
    area = bounds(cells).grown(MARGIN, MARGIN)
    around = page[window(area.grown(_REACH / PX_PER_MM, _REACH / PX_PER_MM))]
    lines = sorted({line for cell in cells for line in _sides(cell, area)})
    height, width = (side - 2 * _REACH for side in around.shape)

    offsets = _best_path(_strip_scores(around, lines, width))
    columns, middles = np.arange(width), (np.arange(len(offsets)) + 0.5) * _STRIP
    down, right = (np.interp(columns, middles, offsets[:, axis]).round().astype(int) for axis in (0, 1))
    darkness = around[np.arange(height)[:, np.newaxis] + down, columns + right]

    noise = paper_noise(darkness)
    return Row(
        area, darkness, *_erase(darkness, lines, noise), noise, np.column_stack([down, right]) - _REACH
    )


def paper_noise(darkness: Floats) -> float:
    """Bare paper is lighter than this."""
    usual, high = np.percentile(darkness[::3, ::3], [35, 65])
    return float(max(0.07, high + 4 * (high - usual)))


def without_upright_line(strip: Floats) -> Floats:
    """Erases a line that runs down the middle of a strip, and keeps the strokes that cross it."""
    padded = np.pad(strip, ((_RIDGE, _RIDGE), (0, 0)))
    line = _Line(False, strip.shape[1] // 2, _RIDGE, _RIDGE + len(strip) - 1)
    ink, _ = _erase(padded, [line], 0.07)
    return ink[_RIDGE:-_RIDGE]


def _strip_scores(around: Floats, lines: Sequence[_Line], width: int) -> Floats:
    """For each upright strip of the row, and each offset down and right, how well its lines meet printed ones."""
    span = 2 * _REACH + 1
    level_sums, upright_sums = _ridge_sums(around.T).T, _ridge_sums(around)
    scores = np.zeros((width // _STRIP + 1, span, span), np.float32)
    for level, at, start, end in lines:
        if level:
            sums = level_sums[at : at + span]
            for strip in range(start // _STRIP, end // _STRIP + 1):
                first, last = max(start, strip * _STRIP), min(end, (strip + 1) * _STRIP)
                scores[strip] += sums[:, last : last + span] - sums[:, first : first + span]
        else:
            sums = upright_sums[:, at : at + span]
            scores[at // _STRIP] += sums[end : end + span] - sums[start : start + span]
    return scores


def _ridge_sums(darkness: Floats) -> Floats:
    """Running sums down the thin upright lines. The root keeps heavy handwriting from outvoting a faint frame."""
    smooth = darkness + (np.roll(darkness, 1, axis=1) + np.roll(darkness, -1, axis=1)) / 2
    beside = np.maximum(np.roll(smooth, _RIDGE, axis=1), np.roll(smooth, -_RIDGE, axis=1))
    return np.asarray(np.sqrt(np.maximum(smooth - beside, 0)).cumsum(axis=0), np.float32)


def _best_path(scores: Floats) -> NDArray[np.int_]:
    """An offset for each strip, such that neighbours nearly agree and the total is greatest (Viterbi)."""
    totals = [scores[0]]
    for score in scores[1:]:
        totals.append(score + _best_within_a_bend(_best_within_a_bend(totals[-1].T).T))
    offsets = np.arange(len(scores[0]))
    path = [np.unravel_index(totals[-1].argmax(), scores[0].shape)]
    for total in reversed(totals[:-1]):
        row, column = path[-1]
        cost = _BEND_COST * np.add.outer((offsets - row) ** 2, (offsets - column) ** 2)
        path.append(np.unravel_index((total - cost).argmax(), total.shape))
    return np.array(path[::-1])


def _best_within_a_bend(totals: Floats) -> Floats:
    """For each row, the best that a row near it offers, less the cost of the step."""
    best = totals.copy()
    for step in range(1, _BEND + 1):
        moved = totals - _BEND_COST * step**2
        np.maximum(best[step:], moved[:-step], out=best[step:])
        np.maximum(best[:-step], moved[step:], out=best[:-step])
    return best


def _erase(darkness: Floats, lines: Sequence[_Line], noise: float) -> tuple[Floats, Mask]:
    """The ink and the frames. Ink is what is darker than a frame would be there, or crosses one."""
    profile = _line_profile(darkness, lines, noise)
    half_width = len(profile) // 2
    longer = [line._replace(start=line.start - half_width, end=line.end + half_width) for line in lines]
    printed = np.zeros(darkness.shape, np.float32)
    for line in longer:
        band = line.band(half_width)
        printed[band] = np.maximum(printed[band], profile[:, np.newaxis] if line.level else profile)
    bare = np.where(darkness > 1.5 * printed + noise, darkness, np.float32(0))
    ink = bare.copy()
    for line in longer:
        band, across = line.band(half_width), 0 if line.level else 1
        edges = bare[line.band(half_width + 1)].take([0, -1], axis=across)
        crossing = np.expand_dims(_crossing(np.moveaxis(edges, across, 0)), across)
        ink[band] = np.maximum(ink[band], np.minimum(crossing, darkness[band]))
    return ink, printed > 0


def _crossing(edges: Floats) -> Floats:
    """How dark the strokes that cross a line are along it, from the ink at its two edges."""
    slanting = ndimage.maximum_filter1d(edges, 7).min(axis=0)
    square = edges.min(axis=0)
    is_square = ndimage.maximum_filter1d(square, 9) > 0.8 * slanting
    return np.where(is_square, ndimage.maximum_filter1d(square, 3), slanting)


def _line_profile(darkness: Floats, lines: Sequence[_Line], noise: float) -> Floats:
    """How dark the printed lines are in this picture, from one edge to the other, with a pixel to spare."""
    bands = [darkness[line.band(_WIDEST_LINE)] for line in lines]
    sections = np.hstack([band if line.level else band.T for line, band in zip(lines, bands, strict=True)])
    profile = np.percentile(sections[:, ::4], 85, axis=1)
    profile = ndimage.maximum_filter1d(np.maximum(profile, profile[::-1]), 3)
    is_line = profile > max(noise, 0.15 * profile.max())
    spread = np.abs(np.flatnonzero(is_line) - _WIDEST_LINE).max(initial=1)
    return np.asarray(profile[_WIDEST_LINE - spread : _WIDEST_LINE + spread + 1], np.float32)
