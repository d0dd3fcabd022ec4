"""A student's marked paper, and its score on a scale."""

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cached_property
from math import fsum
from typing import NamedTuple

from generator.base.fields import as_number
from generator.base.language import Language
from generator.base.messages import Message, QuizError
from generator.base.numbers import to_step
from generator.grading.decisions import AnswerDecision
from generator.grading.marking import mark_answers
from generator.grading.regrade import Regrade
from generator.kinds.marks import Mark
from generator.people.responses.rows import Response
from generator.record import Issued, Option, Part, Question, Student

_ECTS = ((90, "A"), (82, "B"), (74, "C"), (64, "D"), (60, "E"), (35, "FX"), (0, "F"))
_PENDING = Mark("pending")
_ROUNDING = 0.005
"""Moodle's reports give points to two decimal places."""
_PLAIN_NUMBER = re.compile(r"-?[0-9]+([.,][0-9]+)?")


def is_open(part: Part) -> bool:
    return part.kind == "open"


def rubric_of(part: Part) -> list[tuple[str, float]]:
    """The rich text and the points of each of its lines."""
    lines = part.space.rubric if part.space else ()
    return [(line.text, line.share * part.points) for line in lines]


class Marked(NamedTuple):
    question: Question
    part: Part
    typed: str
    mark: Mark
    void: bool
    overridden: bool = False
    """Whether the instructor gave its credit, or changed what it says."""
    note: str = ""
    rubric: tuple[int, ...] = ()
    """The lines of the rubric that it met."""
    is_credit_given: bool = False
    is_unseen: bool = False
    """Whether a mark, its own or a later part's, waits until the instructor has seen its handwriting."""
    doubt: str = ""
    """Why an answer from Moodle waits for the instructor: the end of a key `attempts.doubt_…`."""

    @property
    def worth(self) -> float:
        return 0.0 if self.void else self.part.points

    @property
    def earned(self) -> float:
        return self.worth * self.mark.credit

    @property
    def chosen(self) -> list[Option]:
        return [option for option in self.part.options if option.letter in self.mark.ticks]

    @property
    def understood_as(self) -> str:
        """How the marker read it, unless that goes without saying."""
        is_plain = self.part.options or self.mark.read == self.typed or _PLAIN_NUMBER.fullmatch(self.typed)
        return "" if is_plain else self.mark.read

    @property
    def rubric_lines(self) -> list[tuple[str, float, bool]]:
        """The rubric's lines, with whether each was met. There are none unless the answer was marked by them."""
        if not self.rubric:
            return []
        return [
            (text, points, index in self.rubric) for index, (text, points) in enumerate(rubric_of(self.part))
        ]

    @property
    def is_pending(self) -> bool:
        return self.mark.verdict == "pending" and not self.void


@dataclass(frozen=True)
class Paper:
    response: Response
    parts: dict[str, Marked]
    """By label."""
    is_held: bool = field(default=False, kw_only=True)
    """Whether the instructor has yet to look at one of its scanned pages as a whole."""
    is_handed_in: bool = field(default=False, kw_only=True)
    """Whether the instructor has said that it counts, even if it holds no answer."""

    @property
    def student(self) -> Student:
        """With empty details if the paper has no name."""
        return self.response.student or Student(name="")

    @cached_property
    def score(self) -> float:
        """The points earned; so far, if the paper is incomplete."""
        return round(fsum(each.earned for each in self.parts.values()), 9)

    @cached_property
    def maximum(self) -> float:
        return round(fsum(each.worth for each in self.parts.values()), 9)

    @property
    def share(self) -> float:
        return self.score / self.maximum if self.maximum else 0.0

    @cached_property
    def is_empty(self) -> bool:
        """Whether nothing was handed in: an absent student, or a spare variant. A blank attempt was handed in."""
        if self.response.attempt or self.is_held or self.is_handed_in:
            return False
        counted = [each for each in self.parts.values() if not (each.void and each.mark == _PENDING)]
        return all(each.mark.verdict == "blank" for each in counted)

    @cached_property
    def pending(self) -> list[str]:
        """The labels of the parts that wait for the instructor."""
        return [label for label, each in self.parts.items() if each.is_pending]

    @property
    def unreadable(self) -> list[str]:
        """The labels of the answers that earn nothing until the instructor has read them."""
        return [
            label for label, each in self.parts.items() if each.mark.verdict == "unreadable" and not each.void
        ]

    @property
    def is_complete(self) -> bool:
        return not self.pending and not self.is_held


