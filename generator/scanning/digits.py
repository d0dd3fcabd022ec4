"""Reads the ink of one cell with a small convolutional network."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from PIL import Image
from scipy import ndimage
from scipy.special import softmax

from generator.scanning.network import MODELS, Floats, Layer, Network

SCRIBBLE = "?"
LETTER = "a"
SIGNS = "0123456789-,+j" + LETTER + SCRIBBLE
"""What the network tells apart. The comma stands for the decimal point too, and `LETTER` for all letters but j."""

PX_PER_MM = 8
SIDE = 28
NETWORK = Network(
    MODELS / "weights.npz",
    (Layer(32, 5, step=2), Layer(64, 3, is_halved=True), Layer(64, 3), Layer(96, 3, is_halved=True)),
)

_SLANTS = (0.0, 0.15, -0.15)
_SHARPNESS = 1.25
"""Above 1, fewer right answers are to confirm, and a misread digit more often looks sure."""
_INK_SIDE = 22
_SMALLEST_MM = 3.0
"""Smaller ink is not enlarged to fill the picture, so that a dot stays a dot."""


class Glyph(NamedTuple):
    picture: Floats
    """The ink's box, scaled into the middle of a square. Ink is 1."""
    place: Floats
    """The ink's top, bottom, height and width, in centimetres: a comma is a 1 that is small and low."""


def glyph(ink: Floats, top: float) -> Glyph:
    """`ink` holds one sign and nothing else. Its first row is `top` millimetres below the top of the cell."""
    strong = ink > 0.3 * ink.max()
    rows, columns = np.flatnonzero(strong.any(axis=1)), np.flatnonzero(strong.any(axis=0))
    box = ink[rows[0] : rows[-1] + 1, columns[0] : columns[-1] + 1]
    scale = _INK_SIDE / max(*box.shape, _SMALLEST_MM * PX_PER_MM)
    height, width = (max(1, round(side * scale)) for side in box.shape)
    small = np.asarray(Image.fromarray(box).resize((width, height), Image.Resampling.BILINEAR))
    picture = np.zeros((SIDE, SIDE), np.float32)
    row, column = (SIDE - height) // 2, (SIDE - width) // 2
    picture[row : row + height, column : column + width] = np.minimum(small / (0.8 * small.max()), 1)

    ink_top = top + rows[0] / PX_PER_MM
    ink_height, ink_width = (side / PX_PER_MM for side in box.shape)
    place = np.array([ink_top, ink_top + ink_height, ink_height, ink_width], np.float32) / 10
    return Glyph(picture, place.astype(np.float32))


def probabilities(glyphs: Sequence[Glyph]) -> Floats:
    """A row for each glyph, and a column for each of `SIGNS`. Each glyph is read at several slants."""
    if not glyphs:
        return np.zeros((0, len(SIGNS)), np.float32)
    pictures, places = zip(*(_slanted(each, slant) for slant in _SLANTS for each in glyphs), strict=True)
    scores = NETWORK.scores(np.stack(pictures), np.stack(places))
    mean = scores.reshape(len(_SLANTS), len(glyphs), -1).mean(axis=0)
    return np.asarray(softmax(_SHARPNESS * mean, axis=1), np.float32)


def _slanted(upright: Glyph, slant: float) -> Glyph:
    picture = ndimage.affine_transform(
        upright.picture, [[1.0, 0.0], [slant, 1.0]], (0.0, -slant * (SIDE - 1) / 2), order=1
    )
    return upright._replace(picture=picture)
