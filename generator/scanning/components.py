"""Connected pieces of handwriting."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy import ndimage
from scipy.spatial import KDTree

from generator.record.answer_sheets import Cell
from generator.scanning import masks
from generator.scanning.digits import PX_PER_MM
from generator.scanning.frames import Row
from generator.scanning.masks import Mask
from generator.scanning.network import Floats

_DUST_PIXELS = 5
_BESIDE_FRAME = 2
"""In pixels."""


@dataclass(frozen=True)
class Component:
    """One connected piece. Positions are pixels of the window that it was found in."""

    rows: np.ndarray
    columns: np.ndarray
    darkness: Floats

    @property
    def area(self) -> float:
        """Its area in square millimetres, without the blur around it."""
        return int((self.darkness > self.peak / 2).sum()) / PX_PER_MM**2

    @property
    def length(self) -> float:
        """The longer side of its box, in millimetres."""
        return int(max(np.ptp(self.rows), np.ptp(self.columns)) + 1) / PX_PER_MM

    @property
    def span(self) -> float:
        """Its length without the blur, in millimetres: level, upright or along a diagonal, whichever is greatest."""
        core = self.where(self.darkness > self.peak / 2)
        diagonals = (core.rows + core.columns) / np.sqrt(2), (core.rows - core.columns) / np.sqrt(2)
        return max(core.length, *(float(np.ptp(each) + 1) / PX_PER_MM for each in diagonals))

    @property
    def box(self) -> Cell:
        """In millimetres from the corner of its window."""
        left, top = int(self.columns.min()), int(self.rows.min())
        pixels = left, top, int(self.columns.max()) + 1 - left, int(self.rows.max()) + 1 - top
        return Cell(*(each / PX_PER_MM for each in pixels))

    @property
    def thickness(self) -> float:
        """The diameter of the largest circle that fits into it, in millimetres."""
        picture, _ = paint([self])
        return 2 * float(np.max(ndimage.distance_transform_edt(np.pad(picture > 0, 1)))) / PX_PER_MM

    @property
    def peak(self) -> float:
        return float(self.darkness.max())

    def distance(self, other: "Component") -> float:
        """The distance between their nearest points, in millimetres."""
        own, others = (np.column_stack([each.rows, each.columns]) for each in (self, other))
        return float(np.min(KDTree(own).query(others)[0])) / PX_PER_MM

    def where(self, chosen: Mask) -> "Component":
        return Component(self.rows[chosen], self.columns[chosen], self.darkness[chosen])


def find_components(row: Row, area: Cell) -> list[Component]:
    """Find the components in an area, apart from dust and the slivers that erasing leaves along a frame."""
    window = row.window(area)
    ink = row.ink[window]
    beside_frame = masks.grown(row.frames[window], _BESIDE_FRAME)
    components = []
    for rows, columns in masks.pieces(ink > max(row.noise, 0.1)):
        component = Component(rows, columns, ink[rows, columns])
        if len(rows) < _DUST_PIXELS or component.peak < 1.4 * max(row.noise, 0.1):
            continue
        if beside_frame[rows, columns].all() and component.area < 0.12 * component.length + 0.25:
            continue
        components.append(component)
    return components


def joined(pieces: Sequence[Component]) -> Component:
    return Component(
        np.concatenate([piece.rows for piece in pieces]),
        np.concatenate([piece.columns for piece in pieces]),
        np.concatenate([piece.darkness for piece in pieces]),
    )


def paint(components: list[Component]) -> tuple[Floats, int]:
    """The components alone in their common box, and the row of the window where that box starts."""
    whole = joined(components)
    rows, columns = whole.rows, whole.columns
    picture = np.zeros((np.ptp(rows) + 1, np.ptp(columns) + 1), np.float32)
    picture[rows - rows.min(), columns - columns.min()] = whole.darkness
    return picture, int(rows.min())


def holds_writing(row: Row, space: Cell) -> bool:
    """Whether a free space holds more than a speck."""
    return any(
        component.length > 1.4 and component.area > 0.3
        for component in find_components(row, space.grown(-0.9, -0.9))
    )
