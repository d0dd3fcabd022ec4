"""The lines that solve a linear system: its equations, their numbers, and Cramer's rule."""

from typing import TYPE_CHECKING

from generator.draw.worked.lines import Display, Equation, Key, labelled, named
from generator.draw.worked.phrases import phrase
from generator.formula.linear_system import System
from generator.formula.list_functions import flattened, with_column
from generator.formula.tree import ONE, ZERO, Node
from generator.units.unit import NO_UNIT, Unit

if TYPE_CHECKING:
    from generator.draw.worked.equations import Equations

_MOST_FOR_CRAMER = 3
"""Of real unknowns. Larger determinants would not fit on a line."""


def solved(call: Node, unit: Unit, equations: "Equations") -> list[Key]:
    """Adds the lines, and gives the keys of the unknowns."""
    system: System = call.leaf
    printed, language, lines = equations.printed, equations.language, equations.lines
    keys: list[Key] = [labelled(equations.symbols.of_variable(x.leaf).text, call) for x in system.unknowns]
    if keys[-1] in printed.shown:
        return keys
    rows = tuple(tuple(_as_number(each, equations) for each in row.args) for row in call.args[0].args)
    right = tuple(_as_number(each, equations) for each in call.args[1].args)
    with_numbers = [
        Node("==", (_left_side(row, system.unknowns), side)) for row, side in zip(rows, right, strict=True)
    ]
    lines.append(
        Display(phrase(language, "steps.system"), Node("system", system.equations), is_numeric=False)
    )
    if call.names() or tuple(with_numbers) != system.equations:
        lines.append(Display(phrase(language, "steps.system_numbers"), Node("system", tuple(with_numbers))))
    is_complex = any(isinstance(printed.value(each), complex) for each in flattened(rows))
    by_cramer = 1 < len(rows) <= _MOST_FOR_CRAMER - is_complex
    note = phrase(language, "steps.cramer" if by_cramer else "steps.system_solution")
    main = _determinant(rows)
    if by_cramer:
        lines.append(_line(labelled(r"\Delta", call), (), main, NO_UNIT, equations)._replace(note=note))
        main, note = named(labelled(r"\Delta", call)), ""
    for index, key in enumerate(keys):
        own = _determinant(with_column(rows, index, right))
        if by_cramer:
            delta = labelled(rf"\Delta_{{{index + 1}}}", call)
            lines.append(_line(delta, (), own, NO_UNIT, equations))
            quotient = Node("/", (named(delta), main))
            lines.append(_line(key, (quotient,), quotient, unit, equations))
        else:
            line = _line(key, (), Node("/", (own, main)), unit, equations)
            lines.append(line._replace(worked=None, note="" if index else note))
    return keys


def _as_number(formula: Node, equations: "Equations") -> Node:
    """A name for its value as it is printed. A negative number keeps its sign outside."""
    printed = equations.printed
    formula = equations.prepared(formula)
    value = printed.value(formula)
    if value in (0, 1):
        return ONE if value else ZERO
    if isinstance(value, float) and value < 0:
        size = formula.args[0] if formula.op == "neg" else Node("neg", (formula,))
        return Node("neg", (_as_number(size, equations),))
    if not formula.args:
        return formula
    printed.enter(formula, value, [printed.rounded(formula, value, NO_UNIT)], formula.names())
    return named(formula)


def _left_side(row: tuple[Node, ...], unknowns: tuple[Node, ...]) -> Node:
    total = None
    for coefficient, unknown in zip(row, unknowns, strict=True):
        is_negative = coefficient.op == "neg"
        size = coefficient.args[0] if is_negative else coefficient
        term = unknown if size == ONE else Node("*", (size, unknown))
        if size != ZERO and total:
            total = Node("-" if is_negative else "+", (total, term))
        elif size != ZERO:
            total = Node("neg", (term,)) if is_negative else term
    return total or ZERO


def _determinant(rows: tuple[tuple[Node, ...], ...]) -> Node:
    return Node("det of items", tuple(flattened(rows)))


def _line(key: Key, general: tuple[Node, ...], worked: Node, unit: Unit, equations: "Equations") -> Equation:
    value = equations.printed.value(worked)
    results = [equations.printed.rounded(key, value, unit)]
    equations.printed.enter(key, value, results, worked.names())
    return Equation(key, general, worked, tuple(results))
