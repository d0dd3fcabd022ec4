"""The normalised pattern in a plane through the wire."""

import math
from functools import cache

import numpy as np

from generator import physics
from generator.base.language import Language
from generator.base.numbers import concise
from generator.figures.axes import DASHED, Axes, Scale, circle, frame, polyline
from generator.figures.drawing import Drawing, Label, Line
from generator.figures.panels import lettered
from generator.physics.arrays import Array

_X, _Y = 76.0, 70.0
"""The centre of the polar plot."""
_RADIUS = 56.0


def _samples(ratio: float) -> tuple[Array, Array]:
    theta = np.linspace(0, np.pi, 361 + 360 * int(ratio))
    return theta, physics.pattern_normalised(ratio, 1, theta)


def _lobes(ratio: float, x: float, y: float, radius: float) -> list[Line]:
    """With the wire upright in the middle."""
    theta, values = _samples(ratio)
    right = polyline(x + radius * values * np.sin(theta), y - radius * values * np.cos(theta), 1.2)
    left = Line(tuple((2 * x - px, py) for px, py in right.points), right.width)
    arms = [Line(((x, y + 1.5 * side), (x, y + 0.22 * radius * side)), 2.2) for side in (-1, 1)]
    return [right, left, *arms]


@cache
def _polar_grid(language: Language) -> tuple[Line | Label, ...]:
    def at(radius: float, degrees: float) -> tuple[float, float]:
        return _X + radius * math.sin(math.radians(degrees)), _Y - radius * math.cos(math.radians(degrees))

    shapes: list[Line | Label] = [
        Line(circle(_X, _Y, _RADIUS * n / 4, 48), 0.3, 0.55, closed=True) for n in (1, 2, 3)
    ]
    shapes += [Line((at(_RADIUS, turn), at(-_RADIUS, turn)), 0.3, 0.55) for turn in range(0, 180, 30)]
    shapes.append(Line(circle(_X, _Y, _RADIUS, 72), closed=True))
    for turn in range(0, 360, 30):
        # A label is wider than it is tall, so the labels stand on an ellipse.
        x, _ = at(_RADIUS + 11, turn)
        _, y = at(_RADIUS + 7, turn)
        from_the_wire = min(turn, 360 - turn)
        shapes.append(Label(x, y + 3, f"{from_the_wire}°", size=8))
    return (*shapes, Label(_X + 2, _Y - _RADIUS / 2 - 2, language.number(concise(0.5)), "start", 7))


def polar(language: Language, arm: float, wavelength: float) -> Drawing:
    return Drawing(2 * _X, 2 * _Y, (*_polar_grid(language), *_lobes(arm / wavelength, _X, _Y, _RADIUS)))


def cartesian(language: Language, arm: float, wavelength: float) -> Drawing:
    axes = Axes(30, 16, 360, 100, Scale(0, 180, 30, 5, "*θ*, °"), Scale(0, 1, 0.2, 0.1, "*F*(*θ*)"))
    theta, values = _samples(arm / wavelength)
    level = axes.y(math.sqrt(0.5))
    shapes = (
        *frame(axes, language),
        Line(((axes.x(0), level), (axes.x(180), level)), 0.6, dash=DASHED),
        Label(axes.x(180) + 3, level + 3, language.number(concise(0.707)), "start"),
        axes.curve(np.degrees(theta), values),
    )
    return Drawing(418, 142, shapes)


def panel(language: Language, *ratios: float) -> Drawing:
    def cell(ratio: float, middle: float) -> list[Line]:
        return [Line(circle(middle, 47, 45, 48), 0.3, 0.55, closed=True), *_lobes(ratio, middle, 47, 45)]

    return lettered(ratios, 93, cell)
