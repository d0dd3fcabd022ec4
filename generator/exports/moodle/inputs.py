"""A part as the inputs that Moodle can mark."""

import re
from collections.abc import Callable, Sequence
from decimal import ROUND_CEILING, Decimal

from generator.base.numbers import concise, to_step
from generator.exports.moodle.elements import plain
from generator.exports.moodle.model import Answer, Choice, Input, Numerical, ShortAnswer
from generator.record import Band, Box, Option, Part

Inline = Callable[[str], str]
"""Turns rich text into Moodle's HTML."""

_APOSTROPHES = "'’ʼ"


def needs_teacher(part: Part) -> bool:
    return part.space is not None and not part.space.accepted and not part.space.stand_in


def inputs_of(part: Part, inline: Inline) -> list[Input]:
    """One input, two for a complex number, or none if it needs the teacher."""
    if part.options:
        return [_choice(part.options, part.several, inline)]
    if part.space and part.space.accepted:
        return [_short_answer(part.space.accepted)]
    if part.space and part.space.stand_in:
        return [_choice(part.space.stand_in, False, inline)]
    return [_numerical(box, inline) for box in part.boxes]


def _choice(options: Sequence[Option], several: bool, inline: Inline) -> Choice:
    """Of several, each right tick earns its share and each wrong tick cancels one."""
    share = 1 / sum(option.right for option in options)

    def credit(option: Option) -> float:
        if several:
            return share if option.right else -share
        return 1.0 if option.right else option.credit

    answers = (Answer(inline(option.text), credit(option), inline(option.feedback)) for option in options)
    return Choice(tuple(answers), several)


def _short_answer(accepted: Sequence[str]) -> ShortAnswer:
    """To Moodle a star is a wildcard, and each apostrophe is a different letter."""
    spellings = [re.sub(f"[{_APOSTROPHES}]", mark, text) for text in accepted for mark in _APOSTROPHES]
    patterns = dict.fromkeys(text.replace("*", r"\*") for text in (*accepted, *spellings))
    return ShortAnswer(tuple(Answer(pattern, 1.0) for pattern in patterns))


def _numerical(box: Box, inline: Inline) -> Numerical:
    """The key first, since Moodle takes the first answer that matches."""
    answers = [_answer(band, 1.0, "") for band in box.unrolled()]
    for mistake in box.mistakes:
        answers += [_answer(band, mistake.credit, inline(mistake.feedback)) for band in mistake.unrolled()]
    return Numerical(tuple(answers))


def _answer(band: Band, credit: float, feedback: str) -> Answer:
    """Short enough for Moodle's input box, and widened by what that costs, so that both edges stay inside."""
    if not band.tolerance:
        return Answer(plain(concise(band.value, 12)), credit, feedback, "0")
    step = Decimal(1).scaleb(concise(band.tolerance).adjusted() - 5)
    value = to_step(band.value, step)
    steps_needed = round((band.tolerance + abs(float(value) - band.value)) / float(step), 6)
    tolerance = to_step(steps_needed, Decimal(1), ROUND_CEILING) * step
    return Answer(plain(value), credit, feedback, plain(tolerance))
