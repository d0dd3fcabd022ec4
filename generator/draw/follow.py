"""Works out from the formulas alone how a part depends on the answers before it."""

from functools import lru_cache
from typing import Any, NamedTuple

from generator.formula.tree import Node, name, to_data
from generator.problem.model import Part, Problem, Variable
from generator.problem.solve import Draw
from generator.record import Complex, FollowThrough


class _Plan(NamedTuple):
    uses: tuple[str, ...]
    names: tuple[str, ...]
    steps: tuple[tuple[str, Any], ...]
    answer: Any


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
    values = {key: _storable(draw.values[key]) for key in plan.names}
    return FollowThrough(uses=plan.uses, values=values, steps=plan.steps, answer=plan.answer)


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
    answer = formulas[part.answer.name]
    names = answer.names().union(*(formula.names() | {key} for key, formula in steps))
    return _Plan(
        tuple(each.id for each in uses),
        tuple(sorted(names)),
        tuple((key, to_data(formula)) for key, formula in steps),
        to_data(answer),
    )


def _in_terms_of(problem: Problem, earlier: tuple[Part, ...], variable: Variable) -> Node:
    """The variable's formula, using an earlier answer wherever it spells that answer's formula out again."""
    same = [(problem.variables[key], part) for part in earlier for key in names_of(problem, part)]
    answers = {each.formula: part.answer.name for each, part in same if each.inputs and each is not variable}
    own = next((index for index, part in enumerate(earlier) if part.answer is variable), None)
    if own is not None:
        return _in_terms_of(problem, earlier[:own], variable)

    def replace(node: Node) -> Node:
        if node.args and node in answers:
            return name(answers[node])
        return node._replace(args=tuple(map(replace, node.args)))

    assert variable.formula
    formula = replace(variable.formula)
    if variable.round:
        step = Node("number", leaf=float(variable.round) * variable.unit.factor)
        return Node("*", (Node("round", (Node("/", (formula, step)),)), step))
    return formula
