"""How a formula is written, as opposed to what it equals: factored, expanded, or as one fraction."""

import math
from typing import Literal, NamedTuple

from generator.formula.tree import Node

Form = Literal["factored", "expanded", "single-fraction"]
DOUBTS = ("common_factor", "like_terms")
"""Faults of a formula that is nearly in its form. A person decides what they cost."""


class Term(NamedTuple):
    sign: int
    factors: list[tuple[Node, int]]
    """Each with its whole power. Nothing is gathered, and only factors of 1 are left out."""


def terms_of(node: Node, sign: int = 1) -> list[Term]:
    """The terms of a sum, however it is bracketed. Terms with a factor of 0 are left out."""
    if node.op in ("+", "-"):
        return terms_of(node.args[0], sign) + terms_of(node.args[1], -sign if node.op == "-" else sign)
    own, factors = _term(node, 1)
    if own * sign > 0 and len(factors) == 1 and factors[0][1] == 1 and _is_sum(factors[0][0]):
        return terms_of(factors[0][0])
    is_zero = any(factor.op == "number" and factor.leaf == 0 for factor, _ in factors)
    return [] if is_zero else [Term(own * sign, factors)]


def _term(node: Node, power: int) -> Term:
    if node.op == "neg":
        sign, factors = _term(node.args[0], power)
        return Term(-sign, factors)
    if node.op in ("*", "/"):
        left, right = _term(node.args[0], power), _term(node.args[1], power if node.op == "*" else -power)
        return Term(left.sign * right.sign, left.factors + right.factors)
    if node.op == "^":
        is_negative = node.args[1].op == "neg"
        exponent = node.args[1].args[0] if is_negative else node.args[1]
        if exponent.op == "number" and exponent.leaf % 1 == 0:
            return Term(1, [(node.args[0], int(exponent.leaf) * (-power if is_negative else power))])
    return Term(1, [] if node.op == "number" and node.leaf == 1 else [(node, power)])


def _is_sum(node: Node) -> bool:
    return node.op in ("+", "-")


def shape_of(node: Node) -> str:
    """A text that is the same for two formulas if they differ only in the order of terms and factors."""
    return "+".join(sorted(f"{sign}*{_shape_of_factors(factors)}" for sign, factors in terms_of(node)))


def _shape_of_factors(factors: list[tuple[Node, int]]) -> str:
    def shape(factor: Node) -> str:
        if factor.op in ("+", "-", "*", "/", "neg"):
            return shape_of(factor)
        return f"{factor.op} {factor.leaf} {','.join(map(shape_of, factor.args))}"

    return "*".join(sorted(f"({shape(factor)})^{power}" for factor, power in factors))


def has_constant_term(formula: Node) -> bool:
    terms = terms_of(formula)
    return not terms or any(not _varying(term) for term in terms)


def _varying(term: Term) -> list[tuple[Node, int]]:
    return [(factor, power) for factor, power in term.factors if factor.uses("name")]


def is_product(formula: Node) -> bool:
    return len(terms_of(formula)) <= 1


def fault_of_form(formula: Node, form: str, key: Node) -> str:
    """Why the formula is not in that form, as a key of strings/*/reading.yaml; or nothing.

    It is factored if it has as many factors as the key.
    """
    terms = terms_of(formula)
    sums = [(factor, power) for term in terms for factor, power in term.factors if _is_sum(factor)]
    if form == "factored":
        if _factor_count(formula) < _factor_count(key):
            return "not_factored"
        return "common_factor" if _has_common_factor(formula) and not _has_common_factor(key) else ""
    if form == "expanded":
        if any(power > 0 and factor.uses("name") for factor, power in sums):
            return "not_expanded"
        kinds = [_shape_of_factors(_varying(term)) for term in terms]
        return "like_terms" if len(terms) > max(len(set(kinds)), len(terms_of(key))) else ""
    inner = [term for factor, _ in sums for term in terms_of(factor)] if len(terms) == 1 else terms
    return "not_one_fraction" if any(power < 0 for term in inner for _, power in term.factors) else ""


def _factor_count(formula: Node) -> float:
    """How many of its factors vary. A sum counts as a half, so that 2x + 4 has fewer than 2(x + 2)."""
    terms = terms_of(formula)
    return 0.5 if len(terms) != 1 else sum(abs(power) for _, power in _varying(terms[0]))


def _has_common_factor(formula: Node) -> bool:
    """Whether a whole number could be taken out of one of its brackets."""

    def coefficient(term: Term) -> int:
        numbers = [factor.leaf for factor, power in term.factors if factor.op == "number" and power == 1]
        return math.prod(int(each) for each in numbers if each % 1 == 0)

    sums = [factor for term in terms_of(formula) for factor, _ in term.factors if _is_sum(factor)]
    return any(math.gcd(*map(coefficient, terms_of(each))) > 1 for each in sums)
