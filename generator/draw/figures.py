"""Writes a figure down for the record, with all that is needed to draw it."""

import html
import math
from collections.abc import Callable
from functools import lru_cache
from typing import Any

from generator import record
from generator.base.digests import short_digest
from generator.base.language import Language
from generator.base.markup import plain_text
from generator.base.messages import Message
from generator.figures import curve
from generator.formula.evaluate import Undefined, estimate, evaluate
from generator.formula.tree import Node
from generator.problem.figure import Axis, Figure, Plot
from generator.problem.model import Problem
from generator.problem.solve import Draw, is_number
from generator.problem.text_slots import Slot, placed

_LARGEST = 1e150


def write_figure(figure: Figure, draw: Draw, language: Language) -> record.Figure:
    caption = draw.render(figure.caption, language)
    if not figure.name:
        values = tuple(_label(slot, draw, language) for slot in figure.slots)
        return record.Figure(image=image_name(figure.picture), labels=values, caption=caption)
    arguments = [evaluate(argument, draw.values) for argument in figure.arguments]
    labels = []
    if figure.plot:
        arguments = _plotted(figure, figure.plot, arguments, draw)
        labels = [_title(figure.plot.across, language), _title(figure.plot.up, language)]
        if figure.plot.across.is_logarithmic or figure.plot.up.is_logarithmic:
            labels += ["log" if axis.is_logarithmic else "" for axis in (figure.plot.across, figure.plot.up)]
    elif figure.labelled:
        labels = [draw.plain(argument.leaf, language) for argument in figure.arguments]
    return record.Figure(name=figure.name, arguments=arguments, labels=labels, caption=caption)


def _label(slot: Slot, draw: Draw, language: Language) -> str:
    """A value as plain text."""
    if slot.name in draw.wording and slot.with_unit:
        return plain_text(draw.render(draw.wording[slot.name], language))
    if is_number(draw.values[slot.name]):
        return html.unescape(placed(draw.quantity(slot.name), slot, language))
    return draw.plain(slot.name, language, slot.with_unit)


def _title(axis: Axis, language: Language) -> str:
    return ", ".join(filter(None, (axis.title, axis.unit.name(language))))


def _plotted(figure: Figure, plot: Plot, places: list[Any], draw: Draw) -> list[Any]:
    """The ends of both axes in their own units, each curve as text, and both coordinates of each mark.

    On a logarithmic axis, each number is the common logarithm.
    """
    across = plot.across.unit.factor
    if plot.across.is_logarithmic:
        if min(places) <= 0:
            raise figure.place.error(Message("draw.plot-log-range", givens=_with_givens(draw)))
        places, across = [math.log10(each / across) for each in places], 1.0
    start, end, *marks = map(float, places)
    try:
        traces = [curve.trace(_function(each, plot, draw), start, end) for each in plot.curves]
    except curve.CurveError as error:
        message = Message("draw.plot-fails", givens=_with_givens(draw), reason=error.message)
        raise figure.place.error(message) from error
    low, high = curve.decades(traces) if plot.up.is_logarithmic else curve.span(traces)
    arguments = [
        start / across,
        end / across,
        low,
        high,
        *(curve.to_text(each, low, high) for each in traces),
    ]
    for x in marks:
        y = _function(plot.curves[0], plot, draw)(x)
        if y is None or not low - 1e-6 * (high - low) <= y <= high + 1e-6 * (high - low):
            raise figure.place.error(Message("draw.mark-off-curve", givens=_with_givens(draw)))
        arguments += [x / across, y]
    return arguments


def _with_givens(draw: Draw) -> Message | None:
    givens = draw.describe()
    return Message("draw.with-givens", givens=givens) if givens else None


def _function(formula: Node, plot: Plot, draw: Draw) -> Callable[[float], float | None]:
    values = dict(draw.values)
    steps = _varying_steps(draw.problem, formula, plot.variable)

    def height(x: float) -> float | None:
        values[plot.variable] = 10**x * plot.across.unit.factor if plot.across.is_logarithmic else x
        try:
            for name, step in steps.items():
                values[name] = estimate(step, values)
            y = estimate(formula, values)
        except Undefined:
            return None
        if not isinstance(y, float | bool):
            raise curve.CurveError(Message("draw.plot-not-real"))
        if abs(y) > _LARGEST:
            raise curve.CurveError(Message("draw.plot-too-large"))
        if plot.up.is_logarithmic:
            return math.log10(y / plot.up.unit.factor) if y > 1 / _LARGEST else None
        return 0.0 if abs(y) < 1 / _LARGEST else y / plot.up.unit.factor

    return height


def _varying_steps(problem: Problem, formula: Node, variable: str) -> dict[str, Node]:
    """The steps of a curve that depend on its variable, in order. They vary with it, as they do in calculus."""
    needed = problem.closure(formula.names(), problem.is_worked_out) - {variable}
    steps: dict[str, Node] = {}
    for name, each in problem.variables.items():
        is_step = name in needed and problem.is_worked_out(name)
        if each.formula and is_step and not each.inputs.isdisjoint([variable, *steps]):
            steps[name] = each.formula
    return steps


@lru_cache(maxsize=256)
def image_name(picture: bytes) -> str:
    return short_digest(picture)
