"""Works out from the formulas alone how a part depends on the answers before it."""

from functools import lru_cache
from typing import Any, NamedTuple

from generator.formula.calculus import carried_out
from generator.formula.lists import item_name, item_values, unrolled
from generator.formula.tree import CALCULUS, Node, from_data, name, to_data
from generator.problem.model import Part, Problem, Variable
from generator.problem.solve import Draw
from generator.record import Complex, FollowThrough


class _Plan(NamedTuple):
    uses: tuple[str, ...]
    names: tuple[str, ...]
    steps: tuple[tuple[str, Any], ...]
    answer: Any
    is_plain: bool
    """Whether it is free of lists and calculus."""


@lru_cache(maxsize=4096)
def names_of(problem: Problem, part: Part) -> tuple[str, ...]:
    """The part's own name, and each step that is the same quantity."""
    same = [
        variable.name
        for variable in problem.worked_out
        if part.answer.formula in (name(variable.name), variable.formula)
        and all(variable is not other.answer for other in problem.parts)
    ]
    return (part.answer.name, *same)


def follow_through(draw: Draw, part: Part) -> FollowThrough | None:
    plan = _plan(draw.problem, part)
    if not plan.uses:
        return None
    values = draw.values
    if not plan.is_plain:
        plan, values = _in_plain_terms(plan, draw), item_values(values)
    stored = {key: _storable(values[key]) for key in plan.names}
    return FollowThrough(uses=plan.uses, values=stored, steps=plan.steps, answer=plan.answer)


def _in_plain_terms(plan: _Plan, draw: Draw) -> _Plan:
    """The plan with closed forms for its calculus, and each item of a list as a value of its own."""

    def plain(data: Any) -> Node:
        return unrolled(carried_out(from_data(data), draw.values), draw.values)

    steps: list[tuple[str, Node]] = []
    for key, data in plan.steps:
        formula = plain(data)
        if formula.op == "list":
            steps += [(item_name(key, index), item) for index, item in enumerate(formula.args, 1)]
        else:
            steps.append((key, formula))
    return _written(plan.uses, steps, plain(plan.answer), is_plain=True)


def _written(uses: tuple[str, ...], steps: list[tuple[str, Node]], answer: Node, is_plain: bool) -> _Plan:
    names = answer.names().union(*(formula.names() | {key} for key, formula in steps))
    stored = tuple((key, to_data(formula)) for key, formula in steps)
    return _Plan(uses, tuple(sorted(names)), stored, to_data(answer), is_plain)


def _storable(value: Any) -> float | str | Complex:
    if isinstance(value, complex):
        return Complex(re=value.real, im=value.imag)
    return float(value) if isinstance(value, bool | float) else str(value)


@lru_cache(maxsize=4096)
def _plan(problem: Problem, part: Part) -> _Plan:
    earlier = problem.parts[: problem.parts.index(part)]
    formulas = {variable.name: _in_terms_of(problem, earlier, variable) for variable in problem.worked_out}
    needed = {part.answer.name}
    for key, formula in reversed(formulas.items()):
        if key in needed:
            needed |= formula.names()
    uses = [each for each in earlier if needed.intersection(names_of(problem, each))]
    affected = {key for each in uses for key in names_of(problem, each)}
    steps = []
    for key, formula in formulas.items():
        if key in needed and key != part.answer.name and formula.names() & affected:
            affected.add(key)
            steps.append((key, formula))
    is_plain = not problem.has_lists and not any(formula.uses(*CALCULUS) for formula in formulas.values())
    return _written(tuple(each.id for each in uses), steps, formulas[part.answer.name], is_plain)


def _in_terms_of(problem: Problem, earlier: tuple[Part, ...], variable: Variable) -> Node:
    """The variable's formula, using an earlier answer wherever it spells that answer's formula out again."""
    same = [(problem.variables[key], part) for part in earlier for key in names_of(problem, part)]
    # A list is a set of options, or what a key that is no number rests on: two alike are not one quantity.
    answers = {
        each.formula: part.answer.name
        for each, part in same
        if each.inputs and each is not variable and each.formula and each.formula.op != "list"
    }
    own = next((index for index, part in enumerate(earlier) if part.answer is variable), None)
    if own is not None:
        return _in_terms_of(problem, earlier[:own], variable)

    def replace(node: Node) -> Node:
        if node.args and node in answers:
            return name(answers[node])
        return node._replace(args=tuple(map(replace, node.args)))

    assert variable.formula
    return with_rounding(replace(variable.formula), variable)


def with_rounding(formula: Node, variable: Variable) -> Node:
    """The formula, rounded as the variable's author asks."""
    if variable.round:
        step = Node("number", leaf=float(variable.round) * variable.unit.factor)
        return Node("*", (Node("round", (Node("/", (formula, step)),)), step))
    return formula
