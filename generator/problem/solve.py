"""One combination of a problem's drawn values, and everything that is computed from it."""

import html
import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from functools import lru_cache, partial
from typing import Any, Literal, TypeGuard

from generator.base.language import Language
from generator.base.messages import Message, MessageError, Place, listed, verbatim
from generator.base.numbers import Grid, concise, to_figures
from generator.base.random_stream import Stream
from generator.formula import exact_ops
from generator.formula.errors import TooCostly
from generator.formula.evaluate import Undefined, evaluate
from generator.formula.lists import item_name
from generator.formula.tree import Node
from generator.problem.domains import Choice, Span
from generator.problem.model import Condition, Problem, Variable
from generator.problem.text import Slot, Text
from generator.problem.text_slots import placed
from generator.units.quantity import Quantity, list_text
from generator.units.unit import Unit

Reason = Literal["condition", "undefined", "type", "zero", "key", "solution", "hand", "options"]

_SPAN_TRIALS = 60
_LOOSEN = Message("problem.loosen-condition")


class Rejected(MessageError):
    """This combination cannot be issued. The cause is a clause with no full stop, and the cure is whole sentences."""

    def __init__(self, reason: Reason, place: Place, cause: Message, cure: Message, draw: "Draw") -> None:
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
        value, unit = self.values[name], self.unit(name)
        return (
            self.in_full(value, unit)
            or self.fixed.get(name)
            or self.keys.get(name)
            or Quantity.of(value, unit)
        )

    def unit(self, name: str) -> Unit:
        """The unit of a value, or of an item of a list."""
        variables = self.problem.variables
        return (variables.get(name) or variables[name.partition("[")[0]]).unit

    def in_full(self, value: float | complex, unit: Unit) -> Quantity | None:
        """A long whole number with all of its digits, where the problem needs them."""
        if not self.problem.counts_exactly:
            return None
        whole = exact_ops.whole_number(exact_ops.in_unit(value, unit))
        return Quantity((Decimal(whole),), unit, in_full=True) if whole and abs(whole) >= 10**6 else None

    def items(self, name: str) -> list[Quantity]:
        """The quantities in a list of numbers."""
        return [
            self.fixed.get(item_name(name, index)) or Quantity.of(value, self.unit(name))
            for index, value in enumerate(self.values[name], 1)
        ]

    def as_printed(self, name: str) -> Any:
        """The SI value that a reader takes from the page."""
        value = self.values[name]
        if name in self.fixed:
            return value
        if is_list(value):
            return tuple(map(exact_si, self.items(name)))
        return exact_si(self.quantity(name)) if is_number(value) else value

    def plain(self, name: str, language: Language, with_unit: bool = True) -> str:
        value = self.values[name]
        if is_number(value):
            return self.quantity(name).text(language, with_unit)
        if is_list(value):
            return list_text(self.items(name), language, with_unit)
        return ", ".join(map(str, value)) if isinstance(value, tuple) else str(value)

    def render(self, text: Text | None, language: Language) -> str:
        """Rich text with this draw's values in it."""
        return text.render(language.code, self.values, partial(self._show, language)) if text else ""

    def _show(self, language: Language, slot: Slot) -> str:
        name = slot.name
        if name in self.wording and slot.with_unit and not slot.in_maths:
            return self.render(self.wording[name], language)
        if is_number(self.values[name]):
            return placed(self.quantity(name), slot, language)
        plain = html.escape(self.plain(name, language, slot.with_unit))
        return rf"\text{{{plain}}}" if slot.in_maths else plain

    def for_message(self, name: str) -> Message:
        """One value with its unit."""
        value = self.values[name]
        if is_number(value):
            return self.quantity(name).for_message()
        if is_list(value):
            return verbatim(listed((item.for_message() for item in self.items(name)), "; "))
        return verbatim(listed(map(str, value)) if isinstance(value, tuple) else str(value))

    def describe(self) -> Message | None:
        """The givens with their values, if there are any."""
        names = [given.name for given in self.problem.givens if given.name in self.values]
        equations = [listed([name, self.for_message(name)], " = ") for name in names]
        return verbatim(listed(equations)) if equations else None

    def fingerprint(self) -> tuple[Any, ...]:
        """Equal for two draws that print the same."""
        fixed = self.fixed
        values = [
            fixed[name].components if name in fixed else self.values[name] for name in self.problem.visible
        ]
        return tuple(f"{value:.11g}" if is_number(value) else value for value in values)


