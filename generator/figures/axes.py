"""Cartesian axes with a grid, and curves on them."""

import math
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

from generator.base.language import Language, superscript
from generator.base.numbers import concise
from generator.figures.drawing import Label, Line, Point

Array = NDArray[Any]
Value = TypeVar("Value", float, Array)

DASHED = (4.0, 2.0)


def polyline(x: Array, y: Array, width: float = 1.3, dash: tuple[float, ...] = ()) -> Line:
    """A finely sampled curve, thinned to the points that keep it within about 0.1 pt of its course."""
    dx, dy = np.diff(x), np.diff(y)
    changes = abs(np.diff(np.arctan2(dy, dx)))
    turns = np.minimum(changes, 2 * np.pi - changes)
    # A chord's sag grows as length × turn, so equal shares of ∫ √(turn × length) sag equally.
    shares = np.cumsum(np.sqrt(turns * np.hypot(dx, dy)[1:])) / 0.8
    starts_a_share = np.diff(shares.astype(int), prepend=0) > 0
    is_corner = turns > 0.5
    keep = np.concatenate([[True], starts_a_share | is_corner, [True]])
    return Line(tuple(zip(x[keep].tolist(), y[keep].tolist(), strict=True)), width, dash=dash)


def circle(x: float, y: float, radius: float, sides: int = 12) -> tuple[Point, ...]:
    turns = (2 * math.pi * index / sides for index in range(sides))
    return tuple((x + radius * math.cos(turn), y + radius * math.sin(turn)) for turn in turns)


@dataclass(frozen=True)
class Scale:
    low: float
    high: float
    labelled: float
    """The spacing of the numbered grid lines."""
    fine: float
    title: str
    figures: int = 4
    """The most that a number on it has."""

    def number(self, value: float, language: Language) -> str:
        return language.number(concise(value, self.figures))

    def marks(self, step: float) -> list[float]:
        first = math.ceil(self.low / step - 1e-9)
        last = math.floor(self.high / step + 1e-9)
        return [n * step for n in range(first, last + 1)]

    def share(self, value: Value) -> Value:
        return (value - self.low) / (self.high - self.low)


@dataclass(frozen=True)
class LogScale(Scale):
    """Its ends, steps and marks are common logarithms. A step below 1 stands for digits within each decade."""

    def number(self, value: float, language: Language) -> str:
        is_power = abs(value - round(value)) < 1e-9 and round(value) not in (0, 1)
        if is_power and max(-self.low, self.high - 1) > 3.5:
            return f"10{superscript(round(value))}"
        return language.number(concise(10**value, 3))

    def marks(self, step: float) -> list[float]:
        if step >= 1:
            return super().marks(step)
        digits = (1, 2, 5) if step > 0.2 else range(1, 10)
        decades = range(math.floor(self.low), math.ceil(self.high) + 1)
        marks = (decade + math.log10(digit) for decade in decades for digit in digits)
        return [mark for mark in marks if self.low - 1e-9 <= mark <= self.high + 1e-9]


@dataclass(frozen=True)
class Axes:
    left: float
    top: float
    width: float
    height: float
    across: Scale
    up: Scale

    def x(self, value: float) -> float:
        return float(self.left + self.width * self.across.share(value))

    def y(self, value: float) -> float:
        return float(self.top + self.height * (1 - self.up.share(value)))

    def curve(self, x: Array, y: Array, dash: tuple[float, ...] = ()) -> Line:
        """A line through those of the points that are inside the axes."""
        shares = self.up.share(y)
        inside = (shares >= -1e-9) & (shares <= 1 + 1e-9)
        across = self.left + self.width * self.across.share(x)
        down = self.top + self.height * (1 - shares)
        return polyline(across[inside], down[inside], dash=dash)


@lru_cache(maxsize=256)
def frame(axes: Axes, language: Language) -> tuple[Line | Label, ...]:
    """The grid, its numbers and the titles of the axes."""
    left, right = axes.left, axes.left + axes.width
    top, bottom = axes.top, axes.top + axes.height
    across, up = axes.across, axes.up
    shapes: list[Line | Label] = []
    for x_step, y_step, ink in ((across.fine, up.fine, 0.25), (across.labelled, up.labelled, 0.55)):
        shapes += [Line(((axes.x(v), top), (axes.x(v), bottom)), 0.3, ink) for v in across.marks(x_step)]
        shapes += [Line(((left, axes.y(v)), (right, axes.y(v))), 0.3, ink) for v in up.marks(y_step)]
    shapes.append(Line(((left, top), (right, top), (right, bottom), (left, bottom)), closed=True))
    shapes += [
        Label(axes.x(v), bottom + 11, across.number(v, language)) for v in across.marks(across.labelled)
    ]
    shapes += [Label(left - 4, axes.y(v) + 3, up.number(v, language), "end") for v in up.marks(up.labelled)]
    return (
        *shapes,
        Label((left + right) / 2, bottom + 22, across.title),
        Label(left, top - 6, up.title, "start"),
    )


def legend(x: float, y: float, text: str, dash: tuple[float, ...] = ()) -> tuple[Line, Label]:
    return Line(((x, y - 3), (x + 16, y - 3)), 1.3, dash=dash), Label(x + 20, y, text, "start")
