"""Marks the answers to one question, from the record alone.

templates/practice/marking.js is its twin; tests run both over the same answers.
"""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, Literal, NamedTuple

from generator.base.language import Language
from generator.formula.evaluate import Undefined, evaluate
from generator.formula.tree import from_data
from generator.kinds.reading import OtherQuantity, Unreadable, is_blank, read_number
from generator.kinds.ticks import read_options
from generator.record import Band, Box, Complex, FollowThrough, Part
from generator.units.unit import parse_unit

Verdict = Literal["correct", "partial", "follow-through", "mistake", "wrong", "blank", "unreadable"]


class Mark(NamedTuple):
    verdict: Verdict
    credit: float = 0.0
    feedback: tuple[str, ...] = ()
    """Rich text for each mistake that was recognised."""
    cause: str = ""
    """A key of strings/*/reading.yaml."""
    value: Any = None
    """What later formulas see, in the part's unit."""


def mark_question(
    parts: Sequence[Part], typed: Sequence[str], language: Language, follow_credit: float
) -> list[Mark]:
    earlier: dict[str, tuple[Part, Mark]] = {}
    for part, text in zip(parts, typed, strict=True):
        earlier[part.id] = part, _mark(part, text, language, _follow_ups(part, earlier), follow_credit)
    return [mark for _, mark in earlier.values()]


def _mark(part: Part, text: str, language: Language, follow_ups: Iterator[Any], follow_credit: float) -> Mark:
    if is_blank(text):
        return Mark("blank")
    try:
        if part.options:
            ticks = read_options(text, part.options, part.several)
            return _mark_choice(part, ticks, follow_ups, follow_credit)
        value = read_number(text, parse_unit(part.unit), language, len(part.boxes) == 2)
    except Unreadable as error:
        return Mark("unreadable", cause=error.args[0])
    except OtherQuantity:
        return Mark("wrong", cause="quantity")
    return _mark_number(part, value, follow_ups, follow_credit)


def _mark_number(part: Part, value: complex, follow_ups: Iterator[Any], follow_credit: float) -> Mark:
    components = (value.real, value.imag)[: len(part.boxes)]
    seen = value if len(components) == 2 else value.real
    if all(box.holds(number) for box, number in zip(part.boxes, components, strict=True)):
        return Mark("correct", 1.0, value=seen)
    carried = [bands for result in follow_ups if (bands := _bands(part, result, len(components)))]
    marks = [
        _mark_box(box, number, [bands[index] for bands in carried], follow_credit)
        for index, (box, number) in enumerate(zip(part.boxes, components, strict=True))
    ]
    verdicts = {mark.verdict for mark in marks}
    earned = verdicts & {"correct", "follow-through"}
    verdict: Verdict = "mistake" if "mistake" in verdicts else "wrong"
    if earned:
        verdict = "follow-through" if earned == verdicts else "partial"
    feedback = tuple(dict.fromkeys(text for mark in marks for text in mark.feedback))
    return Mark(verdict, sum(mark.credit for mark in marks) / len(marks), feedback, value=seen)


def _mark_box(box: Box, number: float, carried: list[Band], follow_credit: float) -> Mark:
    if box.holds(number):
        return Mark("correct", 1.0)
    mistake = next((each for each in box.mistakes if each.holds(number)), None)
    if any(band.holds(number) for band in carried) and not (mistake and mistake.credit > follow_credit):
        return Mark("follow-through", follow_credit)
    return Mark("mistake", mistake.credit, (mistake.feedback,)) if mistake else Mark("wrong")


def _bands(part: Part, result: Any, components: int) -> tuple[Band, ...]:
    """The bands around an SI result; none if it cannot be this part's answer."""
    if not part.tolerance or not isinstance(result, float | complex) or (result.imag and components == 1):
        return ()
    value = result / parse_unit(part.unit).factor
    return part.tolerance.bands(value, components) if abs(value.real) + abs(value.imag) < 1e200 else ()


def _mark_choice(part: Part, ticks: frozenset[str], follow_ups: Iterator[Any], follow_credit: float) -> Mark:
    chosen = [option for option in part.options if option.letter in ticks]
    right = {option.letter for option in part.options if option.right}
    seen = None if part.several else chosen[0].value
    if ticks == right:
        return Mark("correct", 1.0, value=seen)
    # Each right tick earns its share, and each wrong tick cancels one.
    credit = (
        max(0, len(ticks & right) - len(ticks - right)) / len(right) if part.several else chosen[0].credit
    )
    if credit <= follow_credit and any(ticks == _letters(part, result) for result in follow_ups):
        return Mark("follow-through", follow_credit, value=seen)
    feedback = tuple(option.feedback for option in chosen if option.mistake)
    verdict: Verdict = "partial" if part.several and credit else "mistake" if feedback else "wrong"
    return Mark(verdict, credit, feedback, value=seen)


def _letters(part: Part, result: Any) -> set[str]:
    """The options that a formula's result stands for."""
    bands = _bands(part, result, 1)

    def matches(value: float | str, wanted: Any) -> bool:
        if isinstance(value, str) or not isinstance(wanted, float | bool):
            return bool(value == wanted)
        return bands[0].holds(value) if bands else math.isclose(value, wanted)

    results = result if isinstance(result, tuple) else (result,)
    return {option.letter for option in part.options if any(matches(option.value, each) for each in results)}


def stored_values(follow: FollowThrough) -> dict[str, Any]:
    return {name: complex(v.re, v.im) if isinstance(v, Complex) else v for name, v in follow.values.items()}


def _follow_ups(part: Part, earlier: Mapping[str, tuple[Part, Mark]]) -> Iterator[Any]:
    """The part's result from all of the student's own earlier answers, then from the wrong ones alone."""
    if not part.follow:
        return
    own = [earlier[key] for key in part.follow.uses if earlier[key][1].value is not None]
    wrong = [pair for pair in own if pair[1].verdict != "correct"]
    for carried in filter(None, (own, wrong if len(wrong) < len(own) else [])):
        stated = {
            name: mark.value if isinstance(mark.value, str) else mark.value * parse_unit(source.unit).factor
            for source, mark in carried
            for name in source.names
        }
        values = stored_values(part.follow) | stated
        try:
            for name, formula in part.follow.steps:
                if name not in stated:
                    values[name] = evaluate(from_data(formula), values)
            result = evaluate(from_data(part.follow.answer), values)
        except Undefined:
            continue
        # A zero carried to a zero shows no work.
        if isinstance(result, bool) or result != 0 or all(mark.value != 0 for _, mark in wrong):
            yield result