def is_number(value: Any) -> TypeGuard[float | complex]:
    return isinstance(value, (float, complex))


def is_list(value: Any) -> TypeGuard[tuple[float | complex, ...]]:
    return isinstance(value, tuple) and all(map(is_number, value))


def exact_si(quantity: Quantity) -> Any:
    """The SI value of exactly these digits, which formulas take without any binary rounding."""
    return exact_ops.in_si(quantity.components, quantity.unit)


def combinations(problem: Problem) -> int:
    return math.prod(given.size for given in problem.drawn)


def solve(problem: Problem, combination: int) -> Draw:
    """Compute combination number `combination`, stopping at the first thing that rules it out."""
    draw = Draw(problem)
    indices: dict[str, int] = {}
    for given in problem.drawn:
        combination, indices[given.name] = divmod(combination, given.size)
        if not isinstance(given.domain, Span):
            _take(draw, given, given.domain, indices[given.row_of or given.name])
    for item in _schedule(problem):
        if isinstance(item, Condition):
            _require(draw, item)
        elif isinstance(item.domain, Span):
            _take(draw, item, _grid(draw, item, item.domain), indices[item.name])
        else:
            _compute(draw, item)
    return draw


@lru_cache(maxsize=1024)
def _schedule(problem: Problem) -> list[Variable | Condition]:
    """The variables that depend on others, in order, with each condition as early as its values exist."""
    schedule: list[Variable | Condition] = []
    dependent = [each for each in problem.variables.values() if each.formula or isinstance(each.domain, Span)]
    waiting, known = list(problem.conditions), set(problem.variables) - {each.name for each in dependent}
    for variable in (None, *dependent):
        if variable:
            schedule.append(variable)
            known.add(variable.name)
        ready = [condition for condition in waiting if condition.formula.names() <= known]
        schedule += ready
        waiting = [condition for condition in waiting if condition not in ready]
    return schedule


