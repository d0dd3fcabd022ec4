"""Turns samples into cells as a scanner sees them: in many sizes, pens, slants and degrees of damage."""

from collections.abc import Sequence

import numpy as np
from numpy.random import Generator
from numpy.typing import NDArray
from PIL import Image, ImageChops, ImageDraw, ImageFilter

from generator.scanning.digits import PX_PER_MM, Glyph, glyph
from training.sets import Sample, Strokes

_SIDE = 104
_MIDDLE = _SIDE / 2
_CELL_HEIGHT = 11.0
_SCRIBBLES = {
    "cross": 10,
    "stray": 5,
    "zigzag": 14,
    "struck": 15,
    "pair": 14,
    "comma": 15,
    "minus": 21,
    "overwritten": 6,
}
"""The share of each kind, in per cent."""


def digit(sample: Sample, rng: Generator) -> Glyph:
    height = rng.triangular(3.4, 7, 10.8)
    return _scanned(_digit_ink(sample, height, rng), _digit_middle(height, rng), rng)


def letter(sample: Sample, rng: Generator) -> Glyph:
    """A capital or a small one, or a degree sign."""
    if rng.random() < 0.03:
        turn = np.linspace(0, 2 * np.pi, 14)
        ring = _drawn([np.column_stack([np.cos(turn), np.sin(turn)])], rng.uniform(1.3, 2.6), rng)
        return _scanned(ring, rng.uniform(1.5, 3.5), rng)
    height = rng.triangular(3, 6.5, 9.5)
    return _scanned(_drawn(sample.shape, height, rng), _digit_middle(height, rng), rng)


def imaginary_unit(sample: Sample, rng: Generator) -> Glyph:
    height = rng.triangular(5, 8, 11.5)
    return _scanned(_drawn(sample.shape, height, rng), rng.uniform(5, 7.5), rng)


def minus(samples: Sequence[Sample], rng: Generator) -> Glyph:
    if rng.random() < 0.5:
        shape = samples[rng.integers(len(samples))].shape
    else:
        shape = [_curve((0, 0), (0.5, rng.normal(0, 0.08)), (1, rng.normal(0, 0.08)))]
    return _scanned(_drawn(shape, rng.uniform(1.8, 7.5), rng), rng.triangular(2.5, 5.5, 8.8), rng)


def plus(samples: Sequence[Sample], rng: Generator) -> Glyph:
    if rng.random() < 0.5:
        shape = samples[rng.integers(len(samples))].shape
    else:
        x, y = rng.normal(0.5, 0.06, 2)
        shape = [_curve((0, y), (0.5, 0.5), (1, y)), _curve((x, 0), (0.5, 0.5), (x, 1))]
    return _scanned(_drawn(shape, rng.uniform(2.8, 6.5), rng), rng.uniform(4, 7.5), rng)


def separator(dots: Sequence[Sample], rng: Generator) -> Glyph:
    if rng.random() < 0.3:
        dot = _drawn(dots[rng.integers(len(dots))].shape, rng.uniform(0.5, 1.6), rng)
        return _scanned(dot, rng.triangular(4.5, 9, 10.8), rng)
    height = rng.triangular(1, 2.4, 4.8)
    return _scanned(_drawn(_comma(rng), height, rng), rng.triangular(6.6 + height / 3, 9.4, 11.6), rng)


