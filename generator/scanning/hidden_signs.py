"""Finds a minus or a decimal separator that has no cell of its own: it touches a digit, or lies on a printed line.

Such a sign merges with the digit, or is erased with the line. So a network looks at the scan as it is, around a line.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from PIL import Image
from scipy import ndimage
from scipy.special import expit

from generator.record.answer_sheets import CLEAR, Cell, SheetField, bounds
from generator.scanning.digits import PX_PER_MM
from generator.scanning.frames import Row
from generator.scanning.network import MODELS, Floats, Layer, Network

NETWORK = Network(
    MODELS / "hidden_signs.npz",
    (
        Layer(16, 5, step=2),
        Layer(32, 3, is_halved=True),
        Layer(48, 3, is_halved=True),
        Layer(64, 3),
        Layer(64, 3, is_halved=True),
    ),
)
VIEW = Cell(-7.0, -0.5, 14.0, 14.0)
"""What the network sees, in millimetres from the top of the line."""


class Chances(NamedTuple):
    minus: float
    separator: float


_POSSIBLE = Chances(minus=0.5, separator=0.2)
"""Lower limits find few more signs, and doubt many more numbers."""
_POSSIBLE_IF_BLURRED = Chances(minus=0.5, separator=0.6)
"""In a small photo the lines are uneven, and each swelling looks a little like a point."""
_SURE = 0.95
_BLURRED_LINE_MM = 0.42
_PALE_PEN = 0.4
_LEAST_POINT_MM = 0.12
"""How much thicker a point makes a line."""


def may_lack_a_sign(row: Row, field: SheetField, signs: Sequence[str]) -> bool:
    """Whether a number that was read without a minus, or without a separator, may have one. `signs` go by cell."""
    written = [index for index, sign in enumerate(signs) if sign]
    if not written:
        return False
    limits = _POSSIBLE_IF_BLURRED if _line_width(row, field) > _BLURRED_LINE_MM else _POSSIBLE
    is_signed = "-" in signs or "+" in signs
    if not is_signed and _chances_before(row, field, written[0]).minus > limits.minus:
        return True
    # The hook of a j looks like a comma.
    digits = [index for index in written if signs[index].isdigit() and signs[max(index - 1, 0)] != "j"]
    if "," in signs or not digits:
        return False
    return _has_a_swollen_line(row, field, digits) or any(
        _chances_before(row, field, index).separator > limits.separator for index in digits
    )


def has_separator_in(row: Row, field: SheetField, index: int) -> bool:
    """Whether a cell that looks empty has a point on one of its lines."""
    return any(_chances_before(row, field, each).separator > _SURE for each in (index, index + 1))


def _line_width(row: Row, field: SheetField) -> float:
    """Of the comb's upper line, with its blur, in millimetres."""
    comb = bounds(field.cells)
    band = row.darkness[row.window(Cell(comb.left, comb.top - 0.6, comb.width, 1.2))]
    return float(np.median(band.sum(axis=0) / (band.max(axis=0) + 1e-6))) / PX_PER_MM


def _has_a_swollen_line(row: Row, field: SheetField, indexes: Sequence[int]) -> bool:
    """Whether the left line of one of these cells is thicker somewhere in its lower half.

    In a sharp scan this shows a point that is too small for the network. The upper halves show how uneven the lines are.
    """
    swellings = np.array([_swelling(row, cell) for cell in field.cells])
    upper, lower = np.array_split(swellings, 2, axis=1)
    return bool(lower[indexes].max() > max(_LEAST_POINT_MM, 2.5 * upper.max()))


def _swelling(row: Row, cell: Cell) -> Floats:
    """How much thicker than usual a cell's left line is, at each height where no other ink comes near."""
    band = row.darkness[row.window(Cell(cell.left - 0.75, cell.top + 1, 1.625, cell.height - 1.75))]
    is_free = ~ndimage.maximum_filter1d(band[:, [0, -1]].max(axis=1) > row.noise, 21)
    thickness = ndimage.uniform_filter1d(np.minimum(band / _PALE_PEN, 1).sum(axis=1), 3) / PX_PER_MM
    return np.asarray((thickness - np.median(thickness)) * is_free, np.float32)


def _chances_before(row: Row, field: SheetField, index: int) -> Chances:
    """How likely each sign is near the left line of the cell with this index."""
    comb, cell = bounds(field.cells), field.cells[index]
    strip = Cell(comb.left, comb.top + VIEW.top, comb.width, VIEW.height).grown(CLEAR, 0)
    darkness = row.darkness[row.window(strip)]
    side = len(darkness)
    left = side + round((cell.left + VIEW.left - strip.left) * PX_PER_MM)
    view = np.pad(darkness, ((0, 0), (side, side)))[:, left : left + side]
    [scores] = NETWORK.scores(picture(view)[np.newaxis], np.array([[cell.width / 10]], np.float32))
    return Chances(*expit(scores).tolist())


def picture(view: Floats) -> Floats:
    """The darkness of `VIEW` as the network takes it: at half the size, and with the darkest ink as 1."""
    small = np.asarray(Image.fromarray(view).reduce(2))
    return np.asarray(small / max(small.max(), 0.25), np.float32)
