"""Limits, found numerically: the formula is evaluated very near the point, with hundreds of digits."""

import math
from fractions import Fraction
from typing import Any, NamedTuple

from generator.base.messages import Message
from generator.formula import exact_ops
from generator.formula.errors import Undefined
from generator.formula.evaluate import Calculator, Values, evaluate
from generator.formula.functions import FUNCTIONS
from generator.formula.mpmath_ops import Digits
from generator.formula.tree import Node

_DIGITS = 400
"""Enough to keep terms of the eighth order."""
_FINE = Calculator(_DIGITS)
_DISTANCES = (Fraction(1, 10**30), Fraction(1, 10**40))
_NO_LIMIT = Message("formula.value.no-limit")


class Approach(NamedTuple):
    """The formula's values on one side of the point: near it, and much nearer."""

    near: Any
    nearer: Any

    def leads_to(self, limit: Any) -> bool:
        """Whether the values have arrived there, or are on their way, if only as slowly as 1/ln x."""
        miss = abs(self.nearer - limit)
        return bool(miss <= 1e-9 * abs(limit) or miss <= 0.8 * abs(self.near - limit))

    def end(self) -> Any:
        """Where the values have settled."""
        if abs(self.nearer) <= 1e-3 * abs(self.near):
            return 0.0
        if abs(self.nearer - self.near) <= 1e-9 * abs(self.nearer):
            return self.nearer + 0.0
        raise Undefined(_NO_LIMIT)


def approaches(limit: Node, values: Values, point: float) -> list[Approach]:
    """From each side on which the formula is defined."""
    body, variable, place = limit.args
    for node in body.walk():
        if node.op in FUNCTIONS and node.op not in Digits.OPERATIONS and variable in node.walk():
            raise Undefined(Message("formula.value.numerical-limit", function=node.op))
    values = {key: _with_all_digits(value) for key, value in values.items()}
    body = body.rewrite(lambda node: _settled(node, values))
    if math.isinf(point):
        sides = [[Fraction(math.copysign(1, point)) / distance for distance in _DISTANCES]]
    else:
        centre, scale = _with_all_digits(evaluate(place, values, _FINE)), Fraction(abs(point) or 1)
        add = exact_ops.operation("+", _DIGITS)
        sides = [[add(centre, side * scale * distance) for distance in _DISTANCES] for side in (1, -1)]
    found = []
    for side in sides:
        try:
            found.append(Approach(*(evaluate(body, {**values, variable: x}, _FINE) for x in side)))
        except Undefined:
            continue
    return found


def common_end(sides: list[Approach]) -> Any:
    ends = [side.end() for side in sides]
    if not ends or abs(ends[0] - ends[-1]) > 1e-9 * abs(ends[0]):
        raise Undefined(_NO_LIMIT)
    return ends[0]


def _with_all_digits(value: Any) -> Any:
    """A float would swallow the small step from the point, so it is taken as the fraction that it is."""
    exact = exact_ops.exactly(value)
    if isinstance(exact, complex):
        return exact_ops.digits(_DIGITS).complex(Fraction(exact.real), Fraction(exact.imag))
    return Fraction(exact) if isinstance(exact, float) else exact


def _settled(node: Node, values: Values) -> Node:
    """A subject's function of the other values, as a number with all digits."""
    if node.op in FUNCTIONS and node.op not in Digits.OPERATIONS:
        return Node("number", leaf=_with_all_digits(evaluate(node, values)))
    return node
