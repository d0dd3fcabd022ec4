"""The state of one exam's marking, kept up to date with the files that it rests on."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from generator.base.atomic import write_atomically
from generator.base.files import file_stamps, write_bytes, write_error
from generator.base.language import Language
from generator.base.messages import Message
from generator.grading.attempts.best import outdone_attempts
from generator.grading.decisions import DECISIONS, Decisions, PageDecision, read_decisions
from generator.grading.regrade import REGRADE, read_regrade
from generator.record import Issued
from generator.record.answer_sheets import AnswerSheet
from generator.scanning import store
from generator.scanning.stored_pages import read_stored_pages
from generator.typeset.pages import Theme
from generator.workflow.assignment.senders import Senders
from generator.workflow.assignment.stored import ASSIGNMENT, read_assignment
from generator.workflow.folder.artifacts import find_record
from generator.workflow.folder.lock import locked
from generator.workflow.folder.opening import OpenExam, open_exam
from generator.workflow.review.answers import Answer, answers_of
from generator.workflow.review.facts import ExamFacts, history_of, read_earlier_facts
from generator.workflow.review.marking import MarkedSubmission, SubmissionMarker
from generator.workflow.review.merging import merge, read_rows
from generator.workflow.review.question_pages import pages_without_a_sheet, with_question_pages
from generator.workflow.review.submissions import SortedPage, Submission, sort_pages
from generator.workflow.review.tables import TABLES, last_tables, tables_json

_LOCK = "review/.lock"


@dataclass(frozen=True)
class State:
    issued: Issued
    theme: Theme
    decisions: Decisions
    examined: Sequence[MarkedSubmission]
    pages: Sequence[SortedPage]
    missing: Sequence[AnswerSheet]
    """The sheets that were printed, and from whose student nothing came back."""
    tables: Sequence[Path]
    warnings: Sequence[Message]

    @cached_property
    def counted(self) -> list[MarkedSubmission]:
        """One for each student: of several attempts in Moodle, only the best."""
        outdone = outdone_attempts([each.paper for each in self.examined])
        return [each for each in self.examined if each.paper.response.key not in outdone]

    @cached_property
    def by_page(self) -> dict[str, MarkedSubmission]:
        """The submission of each answer sheet that counts, by the page's id."""
        return {page.id: each for each in self.examined for page in each.script.pages}

    @cached_property
    def answers(self) -> dict[str, tuple[MarkedSubmission, Answer]]:
        """Every answer, by its key and by those that it had before a rebuild."""
        pairs = ((each, answer) for each in self.examined for answer in each.answers.values())
        return {key: (each, answer) for each, answer in pairs for key in answer.keys}


class ReviewSession:
    """Reads and marks one exam's submissions, and saves decisions about them.

    It outlives the lock of `exam`, so that other commands can run while the review page is open.
    `tables` come before the scans. With none, the scans come before the tables that were last given.
    """

    def __init__(self, exam: OpenExam, tables: Sequence[Path] = (), templates: Path | None = None) -> None:
        self.folder, self.given, self.templates = exam.instructor, tables, templates
        self._record = _Record(exam, templates)
        self._sources: Sources | None = None
        self._marks: _Marks | None = None

    def state(self) -> State:
        """The present state. Only what has changed since the last call is read and marked again."""
        if self._record.is_stale():
            with open_exam(self.folder) as exam:
                self._record, self._sources = _Record(exam, self.templates), None
        record = self._record
        if not self._sources or self._sources.is_stale():
            self._sources = Sources(
                self.folder, record.issued, record.earlier, record.theme.language, self.given
            )
            self._marks = None
        sources, decisions = self._sources, read_decisions(self.folder)
        if not self._marks or self._marks.page_decisions != decisions.pages:
            self._marks = _Marks(record, sources, decisions.pages)
        marked = self._marks.under(decisions)
        present = {_accounts_for(each.script, record.issued) for each in marked if not each.paper.is_empty}
        missing = [sheet for sheet in record.issued.answer_sheets if sheet.variant not in present]
        needs = {page_id: need for each in marked for page_id, need in each.page_needs.items()}
        pages = [
            each._replace(need=each.need or needs.get(each.page.id)) for each in self._marks.received.pages
        ]
        return State(
            issued=record.issued,
            theme=record.theme,
            decisions=decisions,
            examined=marked,
            pages=pages,
            missing=missing if sources.scans.pages else [],
            tables=sources.tables,
            warnings=[*record.warnings, *sources.warnings, *self._marks.warnings],
        )

    def change_decisions(self, change: Callable[[Decisions], Decisions]) -> None:
        """Save a change. The file is read anew under a lock, so that two reviews lose nothing of each other's."""
        path = self.folder / DECISIONS
        try:
            with locked(self.folder / _LOCK, self.folder):
                write_atomically(path, change(read_decisions(self.folder)).to_json())
        except OSError as error:
            raise write_error(error, path) from error

    def remember_tables(self) -> None:
        if self.given:
            write_bytes(self.folder / TABLES, tables_json(self.given, self.folder, self._record.issued))


