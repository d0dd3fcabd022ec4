"""Opens the handwriting sets. README.md describes their files."""

import gzip
import pickle
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from PIL import Image, ImageDraw, ImageFont

_FONTS = Path(__file__).parent.parent / "templates" / "fonts"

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


def optdigits(folder: Path) -> list[Sample]:
    """Nothing is held out: the set's validation file is by the training writers, so it would measure nothing."""
    return pictures(folder / "optdigits.npz")


def pictures(path: Path) -> list[Sample]:
    """All the digits of a file that holds pictures as `x` and their labels as `y`."""
    with np.load(path) as data:
        return [Sample(str(y), x) for x, y in zip(data["x"], data["y"], strict=True)]


def printed(characters: str) -> list[Sample]:
    """In each of the project's fonts and in Pillow's own, for those who write in block letters."""
    fonts = [ImageFont.truetype(path, 40) for path in sorted(_FONTS.glob("*.ttf"))]
    samples = []
    for character in characters:
        for font in [*fonts, ImageFont.load_default(40)] if character.isascii() else fonts:
            picture = Image.new("L", (56, 56))
            ImageDraw.Draw(picture).text((28, 28), character, 255, font, anchor="mm")
            samples.append(Sample(character, np.asarray(picture)))
    return samples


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
