"""Makes what `hidden_signs` is trained on: two cells and their lines, with or without a minus or a separator.

Lengths are millimetres from the top of the line between the cells.
"""

import io
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
from numpy.random import Generator
from numpy.typing import NDArray
from PIL import Image, ImageDraw, ImageFilter

from generator.record.answer_sheets import CLEAR
from generator.scanning import hidden_signs, masks
from generator.scanning.digits import PX_PER_MM
from generator.scanning.hidden_signs import VIEW
from generator.scanning.network import Floats
from training import pens, ways
from training.pens import CELL_HEIGHT
from training.sets import Sample, Strokes

_SIDE = round(VIEW.width * PX_PER_MM)
_X = (VIEW.left + (np.arange(_SIDE) + 0.5) / PX_PER_MM).astype(np.float32)
_Y = (VIEW.top + (np.arange(_SIDE) + 0.5) / PX_PER_MM).astype(np.float32)
_NOTHING = np.zeros((_SIDE, _SIDE), np.float32)
_LEAST_SHARE = {"-": 0.3, ",": 0.65}
"""How much of a sign must be clear of the digits."""


class Example(NamedTuple):
    picture: NDArray[np.float16]
    place: Floats
    signs: Floats
    """1 for each of `hidden_signs.Chances` that is there."""


def views(samples: Sequence[Sample], rng: Generator) -> Iterator[Example]:
    """The same two digits several times, so that the network learns what a sign adds to them."""
    width = 8.0 if rng.random() < 0.85 else 6.5
    height = rng.triangular(4, 7.5, 10.8)
    first, second = (samples[index] for index in rng.integers(len(samples), size=2))
    if rng.random() < 0.03:
        second = ways.written("j", ways.J, rng)
    inks = [_fitted(each, height * rng.uniform(0.9, 1.1), width, rng) for each in (first, second)]
    for wanted in ("", "", ",", ",", rng.choice(["", "-", "-", "-"])):
        inks = inks if wanted == "-" or second.sign == "j" else inks[::-1]
        yield _example(inks, wanted, width, height, rng)


def _fitted(sample: Sample, height: float, cell_width: float, rng: Generator) -> Image.Image:
    """A digit that is no wider than its cell."""
    ink = pens.digit_ink(sample, height, rng)
    if rng.random() < 0.3:
        ink = pens.blotted(ink, rng)
    ink = ink.crop(ink.getbbox())
    widest = round(cell_width * rng.uniform(0.85, 1.03) * PX_PER_MM)
    return ink.resize((min(ink.width, widest), ink.height), Image.Resampling.BILINEAR)


def _example(
    inks: Sequence[Image.Image], wanted: str, width: float, height: float, rng: Generator
) -> Example:
    stands_on_the_line = rng.random() < 0.2
    middle = CELL_HEIGHT - height / 2 - 0.2 if stands_on_the_line else pens.digit_middle(height, rng)
    is_first = rng.random() < {"": 0.35, "-": 1, ",": 0.06}[wanted]
    starts_comb = is_first and rng.random() < 0.75
    # A writer leaves room for a minus.
    aside = rng.uniform(0, 1.5) if is_first and rng.random() < 0.6 else 0
    left = _NOTHING if is_first else _placed(inks[0], -width / 2, middle, rng)
    right = _placed(inks[1], width / 2 + aside, middle, rng)
    has_gap = not is_first and rng.random() < 0.12
    if has_gap:
        left, right = (left, _NOTHING) if rng.random() < 0.5 else (_NOTHING, right)
    digits = np.maximum(left, right)

    sign, found = _NOTHING, ""
    for _ in range(5 if wanted else 0):
        if wanted == "-":
            tried = _minus(right, middle + rng.normal(0, height / 8), rng)
        else:
            tried = _separator(left, right, middle + height / 2, has_gap, rng)
        if _can_be_seen(tried, digits, _LEAST_SHARE[wanted]):
            sign, found = tried, wanted
            break
    if is_first and not starts_comb and not wanted and rng.random() < 0.4:
        start = rng.uniform(1, 3) - width
        sign, found = _written([np.array([(start, middle), (start + rng.uniform(2, 5), middle)])], rng), "-"

    pressure = rng.uniform(0.35, 1) if rng.random() < 0.3 else rng.uniform(0.65, 1)
    ink = np.maximum(digits, sign * rng.uniform(0.8, 1)) * pressure
    seen = _scanned(np.maximum(np.maximum(ink, _dirt(rng)), _lines(width, starts_comb, rng)), pressure, rng)
    if starts_comb:
        seen[:, _X < -CLEAR] = 0
    return Example(
        hidden_signs.picture(seen).astype(np.float16),
        np.array([width / 10], np.float32),
        np.array([found == "-", found == ","], np.float32),
    )


