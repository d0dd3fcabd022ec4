"""Warnings about texts and pictures that may not print as their author meant."""

import re
from collections.abc import Iterable, Iterator

from generator.base.messages import Message
from generator.problem.model import Problem
from generator.problem.text import Localised, Text
from generator.units.unit import Unit, parse_unit
from generator.units.vocabulary import STRICT, meaning_of, word_meanings

_GAP = r"(?:[ \xa0~]|\\[,;! ])*"
_IN_WORDS = re.compile(rf"\$?{_GAP}(?P<unit>°|%|[^\W\d_]+(?!\w*['’]))")
_IN_MATHS = re.compile(
    rf"\}}?{_GAP}(?:(?:\$|\\(?:text|mathrm)\{{){_GAP}(?P<unit>[^\W\d_]+)|\^?\{{?(?P<sign>\\circ|\\Omega|\\?%|°))"
)
_SIGNS = {r"\circ": "°", r"\Omega": "ohm", r"\%": "%"}
_ALSO_WORDS = ("in", "times")


def text_doubts(
    strings: Iterable[Localised], problems: Iterable[Problem], language: str | None = None
) -> list[Message]:
    """In that language, or in any."""
    doubts = [doubt for text in strings for doubt in text.warnings(language)]
    for problem in problems:
        doubts += _repeated_units(problem, language)
        for figure in (*problem.figures, *problem.solution_figures):
            doubts += figure.warnings
    return list(dict.fromkeys(doubts))


def _repeated_units(problem: Problem, language: str | None) -> Iterator[Message]:
    for text in problem.strings:
        for slot, rest in text.after_values(language) if isinstance(text, Text) else ():
            variable = problem.variables.get(slot.name)
            match = (_IN_MATHS if slot.in_maths else _IN_WORDS).match(rest)
            if variable and slot.with_unit and match:
                word = match["unit"] or _SIGNS.get(match["sign"], match["sign"])
                if _starts_like(word, variable.unit):
                    yield Message("problem.text.unit-twice", name=slot.name, unit=word).at(text.place)


def _starts_like(word: str, unit: Unit) -> bool:
    """Whether the word is a unit for what the unit's first term measures, as cm is for m/s."""
    if not unit.terms or word in _ALSO_WORDS:
        return False
    first = unit.terms[0]
    if word == first.base.strip("[]") or (word == "°" and first.base == "degC"):
        return True
    own = meaning_of(parse_unit(first.prefix + first.base))
    return any(
        each.dimension == own.dimension if any(own.dimension) else each == own
        for each in word_meanings(word, STRICT)
    )
