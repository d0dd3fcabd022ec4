"""The numbers of one worked solution, each as it is printed."""

import cmath
import math
from collections.abc import Collection, Iterable, Mapping
from fractions import Fraction
from typing import Any

from generator.base.numbers import FIGURES, to_figures
from generator.draw.worked.lines import Key, Shown, named
from generator.formula.guarded_floats import approximate
from generator.formula.lists import item_name
from generator.formula.tree import Node
from generator.problem.solve import Draw, exact_si, is_list, is_number
from generator.units.coherent import coherent
from generator.units.quantity import Quantity
from generator.units.unit import Unit

_MOST_FIGURES = 13


class PrintedValues:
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
        self._literals: dict[Quantity, Key] = {}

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
            quantity = self.draw.quantity(name)
            is_as_printed = name in self.draw.fixed and quantity.unit.power_of_ten is not None
            self.enter(
                name,
                value,
                [Shown(value, quantity) if is_as_printed else self.printed_as(name, value, quantity)],
            )
        else:
            self._rounded[name] = frozenset()

    def enter(self, key: Key, value: Any, shown: list[Shown], inputs: Collection[Key] = ()) -> None:
        """Records a value that was computed from `inputs`, and how it is `shown` after rounding."""
        rounded = self.take(inputs)
        if self.read and not self.read.isdisjoint(inputs):
            self.read.add(key)
        if not isinstance(value, tuple):
            self.values[key], self.shown[key] = shown[0].value, shown[0]
            self._rounded[key] = rounded if shown[0].value == value else rounded | {key}
            return
        self.values[key] = tuple(item.value for item in shown)
        self._rounded[key] = rounded if self.values[key] == value else rounded | {key}
        for index, item in enumerate(shown, 1):
            self.enter(item_name(str(key), index), item.value, [item], [key])

    def literal(self, quantity: Quantity) -> Node:
        """A number that is printed with exactly these digits, and is read from somewhere."""
        # It goes by its turn and not by its digits, so that the formula is the same in every draw.
        key = self._literals.setdefault(quantity, Node("literal", leaf=len(self._literals)))
        value = exact_si(quantity)
        self.enter(key, value, [self.printed_as(key, value, quantity)])
        self.read.add(key)
        return named(key)

    def value(self, formula: Node) -> Any:
        self.take(formula.names())
        return approximate(formula, self.values)

    def rounded(self, key: Key, value: float | complex, unit: Unit) -> Shown:
        if whole := self.draw.in_full(value, unit):
            return self.printed_as(key, value, whole)
        return self.printed_as(key, value, Quantity.in_digits(value, unit, self.figures(key)))

    def printed_as(self, key: Key, value: float | complex, quantity: Quantity) -> Shown:
        return _shown(value, quantity, self.figures(key))

    def printed_steps(self) -> dict[str, Quantity]:
        return {key: shown.quantity for key, shown in self.shown.items() if isinstance(key, str)}


def _shown(value: float | complex, quantity: Quantity, figures: int) -> Shown:
    """The number as it is printed. Its SI value, if that has other digits, gets enough to convert back."""
    unit = quantity.unit
    if unit.power_of_ten is not None:
        # Only a value that loses nothing needs to stay exact; a formula takes any other by its digits.
        printed = quantity.si
        is_whole_value = quantity.in_full or cmath.isclose(printed, value, rel_tol=1e-15)
        return Shown(exact_si(quantity) if is_whole_value else printed, quantity)
    for count in range(figures, max(figures, _MOST_FIGURES) + 1):
        si = Quantity.in_digits(value, coherent(unit), count)
        if rounds_to(si.si, quantity):
            break
    return Shown(exact_si(quantity if unit.is_just("deg") else si), quantity, si)


def rounds_to(value: Any, quantity: Quantity) -> bool:
    """Whether the value rounds to the quantity, in at least four figures: 0.54 does not pass for 0.5."""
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
    """The angle over π, if it is one of those whose sine is familiar."""
    if not isinstance(angle, float) or abs(angle) > 1000:
        return None
    twelfths = round(12 * angle / math.pi)
    is_that_share = abs(angle - twelfths / 12 * math.pi) <= 1e-13 * abs(angle)
    return Fraction(twelfths, 12) if is_that_share and math.gcd(twelfths, 12) > 1 else None
