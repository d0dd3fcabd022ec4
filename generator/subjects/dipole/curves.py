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
USUAL = Scale(0, 1.2, 0.1, 0.02, _LENGTH)
LONG = Scale(1.3, 2.5, 0.1, 0.02, _LENGTH)
"""The scales of l/λ. The long one goes on past the printed table of the resistance."""


def _wide(up: Scale) -> Axes:
    return Axes(30, 16, 384, 126, USUAL, up)


_DIRECTIVITY_AXES = _wide(Scale(0, 3.5, 0.5, 0.1, ""))


@lru_cache(maxsize=16)
def _curve(axes: Axes, function: Callable[..., float], dash: tuple[float, ...] = ()) -> Line:
    ratios = np.linspace(max(axes.across.low, 0.001), axes.across.high, 300)
    return axes.curve(ratios, np.asarray(function(ratios, 1)), dash)


def _marked(axes: Axes, function: Callable[..., float], ratio: float | None) -> tuple[Line, ...]:
    if ratio is None or ratio > USUAL.high:
        return ()
    value = function(ratio, 1)
    return marks.guides(axes, ratio, value), marks.dot(axes, ratio, value)


def _with_reading(
    graph: Drawing, axes: Axes, function: Callable[..., float], ratio: float, step: str, language: Language
) -> Drawing:
    """The graph with the function's value marked, if the axes reach it, and written to the nearest `step`."""
    if not axes.across.low <= ratio <= axes.across.high:
        return graph
    value = function(ratio, 1)
    text = language.number(to_step(value, Decimal(step)))
    return replace(graph, shapes=(*graph.shapes, *marks.reading(axes, ratio, value, text)))


def _resistance_axes(language: Language) -> Axes:
    return _wide(Scale(0, 300, 50, 10, f"*R*_{{ΣΠ}}, {language.text('units.ohm')}"))


def resistance(language: Language, ratio: float | None = None) -> Drawing:
    axes = _resistance_axes(language)
    shapes = (
        *frame(axes, language),
        _curve(axes, physics.radiation_resistance),
        *_marked(axes, physics.radiation_resistance, ratio),
    )
    return Drawing(424, 168, shapes)


def long_resistance(language: Language, ratio: float = 0) -> Drawing:
    """The resistance of longer arms, with its reading at `ratio` marked."""
    usual = _resistance_axes(language)
    axes = replace(usual, across=LONG, up=replace(usual.up, low=100, high=400))
    graph = Drawing(424, 168, (*frame(axes, language), _curve(axes, physics.radiation_resistance)))
    return _with_reading(graph, axes, physics.radiation_resistance, ratio, "1", language)


def resistance_reading(language: Language, ratio: float) -> Drawing:
    axes = _resistance_axes(language)
    return _with_reading(resistance(language), axes, physics.radiation_resistance, ratio, "1", language)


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


def directivity_reading(language: Language, ratio: float) -> Drawing:
    graph = directivity(language)
    return _with_reading(graph, _DIRECTIVITY_AXES, physics.directivity_max, ratio, "0.1", language)


def broadside_reading(language: Language, ratio: float) -> Drawing:
    graph = directivity(language)
    return _with_reading(graph, _DIRECTIVITY_AXES, physics.directivity_broadside, ratio, "0.1", language)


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
