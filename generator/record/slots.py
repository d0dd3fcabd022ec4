"""The exam's plan: which problems can stand in which place. An LMS draws its own papers by it."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from generator.record.base import Record
from generator.record.questions import Question

Paper = Sequence[Question]


class Slot(Record):
    """One fixed problem, or `count` problems from a pool."""

    problems: tuple[str, ...]
    count: int = 1
    points: float | None = None
    """For each problem; None where each keeps its own."""


class Plan(NamedTuple):
    slots: tuple[Slot, ...]
    shuffle: bool


def stated_plan(slots: Sequence[Slot], shuffle: bool, papers: Sequence[Paper]) -> Plan:
    """A pool keeps only the problems that some paper has with the pool's points."""
    drawn: dict[str, set[float]] = {}
    for paper in papers:
        for question in paper:
            drawn.setdefault(question.problem, set()).add(_points(question))

    def was_drawn(problem: str, slot: Slot) -> bool:
        return problem in drawn and (slot.points is None or round(slot.points, 6) in drawn[problem])

    narrowed = []
    for slot in slots:
        problems = tuple(problem for problem in slot.problems if was_drawn(problem, slot))
        narrowed.append(slot.model_copy(update={"problems": problems}))
    return Plan(tuple(narrowed), shuffle)


def inferred_plan(papers: Sequence[Paper]) -> Plan:
    """For a record that states no plan: the narrowest one that gives all of its papers."""
    orders = [[question.problem for question in paper] for paper in papers]
    on_every_paper = set(orders[0]).intersection(*orders)
    orders_of_those = {tuple(problem for problem in order if problem in on_every_paper) for order in orders}
    by_place = [_slot(place, 1) for place in zip(*papers, strict=False)]
    points_by_place = {tuple(map(_points, paper)) for paper in papers}
    points_in_any_order = {tuple(sorted(points)) for points in points_by_place}
    fixed_ones_move = len(orders_of_those) > 1
    points_move = len(points_in_any_order) == 1 and len(points_by_place) > 1
    if fixed_ones_move or points_move:
        return Plan(_shuffled_slots(papers, on_every_paper), shuffle=True)
    return Plan(tuple(by_place), shuffle=False)


def _shuffled_slots(papers: Sequence[Paper], on_every_paper: set[str]) -> tuple[Slot, ...]:
    """Places say nothing here, so pools are told apart by their points, where every paper has the same ones."""
    questions = [question for paper in papers for question in paper]
    fixed = [
        _slot([each for each in questions if each.problem == first.problem], 1)
        for first in papers[0]
        if first.problem in on_every_paper
    ]
    pooled = [each for each in questions if each.problem not in on_every_paper]
    counts = [
        Counter(_points(each) for each in paper if each.problem not in on_every_paper) for paper in papers
    ]
    if any(count != counts[0] for count in counts):
        return (*fixed, _slot(pooled, counts[0].total()))
    pools = [
        _slot([each for each in pooled if _points(each) == points], count)
        for points, count in counts[0].items()
    ]
    return (*fixed, *pools)


def _slot(questions: Sequence[Question], count: int) -> Slot:
    points = {_points(question) for question in questions}
    problems = tuple(dict.fromkeys(question.problem for question in questions))
    return Slot(problems=problems, count=count, points=points.pop() if len(points) == 1 else None)


def _points(question: Question) -> float:
    return round(question.points, 6)
