"""Works out what a part's answer becomes on a calculator in the wrong angle mode, or with the wrong logarithm."""

import math
from collections.abc import Callable, Iterator
from functools import lru_cache
from typing import Any, NamedTuple

from generator import record
from generator.draw.follow import with_rounding
from generator.formula.evaluate import Undefined, estimate
from generator.formula.functions import FUNCTIONS, GIVE_ANGLES
from generator.formula.parser import expand
from generator.formula.tree import CALCULUS, Node
from generator.kinds.bands import carried_bands
from generator.problem.model import Part, Problem
from generator.problem.solve import Draw

_DEGREE = math.pi / 180


class _Working(NamedTuple):
    """A mistaken way to the answer."""

    cause: str
    steps: tuple[tuple[str, Node], ...]
    """The values that it changes, in order. The last is the answer."""


def with_calculator_slips(written: record.Part, draw: Draw, part: Part) -> record.Part:
    """The part with the band of each slip in its boxes. They only explain a wrong answer, and earn nothing."""
    if not written.boxes:
        return written
    slips: list[dict[float, record.Slip]] = [{} for _ in written.boxes]
    for working in _workings(draw.problem, part):
        bands = carried_bands(written, _result(working, draw))
        for found, box, band in zip(slips, written.boxes, bands, strict=False):
            if band.value not in found and not box.holds(band.value):
                found[band.value] = record.Slip(**vars(band), cause=working.cause)
    if not any(slips):
        return written
    boxes = (
        box.model_copy(update={"slips": tuple(found.values())})
        for box, found in zip(written.boxes, slips, strict=True)
    )
    return written.model_copy(update={"boxes": tuple(boxes)})


def _result(working: _Working, draw: Draw) -> Any:
    values = dict(draw.values)
    try:
        for name, formula in working.steps:
            values[name] = estimate(formula, values)
    except Undefined:
        return None
    return values[working.steps[-1][0]]


@lru_cache(maxsize=4096)
def _workings(problem: Problem, part: Part) -> tuple[_Working, ...]:
    needed = problem.closure([part.answer.name], problem.is_worked_out)
    formulas = {
        variable.name: with_rounding(expand(variable.formula), variable)
        for variable in problem.worked_out
        if variable.name in needed and variable.formula
    }
    if any(formula.uses(*CALCULUS) for formula in formulas.values()):
        return ()  # No calculator's key does that work.
    workings: dict[tuple[tuple[str, Node], ...], _Working] = {}
    for cause, change in _changes(problem):
        steps: dict[str, Node] = {}
        for name, formula in formulas.items():
            changed = formula.rewrite(change)
            if changed != formula or not formula.names().isdisjoint(steps):
                steps[name] = changed
        if part.answer.name in steps:
            working = _Working(cause, tuple(steps.items()))
            workings.setdefault(working.steps, working)
    return tuple(workings.values())


def _changes(problem: Problem) -> Iterator[tuple[str, Callable[[Node], Node]]]:
    """Each slip, as a key of strings/*/reading.yaml and what it does to one operation.

    A formula may mix angles that the sheet gives in degrees with others. A student either types each as it
    stands, so that only one sort comes out wrong, or first converts all to the unit that the calculator is not in.
    """

    def is_in_degrees(angle: Node) -> bool:
        if angle.op == "name":
            return angle.leaf in problem.variables and problem.variables[angle.leaf].unit.is_just("deg")
        return not _takes_angle(angle) and any(map(is_in_degrees, angle.args))

    yield "degree_mode", _wrong_mode(_DEGREE, lambda angle: not is_in_degrees(angle))
    yield "radian_mode", _wrong_mode(1 / _DEGREE, is_in_degrees)
    yield "degree_mode", _wrong_mode(_DEGREE, lambda _: True)
    yield "radian_mode", _wrong_mode(1 / _DEGREE, lambda _: True)
    yield "ln_for_lg", lambda node: node._replace(op="ln") if node.op == "log10" else node
    yield "lg_for_ln", lambda node: node._replace(op="log10") if node.op == "ln" else node


def _takes_angle(node: Node) -> bool:
    return getattr(FUNCTIONS.get(node.op), "is_trigonometric", False)


def _wrong_mode(factor: float, is_misread: Callable[[Node], bool]) -> Callable[[Node], Node]:
    """The calculator takes an angle as `factor` times what was meant, and the student misreads its angles in turn."""
    scale = Node("number", leaf=factor)

    def change(node: Node) -> Node:
        if _takes_angle(node) and is_misread(node.args[0]):
            return node._replace(args=(Node("*", (node.args[0], scale)),))
        return Node("/", (node, scale)) if node.op in GIVE_ANGLES else node

    return change
