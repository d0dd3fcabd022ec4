"""Checks that each formula has the dimension of its unit.

Textbooks write ohms as bare numbers (60, 120π, 276), so a number of 20 or more may be pure or in ohms,
and 273 may also be in kelvins.
A formula therefore has a set of possible dimensions, and passes if one of them fits.
"""

from collections.abc import Iterator, Mapping
from typing import Any

from generator.base.messages import Message, MessageError
from generator.formula.evaluate import Undefined, evaluate
from generator.formula.functions import AGGREGATES, FUNCTIONS
from generator.formula.tree import CALCULUS, COMPARISONS, Node
from generator.problem.domains import Span
from generator.problem.model import Problem, Variable
from generator.units.unit import DIMENSIONLESS, Dimension, parse_unit, si_unit

Possible = frozenset[Dimension] | None
"""None fits anything, as 0 does. After the SI powers, a dimension has the power of a variable that is sought."""

Known = Mapping[Any, Possible]
"""By name. The variable of an operation of calculus is under its `bound` node."""


def _of_unit(spec: str) -> frozenset[Dimension]:
    return frozenset([(*parse_unit(spec).dimension, 0)])


_PURE = _of_unit("")
_SOUGHT = frozenset([(*DIMENSIONLESS, 1)])
_LEAST_OHMS = 20
_C = Node("constant", leaf="c")
_OF_ANY_DIMENSION = ("ln", "log10", "log2", "arg", "sign", "len")
"""A logarithm may be taken of a level in any unit."""


class _Mismatch(MessageError):
    """Two dimensions differ where they must be alike."""


class _Found(Exception):
    """Two terms are alike only if the sought variable has this dimension."""


def dimension_faults(problem: Problem) -> Iterator[Message]:
    known: dict[str, Possible] = {}
    must_fit = {part.answer for part in problem.parts if part.is_quantity}
    for name, variable in problem.variables.items():
        declared = known[name] = _of_unit(variable.unit.spec)
        is_free = variable.formula and not variable.unit.spec and variable not in must_fit
        for formula in _formulas(variable):
            try:
                found = _of(formula, known)
            except _Mismatch as error:
                known[name] = None
                yield Message("check.dimensions-disagree", cause=error.message).at(variable.place)
                continue
            if is_free and name not in problem.printed:
                known[name] = found
            elif found is not None and not found & declared:
                yield _misfit(variable, found)


def _formulas(variable: Variable) -> list[Node]:
    if isinstance(variable.domain, Span):
        # As in `a + 0.01`, a bare number may shift an end, and is then in SI.
        ends = [end.rewrite(_without_shift) for end in variable.domain.formulas()]
        return [end for end in ends if not _is_constant(end)]
    if not variable.formula or (variable.unit.spec and _is_constant(variable.formula)):
        return []
    return [variable.formula]


def _without_shift(node: Node) -> Node:
    others = [term for term in node.args if term.op != "number"]
    return others[0] if node.op in ("+", "-") and len(others) == 1 else node


def _misfit(variable: Variable, found: frozenset[Dimension]) -> Message:
    spec = variable.unit.spec
    unit = Message("check.its-unit", unit=spec) if spec else Message("check.no-unit")
    light = Message("check.c-is-light") if variable.formula and _C in variable.formula.walk() else None
    return Message("check.wrong-dimension", found=_name(found), unit=unit, light=light).at(variable.place)


def _is_constant(node: Node) -> bool:
    """Numbers alone, whichever branch is taken: they are in whatever unit the author says."""
    if node.op == "if":
        return all(map(_is_constant, node.args[1:]))
    return not node.names() and _C not in node.walk()


def _name(possible: frozenset[Dimension]) -> Message | str:
    dimension = min(possible, key=lambda each: sum(map(abs, each)))
    return si_unit(dimension[:-1]) or Message("check.pure-number")