def _accounts_for(submission: Submission, issued: Issued) -> int | None:
    """The variant that is not missing thanks to this. Somebody else's sheet says nothing of the name printed on it."""
    if submission.seat:
        return submission.seat
    variant = submission.response.variant.variant
    is_credited = submission.pages and submission.response.student
    return None if is_credited and variant and issued.variants[variant - 1].student else variant


class _Record:
    """The issued exam, and what depends on it alone."""

    def __init__(self, exam: OpenExam, templates: Path | None) -> None:
        self.issued, self.warnings, self.theme = exam.issued, exam.warnings, exam.theme(templates)
        self.earlier = read_earlier_facts(exam.instructor)
        self.marker = SubmissionMarker(self.issued, self.theme.language)
        self._path = find_record(exam.instructor)
        self._stamp = file_stamps([self._path])

    def is_stale(self) -> bool:
        return file_stamps([self._path]) != self._stamp


class Received(NamedTuple):
    """All that was handed in, under one set of decisions about pages."""

    submissions: list[Submission]
    answers: list[dict[str, Answer]]
    """For each submission, by label."""
    pages: list[SortedPage]
    warnings: list[Message]


class Sources:
    """The scans and the tables, as they were when they were read."""

    def __init__(
        self,
        folder: Path,
        issued: Issued,
        earlier: list[ExamFacts],
        language: Language,
        given: Sequence[Path] = (),
    ) -> None:
        self.folder, self.issued, self.are_tables_first = folder, issued, bool(given)
        self._history = history_of(issued, earlier)
        self._watched = [folder / REGRADE, folder / ASSIGNMENT]
        # Each stamp is taken before its file is read, so that a change in between is not missed.
        self._stamp = file_stamps(self._paths())
        self.scans = read_stored_pages(folder, issued)
        self.senders = Senders(read_assignment(folder, issued), issued)
        self.tables: list[Path] = list(given)
        self.warnings: list[Message] = []
        if not given:
            self._watch([folder / TABLES])
            self.tables, self.warnings = last_tables(folder, issued, earlier)
        self._watch(self.tables)
        self.rows, problems = read_rows(self.tables, issued, language)
        self.warnings += problems

    def sorted_by(self, decisions: dict[str, PageDecision]) -> Received:
        """Sort the pages into submissions, and merge these with the rows."""
        scanned, pages = sort_pages(self.scans.pages, decisions, self.issued, self.senders)
        first, second = (self.rows, scanned) if self.are_tables_first else (scanned, self.rows)
        submissions, warnings = merge(first, second, self.issued)
        submissions = with_question_pages(submissions, pages)
        warnings += pages_without_a_sheet(submissions, pages, self.issued)
        answers = answers_of(submissions, self.issued.seed, self._history)
        return Received(submissions, answers, pages, warnings)

    def is_stale(self) -> bool:
        return file_stamps(self._paths()) != self._stamp

    def _watch(self, paths: Sequence[Path]) -> None:
        self._watched += paths
        self._stamp |= file_stamps(paths)

    def _paths(self) -> list[Path]:
        return [*self._watched, *(self.folder / store.FOLDER).glob(f"*/{store.PAGE}")]


class _Marks:
    """The marks under one set of decisions about pages. A submission is marked again when its decisions change."""

    def __init__(self, record: _Record, sources: Sources, page_decisions: dict[str, PageDecision]) -> None:
        self.page_decisions, self.marker = page_decisions, record.marker
        self.received = sources.sorted_by(page_decisions)
        settled = [each.response for each in self.received.submissions if not each.is_disputed]
        self.regrade, unused = read_regrade(sources.folder / REGRADE, record.issued, settled)
        self.warnings = [*self.received.warnings, *unused]
        self._marked: dict[int, MarkedSubmission] = {}

    def under(self, decisions: Decisions) -> list[MarkedSubmission]:
        for index, answers in enumerate(self.received.answers):
            own = {
                label: made for label, answer in answers.items() if (made := answer.decision_in(decisions))
            }
            known = self._marked.get(index)
            if not known or known.rulings != own:
                submission = self.received.submissions[index]
                self._marked[index] = self.marker.mark(submission, answers, own, self.regrade)
        return list(self._marked.values())
