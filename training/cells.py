"""Makes what the digit reader is trained on: single signs, as a scanner sees them."""

from collections.abc import Sequence

import numpy as np
from numpy.random import Generator
from PIL import Image, ImageChops, ImageFilter

from generator.scanning.digits import PX_PER_MM, Glyph, glyph
from training import pens
from training.sets import Sample, Strokes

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
    return _scanned(pens.digit_ink(sample, height, rng), pens.digit_middle(height, rng), rng)


def letter(sample: Sample, rng: Generator) -> Glyph:
    """A capital or a small one, or a degree sign."""
    if rng.random() < 0.03:
        turn = np.linspace(0, 2 * np.pi, 14)
        ring = pens.drawn([np.column_stack([np.cos(turn), np.sin(turn)])], rng.uniform(1.3, 2.6), rng)
        return _scanned(ring, rng.uniform(1.5, 3.5), rng)
    height = rng.triangular(3, 6.5, 9.5)
    return _scanned(pens.drawn(sample.shape, height, rng), pens.digit_middle(height, rng), rng)


def imaginary_unit(sample: Sample, rng: Generator) -> Glyph:
    height = rng.triangular(5, 8, 11.5)
    return _scanned(pens.drawn(sample.shape, height, rng), rng.uniform(5, 7.5), rng)


def minus(samples: Sequence[Sample], rng: Generator) -> Glyph:
    if rng.random() < 0.5:
        shape = samples[rng.integers(len(samples))].shape
    else:
        shape = [pens.curve((0, 0), (0.5, rng.normal(0, 0.08)), (1, rng.normal(0, 0.08)))]
    return _scanned(pens.drawn(shape, rng.uniform(1.8, 7.5), rng), rng.triangular(2.5, 5.5, 8.8), rng)


def plus(samples: Sequence[Sample], rng: Generator) -> Glyph:
    if rng.random() < 0.5:
        shape = samples[rng.integers(len(samples))].shape
    else:
        x, y = rng.normal(0.5, 0.06, 2)
        shape = [pens.curve((0, y), (0.5, 0.5), (1, y)), pens.curve((x, 0), (0.5, 0.5), (x, 1))]
    return _scanned(pens.drawn(shape, rng.uniform(2.8, 6.5), rng), rng.uniform(4, 7.5), rng)


def separator(dots: Sequence[Sample], rng: Generator) -> Glyph:
    if rng.random() < 0.3:
        dot = pens.drawn(dots[rng.integers(len(dots))].shape, rng.uniform(0.5, 1.6), rng)
        return _scanned(dot, rng.triangular(4.5, 9, 10.8), rng)
    height = rng.triangular(1, 2.4, 4.8)
    return _scanned(
        pens.drawn(pens.comma(rng), height, rng), rng.triangular(6.6 + height / 3, 9.4, 11.6), rng
    )


def scribble(digits: Sequence[Sample], crosses: Sequence[Sample], rng: Generator) -> Glyph:
    """What a person must read: a cross, a stray stroke, a digit that is struck out, or two signs in one cell."""
    first, second = (digits[index] for index in rng.integers(len(digits), size=2))
    height = rng.uniform(5, 9.5)
    ink = pens.digit_ink(first, height, rng)
    match rng.choice(list(_SCRIBBLES), p=np.array(list(_SCRIBBLES.values())) / 100):
        case "stray":
            angle = rng.uniform(0.45, 0.8) if rng.random() < 0.7 else -rng.uniform(0.45, 0.6)
            ink = pens.drawn([pens.curve((0, 0), (0.5, rng.normal(0, 0.1)), (1, 0))], height, rng)
            ink = ink.rotate(-np.degrees(angle), Image.Resampling.BILINEAR)
        case "minus":
            ink = _with_a_minus(pens.digit_ink(first, height * 0.9, rng), height, rng)
        case "cross":
            ink = pens.drawn(crosses[rng.integers(len(crosses))].shape, height, rng)
        case "zigzag":
            ink = ImageChops.lighter(ink, pens.drawn(_zigzag(rng), height * rng.uniform(0.8, 1.1), rng))
        case "struck":
            ink = ImageChops.lighter(ink, pens.drawn(_strike(rng), height * rng.uniform(1, 1.25), rng))
        case "pair":
            left, right = (pens.digit_ink(each, height * 0.75, rng) for each in (first, second))
            ink = ImageChops.lighter(pens.moved(left, -height / 3.4, 0), pens.moved(right, height / 3.4, 0))
        case "comma":
            comma = pens.drawn(pens.comma(rng), rng.uniform(1.2, 3), rng)
            box = ink.getbbox() or (0, 0, pens.SIDE, pens.SIDE)
            aside = min(5.5, (box[2] - box[0]) / 2 / PX_PER_MM + rng.uniform(0.9, 1.8))
            ink = ImageChops.lighter(ink, pens.moved(comma, aside * rng.choice([1, 1, -1]), height / 2))
        case _:
            while {first.sign, second.sign} & {"1"} or first.sign == second.sign:
                first, second = (digits[index] for index in rng.integers(len(digits), size=2))
            ink = ImageChops.lighter(pens.digit_ink(first, height, rng), pens.digit_ink(second, height, rng))
    return _scanned(ink, pens.digit_middle(height, rng), rng)


def _with_a_minus(ink: Image.Image, height: float, rng: Generator) -> Image.Image:
    length, gap = rng.uniform(1.5, 3.2), rng.uniform(-0.1, 1.2)
    stroke = pens.drawn([pens.curve((0, 0), (0.5, 0), (1, 0))], length, rng)
    left = (ink.getbbox() or (0,))[0]
    aside = (pens.SIDE / 2 - left) / PX_PER_MM + gap + length / 2
    return ImageChops.lighter(
        pens.moved(ink, 1.5, 0), pens.moved(stroke, 1.5 - aside, rng.normal(0, height / 12))
    )


def _zigzag(rng: Generator) -> Strokes:
    turns = rng.integers(5, 14)
    points = np.column_stack([np.arange(turns) % 2 * 0.8, np.linspace(0, 1, turns)])
    points += rng.normal(0, 0.08, points.shape)
    return [points[:, ::-1] if rng.random() < 0.5 else points]


def _strike(rng: Generator) -> Strokes:
    rising, falling = pens.curve((0, 1), (0.4, 0.5), (0.8, 0)), pens.curve((0, 0), (0.4, 0.5), (0.8, 1))
    level = pens.curve((0, 0), (0.5, 0.02), (1, 0))
    lower = np.array([0, 0.25])
    choices = ([rising, falling], [rising, rising + lower], [level, level + lower], [falling])
    return choices[rng.integers(len(choices))]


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
        column = round(pens.SIDE / 2 + rng.choice([-1, 1]) * rng.uniform(12, 28))
        seen[:, column : column + 4] = 0
    if seen.max() < 0.05:
        seen = clean + np.float32(1e-6)
    return glyph(seen, middle - pens.SIDE / 2 / PX_PER_MM)
