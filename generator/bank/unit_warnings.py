"""Finds formulas that seem to forget that they see SI values. Such a formula is valid, and its key is wrong."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace

from generator.bank.slips import arguments, handbook, numbers, scales
from generator.bank.slips.constants import fits_with_constants
from generator.bank.slips.setting import Setting, Slip
from generator.bank.slips.structure import bare_numbers, replaced
from generator.bank.slips.values import lists_in_calculus, negative_roots
from generator.base.messages import Message, Place, listed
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
    numbers.result_in_unit,
    arguments.degrees_and_percent,
    scales.turns,
    handbook.handbook,
    handbook.parts_per_million,
)
"""Each gets the formula as those before it have mended it."""
_FOR_CONDITIONS = (arguments.angles, numbers.numbers_in_units)
_MOST_REPEATS = 3
_MOST_NODES = 150
_PAST_FLOATS = (ArithmeticError, ValueError)
"""What a rule raises for numbers or units past the range of floats."""


def unit_slips(problem: Problem) -> Iterator[Message]:
    """Warnings. Mistakes are left alone, since such slips are what they stand for."""
    setting = Setting(problem, known_dimensions(problem))
    failures = {failure.place: failure for failure in dimension_failures(problem)}
    steps = _steps_without_units(problem)
    for variable in problem.variables.values():
        if variable.formula:
            for find in (negative_roots, lists_in_calculus):
                yield from (each.at(variable.place) for each in find(variable.formula, setting))
        own = _setting_of(variable, setting)
        if isinstance(variable.domain, Span):
            for end in variable.domain.formulas():
                yield from (each.at(variable.place) for each in _of_condition(end.substitute(steps), own))
        if not variable.formula or (variable.constant and own.unit):
            continue
        formula = variable.formula.substitute(steps)
        if name(variable.name) not in steps and (warning := _of_formula(formula, own, steps)):
            yield warning.at(variable.place)
        elif variable.place in failures and not own.has_value_without_unit(formula):
            yield failures[variable.place]
    for condition in problem.conditions:
        for warning in _of_condition(condition.formula.substitute(steps), setting):
            yield warning.at(condition.place)


def dimension_failures(problem: Problem) -> list[Message]:
    """The faults of dimension, except those that go away when the formula's numbers have units."""
    faults = list(dimension_faults(problem))
    if not faults:
        return []
    setting, steps = Setting(problem, known_dimensions(problem)), _steps_without_units(problem)
    faulty, blamed = {fault.place for fault in faults if fault.place}, set[Place]()
    for variable in problem.variables.values():
        places = faulty & _places_written_into(variable, problem, steps)
        formula = variable.formula.substitute(steps) if variable.formula else None
        if places and not (formula and _has_hidden_units(formula, _setting_of(variable, setting))):
            blamed |= places
    return [fault for fault in faults if fault.place in blamed]


def _places_written_into(variable: Variable, problem: Problem, steps: dict[Node, Node]) -> set[Place]:
    """Its own place, and those of the steps that are judged as a part of it."""

    def is_inside(each: str) -> bool:
        return each == variable.name or name(each) in steps

    inside = filter(is_inside, problem.closure([variable.name], is_inside))
    return {problem.variables[each].place for each in inside}


def _has_hidden_units(formula: Node, setting: Setting) -> bool:
    try:
        return fits_with_constants(formula, setting) or _leaves_out_only_si(formula, setting)
    except _PAST_FLOATS:
        return False


def _leaves_out_only_si(formula: Node, setting: Setting) -> bool:
    """Whether it uses `number` or `quantity`, and omits them only where they would change nothing."""
    if not formula.uses("unit") or not any(bare_numbers(formula)) or not setting.size(formula):
        return False
    stated = setting.as_handbook(formula)
    return setting.fits(stated) and not setting.differ(formula, stated)


def _must_fit_its_unit(variable: Variable, problem: Problem) -> bool:
    is_asked = any(part.answer is variable and part.is_quantity for part in problem.parts)
    return bool(variable.unit.spec) or is_asked or variable.name in problem.printed


def _setting_of(variable: Variable, setting: Setting) -> Setting:
    return replace(setting, unit=variable.unit if _must_fit_its_unit(variable, setting.problem) else None)


def _steps_without_units(problem: Problem) -> dict[Node, Node]:
    """Their formulas, by name. Such a step is judged where it is used, as a part of what has a unit."""
    answers = {part.answer for part in problem.parts}
    steps: dict[Node, Node] = {}
    for variable in problem.variables.values():
        if variable.formula and variable not in answers and not _must_fit_its_unit(variable, problem):
            formula = variable.formula.substitute(steps)
            if not formula.uses("linsolve", *CALCULUS) and sum(1 for _ in formula.walk()) <= _MOST_NODES:
                steps[name(variable.name)] = formula
    return steps


def _tried(rule: Callable[[Node, Setting], Slip | None], formula: Node, setting: Setting) -> Slip | None:
    try:
        return rule(formula, setting)
    except _PAST_FLOATS:
        return None


def _of_condition(formula: Node, setting: Setting) -> Iterator[Message]:
    for rule in _FOR_CONDITIONS:
        if slip := _tried(rule, formula, setting):
            yield Message("si.write", cause=slip.cause, formula=source_of(slip.meant))
            return


def _mended(formula: Node, setting: Setting) -> Slip | None:
    """The formula as all the rules mend it, with the first cause."""
    meant = formula
    with suppress(*_PAST_FLOATS):
        meant = handbook.with_conversions_stated(formula, setting)
    causes: list[Message] = []
    for rule in _RULES:
        for _ in range(_MOST_REPEATS):
            slip = _tried(rule, meant, setting)
            if not slip or not (rule in _FOR_CONDITIONS or setting.differ(meant, slip.meant)):
                break
            meant = slip.meant
            causes.append(slip.cause)
    if not causes:
        return None
    stated = setting.as_handbook(meant, with_percent=False)  # What is proposed must pass `check`.
    return Slip(causes[0], meant if setting.fits(meant) or setting.differ(meant, stated) else stated)


def _of_formula(formula: Node, setting: Setting, steps: dict[Node, Node]) -> Message | None:
    slip = _mended(formula, setting)
    if not slip:
        return None
    cause, meant = slip
    text = source_of(replaced(meant, {written: step for step, written in steps.items() if written.args}))
    for draw, now, then in zip(setting.draws(), setting.values(formula), setting.values(meant), strict=True):
        if setting.unit and is_number(now) and is_number(then) and now != then:
            inputs = [each for each in setting.problem.variables if each in formula.names()]
            values = listed(listed([each, draw.for_message(each)], " = ") for each in inputs)
            key, right = (Quantity.of(value, setting.unit).for_message() for value in (now, then))
            gives = (
                Message("si.gives-for", values=values, key=key) if inputs else Message("si.gives", key=key)
            )
            return Message("si.write-instead", cause=cause, gives=gives, formula=text, meant=right)
    return Message("si.write", cause=cause, formula=text)
