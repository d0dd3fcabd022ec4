"""Finds formulas that seem to forget that they see SI values. Such a formula is valid, and its key is wrong."""

import math
from collections.abc import Iterator
from decimal import Decimal

from generator.base.messages import Message
from generator.base.numbers import Grid
from generator.formula.evaluate import Undefined, evaluate
from generator.formula.functions import TRIGONOMETRIC
from generator.formula.tree import COMPARISONS, PI, Node
from generator.problem.domains import Span
from generator.problem.model import Problem, Variable
from generator.units.unit import Unit

_A_THIRD = Node("/", (Node("number", leaf=1.0), Node("number", leaf=3.0)))


def unit_slips(problem: Problem) -> Iterator[Message]:
    """Warnings. Mistakes are left alone, since such slips are what they stand for."""
    for variable in problem.variables.values():
        for formula in _formulas_of(variable):
            causes = [*_of_result(variable, formula), *_of_inputs(problem, formula, variable)]
            if causes:
                yield causes[0].at(variable.place)
    for condition in problem.conditions:
        causes = list(_of_inputs(problem, condition.formula, None))
        if causes:
            yield causes[0].at(condition.place)


def _formulas_of(variable: Variable) -> list[Node]:
    if isinstance(variable.domain, Span):
        return variable.domain.formulas()
    return [variable.formula] if variable.formula and not variable.constant else []


def _outcomes(formula: Node) -> list[Node]:
    """What the formula may give as it stands: each branch of an `if`, each term of a `min` or `max`."""
    inner = {"if": formula.args[1:], "min": formula.args, "max": formula.args, "neg": formula.args}
    return (
        [each for term in inner[formula.op] for each in _outcomes(term)] if formula.op in inner else [formula]
    )


def _plain_value(formula: Node) -> float | None:
    """Of numbers and the four operations alone. With π or a function, an author is thinking in SI."""
    if any(node.op not in ("number", "neg", "+", "-", "*", "/", "^") for node in formula.walk()):
        return None
    try:
        value = evaluate(formula, {})
    except Undefined:
        return None
    return value if isinstance(value, float) else None


def _bare_number(formula: Node, unit: Unit) -> float | None:
    """A number that the formula gives, and that looks as if it were meant in the unit.

    A lone number always does. Among others, one does if it is nearer to 1 in SI than in the unit.
    """
    outcomes = _outcomes(formula)
    numbers = [number for number in map(_plain_value, outcomes) if number]
    if len(outcomes) == 1 and outcomes[0].op == "number":
        return numbers[0] if numbers else None
    for number in numbers:
        if abs(math.log(abs(number))) < abs(math.log(abs(number / unit.factor))):
            return number
    return None


def _numbers(formula: Node) -> set[float]:
    return {float(node.leaf) for node in formula.walk() if node.op == "number"}


def _converts_angles(formula: Node) -> bool:
    numbers = _numbers(formula)
    has_180_and_pi = 180 in numbers and PI in formula.walk()
    has_degrees_per_radian = any(57.29 <= number <= 57.3 for number in numbers)
    return has_180_and_pi or has_degrees_per_radian


def _of_result(variable: Variable, formula: Node) -> Iterator[Message]:
    unit = variable.unit
    if unit.factor != 1 and (bare := _bare_number(formula, unit)):
        meant = f"{bare:g} {unit.spec}"
        cure = Message("si.write-value")
        if formula.op == "if" or not variable.formula:
            cure = Message("si.write-number", number=f"{bare * unit.factor:.6g}")
        yield Message(
            "si.bare-number", bare=bare, actual=bare / unit.factor, unit=unit.spec, meant=meant, cure=cure
        )
    if unit.is_just("deg") and formula.names() and (_converts_angles(formula) or 360 in _numbers(formula)):
        yield Message("si.gives-degrees")
    if unit.is_just("%") and any(
        node.op == "*" and Node("number", leaf=100.0) in node.args for node in formula.walk()
    ):
        yield Message("si.gives-percent")


def _of_inputs(problem: Problem, formula: Node, result: Variable | None) -> Iterator[Message]:
    known = problem.variables
    has_degrees = any(known[name].unit.is_just("deg") for name in formula.names() & known.keys())
    if has_degrees and _converts_angles(formula):
        yield Message("si.takes-degrees")
    for node in formula.walk():
        for argument in node.args:
            if argument.op == "name" and argument.leaf in known:
                yield from _of_use(known[argument.leaf], node, result)


def _of_use(variable: Variable, node: Node, result: Variable | None) -> Iterator[Message]:
    """The slips in one use of a value: as an argument of `node`."""
    name, unit, size = variable.name, variable.unit, max(map(abs, _ends(variable)), default=0.0)
    if node.op in TRIGONOMETRIC and not unit.spec and 15 <= size <= 360:
        yield Message("si.angle-without-unit", name=name, function=node.op)
    if node.op == "^" and node.args[1] == _A_THIRD and min(_ends(variable), default=0) < 0:
        yield Message("si.negative-root", name=name)
    gives_celsius = result is not None and result.unit.is_just("degC")
    if node.op in ("*", "/") and unit.is_just("degC") and not gives_celsius:
        yield Message("si.celsius", name=name)
    if node.op in ("+", "-", *COMPARISONS):
        for number in (float(argument.leaf) for argument in node.args if argument.op == "number"):
            if _is_near(number, size) and not _is_near(number, size * unit.factor):
                in_si = f"{number * unit.factor:.6g}"
                yield Message("si.number-beside-value", name=name, unit=unit.spec, number=number, si=in_si)


def _ends(variable: Variable) -> list[float]:
    """The first and the last of the values that are drawn, in their own unit."""
    domain = variable.domain
    ends: list[object]
    if isinstance(domain, Span):
        ends = [domain.start, domain.end]
    elif isinstance(domain, Grid):
        ends = [domain.start, domain.at(domain.count - 1)]
    else:
        ends = [choice.value for choice in (*domain[:1], *domain[-1:])]
    return [float(end) for end in ends if isinstance(end, Decimal)]


def _is_near(number: float, size: float) -> bool:
    return size / 15 <= number <= size * 15 and size > 0