def _choice(given: Variable, domain: Grid | tuple[Choice, ...], index: int) -> Choice:
    """The value, or a list's first item. A range that is narrower in this draw is stretched over all the indices."""
    own = index % given.alternatives
    if isinstance(domain, Grid):
        return Choice(domain.at(own * domain.count // given.alternatives))
    return domain[own]


def _choices(given: Variable, domain: Grid | tuple[Choice, ...], index: int) -> list[Choice]:
    """One, or the items of a list."""
    return [_choice(given, domain, index // given.alternatives**place) for place in range(given.length or 1)]


def _take(draw: Draw, given: Variable, domain: Grid | tuple[Choice, ...], index: int) -> None:
    value, wording = _choice(given, domain, index)
    if wording:
        draw.wording[given.name] = wording
    if isinstance(value, str):
        draw.values[given.name] = value
    elif given.length:
        items = _choices(given, domain, index)
        _fix_list(draw, given, [Quantity((Decimal(each.value),), given.unit) for each in items])
    else:
        _fix(draw, given, Quantity((value,), given.unit))


def _grid(draw: Draw, given: Variable, span: Span) -> Grid:
    try:
        grid = span.grid(draw.values)
    except Undefined as error:
        raise _undefined(error, given.place, draw) from error
    if not grid.count:
        cure = Message("problem.change-ends")
        raise Rejected("condition", given.place, Message("problem.empty-range"), cure, draw)
    return grid


def widest(span: Span, earlier: Sequence[Variable]) -> int:
    """The most values that the range holds, over some draws of the givens before it that favour their extremes."""
    stream, most = Stream("span"), 1
    for _ in range(_SPAN_TRIALS):
        values: dict[str, Any] = {}
        indices: dict[str, int] = {}
        try:
            for given in earlier:
                first_last_or_any = (0, given.size - 1, stream.below(given.size))
                indices[given.name] = first_last_or_any[stream.below(3)]
                values[given.name] = _trial_value(given, indices[given.row_of or given.name], values)
            most = max(most, span.grid(values).count)
        except TooCostly:
            break
        except Undefined:
            continue
    return most


def _trial_value(given: Variable, index: int, values: dict[str, Any]) -> Any:
    if given.formula:
        return evaluate(given.formula, values)
    domain = given.domain.grid(values) if isinstance(given.domain, Span) else given.domain
    items = tuple(
        value if isinstance(value, str) else exact_ops.in_si((value,), given.unit)
        for value, _ in _choices(given, domain, index)
    )
    return items if given.length else items[0]


def _require(draw: Draw, condition: Condition) -> None:
    value = value_of(condition.formula, condition.place, draw)
    if isinstance(value, tuple):
        raise condition.place.error(Message("problem.list-condition"))
    if not value:
        cause = Message("problem.condition-fails", condition=condition.source)
        raise Rejected("condition", condition.place, cause, _LOOSEN, draw)


def value_of(formula: Node, place: Place, draw: Draw) -> Any:
    try:
        return evaluate(formula, draw.values)
    except Undefined as error:
        raise _undefined(error, place, draw) from error


def _undefined(error: Undefined, place: Place, draw: Draw) -> Exception:
    if isinstance(error, TooCostly):
        return place.error(Message("problem.too-costly", cause=error.message))
    cause = Message("problem.undefined", cause=error.message)
    return Rejected("undefined", place, cause, Message("problem.check-formula"), draw)


def _compute(draw: Draw, variable: Variable) -> None:
    assert variable.formula
    value = draw.values[variable.name] = value_of(variable.formula, variable.place, draw)
    if not is_number(value) and not is_list(value):
        return
    numbers = value if isinstance(value, tuple) else [value]
    for number in numbers:
        if not abs(number / variable.unit.factor) < 1e200:
            cause, cure = Message("problem.too-large"), Message("problem.check-formula")
            raise Rejected("undefined", variable.place, cause, cure, draw)
    if not numbers or not (variable.round or variable.name in draw.problem.printed):
        return
    quantities = [_as_printed(number, variable, draw) for number in numbers]
    if is_list(value):
        _fix_list(draw, variable, quantities)
    else:
        _fix(draw, variable, quantities[0])


def _as_printed(value: float | complex, variable: Variable, draw: Draw) -> Quantity:
    if variable.round:
        return rounded(value, variable)
    return draw.in_full(value, variable.unit) or Quantity.of(value, variable.unit, _for_the_sheet)


def rounded(value: float | complex, variable: Variable) -> Quantity:
    if not variable.round:
        return Quantity.of(value, variable.unit)
    digits = exact_ops.multiples(exact_ops.in_unit(value, variable.unit), variable.round)
    return Quantity(digits, variable.unit)


def _for_the_sheet(value: float) -> Decimal:
    """In full if six figures hold it exactly, as they do a quarter of 1.375; else to the usual four."""
    short = concise(value, 6)
    return short if math.isclose(short, value, rel_tol=1e-12) else to_figures(value)


def _fix(draw: Draw, variable: Variable, quantity: Quantity) -> None:
    draw.fixed[variable.name] = quantity
    draw.values[variable.name] = exact_si(quantity)


def _fix_list(draw: Draw, variable: Variable, quantities: list[Quantity]) -> None:
    for index, quantity in enumerate(quantities, 1):
        draw.fixed[item_name(variable.name, index)] = quantity
    draw.values[variable.name] = tuple(map(exact_si, quantities))
