"""Marks the answers to one question, from the record alone.

templates/practice/marker/marking.js is its twin; tests run both over the same answers.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any

from generator.base.language import Language
from generator.formula.calculator import Values
from generator.formula.evaluate import Undefined, evaluate
from generator.formula.tree import Node, from_data
from generator.kinds.marks import Mark, Marking
from generator.kinds.registry import kind_in_record
from generator.kinds.typed.text import Unreadable, is_blank
from generator.kinds.typed.ticks import Lettering, lettering_of
from generator.record import Complex, FollowThrough, Part, Question
from generator.units.unit import parse_unit


def mark_answers(
    questions: Sequence[Question], typed: Mapping[str, str], language: Language, follow_credit: float
) -> dict[str, Mark]:
    """Mark a whole paper. Answers and marks go by label."""
    lettering = lettering_of(typed[part.label] for each in questions for part in each.parts if part.options)
    marks: dict[str, Mark] = {}
    for question in questions:
        answers = [typed[part.label] for part in question.parts]
        own = mark_question(question.parts, answers, language, follow_credit, lettering, question.text)
        marks |= {part.label: mark for part, mark in zip(question.parts, own, strict=True)}
    return marks


def mark_question(
    parts: Sequence[Part],
    typed: Sequence[str],
    language: Language,
    follow_credit: float,
    lettering: Lettering = "",
    statement: str = "",
) -> list[Mark]:
    """Mark the parts of one question. The statement is its text, whose own formulas are no answers."""
    earlier: dict[str, tuple[Part, Mark]] = {}
    for part, text in zip(parts, typed, strict=True):
        marking = Marking(language, _follow_ups(part, earlier), follow_credit, lettering, statement)
        earlier[part.id] = part, _mark(part, text, marking)
    return [mark for _, mark in earlier.values()]


def _mark(part: Part, text: str, marking: Marking) -> Mark:
    if is_blank(text):
        return Mark("blank")
    try:
        return kind_in_record(part).mark(part, text, marking)
    except Unreadable as error:
        return Mark("unreadable", cause=error.cause, read=error.read, symbol=error.symbol)


def stored_values(follow: FollowThrough) -> dict[str, Any]:
    return {name: complex(v.re, v.im) if isinstance(v, Complex) else v for name, v in follow.values.items()}


def _follow_ups(part: Part, earlier: Mapping[str, tuple[Part, Mark]]) -> Iterator[Any]:
    """The part's result from all of the student's own earlier answers, then from the wrong ones alone."""
    if not part.follow:
        return
    answered = [earlier[key] for key in part.follow.uses if earlier[key][1].value is not None]
    wrong = [(source, mark) for source, mark in answered if mark.verdict != "correct"]
    ways = [answered] if answered else []
    if 0 < len(wrong) < len(answered):
        ways.append(wrong)
    carries_zero = any(mark.value == 0 for _, mark in wrong)
    for carried in ways:
        try:
            result = _result(part.follow, carried)
        except Undefined:
            continue
        is_zero = result == 0 and not isinstance(result, bool)
        # A zero carried to a zero shows no work.
        if not (is_zero and carries_zero):
            yield result


def _result(follow: FollowThrough, carried: Sequence[tuple[Part, Mark]]) -> Any:
    stated = {name: _in_si(mark.value, source) for source, mark in carried for name in source.names}
    return followed_through(follow, stated)


def followed_through(
    follow: FollowThrough, stated: Mapping[str, Any], compute: Callable[[Node, Values], Any] = evaluate
) -> Any:
    """The part's SI result, with these SI values for the earlier answers. It may raise `Undefined`."""
    values = {**stored_values(follow), **stated}
    for name, formula in follow.steps:
        if name not in stated:
            values[name] = compute(from_data(formula), values)
    return compute(from_data(follow.answer), values)


def _in_si(value: Any, part: Part) -> Any:
    return value if isinstance(value, str) else value * parse_unit(part.unit).factor
