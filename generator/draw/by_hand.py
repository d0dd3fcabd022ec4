"""Works a draw out as an honest student would, and rejects it if that misses full marks."""

from dataclasses import replace
from functools import partial
from typing import Any

from generator.base.language import bundled_language
from generator.draw.tables import look_up
from generator.formula.evaluate import EXACT, Calculator, Undefined, evaluate
from generator.formula.functions import FUNCTIONS
from generator.formula.parser import expand
from generator.kinds.kind import DrawnPart
from generator.kinds.registry import draw_parts
from generator.problem.solve import Draw, Reason, Rejected, is_number, rounded, value_of
from generator.subjects.registry import FIGURES
from generator.units.quantity import Quantity

_WITH_TABLES = replace(
    EXACT,
    functions={
        **EXACT.functions,
        **{name: partial(look_up, name) for name, f in FUNCTIONS.items() if f.table},
    },
)
_WITH_TRUE_C = replace(_WITH_TABLES, constants={**EXACT.constants, "c": 299_792_458.0})
_CURE = 'Widen the tolerance, or rule such values out with "require".'


def verify(draw: Draw) -> list[DrawnPart]:
    """The draw's parts, if each is fair; else `Rejected`."""
    parts = draw_parts(draw)
    for drawn in parts:
        if key := drawn.printed_key():
            draw.keys[drawn.part.answer.name] = key
    _check_figures(draw)
    _follow_the_solution(draw, parts)
    _calculate(draw, parts, _WITH_TABLES, "a hand calculation")
    if "c" in draw.problem.built_ins:
        _calculate(draw, parts, _WITH_TRUE_C, "a hand calculation with c = 299 792 458 m/s")
    return parts


def _check_figures(draw: Draw) -> None:
    for figure in (*draw.problem.figures, *draw.problem.solution_figures):
        values = [value_of(argument, figure.place, draw) for argument in figure.arguments]
        if figure.name and (fault := FIGURES[figure.name].fault(values)):
            raise Rejected(
                "undefined",
                figure.place,
                f"the figure cannot be drawn: {fault}",
                "Check its arguments.",
                draw,
            )


def _follow_the_solution(draw: Draw, parts: list[DrawnPart]) -> None:
    """Each answer's line of the worked solution, from the numbers printed in that line."""
    for drawn in parts:
        answer = drawn.part.answer
        assert answer.formula
        try:
            value = evaluate(answer.formula, {name: draw.as_printed(name) for name in answer.inputs})
        except Undefined:
            value = None
        _expect(drawn, value, "solution", "the arithmetic printed in the worked solution")


def _calculate(draw: Draw, parts: list[DrawnPart], calculator: Calculator, method: str) -> None:
    """From the printed values on, with every step rounded to four figures."""
    problem, values = draw.problem, dict(draw.values)
    answers = {drawn.part.answer.name: drawn for drawn in parts}
    for variable in problem.worked_out:
        assert variable.formula
        try:
            value = evaluate(expand(variable.formula), values, calculator)
        except Undefined as error:
            raise Rejected("hand", variable.place, f"{method} fails here: {error}", _CURE, draw) from error
        if variable.name in answers:
            _expect(answers[variable.name], value, "hand", method)
        values[variable.name] = rounded(value, variable).si if is_number(value) else value


def _expect(drawn: DrawnPart, value: Any, reason: Reason, method: str) -> None:
    if value is not None and drawn.accepts(value):
        return
    english, answer = bundled_language("en"), drawn.part.answer
    got = (
        Quantity.of(value, answer.unit).text(english)
        if is_number(value)
        else "no value"
        if value is None
        else value
    )
    key = drawn.draw.plain(answer.name, english)
    cause = f"{method} gives {got}, which does not earn full marks against the key {key}"
    raise drawn.reject(reason, cause.replace("\xa0", " "), _CURE)
