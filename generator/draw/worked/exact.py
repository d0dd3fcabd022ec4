"""Exact forms: where kl is π/2 in every draw, (λ/π) tan(kl/2) is λ/π."""

from fractions import Fraction
from functools import lru_cache
from typing import Any

from generator.draw.worked.printed_values import share_of_pi
from generator.formula.evaluate import Undefined, evaluate
from generator.formula.functions import TRIGONOMETRIC
from generator.formula.parser import parse
from generator.formula.tree import PI, Node, number
from generator.kinds.simplify import simplified
from generator.problem.model import Problem
from generator.problem.solve import Draw

_FAMILIAR = ("0", "1", "1/2", "sqrt(2)/2", "sqrt(3)/2", "sqrt(3)", "1/sqrt(3)")


def times_pi(share: Fraction) -> Node:
    top = PI if abs(share.numerator) == 1 else Node("*", (number(abs(share.numerator)), PI))
    size = top if share.denominator == 1 else Node("/", (top, number(share.denominator)))
    return size if share > 0 else Node("neg", (size,))


def exact_form(formula: Node, draw: Draw) -> Node | None:
    """The formula with its trigonometry done, if every angle in it is a familiar one and never varies."""
    try:
        shares = {
            angle: share_of_pi(evaluate(angle, draw.values)) for angle in fixed_angles(draw.problem, formula)
        }
        return (
            _with_angles(formula, tuple(shares.items())) if shares and None not in shares.values() else None
        )
    except Undefined:
        return None


@lru_cache(maxsize=4096)
def fixed_angles(problem: Problem, formula: Node) -> list[Node]:
    """The formula's angles if none of them varies between draws; else none."""
    angles = [node.args[0] for node in formula.walk() if node.op in TRIGONOMETRIC]
    names = {name for angle in angles for name in angle.names()}
    if formula.uses("bound", "unit") or not names <= problem.variables.keys():
        return []
    sources = problem.closure(names, lambda _: True)
    return [] if any(given.alternatives > 1 and given.name in sources for given in problem.drawn) else angles


@lru_cache(maxsize=1024)
def _with_angles(formula: Node, shares: tuple[tuple[Node, Fraction], ...]) -> Node:
    def replaced(node: Node) -> Node:
        if node.op not in TRIGONOMETRIC:
            return node._replace(args=tuple(map(replaced, node.args)))
        value: Any = evaluate(Node(node.op, (times_pi(dict(shares)[node.args[0]]),)), {})
        forms = (parse(text, ()) for text in _FAMILIAR)
        size = next(form for form in forms if evaluate(form, {}) == abs(value))
        return Node("neg", (size,)) if value < 0 else size

    return simplified(replaced(formula))
