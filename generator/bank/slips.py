"""Finds formulas that seem to forget that they see SI values. Such a formula is valid, and its key is wrong."""

from collections.abc import Iterator

from generator.formula.functions import TRIGONOMETRIC
from generator.formula.tree import COMPARISONS, PI, Node
from generator.problem.model import Problem, Variable


def unit_slips(problem: Problem) -> Iterator[str]:
    """Warnings. Mistakes are left alone, since such slips are what they stand for."""
    for variable in problem.variables.values():
        if variable.formula and not variable.constant:
            causes = [
                *_of_result(variable, variable.formula),
                *_of_inputs(problem, variable.formula, variable),
            ]
            if causes:
                yield f"{variable.place}: {causes[0]}"
    for condition in problem.conditions:
        causes = list(_of_inputs(problem, condition.formula, None))
        if causes:
            yield f"{condition.place}: {causes[0]}"


def _numbers(formula: Node) -> set[float]:
    return {node.leaf for node in formula.walk() if node.op == "number"}


def _converts_angles(formula: Node) -> bool:
    numbers = _numbers(formula)
    has_180_and_pi = 180 in numbers and PI in formula.walk()
    has_degrees_per_radian = any(57.29 <= number <= 57.3 for number in numbers)
    return has_180_and_pi or has_degrees_per_radian


def _of_result(variable: Variable, formula: Node) -> Iterator[str]:
    unit = variable.unit
    bare = formula.args[0] if formula.op == "neg" else formula
    if bare.op == "number" and bare.leaf and unit.factor != 1:
        yield (
            f"a formula gives an SI value, so {bare.leaf:g} here is {bare.leaf / unit.factor:.4g} {unit.spec}. "
            f'For {bare.leaf:g} {unit.spec}, write "value" instead of "formula", under given or steps.'
        )
    if unit.is_just("deg") and formula.names() and (_converts_angles(formula) or 360 in _numbers(formula)):
        yield 'the formula must give radians, which "unit: deg" turns into degrees. Take the conversion out.'
    if unit.is_just("%") and any(
        node.op == "*" and Node("number", leaf=100.0) in node.args for node in formula.walk()
    ):
        yield 'the formula must give a fraction, which "unit: %" multiplies by 100. Take the factor 100 out.'


def _of_inputs(problem: Problem, formula: Node, result: Variable | None) -> Iterator[str]:
    has_degrees = any(problem.variables[name].unit.is_just("deg") for name in formula.names())
    if has_degrees and _converts_angles(formula):
        yield "angles reach a formula in radians already. Take the conversion out."
    for node in formula.walk():
        for argument in node.args:
            if argument.op == "name":
                yield from _of_use(problem.variables[argument.leaf], node, result)


def _of_use(variable: Variable, node: Node, result: Variable | None) -> Iterator[str]:
    """The slips in one use of a value: as an argument of `node`."""
    name, unit, size = variable.name, variable.unit, _largest(variable)
    if node.op in TRIGONOMETRIC and not unit.spec and 15 <= size <= 360:
        yield f'"{name}" has no unit, so {node.op} takes it as radians. Give it "unit: deg" or "unit: rad".'
    gives_celsius = result is not None and result.unit.is_just("degC")
    if node.op in ("*", "/") and unit.is_just("degC") and not gives_celsius:
        yield f'"{name}" is the number of degrees Celsius. Add 273.15 for kelvins; give a difference in K.'
    if node.op in ("+", "-", *COMPARISONS):
        for number in (argument.leaf for argument in node.args if argument.op == "number"):
            if _is_near(number, size) and not _is_near(number, size * unit.factor):
                yield (
                    f'formulas see "{name}" in SI, not in {unit.spec}. '
                    f"For {number:g} {unit.spec}, write {number * unit.factor:.6g}."
                )


def _largest(variable: Variable) -> float:
    """The size of the values that are drawn, in their own unit; 0 for a computed one."""
    if not variable.domain:
        return 0.0
    ends = (variable.choice(0).value, variable.choice(variable.size - 1).value)
    return max((abs(float(end)) for end in ends if not isinstance(end, str)), default=0.0)


def _is_near(number: float, size: float) -> bool:
    return size / 15 <= number <= size * 15 and size > 0
