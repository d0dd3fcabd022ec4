"""Subtracts the printed page from its scan, which leaves the ink."""

from typing import NamedTuple

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray
from PIL import Image, ImageFilter
from scipy import fft, ndimage
from scipy.spatial import distance

from generator.scanning import masks
from generator.scanning.digits import PX_PER_MM
from generator.scanning.masks import Mask
from generator.scanning.network import Floats

Indexes = NDArray[np.intp]
Greys = NDArray[np.uint8]

# In pixels.
TILE = 8 * PX_PER_MM
"""Each square of the printed page is moved by itself, since paper curls."""
_REACH = 4 * PX_PER_MM
_FINE_REACH = 4
_OVERLAP = 2
_AROUND = 4
"""A tile is matched with this much around it, so that a line on its border counts whole."""
_LEAST_EDGES = 20
"""The length of the edges that hold a tile in place."""

_TILES_AT_ONCE = 24
"""So few stay in the processor's cache."""
_LEVELS = 32
_USUAL_SHARE = 0.96
_MARGIN = 0.1
"""Ink is darker by this than the print would be."""


class Subtracted(NamedTuple):
    ink: Floats
    """The darkness of the scan where the print does not account for it, and 0 elsewhere."""
    expected: Floats
    """How dark the print may be at each pixel."""
    printed: Mask
    """Where the print lies in the scan, with its blur."""
    lacking: Mask
    """For each tile, whether the scan lacks its lettering. Something else was printed there, or it is covered."""
    contrast: float
    """The darkness of thin print in this scan."""


def subtract(scan: Floats, printed: Image.Image) -> Subtracted:
    """Subtract `printed`, the whole page at any size, from `scan`, the darkness of the upright page."""
    height, width = scan.shape
    model = 255 - np.asarray(printed.resize((width, height), Image.Resampling.BILINEAR))
    placed = Image.fromarray(_placed(model, scan))
    blurred = placed.filter(ImageFilter.BoxBlur(1.3))
    near, far = np.asarray(blurred), np.asarray(blurred.filter(ImageFilter.BoxBlur(4.4)))
    expected = _expected(scan, near, far)
    ink = scan * (scan > 1.1 * expected + _MARGIN)
    contrast = float(np.median(scan[(near > 130) & (far < 100)]))
    return Subtracted(ink, expected, (near > 8) | (expected > 0.25), _lacking(scan, near), contrast)


def _tile_counts(mask: Mask) -> Indexes:
    """How many pixels of each tile are true."""
    bands = [mask[top : top + TILE].sum(axis=0, dtype=np.uint8) for top in range(0, len(mask), TILE)]
    return np.add.reduceat(np.array(bands, np.intp), range(0, mask.shape[1], TILE), axis=1)


