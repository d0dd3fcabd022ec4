"""Radiation resistance, directivity and input impedance against the length of the arm."""

from collections.abc import Callable
from dataclasses import replace
from decimal import Decimal
from functools import lru_cache

import numpy as np

from generator import physics
from generator.base.language import Language
from generator.base.numbers import to_step
from generator.figures import marks
from generator.figures.axes import DASHED, Axes, Scale, frame, legend
from generator.figures.drawing import Drawing, Label, Line

_LENGTH = "*l*/*λ*"
_REACH = 1.2
_LONG = Scale(1.3, 2.5, 0.1, 0.02, _LENGTH)
"""Past the printed table of the resistance."""


def _wide(up: Scale) -> Axes:
    return Axes(30, 16, 384, 126, Scale(0, _REACH, 0.1, 0.02, _LENGTH), up)


_DIRECTIVITY_AXES = _wide(Scale(0, 3.5, 0.5, 0.1, ""))


@lru_cache(maxsize=16)
def _curve(axes: Axes, function: Callable[..., float], dash: tuple[float, ...] = ()) -> Line:
    ratios = np.linspace(0.001, _REACH, 300)
    return axes.curve(ratios, np.asarray(function(ratios, 1)), dash)


def _marked(axes: Axes, function: Callable[..., float], ratio: float | None) -> tuple[Line, ...]:
    if ratio is None or ratio > _REACH:
        return ()
    value = function(ratio, 1)
    return marks.guides(axes, ratio, value), marks.dot(axes, ratio, value)


def _with_reading(graph: Drawing, axes: Axes, ratio: float, value: float, text: str) -> Drawing:
    if ratio > _REACH:
        return graph
    return replace(graph, shapes=(*graph.shapes, *marks.reading(axes, ratio, value, text)))


def _resistance_axes(language: Language) -> Axes:
    ohm = language.text("units.ohm")
    return _wide(Scale(0, 300, 50, 10, f"*R*_{{ΣΠ}}, {ohm}"))


def resistance(language: Language, ratio: float | None = None) -> Drawing:
    axes = _resistance_axes(language)
    shapes = (
        *frame(axes, language),
        _curve(axes, physics.radiation_resistance),
        *_marked(axes, physics.radiation_resistance, ratio),
    )
    return Drawing(424, 168, shapes)


def _long_resistance_axes(language: Language) -> Axes:
    ohm = language.text("units.ohm")
    return Axes(30, 16, 384, 126, _LONG, Scale(100, 400, 50, 10, f"*R*_{{ΣΠ}}, {ohm}"))


def long_resistance(language: Language, ratio: float | None = None) -> Drawing:
    """With `ratio`, its reading is marked."""
    axes = _long_resistance_axes(language)
    ratios = np.linspace(_LONG.low, _LONG.high, 300)
    curve = axes.curve(ratios, np.asarray(physics.radiation_resistance(ratios, 1)))
    shapes: list[Line | Label] = [*frame(axes, language), curve]
    if ratio is not None and _LONG.low <= ratio <= _LONG.high:
        value = physics.radiation_resistance(ratio, 1)
        shapes += marks.reading(axes, ratio, value, language.number(to_step(value, Decimal(1))))
    return Drawing(424, 168, tuple(shapes))


def resistance_reading(language: Language, ratio: float) -> Drawing:
    value = physics.radiation_resistance(ratio, 1)
    text = language.number(to_step(value, Decimal(1)))
    return _with_reading(resistance(language), _resistance_axes(language), ratio, value, text)


def directivity(language: Language, ratio: float | None = None) -> Drawing:
    axes = _DIRECTIVITY_AXES
    shapes = (
        *frame(axes, language),
        _curve(axes, physics.directivity_max),
        _curve(axes, physics.directivity_broadside, DASHED),
        *legend(30, 10, "*D*_{max}"),
        *legend(90, 10, "*D*(90°)", DASHED),
        *_marked(axes, physics.directivity_max, ratio),
    )
    return Drawing(424, 168, shapes)


def _read_directivity(language: Language, ratio: float, value: float) -> Drawing:
    text = language.number(to_step(value, Decimal("0.1")))
    return _with_reading(directivity(language), _DIRECTIVITY_AXES, ratio, value, text)


def directivity_reading(language: Language, ratio: float) -> Drawing:
    return _read_directivity(language, ratio, physics.directivity_max(ratio, 1))


def broadside_reading(language: Language, ratio: float) -> Drawing:
    return _read_directivity(language, ratio, physics.directivity_broadside(ratio, 1))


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
