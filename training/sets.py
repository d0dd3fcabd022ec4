"""Opens the handwriting sets. README.md describes their files."""

import gzip
import pickle
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

Strokes = list[NDArray[np.float64]]
"""Lines of (x, y) points, with y running down."""


@dataclass(frozen=True)
class Sample:
    """A sign as somebody wrote it: the pen's strokes, or a picture with bright ink."""

    sign: str
    shape: Strokes | NDArray[np.uint8]


def pendigits(folder: Path, held_out: bool) -> list[Sample]:
    with np.load(folder / "pendigits.npz") as data:
        points, starts, labels, split = data["points"], data["start"], data["y"], data["split"]
    samples = []
    for (start, end), label, side in zip(pairwise(starts), labels, split, strict=True):
        if side == held_out:
            trace = points[start:end]
            strokes = [trace[trace[:, 2] == number, :2].astype(float) for number in np.unique(trace[:, 2])]
            samples.append(Sample(str(label), strokes))
    return samples


def optdigits(folder: Path, held_out: bool) -> list[Sample]:
    """Its held-out part is the set's validation file, by the training writers, so it measures nothing here."""
    with np.load(folder / "optdigits.npz") as data:
        chosen = data["split"] == held_out
        return [Sample(str(y), x) for x, y in zip(data["x"][chosen], data["y"][chosen], strict=True)]


def signs(folder: Path, held_out: bool) -> list[Sample]:
    """The set does not name its writers, so its last fifth of each sign is held out."""
    spelled = {"minus": "-", "plus": "+", "dot": ",", "cross": "?"}
    samples = []
    with np.load(folder / "signs.npz") as data:
        for index, name in enumerate(data["names"]):
            pictures = data["x"][data["y"] == index]
            cut = len(pictures) * 4 // 5
            samples += [Sample(spelled[name], x) for x in (pictures[cut:] if held_out else pictures[:cut])]
    return samples


def mnist(path: Path, held_out: bool) -> list[Sample]:
    """The file is a pickle, which can run code: take it only from a source that you trust."""
    with gzip.open(path) as file:
        training, validation, test = pickle.load(file, encoding="latin1")
    return [
        Sample(str(y), (x.reshape(28, 28) * 255).astype(np.uint8))
        for pictures, labels in ([test] if held_out else [training, validation])
        for x, y in zip(pictures, labels, strict=True)
    ]