def _placed(model: Greys, scan: Floats) -> Greys:
    """The print, with each of its tiles where the scan has it."""
    is_printed = _tile_counts(model > 30) > 0
    edge = _REACH + _FINE_REACH + _AROUND
    padding = [(edge, edge + -side % TILE) for side in scan.shape]
    model, seen = np.pad(model, padding), np.pad((255 * np.minimum(scan, 0.6)).astype(np.uint8), padding)
    corners = np.argwhere(is_printed) * TILE + edge

    # A tile with one straight line fits in many places, so its neighbours have a say.
    scores = np.zeros((*is_printed.shape, _REACH + 1, _REACH + 1), np.float32)
    halves = _halved(model), _halved(seen)
    scores[is_printed] = _matches(*halves, corners // 2, corners // 2, TILE // 2, _REACH // 2)
    rough = 2 * _best(ndimage.gaussian_filter(scores, (1.5, 1.5, 0.7, 0.7), truncate=3)[is_printed])
    is_held = _is_held(model, corners)
    rough = _filled_in(rough, is_held, corners)

    outer = corners - _AROUND
    fine = _matches(model, seen, outer, outer + rough, TILE + 2 * _AROUND, _FINE_REACH)
    steps = np.arange(-_FINE_REACH, _FINE_REACH + 1) ** 2
    offsets = rough + _best(fine * (1 - 0.002 * np.add.outer(steps, steps)))
    places = corners + _filled_in(offsets, is_held, corners)

    placed, side = np.zeros_like(model), TILE + 2 * _OVERLAP
    for (top, left), (row, column) in zip(corners - _OVERLAP, places - _OVERLAP, strict=True):
        target = placed[row : row + side, column : column + side]
        np.maximum(target, model[top : top + side, left : left + side], out=target)
    return placed[edge : edge + scan.shape[0], edge : edge + scan.shape[1]]


def _is_held(model: Greys, corners: Indexes) -> Mask:
    """For each tile, whether its own print tells how far down it lies, and how far right. A line slides along itself."""
    tiles = sliding_window_view(model, (TILE + 2 * _AROUND,) * 2)[*(corners - _AROUND).T] > 40
    return np.column_stack([np.diff(tiles, axis=axis).sum(axis=(1, 2)) >= _LEAST_EDGES for axis in (1, 2)])


def _filled_in(offsets: Indexes, is_held: Mask, corners: Indexes) -> Indexes:
    """The offsets, with each that its tile cannot tell taken from the nearest tiles that can."""
    weights = 1 / (distance.cdist(corners, corners) + TILE) ** 3
    nearby = weights @ (offsets * is_held) / (weights @ is_held + 1e-30)
    return np.where(is_held, offsets, nearby.round().astype(np.intp))


def _halved(picture: Greys) -> Greys:
    return np.asarray(Image.fromarray(picture).reduce(2))


def _matches(model: Greys, seen: Greys, corners: Indexes, guesses: Indexes, side: int, reach: int) -> Floats:
    """For each tile of the model, how well its thin lines fit at every offset from the guess."""
    size = (side + 2 * reach,) * 2
    span = 2 * reach + 1
    scores = np.empty((len(corners), span, span), np.float32)
    for start in range(0, len(corners), _TILES_AT_ONCE):
        some = slice(start, start + _TILES_AT_ONCE)
        tiles = sliding_window_view(model, (side, side))[*corners[some].T].astype(np.float32)
        tiles -= ndimage.uniform_filter(tiles, (1, side // 8 + 1, side // 8 + 1))
        tiles /= np.sqrt((tiles**2).sum(axis=(1, 2), keepdims=True)) + 1
        windows = sliding_window_view(seen, size)[*(guesses[some] - reach).T].astype(np.float32)
        scores[some] = fft.irfft2(fft.rfft2(windows) * fft.rfft2(tiles, size).conj(), size)[:, :span, :span]
    return scores


def _best(scores: NDArray[np.floating]) -> Indexes:
    """The offset from the middle, down and right, of each square's greatest score."""
    count, side, _ = scores.shape
    best = scores.reshape(count, side * side).argmax(axis=1)
    return np.column_stack([best // side - side // 2, best % side - side // 2])


def _expected(scan: Floats, near: Greys, far: Greys) -> Floats:
    """How dark the print may come out at each pixel. `near` and `far` are the print, a little and much blurred.

    Each scanner and camera blurs and darkens in its own way, so this is learnt from the page itself:
    pixels with like surroundings in the print look alike in the scan, but for the few that are written on.
    """
    is_close = far > 0
    grade = (np.sqrt(np.arange(256) / 256) * _LEVELS).astype(np.uint16)
    kinds = grade[near[is_close]] * _LEVELS + grade[far[is_close]]
    levels = (scan[is_close] * (_LEVELS - 1)).round().astype(np.uint16)
    counts = np.bincount(kinds * _LEVELS + levels, minlength=_LEVELS**3).reshape(-1, _LEVELS).cumsum(axis=1)
    usual = (counts < _USUAL_SHARE * counts[:, -1:]).sum(axis=1) / (_LEVELS - 1)
    table = np.where(counts[:, -1] >= 200, usual, 0).reshape(_LEVELS, _LEVELS)
    table = np.maximum.accumulate(np.maximum.accumulate(table, axis=0), axis=1)
    expected = np.zeros_like(scan)
    expected[is_close] = table.astype(np.float32).ravel()[kinds]
    return expected


def _lacking(scan: Floats, near: Greys) -> Mask:
    is_lettering = near > 130
    is_absent = is_lettering & ~masks.grown(scan >= 0.12, 1)
    return _tile_counts(is_absent) > 0.15 * _tile_counts(is_lettering) + 10
