"""Marks a typed number against the bands of a part's boxes."""

from collections.abc import Sequence
from typing import Any

from generator import record
from generator.base.language import Language
from generator.base.numbers import concise
from generator.kinds.marks import Mark, Marking, Verdict, mark_miss
from generator.kinds.slips import slip_in
from generator.kinds.typed.text import Unreadable
from generator.kinds.typed.units import Expected, Reading
from generator.kinds.typed.wording import wording_of
from generator.problem.solve import is_number
from generator.units.quantity import Quantity
from generator.units.unit import parse_unit
from generator.units.vocabulary import meaning_of

LARGEST = 1e200
_EARNED = {"correct", "follow-through"}


def expected_of(part: record.Part, marking: Marking) -> Expected:
    unit, language = parse_unit(part.unit), marking.language
    comma_is_decimal = language.has_decimal_comma
    wording = wording_of(part, marking.statement)
    return Expected(meaning_of(unit), unit.name(language), comma_is_decimal, len(part.boxes) == 2, wording)


def mark_readings(part: record.Part, readings: Sequence[Reading], marking: Marking) -> Mark:
    """Marks the usual reading. If another would earn more, a person must decide."""
    usual, *others = readings
    mark = _mark_value(part, usual.value, [], marking.follow_credit)
    if mark.verdict != "correct":  # Only then is follow-through worth computing.
        carried = [bands for result in marking.follow_ups if (bands := carried_bands(part, result))]
        mark = _mark_value(part, usual.value, carried, marking.follow_credit)
        for other in others:
            if _mark_value(part, other.value, carried, marking.follow_credit).credit > mark.credit:
                raise Unreadable(other.doubt)
    return mark if mark.value is None else mark._replace(read=_written(part, mark.value, marking.language))


def _written(part: record.Part, value: float | complex, language: Language) -> str:
    components = tuple(concise(each, 6) for each in (value.real, value.imag)[: len(part.boxes)])
    return Quantity(components, parse_unit(part.unit)).text(language)


def _mark_value(
    part: record.Part, value: complex | None, carried: list[tuple[record.Band, ...]], follow_credit: float
) -> Mark:
    """Marks each component on its own. They share the points equally."""
    if value is None:
        return Mark("wrong", cause="quantity")
    marks, slips = [], []
    for index, (box, number) in enumerate(zip(part.boxes, (value.real, value.imag), strict=False)):
        mark = _mark_box(box, number, [bands[index] for bands in carried], follow_credit)
        marks.append(mark)
        if mark.verdict == "wrong":
            slips.append(slip_in(number, box, parse_unit(part.unit)))
    verdict = _joint_verdict({mark.verdict for mark in marks})
    earned_component = "real" if marks[0].verdict in _EARNED else "imaginary"
    return Mark(
        verdict,
        credit=sum(mark.credit for mark in marks) / len(marks),
        feedback=tuple(dict.fromkeys(text for mark in marks for text in mark.feedback)),
        # One slip has to explain all that is wrong.
        cause=slips[0] if len(set(slips)) == 1 else "",
        value=complex(value) if len(part.boxes) == 2 else float(value.real),
        component=earned_component if verdict == "partial" else "",
    )


def _joint_verdict(verdicts: set[Verdict]) -> Verdict:
    earned = verdicts & _EARNED
    if earned == verdicts:
        return "follow-through" if "follow-through" in verdicts else "correct"
    if earned:
        return "partial"
    return "mistake" if "mistake" in verdicts else "wrong"


def _mark_box(box: record.Box, number: float, carried: list[record.Band], follow_credit: float) -> Mark:
    if box.holds(number):
        return Mark("correct", 1.0)
    mistake = next((each for each in box.mistakes if each.holds(number)), None)
    known = Mark("mistake", mistake.credit, (mistake.feedback,)) if mistake else None
    return mark_miss(known, any(band.holds(number) for band in carried), follow_credit) or Mark("wrong")


def carried_bands(part: record.Part, result: Any) -> tuple[record.Band, ...]:
    """The bands around an SI result; none if it cannot be this part's answer."""
    components = len(part.boxes) or 1
    if not part.tolerance or not is_number(result) or (result.imag and components == 1):
        return ()
    value = result / parse_unit(part.unit).factor
    if abs(value.real) + abs(value.imag) >= LARGEST:
        return ()
    return part.tolerance.bands(value, components, part.boxes[0].period if part.boxes else 0.0)