def _of(node: Node, known: Known) -> Possible:
    op, args, leaf = node
    if op == "name":
        return known.get(leaf)  # The free variable of an expression may have any dimension.
    if op == "bound":
        return known[node]
    if op == "number":
        return _of_number(leaf)
    if op == "constant":
        return {"c": _of_unit("m/s"), "inf": None}.get(leaf, _PURE)
    if op in ("word", "and", "or", "not", *COMPARISONS):
        return _PURE
    if op in CALCULUS:
        return _of_calculus(node, known)
    found = [_of(argument, known) for argument in args]
    match op:
        case "*":
            return _product(found[0], found[1])
        case "/":
            return _product(found[0], _power(found[1], -1))
        case "sqrt" | "cbrt":
            return _power(found[0], 1 / 2 if op == "sqrt" else 1 / 3)
        case "^":
            _check_sought(found[1])
            return _raised(found[0], args[1])
        case "if":
            return _common(found[1:])
        case "round" | "item":
            return found[0]
        case "atan2":
            _common(found)
            return _PURE
        case "list":
            return found[0] if len(set(found)) == 1 else None
    if op in _OF_ANY_DIMENSION:
        return _PURE
    if op in ("+", "-", "neg", *AGGREGATES) or FUNCTIONS[op].unit == "same":
        return _common(found)
    return _call(op, args, found)


def _of_calculus(node: Node, known: Known) -> Possible:
    body, variable, *places = node.args
    if node.op == "solve":
        body = Node("-", body.args)
    # Bare numbers as ends are in SI, whatever the variable measures.
    across = _common(
        [_of(place, known) for place in places if not _is_constant(place) or place.uses("bound")]
    )
    across = across or _sought(body, variable, known) or known.get(variable.leaf)
    height = _of(body, {**known, variable: across})
    if node.op == "integrate":
        return _product(height, across)
    if node.op == "diff":
        return _product(height, _power(across, -1))
    return across if node.op in ("solve", "argmax") else height


def _sought(body: Node, variable: Node, known: Known) -> Possible:
    """The variable's dimension, if the body allows only one: in exp(−t/τ), t is a time."""
    if _SOUGHT in known.values():
        return None
    try:
        _of(body, {**known, variable: _SOUGHT})
    except _Found as found:
        dimensions: Possible = found.args[0]
        return dimensions
    return None


def _solve(left: frozenset[Dimension], right: frozenset[Dimension]) -> None:
    """Raises `_Found` if the two hold the sought variable to different powers."""
    solutions = frozenset(
        (*(round((q - p) / (a[-1] - b[-1]), 6) for p, q in zip(a[:-1], b[:-1], strict=True)), 0)
        for a in left
        for b in right
        if a[-1] != b[-1]
    )
    if solutions:
        raise _Found(solutions)


def _check_sought(pure: Possible) -> None:
    if pure:
        _solve(pure, _PURE)


def _of_number(number: float) -> Possible:
    if number == 0:
        return None
    possible = _PURE
    if number >= _LEAST_OHMS:
        possible |= _of_unit("ohm")
    if number in (273, 273.15):
        possible |= _of_unit("K")
    return possible


def _call(op: str, args: tuple[Node, ...], found: list[Possible]) -> Possible:
    """Lengths may be given in any one unit."""
    function = FUNCTIONS[op]
    pairs = list(zip(function.parameters, args, found, strict=True))
    lengths = _common(
        [each for key, node, each in pairs if key in function.lengths and not _is_constant(node)]
    )
    for key, _, each in pairs:
        if key not in function.lengths and each is not None and not each & _PURE:
            _check_sought(each)
            raise _Mismatch(Message("check.needs-pure-number", function=op, found=_name(each)))
    if function.lengths and function.unit == "m":
        return lengths
    return _of_unit(function.unit)


def _common(terms: list[Possible]) -> Possible:
    shared: Possible = None
    for term in terms:
        if term is None:
            continue
        if shared and not shared & term:
            _solve(shared, term)
            raise _Mismatch(Message("check.unlike-terms", one=_name(shared), other=_name(term)))
        shared = shared & term if shared else term
    return shared


def _product(left: Possible, right: Possible) -> Possible:
    if left is None or right is None or len(left) * len(right) > 1000:
        return None
    return frozenset(tuple(round(p + q, 6) for p, q in zip(a, b, strict=True)) for a in left for b in right)


def _power(base: Possible, exponent: float) -> Possible:
    if base is None:
        return None
    return frozenset(tuple(round(p * exponent, 6) for p in each) for each in base)


def _raised(base: Possible, exponent: Node) -> Possible:
    try:
        value = None if exponent.uses("name", "bound") else evaluate(exponent, {})
    except Undefined:
        value = None
    if isinstance(value, float):
        return _power(base, value)
    return _PURE if base and base & _PURE else None
