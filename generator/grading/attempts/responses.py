"""Makes a response from one row of the Responses report: its questions, its answers and Moodle's marks."""

from collections import Counter
from collections.abc import Iterator, Sequence
from html import escape
from typing import NamedTuple

from generator.base.language import Language
from generator.base.letters import LETTERS
from generator.base.messages import Message, listed, some_of
from generator.exports.moodle.summaries import wording
from generator.exports.pools import pools_of
from generator.grading.attempts.answers import Answer, answers_in, is_unanswered
from generator.grading.attempts.moodle_rules import moodle_mark
from generator.grading.attempts.quiz_question import QuizQuestion
from generator.grading.attempts.recognition import QuestionFinder, Recognition
from generator.people.attempts.columns import Maximum, number_in
from generator.people.attempts.reports import Report, ReportRow
from generator.people.responses.attempt import Attempt, MixedVariant, MoodleMark
from generator.people.responses.rows import Response
from generator.record import Issued, Part, Question, Space, Student
from generator.typeset.answers import key_text

_MOST_CANDIDATES = 8


class GradesRow(NamedTuple):
    """An attempt in the Grades report."""

    grade: float | None
    marks: list[tuple[float | None, Maximum]]
    """For each question. None stands for no answer, or for an essay that waits."""

    @classmethod
    def of(cls, row: ReportRow, count: int) -> "GradesRow":
        """The questions' columns are the last; a quiz's extra grade items come before them."""
        columns = list(row.layout.marks.items())[-count:]
        return cls(row.grade, [(number_in(row.cell(column)), maximum) for column, maximum in columns])


class _Cells(NamedTuple):
    """Those of one question in one row."""

    text: str
    response: str
    key: str | None
    recognition: Recognition