def _can_be_seen(sign: Floats, digits: Floats, share: float) -> bool:
    """A sign that lies mostly on a digit's own stroke would teach the network to doubt every digit."""
    own = sign > 0.5
    clear = own & ~masks.grown(digits > 0.5, 1)
    return bool(clear.sum() >= np.clip(share * own.sum(), 8, 32))


def _pixels(points: NDArray[np.float64]) -> NDArray[np.float64]:
    return (points - (VIEW.left, VIEW.top)) * PX_PER_MM


def _placed(ink: Image.Image, x: float, y: float, rng: Generator) -> Floats:
    """The ink with its middle near this place."""
    corner = _pixels(rng.normal((x, y), (0.75, 0.5))) - np.array(ink.size) / 2
    view = Image.new("L", (_SIDE, _SIDE))
    view.paste(ink, tuple(corner.round().astype(int).tolist()))
    return np.asarray(view, np.float32) / 255


def _written(strokes: Strokes, rng: Generator) -> Floats:
    view, width = Image.new("L", (2 * _SIDE, 2 * _SIDE)), round(rng.triangular(4, 6.5, 13))
    pen = ImageDraw.Draw(view)
    for stroke in strokes:
        points = 2 * _pixels(stroke)
        pen.line(points.ravel().tolist(), 255, width)
        for point in points[[0, len(points) // 2, -1]].tolist():
            pen.circle(point, width / 2 - 0.5, 255)
    return np.asarray(view.reduce(2), np.float32) / 255


def _minus(digit: Floats, y: float, rng: Generator) -> Floats:
    """Mostly one that touches the digit. It starts further left than the digit does."""
    edge = _X[digit.any(axis=0)].min(initial=VIEW.right)
    end = edge + (rng.uniform(-0.3, 1.4) if rng.random() < 0.75 else rng.uniform(-1.8, -0.3))
    start = min(end - rng.triangular(1.2, 1.8, 4), edge - rng.uniform(0.3, 1))
    return _written([pens.curve((start, y), ((start + end) / 2, y), (end, y + rng.normal(0, 0.2)))], rng)


def _separator(left: Floats, right: Floats, baseline: float, has_gap: bool, rng: Generator) -> Floats:
    """A point or a comma: on the upright line, beside a digit, or on the lower line of an empty cell."""
    y = min(baseline + rng.normal(-0.3, 0.55), CELL_HEIGHT + rng.normal(-0.2, 0.3))
    is_low = np.abs(_Y - y) < 1
    luck = rng.random()
    if has_gap and luck < 0.7:
        x, y = rng.uniform(0.5, 5.5) * (1 if left.any() else -1), CELL_HEIGHT + rng.normal(-0.15, 0.25)
    elif luck < 0.5:
        x = rng.normal(0, 0.3)
    elif luck < 0.82 and left.any():
        x = _X[left[is_low].any(axis=0)].max(initial=-3) + rng.uniform(-0.2, 0.9)
    elif luck < 0.92:
        x = _X[right[is_low].any(axis=0)].min(initial=3) - rng.uniform(0, 1)
    else:
        x = rng.uniform(-3, 2.5)
    if rng.random() < 0.45:
        return _written([rng.normal((x, y), rng.uniform(0.08, 0.2), (3, 2))], rng)
    length = rng.triangular(1.2, 2, 4)
    return _written(
        [stroke * length + (x, y - rng.uniform(0, 0.45) * length) for stroke in pens.comma(rng)], rng
    )


def _lines(width: float, starts_comb: bool, rng: Generator) -> Floats:
    half, (right, down) = rng.uniform(0.09, 0.19), rng.normal(0, 0.1, 2)

    def across(places: Floats, lines: Sequence[float]) -> Floats:
        distance = np.abs(np.subtract.outer(places, lines)).min(axis=1)
        return np.asarray(np.clip((half - distance) * PX_PER_MM + 0.5, 0, 1), np.float32)

    x, y = _X - right, _Y - down
    upright = np.outer(
        (y > 0) & (y < CELL_HEIGHT), across(x, (0, width) if starts_comb else (-width, 0, width))
    )
    level = np.outer(across(y, (0, CELL_HEIGHT)), x > (-half if starts_comb else VIEW.left - 1))
    return np.asarray(np.maximum(upright, level) * rng.uniform(0.7, 1), np.float32)


def _dirt(rng: Generator) -> Floats:
    """Dust that is too small or too high for a point, or what is left of a fold."""
    luck, x, y = rng.random(), rng.choice(_X), rng.choice(_Y)
    if luck < 0.25:
        radius = rng.uniform(0.05, 0.4 if y < 5 else 0.14)
        distance = np.hypot(_X - x, _Y[:, np.newaxis] - y)
    elif luck < 0.3:
        radius, distance = 0.15, _NOTHING + np.abs(_X - x if luck < 0.275 else _Y[:, np.newaxis] - y)
    else:
        return _NOTHING
    darkness = rng.uniform(0.4, 1) if luck < 0.25 else rng.uniform(0.1, 0.45)
    return np.asarray(np.clip((radius - distance) * PX_PER_MM + 0.5, 0, 1) * darkness, np.float32)


def _scanned(darkness: Floats, pressure: float, rng: Generator) -> Floats:
    """Through a scanner or a camera whose dots lie askew, and straightened again."""
    is_black_and_white = pressure > 0.6 and rng.random() < 0.3
    dots_per_mm = (
        rng.choice([4, 5.9, 5.9, 5.9, 7.9]) if is_black_and_white else min(rng.uniform(3.3, 10), 8.5)
    )
    scale, turn, side = PX_PER_MM / dots_per_mm, rng.normal(0, 0.02), round(VIEW.width * dots_per_mm) + 4
    across = scale if dots_per_mm != 4 else 1  # A fax is coarse only from top to bottom.
    mapping = np.array([[across, -turn, -rng.uniform(1, 3)], [turn, scale, -rng.uniform(1, 3)], [0, 0, 1]])
    blur = scale * (0.3 if is_black_and_white else rng.uniform(0.2, 0.7))
    page = Image.fromarray((255 * darkness).astype(np.uint8)).filter(ImageFilter.GaussianBlur(float(blur)))
    size = (round(side * scale / across), side)
    dots = page.transform(
        size, Image.Transform.AFFINE, mapping[:2].ravel().tolist(), Image.Resampling.BILINEAR
    )
    noise = rng.standard_normal(size[::-1], np.float32) * rng.uniform(0, 14 if is_black_and_white else 6)
    levels = np.asarray(dots) + noise + rng.uniform(0, 10)
    if is_black_and_white:
        levels = 255 * (levels > rng.uniform(70, 125))
    dots = Image.fromarray(levels.clip(0, 255).astype(np.uint8))
    if not is_black_and_white and rng.random() < 0.4:
        file = io.BytesIO()
        dots.save(file, "JPEG", quality=int(rng.integers(45, 85)))
        dots = Image.open(file)
    back = np.linalg.inv(mapping)[:2].ravel().tolist()
    seen = np.asarray(dots.transform(page.size, Image.Transform.AFFINE, back, Image.Resampling.BILINEAR))
    # Straightening a row moves its columns by whole pixels.
    step = rng.integers(4 * _SIDE)
    moved = np.hstack([seen[:, :step], np.roll(seen[:, step:], rng.choice([-1, 1]), axis=0)])
    return moved.astype(np.float32) / 255
