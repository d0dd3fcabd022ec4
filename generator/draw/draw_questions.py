"""Draws the questions of an exam, one variant after another."""

from typing import Any

from generator.bank.exam import Exam
from generator.base.language import Language
from generator.base.messages import Message
from generator.base.random_stream import Stream
from generator.draw.continuing import kept_question
from generator.draw.copying import NEIGHBOURHOOD
from generator.draw.question import fields_of, write_with_fields
from generator.draw.question_positions import QuestionPosition
from generator.draw.sampler import Sampler
from generator.draw.spread import Neighbours, Spreader
from generator.kinds.kind import DrawnPart
from generator.problem.solve import Draw
from generator.record import Issued, Pick, Question, Variant


class QuestionDrawer:
    """Draws each question in turn. A variant of the `old` record is drawn as it was then, spread or not."""

    def __init__(
        self, places: list[QuestionPosition], exam: Exam, seed: str, language: Language, old: Issued | None
    ) -> None:
        self.exam, self.seed, self.language, self.old = exam, seed, language, old
        self.questions: dict[tuple[int, int], Question] = {}
        self.picks: dict[tuple[int, int], Pick] = {}
        """Both are by variant and position."""
        self.has_kept = False
        """Whether any question is taken over from the old record."""
        problems = dict.fromkeys(place.problem for place in places)
        self._positions = {(place.variant, place.problem): place.position for place in places}
        self._first_written: dict[tuple[Draw, int, float | None], Question] = {}
        self._samplers = {problem: Sampler(problem) for problem in problems}
        self._spreaders = {
            problem: Spreader(problem, seed, language, exam.follow_through) for problem in problems
        }

    def draw(self, place: QuestionPosition) -> None:
        is_issued = self.old is not None and place.variant <= len(self.old.variants)
        before = self.old.variants[place.variant - 1] if self.old and is_issued else None
        kept = self._kept(place, before) if before else None
        stream = Stream(self.seed, "exam", place.problem.id, place.variant)
        is_spread = bool(before.picks) if before else self.exam.spread
        # A question that is kept is drawn all the same, so that later variants get other values.
        if is_spread:
            pick = self.picks[place.variant, place.position] = self._pick(place, stream, before)
            parts, fields = self._spreaders[place.problem].take(pick, stream)
        else:
            parts = self._samplers[place.problem].next(stream)
            fields = fields_of(parts, self.language, stream)
        self._spreaders[place.problem].count_use(parts[0].draw)
        self.questions[place.variant, place.position] = kept or self._written(place, parts, fields)

    def _written(
        self, place: QuestionPosition, parts: list[DrawnPart], fields: list[dict[str, Any]]
    ) -> Question:
        """Write the question. A repeated draw differs at most in its options, so its solution is used again."""
        key = parts[0].draw, place.position, place.points
        if earlier := self._first_written.get(key):
            same = [part.model_copy(update=own) for part, own in zip(earlier.parts, fields, strict=True)]
            return earlier.model_copy(update={"parts": tuple(same)})
        self._first_written[key] = write_with_fields(
            parts, fields, place.position, self.language, place.points
        )
        return self._first_written[key]

    def _pick(self, place: QuestionPosition, stream: Stream, before: Variant | None) -> Pick:
        spreader = self._spreaders[place.problem]
        pick = before.picks.get(place.problem.id) if before else None
        return pick if pick and spreader.has(pick) else spreader.choose(self._neighbours(place), stream)

    def _neighbours(self, place: QuestionPosition) -> Neighbours:
        """The same problem on the papers before this one, and then any other that has the same number there."""
        variants = range(place.variant - 1, max(0, place.variant - 1 - NEIGHBOURHOOD), -1)
        same_problem = [
            (each, self._positions[each, place.problem])
            for each in variants
            if (each, place.problem) in self._positions
        ]
        same_number = [(each, place.position) for each in variants]
        return [self.questions[each].parts for each in dict.fromkeys([*same_problem, *same_number])]

    def _kept(self, place: QuestionPosition, before: Variant) -> Question | None:
        is_bundled = self.exam.is_from_bundled_bank(place.problem)
        is_same_language = self.old is not None and self.old.language == self.language.code
        if not (is_bundled and is_same_language) or place.position > len(before.questions):
            return None
        question = before.questions[place.position - 1]
        if question.problem != place.problem.id:
            return None
        self.has_kept = True
        return kept_question(question, place.problem, place.points)

    def warnings(self) -> list[Message]:
        return [
            Message("draw.few-combinations", count=len(spreader.uses)).at(problem.place)
            for problem, spreader in self._spreaders.items()
            if spreader.uses.total() > len(spreader.uses) and self._samplers[problem].total > 1
        ]
