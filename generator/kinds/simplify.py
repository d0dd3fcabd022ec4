"""Does the arithmetic that a draw's numbers leave in a formula: `x^6·7·6/x − 1·x` becomes `42·x^5 − x`.

Sympy would lose the author's order, and takes longer to load than a small exam takes to draw.
"""

from collections.abc import Mapping
from fractions import Fraction
from typing import Any, NamedTuple

from generator.base.numbers import concise
from generator.formula.evaluate import evaluate
from generator.formula.tree import ONE, Node, product
from generator.kinds.typed.formulas import value_at

FIGURES = 6
_MOST_POWER = 12
_LARGEST_WHOLE = 10_000


class _Term(NamedTuple):
    coefficient: Fraction
    powers: dict[Node, Fraction]
    """Of each factor, in the author's order."""


def numeral(value: float | complex) -> Node:
    if isinstance(value, complex):
        imaginary = Node("*", (Node("constant", leaf="j"), numeral(abs(value.imag))))
        return Node("-" if value.imag < 0 else "+", (numeral(value.real), imaginary))
    size = Node("number", leaf=float(abs(value)))
    return Node("neg", (size,)) if value < 0 else size


def rounded(formula: Node) -> Node:
    """The formula with each number rounded to `FIGURES` figures."""
    return formula.rewrite(
        lambda node: numeral(float(concise(float(node.leaf), FIGURES))) if node.op == "number" else node
    )


def taken_branches(node: Node, values: Mapping[Any, Any]) -> Node:
    """The formula with each `if` that these values decide replaced by the branch that it takes."""
    if not node.uses("if"):
        return node
    if node.op == "if" and not node.args[0].has_free_variable() and node.args[0].names() <= values.keys():
        return taken_branches(node.args[1 if evaluate(node.args[0], values) else 2], values)
    if node.op in ("and", "or", "if"):  # An operand that is skipped may be undefined.
        return node
    return node._replace(args=tuple(taken_branches(argument, values) for argument in node.args))


def simplified(formula: Node) -> Node:
    """Gathers like terms and factors, and multiplies nothing out. A polynomial goes from its highest power down."""
    terms = _terms(formula)
    if all(factor.op == "name" for term in terms for factor in term.powers):
        terms.sort(key=lambda term: -sum(term.powers.values()))
    if not terms:
        return numeral(0.0)
    first = next((term for term in terms if term.coefficient > 0), terms[0])
    total = _product(first) if first.coefficient > 0 else Node("neg", (_product(first),))
    for term in terms:
        if term is not first:
            total = Node("+" if term.coefficient > 0 else "-", (total, _product(term)))
    return total


def _terms(node: Node) -> list[_Term]:
    """The terms of a sum, with like terms added up and zeros left out."""
    if node.op not in ("+", "-"):
        return [term for term in [_term(node)] if term.coefficient]
    terms = _terms(node.args[0])
    for term in _terms(node.args[1]):
        coefficient = -term.coefficient if node.op == "-" else term.coefficient
        like = next((index for index, other in enumerate(terms) if other.powers == term.powers), None)
        if like is None:
            terms.append(_Term(coefficient, term.powers))
        else:
            terms[like] = _Term(terms[like].coefficient + coefficient, term.powers)
    return [term for term in terms if term.coefficient]


def _term(node: Node) -> _Term:
    match node.op:
        case "number":
            return _Term(Fraction(str(node.leaf)), {})
        case "neg":
            return _times(_Term(Fraction(-1), {}), _term(node.args[0]))
        case "*":
            return _times(_term(node.args[0]), _term(node.args[1]))
        case "/" if (divisor := _term(node.args[1])).coefficient:
            return _times(_term(node.args[0]), _raised(divisor, -1))
        case "+" | "-":
            terms = _terms(node)
            if len(terms) < 2:
                return terms[0] if terms else _Term(Fraction(0), {})
            return _Term(Fraction(1), {simplified(node): Fraction(1)})
        case "^":
            base, exponent = _term(node.args[0]), _term(node.args[1])
            power = exponent.coefficient
            is_small_whole = not exponent.powers and power.denominator == 1 and abs(power) <= _MOST_POWER
            if is_small_whole and (base.coefficient or power > 0):
                return _raised(base, int(power))
    factor = node._replace(args=tuple(map(simplified, node.args)))
    value = None if factor.uses("name", "constant") else value_at(factor, {})
    if isinstance(value, float) and value.is_integer():  # Such as cos 0.
        return _Term(Fraction(value), {})
    return _Term(Fraction(1), {factor: Fraction(1)})


def _times(left: _Term, right: _Term) -> _Term:
    powers = dict(left.powers)
    for factor, power in right.powers.items():
        powers[factor] = powers.get(factor, Fraction(0)) + power
    return _Term(left.coefficient * right.coefficient, {key: power for key, power in powers.items() if power})


def _raised(term: _Term, power: int) -> _Term:
    return _Term(term.coefficient**power, {key: own * power for key, own in term.powers.items() if power})


def _product(term: _Term) -> Node:
    """The term as a formula, without its sign."""
    top, bottom = _as_quotient(abs(term.coefficient))
    above, below = [numeral(top)], [numeral(bottom)]
    for factor, power in term.powers.items():
        raised = factor if abs(power) == 1 else Node("^", (factor, numeral(float(abs(power)))))
        (above if power > 0 else below).append(raised)
    divisor = product(below)
    return product(above) if divisor == ONE else Node("/", (product(above), divisor))


def _as_quotient(number: Fraction) -> tuple[float, float]:
    """A top and a bottom: whole numbers as in 10/3 and 125/128, unless a decimal is as short, as 4.9 is."""

    def is_short(value: Fraction) -> bool:
        return Fraction(concise(float(value), FIGURES)) == value

    longest = max(number.numerator, number.denominator)
    is_from_decimals = number.denominator % 5 == 0 or number.denominator <= 4
    if is_short(number) and is_from_decimals and longest >= 10:
        return float(number), 1.0
    if longest <= _LARGEST_WHOLE:
        return float(number.numerator), float(number.denominator)
    return (1.0, float(1 / number)) if is_short(1 / number) else (float(number), 1.0)
