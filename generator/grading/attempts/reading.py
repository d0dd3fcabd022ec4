"""Takes Moodle's reports from among the tables, and makes a response of each finished attempt."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from functools import cached_property

from generator.base.language import Language
from generator.base.messages import Message, some_of
from generator.exports.moodle.tokens import token_in
from generator.grading.attempts.recognition import QuestionFinder
from generator.grading.attempts.responses import GradesRow, ResponseMaker
from generator.people.attempts.columns import count_maxima
from generator.people.attempts.reports import Report, ReportRow, find_report, students_of
from generator.people.identity.directory import Directory
from generator.people.identity.rules import has_only_a_name
from generator.people.responses.answer_tables import find_answer_tables
from generator.people.responses.rows import Response
from generator.people.tables import Table
from generator.record import Issued

_QUESTION_TITLE = re.compile("(?i)question|питання")
_RESPONSE_TITLE = re.compile("(?i)^(?:response|відповідь)")
_KEY_TITLE = re.compile("(?i)^(?:right|правильна)")
_MARKS_TITLE = re.compile(r"(?:Q|Пит)\. ?[0-9]+ /")
_SAMPLE = 20
"""So many rows are enough to tell what a table is."""


class AttemptReader:
    def __init__(self, issued: Issued, language: Language) -> None:
        self._issued, self._language = issued, language
        self._responses: list[Report] = []
        self._grades: list[Report] = []

    @cached_property
    def _finder(self) -> QuestionFinder:
        return QuestionFinder(self._issued, self._language)

    def takes(self, table: Table) -> bool:
        """Keep the table if it is a report on this exam's quiz. One that cannot be used raises `QuizError`."""
        report = find_report(table)
        is_whole = report and (report.layout.marks or report.layout.questions)
        if not is_whole and self._is_changed_report(table):
            raise table.source.place().error(Message("attempts.columns-changed"))
        if not report:
            return False
        layout = report.layout
        if layout.marks:
            self._grades.append(report)
            return True
        if self._is_answer_form(report, table):
            return False
        if not layout.questions:
            raise report.source.place().error(Message("attempts.no-questions"))
        if fault := self._fault(report):
            raise report.source.place().error(fault)
        self._responses.append(report)
        return True

    def _is_changed_report(self, table: Table) -> bool:
        """Whether it is a report whose columns have been moved. As a table of answers it would be marked wrongly."""
        cells = [cell for row in table.rows[:_SAMPLE] for cell in row.cells]
        maxima = count_maxima(table)
        if maxima > 1 and any(_MARKS_TITLE.match(title) for title in table.rows[0].filled):
            return True
        return any(
            self._finder.recognise(cell, None).candidates for cell in cells if maxima or token_in(cell)
        )

    def _is_answer_form(self, report: Report, table: Table) -> bool:
        """Whether it is the teacher's own quiz, the same for all, into which students copy their answers from paper."""
        layout = report.layout
        if layout.questions and not layout.has_lettered_questions:
            texts = [{row.cell(own[0]) for row in report.rows} for own in layout.questions]
            is_titled = _QUESTION_TITLE.search(layout.header.cell(layout.questions[0][0]))
            if not is_titled or any(len(own) > 1 for own in texts) or self._is_this_exam(report):
                return False
            if any(token_in(text) for own in texts for text in own):
                return False
        return bool(find_answer_tables(table, self._issued, Directory.of(self._issued)))

    def _is_this_exam(self, report: Report) -> bool:
        """Whether the first column of the questions holds the texts of this exam: at least half of them do."""
        rows = report.rows[:_SAMPLE]
        cells = [row.cell(own[0]) for row in rows for own in report.layout.questions]
        return 2 * sum(bool(self._finder.recognise(cell, None).candidates) for cell in cells) >= len(cells)

    def _fault(self, report: Report) -> Message | None:
        layout = report.layout
        widths, first = set(map(len, layout.questions)), layout.questions[0]
        if len(widths) > 1 or len(first) > 3:
            return Message("attempts.columns-changed")
        if not report.rows:
            return Message("attempts.no-attempts")
        if not self._is_this_exam(report):
            has_texts = len(first) == 3 or _QUESTION_TITLE.search(layout.header.cell(first[0]))
            if has_texts or token_in(report.rows[0].cell(first[0])):
                return Message("attempts.other-exam")
            return Message("attempts.no-question-text")
        if len(first) == 1 or (len(first) == 2 and self._has_keys_for_responses(report)):
            return Message("attempts.no-responses")
        return None

    def _has_keys_for_responses(self, report: Report) -> bool:
        """Whether the second of two columns has the right answers, for which everybody would get full marks."""
        title = report.layout.header.cell(report.layout.questions[0][1])
        if _RESPONSE_TITLE.search(title) or _KEY_TITLE.search(title):
            return bool(_KEY_TITLE.search(title))
        cells = [
            (row.cell(text), row.cell(key)) for row in report.rows for text, key in report.layout.questions
        ]
        return all(
            asked.has_key(key) for text, key in cells if (asked := self._finder.recognise(text, None).asked)
        )

    def responses(self) -> tuple[list[Response], list[Message]]:
        """Every finished attempt of the reports that were taken, and the warnings."""
        if not self._responses:
            if self._grades:
                raise self._grades[0].source.place().error(Message("attempts.only-grades"))
            return [], []
        rows = [row for report in self._responses for row in report.rows]
        finished = [row for row in rows if row.is_finished]
        students, warnings = students_of(finished, Directory.of(self._issued))
        grades = self._grades_by_attempt()
        by_report: list[list[Response]] = []
        for report in self._responses:
            maker = ResponseMaker(report, self._finder, self._issued, self._language)
            own = [row for row in report.rows if row.is_finished]
            marks = self._grades_of(own, report, grades)
            by_report.append(
                [maker.response(row, students[row.account], marks.get(row.row.number)) for row in own]
            )
            warnings += maker.warnings()
            if self._grades and (names := [row.student.name for row in own if row.row.number not in marks]):
                warnings.append(Message("attempts.not-in-grades", count=len(names), names=some_of(names)))
        responses = _without_repeats(by_report)
        return responses, [*warnings, *_about_unfinished(rows), *_about_namesakes(responses)]

    def _grades_by_attempt(self) -> dict[str, list[ReportRow]]:
        """By fingerprint. A later report has the last word."""
        found: dict[str, list[ReportRow]] = {}
        for report in self._grades:
            own: dict[str, list[ReportRow]] = defaultdict(list)
            for row in report.rows:
                own[row.fingerprint].append(row)
            found |= own
        return found

    def _grades_of(
        self, rows: Sequence[ReportRow], report: Report, grades: dict[str, list[ReportRow]]
    ) -> dict[int, GradesRow]:
        """By row number, the row of the Grades report that is surely about the same attempt."""
        count, alike = len(report.layout.questions), Counter(row.fingerprint for row in rows)
        found = {}
        for row in rows:
            fitting = grades.get(row.fingerprint, [])
            if len(fitting) == alike[row.fingerprint] == 1 and len(fitting[0].layout.marks) >= count:
                found[row.row.number] = GradesRow.of(fitting[0], count)
        return found


def _without_repeats(by_report: Sequence[Sequence[Response]]) -> list[Response]:
    """An attempt that is in several downloads is taken from the last."""
    kept: list[Response] = []
    for responses in by_report:
        again = {each.attempt.fingerprint for each in responses if each.attempt}
        kept = [each for each in kept if each.attempt and each.attempt.fingerprint not in again]
        kept += responses
    return kept


def _about_unfinished(rows: Sequence[ReportRow]) -> Iterator[Message]:
    finished = {(row.account, row.started): row.source for row in rows if row.is_finished}
    unfinished = [
        row
        for row in rows
        if not row.is_finished and finished.get((row.account, row.started), row.source) == row.source
    ]
    if names := list({row.account: row.student.name for row in unfinished}.values()):
        yield Message("attempts.unfinished", count=len(names), names=some_of(names))


def _about_namesakes(responses: Sequence[Response]) -> Iterator[Message]:
    """Where a site shows no address, two students of one name look like one with two attempts."""
    counts = Counter(
        each.student.name for each in responses if each.student and has_only_a_name(each.student)
    )
    if names := [name for name, count in counts.items() if count > 1]:
        yield Message("attempts.only-names", names=some_of(names))
