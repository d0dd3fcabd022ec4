"""Checks that each formula has the dimension of its unit.

Textbooks write ohms as bare numbers (60, 120π, 276), so a number from 20 to 2000 may be pure or in ohms,
and a well-known constant such as 9.81 may have its SI unit.
A formula therefore has a set of possible dimensions, and passes if one of them fits.
"""

from collections.abc import Iterator, Mapping
from functools import reduce
from itertools import permutations
from typing import Any

from generator.base.messages import Message
from generator.formula import dimension_rules as rules
from generator.formula.conversions import unit_of
from generator.formula.dimension_rules import PURE, Mismatch, Possible, named, of_unit
from generator.formula.evaluate import Undefined, evaluate
from generator.formula.functions import FUNCTIONS, ROWS
from generator.formula.tree import CALCULUS, COMPARISONS, SEARCHES, Node
from generator.problem.domains import Span
from generator.problem.model import Problem, Variable
from generator.units.levels import is_level, reference_of
from generator.units.unit import DIMENSIONLESS, Dimension, Unit

Known = Mapping[Any, Possible]
"""By name. The variable of an operation of calculus is under its `bound` node, and a level such as dBm
also has a `level` node."""


_SOUGHT = frozenset([(*DIMENSIONLESS, 1)])
_LEAST_OHMS, _MOST_OHMS = 20, 2000
_MOST_ROWS = 5
CONSTANTS = {
    273.15: "K",
    9.81: "m/s^2",
    6.38e6: "m",
    299_792_458: "m/s",
    8.314: "J/(mol*K)",
    1.381e-23: "J/K",
    5.67e-8: "W/(m^2*K^4)",
    2.898e-3: "m*K",
    6.626e-34: "J*s",
    1.055e-34: "J*s",
    1.602e-19: "C",
    9.109e-31: "kg",
    6.022e23: "1/mol",
    96_485: "C/mol",
    6.674e-11: "N*m^2/kg^2",
    8.854e-12: "F/m",
    8.988e9: "m/F",
    1.257e-6: "H/m",
    1e-7: "H/m",
    2e-7: "H/m",
}
_C = Node("constant", leaf="c")


def dimension_faults(problem: Problem) -> Iterator[Message]:
    return _faults(problem, {})


def known_dimensions(problem: Problem) -> Known:
    """Of each value: that of its unit, or for a step without one, that of its formula."""
    known: dict[Any, Possible] = {}
    list(_faults(problem, known))
    return known


def _faults(problem: Problem, known: dict[Any, Possible]) -> Iterator[Message]:
    must_fit = {part.answer for part in problem.parts if part.is_quantity}
    for name, variable in problem.variables.items():
        declared = known[name] = _declared(variable.unit)
        if reference_of(variable.unit):
            known[Node("level", leaf=name)] = None
        is_free = variable.formula and not variable.unit.spec and variable not in must_fit
        for formula in _formulas(variable):
            try:
                found = dimension_of(formula, known)
            except Mismatch as error:
                known[name] = None
                yield Message("check.dimensions-disagree", cause=error.message).at(variable.place)
                continue
            if is_free and name not in problem.printed:
                known[name] = found
            elif not fits_unit(found, formula, variable.unit):
                yield _misfit(variable, found or declared)


def fits_unit(found: Possible, formula: Node, unit: Unit) -> bool:
    """A result in degrees Celsius is a number of them, so `number` may give it."""
    is_degrees = unit.is_just("degC") and formula.uses("unit") and bool(found and found & PURE)
    return found is None or is_degrees or bool(found & _declared(unit))


def _declared(unit: Unit) -> frozenset[Dimension]:
    """A level such as dBuV/m is a logarithm, and so a pure number."""
    return of_unit(unit.spec) | PURE if is_level(unit) else of_unit(unit.spec)


def _formulas(variable: Variable) -> list[Node]:
    if isinstance(variable.domain, Span):
        # As in `a + 0.01`, a bare number may shift an end, and is then in SI.
        ends = [end.rewrite(_without_shift) for end in variable.domain.formulas()]
        return [end for end in ends if not is_constant(end)]
    if not variable.formula or (variable.unit.spec and is_constant(variable.formula)):
        return []
    return [variable.formula]


def _without_shift(node: Node) -> Node:
    others = [term for term in node.args if term.op != "number"]
    return others[0] if node.op in ("+", "-") and len(others) == 1 else node


def _misfit(variable: Variable, found: frozenset[Dimension]) -> Message:
    spec = variable.unit.spec
    unit = Message("check.its-unit", unit=spec) if spec else Message("check.no-unit")
    light = Message("check.c-is-light") if variable.formula and _C in variable.formula.walk() else None
    return Message("check.wrong-dimension", found=named(found), unit=unit, light=light).at(variable.place)


def is_constant(node: Node) -> bool:
    """Whether it holds only numbers, whichever branch is taken. They are in whatever unit the author says."""
    if node.op == "if":
        return all(map(is_constant, node.args[1:]))
    return not node.names() and _C not in node.walk()


