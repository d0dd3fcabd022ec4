"""Answers that are typed in one student at a time. They go into a workbook in `answers/typed/`, a table like any other."""

from collections.abc import Mapping
from pathlib import Path

from generator.base.files import write_bytes
from generator.base.messages import Message, QuizError
from generator.base.spreadsheet import Cell, Sheet, workbook_bytes
from generator.people.identity.names import clean
from generator.people.tables import read_tables
from generator.record import Student, Variant
from generator.workflow.course.layout import ExamFiles
from generator.workflow.course.names import unused_path
from generator.workflow.folder.opening import open_exam
from generator.workflow.review.session import ReviewSession, State

Row = dict[str, str]
"""By the titles of the columns."""


def typed_rows(files: ExamFiles, state: State, variant: Variant) -> list[Row]:
    """What was typed in for the variant. One with no name printed on it may have had several students."""
    return [row for row in _rows(files, state) if row.get("variant") == str(variant.variant)]


def save_typed(
    files: ExamFiles, state: State, variant: Variant, typed: Mapping[str, str], title: str
) -> Student:
    """Add or replace one student's row. `typed` goes by label, and has a `name` if the variant has none.

    `title` names the workbook, if there is none yet.
    """
    student = variant.student or Student(name=clean(typed.get("name", "")))
    if not student.name:
        raise QuizError(Message("course.no-name"))
    own = {"variant": str(variant.variant), "id": student.id, "name": student.name}
    own |= {part.label: typed.get(part.label, "").strip() for part in variant.parts}
    rows = [row for row in _rows(files, state) if not _is_of(row, variant, student)] + [own]
    titles = ["variant", "id", "name", *state.issued.labels]
    cells: list[list[Cell]] = [[row.get(name, "") for name in titles] for row in rows]
    path = _table(files, state) or unused_path(_folder(files), f"{title}.xlsx")
    with open_exam(files.output) as exam:
        write_bytes(path, workbook_bytes({"responses": Sheet([titles, *cells], frozen_columns=3)}))
        ReviewSession(exam, [path, *(each for each in state.tables if each != path)]).remember_tables()
    return student


def _folder(files: ExamFiles) -> Path:
    return files.output / "answers" / "typed"


def _table(files: ExamFiles, state: State) -> Path | None:
    """The workbook, unless it was left out or belongs to variants that were replaced."""
    return next((path for path in state.tables if path.resolve().parent == _folder(files).resolve()), None)


def _rows(files: ExamFiles, state: State) -> list[Row]:
    path = _table(files, state)
    if not path:
        return []
    header, *rows = read_tables(path)[0][0].rows
    return [{title: row.cell(column) for column, title in enumerate(header.cells)} for row in rows]


def _is_of(row: Row, variant: Variant, student: Student) -> bool:
    """A named variant has one row, even if its student's name has been corrected."""
    return row.get("variant") == str(variant.variant) and (
        bool(variant.student) or row.get("name") == student.name
    )
