"""Decides who looks at a reading. The reader may award marks; only the instructor takes them away.

The reader does not know the right answer when it reads. That answer only decides whether a person must check.
"""

from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from functools import cache
from math import fsum
from typing import Literal

from generator.base.language import Language
from generator.grading.marking import mark_question
from generator.kinds.marks import Mark
from generator.record import Issued, Part
from generator.scanning import spelling
from generator.scanning.spelling import Signs
from generator.scanning.store import Page, Reading

Route = Literal["accept", "glance", "confirm"]

_SURE = 0.9
"""The share of the probability that fully right readings must hold for an answer to pass unseen."""
_COINCIDENCE = 0.2
"""The weight of a reading with another first figure. A wrong answer seldom agrees with the key in all the rest."""
_POSSIBLE = 1e-4
"""The share that better-marked readings must hold for a wrong answer to need confirming."""


def route_pages(pages: Sequence[Page], issued: Issued, language: Language) -> dict[tuple[str, str], Route]:
    """The route of each reading before any review, by page id and label.

    A question that runs over two leaves is judged with the other leaf, if only one page shows that.
    """
    by_variant: dict[int, list[Page]] = {}
    for page in pages:
        if page.variant and page.readings:
            by_variant.setdefault(page.variant, []).append(page)
    routes: dict[tuple[str, str], Route] = {}
    for variant, group in by_variant.items():
        copies = Counter(page.leaf for page in group)
        certain = {each.label: each for page in group if copies[page.leaf] == 1 for each in page.readings}
        for page in group:
            own = {reading.label: reading for reading in page.readings}
            for question in issued.variants[variant - 1].questions:
                if any(part.label in own for part in question.parts):
                    found = route_question(
                        question.parts, certain | own, {}, language, issued.follow_through, question.text
                    )
                    routes |= {(page.id, label): route for label, route in found.items() if label in own}
    return routes


def route_question(
    parts: Sequence[Part],
    readings: Mapping[str, Reading],
    seen: Mapping[str, str],
    language: Language,
    follow_credit: float,
    statement: str = "",
) -> dict[str, Route]:
    """A route for each part that has a reading and is not in `seen`. Both go by label.

    `seen` holds the texts that the instructor has settled. Settling one part can change the routes of the others,
    through follow-through. A part that is in neither counts as blank. `statement` is the question's text.
    """
    texts = {label: reading.text for label, reading in readings.items()} | dict(seen)

    @cache
    def marks_if(label: str, text: str) -> list[Mark]:
        typed = [text if part.label == label else texts.get(part.label, "") for part in parts]
        return mark_question(parts, typed, language, follow_credit, statement=statement)

    def total(marks: Sequence[Mark]) -> float:
        return round(fsum(part.points * mark.credit for part, mark in zip(parts, marks, strict=True)), 9)

    def route(index: int, reading: Reading) -> Route:
        mark = marks[index]
        if reading.doubts or mark.verdict == "unreadable":
            return "confirm"
        if reading.has_stray_ink_on_page and mark.credit < 1:
            return "confirm"
        if reading.is_blank:
            return "glance"

        def marks_of(signs: Signs) -> list[Mark]:
            return marks_if(reading.label, spelling.spell(signs, decimal))

        if mark.credit == 1:
            if (
                reading.combs
                and _chance_right(reading, lambda signs: marks_of(signs)[index].credit == 1) < _SURE
            ):
                return "confirm"
            return "glance" if _may_cost_later_marks(parts[index], parts, marks) else "accept"
        may_earn_more = reading.combs and _may_be_better(
            reading, lambda signs: total(marks_of(signs)) > total(marks)
        )
        return "confirm" if may_earn_more else "glance"

    marks, decimal = marks_if("", ""), language.decimal_sign
    return {
        part.label: route(index, readings[part.label])
        for index, part in enumerate(parts)
        if part.label in readings and part.label not in seen
    }


def _chance_right(reading: Reading, is_right: Callable[[Signs], bool]) -> float:
    """The chance that a number which was read as right was written so."""
    likeliest = spelling.likeliest(reading.combs)
    right = far_off = 0.0
    for signs, chance in spelling.ranked(reading.combs):
        if is_right(signs):
            right += chance
        elif spelling.differs_in_first_figure(likeliest, signs):
            far_off += chance
    return right / (1 - (1 - _COINCIDENCE) * far_off)


def _may_be_better(reading: Reading, is_better: Callable[[Signs], bool]) -> bool:
    """Whether a better number is a possible reading, or differs from the likeliest one in a single cell."""
    if fsum(chance for signs, chance in spelling.ranked(reading.combs) if is_better(signs)) > _POSSIBLE:
        return True
    return any(map(is_better, spelling.one_cell_changes(spelling.likeliest(reading.combs))))


def _may_cost_later_marks(part: Part, parts: Sequence[Part], marks: Sequence[Mark]) -> bool:
    """Whether a later answer would lose its follow-through if this wrong number was misread as the right one."""
    return any(
        later.follow and part.id in later.follow.uses and mark.credit < 1 and mark.verdict != "blank"
        for later, mark in zip(parts, marks, strict=True)
    )
