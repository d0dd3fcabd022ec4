"""The normalised pattern in a plane through the wire."""

import math
from collections.abc import Sequence
from decimal import Decimal
from functools import cache

import numpy as np

from generator import physics
from generator.base.language import Language
from generator.base.numbers import concise, to_step
from generator.figures import marks
from generator.figures.axes import DASHED, Axes, Scale, circle, frame, polyline
from generator.figures.drawing import Drawing, Label, Line
from generator.figures.panels import lettered
from generator.physics.arrays import Array
from generator.physics.field import half_power_angles

_X, _Y = 76.0, 70.0
"""The centre of the polar plot."""
_RADIUS = 56.0
_AXES = Axes(30, 16, 360, 100, Scale(0, 180, 30, 5, "*θ*, °"), Scale(0, 1, 0.2, 0.1, "*F*(*θ*)"))
_HALF_POWER = math.sqrt(0.5)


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


def _graph(
    language: Language, ratio: float, under: Sequence[Line | Label] = (), over: Sequence[Line | Label] = ()
) -> Drawing:
    theta, values = _samples(ratio)
    return Drawing(418, 142, (*frame(_AXES, language), *under, _AXES.curve(np.degrees(theta), values), *over))


def _half_power_level(language: Language) -> tuple[Line, Label]:
    level = _AXES.y(_HALF_POWER)
    line = Line(((_AXES.x(0), level), (_AXES.x(180), level)), 0.6, dash=DASHED)
    return line, Label(_AXES.x(180) + 3, level + 3, language.number(concise(0.707)), "start")


def cartesian(language: Language, arm: float, wavelength: float) -> Drawing:
    return _graph(language, arm / wavelength, _half_power_level(language))


def graph(language: Language, arm: float, wavelength: float) -> Drawing:
    return _graph(language, arm / wavelength)


def beamwidth(language: Language, arm: float, wavelength: float) -> Drawing:
    """With the half-power level, and the angles at which the main lobe crosses it."""
    crossings: list[Line | Label] = []
    for side, angle in zip((-1, 1), map(math.degrees, half_power_angles(arm / wavelength)), strict=True):
        text = f"{language.number(to_step(angle, Decimal(1)))}°"
        crossings += [
            marks.drop(_AXES, angle, _HALF_POWER),
            *marks.tag(_AXES, _AXES.x(angle) + 16 * side, _AXES.y(_HALF_POWER) - 10, text),
            marks.dot(_AXES, angle, _HALF_POWER),
        ]
    return _graph(language, arm / wavelength, _half_power_level(language), crossings)


def reading(language: Language, arm: float, wavelength: float, theta: float) -> Drawing:
    theta = math.acos(math.cos(theta))  # Folded into 0 to π.
    value = physics.pattern_normalised(arm, wavelength, theta)
    text = language.number(to_step(value, Decimal("0.01")))
    return _graph(language, arm / wavelength, over=marks.reading(_AXES, math.degrees(theta), value, text))


def side_lobe(language: Language, arm: float, wavelength: float) -> Drawing:
    """With the top of the highest side lobe marked, if there is one."""
    theta = np.linspace(0, np.pi, 7201)
    values = physics.pattern_normalised(arm, wavelength, theta)
    inner = values[1:-1]
    is_peak = (inner > values[:-2]) & (inner >= values[2:]) & (theta[1:-1] <= np.pi / 2 + 1e-9)
    peaks = sorted(zip(inner[is_peak], theta[1:-1][is_peak], strict=True), reverse=True)
    if len(peaks) < 2:
        return graph(language, arm, wavelength)
    _, angle = peaks[1]
    return reading(language, arm, wavelength, float(angle))


def panel(language: Language, *ratios: float) -> Drawing:
    def cell(ratio: float, middle: float) -> list[Line]:
        return [Line(circle(middle, 47, 45, 48), 0.3, 0.55, closed=True), *_lobes(ratio, middle, 47, 45)]

    return lettered(ratios, 93, cell)
