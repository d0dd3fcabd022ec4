"""The closed forms that sympy proposes for an operation of calculus. Each is worked out once, and then kept.

They are only proposals: `calculus` holds each against the numbers of the draw.
"""

from collections.abc import Callable
from functools import lru_cache
from typing import Any, NamedTuple

import sympy
from sympy.core.cache import clear_cache

from generator.formula import sympy_shortcuts, work_limits
from generator.formula.algebra import Signs, Translator, Untranslatable, has_long_numbers
from generator.formula.tree import CALCULUS, SEARCHES, Node

_MAX_NODES = 200
"""A longer closed form would teach nothing."""
_SHORT_ENOUGH = 12
"""Operations. Simplifying is slow, and seldom improves a form as short as this."""
_CARRIED_OUT = ("diff", "integrate", "antiderivative", "limit")


class Proposal(NamedTuple):
    formula: Node
    position: Node | None = None
    """Of a maximum, where it is reached."""
    is_unconditional: bool = True


@lru_cache(maxsize=1024)
def proposals(node: Node, signs: Signs) -> tuple[Proposal, ...]:
    translator = Translator(signs)
    clear_cache()  # What was computed before must not decide how far the limit lets this job go.
    results = _attempt(lambda: _results(node, translator)) or []
    found = []
    for result, position in results:
        is_unconditional = not result.has(sympy.Piecewise)
        result = result.replace(lambda each: each.is_Piecewise, lambda each: each.args[0].expr)
        formula = _shortest(result, translator)
        where = None if position is None else _shortest(position, translator)
        if formula and (where or position is None):
            found.append(Proposal(formula, where, is_unconditional))
    return tuple(found)


def _attempt(job: Callable[[], Any], calls: int | None = None) -> Any:
    try:
        return work_limits.within_calls(job, calls)
    except Exception:  # sympy says "I cannot" by exceptions of every kind.
        return None


def _results(node: Node, translator: Translator) -> list[tuple[Any, Any]]:
    """Each possible result, with its position if it is a maximum."""
    if node.op in _CARRIED_OUT:
        return [(_operation(node, translator), None)]
    body, variable = node.args[:2]
    x = translator.variable(variable)
    if node.op == "solve":
        left, right = (_with_calculus(side, translator) for side in body.args)
        return [(root, None) for root in _roots(left - right, x)]
    f = _with_calculus(body, translator)
    stationary = _roots(sympy.diff(f, x), x)
    if node.op in SEARCHES:
        return [(point, point) for point in stationary]
    return [(f.subs(x, point), point) for point in stationary]


def _roots(expression: Any, x: Any) -> list[Any]:
    """The roots, unchecked, and without the general formulas for cubics and quartics, which fill a page."""
    roots = []
    for factor in sympy_shortcuts.solvable_factors(expression, x):
        roots += sympy.solve(factor, x, check=False, simplify=False, cubics=False, quartics=False)
    return roots[:8]


def _with_calculus(body: Node, translator: Translator) -> Any:
    """The body's expression, with the derivatives, integrals and limits inside it carried out."""

    def carry_out(node: Node) -> None:
        if node.op in _CARRIED_OUT:
            translator.symbols[node] = _operation(node, translator)
        elif node.op not in CALCULUS:
            for argument in node.args:
                carry_out(argument)

    before = set(translator.symbols)
    carry_out(body)
    expression = translator.expression(body)
    for node in set(translator.symbols) - before:
        if node.op in _CARRIED_OUT:
            del translator.symbols[node]
    return expression


def _operation(node: Node, translator: Translator) -> Any:
    body, variable, *places = node.args
    outer = translator.symbols.pop(variable, None)  # In a second derivative, both are by the same letter.
    x = translator.variable(variable)
    f = _with_calculus(body, translator)
    del translator.symbols[variable]
    if outer is not None:
        translator.symbols[variable] = outer
    if node.op == "antiderivative":
        return sympy_shortcuts.indefinite_integral(f, x).subs(x, translator.symbol(places[0], real=True))
    ends = [_place(place, body, translator) for place in places]
    if node.op == "diff":
        return sympy.diff(f, x).subs(x, ends[0])
    if node.op == "limit":
        return sympy.limit(f, x, ends[0])
    return sympy_shortcuts.integral(f, x, *ends)


def _place(place: Node, body: Node, translator: Translator) -> Any:
    """A point or an end. A number for an exponent stays a symbol, so that sympy does not work out 9^9^9."""
    expression = _with_calculus(place, translator)
    is_exponential = any(each.op == "^" and each.args[1].uses("bound") for each in body.walk())
    if is_exponential and expression.is_Rational and abs(expression) not in (0, 1):
        return translator.symbol(place, real=True)
    return expression


def _shortest(expression: Any, translator: Translator) -> Node | None:
    """As a formula: simplified if that makes it shorter. None if formulas cannot say it."""
    forms = [expression]
    if not has_long_numbers(expression) and not expression.has(sympy.Integral, sympy.Limit):
        forms += _attempt(lambda: sympy_shortcuts.tidier_forms(expression), work_limits.MAX_CALLS // 8) or []
        if min(map(sympy.count_ops, forms)) > _SHORT_ENOUGH:
            forms.append(_attempt(lambda: sympy.simplify(expression), work_limits.MAX_CALLS // 8))
    formulas = []
    for form in forms:
        try:
            formulas += [translator.formula(form)] if form is not None else []
        except Untranslatable:
            continue
    shortest = min(formulas, key=_length, default=None)
    return shortest if shortest and _length(shortest) <= _MAX_NODES else None


def _length(formula: Node) -> int:
    return sum(1 for _ in formula.walk())