def scribble(digits: Sequence[Sample], crosses: Sequence[Sample], rng: Generator) -> Glyph:
    """What a person must read: a cross, a stray stroke, a digit that is struck out, or two signs in one cell."""
    first, second = (digits[index] for index in rng.integers(len(digits), size=2))
    height = rng.uniform(5, 9.5)
    ink = _digit_ink(first, height, rng)
    match rng.choice(list(_SCRIBBLES), p=np.array(list(_SCRIBBLES.values())) / 100):
        case "stray":
            angle = rng.uniform(0.45, 0.8) if rng.random() < 0.7 else -rng.uniform(0.45, 0.6)
            ink = _drawn([_curve((0, 0), (0.5, rng.normal(0, 0.1)), (1, 0))], height, rng)
            ink = ink.rotate(-np.degrees(angle), Image.Resampling.BILINEAR)
        case "minus":
            ink = _with_a_minus(_digit_ink(first, height * 0.9, rng), height, rng)
        case "cross":
            ink = _drawn(crosses[rng.integers(len(crosses))].shape, height, rng)
        case "zigzag":
            ink = ImageChops.lighter(ink, _drawn(_zigzag(rng), height * rng.uniform(0.8, 1.1), rng))
        case "struck":
            ink = ImageChops.lighter(ink, _drawn(_strike(rng), height * rng.uniform(1, 1.25), rng))
        case "pair":
            left, right = (_digit_ink(each, height * 0.75, rng) for each in (first, second))
            ink = ImageChops.lighter(_moved(left, -height / 3.4, 0), _moved(right, height / 3.4, 0))
        case "comma":
            comma = _drawn(_comma(rng), rng.uniform(1.2, 3), rng)
            box = ink.getbbox() or (0, 0, _SIDE, _SIDE)
            aside = min(5.5, (box[2] - box[0]) / 2 / PX_PER_MM + rng.uniform(0.9, 1.8))
            ink = ImageChops.lighter(ink, _moved(comma, aside * rng.choice([1, 1, -1]), height / 2))
        case _:
            while {first.sign, second.sign} & {"1"} or first.sign == second.sign:
                first, second = (digits[index] for index in rng.integers(len(digits), size=2))
            ink = ImageChops.lighter(_digit_ink(first, height, rng), _digit_ink(second, height, rng))
    return _scanned(ink, _digit_middle(height, rng), rng)


def _with_a_minus(ink: Image.Image, height: float, rng: Generator) -> Image.Image:
    length, gap = rng.uniform(1.5, 3.2), rng.uniform(-0.1, 1.2)
    stroke = _drawn([_curve((0, 0), (0.5, 0), (1, 0))], length, rng)
    left = (ink.getbbox() or (0,))[0]
    aside = (_MIDDLE - left) / PX_PER_MM + gap + length / 2
    return ImageChops.lighter(_moved(ink, 1.5, 0), _moved(stroke, 1.5 - aside, rng.normal(0, height / 12)))


def _digit_middle(height: float, rng: Generator) -> float:
    room = max(_CELL_HEIGHT - height, 0) / 2
    return float(_CELL_HEIGHT / 2 + rng.uniform(-0.6, 0.75) * room + rng.normal(0, 0.35))


def _digit_ink(sample: Sample, height: float, rng: Generator) -> Image.Image:
    ink = _drawn(sample.shape, height, rng)
    if not isinstance(sample.shape, list) and sample.sign in "17" and rng.random() < 0.4:
        _write_as_in_europe(ink, sample.sign, rng)
    return ink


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


def _curve(*points: tuple[float, float]) -> NDArray[np.float64]:
    """From the first of three points to the last, bent towards the second."""
    start, bend, end = np.array(points)
    t = np.linspace(0, 1, 9)[:, np.newaxis]
    return np.asarray((1 - t) ** 2 * start + 2 * t * (1 - t) * bend + t**2 * end)


def _comma(rng: Generator) -> Strokes:
    tail = _curve((0, 0), (rng.uniform(-0.15, 0.5), 0.5), (rng.uniform(-0.7, 0.1), 1))
    if rng.random() < 0.3:
        turn = np.linspace(0, 2 * np.pi, 8)
        head = rng.uniform(0.06, 0.16) * np.column_stack([np.cos(turn) - 1, np.sin(turn)])
        return [head, tail]
    return [tail]


def _zigzag(rng: Generator) -> Strokes:
    turns = rng.integers(5, 14)
    points = np.column_stack([np.arange(turns) % 2 * 0.8, np.linspace(0, 1, turns)])
    points += rng.normal(0, 0.08, points.shape)
    return [points[:, ::-1] if rng.random() < 0.5 else points]


