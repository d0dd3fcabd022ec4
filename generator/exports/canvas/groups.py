"""The exam's questions as Canvas's groups, from each of which a student draws one item.

An item has one input, so a question becomes an item for each number, choice or text that it asks for.
"""

from collections.abc import Sequence
from itertools import accumulate, pairwise
from statistics import fmean
from typing import Literal, NamedTuple

from generator.exports.canvas.numbers import is_too_long
from generator.exports.pools import Pool
from generator.record import Box, Mistake, Option, Part, Question, Step, WrongText

Kind = Literal["numerical", "multiple_choice", "multiple_answers", "short_answer", "essay"]


class Asked(NamedTuple):
    """What one item asks for."""

    variant: int
    question: Question
    position: int
    """Of the part, in its question."""
    component: int = 0
    """1 for the imaginary part of a complex number."""

    @property
    def part(self) -> Part:
        return self.question.parts[self.position]

    @property
    def name(self) -> str:
        """As the bank knows it."""
        return f"{self.question.problem}.{self.part.id}"

    @property
    def box(self) -> Box | None:
        return self.part.boxes[self.component] if self.part.boxes else None

    @property
    def options(self) -> tuple[Option, ...]:
        """The part's own, or those that stand in for an answer that Canvas cannot mark."""
        space = self.part.space
        return space.stand_in if space and not space.accepted else self.part.options

    @property
    def mistakes(self) -> Sequence[Mistake | WrongText]:
        """The known wrong answers that are typed, not chosen."""
        if self.box:
            return self.box.mistakes
        return self.part.space.mistakes if self.part.space else ()

    @property
    def share(self) -> float:
        """Of its question's points."""
        return self.part.points / (len(self.part.boxes) or 1) / self.question.points

    @property
    def kind(self) -> Kind:
        if self.box:
            return "short_answer" if is_too_long(self.box) else "numerical"
        if self.options:
            return "multiple_answers" if self.part.several else "multiple_choice"
        return "short_answer" if self.part.space and self.part.space.accepted else "essay"

    @property
    def earlier(self) -> tuple[Part, ...]:
        return self.question.parts[: self.position]

    @property
    def steps(self) -> list[Step]:
        """The worked solution, as far as this part."""
        return [*self.question.steps, *(step for part in (*self.earlier, self.part) for step in part.steps)]

    @property
    def given(self) -> list[Part]:
        """The earlier parts whose results it needs. The student may have met them with other numbers."""
        uses = self.part.follow.uses if self.part.follow else ()
        return [part for part in self.earlier if part.id in uses]


class Group(NamedTuple):
    points: float
    items: list[Asked]


def questions_of(pool: Pool) -> list[list[Asked]]:
    """The items of each of the pool's questions."""
    return [
        [
            Asked(variant, question, position, component)
            for position, part in enumerate(question.parts)
            for component in range(len(part.boxes) or 1)
        ]
        for drawn in pool.drawn.values()
        for variant, question in drawn
    ]


def is_uneven(questions: Sequence[list[Asked]]) -> bool:
    """Whether they differ in how many items they have, or in how those share the points."""
    return len({tuple(round(item.share, 6) for item in items) for items in questions}) > 1


def groups_of(questions: Sequence[list[Asked]], points: float) -> list[Group]:
    """As many as the shortest question has items, so that nobody gets more to do than on paper.

    A longer question spreads its items over them, in order.
    """
    count = min(map(len, questions))
    members: list[list[Asked]] = [[] for _ in range(count)]
    for items in questions:
        for position, item in enumerate(items):
            members[position * count // len(items)].append(item)
    weights = [fmean(item.share for item in items) for items in members]
    return [Group(*each) for each in zip(_divided(points, weights), members, strict=True)]


def _divided(points: float, weights: Sequence[float]) -> list[float]:
    """The points by those weights: in hundredths, as Canvas shows points, and with nothing lost to rounding."""
    exact = [points * weight / sum(weights) for weight in weights]
    decimals = 2 if min(exact) >= 0.05 else 6
    totals = [0.0, *(round(total, decimals) for total in accumulate(exact[:-1])), points]
    return [round(after - before, 6) for before, after in pairwise(totals)]
