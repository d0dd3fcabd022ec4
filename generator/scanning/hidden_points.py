"""Finds a point that sits on a line of a comb. It is erased with the line, but makes the line thicker there."""

import numpy as np
from scipy import ndimage

from generator.record.answer_sheets import Cell, SheetField
from generator.scanning.digits import PX_PER_MM, Floats
from generator.scanning.frames import Mask, Row

# How much thicker a point makes a line, in millimetres of the pen's darkness.
_LEAST_POINT = 0.08
_SURE_POINT = 0.26


class Lines:
    """The lines of one comb. Cells go by their index."""

    def __init__(self, row: Row, field: SheetField, signs: Mask, pen: float) -> None:
        """`signs` covers the ink of the signs over the whole row, and `pen` is the darkness of that ink."""
        self.row, self.cells, self.signs = row, field.cells, signs
        # Nobody puts a point on the upper line, so it shows how uneven the lines of this scan are.
        uneven = max(self._along_level(cell, cell.top).max() for cell in self.cells)
        self.least = np.clip(1.7 * uneven, _LEAST_POINT * pen, _SURE_POINT * pen)

    def has_point_below(self, index: int) -> bool:
        cell = self.cells[index]
        return bool(self._along_level(cell, cell.bottom).max() > self.least)

    def has_point_before(self, index: int) -> bool:
        """In the lower half of the cell's left side."""
        cell = self.cells[index]
        for left in (cell.left - 0.9, cell.left - 0.4):  # A digit may come close from either side.
            side = self.row.window(Cell(left, cell.top + 1, 1.4, cell.height - 1.5))
            swelling = _swelling(self.row.darkness[side].T, self.signs[side].T)
            if swelling[len(swelling) // 2 :].max() > self.least:
                return True
        return False

    def _along_level(self, cell: Cell, top: float) -> Floats:
        band = self.row.window(Cell(cell.left + 0.8, top - 1.1, cell.width - 1.6, 2.2))
        return _swelling(self.row.darkness[band], self.signs[band])


def _swelling(band: Floats, signs: Mask) -> Floats:
    """How much thicker than usual a level line is, at each place that no sign touches."""
    is_free = ~ndimage.maximum_filter1d(signs.any(axis=0), 7)
    thickness = ndimage.uniform_filter1d(band.sum(axis=0), 4) / PX_PER_MM
    return np.asarray((thickness - np.median(thickness)) * is_free, np.float32)