def _strike(rng: Generator) -> Strokes:
    rising, falling = _curve((0, 1), (0.4, 0.5), (0.8, 0)), _curve((0, 0), (0.4, 0.5), (0.8, 1))
    level = _curve((0, 0), (0.5, 0.02), (1, 0))
    lower = np.array([0, 0.25])
    choices = ([rising, falling], [rising, rising + lower], [level, level + lower], [falling])
    return choices[rng.integers(len(choices))]


def _drawn(shape: Strokes | NDArray[np.uint8], size: float, rng: Generator) -> Image.Image:
    """The shape in the middle of a square, with a longer side of `size` millimetres."""
    turn, slant, stretch = rng.normal(0, 0.09), rng.normal(-0.08, 0.21), np.exp(rng.normal(0.02, 0.23))
    rotation = np.array([[np.cos(turn), -np.sin(turn)], [np.sin(turn), np.cos(turn)]])
    matrix = rotation @ np.array([[stretch, slant], [0, 1]])
    points = np.vstack(shape) if isinstance(shape, list) else np.argwhere(shape > 60)[:, ::-1] + 0.5
    moved = points @ matrix.T
    scale = size * PX_PER_MM / max(np.ptp(moved, axis=0).max(), 0.5)
    matrix, shift = matrix * scale, _MIDDLE - (moved.min(axis=0) + moved.max(axis=0)) / 2 * scale
    if isinstance(shape, list):
        return _with_a_pen([stroke @ matrix.T + shift for stroke in shape], size, rng)
    back = np.linalg.inv(matrix)
    source = Image.fromarray(shape).filter(ImageFilter.GaussianBlur(0.7 if len(shape) == 28 else 1.3))
    affine = np.column_stack([back, -back @ shift]).ravel().tolist()
    smooth = np.asarray(
        source.transform((_SIDE, _SIDE), Image.Transform.AFFINE, affine, Image.Resampling.BILINEAR)
    )
    # Cutting the blurred picture at a higher level gives a thinner pen.
    level = rng.uniform(0.25, 0.7) * smooth.max()
    return Image.fromarray(np.clip((smooth - level) * 6 + 128, 0, 255).astype(np.uint8))


def _with_a_pen(strokes: Strokes, size: float, rng: Generator) -> Image.Image:
    """A ballpoint, a felt pen, or a nib whose downstrokes are broad and whose other strokes are fine."""
    ink = Image.new("L", (_SIDE, _SIDE))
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


def _moved(ink: Image.Image, right: float, down: float) -> Image.Image:
    return ink.rotate(0, translate=(round(right * PX_PER_MM), round(down * PX_PER_MM)))


def _scanned(ink: Image.Image, middle: float, rng: Generator) -> Glyph:
    """`middle` is how far the middle of the square lies below the top of the cell, in millimetres."""
    if rng.random() < 0.2:
        # A fax, or a photo from far away.
        coarse = ink.resize(rng.integers(26, 52, 2).tolist(), Image.Resampling.BOX)
        ink = coarse.resize(ink.size, Image.Resampling.BILINEAR)
    clean = np.asarray(ink.filter(ImageFilter.GaussianBlur(rng.uniform(0.5, 1.8))), np.float32) / 255
    pressure = Image.fromarray(rng.uniform(rng.uniform(0.35, 1), 1, (9, 9)).astype(np.float32))
    seen = clean * np.asarray(pressure.resize(ink.size, Image.Resampling.BILINEAR))
    if rng.random() < 0.25:
        seen = (seen > rng.uniform(0.3, 0.55) * seen.max()).astype(np.float32)
    if rng.random() < 0.1:
        # A stroke loses a piece where it meets the printed frame.
        column = round(_MIDDLE + rng.choice([-1, 1]) * rng.uniform(12, 28))
        seen[:, column : column + 4] = 0
    if seen.max() < 0.05:
        seen = clean + np.float32(1e-6)
    return glyph(seen, middle - _MIDDLE / PX_PER_MM)
