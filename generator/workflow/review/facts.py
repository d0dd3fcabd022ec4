"""The facts of an exam on which decisions rest, as they are now and as they were before each rebuild.

A decision is stored under a digest of these facts. So a build that changes any of them, if only in the last bit,
keeps the old ones in `review/earlier-<number>.json`. This is a stored format.
"""

from collections.abc import Sequence
from pathlib import Path
from typing import Literal

from generator.base.messages import Message
from generator.base.stored_json import read_stored
from generator.grading.papers import rubric_of
from generator.people.responses.attempt import MixedVariant, Origin
from generator.record import Complex, Issued, Part, Question, Record, Student, Variant
from generator.workflow.build.changes import is_same_value

EARLIER = "review/earlier-{}.json"


class PartFacts(Record):
    """Wording is left out, so that mending a misprint loses no decision."""

    id: str
    answer: float | Complex | str | tuple[str, ...]
    unit: str
    points: float
    options: tuple[float | str, ...]
    rubric: tuple[float, ...]
    """The points of each line."""

    def asks_the_same(self, other: "PartFacts") -> bool:
        """Whether a student's text means the same in both."""
        return (self.id, self.unit) == (other.id, other.unit) and is_same_value(self.options, other.options)

    @property
    def rubric_shares(self) -> list[float]:
        return [points / self.points for points in self.rubric]


class QuestionFacts(Record):
    problem: str
    given: dict[str, float | str | Complex]
    parts: dict[str, PartFacts]
    """By label."""

    @property
    def drawn_values(self) -> object:
        return self.model_dump(mode="json", include={"problem", "given"})


class VariantFacts(Record):
    student: Student | None
    questions: tuple[QuestionFacts, ...]

    @property
    def drawn_values(self) -> list[object]:
        return [question.drawn_values for question in self.questions]

    def is_continued_by(self, later: "VariantFacts") -> bool:
        """Whether `later` has the same problems with the same numbers. It may have more."""
        return len(self.questions) <= len(later.questions) and all(
            old.problem == new.problem
            and all(is_same_value(value, new.given.get(name)) for name, value in old.given.items())
            for old, new in zip(self.questions, later.questions, strict=False)
        )


class ExamFacts(Record):
    format: Literal[1]
    variants: tuple[VariantFacts, ...]

    def is_continued_by(self, later: "ExamFacts") -> bool:
        pairs = zip(self.variants, later.variants, strict=False)
        return len(self.variants) <= len(later.variants) and all(
            old.is_continued_by(new) for old, new in pairs
        )


def facts_of(issued: Issued) -> ExamFacts:
    return ExamFacts(format=1, variants=tuple(map(_variant_facts, issued.variants)))


def read_earlier_facts(folder: Path) -> list[ExamFacts]:
    """`folder` holds `issued.json`."""
    paths = sorted(folder.glob(EARLIER.format("[0-9]*")))
    return [read_stored(path, ExamFacts, Message("review.restore-earlier")) for path in paths]


def history_of(issued: Issued, earlier: list[ExamFacts]) -> list[list[VariantFacts]]:
    """For each variant, its facts now, and then each other version of them that had the same numbers."""
    history = [[variant] for variant in facts_of(issued).variants]
    for exam in earlier:
        for versions, variant in zip(history, exam.variants, strict=False):
            if variant not in versions and variant.is_continued_by(versions[0]):
                versions.append(variant)
    return history


def mixed_history(mixed: MixedVariant, history: Sequence[Sequence[VariantFacts]]) -> list[VariantFacts]:
    """The same for the questions of an attempt, each of which has the history of its own variant."""
    by_question = [
        _question_history(question, origin, history)
        for question, origin in zip(mixed.questions, mixed.origins, strict=True)
    ]
    return [
        VariantFacts(student=None, questions=tuple(own[min(index, len(own) - 1)] for own in by_question))
        for index in range(max(map(len, by_question)))
    ]


def _question_history(
    question: Question, origin: Origin | None, history: Sequence[Sequence[VariantFacts]]
) -> list[QuestionFacts]:
    """Each version of the question's facts, under the labels that its parts have in the attempt."""
    if origin is None:
        return [_question_facts(question)]
    labels = {part.id: part.label for part in question.parts}
    versions = []
    for variant in history[origin.variant - 1]:
        if origin.position < len(variant.questions):
            facts = variant.questions[origin.position]
            parts = {labels[part.id]: part for part in facts.parts.values() if part.id in labels}
            versions.append(facts.model_copy(update={"parts": parts}))
    return versions


def _variant_facts(variant: Variant) -> VariantFacts:
    return VariantFacts(student=variant.student, questions=tuple(map(_question_facts, variant.questions)))


def _question_facts(question: Question) -> QuestionFacts:
    parts = {part.label: _part_facts(part) for part in question.parts}
    return QuestionFacts(problem=question.problem, given=question.given, parts=parts)


def _part_facts(part: Part) -> PartFacts:
    return PartFacts(
        id=part.id,
        answer=part.answer,
        unit=part.unit,
        points=part.points,
        options=tuple(option.value for option in part.options),
        rubric=tuple(points for _, points in rubric_of(part)),
    )
