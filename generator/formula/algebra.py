"""Formulas as sympy's expressions, and back. Both ways go node by node, so sympy never reads a text."""

from fractions import Fraction
from functools import reduce
from itertools import count
from typing import Any, Literal

import sympy

from generator.formula.exact_ops import exactly
from generator.formula.functions import ROWS
from generator.formula.tree import INFINITY, PI, Node, number

Signs = Literal["positive", "real", "complex"]
"""What is known of all the names in a formula."""

_LONGEST = 10**6
"""Of a number's numerator and denominator. A longer one stays a symbol: sympy would work 2^(10^9) out in full."""
_HIGHEST_POWER = 100
_J = Node("constant", leaf="j")

_COUNTERPARTS = {op: row.sympy(sympy) for op, row in ROWS.items() if row.sympy}
_TO_SYMPY = {op: each for op, each in _COUNTERPARTS.items() if not ROWS[op].is_hidden_from_sympy}
_FROM_SYMPY = {each: op for op, each in _COUNTERPARTS.items() if isinstance(each, sympy.FunctionClass)}


class Untranslatable(Exception):
    """One side has something that the other lacks."""


class Translator:
    """Translates both ways. Whatever sympy need not look into becomes a symbol, and comes back as it was."""

    def __init__(self, signs: Signs = "complex") -> None:
        self.signs = signs
        self.symbols: dict[Node, Any] = {}
        self._numbers = count()
        self.variables: list[Node] = []
        """The bound ones, which may not be hidden inside a symbol."""

    def symbol(self, node: Node, **known: bool) -> Any:
        """The symbol for a node. Symbols sort by first appearance, which keeps the author's order of factors."""
        if node not in self.symbols:
            self.symbols[node] = sympy.Symbol(f"s{next(self._numbers):04}", **known)
        return self.symbols[node]

    def variable(self, node: Node) -> Any:
        self.variables.append(node)
        self.symbols[node] = sympy.Symbol(f"x{len(self.variables)}", real=True)
        return self.symbols[node]

    def expression(self, node: Node) -> Any:
        if node in self.symbols:
            return self.symbols[node]
        if node.op in ("name", "bound"):
            return self.symbol(node, **{self.signs: True})
        if node.op == "constant":
            known = {PI: sympy.pi, _J: sympy.I, INFINITY: sympy.oo}
            return known[node] if node in known else self.symbol(node, positive=True)
        try:
            expression = self._translated(node)
            if has_long_numbers(expression):
                raise Untranslatable
        except Untranslatable:
            if any(each in self.variables for each in node.walk()):
                raise
            is_positive = node.op == "unit" or (node.op == "number" and node.leaf > 0)
            return self.symbol(node, positive=True) if is_positive else self.symbol(node)
        return expression

    def _translated(self, node: Node) -> Any:
        if node.op == "number":
            value = Fraction(exactly(node.leaf))
            return sympy.Rational(value.numerator, value.denominator)
        if node.op not in (*_TO_SYMPY, "^"):
            raise Untranslatable
        operands = [self.expression(argument) for argument in node.args]
        if node.op != "^":
            return _TO_SYMPY[node.op](*operands)
        base, exponent = operands
        if any(max(abs(each.p), each.q) > _HIGHEST_POWER for each in exponent.atoms(sympy.Rational)):
            raise Untranslatable
        return base**exponent

    def formula(self, expression: Any) -> Node:
        for node, symbol in self.symbols.items():
            if symbol == expression:
                return node
        if expression.is_Add:
            return self._sum(expression)
        if expression.could_extract_minus_sign():
            return Node("neg", (self.formula(-expression),))
        if expression.is_Rational:
            return _fraction(Fraction(expression.p, expression.q))
        if expression.is_Mul or (expression.is_Pow and expression.exp.is_negative):
            return self._quotient(expression)
        if expression.is_Pow:
            return self._power(*expression.args)
        return self._call(expression)

    def _sum(self, expression: Any) -> Node:
        first, *rest = sorted(expression.as_ordered_terms(), key=lambda term: term.could_extract_minus_sign())
        total = self.formula(first)
        for term in rest:
            if term.could_extract_minus_sign():
                total = Node("-", (total, self.formula(-term)))
            else:
                total = Node("+", (total, self.formula(term)))
        return total

    def _quotient(self, expression: Any) -> Node:
        above, below = [], []
        for factor in expression.as_ordered_factors():
            if factor.is_Rational and _fraction(Fraction(factor.p, factor.q)).op == "/":
                above.append(self.formula(sympy.Integer(factor.p)))
                below.append(number(factor.q))
            elif factor.is_Pow and factor.exp.is_negative:
                below.append(self.formula(factor.base**-factor.exp))
            else:
                above.append(self.formula(factor))
        return Node("/", (product(above), product(below))) if below else product(above)

    def _power(self, base: Any, exponent: Any) -> Node:
        if exponent * 2 == 1:
            return Node("sqrt", (self.formula(base),))
        if exponent * 3 == 1:
            return Node("cbrt", (self.formula(base),))
        return Node("^", (self.formula(base), self.formula(exponent)))

    def _call(self, expression: Any) -> Node:
        constants = {sympy.pi: PI, sympy.I: _J, sympy.E: Node("exp", (number(1),))}
        if expression in constants:
            return constants[expression]
        if expression.func in (sympy.asinh, sympy.acosh, sympy.atanh):  # Tables of integrals have logarithms.
            return self.formula(expression.rewrite(sympy.log))
        if expression.func in _FROM_SYMPY:
            return Node(_FROM_SYMPY[expression.func], tuple(map(self.formula, expression.args)))
        if expression.func is sympy.sign:  # It comes from a modulus, which has no derivative at 0.
            inner = self.formula(expression.args[0])
            return Node("/", (inner, Node("abs", (inner,))))
        raise Untranslatable


def has_long_numbers(expression: Any) -> bool:
    return any(max(abs(each.p), each.q) > _LONGEST for each in expression.atoms(sympy.Rational))


def product(factors: list[Node]) -> Node:
    needed = [factor for factor in factors if factor != number(1)]
    return reduce(lambda a, b: Node("*", (a, b)), needed) if needed else number(1)


def _fraction(value: Fraction) -> Node:
    """The number as a formula: 3/4 stays a fraction, and 37/100 is 0.37."""
    if max(value.numerator, value.denominator) > 1e100:
        raise Untranslatable
    is_decimal = value.denominator >= 10 and value.denominator % 5 == 0 and 10**12 % value.denominator == 0
    if value.denominator == 1 or is_decimal:
        return number(value)
    return Node("/", (number(value.numerator), number(value.denominator)))
