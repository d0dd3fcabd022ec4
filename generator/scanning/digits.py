"""Reads the ink of one cell with a small convolutional network. `training/` makes its weights."""

from collections.abc import Mapping, Sequence
from functools import cache
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray
from PIL import Image
from scipy import ndimage
from scipy.special import softmax

Floats = NDArray[np.float32]

SCRIBBLE = "?"
LETTER = "a"
SIGNS = "0123456789-,+j" + LETTER + SCRIBBLE
"""What the network tells apart. The comma stands for the decimal point too, and `LETTER` for all letters but j."""

PX_PER_MM = 8
SIDE = 28
WEIGHTS = Path(__file__).parent / "model" / "weights.npz"

_SLANTS = (0.0, 0.15, -0.15)
_SHARPNESS = 1.25
"""Above 1, fewer right answers are to confirm, and a misread digit more often looks sure."""
_INK_SIDE = 22
_SMALLEST_MM = 3.0
"""Smaller ink is not enlarged to fill the picture, so that a dot stays a dot."""


class Layer(NamedTuple):
    """A convolution."""

    channels: int
    side: int
    step: int = 1
    is_halved: bool = False


LAYERS = (Layer(32, 5, step=2), Layer(64, 3, is_halved=True), Layer(64, 3), Layer(96, 3, is_halved=True))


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
    scores = _scores([_slanted(each, slant) for slant in _SLANTS for each in glyphs])
    mean = scores.reshape(len(_SLANTS), len(glyphs), -1).mean(axis=0)
    return np.asarray(softmax(_SHARPNESS * mean, axis=1), np.float32)


def _slanted(upright: Glyph, slant: float) -> Glyph:
    picture = ndimage.affine_transform(
        upright.picture, [[1.0, 0.0], [slant, 1.0]], (0.0, -slant * (SIDE - 1) / 2), order=1
    )
    return upright._replace(picture=picture)


def _scores(glyphs: Sequence[Glyph]) -> Floats:
    weights = _weights()
    maps = np.stack([each.picture for each in glyphs])[..., np.newaxis]
    for number, layer in enumerate(LAYERS, 1):
        maps = _relu(_convolve(maps, weights[f"conv{number}"], layer.step) + weights[f"conv{number}_bias"])
        if layer.is_halved:
            maps = _halve(maps)
    places = np.stack([each.place for each in glyphs])
    features = np.hstack([maps.reshape(len(glyphs), -1), _relu(_dense(places, weights, "place"))])
    return _dense(_relu(_dense(features, weights, "hidden")), weights, "output")


@cache
def _weights() -> dict[str, Floats]:
    with np.load(WEIGHTS) as stored:
        return {name: stored[name].astype(np.float32) for name in stored.files}


def _convolve(maps: Floats, kernels: Floats, step: int) -> Floats:
    """Maps are (glyph, row, column, channel); kernels are (out, channel, row, column)."""
    side = kernels.shape[-1]
    edge = (side // 2, side // 2)
    windows = sliding_window_view(np.pad(maps, ((0, 0), edge, edge, (0, 0))), (side, side), axis=(1, 2))
    return np.tensordot(windows[:, ::step, ::step], kernels, axes=((3, 4, 5), (1, 2, 3)))


def _halve(maps: Floats) -> Floats:
    """The greatest of each two by two. An odd last row and column are dropped."""
    count, side, _, channels = maps.shape
    half = side // 2
    blocks = maps[:, : 2 * half, : 2 * half].reshape(count, half, 2, half, 2, channels)
    return np.asarray(blocks.max(axis=(2, 4)))


def _dense(values: Floats, weights: Mapping[str, Floats], layer: str) -> Floats:
    return values @ weights[layer].T + weights[f"{layer}_bias"]


def _relu(values: Floats) -> Floats:
    return np.maximum(values, 0)
