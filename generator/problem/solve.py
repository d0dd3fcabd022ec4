"""One combination of a problem's drawn values, and everything that is computed from it."""

import html
import math
import re
from dataclasses import dataclass, field
from decimal import Decimal
from functools import lru_cache
from typing import Any, Literal, TypeGuard

from generator.base.errors import Place
from generator.base.language import Language, bundled_language
from generator.base.numbers import concise, to_figures, to_step
from generator.formula.evaluate import Undefined, evaluate
from generator.formula.tree import Node
from generator.problem.model import Condition, Problem, Variable
from generator.problem.text import Slot, Text
from generator.units.quantity import Quantity

Reason = Literal["condition", "undefined", "type", "zero", "key", "solution", "hand", "options"]


class Rejected(Exception):
    """This combination cannot be issued."""

    def __init__(self, reason: Reason, place: Place, cause: str, cure: str, draw: "Draw") -> None:
        super().__init__(cause)
        self.reason, self.place, self.cause, self.cure, self.draw = reason, place, cause, cure, draw


@dataclass(frozen=True, eq=False)
class Draw:
    problem: Problem
    values: dict[str, Any] = field(default_factory=dict)
    """In SI."""
    fixed: dict[str, Quantity] = field(default_factory=dict)
    """The digits of each number whose value is exactly what is printed."""
    keys: dict[str, Quantity] = field(default_factory=dict)
    """The digits of each numeric answer, once the draw is verified."""
    wording: dict[str, Text] = field(default_factory=dict)
    """What is printed in place of a chosen value."""

    def quantity(self, name: str) -> Quantity:
        known = self.fixed.get(name) or self.keys.get(name)
        return known or Quantity.of(self.values[name], self.problem.variables[name].unit)

    def as_printed(self, name: str) -> Any:
        """The SI value that a reader takes from the page."""
        return self.quantity(name).si if is_number(self.values[name]) else self.values[name]

    def plain(self, name: str, language: Language, with_unit: bool = True) -> str:
        value = self.values[name]
        if is_number(value):
            return self.quantity(name).text(language, with_unit)
        return ", ".join(map(str, value)) if isinstance(value, tuple) else str(value)

    def render(self, text: Text | None, language: Language) -> str:
        """Rich text with this draw's values in it."""

        def show(slot: Slot) -> str:
            name = slot.name
            if slot.in_maths and is_number(self.values[name]):
                tex = self.quantity(name).tex(language, slot.with_unit)
                return f"({tex})" if slot.raised and not re.fullmatch(r"[\d.{,}]+", tex) else f"{{{tex}}}"
            if name in self.wording and slot.with_unit and not slot.in_maths:
                return self.render(self.wording[name], language)
            plain = html.escape(self.plain(name, language, slot.with_unit))
            return rf"\text{{{plain}}}" if slot.in_maths else plain

        return text.render(language.code, self.values, show) if text else ""

    def describe(self) -> str:
        """The givens, for a message."""
        english = bundled_language("en")
        names = [given.name for given in self.problem.givens if given.name in self.values]
        return ", ".join(f"{name} = {self.plain(name, english)}" for name in names).replace("\xa0", " ")

    def fingerprint(self) -> tuple[Any, ...]:
        """Equal for two draws that print the same."""
        values = [self.values[name] for name in self.problem.visible]
        return tuple(f"{value:.11g}" if is_number(value) else value for value in values)


def is_number(value: Any) -> TypeGuard[float | complex]:
    return isinstance(value, float | complex)


def combinations(problem: Problem) -> int:
    return math.prod(given.size for given in problem.drawn)


def solve(problem: Problem, combination: int) -> Draw:
    """Compute combination number `combination`, stopping at the first thing that rules it out."""
    draw = Draw(problem)
    for given in problem.drawn:
        combination, index = divmod(combination, given.size)
        value, wording = given.choice(index)
        if wording:
            draw.wording[given.name] = wording
        if isinstance(value, str):
            draw.values[given.name] = value
        else:
            _fix(draw, given, Quantity((value,), given.unit))
    for item in _schedule(problem):
        if isinstance(item, Variable):
            _compute(draw, item)
        elif not value_of(item.formula, item.place, draw):
            raise Rejected(
                "condition",
                item.place,
                f'the condition "{item.source}" fails',
                "Conditions see SI values. Loosen it, or change the ranges.",
                draw,
            )
    return draw


@lru_cache(maxsize=1024)
def _schedule(problem: Problem) -> list[Variable | Condition]:
    """The computed variables in order, with each condition as early as its values exist."""
    schedule: list[Variable | Condition] = []
    waiting, known = list(problem.conditions), {given.name for given in problem.drawn}
    for variable in (None, *(each for each in problem.variables.values() if each.formula)):
        if variable:
            schedule.append(variable)
            known.add(variable.name)
        ready = [condition for condition in waiting if condition.formula.names() <= known]
        schedule += ready
        waiting = [condition for condition in waiting if condition not in ready]
    return schedule


def value_of(formula: Node, place: Place, draw: Draw) -> Any:
    try:
        return evaluate(formula, draw.values)
    except Undefined as error:
        cure = "Check the formula and the ranges of its values."
        raise Rejected("undefined", place, f"the value is undefined: {error}", cure, draw) from error


def _compute(draw: Draw, variable: Variable) -> None:
    assert variable.formula
    value = draw.values[variable.name] = value_of(variable.formula, variable.place, draw)
    if not is_number(value):
        return
    if not abs(value / variable.unit.factor) < 1e200:
        raise Rejected("undefined", variable.place, "the value is too large", "Check the formula.", draw)
    if variable.round:
        _fix(draw, variable, rounded(value, variable))
    elif variable.name in draw.problem.printed:
        _fix(draw, variable, Quantity.of(value, variable.unit, _for_the_sheet))


def rounded(value: float | complex, variable: Variable) -> Quantity:
    step = variable.round
    return Quantity.of(value, variable.unit, (lambda number: to_step(number, step)) if step else concise)


def _for_the_sheet(value: float) -> Decimal:
    """In full if six figures hold it exactly, as they do a quarter of 1.375; else to the usual four."""
    short = concise(value, 6)
    return short if math.isclose(short, value, rel_tol=1e-12) else to_figures(value)


def _fix(draw: Draw, variable: Variable, quantity: Quantity) -> None:
    draw.fixed[variable.name] = quantity
    draw.values[variable.name] = quantity.si
