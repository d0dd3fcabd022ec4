"""The state of one exam's marking, kept up to date with the files that it rests on."""

import os
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from generator.base.files import write_error
from generator.grading.decisions import DECISIONS, Decisions, PageDecision, Ruling, read_decisions
from generator.grading.regrade import REGRADE, read_regrade
from generator.people.responses.reading import read_all_responses
from generator.record import Issued
from generator.record.answer_sheets import AnswerSheet
from generator.scanning import store
from generator.scanning.stored_pages import read_pile
from generator.typeset.pages import Theme
from generator.workflow.folder.artifacts import find_record
from generator.workflow.folder.lock import locked
from generator.workflow.folder.opening import OpenExam, open_exam
from generator.workflow.review.answers import Answer, answers_of
from generator.workflow.review.marking import MarkedSubmission, SubmissionMarker
from generator.workflow.review.merging import merge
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
    """The sheets that were printed, and of whose variant nothing came back."""
    tables: Sequence[Path]
    warnings: Sequence[str]

    @cached_property
    def answers(self) -> dict[str, tuple[MarkedSubmission, Answer]]:
        """By key."""
        return {answer.key: (each, answer) for each in self.examined for answer in each.answers.values()}


class ReviewSession:
    """It outlives the lock of `exam`, so that other commands can run while the review page is open.

    `tables` come before the scans. With none, the scans come before the tables that were last given.
    """

    def __init__(self, exam: OpenExam, tables: Sequence[Path] = (), templates: Path | None = None) -> None:
        self.folder, self.given, self.templates = exam.instructor, tables, templates
        self._record = _Record(exam, templates)
        self._files: _Files | None = None
        self._sorted: _Sorted | None = None

    def state(self) -> State:
        """Only what has changed since the last call is read and marked again."""
        if self._record.is_stale():
            with open_exam(self.folder) as exam:
                self._record, self._files = _Record(exam, self.templates), None
        record = self._record
        if not self._files or self._files.is_stale():
            self._files, self._sorted = _Files(self.folder, record.issued, self.given), None
        files, decisions = self._files, read_decisions(self.folder)
        if not self._sorted or self._sorted.rulings != decisions.pages:
            self._sorted = _Sorted(record, files, decisions.pages)
        examined = self._sorted.examine(decisions.answers)
        worked = {each.script.response.variant.variant for each in examined if not each.paper.is_empty}
        missing = [sheet for sheet in files.pile.missing if sheet.variant not in worked]
        return State(
            issued=record.issued,
            theme=record.theme,
            decisions=decisions,
            examined=examined,
            pages=self._sorted.pages,
            missing=missing if files.pile.pages else [],
            tables=files.tables,
            warnings=[*record.warnings, *files.warnings, *self._sorted.warnings],
        )

    def change_decisions(self, change: Callable[[Decisions], Decisions]) -> None:
        """They are read anew under a lock, so that two reviews of one exam lose nothing of each other's."""
        path = self.folder / DECISIONS
        try:
            with locked(self.folder / _LOCK, self.folder):
                _replace(path, change(read_decisions(self.folder)).to_json())
        except OSError as error:
            raise write_error(error, path) from error

    def remember_tables(self) -> None:
        if self.given:
            path = self.folder / TABLES
            try:
                _replace(path, tables_json(self.given, self.folder, self._record.issued))
            except OSError as error:
                raise write_error(error, path) from error


class _Record:
    """The issued exam, and what depends on it alone."""

    def __init__(self, exam: OpenExam, templates: Path | None) -> None:
        self.issued, self.warnings, self.theme = exam.issued, exam.warnings, exam.theme(templates)
        self.examiner = SubmissionMarker(self.issued, self.theme.language)
        self._path = find_record(exam.instructor)
        self._stamp = _stamp([self._path])

    def is_stale(self) -> bool:
        return _stamp([self._path]) != self._stamp


class _Files:
    """The scans and the tables."""

    def __init__(self, folder: Path, issued: Issued, given: Sequence[Path]) -> None:
        self.folder, self.are_tables_first = folder, bool(given)
        self._watched = [folder / REGRADE]
        # Each stamp is taken before its file is read, so that a change in between is not missed.
        self._stamp = _stamp(self._paths())
        self.pile = read_pile(folder, issued)
        self.tables: list[Path] = list(given)
        self.warnings: list[str] = []
        if not given:
            self._watch([folder / TABLES])
            self.tables, self.warnings = last_tables(folder, issued)
        self._watch(self.tables)
        rows, problems = read_all_responses(self.tables, issued) if self.tables else ([], [])
        self.rows = [Submission(row) for row in rows]
        self.warnings += problems

    def is_stale(self) -> bool:
        return _stamp(self._paths()) != self._stamp

    def _watch(self, paths: Sequence[Path]) -> None:
        self._watched += paths
        self._stamp |= _stamp(paths)

    def _paths(self) -> list[Path]:
        return [*self._watched, *(self.folder / store.FOLDER).glob(f"*/{store.PAGE}")]


class _Sorted:
    """The scripts under one set of decisions about pages."""

    def __init__(self, record: _Record, files: _Files, rulings: dict[str, PageDecision]) -> None:
        self.rulings, self.examiner = rulings, record.examiner
        scanned, self.pages = sort_pages(files.pile.pages, rulings, record.issued)
        order = (files.rows, scanned) if files.are_tables_first else (scanned, files.rows)
        self.scripts, self.warnings = merge(*order)
        self.answers = answers_of(self.scripts, record.issued.seed)
        settled = [script.response for script in self.scripts if not script.is_disputed]
        self.regrade, unused = read_regrade(files.folder / REGRADE, record.issued, settled)
        self.warnings += unused
        self._examined: dict[int, MarkedSubmission] = {}

    def examine(self, by_key: dict[str, Ruling]) -> list[MarkedSubmission]:
        for index, (script, answers) in enumerate(zip(self.scripts, self.answers, strict=True)):
            rulings = {label: by_key[each.key] for label, each in answers.items() if each.key in by_key}
            known = self._examined.get(index)
            if not known or known.rulings != rulings:
                self._examined[index] = self.examiner.examine(script, answers, rulings, self.regrade)
        return list(self._examined.values())


def _stamp(paths: Sequence[Path]) -> dict[Path, tuple[int, int, int]]:
    stamps = {}
    for path in paths:
        try:
            status = path.stat()
        except OSError:
            continue
        stamps[path] = (status.st_mtime_ns, status.st_size, status.st_ino)
    return stamps


def _replace(path: Path, content: bytes) -> None:
    """After a kill or a power cut, the file is whole: either as it was, or as it was to be."""
    draft = path.with_name(f".{path.name}.new")
    path.parent.mkdir(exist_ok=True)
    with draft.open("wb") as file:
        file.write(content)
        file.flush()
        os.fsync(file.fileno())
    draft.replace(path)
