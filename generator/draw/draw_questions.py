"""Draws the questions for a group of spots, one variant after another."""

from collections import Counter
from typing import Any, NamedTuple

from generator.bank.exam import Exam
from generator.base.language import Language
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


class Dealt(NamedTuple):
    questions: dict[tuple[int, int], Question]
    picks: dict[tuple[int, int], Pick]
    """Both are by variant and position."""
    has_kept: bool
    """Whether any question is taken over from the old record."""
    warnings: list[str]


def deal(
    spots: list[QuestionPosition], exam: Exam, seed: str, language: Language, old: Issued | None
) -> Dealt:
    dealer = _Dealer(spots, exam, seed, language, old)
    for spot in spots:
        dealer.fill(spot)
    return Dealt(dealer.questions, dealer.picks, dealer.has_kept, dealer.warnings())


class _Dealer:
    """A variant of the `old` record is drawn in the way that it was drawn then, spread or not."""

    def __init__(
        self, spots: list[QuestionPosition], exam: Exam, seed: str, language: Language, old: Issued | None
    ) -> None:
        self.exam, self.seed, self.language, self.old = exam, seed, language, old
        self.questions: dict[tuple[int, int], Question] = {}
        self.picks: dict[tuple[int, int], Pick] = {}
        self.has_kept = False
        problems = dict.fromkeys(spot.problem for spot in spots)
        self._positions = {(spot.variant, spot.problem): spot.position for spot in spots}
        self._first_written: dict[tuple[Draw, int, float | None], Question] = {}
        self._samplers = {problem: Sampler(problem) for problem in problems}
        self._uses = {problem: Counter[tuple[Any, ...]]() for problem in problems}
        self._spreaders = {
            problem: Spreader(problem, seed, language, exam.follow_through, self._uses[problem])
            for problem in problems
        }

    def fill(self, spot: QuestionPosition) -> None:
        is_issued = self.old is not None and spot.variant <= len(self.old.variants)
        before = self.old.variants[spot.variant - 1] if self.old and is_issued else None
        kept = self._kept(spot, before) if before else None
        stream = Stream(self.seed, "exam", spot.problem.id, spot.variant)
        is_spread = bool(before.picks) if before else self.exam.spread
        # A question that is kept is drawn all the same, so that later variants get other values.
        if is_spread:
            pick = self.picks[spot.variant, spot.position] = self._pick(spot, stream, before)
            parts, fields = self._spreaders[spot.problem].take(pick, stream)
        else:
            parts = self._samplers[spot.problem].next(stream)
            fields = fields_of(parts, self.language, stream)
        self._uses[spot.problem][parts[0].draw.fingerprint()] += 1
        self.questions[spot.variant, spot.position] = kept or self._written(spot, parts, fields)

    def _written(
        self, spot: QuestionPosition, parts: list[DrawnPart], fields: list[dict[str, Any]]
    ) -> Question:
        """A draw that is repeated differs at most in its options, so its solution is not worked out again."""
        key = parts[0].draw, spot.position, spot.points
        if earlier := self._first_written.get(key):
            same = [part.model_copy(update=own) for part, own in zip(earlier.parts, fields, strict=True)]
            return earlier.model_copy(update={"parts": tuple(same)})
        self._first_written[key] = write_with_fields(parts, fields, spot.position, self.language, spot.points)
        return self._first_written[key]

    def _pick(self, spot: QuestionPosition, stream: Stream, before: Variant | None) -> Pick:
        spreader = self._spreaders[spot.problem]
        pick = before.picks.get(spot.problem.id) if before else None
        return pick if pick and spreader.has(pick) else spreader.choose(self._neighbours(spot), stream)

    def _neighbours(self, spot: QuestionPosition) -> Neighbours:
        """The same problem on the papers before this one, and then any other that has the same number there."""
        variants = range(spot.variant - 1, max(0, spot.variant - 1 - NEIGHBOURHOOD), -1)
        same_problem = [
            (each, self._positions[each, spot.problem])
            for each in variants
            if (each, spot.problem) in self._positions
        ]
        same_number = [(each, spot.position) for each in variants]
        return [self.questions[place].parts for place in dict.fromkeys([*same_problem, *same_number])]

    def _kept(self, spot: QuestionPosition, before: Variant) -> Question | None:
        is_bundled = self.exam.bundled.get(spot.problem.id) is spot.problem
        is_same_language = self.old is not None and self.old.language == self.language.code
        if not (is_bundled and is_same_language) or spot.position > len(before.questions):
            return None
        question = before.questions[spot.position - 1]
        if question.problem != spot.problem.id:
            return None
        self.has_kept = True
        return kept_question(question, spot.problem, spot.points)

    def warnings(self) -> list[str]:
        return [
            f"{problem.place}: it has only {len(uses)} different combination(s) of values, "
            "so some variants repeat them. Widen its ranges to give each variant its own."
            for problem, uses in self._uses.items()
            if uses.total() > len(uses) and self._samplers[problem].total > 1
        ]
