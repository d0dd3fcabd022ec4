"""Exact forms from sympy: at kl = π/2, (λ/π) tan(kl/2) is λ/π."""

import math
from collections.abc import Callable, Mapping
from fractions import Fraction
from functools import lru_cache, reduce
from operator import add, mul, neg, sub, truediv
from typing import Any

from generator.formula.evaluate import evaluate
from generator.formula.functions import NOISE, TRIGONOMETRIC
from generator.formula.tree import PI, Node

_ARITHMETIC: dict[str, Callable[..., Any]] = {"+": add, "-": sub, "*": mul, "/": truediv, "neg": neg}


def _share_of_pi(angle: Any) -> Fraction | None:
    """The angle over π, if it is one of those whose sine is known by heart."""
    if not isinstance(angle, float) or abs(angle) > 1000:
        return None
    share = Fraction(round(12 * angle / math.pi), 12)
    is_that_share = abs(angle - share * math.pi) <= NOISE * abs(angle)
    return share if is_that_share and share.denominator < 12 else None


def exact_form(formula: Node, value: Any, values: Mapping[str, Any]) -> Node | None:
    """The formula with its trigonometry done exactly, or its value as a multiple of π; else None."""
    if formula.uses("bound"):
        return None
    shares = {}
    for node in formula.walk():
        if node.op in TRIGONOMETRIC:
            if (share := _share_of_pi(evaluate(node.args[0], values))) is None:
                return None
            shares[node] = share
    if shares:
        return _simplify(formula, tuple(shares.items()))
    if (share := _share_of_pi(value)) and PI in formula.walk() and formula.names():
        return _ratio([_whole(share.numerator), PI], [_whole(share.denominator)])
    return None


@lru_cache(maxsize=1024)
def _simplify(formula: Node, shares: tuple[tuple[Node, Fraction], ...]) -> Node | None:
    import sympy

    angles = dict(shares)
    opaque: dict[Node, Any] = {}

    def convert(node: Node, in_power: bool = False) -> Any:
        op, args, leaf = node
        if node in angles:
            return getattr(sympy, op)(sympy.Rational(angles[node]) * sympy.pi)
        if op == "number" and leaf == int(leaf) and leaf < 10**6:
            return sympy.Integer(int(leaf))
        if node == PI:
            return sympy.pi
        if op in _ARITHMETIC:
            return _ARITHMETIC[op](*(convert(argument, in_power) for argument in args))
        # Only small, single powers: sympy would work 9^9^9 out in full.
        if op == "^" and not in_power and args[1].op == "number" and args[1].leaf in (2, 3, 4):
            return convert(args[0], True) ** int(args[1].leaf)
        return opaque.setdefault(node, sympy.Symbol(f"s{len(opaque):04}"))

    expression = convert(formula)
    if expression.is_Integer or any(inner in angles for node in opaque for inner in node.walk()):
        return None
    return _from_sympy(expression, {symbol: node for node, symbol in opaque.items()})


def _from_sympy(expression: Any, symbols: Mapping[Any, Node]) -> Node:
    def back(each: Any) -> Node:
        return _from_sympy(each, symbols)

    if expression.is_Add:
        first, *rest = sorted(expression.as_ordered_terms(), key=lambda term: term.could_extract_minus_sign())
        total = back(first)
        for term in rest:
            is_negative = term.could_extract_minus_sign()
            total = Node("-" if is_negative else "+", (total, back(-term if is_negative else term)))
        return total
    if expression.could_extract_minus_sign():
        return Node("neg", (back(-expression),))
    top, bottom = expression.as_numer_denom()
    if bottom != 1:
        return _ratio([back(top)], [back(bottom)])
    if expression.is_Mul:
        return _ratio([back(factor) for factor in expression.as_ordered_factors()], [])
    if expression.is_Pow:
        base, exponent = expression.args
        return Node("sqrt", (back(base),)) if exponent * 2 == 1 else Node("^", (back(base), back(exponent)))
    return _whole(int(expression)) if expression.is_Integer else symbols.get(expression, PI)


def _whole(number: int) -> Node:
    return Node("number", leaf=float(number))


def _product(factors: list[Node]) -> Node:
    needed = [factor for factor in factors if factor != _whole(1)]
    return reduce(lambda a, b: Node("*", (a, b)), needed) if needed else _whole(1)


def _ratio(above: list[Node], below: list[Node]) -> Node:
    top, bottom = _product(above), _product(below)
    return top if bottom == _whole(1) else Node("/", (top, bottom))
