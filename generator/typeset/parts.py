"""What decides how a question and its parts are set on a sheet."""

import re
from collections.abc import Sequence
from itertools import groupby

from generator.base.letters import latin
from generator.base.markup import without_tags
from generator.record import Figure, Part, Question
from generator.subjects.registry import FIGURES

_NAME_AND_LETTER = re.compile(r"(?:[^\W\d]+\.?\s)?\(?(\w)\)?")
_SHORT_KEY = 12
_TALLEST_LINE = 20.0
"""In millimetres. A space that is taller is for sentences."""


def is_short(rich: str) -> bool:
    """Whether an option's text can share a line with others."""
    return len(without_tags(rich)) <= 22


def is_self_lettered(part: Part) -> bool:
    """Whether every option's text ends in its own letter, as "Picture A" does, which is then not printed twice."""
    for option in part.options:
        named = _NAME_AND_LETTER.fullmatch(without_tags(option.text))
        if not named or latin(named[1]) != option.letter:
            return False
    return bool(part.options)


def sharing_list(part: Part, parts: Sequence[Part]) -> list[Part]:
    """The neighbouring parts of a matching that have this part's options, or the part alone.

    A sheet prints their list once, after the last of them.
    """

    def list_of(each: Part) -> object:
        return [option.text for option in each.options] if each.kind == "matching" else each.label

    runs = (list(run) for _, run in groupby(parts, list_of))
    return next(run for run in runs if any(each is part for each in run))


def is_essay(part: Part) -> bool:
    """Whether its model answer is too long for a table of answers."""
    if not part.space:
        return False
    return part.space.height > _TALLEST_LINE or bool(part.space.rubric) or len(str(part.answer)) > 60


def cells_of(parts: Sequence[Part], columns: int) -> list[list[tuple[Part, int]]]:
    """The parts in rows of a table of answers, each with the number of columns that it takes."""
    rows: list[list[tuple[Part, int]]] = [[]]
    used = 0
    for part in parts:
        span = 2 if _has_long_key(part) else 1
        if used + span > columns:
            rows.append([])
            used = 0
        rows[-1].append((part, span))
        used += span
    return rows


def _has_long_key(part: Part) -> bool:
    if part.space:
        return len(str(part.answer)) > _SHORT_KEY and not is_essay(part)
    return len(part.boxes) > 1 or any(box.whole and len(str(box.printed)) > _SHORT_KEY for box in part.boxes)


def in_display_style(rich: str) -> str:
    """Give fractions their full size, if the answer is one formula."""
    return rich.replace("<tex>", r"<tex>\displaystyle ") if re.fullmatch("<tex>[^<]*</tex>", rich) else rich


def without_repeated_figures(question: Question) -> Question:
    """The question without the graphs that its solution prints again with a reading marked."""
    kept = tuple(
        figure
        for figure in question.figures
        if not any(_repeats(marked, figure) for marked in question.solution_figures)
    )
    return question if kept == question.figures else question.model_copy(update={"figures": kept})


def _repeats(marked: Figure, figure: Figure) -> bool:
    if figure.caption or figure.image or marked.name not in FIGURES or figure.labels != marked.labels:
        return False
    is_same_graph = figure.name in (marked.name, *FIGURES[marked.name].marks)
    return is_same_graph and marked.arguments[: len(figure.arguments)] == figure.arguments
