"""Invented students, who give each answer twice: as Moodle takes it, and as it is typed into a table."""

import random
from typing import NamedTuple

from generator.typeset.answers import unit_name


class Given(NamedTuple):
    gaps: list
    """The text of each input, or the places of its ticks."""
    typed: str
    credit: float | None = None
    """For a formula that is chosen, which no table can hold: the credit of that option."""


def is_essay(question, typed_formulas=False):
    return any(
        part.space and not part.space.accepted and (typed_formulas or not part.space.stand_in)
        for part in question.parts
    )


def answers_to(question, record, language, student):
    """A `Given` for each part, and the response for Moodle. Each of eight students has a habit."""
    chance = random.Random(f"{student} {question.problem} {question.given}")
    in_essay = is_essay(question, record.typed_formulas)
    given = [_answer(part, student % 8, chance, language, in_essay) for part in question.parts]
    if not in_essay:
        return given, [gap for each in given for gap in each.gaps]
    lines = [f"{letter}) {each.typed}" for letter, each in zip("abcdefgh", given, strict=False)]
    return given, ["\n".join(lines) if len(given) > 1 else given[0].typed]


def _answer(part, habit, chance, language, in_essay):
    if habit == 7 and chance.random() < 0.5:
        return Given([None] * max(1, len(part.boxes)), "")
    is_right = habit < 4 or chance.random() < 0.5
    if part.boxes:
        return _number(part, habit, is_right, chance, language)
    options = part.options or (() if in_essay else part.space.stand_in)
    if options:
        ticks = [place for place, option in enumerate(options) if option.right]
        if not is_right:
            ticks = sorted(chance.sample(range(len(options)), 2 if part.several else 1))
        letters = "".join(options[place].letter for place in ticks)
        return Given([ticks], letters, None if part.options else options[ticks[0]].credit)
    if part.kind == "open":
        return Given([], "")
    text = part.space.accepted[0] if part.space.accepted else part.answer
    text = text.lower() if habit == 3 and part.space.accepted else text
    text = (text + "." if habit == 2 and part.space.accepted else text) if is_right else f"2*({text})"
    return Given([text], text)


def _number(part, habit, is_right, chance, language):
    values = [box.value for box in part.boxes]
    if not is_right:
        mistakes = [mistake.value for mistake in part.boxes[0].mistakes]
        values[0] = chance.choice([*mistakes, values[0] * 2 + 1])
    if part.boxes[0].whole:
        text = f"{part.boxes[0].printed:f}" if is_right else f"{values[0]:.0f}"
        return Given([text], text)
    texts = [f"{value:.5g}" for value in values]
    if habit in (1, 5):
        texts = [text.replace(".", ",") for text in texts]
    if habit == 3:
        texts = [text.replace("-", "−") for text in texts]
    typed = texts[0]
    if len(texts) == 2:
        typed += f" {'-' if values[1] < 0 else '+'} j{texts[1].lstrip('-−')}"
    unit = f" {unit_name(part, language)}".rstrip() if habit in (2, 6) else ""
    return Given([text + unit for text in texts], typed + unit)
