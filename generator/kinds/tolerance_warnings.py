"""Finds tolerances that accept far more than their author can have meant."""

from contextlib import suppress
from statistics import median

from generator.base.messages import Message
from generator.kinds.kind import DrawnPart
from generator.kinds.number import DrawnNumber
from generator.problem.model import Part, Problem
from generator.problem.samples import some_draws
from generator.problem.solve import Rejected
from generator.units.levels import is_level

_MOST_DECIBELS = 0.5
_MOST_SHARE, _MOST_SHARE_OF_A_FRACTION = 0.15, 0.5
"""A tolerance below 1 is less likely to be meant in per cent."""


def loose_tolerance(problem: Problem, part: Part, drawn_type: type[DrawnPart]) -> list[Message]:
    if not issubclass(drawn_type, DrawnNumber) or not _is_worth_drawing(part):
        return []
    drawn = []
    for draw in some_draws(problem).whole:
        with suppress(Rejected):
            drawn.append(drawn_type(part, draw))
    if not drawn:
        return []
    warning = _of_level(drawn) if drawn[0].tolerance.relative else _of_absolute(drawn)
    return [warning.at(part.answer.place)] if warning else []


def _is_worth_drawing(part: Part) -> bool:
    """A level needs an absolute tolerance. For anything else but °C, that may be a forgotten per cent sign."""
    unit, is_relative = part.answer.unit, part.settings.spec.tolerance.percent
    return is_level(unit) if is_relative else not is_level(unit) and not unit.is_just("degC")


def _of_level(drawn: list[DrawnNumber]) -> Message | None:
    widest = max(drawn, key=lambda each: each.bands[0].tolerance)
    decibels = widest.bands[0].tolerance
    if decibels <= _MOST_DECIBELS:
        return None
    key, excess = widest.printed_key().for_message(), 10 ** min(decibels / 10, 9) - 1
    return Message("check.relative-level", key=key, decibels=decibels, excess=excess)


def _of_absolute(drawn: list[DrawnNumber]) -> Message | None:
    """Keys that are 0, or that have both signs, are what an absolute tolerance is for."""
    keys, amount = [each.value / each.unit.factor for each in drawn], drawn[0].tolerance.amount
    passes_zero = min(key.real for key in keys) <= 0 <= max(key.real for key in keys)
    allowed = _MOST_SHARE if amount >= 1 else _MOST_SHARE_OF_A_FRACTION
    if passes_zero or amount < allowed * median(map(abs, keys)):
        return None
    least = min(drawn, key=lambda each: abs(each.value))
    share = amount / abs(least.value / least.unit.factor)
    return Message("check.wide-tolerance", amount=amount, key=least.printed_key().for_message(), share=share)
