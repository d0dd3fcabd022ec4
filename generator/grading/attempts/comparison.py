"""Each attempt's mark beside Moodle's, with the reason for every difference."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from generator.base.language import Language
from generator.base.spreadsheet import Cell
from generator.grading.attempts.best import outdone_attempts
from generator.grading.papers import Marked, Paper
from generator.people.responses.attempt import Attempt, MoodleMark
from generator.record import Part, Question

_SAME = 1e-6


class Difference(NamedTuple):
    label: str
    """A part's, or a question's number where Moodle has only one mark for it. Nothing for the whole attempt."""
    typed: str
    moodle: float | None
    own: float | None
    """Both are on the quiz's scale; None where there is no mark yet."""
    reason: str
    """The end of a key `attempts.why_…`."""


class Comparison(NamedTuple):
    paper: Paper
    attempt: Attempt
    counts: bool
    """Whether this is the student's best attempt."""
    differences: list[Difference]

    @property
    def grade(self) -> float | None:
        """On the quiz's scale; None while the paper is incomplete."""
        return round(self.paper.share * self.attempt.maximum, 7) if self.paper.is_complete else None

    @property
    def lacks_hand_marks(self) -> bool:
        """Whether Moodle's total holds marks that only its Grades report could tell."""
        return any(each.reason in ("unexplained", "marked_there") for each in self.differences)


def compare(papers: Sequence[Paper]) -> list[Comparison]:
    """One for each of the papers that is an attempt, with a student's attempts together."""
    outdone = outdone_attempts(papers)
    comparisons = [
        Comparison(paper, attempt, paper.response.key not in outdone, list(_differences(paper, attempt)))
        for paper in papers
        if (attempt := paper.response.attempt)
    ]
    first = {each.attempt.account: index for index, each in reversed(list(enumerate(comparisons)))}
    return sorted(comparisons, key=lambda each: first[each.attempt.account])


def _differences(paper: Paper, attempt: Attempt) -> Iterator[Difference]:
    variant = paper.response.variant
    scale = attempt.maximum / variant.points
    pairs = list(zip(variant.questions, attempt.marks, strict=True))
    for number, (question, moodle) in enumerate(pairs, 1):
        own = [paper.parts[part.label] for part in question.parts]
        if moodle.credits and not moodle.is_by_hand:
            yield from _by_parts(question, own, moodle, scale)
        elif whole := _as_a_whole(str(number), own, moodle, attempt, scale):
            yield whole
    if attempt.grade is not None and all(moodle.share is not None for moodle in attempt.marks):
        explained = scale * sum(question.points * (moodle.share or 0) for question, moodle in pairs)
        # A mark from the Grades report is rounded by itself.
        roundings = 1 + sum(moodle.is_by_hand or not moodle.credits for moodle in attempt.marks)
        if abs(explained - attempt.grade) > 0.501 * attempt.step * roundings:
            yield Difference("", "", round(attempt.grade - explained, 2), None, "unexplained")


def _by_parts(
    question: Question, own: list[Marked], moodle: MoodleMark, scale: float
) -> Iterator[Difference]:
    for part, marked, credit, cause in zip(question.parts, own, moodle.credits, moodle.causes, strict=True):
        if marked.void or marked.is_pending or abs(marked.mark.credit - credit) > _SAME:
            points = None if marked.void or marked.is_pending else scale * marked.earned
            reason = _own_reason(marked, part) or cause or "rules"
            yield Difference(part.label, marked.typed, scale * credit * part.points, points, reason)


def _own_reason(marked: Marked, as_issued: Part) -> str:
    """The reason for a difference, if it lies on this side."""
    if marked.void:
        return "void"
    if marked.is_pending:
        return "pending"
    if marked.overridden:
        return "decided"
    if marked.mark.verdict in ("follow-through", "unreadable"):
        return marked.mark.verdict.replace("-", "_")
    return "widened" if marked.part.boxes != as_issued.boxes else ""


def _as_a_whole(
    label: str, own: list[Marked], moodle: MoodleMark, attempt: Attempt, scale: float
) -> Difference | None:
    """For an essay, a mark given by hand, or a question whose marks by Moodle's rules are not known."""
    theirs = None if moodle.share is None else scale * moodle.share * sum(each.part.points for each in own)
    ours = None if any(each.is_pending for each in own) else scale * sum(each.earned for each in own)
    is_same = theirs is not None and ours is not None and abs(theirs - ours) <= attempt.step
    if any(each.void for each in own):
        reason = "void"
    elif moodle.is_by_hand:
        reason = "by_hand" if is_same else "decided"
    elif is_same:
        return None
    elif moodle.cause == "essay" and theirs is None and attempt.grade is not None:
        reason = "marked_there"
    elif moodle.cause == "essay" and theirs is None:
        reason = "pending" if ours is None else "essay"
    else:
        reason = "decided" if moodle.cause == "essay" else moodle.cause
    return Difference(label, own[0].typed if len(own) == 1 else "", theirs, ours, reason)


def comparison_rows(comparisons: Sequence[Comparison], language: Language) -> list[list[Cell]]:
    """For the workbook: a row for each attempt, and under it one for each difference."""
    text = language.text
    rows: list[list[Cell]] = [
        [
            *(text(key) for key in ("grading.name", "attempts.email", "attempts.started", "grading.part")),
            *(text(key) for key in ("grading.typed", "attempts.moodle", "attempts.own", "attempts.reason")),
        ]
    ]
    for each in comparisons:
        student, attempt = each.paper.student, each.attempt
        who: list[Cell] = [student.name, student.email, attempt.started]
        totals = [_cell(attempt.grade), _cell(each.grade)]
        remark = None if each.counts else text("attempts.outdone")
        rows.append([*who, text("attempts.total"), None, *totals, remark])
        for label, typed, moodle, own, reason in each.differences:
            rows.append([*who, label, typed, _cell(moodle), _cell(own), text(f"attempts.why_{reason}")])
    return rows


def _cell(points: float | None) -> Cell:
    return None if points is None else round(points, 2)
