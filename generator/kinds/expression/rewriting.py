"""Rewrites a key: into the form that is asked for, or without one of its terms."""

from collections.abc import Iterator
from functools import lru_cache

from generator.formula import work_limits
from generator.formula.tree import Node
from generator.kinds.expression.forms import Form, fault_of_form, is_product


@lru_cache(maxsize=1024)
def in_form(formula: Node, form: Form) -> Node | None:
    """The formula as it is if it has that form, or else as sympy rewrites it. None if that fails."""
    if is_product(formula) if form == "factored" else not fault_of_form(formula, form, formula):
        return formula
    import sympy

    from generator.formula.algebra import Translator

    translator = Translator("real")
    rewrite = {"factored": sympy.factor, "expanded": sympy.expand, "single-fraction": sympy.together}[form]
    try:
        rewritten = work_limits.within_calls(
            lambda: translator.formula(rewrite(translator.expression(formula)))
        )
    except Exception:  # sympy says "I cannot" by exceptions of every kind.
        return None
    return None if not rewritten or fault_of_form(rewritten, form, rewritten) else rewritten


def without_each_term(formula: Node) -> Iterator[tuple[Node, Node]]:
    """Each term of each sum in the formula, with the formula that is left without it."""
    if formula.op in ("+", "-"):
        left, right = formula.args
        yield right, left
        if left.op not in ("+", "-"):
            yield left, right if formula.op == "+" else Node("neg", (right,))
    for index, argument in enumerate(formula.args):
        for term, rest in without_each_term(argument):
            yield term, formula._replace(args=(*formula.args[:index], rest, *formula.args[index + 1 :]))
