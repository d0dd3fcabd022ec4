"""The worked solution, as a textbook prints it.

Each line is worked out from the numbers that the lines above it print, so its equals signs are true. Where four
figures on the way miss only the last digits of a key, the line ends with ≈. Where they miss more, the values behind
that key get more figures.
"""

from collections import Counter
from collections.abc import Hashable, Mapping
from dataclasses import replace
from typing import NamedTuple

from generator import record
from generator.base.language import Language
from generator.draw.worked.working import Working
from generator.draw.worked.writing import Writer
from generator.kinds.kind import DrawnPart

_MOST_EXTRA_FIGURES = 5


class Solution(NamedTuple):
    prose: str
    figures: tuple[record.Figure, ...]
    """Graphs with their readings marked."""
    steps: tuple[record.Step, ...]
    of_parts: Mapping[str, tuple[record.Step, ...]]


def work_out(parts: list[DrawnPart], language: Language) -> Solution:
    draw = parts[0].draw
    working = _with_enough_figures(parts, language, reads_graphs=True)
    if working.marked and not all(working.earns_full_marks(drawn) for drawn in parts):
        working = _with_enough_figures(parts, language, reads_graphs=False)
    as_shown = replace(draw, keys={**working.printed.printed_steps(), **draw.keys})
    writer = Writer(working.printed, as_shown, language)
    own_figures = {figure.name for figure in draw.problem.solution_figures}
    return Solution(
        as_shown.render(draw.problem.solution, language),
        tuple(figure for figure in dict.fromkeys(working.marked) if figure.name not in own_figures),
        (*writer.givens(), *writer.steps(working.common)),
        {part: writer.steps(lines) for part, lines in working.of_parts.items()},
    )


def _with_enough_figures(parts: list[DrawnPart], language: Language, reads_graphs: bool) -> Working:
    """Adds figures until the lines reach their keys. If they never do, it keeps four and states the exact values."""
    extra: Counter[Hashable] = Counter()
    first = working = Working(parts, language, extra, reads_graphs)
    for _ in range(_MOST_EXTRA_FIGURES):
        if not working.too_rounded:
            break
        extra = extra + Counter(working.too_rounded)
        working = Working(parts, language, extra, reads_graphs)
    if working.too_rounded:
        return first
    if to_refine := frozenset[Hashable]().union(*working.near_misses):
        finer = Working(parts, language, extra + Counter(to_refine), reads_graphs)
        if not finer.too_rounded and len(finer.near_misses) < len(working.near_misses):
            return finer
    return working
