"""A student's marked paper, and its score on a scale."""

from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from math import fsum
from typing import NamedTuple

from generator.base.errors import QuizError
from generator.base.fields import as_number
from generator.base.language import Language
from generator.base.numbers import to_step
from generator.grading.marking import mark_question
from generator.grading.regrade import Regrade
from generator.kinds.marks import Mark, Verdict
from generator.people.responses import Response
from generator.record import Issued, Part, Question

_ECTS = ((90, "A"), (82, "B"), (74, "C"), (64, "D"), (60, "E"), (35, "FX"), (0, "F"))


class Marked(NamedTuple):
    question: Question
    part: Part
    typed: str
    mark: Mark
    void: bool
    overridden: bool
    note: str

    @property
    def worth(self) -> float:
        return 0.0 if self.void else self.part.points

    @property
    def earned(self) -> float:
        return self.worth * self.mark.credit


@dataclass(frozen=True)
class Paper:
    response: Response
    parts: dict[str, Marked]
    """By label."""

    @cached_property
    def score(self) -> float:
        return round(fsum(each.earned for each in self.parts.values()), 9)

    @cached_property
    def maximum(self) -> float:
        return round(fsum(each.worth for each in self.parts.values()), 9)

    @property
    def share(self) -> float:
        return self.score / self.maximum if self.maximum else 0.0

    @cached_property
    def is_empty(self) -> bool:
        """Nothing was handed in: an absent student, or a spare variant."""
        return all(each.mark.verdict == "blank" for each in self.parts.values())


def mark_paper(response: Response, issued: Issued, regrade: Regrade, language: Language) -> Paper:
    marked = {}
    for question in response.variant.questions:
        parts = [regrade.widened(question.problem, part) for part in question.parts]
        overrides = [regrade.overrides.get((response.row, part.label)) for part in parts]
        typed = [
            override.answer if override and override.answer is not None else response.answers[part.label]
            for part, override in zip(parts, overrides, strict=True)
        ]
        marks = mark_question(parts, typed, language, issued.follow_through)
        for part, text, mark, override in zip(parts, typed, marks, overrides, strict=True):
            if override and override.credit is not None:
                verdict: Verdict = (
                    "correct" if override.credit == 1 else "partial" if override.credit else "wrong"
                )
                mark = Mark(verdict, override.credit)
            void = (question.problem, part.id) in regrade.void
            marked[part.label] = Marked(
                question, part, text, mark, void, bool(override), override.note if override else ""
            )
    return Paper(response, marked)


@dataclass(frozen=True)
class Scale:
    top: float | None = None
    """None keeps the exam's own points."""
    ects: bool = False

    @classmethod
    def parse(cls, text: str | float | None) -> "Scale":
        if text is None:
            return cls()
        if str(text).lower() == "ects":
            return cls(100, ects=True)
        top = as_number(str(text))
        if top is None or not 0 < top <= 10**6:
            raise QuizError(f'unknown scale "{text}". Give the top mark, such as 100, or "ects".')
        return cls(float(top))

    def grade(self, paper: Paper) -> Decimal:
        """ECTS letters go by whole points."""
        value = paper.score if self.top is None else paper.share * self.top
        return to_step(round(value, 7), Decimal(1 if self.ects else "0.01"))

    def letter(self, paper: Paper) -> str:
        if not self.ects:
            return ""
        grade = self.grade(paper)
        return next(letter for least, letter in _ECTS if grade >= least)
