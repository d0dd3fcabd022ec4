"""Warnings about texts and pictures that may not print as their author meant."""

from collections.abc import Iterable

from generator.base.messages import Message
from generator.problem.model import Problem
from generator.problem.text import Localised, Text


def text_doubts(
    strings: Iterable[Localised], problems: Iterable[Problem], language: str | None = None
) -> list[Message]:
    """In that language, or in any."""
    doubts = [doubt for text in strings if isinstance(text, Text) for doubt in text.warnings(language)]
    for problem in problems:
        for figure in (*problem.figures, *problem.solution_figures):
            doubts += figure.warnings
    return list(dict.fromkeys(doubts))
