"""Current and charge along the wire."""

import math

import numpy as np

from generator import physics
from generator.base.language import Language
from generator.figures.axes import DASHED, Axes, Scale, frame, legend, polyline
from generator.figures.drawing import Drawing, Line
from generator.figures.panels import lettered

_CURRENT, _CHARGE = "*I*", "*Q*"
_STEPS = (0.001, 0.01, 0.05, 0.1, 0.25, 0.5, 1, 2, 5)
"""Of the grid along the wire. The finest of which three cover an arm is used."""


def _plot(language: Language, ratio: float, curves: tuple[str, ...]) -> Drawing:
    step = next(each for each in _STEPS if ratio <= 3 * each + 1e-9)
    reach = step * math.ceil(ratio / step - 1e-9)
    has_legend = len(curves) > 1
    antinode = language.text("figures.antinode")
    title = "" if has_legend else f"{curves[0]}/{curves[0]}_{{{antinode}}}"
    across = Scale(-reach, reach, step, step / 5, "*z*/*λ*")
    axes = Axes(26, 16, 180, 72, across, Scale(-1, 1, 0.5, 0.5, title))
    shapes = list(frame(axes, language))
    z = np.linspace(1e-9 * ratio, ratio, 100 + int(100 * ratio))
    for index, name in enumerate(curves):
        function = physics.current if name == _CURRENT else physics.charge
        dash = DASHED if index else ()
        shapes += [axes.curve(side * z, function(ratio, 1, side * z), dash) for side in (-1, 1)]
        if has_legend:
            shapes += legend(26 + 50 * index, 10, name, dash)
    for side in (-1, 1):
        shapes.append(Line(((axes.x(0) + 1.5 * side, axes.y(0)), (axes.x(side * ratio), axes.y(0))), 2.4))
    return Drawing(218, 114, tuple(shapes))


def current(language: Language, arm: float, wavelength: float) -> Drawing:
    return _plot(language, arm / wavelength, (_CURRENT,))


def charge(language: Language, arm: float, wavelength: float) -> Drawing:
    return _plot(language, arm / wavelength, (_CHARGE,))


def current_and_charge(language: Language, arm: float, wavelength: float) -> Drawing:
    return _plot(language, arm / wavelength, (_CURRENT, _CHARGE))


def panel(language: Language, *ratios: float) -> Drawing:
    """Wires of one length on paper, each with its current."""

    def cell(ratio: float, middle: float) -> list[Line]:
        z = np.linspace(-1, 1, 201)
        values = physics.current(ratio, 1, ratio * z)
        arms = [Line(((middle + 2 * side, 28), (middle + 46 * side, 28)), 2.4) for side in (-1, 1)]
        return [*arms, polyline(middle + 46 * z, 28 - 24 * values / abs(values).max(), 1.0)]

    return lettered(ratios, 52, cell)
