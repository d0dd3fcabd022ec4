"""Exact forms: where kl is π/2 in every draw, (λ/π) tan(kl/2) is λ/π."""

from fractions import Fraction
from functools import lru_cache
from typing import Any

from generator.draw.worked.printed_values import share_of_pi
from generator.formula.evaluate import Undefined, evaluate
from generator.formula.functions import TRIGONOMETRIC
from generator.formula.parser import parse
from generator.formula.tree import PI, Node, number
from generator.problem.model import Problem
from generator.problem.solve import Draw

_ZERO, _ONE = number(0), number(1)
_FAMILIAR = ("0", "1", "1/2", "sqrt(2)/2", "sqrt(3)/2", "sqrt(3)", "1/sqrt(3)")


def times_pi(share: Fraction) -> Node:
    top = PI if abs(share.numerator) == 1 else Node("*", (number(abs(share.numerator)), PI))
    size = top if share.denominator == 1 else Node("/", (top, number(share.denominator)))
    return size if share > 0 else Node("neg", (size,))


def exact_form(formula: Node, draw: Draw) -> Node | None:
    """The formula with its trigonometry done, if every angle in it is a familiar one and never varies."""
    shares = []
    for angle in fixed_angles(draw.problem, formula):
        try:
            share = share_of_pi(evaluate(angle, draw.values))
        except Undefined:
            return None
        if share is None:
            return None
        shares.append((angle, share))
    return _simplified(formula, tuple(shares)) if shares else None


@lru_cache(maxsize=4096)
def fixed_angles(problem: Problem, formula: Node) -> list[Node]:
    """All of the formula's angles, or none."""
    angles = [node.args[0] for node in formula.walk() if node.op in TRIGONOMETRIC]
    names = {name for angle in angles for name in angle.names()}
    if formula.uses("bound") or not names <= problem.variables.keys():
        return []
    sources = problem.closure(names, lambda _: True)
    return [] if any(given.alternatives > 1 and given.name in sources for given in problem.drawn) else angles


@lru_cache(maxsize=1024)
def _simplified(formula: Node, shares: tuple[tuple[Node, Fraction], ...]) -> Node | None:
    """By a table and not by sympy, which takes longer to load than a small exam takes to draw."""
    angles = {angle: times_pi(share) if share else _ZERO for angle, share in shares}

    def simplified(node: Node) -> Node:
        if node.op in TRIGONOMETRIC:
            return _by_heart(evaluate(Node(node.op, (angles[node.args[0]],)), {}))
        return _without_idle_terms(node._replace(args=tuple(map(simplified, node.args))))

    try:
        return simplified(formula)
    except Undefined:
        return None


def _by_heart(value: Any) -> Node:
    forms = (parse(text, ()) for text in _FAMILIAR)
    size = next(form for form in forms if evaluate(form, {}) == abs(value))
    return Node("neg", (size,)) if value < 0 else size


def _without_idle_terms(node: Node) -> Node:
    """Factors of 1 and terms of 0 go."""
    if len(node.args) != 2:
        return node
    left, right = node.args
    if (node.op in ("*", "/") and right == _ONE) or (node.op in ("+", "-") and right == _ZERO):
        return left
    if (node.op == "*" and left == _ONE) or (node.op == "+" and left == _ZERO):
        return right
    if (node.op == "*" and _ZERO in node.args) or (node.op == "/" and left == _ZERO):
        return _ZERO
    if node.op == "^" and left in (_ZERO, _ONE) and right.op == "number" and right.leaf > 0:
        return left
    return Node("neg", (right,)) if node.op == "-" and left == _ZERO else node
