"""Limits, found numerically: the formula is evaluated very near the point, with hundreds of digits."""

import math
from fractions import Fraction
from typing import Any, NamedTuple

from generator.base.messages import Message
from generator.formula import exact_ops
from generator.formula.calculator import Calculator, Values
from generator.formula.errors import BAD_FACTORIAL, NEGATIVE_ROOT, OUTSIDE_DOMAIN, Undefined
from generator.formula.functions import FUNCTIONS, ROWS
from generator.formula.mpmath_ops import with_digits
from generator.formula.tree import Node

DIGITS = 400
"""Enough to keep terms of the eighth order."""
_DISTANCES = (Fraction(1, 10**30), Fraction(1, 10**40))
NO_LIMIT = Message("formula.value.no-limit")


class Approach(NamedTuple):
    """The formula's values on one side of the point: near it, and much nearer."""

    near: Any
    nearer: Any

    def leads_to(self, limit: Any) -> bool:
        """Whether the values have arrived there, or are on their way, if only as slowly as 1/ln x."""
        miss = abs(self.nearer - limit)
        return bool(miss <= 1e-9 * abs(limit) or miss <= 0.8 * abs(self.near - limit))

    def end(self) -> Any:
        """Where the values have settled; None if they have not."""
        if abs(self.nearer) <= 1e-3 * abs(self.near):
            return 0.0
        if abs(self.nearer - self.near) <= 1e-9 * abs(self.nearer):
            return self.nearer + 0.0
        return None


def approaches(
    limit: Node, values: Values, point: float, calculator: Calculator
) -> dict[str, Approach | None]:
    """The values from each side on which the formula is defined; None if they are past the range of numbers.

    The calculator has `DIGITS` digits.
    """
    body, variable, place = limit.args
    for node in body.walk():
        if _has_only_floats(node.op) and variable in node.walk():
            raise Undefined(Message("formula.value.numerical-limit", function=node.op))
    values = {key: _with_all_digits(value) for key, value in values.items()}
    body = body.rewrite(lambda node: _precomputed(node, values, calculator))
    if math.isinf(point):
        sign = Fraction(math.copysign(1, point))
        near, nearer = (1 / distance for distance in _DISTANCES)
        sides = {  # So that neither (−1)ⁿ nor x − floor(x) seems to settle.
            "whole": [sign * near, sign * (nearer + 1)],
            "between": [sign * (near + Fraction(3, 7)), sign * (nearer + Fraction(5, 7))],
        }
    else:
        centre, scale = _with_all_digits(calculator.evaluate(place, values)), Fraction(abs(point) or 1)
        add = exact_ops.operation("+", DIGITS)
        sides = {
            side: [add(centre, sign * scale * distance) for distance in _DISTANCES]
            for side, sign in (("right", 1), ("left", -1))
        }
    found: dict[str, Approach | None] = {}
    for side, points in sides.items():
        try:
            found[side] = Approach(*(calculator.evaluate(body, {**values, variable: x}) for x in points))
        except Undefined as error:
            if error.message not in (OUTSIDE_DOMAIN, NEGATIVE_ROOT, BAD_FACTORIAL):
                found[side] = None
    return found


def common_end(sides: list[Approach], otherwise: Message = NO_LIMIT) -> Any:
    ends = [side.end() for side in sides]
    if not ends or None in ends or abs(ends[0] - ends[-1]) > 1e-9 * abs(ends[0]):
        raise Undefined(otherwise)
    return ends[0]


def _with_all_digits(value: Any) -> Any:
    """A float as the fraction that it is, since a float would lose the small step from the point."""
    exact = exact_ops.exactly(value)
    if isinstance(exact, complex):
        return with_digits(DIGITS).complex(Fraction(exact.real), Fraction(exact.imag))
    return Fraction(exact) if isinstance(exact, float) else exact


def _precomputed(node: Node, values: Values, calculator: Calculator) -> Node:
    """A subject's function of the other values, as a number with all digits."""
    if _has_only_floats(node.op):
        return Node("number", leaf=_with_all_digits(calculator.evaluate(node, values)))
    return node


def _has_only_floats(op: str) -> bool:
    return ROWS[op].mpmath is None if op in ROWS else op in FUNCTIONS
