"""Writes samples in many sizes, pens and slants. Each comes in the middle of a square, with bright ink."""

import numpy as np
from numpy.random import Generator
from numpy.typing import NDArray
from PIL import Image, ImageDraw, ImageFilter

from generator.scanning.digits import PX_PER_MM
from training.sets import Sample, Strokes

SIDE = 104
CELL_HEIGHT = 11.0
_SHARPER = np.clip(3 * np.arange(256) - 230, 0, 255).tolist()


def digit_middle(height: float, rng: Generator) -> float:
    """How far below the top of its cell the middle of a digit lies, in millimetres."""
    room = max(CELL_HEIGHT - height, 0) / 2
    return float(CELL_HEIGHT / 2 + rng.uniform(-0.6, 0.75) * room + rng.normal(0, 0.35))


def digit_ink(sample: Sample, height: float, rng: Generator) -> Image.Image:
    ink = drawn(sample.shape, height, rng)
    if not isinstance(sample.shape, list) and sample.sign in "17" and rng.random() < 0.4:
        _write_as_in_europe(ink, sample.sign, rng)
    return ink


def blotted(ink: Image.Image, rng: Generator) -> Image.Image:
    """As a felt pen and a coarse scan leave it: thick, with ragged edges, and often wider or narrower."""
    box = ink.getbbox()
    if not box:
        return ink
    width, height = box[2] - box[0], box[3] - box[1]
    if rng.random() < 0.6:
        width = round(np.clip(height * rng.uniform(0.5, 1), 0.6 * width, 1.8 * width))
    room = height // 8 + 1
    padded = ink.crop((box[0] - room, box[1] - room, box[2] + room, box[3] + room))
    coarse = np.asarray(padded.resize(rng.integers(16, 30, 2).tolist(), Image.Resampling.BOX), np.float32)
    coarse = coarse * rng.uniform(0.6, 1.4, coarse.shape).astype(np.float32)
    dots = np.clip(
        (coarse - rng.uniform(0.05, 0.3) * coarse.max()) * rng.choice([2, 4, 50]) + 128, 0, 255
    ) * (coarse > 0)
    size = (width + 2 * room, height + 2 * room)
    large = Image.fromarray(dots.astype(np.uint8)).resize(size, Image.Resampling.BICUBIC)
    result = Image.new("L", ink.size)
    result.paste(large.point(_SHARPER), ((SIDE - size[0]) // 2, (SIDE - size[1]) // 2))
    return result if result.getbbox() else ink


def _write_as_in_europe(ink: Image.Image, sign: str, rng: Generator) -> None:
    """Most scanned samples are American. Give a 1 its hook, and a 7 its bar."""
    rows, columns = np.nonzero(np.asarray(ink) > 100)
    if not len(rows):
        return
    height = rows.max() - rows.min() + 1
    width = max(2, round(len(rows) / height / (1 if sign == "1" else 1.8)))
    if sign == "1":
        x, y = columns[rows <= rows.min() + 2].mean(), rows.min() + width / 2
        stem = np.arctan2(x - columns[rows >= rows.max() - 2].mean(), height)
        angle, length = stem + rng.uniform(0.4, 0.85), height * rng.uniform(0.25, 0.85)
        line = [(x, y), (x - length * np.sin(angle), y + length * np.cos(angle))]
    else:
        y = rows[np.abs(rows - rows.min() - height * rng.uniform(0.48, 0.62)).argmin()]
        x, half, tilt = (
            columns[rows == y].max() - width / 2,
            height * rng.uniform(0.14, 0.3),
            rng.normal(0, 2),
        )
        line = [(x - half, y + tilt), (x + half, y - tilt)]
    ImageDraw.Draw(ink).line(line, fill=255, width=width)


def curve(*points: tuple[float, float]) -> NDArray[np.float64]:
    """From the first of three points to the last, bent towards the second."""
    start, bend, end = np.array(points)
    t = np.linspace(0, 1, 9)[:, np.newaxis]
    return np.asarray((1 - t) ** 2 * start + 2 * t * (1 - t) * bend + t**2 * end)


def comma(rng: Generator) -> Strokes:
    tail = curve((0, 0), (rng.uniform(-0.15, 0.5), 0.5), (rng.uniform(-0.7, 0.1), 1))
    if rng.random() < 0.3:
        turn = np.linspace(0, 2 * np.pi, 8)
        head = rng.uniform(0.06, 0.16) * np.column_stack([np.cos(turn) - 1, np.sin(turn)])
        return [head, tail]
    return [tail]


def drawn(shape: Strokes | NDArray[np.uint8], size: float, rng: Generator) -> Image.Image:
    """The shape in the middle of a square, with a longer side of `size` millimetres."""
    turn, slant, stretch = rng.normal(0, 0.09), rng.normal(-0.08, 0.21), np.exp(rng.normal(0.02, 0.23))
    rotation = np.array([[np.cos(turn), -np.sin(turn)], [np.sin(turn), np.cos(turn)]])
    matrix = rotation @ np.array([[stretch, slant], [0, 1]])
    points = np.vstack(shape) if isinstance(shape, list) else np.argwhere(shape > 60)[:, ::-1] + 0.5
    moved = points @ matrix.T
    scale = size * PX_PER_MM / max(np.ptp(moved, axis=0).max(), 0.5)
    matrix, shift = matrix * scale, SIDE / 2 - (moved.min(axis=0) + moved.max(axis=0)) / 2 * scale
    if isinstance(shape, list):
        return _with_a_pen([stroke @ matrix.T + shift for stroke in shape], size, rng)
    back = np.linalg.inv(matrix)
    source = Image.fromarray(shape).filter(ImageFilter.GaussianBlur(0.7 if len(shape) == 28 else 1.3))
    affine = np.column_stack([back, -back @ shift]).ravel().tolist()
    smooth = np.asarray(
        source.transform((SIDE, SIDE), Image.Transform.AFFINE, affine, Image.Resampling.BILINEAR)
    )
    # Cutting the blurred picture at a higher level gives a thinner pen.
    level = rng.uniform(0.25, 0.7) * smooth.max()
    return Image.fromarray(np.clip((smooth - level) * 6 + 128, 0, 255).astype(np.uint8))


def _with_a_pen(strokes: Strokes, size: float, rng: Generator) -> Image.Image:
    """A ballpoint, a felt pen, or a nib whose downstrokes are broad and whose other strokes are fine."""
    ink = Image.new("L", (SIDE, SIDE))
    pen, broadest = ImageDraw.Draw(ink), max(5, round(size * PX_PER_MM / 5.5))
    width = min(int(rng.choice([2, 2, 3, 3, 4, 4, 5, 6, 7, 8, 10])), broadest)
    offsets = [np.zeros(2)]
    if rng.random() < 0.2:
        across = np.array([1, rng.uniform(-0.6, 0.2)])
        offsets, width = [across * (step - width / 2) for step in range(width)], 2
    for stroke in strokes:
        for offset in offsets:
            pen.line((stroke + offset).ravel().tolist(), fill=255, width=width)
    return ink


def moved(ink: Image.Image, right: float, down: float) -> Image.Image:
    return ink.rotate(0, translate=(round(right * PX_PER_MM), round(down * PX_PER_MM)))
