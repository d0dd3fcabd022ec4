"""The exam as an LMS draws it: a pool for each question, with problems that no other pool has.

An LMS never draws one question twice, but it takes two variants of a problem for two questions. So the exam's overlapping
pools, and a pool that gives several problems, are shared out.
"""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from generator.base.matching import claim
from generator.base.messages import Message, QuizError
from generator.record import Issued, Question


class Drawn(NamedTuple):
    variant: int
    question: Question


class Pool(NamedTuple):
    points: float
    drawn: dict[str, list[Drawn]]
    """Every issued variant of each of its problems."""
    paper_points: tuple[float, ...]
    """The points that its problems have on paper, in rising order. Of several, `points` is the commonest."""


def pools_of(issued: Issued) -> list[Pool]:
    """A pool for each question that a student gets, in order."""
    drawn: dict[str, list[Drawn]] = {}
    for variant in issued.variants:
        for question in variant.questions:
            drawn.setdefault(question.problem, []).append(Drawn(variant.variant, question))
    slots = [slot for slot in issued.plan().slots for _ in range(slot.count)]
    found = []
    for slot, problems in zip(slots, disjoint([slot.problems for slot in slots]), strict=True):
        own = {problem: drawn[problem] for problem in problems}
        worth = Counter(
            slot.points or round(each.question.points, 6) for variants in own.values() for each in variants
        )
        [(commonest, _)] = worth.most_common(1)
        found.append(Pool(commonest, own, tuple(sorted(worth))))
    return found


def disjoint(pools: Sequence[Sequence[str]]) -> list[list[str]]:
    """For each slot a part of its pool, never empty. Each problem is in exactly one."""
    owners = _one_each(pools)
    sizes = Counter(owners.values())
    wanted_by: dict[str, list[int]] = {}
    for slot, pool in enumerate(pools):
        for problem in pool:
            wanted_by.setdefault(problem, []).append(slot)
    # The problems that have no choice go first, and the others then even out the slots.
    for problem in sorted(wanted_by, key=lambda each: len(wanted_by[each])):
        if problem not in owners:
            owners[problem] = min(wanted_by[problem], key=lambda slot: sizes[slot])
            sizes[owners[problem]] += 1
    return [[problem for problem in pool if owners[problem] == slot] for slot, pool in enumerate(pools)]


def _one_each(pools: Sequence[Sequence[str]]) -> dict[str, int]:
    """A different problem for each slot. Any issued variant proves that there is such a choice."""
    owners: dict[str, int] = {}
    demand = Counter(problem for pool in pools for problem in pool)
    least_wanted_first = [sorted(pool, key=demand.__getitem__) for pool in pools]
    for slot in range(len(pools)):
        if not claim(slot, least_wanted_first.__getitem__, owners):
            raise QuizError(Message("exports.damaged-pools"))
    return owners
