"""Reads the grading worksheet of an assignment in Moodle.

Its titles are in the teacher's language, so its columns are found by what they hold. Moodle writes them in this order:
the identifier, the name, the site's details of a user, the status, the grade, the maximum grade, the time of the
submission, the time of the grade. Other settings of the assignment put further columns between and after these.
"""

import re
from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

from generator.base.messages import Message
from generator.people.columns.chosen import ChosenColumns
from generator.people.columns.detection import ColumnFinder, most
from generator.people.columns.student_columns import Columns, detail_in
from generator.people.columns.titles import Role, title_of
from generator.people.identity.directory import MAX_NAME, Directory
from generator.people.identity.names import clean, is_full_name
from generator.people.roster.lists import StudentList
from generator.people.roster.participants import Participant, Titles, Worksheet
from generator.people.tables import Row, Table

_IDENTIFIER = re.compile(r"(?P<prefix>[^0-9@]{1,40})(?P<number>[0-9]{1,18})")
_KNOWN_IDENTIFIERS = {("identifier", "participant"), ("ідентифікатор", "учасник")}
"""The title and the prefix. With these, a worksheet is known even without its columns of grades."""
_NUMBER = re.compile("[0-9]{1,9}(?:[.,][0-9]+)?")
_TIME = re.compile("^[-–—]$|[0-9][:.h] ?[0-9]{2}(?![0-9])")
_MOST_ROWS_ABOVE = 20
_LAST_START = 30
"""The identifier is looked for in this many columns."""
_DETAILS = (Role.ID, Role.EMAIL, Role.GROUP)


class FoundWorksheet(NamedTuple):
    worksheet: Worksheet | None
    """None if the students can be read, but the work cannot be handed back."""
    students: StudentList
    skipped: list[Row]
    warnings: list[Message]


class _GradeColumns(NamedTuple):
    grade: int
    modified: int
    maximum: float


def find_worksheet(table: Table, columns: str | None = None) -> FoundWorksheet | None:
    """None if the table is no grading worksheet. `columns` is as for any class list."""
    for index, header in enumerate(table.rows[:_MOST_ROWS_ABOVE]):
        for column, prefix in _identifiers_in(table.rows[index + 1 : index + 3]):
            if header.cell(column) and _number(header, column, prefix) is None:
                reader = _Reader(table, index, column, prefix)
                if reader.is_worksheet():
                    return reader.read(columns)
    return None


def _identifiers_in(rows: Sequence[Row]) -> list[tuple[int, str]]:
    """The column and prefix of each cell that looks like an identifier."""
    cells = [(column, clean(cell)) for row in rows for column, cell in enumerate(row.cells[:_LAST_START])]
    found = [(column, match["prefix"]) for column, cell in cells if (match := _IDENTIFIER.fullmatch(cell))]
    return list(dict.fromkeys(found))


