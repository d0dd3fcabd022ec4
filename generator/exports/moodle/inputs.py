"""A part as the inputs that Moodle can mark."""

import math
import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from decimal import Decimal

from generator.base.letters import APOSTROPHES
from generator.base.numbers import concise
from generator.exports.moodle.model import Answer, Choice, Input, Numerical, ShortAnswer, listed_grade
from generator.exports.moodle.numbers import plain
from generator.record import Band, Box, Option, Part, Question, Space
from generator.typeset.parts import is_self_lettered

Inline = Callable[[str], str]
"""Turns rich text into Moodle's HTML."""

_STORED_DIGITS = 14
"""Moodle keeps this many of a number, and forgives an error in the last."""
_LONG = 10 ** (_STORED_DIGITS - 1)
_TOLERANCE_DIGITS = 6
_APOSTROPHE = re.compile(f"[{APOSTROPHES}]")
_FULL_STOP = re.compile(r"\w\.$")
_HYPHEN, _HYPHENS = re.compile(r"(?<=[^\W\d])[-‐‑–](?=[^\W\d])"), "-– "


def needs_teacher(part: Part) -> bool:
    return part.space is not None and not part.space.accepted and not part.space.stand_in


def with_typed_formulas(question: Question) -> Question:
    """The question with no choice standing in for a formula. It is the same object if it had none."""
    if not any(part.space and part.space.stand_in for part in question.parts):
        return question
    parts = [
        part.model_copy(update={"space": part.space.model_copy(update={"stand_in": ()})})
        if part.space
        else part
        for part in question.parts
    ]
    return question.model_copy(update={"parts": tuple(parts)})


def needs_cloze(inputs: Sequence[Sequence[Input]]) -> bool:
    """Whether the inputs of a question's parts are more than a simple type of question can hold."""
    first, *others = (each for own in inputs for each in own)
    return bool(others) or not all(listed_grade(answer.credit) for answer in first.answers)


def is_too_long(box: Box) -> bool:
    """Whether Moodle would take the next whole number for this one."""
    return box.whole and abs(box.printed) >= _LONG


def inputs_of(part: Part, inline: Inline) -> list[Input]:
    """One input, two for a complex number, or none if it needs the teacher."""
    if part.options:
        choice = _choice(part.options, part.several, inline)
        return [replace(choice, numbering="none") if is_self_lettered(part) else choice]
    if part.space and part.space.accepted:
        return [_words(part.space, inline)]
    if part.space and part.space.stand_in:
        return [_choice(part.space.stand_in, False, inline)]
    return [_digits(box, inline) if is_too_long(box) else _numerical(box, inline) for box in part.boxes]


def _choice(options: Sequence[Option], several: bool, inline: Inline) -> Choice:
    """The options with their credits. Of several, each right tick earns its share and each wrong tick cancels one."""
    share = 1 / sum(option.right for option in options)

    def credit(option: Option) -> float:
        if several:
            return share if option.right else -share
        return 1.0 if option.right else option.credit

    answers = (Answer(inline(option.text), credit(option), inline(option.feedback)) for option in options)
    return Choice(tuple(answers), several)


def _words(space: Space, inline: Inline) -> ShortAnswer:
    answers = [Answer(pattern, 1.0) for pattern in _patterns(space.accepted)]
    for mistake in space.mistakes:
        feedback = inline(mistake.feedback)
        answers += [Answer(pattern, mistake.credit, feedback) for pattern in _patterns(mistake.texts)]
    return ShortAnswer(tuple(answers), space.case_sensitive)


def _patterns(texts: Sequence[str]) -> list[str]:
    """Every spelling of the texts: to Moodle a star is a wildcard, and apostrophes and hyphens all differ.

    Each comes with and without a final full stop.
    """
    spellings = [
        _HYPHEN.sub(hyphen, _APOSTROPHE.sub(apostrophe, text))
        for text in texts
        for apostrophe in APOSTROPHES
        for hyphen in _HYPHENS
    ]
    stops = [text[:-1] if _FULL_STOP.search(text) else f"{text}." for text in (*texts, *spellings)]
    return [text.replace("*", r"\*") for text in dict.fromkeys([*texts, *spellings, *stops])]


def _digits(box: Box, inline: Inline) -> ShortAnswer:
    """A whole number that is compared as a text. A mistake can be too, while a float holds all of its digits."""
    mistakes = (
        Answer(f"{mistake.value:.0f}", mistake.credit, inline(mistake.feedback))
        for mistake in box.mistakes
        if not mistake.tolerance and abs(mistake.value) < 2**53
    )
    return ShortAnswer((Answer(f"{box.printed:f}", 1.0), *mistakes))


def _numerical(box: Box, inline: Inline) -> Numerical:
    """The key and then the mistakes, since Moodle takes the first answer that matches."""
    answers = [_answer(band, 1.0, "") for band in box.unrolled()]
    for mistake in box.mistakes:
        answers += [_answer(band, mistake.credit, inline(mistake.feedback)) for band in mistake.unrolled()]
    return Numerical(tuple(answers))


def _answer(band: Band, credit: float, feedback: str) -> Answer:
    """The band, rounded to fit Moodle's input box and widened so that both edges stay inside."""
    if not band.tolerance:
        is_whole = band.value.is_integer() and abs(band.value) < _LONG
        exact = Decimal(int(band.value)) if is_whole else concise(band.value, 12)
        return Answer(plain(exact), credit, feedback, "0")
    last_place = max(
        _first_place(band.tolerance) - _TOLERANCE_DIGITS + 1,
        _first_place(abs(band.value) + band.tolerance) - _STORED_DIGITS + 1,
    )
    step = 10.0**last_place
    value = round(band.value / step)
    tolerance = math.ceil(round(band.tolerance / step + abs(band.value / step - value), 6))
    value_text, tolerance_text = (plain(Decimal(steps).scaleb(last_place)) for steps in (value, tolerance))
    return Answer(value_text, credit, feedback, tolerance_text)


def _first_place(number: float) -> int:
    """The power of ten of its first digit."""
    return math.floor(math.log10(number))
