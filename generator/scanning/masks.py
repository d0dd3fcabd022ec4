"""Work on pictures of true and false. Ink is sparse, and these are many times faster for it than scipy's filters."""

import numpy as np
from numpy.typing import NDArray
from scipy import ndimage

Mask = NDArray[np.bool_]
Pixels = tuple[NDArray[np.intp], NDArray[np.intp]]
"""Their rows and their columns."""

EIGHT_NEIGHBOURS = np.ones((3, 3), bool)


def true_pixels(mask: Mask) -> Pixels:
    rows, columns = np.divmod(np.flatnonzero(mask), mask.shape[1])
    return rows, columns


def grown(mask: Mask, reach: int) -> Mask:
    """The mask with `reach` pixels more on every side."""
    larger = mask.copy()
    for _ in range(reach):
        larger[1:] |= larger[:-1]
        larger[:-1] |= larger[1:]
        larger[:, 1:] |= larger[:, :-1]
        larger[:, :-1] |= larger[:, 1:]
    return larger


def pieces(mask: Mask, bridges: Mask | None = None) -> list[Pixels]:
    """The connected pieces of a mask. Those that `bridges` connect count as one."""
    rows, columns = true_pixels(mask)
    if not len(rows):
        return []
    labels, _ = ndimage.label(mask if bridges is None else mask | bridges, EIGHT_NEIGHBOURS)
    return [(rows[each], columns[each]) for each in ndimage.value_indices(labels[rows, columns]).values()]
