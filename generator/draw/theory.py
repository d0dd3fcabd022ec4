"""Writes a theory down in one language, for the practice page and the handout."""

import re
from typing import NamedTuple

from generator import record
from generator.bank.entry import listed_in
from generator.bank.exam import Exam
from generator.bank.theory import Theory
from generator.base.language import Language
from generator.base.messages import Message
from generator.draw.by_hand import check_figures
from generator.draw.figures import write_figure
from generator.problem.solve import Draw, Rejected

_LATER_HEADING = re.compile(r"(?<=.)<h[1-6]>", re.DOTALL)


class WrittenTheory(NamedTuple):
    title: str
    opening: str
    """Rich text, up to the first heading that has text before it. The figures stand there."""
    figures: tuple[record.Figure, ...]
    rest: str


def theories_of(exam: Exam) -> list[Theory]:
    """Of the topics that its problems belong to, and of its banks' files that have no problems."""
    asked = set(exam.problems)
    every = (theory for bank in exam.banks for theory in bank.theories)
    return [each for each in every if not each.entries or listed_in(each.entries, asked)]


def write_theory(theory: Theory, language: Language) -> WrittenTheory:
    content = theory.content
    draw = Draw(content)
    try:
        check_figures(draw)
    except Rejected as rejection:
        raise rejection.place.error(Message("theory.bad-figure", cause=rejection.cause)) from rejection
    text = draw.render(content.text, language)
    heading = _LATER_HEADING.search(text)
    cut = heading.start() if heading else len(text)
    figures = tuple(write_figure(figure, draw, language) for figure in content.figures)
    return WrittenTheory(content.title.get(language.code), text[:cut], figures, text[cut:])
