"""Works a draw out as an honest student would, and rejects it if that misses full marks."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

from generator.base.messages import Message
from generator.draw.tables import look_up
from generator.formula.evaluate import EXACT, FLOATS, Calculator, Undefined, evaluate
from generator.formula.functions import CONSTANTS, FUNCTIONS
from generator.formula.parser import expand
from generator.kinds.kind import DrawnPart
from generator.kinds.registry import draw_parts
from generator.problem.model import Variable
from generator.problem.solve import Draw, Reason, Rejected, exact_si, is_list, is_number, rounded, value_of
from generator.subjects.registry import FIGURES
from generator.units.quantity import Quantity

_TABLES = {name: partial(look_up, name) for name, function in FUNCTIONS.items() if function.table}
_TRUE_C = {**CONSTANTS, "c": 299_792_458.0}
# Floating point is quick, and nearly always enough. A draw is unfair only if exact arithmetic misses too.
_PLAIN = (FLOATS, EXACT)
_WITH_TABLES = tuple(replace(calculator, functions=_TABLES) for calculator in _PLAIN)
_WITH_TRUE_C = tuple(replace(calculator, constants=_TRUE_C) for calculator in _WITH_TABLES)
_AS_PRINTED = Message("draw.printed-arithmetic")
_BY_HAND = Message("draw.by-hand")
_BY_HAND_WITH_TRUE_C = Message("draw.by-hand-with-true-c")
_CURE = Message("draw.widen-tolerance")


def verify(draw: Draw) -> list[DrawnPart]:
    """The draw's parts, if each is fair; else `Rejected`."""
    parts = draw_parts(draw)
    for drawn in parts:
        if key := drawn.printed_key():
            draw.keys[drawn.part.answer.name] = key
    check_figures(draw)
    _with_either(_PLAIN, partial(_follow_the_solution, draw, parts))
    _with_either(_WITH_TABLES, partial(_calculate, draw, parts, _BY_HAND))
    if "c" in draw.problem.built_ins:
        _with_either(_WITH_TRUE_C, partial(_calculate, draw, parts, _BY_HAND_WITH_TRUE_C))
    return parts


def _with_either(calculators: tuple[Calculator, ...], work: Callable[[Calculator], None]) -> None:
    quick, exact = calculators
    try:
        work(quick)
    except Rejected:
        work(exact)


def check_figures(draw: Draw) -> None:
    for figure in (*draw.problem.figures, *draw.problem.solution_figures):
        values = [value_of(argument, figure.place, draw) for argument in figure.arguments]
        if figure.name and (fault := FIGURES[figure.name].fault(values)):
            cause = Message("draw.figure-fails", fault=fault)
            raise Rejected("undefined", figure.place, cause, Message("draw.check-arguments"), draw)


def _follow_the_solution(draw: Draw, parts: list[DrawnPart], calculator: Calculator) -> None:
    """Check each answer's line of the worked solution, from the numbers printed in that line."""
    printed: dict[str, Any] = {}
    for drawn in parts:
        answer = drawn.part.answer
        assert answer.formula
        printed |= {name: draw.as_printed(name) for name in answer.inputs - printed.keys()}
        try:
            value = evaluate(answer.formula, printed, calculator)
        except Undefined:
            value = None
        _expect(drawn, value, "solution", _AS_PRINTED)


def _calculate(draw: Draw, parts: list[DrawnPart], method: Message, calculator: Calculator) -> None:
    """Check a calculation from the printed values, with every step rounded to four figures."""
    problem, values = draw.problem, dict(draw.values)
    answers = {drawn.part.answer.name: drawn for drawn in parts}
    for variable in problem.worked_out:
        assert variable.formula
        try:
            value = evaluate(expand(variable.formula), values, calculator)
        except Undefined as error:
            cause = Message("draw.method-fails", method=method, reason=error.message)
            raise Rejected("hand", variable.place, cause, _CURE, draw) from error
        if variable.name in answers:
            _expect(answers[variable.name], value, "hand", method)
        values[variable.name] = _as_written_down(value, variable, draw, calculator)


def _as_written_down(value: Any, variable: Variable, draw: Draw, calculator: Calculator) -> Any:
    if is_list(value):
        return tuple(_as_written_down(item, variable, draw, calculator) for item in value)
    if not is_number(value):
        return value
    whole = None if variable.round else draw.in_full(value, variable.unit)
    digits = whole or rounded(value, variable)
    return exact_si(digits) if calculator.digits else digits.si


def _expect(drawn: DrawnPart, value: Any, reason: Reason, method: Message) -> None:
    if value is not None and drawn.accepts(value):
        return
    answer = drawn.part.answer
    key = drawn.draw.for_message(answer.name)
    if value is None:
        raise drawn.reject(reason, Message("draw.method-gives-nothing", method=method, key=key), _CURE)
    got = Quantity.of(value, answer.unit).for_message() if is_number(value) else str(value)
    raise drawn.reject(reason, Message("draw.method-misses", method=method, got=got, key=key), _CURE)
