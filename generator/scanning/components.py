"""Connected pieces of handwriting."""

from dataclasses import dataclass

import numpy as np
from scipy import ndimage
from scipy.spatial import KDTree

from generator.record.answer_sheets import Cell
from generator.scanning.digits import PX_PER_MM, Floats
from generator.scanning.frames import Mask, Row

_EIGHT_NEIGHBOURS = np.ones((3, 3), bool)
_DUST_PIXELS = 5
_BESIDE_FRAME = 5


@dataclass(frozen=True)
class Component:
    """Positions are pixels of the window that it was found in."""

    rows: np.ndarray
    columns: np.ndarray
    darkness: Floats

    @property
    def area(self) -> float:
        """In square millimetres, without the blur around it."""
        return int((self.darkness > self.peak / 2).sum()) / PX_PER_MM**2

    @property
    def length(self) -> float:
        """The longer side of its box, in millimetres."""
        return int(max(np.ptp(self.rows), np.ptp(self.columns)) + 1) / PX_PER_MM

    @property
    def peak(self) -> float:
        return float(self.darkness.max())

    def distance(self, other: "Component") -> float:
        """Between their nearest points, in millimetres."""
        own, others = (np.column_stack([each.rows, each.columns]) for each in (self, other))
        return float(np.min(KDTree(own).query(others)[0])) / PX_PER_MM

    def where(self, chosen: Mask) -> "Component":
        return Component(self.rows[chosen], self.columns[chosen], self.darkness[chosen])


def find_blots(row: Row, area: Cell) -> list[Component]:
    """All but dust, and the slivers that erasing leaves along a frame."""
    window = row.window(area)
    ink = row.ink[window]
    labels, _ = ndimage.label(ink > max(row.noise, 0.1), _EIGHT_NEIGHBOURS)
    beside_frame = ndimage.maximum_filter(row.frames[window], _BESIDE_FRAME)
    blots = []
    for rows, columns in ndimage.value_indices(labels, ignore_value=0).values():
        blot = Component(rows, columns, ink[rows, columns])
        if len(rows) < _DUST_PIXELS or blot.peak < 1.4 * max(row.noise, 0.1):
            continue
        if beside_frame[rows, columns].all() and blot.area < 0.12 * blot.length + 0.25:
            continue
        blots.append(blot)
    return blots


def paint(blots: list[Component]) -> tuple[Floats, int]:
    """The blots alone in their common box, and the row of the window where that box starts."""
    rows = np.concatenate([blot.rows for blot in blots])
    columns = np.concatenate([blot.columns for blot in blots])
    picture = np.zeros((np.ptp(rows) + 1, np.ptp(columns) + 1), np.float32)
    picture[rows - rows.min(), columns - columns.min()] = np.concatenate([blot.darkness for blot in blots])
    return picture, int(rows.min())


def holds_writing(row: Row, space: Cell) -> bool:
    """Anything in a free space that is more than a speck."""
    return any(blot.length > 1.4 and blot.area > 0.3 for blot in find_blots(row, space.grown(-0.9, -0.9)))
