"""A numerical or calculated question as a part whose answer is a number."""

import math
from dataclasses import replace
from decimal import Decimal
from typing import Any, NamedTuple

from generator.base.fields import as_number
from generator.base.messages import Message, listed
from generator.base.yaml_writer import number_text
from generator.importing.feedback import Feedback, best_share, percent
from generator.importing.questions import ANYTHING_ELSE, CALCULATED, Answer, Question, read_number
from generator.importing.wildcards import Wildcards
from generator.units.unit import DIMENSIONLESS, NO_UNIT, Unit, UnitError, parse_unit

_USUAL_TOLERANCE = "2%"
_WIDEST_SHARE = Decimal("0.99")
_SIX_FIGURES = 2e-5
"""How far a tolerance that was rounded up for a file may be from its percentage."""


class _Band(NamedTuple):
    """The numbers that one of Moodle's answers takes."""

    answer: Answer
    formula: str
    values: list[float | None]
    """In each row."""

    @property
    def is_relative(self) -> bool:
        return self.answer.tolerance_type != "nominal"

    @property
    def written(self) -> str:
        size = self.answer.tolerance
        return f"{self.formula} ± {percent(size) if self.is_relative else number_text(size.normalize())}"

    def margin(self, value: float) -> float:
        return float(self.answer.tolerance) * (abs(value) if self.is_relative else 1)


def number_part(question: Question, part_id: str, wildcards: Wildcards, feedback: Feedback) -> dict[str, Any]:
    bands = [
        _band(answer, question, wildcards)
        for answer in question.answers
        if not _is_catch_all(answer, question)
    ]
    bands = _as_one_percentage(bands) or bands
    key = _key(bands, feedback.notes)
    unit = _unit(question, feedback.notes)
    wildcards.answer_ids.setdefault(key.formula, part_id)
    feedback.of_right(key.answer)
    mistakes = [
        feedback.mistake(_in_unit(band.formula, unit), band.answer)
        for band in bands
        if band is not key and _differs_from_key(band, key, feedback.notes)
    ]
    for answer in question.answers:
        if _is_catch_all(answer, question):
            feedback.of_anything_else(answer)
    is_whole = (
        not key.answer.tolerance and key.values and all(each and each.is_integer() for each in key.values)
    )
    return {
        "type": "integer" if is_whole else None,
        "answer": _in_unit(key.formula, unit),
        "unit": unit.spec,
        "tolerance": None if is_whole else _tolerance(key, feedback.notes),
        "mistakes": mistakes,
    }


def _is_catch_all(answer: Answer, question: Question) -> bool:
    if question.type in CALCULATED:
        return answer.text.text in (ANYTHING_ELSE, "", "0")
    return answer.text.text in (ANYTHING_ELSE, "")


def _band(answer: Answer, question: Question, wildcards: Wildcards) -> _Band:
    if question.type in CALCULATED:
        formula = wildcards.formula(answer.text.text)
    else:
        formula = number_text(read_number(answer.text.text))
    return _Band(answer, formula, wildcards.values(formula))


def _key(bands: list[_Band], notes: list[Message]) -> _Band:
    """The first answer with the best mark; of several with that same number, the widest."""
    best = best_share([band.answer for band in bands], notes)
    right = [band for band in bands if band.answer.share == best]
    same = [
        band for band in right if (band.values, band.is_relative) == (right[0].values, right[0].is_relative)
    ]
    return max(same, key=lambda band: band.answer.tolerance) if right[0].values else right[0]


