"""The numbers of one worked solution, each as it is printed."""

import math
from collections.abc import Iterable, Mapping
from fractions import Fraction
from functools import partial
from typing import Any

from generator.base.numbers import FIGURES, concise, to_figures
from generator.draw.worked.lines import Key, Shown, named
from generator.formula.evaluate import approximate
from generator.formula.lists import item_name
from generator.formula.tree import Node
from generator.problem.solve import Draw, exact_si, is_list, is_number
from generator.units.coherent import coherent
from generator.units.quantity import Quantity
from generator.units.unit import Unit

_MOST_FIGURES = 13


class Ledger:
    def __init__(self, draw: Draw, extra: Mapping[Key, int]) -> None:
        self.draw, self.extra = draw, extra
        self.values: dict[Any, Any] = dict(draw.values)
        """In SI. Those that were entered are as they are printed."""
        self.shown: dict[Key, Shown] = {}
        self.givens: set[str] = set()
        """The names that the solution takes from the statement."""
        self.read: set[Key] = set()
        """What comes from a table or a graph, however indirectly."""
        self._rounded: dict[Key, frozenset[Key]] = {}
        """For each value that was entered, the rounded ones that it rests on, which may include itself."""

    def figures(self, key: Key) -> int:
        return FIGURES + self.extra.get(key, 0)

    def take(self, names: Iterable[Key]) -> frozenset[Key]:
        """Enter those that are given, and tell the rounded values that they all rest on."""
        rounded: frozenset[Key] = frozenset()
        for key in names:
            if key not in self._rounded:
                self._take_given(str(key).partition("[")[0])
            rounded |= self._rounded[key]
        return rounded

    def _take_given(self, name: str) -> None:
        value = self.draw.values[name]
        self.givens.add(name)
        if is_list(value):
            items = zip(value, self.draw.items(name), strict=True)
            self.enter(name, value, [self.printed_as(name, *item) for item in items])
        elif is_number(value):
            self.enter(name, value, [self.printed_as(name, value, self.draw.quantity(name))])
        else:
            self._rounded[name] = frozenset()

    def enter(self, key: Key, value: Any, shown: list[Shown], inputs: Iterable[Key] = ()) -> None:
        """`value` is what was computed from `inputs`, before it was rounded to be `shown`."""
        inputs = list(inputs)
        if isinstance(value, tuple):
            self.values[key] = tuple(item.value for item in shown)
        else:
            self.values[key], self.shown[key] = shown[0].value, shown[0]
        rounded = self.take(inputs)
        self._rounded[key] = rounded if self.values[key] == value else rounded | {key}
        if not self.read.isdisjoint(inputs):
            self.read.add(key)
        for index, item in enumerate(shown if isinstance(value, tuple) else (), 1):
            self.enter(item_name(str(key), index), item.value, [item], [key])

    def literal(self, quantity: Quantity) -> Node:
        """A number that is printed with exactly these digits, and is read from somewhere."""
        value = exact_si(quantity)
        self.enter(quantity, value, [self.printed_as(quantity, value, quantity)])
        self.read.add(quantity)
        return named(quantity)

    def value(self, formula: Node) -> Any:
        self.take(formula.names())
        return approximate(formula, self.values)

    def rounded(self, key: Key, value: float | complex, unit: Unit) -> Shown:
        digits = partial(concise, figures=self.figures(key))
        return self.printed_as(key, value, self.draw.in_full(value, unit) or Quantity.of(value, unit, digits))

    def printed_as(self, key: Key, value: float | complex, quantity: Quantity) -> Shown:
        unit = quantity.unit
        if unit.power_of_ten is not None:
            return Shown(exact_si(quantity), quantity)
        for figures in range(self.figures(key), max(self.figures(key), _MOST_FIGURES) + 1):
            si = Quantity.of(value, coherent(unit), partial(concise, figures=figures))
            if rounds_to(si.si, quantity):
                break
        return Shown(exact_si(quantity if unit.is_just("deg") else si), quantity, si)

    def printed_steps(self) -> dict[str, Quantity]:
        return {key: shown.quantity for key, shown in self.shown.items() if isinstance(key, str)}


def rounds_to(value: Any, quantity: Quantity) -> bool:
    """To the quantity's own figures, and at least to four: 0.54 does not pass for 0.5."""
    if not is_number(value):
        return False
    if quantity.in_full:
        return bool(value == exact_si(quantity))
    own = value / quantity.unit.factor
    return all(
        to_figures(component, max(FIGURES, len(digits.as_tuple().digits))) == digits
        for component, digits in zip((own.real, own.imag), quantity.components, strict=False)
    )


def share_of_pi(angle: Any) -> Fraction | None:
    """The angle over π, if it is one of those whose sine is known by heart."""
    if not isinstance(angle, float) or abs(angle) > 1000:
        return None
    share = Fraction(round(12 * angle / math.pi), 12)
    is_that_share = abs(angle - share * math.pi) <= 1e-13 * abs(angle)
    return share if is_that_share and share.denominator < 12 else None
