"""Finds formulas that seem to forget that they see SI values. Such a formula is valid, and its key is wrong."""

from collections.abc import Callable, Iterator
from dataclasses import replace

from generator.bank.slips import arguments, numbers, scales
from generator.bank.slips.setting import Setting, Slip
from generator.bank.slips.structure import bare_numbers, plain_value, replaced
from generator.base.messages import Message, listed
from generator.formula.source import source_of
from generator.formula.tree import CALCULUS, Node, name
from generator.problem.dimensions import dimension_faults, known_dimensions
from generator.problem.domains import Span
from generator.problem.model import Problem, Variable
from generator.problem.solve import is_number
from generator.units.quantity import Quantity

_RULES = (
    scales.levels,
    scales.level_as_exponent,
    scales.celsius,
    arguments.logarithms,
    arguments.angles,
    numbers.numbers_in_units,
    numbers.conversions,
    scales.turns,
    numbers.handbook,
)
"""Each gets the formula as those before it have mended it."""
_FOR_CONDITIONS = (arguments.angles, numbers.numbers_in_units)
_MOST_REPEATS = 3
_MOST_NODES = 150


def unit_slips(problem: Problem) -> Iterator[Message]:
    """Warnings. Mistakes are left alone, since such slips are what they stand for."""
    setting = Setting(problem, known_dimensions(problem))
    faults = {fault.place: fault for fault in dimension_faults(problem)}
    answers = {part.answer: part.is_quantity for part in problem.parts}
    steps: dict[Node, Node] = {}
    for variable in problem.variables.values():
        yield from _lost_draws(variable, setting)
        has_unit = bool(variable.unit.spec) or answers.get(variable) or variable.name in problem.printed
        own = replace(setting, unit=variable.unit if has_unit else None)
        if isinstance(variable.domain, Span):
            for end in variable.domain.formulas():
                yield from (each.at(variable.place) for each in _of_condition(end.substitute(steps), own))
        if not variable.formula or (variable.constant and has_unit):
            continue
        formula = variable.formula.substitute(steps)
        if not has_unit and variable not in answers and _can_be_written_out(formula):
            steps[name(variable.name)] = formula  # It is judged where it is used, and has a unit.
        elif warning := _of_formula(formula, own, steps):
            yield warning.at(variable.place)
        elif variable.place in faults and not numbers.has_coefficient(formula, own):
            yield faults[variable.place]
    for condition in problem.conditions:
        for warning in _of_condition(condition.formula.substitute(steps), setting):
            yield warning.at(condition.place)


def dimension_failures(problem: Problem) -> list[Message]:
    """The faults of dimension, except in a handbook's formula whose key is the same with every unit stated."""
    setting = Setting(problem, known_dimensions(problem))
    excused = {
        variable.place
        for variable in problem.variables.values()
        if variable.formula and _leaves_out_only_si(variable.formula, replace(setting, unit=variable.unit))
    }
    return [fault for fault in dimension_faults(problem) if fault.place not in excused]


def _leaves_out_only_si(formula: Node, setting: Setting) -> bool:
    """Whether it uses `number` or `quantity`, and omits them only where they would change nothing."""
    if not formula.uses("unit") or not any(bare_numbers(formula)) or not setting.size(formula):
        return False
    stated = setting.as_handbook(formula)
    return setting.fits(stated) and not setting.differ(formula, stated)


def _can_be_written_out(formula: Node) -> bool:
    return not formula.uses("linsolve", *CALCULUS) and sum(1 for _ in formula.walk()) <= _MOST_NODES


def _tried(rule: Callable[[Node, Setting], Slip | None], formula: Node, setting: Setting) -> Slip | None:
    try:
        return rule(formula, setting)
    except (ArithmeticError, ValueError):  # Its numbers or units are past the range of floats.
        return None


def _of_condition(formula: Node, setting: Setting) -> Iterator[Message]:
    for rule in _FOR_CONDITIONS:
        if slip := _tried(rule, formula, setting):
            yield Message("si.write", cause=slip.cause, formula=source_of(slip.meant))
            return


def _of_formula(formula: Node, setting: Setting, steps: dict[Node, Node]) -> Message | None:
    meant = formula
    causes: list[Message] = []
    for rule in _RULES:
        for _ in range(_MOST_REPEATS):
            slip = _tried(rule, meant, setting)
            is_new = slip is not None and (rule in _FOR_CONDITIONS or setting.differ(meant, slip.meant))
            if slip and (
                is_new or (causes and rule is numbers.handbook)
            ):  # What is proposed must pass `check`.
                meant = slip.meant
            if not slip or not is_new:
                break
            causes.append(slip.cause)
    if not causes:
        return None
    text = source_of(replaced(meant, {written: step for step, written in steps.items() if written.args}))
    for draw, now, then in zip(setting.draws(), setting.values(formula), setting.values(meant), strict=True):
        if setting.unit and is_number(now) and is_number(then) and now != then:
            inputs = [each for each in setting.problem.variables if each in formula.names()]
            values = listed(listed([each, draw.for_message(each)], " = ") for each in inputs)
            key, right = (Quantity.of(value, setting.unit).for_message() for value in (now, then))
            gives = (
                Message("si.gives-for", values=values, key=key) if inputs else Message("si.gives", key=key)
            )
            return Message("si.write-instead", cause=causes[0], gives=gives, formula=text, meant=right)
    return Message("si.write", cause=causes[0], formula=text)


def _lost_draws(variable: Variable, setting: Setting) -> Iterator[Message]:
    """A cube root that is written as a power has no value for a negative number."""
    for node in variable.formula.walk() if variable.formula else ():
        is_root = node.op == "^" and node.args[0].op == "name" and plain_value(node.args[1]) == 1 / 3
        if is_root and any(isinstance(each, float) and each < 0 for each in setting.values(node.args[0])):
            yield Message("si.negative-root", name=node.args[0].leaf).at(variable.place)