def _as_one_percentage(bands: list[_Band]) -> list[_Band] | None:
    """The bands with a relative tolerance, if each of theirs was worked out as one whole percentage of its number.

    A sheet prints the tolerance, and 3.87 would give the key 38.7 away.
    """
    shares = set()
    for band in bands:
        number, size = as_number(band.formula), band.answer.tolerance
        if band.is_relative or not number:
            return None
        share = Decimal(round(100 * size / abs(number))) / 100
        if share > _WIDEST_SHARE or not math.isclose(share * abs(number), size, rel_tol=_SIX_FIGURES):
            return None
        shares.add(share)
    is_one_round_number = (
        len(bands) == 1 and len(bands[0].answer.tolerance.normalize().as_tuple().digits) == 1
    )
    if len(shares) != 1 or is_one_round_number:
        return None
    return [
        band._replace(answer=replace(band.answer, tolerance=min(shares), tolerance_type="relative"))
        for band in bands
    ]


def _tolerance(key: _Band, notes: list[Message]) -> Decimal | str | None:
    size = key.answer.tolerance
    if not key.is_relative or not size:
        return size.normalize()
    if key.answer.tolerance_type == "geometric":
        notes.append(
            Message("importing.geometric", below=float(100 * size / (1 + size)), above=float(100 * size))
        )
    if size > _WIDEST_SHARE:
        notes.append(Message("importing.wide-tolerance", percent=float(100 * size)))
    written = percent(min(size, _WIDEST_SHARE))
    return None if written == _USUAL_TOLERANCE else written


def _differs_from_key(band: _Band, key: _Band, notes: list[Message]) -> bool:
    """Whether the answer can be a mistake of the part, which has one tolerance for all. Differences are noted."""
    pairs = zip(band.values, key.values, strict=True)
    rows = [(own, right) for own, right in pairs if own is not None and right is not None]
    near = [(own, right) for own, right in rows if abs(own - right) <= key.margin(own) + key.margin(right)]
    is_covered = all(abs(own - right) + band.margin(own) <= key.margin(right) for own, right in near)
    credit = float(100 * max(band.answer.share, Decimal(0)))
    if near and not (is_covered and band.answer.share == key.answer.share):
        if len(near) == len(rows):
            notes.append(Message("importing.near-key", answer=band.written, credit=credit))
        elif credit:
            notes.append(
                Message("importing.sometimes-near-key", answer=band.formula, some=len(near), count=len(rows))
            )
    differs = not rows or len(near) < len(rows)
    if differs and credit and not all(math.isclose(band.margin(own), key.margin(own)) for own, _ in rows):
        notes.append(Message("importing.one-tolerance", answer=band.written))
    return differs


def _unit(question: Question, notes: list[Message]) -> Unit:
    """The unit that Moodle's key is in. One that is not known becomes a label."""
    if not question.units:
        return NO_UNIT
    base = next((name for name, multiplier in question.units if multiplier == 1), "")
    unit = _known(base) or _known(f"[{base}]") or NO_UNIT
    lost = [
        name for name, multiplier in question.units if name != base and not _converts(name, multiplier, unit)
    ]
    if base and not unit.spec:
        lost.append(base)
    if lost:
        notes.append(Message("importing.other-units", units=listed(lost)))
    if question.is_unit_marked and unit.spec:
        notes.append(Message("importing.unit-penalty", unit=base))
    return unit


def _known(name: str) -> Unit | None:
    try:
        return parse_unit(name)
    except UnitError:
        return None


def _converts(name: str, multiplier: Decimal, base: Unit) -> bool:
    """Whether an answer in that unit is converted here as it was in Moodle."""
    unit = _known(name)
    if unit is None or unit.dimension != base.dimension:
        return False
    return math.isclose(unit.factor * float(multiplier), base.factor)


def _in_unit(formula: str, unit: Unit) -> str | Decimal:
    """Moodle's formulas give bare numbers of the unit, and the bank's give SI values."""
    number = as_number(formula)
    if unit.factor == 1 and number is not None:
        return number
    # `quantity` would turn degrees Celsius into kelvins.
    if unit.factor == 1 and (unit.dimension == DIMENSIONLESS or unit.is_just("degC")):
        return formula
    return f"quantity({formula}, '{unit.spec}')"
