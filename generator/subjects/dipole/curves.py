"""Radiation resistance, directivity and input impedance against the length of the arm."""

from collections.abc import Callable
from functools import lru_cache

import numpy as np

from generator import physics
from generator.base.language import Language
from generator.figures.axes import DASHED, Axes, Scale, circle, frame, legend
from generator.figures.drawing import Drawing, Label, Line

_LENGTH = "*l*/*λ*"
_REACH = 1.2


def _wide(up: Scale) -> Axes:
    return Axes(30, 16, 384, 126, Scale(0, _REACH, 0.1, 0.02, _LENGTH), up)


@lru_cache(maxsize=16)
def _curve(axes: Axes, function: Callable[..., float], dash: tuple[float, ...] = ()) -> Line:
    ratios = np.linspace(0.001, _REACH, 300)
    return axes.curve(ratios, np.asarray(function(ratios, 1)), dash)


def _marked(axes: Axes, function: Callable[..., float], ratio: float | None) -> tuple[Line, ...]:
    if ratio is None or ratio > _REACH:
        return ()
    x, y = axes.x(ratio), axes.y(function(ratio, 1))
    guides = Line(((x, axes.y(0)), (x, y), (axes.x(0), y)), 0.8, dash=(2, 2))
    dot = Line(circle(x, y, 2.5), 0, fill=1.0)
    return guides, dot


def resistance(language: Language, ratio: float | None = None) -> Drawing:
    ohm = language.text("units.ohm")
    axes = _wide(Scale(0, 300, 50, 10, f"*R*_{{ΣΠ}}, {ohm}"))
    shapes = (
        *frame(axes, language),
        _curve(axes, physics.radiation_resistance),
        *_marked(axes, physics.radiation_resistance, ratio),
    )
    return Drawing(424, 168, shapes)


def directivity(language: Language, ratio: float | None = None) -> Drawing:
    axes = _wide(Scale(0, 3.5, 0.5, 0.1, ""))
    shapes = (
        *frame(axes, language),
        _curve(axes, physics.directivity_max),
        _curve(axes, physics.directivity_broadside, DASHED),
        *legend(30, 10, "*D*_{max}"),
        *legend(90, 10, "*D*(90°)", DASHED),
        *_marked(axes, physics.directivity_max, ratio),
    )
    return Drawing(424, 168, shapes)


def impedance(language: Language, *slendernesses: float) -> Drawing:
    """For one or two values of l/a. The legend numbers them and no more."""
    ratios = np.linspace(0.05, 1, 400)
    impedances = [np.nan_to_num(physics.input_impedance(ratios, 1, ratios / each)) for each in slendernesses]
    highest = max(1, *(each.real.max() for each in impedances))
    top = 1000 * float(np.ceil(highest / 1000))
    step = 500 if top <= 3000 else top / 4
    ohm = language.text("units.ohm")
    across = Scale(0, 1, 0.25, 0.05, _LENGTH)
    real = Axes(32, 16, 172, 110, across, Scale(0, top, step, step / 2, f"*R*, {ohm}"))
    imaginary = Axes(248, 16, 172, 110, across, Scale(-0.6 * top, 0.6 * top, step, step / 2, f"*X*, {ohm}"))
    shapes: list[Line | Label] = [*frame(real, language), *frame(imaginary, language)]
    for index, values in enumerate(impedances):
        dash = DASHED if index else ()
        shapes += [real.curve(ratios, values.real, dash), imaginary.curve(ratios, values.imag, dash)]
        if len(impedances) > 1:
            for left in (130, 346):
                shapes += legend(left + 40 * index, 10, str(index + 1), dash)
    return Drawing(428, 152, tuple(shapes))
