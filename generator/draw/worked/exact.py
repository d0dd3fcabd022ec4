"""Exact forms: where kl is π/2 in every draw, (λ/π) tan(kl/2) is λ/π."""

from fractions import Fraction
from functools import lru_cache

from generator.draw.worked.ledger import share_of_pi
from generator.formula.evaluate import Undefined, evaluate
from generator.formula.functions import TRIGONOMETRIC
from generator.formula.tree import PI, Node, number
from generator.problem.model import Problem
from generator.problem.solve import Draw


def times_pi(share: Fraction) -> Node:
    top = PI if abs(share.numerator) == 1 else Node("*", (number(abs(share.numerator)), PI))
    size = top if share.denominator == 1 else Node("/", (top, number(share.denominator)))
    return size if share > 0 else Node("neg", (size,))


def exact_form(formula: Node, draw: Draw) -> Node | None:
    """The formula with its trigonometry done, if every angle in it is a familiar one and never varies."""
    shares = []
    for angle in _fixed_angles(draw.problem, formula):
        try:
            share = share_of_pi(evaluate(angle, draw.values))
        except Undefined:
            return None
        if share is None:
            return None
        shares.append((angle, share))
    return _simplified(formula, tuple(shares)) if shares else None


@lru_cache(maxsize=4096)
def _fixed_angles(problem: Problem, formula: Node) -> list[Node]:
    """All of the formula's angles, or none."""
    angles = [node.args[0] for node in formula.walk() if node.op in TRIGONOMETRIC]
    names = {name for angle in angles for name in angle.names()}
    if formula.uses("bound") or not names <= problem.variables.keys():
        return []
    sources = problem.closure(names, lambda _: True)
    return [] if any(given.alternatives > 1 and given.name in sources for given in problem.drawn) else angles


@lru_cache(maxsize=1024)
def _simplified(formula: Node, shares: tuple[tuple[Node, Fraction], ...]) -> Node | None:
    from generator.formula.algebra import Translator, Untranslatable  # It loads sympy.

    angles = {angle: times_pi(share) if share else number(0) for angle, share in shares}

    def put_in(node: Node) -> Node:
        is_known = node.op in TRIGONOMETRIC and node.args[0] in angles
        return Node(node.op, (angles[node.args[0]],)) if is_known else node

    translator = Translator()
    try:
        form = translator.formula(translator.expression(formula.rewrite(put_in)))
    except Untranslatable:
        return None
    return None if form.uses(*TRIGONOMETRIC) else form
