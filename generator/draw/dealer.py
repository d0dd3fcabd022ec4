"""Deals an exam's variants, one after another."""

from collections import Counter
from typing import Any

from generator.bank.exam import Exam
from generator.base.language import Language
from generator.base.stream import Stream
from generator.draw.continuing import is_same_bundled_exam, kept_question
from generator.draw.copying import NEIGHBOURHOOD
from generator.draw.pools import choose_problems
from generator.draw.question import write_question
from generator.draw.sampler import Sampler
from generator.draw.spread import Neighbours, Reshuffled, Spreader
from generator.kinds.kind import DrawnPart
from generator.problem.model import Problem
from generator.record import Issued, Pick, Question, Student, Variant


class Dealer:
    """A variant of the `old` record is drawn in the way that it was drawn then, spread or not."""

    def __init__(self, exam: Exam, seed: str, language: Language, old: Issued | None) -> None:
        self.exam, self.seed, self.language, self.old = exam, seed, language, old
        self.variants: list[Variant] = []
        self.has_kept = False
        """Whether any question is taken over from the old record."""
        self._has_fixed_papers = old is not None and is_same_bundled_exam(exam, old)
        self._samplers = {problem: Sampler(problem) for problem in exam.problems}
        self._uses: dict[Problem, Counter[tuple[Any, ...]]] = {
            problem: Counter() for problem in exam.problems
        }
        self._spreaders = {
            problem: Spreader(problem, seed, language, exam.follow_through, self._uses[problem])
            for problem in exam.problems
        }

    def deal(self, student: Student | None) -> None:
        number = len(self.variants) + 1
        before = self.old.variants[number - 1] if self.old and number <= len(self.old.variants) else None
        questions, picks = [], {}
        for position, (problem, points) in enumerate(self._problems(number, before), 1):
            stream = Stream(self.seed, "exam", problem.id, number)
            parts, pick = self._draw(problem, position, stream, before)
            if pick:
                picks[problem.id] = pick
                stream = Reshuffled(stream, pick.shuffles)
            kept = self._kept(problem, position, points, before)
            questions.append(kept or write_question(parts, position, self.language, stream, points))
        self.variants.append(
            Variant(variant=number, student=student, picks=picks, questions=tuple(questions))
        )

    def _problems(self, number: int, before: Variant | None) -> list[tuple[Problem, float | None]]:
        """Each with the points that the exam gives it."""
        if before and self._has_fixed_papers:
            return [(self.exam.bundled[each.problem], round(each.points, 9)) for each in before.questions]
        unasked: set[Problem] = set()
        if before:  # A bundled pool may have grown since.
            asked = {question.problem for question in before.questions}
            unasked = {problem for name, problem in self.exam.bundled.items() if name not in asked}
        return [
            (problem, slot.points) for problem, slot in choose_problems(self.exam, self.seed, number, unasked)
        ]

    def _draw(
        self, problem: Problem, position: int, stream: Stream, before: Variant | None
    ) -> tuple[list[DrawnPart], Pick | None]:
        is_spread = bool(before.picks) if before else self.exam.spread
        if not is_spread:
            parts = self._samplers[problem].next(stream)
            self._uses[problem][parts[0].draw.fingerprint()] += 1
            return parts, None
        spreader = self._spreaders[problem]
        pick = before.picks.get(problem.id) if before else None
        if pick is None or not spreader.has(pick):
            pick = spreader.choose(self._neighbours(problem, position), stream)
        return spreader.take(pick), pick

    def _neighbours(self, problem: Problem, position: int) -> Neighbours:
        """The same problem on the papers before this one, and then any other that has the same number there."""
        papers = [variant.questions for variant in reversed(self.variants[-NEIGHBOURHOOD:])]
        same_problem = [each for paper in papers for each in paper if each.problem == problem.id]
        same_number = [paper[position - 1] for paper in papers if paper[position - 1].problem != problem.id]
        return [question.parts for question in (*same_problem, *same_number)]

    def _kept(
        self, problem: Problem, position: int, points: float | None, before: Variant | None
    ) -> Question | None:
        if not self.old or not before or self.old.language != self.language.code:
            return None
        if self.exam.bundled.get(problem.id) is not problem or position > len(before.questions):
            return None
        question = before.questions[position - 1]
        if question.problem != problem.id:
            return None
        self.has_kept = True
        return kept_question(question, problem, points)

    def warnings(self) -> list[str]:
        warnings = [
            f"{problem.place}: it has only {len(uses)} different combination(s) of values, "
            "so some variants repeat them. Widen its ranges to give each variant its own."
            for problem, uses in self._uses.items()
            if uses.total() > len(uses) and self._samplers[problem].total > 1
        ]
        was_never_spread = self.old and not any(variant.picks for variant in self.old.variants)
        if self.exam.spread and was_never_spread and not self.exam.is_bundled:
            warnings.append(
                "the variants that were issued before spread was turned on keep their numbers. "
                "If nobody has their sheets, add --force to spread them too."
            )
        return warnings
