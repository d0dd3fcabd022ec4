"""Runs a small convolutional network in numpy. `training/` makes the weights."""

from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray

Floats = NDArray[np.float32]

MODELS = Path(__file__).parent / "model"


class Layer(NamedTuple):
    """A convolution."""

    channels: int
    side: int
    step: int = 1
    is_halved: bool = False


@dataclass(frozen=True)
class Network:
    """Convolutions over a square picture, then two dense layers, which also get a few lengths in centimetres."""

    path: Path
    layers: tuple[Layer, ...]

    def scores(self, pictures: Floats, places: Floats) -> Floats:
        """A row of scores for each picture. `places` has a row of lengths for each."""
        maps = pictures[..., np.newaxis]
        for number, layer in enumerate(self.layers, 1):
            maps = _convolve(maps, self._weights[f"conv{number}"], layer.step)
            maps = _relu(maps + self._weights[f"conv{number}_bias"])
            if layer.is_halved:
                maps = _halve(maps)
        features = np.hstack([maps.reshape(len(maps), -1), _relu(self._dense(places, "place"))])
        return self._dense(_relu(self._dense(features, "hidden")), "output")

    @cached_property
    def _weights(self) -> dict[str, Floats]:
        with np.load(self.path) as stored:
            # With the channels last, a convolution copies long runs of numbers, which is much faster.
            return {name: _channels_last(stored[name]) for name in stored.files}

    def _dense(self, values: Floats, layer: str) -> Floats:
        return values @ self._weights[layer].T + self._weights[f"{layer}_bias"]


def _channels_last(weights: NDArray[np.float16]) -> Floats:
    """Kernels are stored as (out, channel, row, column)."""
    return np.ascontiguousarray(weights.transpose(0, 2, 3, 1) if weights.ndim == 4 else weights, np.float32)


def _convolve(maps: Floats, kernels: Floats, step: int) -> Floats:
    """Maps are (picture, row, column, channel); kernels are (out, row, column, channel)."""
    side = kernels.shape[1]
    edge = (side // 2, side // 2)
    windows = sliding_window_view(np.pad(maps, ((0, 0), edge, edge, (0, 0))), (side, side), axis=(1, 2))
    return np.tensordot(windows[:, ::step, ::step], kernels, axes=((4, 5, 3), (1, 2, 3)))


def _halve(maps: Floats) -> Floats:
    """The greatest of each two by two. An odd last row and column are dropped."""
    count, side, _, channels = maps.shape
    half = side // 2
    blocks = maps[:, : 2 * half, : 2 * half].reshape(count, half, 2, half, 2, channels)
    return np.asarray(blocks.max(axis=(2, 4)))


def _relu(values: Floats) -> Floats:
    return np.maximum(values, 0)
