"""Tells a blank back from a page with writing on it. The picture's longer side is taken for that of A4."""

import numpy as np
from numpy.typing import NDArray
from PIL import Image

from generator.scanning import masks
from generator.scanning.locating import without_shadows

_PALE = 0.25
_DARKEST_CREASE = 0.6
_SKEW = 0.05
_MOST_HANDLING = 0.04
_MOST_DUST = 0.0006
"""These two are shares of the picture."""

# In millimetres.
_LONG_SIDE = 297
_STROKE = 3.0
_BORDER = 17.0
"""Staples, punched holes and a footer keep this near to the edge."""
_LONG = 10.0
"""No sign is as long as this and quite straight."""
_LINE_WIDTH = 1.0


def is_blank(picture: Image.Image, show_through: float) -> bool:
    """`show_through` is the darkness with which the print on the other side shows."""
    darkness = without_shadows(picture)
    is_ink = darkness > max(_PALE, show_through + 0.1)
    if np.median(np.asarray(picture.reduce(8))) <= 128 or is_ink.mean() > _MOST_HANDLING:
        return False
    millimetres = _LONG_SIDE / max(picture.size)
    size = np.array(is_ink.shape) * millimetres
    dust = 0
    for pixels in masks.pieces(is_ink):
        points = np.column_stack(pixels) * millimetres
        if np.ptp(points, axis=0).max() < _STROKE:
            dust += 0 if _is_in_the_border(points, size) else len(points)
        elif not _is_handling(points, darkness[pixels].max(), size):
            return False
    return dust < _MOST_DUST * is_ink.size


def _is_handling(points: NDArray[np.floating], peak: float, size: NDArray[np.floating]) -> bool:
    """Whether a mark is the paper's edge, a crease, a scanner's streak, or something in the border."""
    extent = np.ptp(points, axis=0)
    if _is_in_the_border(points, size) or (extent > size / 2).any():
        return True
    is_line = extent.min() < 0.2 * extent.max() and extent.min() < _LINE_WIDTH + _SKEW * extent.max()
    return bool(is_line and (peak < _DARKEST_CREASE or extent.max() > _LONG))


def _is_in_the_border(points: NDArray[np.floating], size: NDArray[np.floating]) -> bool:
    return bool(np.minimum(points, size - points).min(axis=1).max() < _BORDER)
