"""What a student would earn by copying a neighbour's right answers."""

from collections.abc import Sequence
from typing import NamedTuple

from generator.base.language import bundled_language
from generator.grading.marking import mark_question
from generator.record import Issued, Part, Variant

NEIGHBOURHOOD = 2
"""Variants up to this far apart count as neighbours."""


class Copying(NamedTuple):
    """Shares of the exam's points, over every pair of neighbours and in both directions."""

    mean: float
    most: float
    by_problem: dict[str, float]
    """Each problem's part of the mean."""


def as_typed(part: Part) -> str:
    """The key, as a student who has it right would write it in English."""
    if len(part.boxes) == 2:
        real, imaginary = (box.printed for box in part.boxes)
        return f"{real:f}{imaginary:+f}j"
    if part.boxes:
        return f"{part.boxes[0].printed:f}"
    return ", ".join(part.answer) if isinstance(part.answer, tuple) else str(part.answer)


def points_for_copying(parts: Sequence[Part], source: Sequence[Part], follow_credit: float) -> float:
    """What the keys of `source` earn as the answers to `parts`, with follow-through and credited mistakes."""
    typed = [as_typed(part) for part in source[: len(parts)]]
    typed += [""] * (len(parts) - len(typed))
    marks = mark_question(parts, typed, bundled_language("en"), follow_credit)
    return sum(part.points * mark.credit for part, mark in zip(parts, marks, strict=True))


def copying_in(issued: Issued) -> Copying | None:
    """Measure what copying earns in an exam; None if there is only one variant."""
    pairs = [
        (copier, source)
        for index, copier in enumerate(issued.variants)
        for source in issued.variants[max(0, index - NEIGHBOURHOOD) : index + NEIGHBOURHOOD + 1]
        if source is not copier
    ]
    if not pairs:
        return None
    papers = [_shares(copier, source, issued.follow_through) for copier, source in pairs]
    by_problem: dict[str, float] = {}
    for paper in papers:
        for problem, share in paper.items():
            by_problem[problem] = by_problem.get(problem, 0.0) + share / len(papers)
    return Copying(sum(by_problem.values()), max(sum(paper.values()) for paper in papers), by_problem)


def _shares(copier: Variant, source: Variant, follow_credit: float) -> dict[str, float]:
    """What each problem earns a copier, who takes the same problem from the other paper, else the same number."""
    same_problem = {question.problem: question for question in source.questions}
    shares = {}
    for question, same_number in zip(copier.questions, source.questions, strict=True):
        copied = same_problem.get(question.problem, same_number)
        points = points_for_copying(question.parts, copied.parts, follow_credit)
        shares[question.problem] = points / copier.points
    return shares
