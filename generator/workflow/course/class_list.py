"""An exam's class list, in `class/` of its output.

The uploaded file is kept as it came. `chosen.json` names the file that counts and its columns, which are the roster
and the columns of a build. Once a student is corrected or added, the file that counts is a new table.
"""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from openpyxl.utils import get_column_letter
from pydantic import BaseModel

from generator.base.atomic import with_retries
from generator.base.digests import short_digest
from generator.base.files import write_bytes
from generator.base.messages import Message, QuizError
from generator.base.spreadsheet import csv_bytes
from generator.base.stored_json import read_stored
from generator.people.identity.names import clean
from generator.people.roster.reading import Roster, read_roster
from generator.people.tables import read_tables
from generator.record import Student
from generator.workflow.course.cache import FileCache
from generator.workflow.course.issued import issued_facts
from generator.workflow.course.layout import ExamFiles, is_inside
from generator.workflow.course.names import unused_path

DETAILS = ("name", "id", "email", "group")

_CHOSEN = "chosen.json"
_CORRECTED = "students.csv"
_CORRECTED_COLUMNS = "name=A,id=B,email=C,group=D"
_SAMPLE_ROWS, _SAMPLE_COLUMNS = 6, 30
_ROSTERS: FileCache[Roster] = FileCache()


class _Chosen(BaseModel):
    file: str
    columns: str | None = None
    is_corrected: bool = False


class Column(NamedTuple):
    letter: str
    cells: list[str]
    """The first few."""
    role: str
    """Which of `DETAILS` it was read as, if any."""


class ClassList:
    """With no list of its own, an exam's class is the one in its record."""

    def __init__(self, files: ExamFiles) -> None:
        self.files, self.folder = files, files.output / "class"
        path = self.folder / _CHOSEN
        self._chosen = (
            read_stored(path, _Chosen, Message("course.give-list-again")) if path.is_file() else None
        )
        if self._chosen and not is_inside(self.folder / self._chosen.file, self.folder):
            self._chosen = None

    @property
    def path(self) -> Path | None:
        return self.folder / self._chosen.file if self._chosen else None

    @property
    def columns(self) -> str | None:
        return self._chosen.columns if self._chosen else None

    @property
    def is_as_uploaded(self) -> bool:
        return self._chosen is not None and not self._chosen.is_corrected

    def roster(self) -> Roster | None:
        if not (path := self.path):
            return None
        return _ROSTERS.get((path, self.columns), [path], lambda: read_roster(path, self.columns))

    def is_worksheet(self) -> bool:
        """Whether it is the grading worksheet of an assignment in Moodle, which a corrected copy would not be."""
        roster = self.roster()
        return roster is not None and roster.worksheet is not None

    def students(self) -> list[Student]:
        if roster := self.roster():
            return list(roster.students)
        issued = issued_facts(self.files)
        return issued.students if issued else []

    def version(self) -> str:
        return short_digest(repr(self.students()))

    def use(self, upload: Path) -> None:
        """Make a file the list. A table in which no names are found is taken too, so that its columns can be chosen."""
        if not read_tables(upload)[0]:
            read_roster(upload)
        kept = unused_path(self.folder, upload.name)
        write_bytes(kept, upload.read_bytes())
        self._choose(_Chosen(file=kept.name))

    def choose_columns(self, roles: Mapping[str, str]) -> None:
        """`roles` gives, by the letter of a column, which of `DETAILS` it holds."""
        letters = {detail: [letter for letter, role in roles.items() if role == detail] for detail in DETAILS}
        if not self.path or not letters["name"]:
            raise QuizError(Message("course.no-name-column"))
        if any(len(letters[detail]) > 1 for detail in DETAILS[1:]):
            raise QuizError(Message("course.role-twice"))
        columns = ",".join(f"{detail}={'+'.join(own)}" for detail, own in letters.items())
        read_roster(self.path, columns)
        self._choose(_Chosen(file=self.path.name, columns=columns))

    def sample(self, students: Sequence[Student]) -> list[Column]:
        """The top of the uploaded table, and what each column has given to `students`."""
        tables = [table for table in read_tables(self.path)[0] if not table.is_hidden] if self.path else []
        if not tables:
            return []
        rows = [row for row in tables[0].rows if len(row.filled) > 1] or tables[0].rows
        known = {detail: {getattr(student, detail) for student in students} for detail in DETAILS}
        known["name"] = {word for name in known["name"] for word in name.split()}
        columns = []
        for index in range(min(_SAMPLE_COLUMNS, max(len(row.cells) for row in rows))):
            cells = [clean(row.cell(index)) for row in rows]
            if any(cells):
                columns.append(
                    Column(get_column_letter(index + 1), cells[:_SAMPLE_ROWS], _role(cells, known))
                )
        return columns

    def add(self, newcomers: Sequence[Student]) -> list[Student]:
        """Add those who are not in the list yet, and give the others."""
        present = self.students()
        self.write([*present, *(student for student in newcomers if student not in present)])
        return [student for student in newcomers if student in present]

    def correct(self, index: int, student: Student | None) -> None:
        """Replace a student, or with None remove one."""
        students = self.students()
        students[index : index + 1] = [student] if student else []
        self.write(students)

    def write(self, students: Sequence[Student]) -> None:
        """Make these students the list, if every one of them reads back."""
        if not students:
            return self.clear()
        if not all(student.name for student in students):
            raise QuizError(Message("course.no-name"))
        rows = [[getattr(student, detail) for detail in DETAILS] for student in students]
        path, before = unused_path(self.folder, _CORRECTED), self._chosen
        write_bytes(path, csv_bytes([DETAILS, *rows]))
        try:
            read = read_roster(path, _CORRECTED_COLUMNS).students
            if len(read) < len(students):
                lost = [each for each in students if each not in read] or [students[-1]]
                raise QuizError(Message("course.not-a-student", name=lost[0].name))
        except QuizError:
            with_retries(path.unlink)
            raise
        self._choose(_Chosen(file=path.name, columns=_CORRECTED_COLUMNS, is_corrected=True))
        if before and before.is_corrected:
            with_retries((self.folder / before.file).unlink, missing_ok=True)

    def clear(self) -> None:
        with_retries((self.folder / _CHOSEN).unlink, missing_ok=True)

    def _choose(self, chosen: _Chosen) -> None:
        write_bytes(self.folder / _CHOSEN, chosen.model_dump_json(indent=1).encode() + b"\n")
        self._chosen = chosen


def _role(cells: list[str], known: Mapping[str, set[str]]) -> str:
    """The detail that at least half of a column's cells have gone into."""
    filled = [cell for cell in cells if cell]
    for detail in DETAILS:
        pieces = [cell.split() if detail == "name" else [cell] for cell in filled]
        if 2 * sum(known[detail].issuperset(each) for each in pieces) >= len(filled):
            return detail
    return ""