class _Reader:
    def __init__(self, table: Table, header_index: int, identifier: int, prefix: str) -> None:
        self.table, self.identifier, self.prefix = table, identifier, prefix
        self.above, self.header = table.rows[:header_index], table.rows[header_index]
        self.below = table.rows[header_index + 1 :]
        numbers = ((row, _number(row, identifier, prefix)) for row in self.below)
        self.numbered = [(row, number) for row, number in numbers if number is not None]
        self.rows = [row for row, _ in self.numbered]

    @cached_property
    def grades(self) -> _GradeColumns | None:
        return _grade_columns(self.header, self.rows, self.identifier)

    def is_worksheet(self) -> bool:
        if (self._title(self.identifier).casefold(), self.prefix.strip().casefold()) in _KNOWN_IDENTIFIERS:
            return True
        is_first = not any(self.header.cells[: self.identifier])
        are_distinct = len({number for _, number in self.numbered}) == len(self.below)
        # Moodle says between the maximum and the times whether the grade can be changed.
        is_whole = self.grades is not None and self.grades.modified > self.grades.grade + 2
        return is_first and are_distinct and is_whole

    def read(self, chosen: str | None) -> FoundWorksheet:
        columns, place = self._student_columns(chosen), self.table.source.place
        participants, rows = self._participants(columns)
        warnings, skipped = [], list(self.above)
        numbered = {row.number for row in self.rows}
        for row in self.below:
            if row.number in numbered:
                continue
            name = columns.student(row).name
            if is_full_name(name) and row.filled != self.header.filled:
                rows.append(row)
                warnings.append(Message("assignment.no-identifier", name=name).at(place(row.number)))
            else:
                skipped.append(row)
        students = StudentList(self.table, self.header, rows, columns)
        if self._is_for_teams():
            return FoundWorksheet(None, students, skipped, [Message("assignment.teams").at(place())])
        if not self.grades:
            warnings.append(Message("assignment.no-points").at(place()))
        worksheet = Worksheet(self.prefix, self._titles(columns), tuple(participants))
        return FoundWorksheet(worksheet, students, skipped, warnings)

    def _participants(self, columns: Columns) -> tuple[list[Participant], list[Row]]:
        """Each participant once, and their rows."""
        first: dict[int, tuple[Participant, Row]] = {}
        for row, number in self.numbered:
            student, place = columns.student(row), self.table.source.place(row.number)
            if not student.name:
                raise place.error(Message("assignment.no-name", identifier=row.cell(self.identifier)))
            if len(student.name) > MAX_NAME:
                raise place.error(Message("roster.long-name", limit=MAX_NAME))
            participant = Participant(number=number, student=student)
            if self.grades:
                modified = detail_in(row, self.grades.modified)
                update = {"maximum": self.grades.maximum, "modified": modified}
                participant = participant.model_copy(update=update)
            earlier, earlier_row = first.setdefault(number, (participant, row))
            if earlier.student != student:
                identifier = row.cell(self.identifier)
                raise place.error(Message("assignment.twice", identifier=identifier, row=earlier_row.number))
        return [participant for participant, _ in first.values()], [row for _, row in first.values()]

    def _student_columns(self, chosen: str | None) -> Columns:
        """The identifier is no student's id: it changes from one assignment to the next."""
        end = self.grades.grade - 1 if self.grades else len(self.header.cells)
        wanted = {
            column
            for column, title in enumerate(self.header.cells)
            if column != self.identifier and (column < end or title_of(title).role in _DETAILS)
        }
        unwanted = set(range(max(len(row.cells) for row in self.table.rows))) - wanted
        header, *rows = (row.without(unwanted) for row in (self.header, *self.rows))
        guess = ColumnFinder(header, rows, Directory()).columns()
        name = self._name_column(wanted)
        is_id_titled = guess.id is not None and title_of(header.cell(guess.id)).role is Role.ID
        columns = Columns(((name,),), guess.emails, guess.id if is_id_titled else None, guess.group)
        return ChosenColumns.parse(chosen).over(columns, self.header, self.rows) if chosen else columns

    def _name_column(self, wanted: set[int]) -> int:
        """With anonymous submissions there is none, and the identifier serves as the name."""
        titled = [column for column in sorted(wanted) if title_of(self._title(column)).role is Role.NAME]
        if titled:
            return titled[0]
        for column in sorted(wanted, key=lambda column: column != self.identifier + 1):
            cells = [row.cell(column) for row in self.rows]
            are_repeated = any(cells) and 2 * len(set(cells)) < len(cells)
            if title_of(self._title(column)).role or are_repeated:
                continue
            if (column == self.identifier + 1 and self.grades) or most(cells, is_full_name):
                return column
        return self.identifier

    def _is_for_teams(self) -> bool:
        """Whether a column of groups follows the status. Moodle then sorts files by the numbers of groups."""
        roles = [title_of(title).role for title in self.header.cells]
        end = self.grades.grade if self.grades else len(roles)
        return any(roles[column - 1 : column + 1] == [Role.OTHER, Role.GROUP] for column in range(1, end))

    def _titles(self, columns: Columns) -> Titles | None:
        if not self.grades:
            return None
        name = columns.names[0][0]
        return Titles(
            identifier=self._title(self.identifier),
            name="" if name == self.identifier else self._title(name),
            grade=self._title(self.grades.grade),
            modified=self._title(self.grades.modified),
        )

    def _title(self, column: int) -> str:
        return clean(self.header.cell(column))


def _number(row: Row, column: int, prefix: str) -> int | None:
    found = _IDENTIFIER.fullmatch(clean(row.cell(column)))
    return int(found["number"]) if found and found["prefix"].casefold() == prefix.casefold() else None


def _grade_columns(header: Row, rows: Sequence[Row], identifier: int) -> _GradeColumns | None:
    """The maximum is one number in every row. The grade stands before it, and one or two times after it."""
    cells = [[clean(row.cell(column)) for row in rows] for column in range(len(header.cells))]
    for column in range(identifier + 3, len(cells)):
        maxima = {_value(cell) for cell in cells[column]}
        maximum = maxima.pop()
        if maxima or not maximum or not header.cell(column - 1):
            continue
        if any(_NUMBER.fullmatch(cell) for cell in rows[0].cells[column + 1 : column + 2]):
            continue  # These are grades that happen to be equal, and the maximum comes next.
        are_grades = all(_value(cell) is not None for cell in cells[column - 1] if cell.strip("-"))
        times = [later for later in range(column + 1, len(cells)) if all(map(_TIME.search, cells[later]))]
        if are_grades and times:
            return _GradeColumns(column - 1, times[:2][-1], maximum)
    return None


def _value(cell: str) -> float | None:
    return float(cell.replace(",", ".")) if _NUMBER.fullmatch(cell) else None