def mark_paper(
    response: Response,
    issued: Issued,
    regrade: Regrade,
    language: Language,
    decisions: Mapping[str, AnswerDecision],
    unseen: Collection[str],
    is_handed_in: bool = False,
) -> Paper:
    """Mark one student's answers.

    `decisions` come from the review page, and regrade.yaml outranks them. Both they and `unseen` go by label.
    `unseen` holds the readings of handwriting that may not be marked until the instructor has looked.
    """
    decided = {**decisions, **regrade.decisions_for(response, decisions)}
    typed = response.answers | {label: decision.text for label, decision in decided.items()}
    marks = _best_marks(response, typed, regrade, language, issued.follow_through)
    attempt = response.attempt
    # Where every part is open, an empty row says nothing about whether the student came.
    has_come = bool(decided) or not response.is_blank or all(map(is_open, response.variant.parts))
    has_decided_work = any(each.text.strip() or each.credit is not None for each in decided.values())
    has_work = is_handed_in or attempt is not None or not response.is_blank or has_decided_work
    overridden = regrade.overrides.get(response.key, {})

    def by_itself(question: Question, part: Part) -> Marked:
        decision, mark = decided.get(part.label), marks[part.label]
        if is_open(part) and not typed[part.label].strip():
            is_on_paper = has_come and not decision and not attempt
            mark = _PENDING if is_on_paper else Mark("blank")
        void = regrade.is_void(question.problem, part)
        marked = Marked(question, regrade.widened(question.problem, part), typed[part.label], mark, void)
        if decision:
            return _with_decision(marked, decision, response.answers[part.label])
        if attempt and part.label in attempt.doubts:
            return _with_doubt(marked, attempt.doubts[part.label])
        return marked

    def with_full_credit(marked: Marked) -> Marked:
        is_for_all = (marked.question.problem, marked.part.id) in regrade.full_credit
        if is_for_all and has_work and marked.part.label not in overridden:
            return _with_credit(marked, 1.0)._replace(doubt="")
        return marked

    parts: dict[str, Marked] = {}
    for index, question in enumerate(response.variant.questions):
        own = [by_itself(question, part) for part in question.parts]
        if attempt and attempt.marks[index].is_by_hand:
            own = _with_hand_mark(own, attempt.marks[index].share or 0.0, decided)
        own = _pending_until_seen([with_full_credit(each) for each in own], unseen)
        parts |= {each.part.label: each for each in own}
    return Paper(response, parts, is_handed_in=is_handed_in)


def undecided_paper(response: Response, regrade: Regrade) -> Paper:
    """A paper of which nothing can be marked yet."""
    marked = {
        part.label: Marked(question, part, "", _PENDING, regrade.is_void(question.problem, part))
        for question in response.variant.questions
        for part in question.parts
    }
    return Paper(response, marked)


def _best_marks(
    response: Response, typed: Mapping[str, str], regrade: Regrade, language: Language, follow_credit: float
) -> dict[str, Mark]:
    """The better of each part's marks before and after widening, which changes what is carried forward."""
    questions = response.variant.questions
    marks = mark_answers(questions, typed, language, follow_credit)
    if regrade.tolerances:
        widened = [regrade.widened_question(question) for question in questions]
        for label, mark in mark_answers(widened, typed, language, follow_credit).items():
            if mark.credit >= marks[label].credit:
                marks[label] = mark
    return marks


