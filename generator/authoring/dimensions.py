"""Checks that each formula has the dimension of its unit.

Textbooks write ohms as bare numbers (60, 120π, 276), so a number of 20 or more may be pure or in ohms,
and 273 may also be in kelvins.
A formula therefore has a set of possible dimensions, and passes if one of them fits.
"""

from collections.abc import Iterator, Mapping

from generator.base.errors import QuizError
from generator.formula.evaluate import Undefined, evaluate
from generator.formula.functions import FUNCTIONS
from generator.formula.tree import COMPARISONS, Node
from generator.problem.model import Problem, Variable
from generator.units.unit import DIMENSIONLESS, Dimension, parse_unit, si_unit

Possible = frozenset[Dimension] | None
"""None fits anything, as 0 does."""

_PURE = frozenset([DIMENSIONLESS])
_LEAST_OHMS = 20
_C = Node("constant", leaf="c")


class _Mismatch(Exception):
    pass


def dimension_faults(problem: Problem) -> Iterator[QuizError]:
    known: dict[str, Possible] = {}
    must_fit = {part.answer for part in problem.parts if not part.options}
    for name, variable in problem.variables.items():
        declared = frozenset([variable.unit.dimension])
        known[name] = declared
        if not variable.formula or (variable.unit.spec and _is_constant(variable.formula)):
            continue
        try:
            found = _of(variable.formula, known)
        except _Mismatch as error:
            known[name] = None
            yield variable.place.error(
                f"the dimensions do not agree: {error}. Check the formula and the units."
            )
            continue
        if not variable.unit.spec and variable not in must_fit and name not in problem.printed:
            known[name] = found
        elif found is not None and not found & declared:
            yield _misfit(variable, found)


def _misfit(variable: Variable, found: frozenset[Dimension]) -> QuizError:
    unit = f'its unit is "{variable.unit.spec}"' if variable.unit.spec else "it has no unit"
    light = " Here c is the speed of light." if variable.formula and _C in variable.formula.walk() else ""
    return variable.place.error(
        f"the formula has the dimension of {_name(found)}, but {unit}.{light} Correct one of them; "
        "a constant that has a dimension belongs in steps, as {value: …, unit: …}."
    )


def _is_constant(node: Node) -> bool:
    """Numbers alone, whichever branch is taken: they are in whatever unit the author says."""
    if node.op == "if":
        return all(map(_is_constant, node.args[1:]))
    return not node.names() and _C not in node.walk()


def _name(possible: frozenset[Dimension]) -> str:
    dimension = min(possible, key=lambda each: sum(map(abs, each)))
    return si_unit(dimension) or "a pure number"


def _of(node: Node, known: Mapping[str, Possible]) -> Possible:
    op, args, leaf = node
    if op == "name":
        return known[leaf]
    if op == "number":
        return _of_number(leaf)
    if op == "constant":
        return frozenset([parse_unit("m/s").dimension]) if leaf == "c" else _PURE
    if op in ("word", "list", "and", "or", "not", *COMPARISONS):
        return _PURE
    found = [_of(argument, known) for argument in args]
    if op == "*":
        return _product(found[0], found[1])
    if op == "/":
        return _product(found[0], _power(found[1], -1))
    if op == "sqrt":
        return _power(found[0], 0.5)
    if op == "^":
        return _raised(found[0], args[1])
    if op == "if":
        return _common(found[1:])
    if op == "round":
        return found[0]
    if op in ("+", "-", "neg") or FUNCTIONS[op].unit == "same":
        return _common(found)
    return _call(op, args, found)


def _of_number(number: float) -> Possible:
    if number == 0:
        return None
    possible = set(_PURE)
    if number >= _LEAST_OHMS:
        possible.add(parse_unit("ohm").dimension)
    if number in (273, 273.15):
        possible.add(parse_unit("K").dimension)
    return frozenset(possible)


def _call(op: str, args: tuple[Node, ...], found: list[Possible]) -> Possible:
    """Lengths may be given in any one unit; a logarithm may be taken of a level in any unit."""
    function = FUNCTIONS[op]
    pairs = list(zip(function.parameters, args, found, strict=True))
    lengths = _common(
        [each for key, node, each in pairs if key in function.lengths and not _is_constant(node)]
    )
    if op not in ("ln", "log10", "arg"):
        for key, _, each in pairs:
            if key not in function.lengths and each is not None and not each & _PURE:
                raise _Mismatch(f"{op} is given {_name(each)} where it takes a pure number or an angle")
    if function.lengths and function.unit == "m":
        return lengths
    return frozenset([parse_unit(function.unit).dimension])


def _common(terms: list[Possible]) -> Possible:
    shared: Possible = None
    for term in terms:
        if term is None:
            continue
        if shared and not shared & term:
            raise _Mismatch(f"{_name(shared)} and {_name(term)} stand where they must be alike")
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
        value = None if exponent.names() else evaluate(exponent, {})
    except Undefined:
        value = None
    if isinstance(value, float):
        return _power(base, value)
    return _PURE if base and base & _PURE else None