class ResponseMaker:
    def __init__(self, report: Report, finder: QuestionFinder, issued: Issued, language: Language) -> None:
        self._report, self._finder, self._language = report, finder, language
        self._pools = pools_of(issued)
        self._points = {problem: pool.points for pool in self._pools for problem in pool.drawn}
        self._cells = {row.row.number: self._cells_of(row) for row in report.rows}
        self._labelled: dict[tuple[QuizQuestion, int], Question] = {}
        self._slot_points = [self._points_of_slot(slot) for slot in range(len(report.layout.questions))]
        self._other_keys: set[int] = set()
        self._unknown: Counter[int] = Counter()
        self._by_hand: list[Message] = []
        self._is_reweighted = False

    def _cells_of(self, row: ReportRow) -> list[_Cells]:
        found = []
        for columns in self._report.layout.questions:
            text, response, *rest = map(row.cell, columns)
            key = rest[0] if rest else None
            found.append(_Cells(text, response, key, self._finder.recognise(text, key)))
        return found

    def _points_of_slot(self, slot: int) -> float:
        """Those of the questions that others drew there; else those of the exam's pool, or Moodle's usual 1."""
        drawn = [
            each.question for cells in self._cells.values() for each in cells[slot].recognition.candidates[:1]
        ]
        if drawn:
            return Counter(self._points.get(each.problem, each.points) for each in drawn).most_common(1)[0][0]
        return self._pools[slot].points if len(self._pools) == len(self._report.layout.questions) else 1.0

    def response(self, row: ReportRow, student: Student, grades: GradesRow | None) -> Response:
        cells = self._cells[row.row.number]
        questions = []
        answers: dict[str, Answer] = {}
        for number, each in enumerate(cells, 1):
            if asked := each.recognition.asked:
                question = self._in_slot(asked, number)
                own = answers_in(each.response, asked, each.recognition, self._language)
            else:
                question = self._unknown_question(each, number)
                own = [Answer("")]
                if not is_unanswered(each.response):
                    own = [Answer(each.response, "unknown")]
                    self._unknown[number] += 1
            if each.recognition.has_other_key:
                self._other_keys.add(number)
            questions.append(question)
            answers |= {part.label: answer for part, answer in zip(question.parts, own, strict=True)}
        origins = tuple(each.recognition.asked.origin if each.recognition.asked else None for each in cells)
        attempt = Attempt(
            account=row.account,
            fingerprint=row.fingerprint,
            started=row.started,
            maximum=row.layout.maximum.points,
            grade=grades.grade if grades else row.grade,
            marks=self._moodle_marks(row, cells, grades),
            doubts={label: answer.doubt for label, answer in answers.items() if answer.doubt},
            step=row.layout.maximum.step,
        )
        texts = {label: answer.text for label, answer in answers.items()}
        variant = MixedVariant(tuple(questions), origins)
        return Response(row.row.number, variant, student, texts, row.source, attempt)

    def _in_slot(self, asked: QuizQuestion, number: int) -> Question:
        """The question with the number and the points that it has in the quiz."""
        if (asked, number) not in self._labelled:
            question = asked.as_marked.worth(self._slot_points[number - 1])
            letters = LETTERS.lower() if len(question.parts) > 1 else [""]
            parts = tuple(
                part.model_copy(update={"label": f"{number}{letter}"})
                for part, letter in zip(question.parts, letters, strict=False)
            )
            self._labelled[asked, number] = question.model_copy(update={"parts": parts})
        return self._labelled[asked, number]

    def _unknown_question(self, cells: _Cells, number: int) -> Question:
        """The question as Moodle reports it, with one open part, to which the instructor gives points."""
        language, keys = self._language, []
        if cells.key not in (None, "", "-"):
            keys.append(f"Moodle: {cells.key}")
        for each in cells.recognition.candidates[:_MOST_CANDIDATES]:
            stated = "; ".join(key_text(part, language) for part in each.as_marked.parts)
            keys.append(f"{language.text('sheet.variant', number=each.origin.variant)}: {stated}")
        part = Part(
            id=f"question-{number}",
            label=str(number),
            answer="",
            points=self._slot_points[number - 1],
            prompt="",
            kind="open",
            space=Space(key=_rich("\n".join(keys) or "—")),
        )
        words = wording(cells.text)
        return Question(problem="", given={"text": words}, text=_rich(cells.text), parts=(part,))

    def _moodle_marks(
        self, row: ReportRow, cells: Sequence[_Cells], grades: GradesRow | None
    ) -> tuple[MoodleMark, ...]:
        """If the student's language is not known, the rules that fit Moodle's marks best are taken."""
        likeliest, is_sure = self._reads_comma(cells)
        ways = [[_by_rules(each, likeliest) for each in cells]]
        if not is_sure:
            ways.append([_by_rules(each, not likeliest) for each in cells])
        if not grades:
            distances = [self._distance_from_total(marks, row) for marks in ways]
            fitting = [marks for marks, own in zip(ways, distances, strict=True) if own == min(distances)]
            return tuple(
                first if first.credits == last.credits else MoodleMark(None, cause="language")
                for first, last in zip(fitting[0], fitting[-1], strict=True)
            )
        options = [
            [_with_reported(*each) for each in zip(marks, grades.marks, strict=True)] for marks in ways
        ]
        best = min(options, key=lambda marks: sum(mark.is_by_hand for mark in marks))
        scale = sum(maximum.points for _, maximum in grades.marks) / sum(self._slot_points)
        for number, (mark, (_, maximum)) in enumerate(zip(best, grades.marks, strict=True), 1):
            if mark.is_by_hand and mark.credits:
                self._by_hand.append(Message("attempts.whose-question", name=row.student.name, number=number))
            if abs(maximum.points - scale * self._slot_points[number - 1]) > 2 * maximum.step:
                self._is_reweighted = True
        return tuple(best)

    def _reads_comma(self, cells: Sequence[_Cells]) -> tuple[bool, bool]:
        """Whether Moodle took a comma for a decimal sign, and whether that is sure. It wrote the keys likewise."""
        if not any("," in each.response for each in cells):
            return False, True
        for keys in map(_numeric_keys, cells):
            if "," in keys or "." in keys:
                return "," in keys, True
        return self._language.has_decimal_comma, False

    def _distance_from_total(self, marks: Sequence[MoodleMark], row: ReportRow) -> float:
        if row.grade is None or any(mark.share is None for mark in marks):
            return 0.0
        points = sum((mark.share or 0) * worth for mark, worth in zip(marks, self._slot_points, strict=True))
        maximum = row.layout.maximum
        return max(maximum.step, abs(points / sum(self._slot_points) * maximum.points - row.grade))

    def warnings(self) -> Iterator[Message]:
        """About all the responses that were made."""
        place, count = self._report.source.place(), len(self._report.layout.questions)
        if count != len(self._pools):
            yield Message("attempts.other-length", quiz=count, exam=len(self._pools)).at(place)
        if unknown := self._unknown.total():
            numbers = listed(sorted(self._unknown))
            yield Message("attempts.unknown", count=unknown, numbers=numbers).at(place)
        if self._other_keys:
            yield Message("attempts.other-key", numbers=listed(sorted(self._other_keys))).at(place)
        if self._is_reweighted:
            yield Message("attempts.other-points").at(place)
        if self._by_hand:
            yield Message("attempts.by-hand", count=len(self._by_hand), marks=some_of(self._by_hand))


def _numeric_keys(cells: _Cells) -> str:
    """The right answers of the question's numeric parts, as Moodle wrote them, in one text."""
    asked = cells.recognition.asked
    if not (asked and asked.inputs and cells.key):
        return ""
    gaps = asked.gaps(cells.key, cells.recognition.gap_order) or []
    return "".join(own[0] for own, part in zip(gaps, asked.question.parts, strict=False) if part.boxes)


def _by_rules(cells: _Cells, reads_comma: bool) -> MoodleMark:
    if cells.recognition.asked:
        return moodle_mark(cells.response, cells.recognition.asked, cells.recognition, reads_comma)
    return MoodleMark(0.0 if is_unanswered(cells.response) else None, cause="unknown")


def _with_reported(ruled: MoodleMark, reported: tuple[float | None, Maximum]) -> MoodleMark:
    """Moodle's mark as the Grades report has it. One that its rules do not give is the teacher's."""
    points, maximum = reported
    if points is None or not maximum.points:
        return ruled
    if ruled.share is not None and abs(ruled.share * maximum.points - points) <= 0.501 * maximum.step:
        return ruled
    share = min(1.0, max(0.0, points / maximum.points))
    return ruled._replace(share=share, is_by_hand=ruled.cause == "essay" or ruled.share is not None)


def _rich(text: str) -> str:
    return "<br>".join(map(escape, text.splitlines()))