def _with_decision(marked: Marked, decision: AnswerDecision, as_given: str) -> Marked:
    marked = marked._replace(overridden=decision.text != as_given, note=decision.note)
    if decision.credit is None:
        return marked
    return _with_credit(marked, decision.credit)._replace(rubric=decision.rubric)


def _with_credit(marked: Marked, credit: float) -> Marked:
    mark = marked.mark._replace(verdict="partial", credit=credit, feedback=(), cause="", component="")
    if credit in (0, 1):
        mark = mark._replace(verdict="correct" if credit else "wrong")
    return marked._replace(mark=mark, overridden=True, is_credit_given=True)


def _with_doubt(marked: Marked, doubt: str) -> Marked:
    """Make an answer wait. An attached file or a lost power cannot better one that is right as it stands."""
    if doubt in ("attached", "raised") and marked.mark.credit == 1:
        return marked
    return marked._replace(mark=_PENDING, doubt=doubt)


def _with_hand_mark(question: list[Marked], share: float, decided: Collection[str]) -> list[Marked]:
    """Share out among the parts the mark that the teacher gave in Moodle to the whole question.

    The marker's marks stay if the pending parts can make up the rest. Decisions made here outrank that mark.
    """
    points = share * fsum(each.part.points for each in question)
    rest = points - fsum(each.part.points * each.mark.credit for each in question)
    waiting = fsum(each.part.points for each in question if each.mark.verdict == "pending")
    free = [each for each in question if each.part.label not in decided]
    if -_ROUNDING <= rest <= waiting + _ROUNDING:
        free = [each for each in free if each.mark.verdict == "pending"]
        if rest < _ROUNDING:
            share = 0.0
        elif rest > waiting - _ROUNDING:
            share = 1.0
        else:
            share = rest / waiting
    given = {each.part.label: _with_credit(each, share) for each in free}
    return [given.get(each.part.label, each) for each in question]


def _pending_until_seen(question: list[Marked], unseen: Collection[str]) -> list[Marked]:
    """Make pending each mark that rests on a reading that nobody has seen, the part's own or an earlier one.

    So a part that is void, or whose credit was given by hand, must still be seen if a later one may follow from it.
    """
    unseen_ids = {each.part.id for each in question if each.part.label in unseen}
    relied_on: set[str] = set()
    waiting = set()
    for each in question:
        is_by_marker = not each.is_credit_given
        if is_by_marker and each.part.id in unseen_ids:
            waiting.add(each.part.id)
        falls_short = each.mark.credit < 1 and each.mark.verdict != "blank"
        sources = unseen_ids.intersection(each.part.follow.uses if each.part.follow else ())
        if is_by_marker and falls_short and sources and not each.void:
            waiting.add(each.part.id)
            relied_on |= sources
    result = []
    for each in question:
        name = each.part.id
        counts = not each.void and not each.is_credit_given
        is_unseen = name in unseen_ids and (counts or name in relied_on)
        result.append(each._replace(mark=_PENDING if name in waiting else each.mark, is_unseen=is_unseen))
    return result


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
            raise QuizError(Message("grading.unknown-scale", scale=str(text)))
        return cls(float(top))

    def grade(self, paper: Paper) -> Decimal:
        """The paper's score on this scale. ECTS letters go by whole points."""
        value = paper.score if self.top is None else paper.share * self.top
        return to_step(round(value, 7), Decimal(1 if self.ects else "0.01"))

    def grade_for_moodle(self, paper: Paper) -> Decimal:
        """The grade, never rounded up past the top, since Moodle would then refuse the whole file."""
        return self.grade(paper) if self.top is None else min(self.grade(paper), Decimal(str(self.top)))

    def letter(self, paper: Paper) -> str:
        if not self.ects:
            return ""
        grade = self.grade(paper)
        return next(letter for least, letter in _ECTS if grade >= least)
