"""What the rules know about a formula's surroundings, and what they find."""

import math
from dataclasses import dataclass
from statistics import median_high
from typing import Any, NamedTuple

from generator.bank.slips.structure import LOGARITHMS, alike, bare_numbers, changed, factors, is_geometric
from generator.base.messages import Message
from generator.formula.conversions import per_unit, times_unit, unit_of
from generator.formula.dimension_rules import PURE, Mismatch, Possible
from generator.formula.evaluate import Undefined, estimate
from generator.formula.functions import TRIGONOMETRIC
from generator.formula.tree import COMPARISONS, Node
from generator.problem.dimensions import Known, dimension_of, fits_unit
from generator.problem.model import Problem
from generator.problem.samples import some_draws
from generator.problem.solve import Draw
from generator.units.levels import is_level
from generator.units.unit import Term, Unit

MOST_SHARE = math.tau
"""A result of more than 630 % or 360° is a number of these units already."""


class Slip(NamedTuple):
    cause: Message
    meant: Node
    """The formula to write instead."""


@dataclass(frozen=True)
class Setting:
    problem: Problem
    dimensions: Known
    unit: Unit | None = None
    """Of the result, if it must have one."""

    def draws(self) -> list[Draw]:
        """A few. A slip may rule every draw out, so such ones follow."""
        whole, ruled_out = some_draws(self.problem)
        return whole + ruled_out

    def unit_of(self, node: Node) -> Unit | None:
        """Of a name or a `quantity`, if it has one."""
        if node.op == "name" and node.leaf in self.problem.variables:
            unit = self.problem.variables[node.leaf].unit
            return unit if unit.spec else None
        return unit_of(node) if node.op == "*" else None

    def has_value_without_unit(self, formula: Node) -> bool:
        return not all(self.unit_of(node) for node in formula.walk() if node.op == "name")

    def result_is(self, base: str) -> bool:
        return self.unit is not None and self.unit.is_just(base)

    def printed_terms(self, node: Node) -> list[tuple[Term, float]]:
        """The unit that the node would have if its values went in as they are printed: each term with its power."""
        found: list[tuple[Term, float]] = []
        for base, power in factors(node):
            if unit := self.unit_of(base):
                found += [(term, term.power * power) for term in unit.terms]
            elif base.op not in COMPARISONS:
                first: list[tuple[Term, float]] = next(filter(None, map(self.printed_terms, alike(base))), [])
                found += [(term, own * power) for term, own in first]
        return found

    def scale(self, node: Node) -> float:
        """The SI value of that unit."""
        return math.exp(sum(math.log(term.size) * power for term, power in self.printed_terms(node)))

    def dimension(self, node: Node) -> Possible:
        try:
            return dimension_of(node, self.dimensions)
        except Mismatch:
            return None

    def fits(self, formula: Node) -> bool:
        """Whether its dimensions agree with each other, and with the unit of the result."""
        try:
            found = dimension_of(formula, self.dimensions)
        except Mismatch:
            return False
        return not self.unit or fits_unit(found, formula, self.unit)

    def has_dimension(self, node: Node) -> bool:
        found = self.dimension(node)
        return bool(found and not found & PURE)

    def values(self, node: Node) -> list[Any]:
        """In each of the draws; None where it has none."""
        return [_value(node, draw) for draw in self.draws()]

    def size(self, node: Node) -> float:
        """The largest modulus of its values, or 0."""
        return max(self._moduli(node), default=0.0)

    def usual_size(self, node: Node) -> float:
        """The middle one of the moduli that are not 0, or 0."""
        return median_high([each for each in self._moduli(node) if each] or [0.0])

    def _moduli(self, node: Node) -> list[float]:
        return [abs(each) for each in self.values(node) if isinstance(each, float | complex)]

    def differ(self, one: Node, other: Node) -> bool:
        return not all(map(_are_equal, self.values(one), self.values(other)))

    def in_printed_units(self, node: Node, with_percent: bool = True) -> Node:
        """The formula with each value as the number that is printed. Angles stay as sines take them."""

        def as_printed(each: Node) -> Node | None:
            unit = self.unit_of(each)
            if unit and not is_level(unit) and (with_percent or not unit.is_just("%")):
                return changed(each.args[0], as_printed) if each.args else per_unit(each, unit)
            is_angle = each.op in TRIGONOMETRIC and not self.has_dimension(each.args[0])
            return each if is_angle or unit_of(each) or self._holds_in_any_units(each) else None

        return changed(node, as_printed)

    def _holds_in_any_units(self, node: Node) -> bool:
        """Whether it is a sum or a function of ratios, as `1 + R2 / R1` and `ln(D / d)` are."""
        if node.op not in ("+", "-", "exp", *LOGARITHMS) or not all(map(is_geometric, bare_numbers(node))):
            return False
        has_shares = any(unit and not any(unit.dimension) for unit in map(self.unit_of, node.walk()))
        return not has_shares and all(self.dimension(each) == PURE for each in node.args)

    def as_handbook(self, formula: Node, with_percent: bool = True) -> Node:
        """The formula as a handbook means it: it takes the printed numbers, and gives a number of its unit."""
        numbers = self.in_printed_units(formula, with_percent)
        if not self.unit or not self.unit.spec or is_level(self.unit):
            return numbers
        is_in_si = self.unit.is_just("%") and not with_percent
        return numbers if is_in_si else times_unit(numbers, self.unit)


def _value(node: Node, draw: Draw) -> Any:
    try:
        return estimate(node, draw.values) if node.names() <= draw.values.keys() else None
    except Undefined:
        return None


def _are_equal(one: Any, other: Any) -> bool:
    if isinstance(one, float | complex) and isinstance(other, float | complex):
        return abs(one - other) <= 1e-6 * max(abs(one), abs(other))
    if isinstance(one, tuple) and isinstance(other, tuple):
        return all(map(_are_equal, one, other))
    return bool(one == other)
