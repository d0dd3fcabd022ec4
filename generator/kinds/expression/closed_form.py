"""A key or a mistake as a formula that a student could type, with one draw's numbers in it."""

from functools import lru_cache
from typing import Any, NamedTuple

from generator.formula.calculus import closed_form
from generator.formula.parser import expand
from generator.formula.tree import Node, name, to_data
from generator.kinds.expression.curves import Curve, has_rounded_number
from generator.kinds.expression.spec import POINTS, Settings
from generator.kinds.simplify import numeral, rounded, simplified, taken_branches
from generator.kinds.typed.formulas import value_at
from generator.kinds.typed.tokens import FUNCTIONS
from generator.problem.solve import is_number

_TYPED = {"number", "name", "constant", "neg", "+", "-", "*", "/", "^", *FUNCTIONS}
_TRIAL_POINTS = 3
"""A closed form is sought at these. The key is then checked against it at all."""

Fixed = tuple[tuple[str, Any], ...]
"""The problem's own values that a formula uses, by name."""


class DrawnFormula(NamedTuple):
    """A formula in one draw."""

    formula: Node | None
    """As a student would write it, with the draw's numbers in it; None if it has no such form."""
    curve: Curve
    general: Node
    """Over the problem's names, and without calculus if that can be."""


@lru_cache(maxsize=4096)
def usable_points(settings: Settings, fixed: Fixed) -> tuple[int, ...]:
    usable: list[int] = []
    for index, point in enumerate(settings.points):
        if len(usable) < POINTS and value_at(settings.formula, dict(fixed) | point) is not None:
            usable.append(index)
    return tuple(usable)


@lru_cache(maxsize=4096)
def drawn_formula(
    formula: Node, settings: Settings, usable: tuple[int, ...], fixed: Fixed, kept: frozenset[str]
) -> DrawnFormula:
    """A formula with the draw's numbers in it. The names in `kept` are constants, which stay symbols."""
    points = [dict(fixed) | settings.points[index] for index in usable]
    values = [value_at(formula, point) for point in points]
    closed = closed_form(expand(formula), points[:_TRIAL_POINTS])
    if closed is None:
        return DrawnFormula(None, Curve(values, is_rounded=False), formula)
    numbers = {
        name(key): rounded(numeral(value)) for key, value in fixed if key not in kept and is_number(value)
    }
    numbers |= {unit: numeral(to_data(unit)) for unit in closed.walk() if unit.op == "unit"}
    written_out = taken_branches(closed, dict(fixed)).substitute(numbers)
    if any(node.op not in _TYPED for node in written_out.walk()):
        return DrawnFormula(None, Curve(values, is_rounded=False), closed)
    if numbers:
        written_out = rounded(simplified(written_out))
    is_rounded = has_rounded_number(written_out) or bool(written_out.names() & kept)
    return DrawnFormula(written_out, Curve(values, is_rounded), closed)