def dimension_of(node: Node, known: Known) -> Possible:
    """Raises `Mismatch` where the formula's own dimensions disagree."""
    op, args, leaf = node
    if op == "name":
        return known.get(leaf)  # The free variable of an expression may have any dimension.
    if op == "bound":
        return known.get(node)
    if op == "number":
        return _of_number(leaf)
    if op == "unit":
        return of_unit(leaf)
    if unit := unit_of(node):
        return _of_conversion(op, dimension_of(args[0], known), unit)
    if op == "constant":
        return {"c": of_unit("m/s"), "inf": None}.get(leaf, PURE)
    if op in ("word", "and", "or", "not", *COMPARISONS):
        return PURE
    if op in CALCULUS:
        return _of_calculus(node, known)
    if op == "linsolve":
        return _of_list(_of_unknowns(node, known))
    if op == "det":
        return _of_determinant(args[0], known)
    found = [dimension_of(argument, known) for argument in args]
    if op in ("+", "-") and of_unit("K") in found and "number" in (args[0].op, args[1].op):
        return of_unit("K")  # As in t − 20: a number beside a temperature is one.
    match op:
        case "^" if any(Node("level", leaf=name) in known for name in args[1].names()):
            return None  # A power or a voltage.
        case "^":
            return _raised(found[0], args[1], found[1])
        case "if":
            return rules.same(found[1:])
        case "item":
            return found[0]
        case "list":
            return _of_list(found)
    try:
        return ROWS[op].dimension(found) if op in ROWS else _of_subject_function(node, found)
    except rules.NotPure as error:
        raise _not_pure(op, error) from error


def _of_list(items: list[Possible]) -> Possible:
    """What all items may be. They need not be alike, and the list then fits anything."""
    return reduce(frozenset.intersection, filter(None, items)) or None if any(items) else None


def _of_determinant(rows: Node, known: Known) -> Possible:
    """Its products of one item from each row and column must be alike."""
    if rows.op != "list" or len(rows.args) > _MOST_ROWS:
        return None
    order = len(rows.args)
    cells = [row.args if row.op == "list" and len(row.args) == order else [row] * order for row in rows.args]
    found = [[dimension_of(cell, known) for cell in row] for row in cells]
    products = [
        reduce(
            lambda a, b: rules.product([a, b]),
            (row[column] for row, column in zip(found, columns, strict=True)),
        )
        for columns in permutations(range(order))
    ]
    return rules.same(products)


def _of_unknowns(system: Node, known: Known) -> list[Possible]:
    """The terms of each equation must be alike, which tells one unknown after another."""
    rows = [[dimension_of(cell, known) for cell in row.args] for row in system.args[0].args]
    sides = [dimension_of(side, known) for side in system.args[1].args]
    unknowns: list[Possible] = [None] * len(rows)
    for _ in range(len(rows) + 1):
        for row, side in zip(rows, sides, strict=True):
            pairs = list(zip(row, unknowns, strict=True))
            each_term = rules.same([side, *(rules.product([cell, unknown]) for cell, unknown in pairs)])
            unknowns = [unknown or rules.quotient([each_term, cell]) for cell, unknown in pairs]
    return unknowns


def _of_conversion(op: str, found: Possible, unit: Unit) -> Possible:
    """`number` takes what its unit measures. `quantity` takes a pure number, or the degrees of a temperature."""
    own = of_unit(unit.spec)
    if op == "/":
        return rules.ratio([found, own])
    if not (found and found & own and own == of_unit("K")):
        try:
            rules.pure([found])
        except rules.NotPure as error:
            raise _not_pure("quantity", error) from error
    return own


def _not_pure(function: str, error: rules.NotPure) -> Mismatch:
    return Mismatch(Message("check.needs-pure-number", function=function, found=named(error.args[0])))


def _of_calculus(node: Node, known: Known) -> Possible:
    body, variable, *places = node.args
    if node.op == "solve":
        body = Node("-", body.args)
    # Bare numbers as ends are in SI, whatever the variable measures.
    across = rules.same(
        [dimension_of(place, known) for place in places if not is_constant(place) or place.uses("bound")]
    )
    across = across or _sought(body, variable, known) or known.get(variable.leaf)
    height = dimension_of(body, {**known, variable: across})
    if node.op in ("integrate", "antiderivative"):
        return rules.product([height, across])
    if node.op == "diff":
        return rules.quotient([height, across])
    return across if node.op in SEARCHES else height


def _sought(body: Node, variable: Node, known: Known) -> Possible:
    """The variable's dimension, if the body allows only one: in exp(−t/τ), t is a time."""
    if _SOUGHT in known.values():
        return None
    try:
        dimension_of(body, {**known, variable: _SOUGHT})
    except rules.SoughtIsFound as found:
        dimensions: Possible = found.args[0]
        return dimensions
    return None


def _of_number(number: float) -> Possible:
    if number == 0:
        return None
    possible = PURE
    if _LEAST_OHMS <= number <= _MOST_OHMS:
        possible |= of_unit("ohm")
    if unit := known_constant(number):
        possible |= of_unit(unit)
    return possible


def known_constant(number: float) -> str | None:
    """The SI unit of the constant of physics that the number is, to two or three figures."""
    return next((unit for value, unit in CONSTANTS.items() if abs(number / value - 1) < 0.004), None)


def _of_subject_function(call: Node, found: list[Possible]) -> Possible:
    """The dimension of its result. Its lengths may be given in any one unit."""
    function = FUNCTIONS[call.op]
    if function.unit == "same":
        return rules.same(found)
    arguments = list(zip(function.parameters, call.args, found, strict=True))
    lengths = rules.same(
        [each for key, node, each in arguments if key in function.lengths and not is_constant(node)]
    )
    rules.pure([each for key, _, each in arguments if key not in function.lengths])
    return lengths if function.lengths and function.unit == "m" else of_unit(function.unit)


def _raised(base: Possible, exponent: Node, of_exponent: Possible) -> Possible:
    if of_exponent:
        rules.solve_for_sought(of_exponent, PURE)
    try:
        value = None if exponent.uses("name", "bound") else evaluate(exponent, {})
    except Undefined:
        value = None
    if isinstance(value, float):
        return rules.raised(base, value)
    return PURE if base and base & PURE else None
