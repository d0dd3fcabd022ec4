"""Reads a class list, and accounts for each of its rows and sheets."""

import re
from pathlib import Path
from typing import NamedTuple

from generator.base.messages import Place
from generator.people.columns.detection import most
from generator.people.columns.student_columns import MAX_NAME
from generator.people.columns.titles import NAME_ROLES, STAFF, Role, Title, roles_in, title_of
from generator.people.identity.names import clean, is_full_name, is_written_as_a_name, words
from generator.people.roster.entries import Entry, one_class
from generator.people.roster.lists import StudentList, find_lists
from generator.people.roster.non_students import Judge, Kind, Line, group_in, is_heading
from generator.people.tables import Row, Source, Table, read_tables
from generator.people.wording import column_name, listing, quoted
from generator.record import Student

_NEEDS_HEADER = 'Add a header row with "Name" or "ПІБ" above the names.'
_ROLE_TITLE = re.compile("(?i)roles?|роль|ролі|роли|посада")
_WHOLE_LINE = re.compile(r"(?:[0-9]{1,3} )?(?P<name>[^0-9]+?)(?:[ ,:(–—-]+(?P<id>[0-9]{4,})\)?)?")
"""A name in one cell with its number in the list, or with its id."""
_ID_OR_EMAIL = re.compile("[0-9]{4}|@")
_ROUNDED_ID = re.compile(r"(?i)[0-9][.,][0-9]+E\+[0-9]+")


class Roster(NamedTuple):
    students: tuple[Student, ...]
    warnings: tuple[str, ...]
    summary: str
    """One line: how many students, from which columns, and what was skipped."""


def read_roster(path: Path) -> Roster:
    reading = _Reading()
    tables, reading.warnings = read_tables(path)
    for table, lists in reading.usable(tables):
        for each in lists:
            reading.add(each)
        reading.sheets.append(table.source.sheet)
    if not reading.entries:
        rows = [row for table in tables for row in table.rows]
        has_a_header = reading.sheets or any(roles_in(row) & NAME_ROLES for row in rows)
        if any(len(row.filled) > 1 for row in rows) and not has_a_header:
            raise Place(str(path)).error(
                f"there are several columns, and none is headed as the name or holds names. {_NEEDS_HEADER}"
            )
        raise Place(str(path)).error("there are no students in this file. Write one name on each line.")
    students, doubts = one_class(reading.entries)
    return Roster(students, (*reading.warnings, *doubts), reading.summary(path, students))


class _Reading:
    def __init__(self) -> None:
        self.entries: list[Entry] = []
        self.warnings: list[str] = []
        self.sheets: list[str] = []
        self._skipped: list[str] = []
        self._columns: dict[str, None] = {}
        self._lists = 0

    def usable(self, tables: list[Table]) -> list[tuple[Table, list[StudentList]]]:
        """The sheets that list students. Among several, a sheet must show that it does."""
        found = [(table, find_lists(table)) for table in tables]
        has_a_sure_one = any(
            _is_sure(each) for table, lists in found for each in lists if not table.is_hidden
        )
        usable = []
        for table, lists in found:
            if table.is_hidden:
                reason = "is hidden"
            elif STAFF.search(" ".join(words(table.source.sheet))):
                reason = "lists staff"
            elif not lists or (has_a_sure_one and not any(map(_is_sure, lists))):
                reason = "has no column of names"
            else:
                usable.append((table, lists))
                continue
            self._skipped.append(f"the sheet {quoted(table.source.sheet)}")
            self.warnings.append(f"{table.source}: this sheet {reason}, and is left out.")
        return usable

    def add(self, found: StudentList) -> None:
        _check_upright(found)
        source = found.table.source
        self._lists += 1
        heading = group_in(source.sheet)
        for row in found.above:
            heading = next(filter(None, map(group_in, row.filled)), heading)
            self._skip(row)
            if _may_be_a_student(row):
                self.warnings.append(
                    f"{source.place(row.number)}: {_quoted(row)} is above the header, and gets no variant."
                )
        lines = [_line(row, found) for row in found.rows]
        judge = Judge(lines, found.header)
        for line in lines:
            kind = judge.kind(line)
            if kind in (Kind.STUDENT, Kind.ODD):
                _check_cells(line, found)
                self.entries.append(Entry(line.student, source, line.row.number, self._lists, heading))
            else:
                self._skip(line.row)
            if kind is Kind.GROUP:
                heading = group_in(line.row.filled[0])
            elif kind not in (Kind.STUDENT, Kind.FURNITURE):
                text = quoted(line.student.name) if line.student.name else _quoted(line.row)
                self.warnings.append(f"{source.place(line.row.number)}: {text} {kind.value}.")
        self._note_columns(found)
        self.warnings += _doubts(found)

    def _skip(self, row: Row) -> None:
        self._skipped.append(f"row {row.number} {_quoted(row)}")

    def _note_columns(self, found: StudentList) -> None:
        columns = found.columns
        used = {
            "names": columns.names[0] if columns.names else (),
            "ids": (columns.id,),
            "emails": columns.emails[:1],
            "groups": (columns.group,),
        }
        for what, numbers in used.items():
            if titles := [column_name(found.header, column) for column in numbers if column is not None]:
                self._columns[f"{what} from {' + '.join(titles)}"] = None

    def summary(self, path: Path, students: tuple[Student, ...]) -> str:
        first, last = students[0].name, students[-1].name
        count = (
            f"1 student, {first}" if len(students) == 1 else f"{len(students)} students, {first} to {last}"
        )
        if sheets := [quoted(sheet) for sheet in self.sheets if sheet]:
            count += f", on {listing(sheets)}"
        skipped = listing(self._skipped, most=8) or "nothing"
        return f"{Source(str(path))}: {count}; {listing(list(self._columns), most=8)}; skipped {skipped}."


def _quoted(row: Row) -> str:
    return quoted(clean(" ".join(row.filled)))


def _is_sure(found: StudentList) -> bool:
    has_a_title = any(found.header.cell(column) for name in found.columns.names for column in name)
    return has_a_title or _has_full_names(found)


def _has_full_names(found: StudentList) -> bool:
    return most([found.columns.student(row).name for row in found.rows], is_full_name)


def _may_be_a_student(row: Row) -> bool:
    is_a_title = any(is_heading(cell) or STAFF.search(" ".join(words(cell))) for cell in row.filled)
    return not is_a_title and any(is_full_name(cell) or "@" in cell for cell in row.filled)


def _line(row: Row, found: StudentList) -> Line:
    student = found.columns.student(row)
    name, code = student.name, "" if _ROUNDED_ID.fullmatch(student.id) else student.id
    if len(name) > MAX_NAME:
        raise found.table.source.place(row.number).error(
            f"this name is longer than the limit of {MAX_NAME} characters. {_NEEDS_HEADER}"
        )
    if not found.columns.names or (not name and len(row.filled) == 1 and not found.columns.emails):
        name = student.email or (student.id if not found.columns.names else "")
    elif (parts := _WHOLE_LINE.fullmatch(name)) and is_written_as_a_name(parts["name"]):
        if not parts["id"]:
            name = parts["name"]
        elif found.columns.id is None and is_full_name(parts["name"]) and not is_heading(parts["name"]):
            name, code = parts["name"], parts["id"]
    roles = [
        row.cell(column) for column, title in enumerate(found.header.cells) if _ROLE_TITLE.fullmatch(title)
    ]
    student = student.model_copy(update={"name": name, "id": code})
    return Line(row, student, row.cell(found.number_column), " ".join(roles))


def _doubts(found: StudentList) -> list[str]:
    """About the columns of a list."""
    header = found.header
    doubts = [
        f"{column_name(header, column)} holds names too, and is left out. "
        "If it is a second list of students, move it below the first."
        for column in found.other_names
    ]
    if found.is_header_doubtful:
        doubts.append(
            f"{_quoted(header)} is taken for the title. If it is a student, write the name in full."
        )
    if any(_ROUNDED_ID.fullmatch(row.cell(found.columns.id)) for row in found.rows):
        doubts.append(
            "a spreadsheet has rounded some ids, as in 1.23E+11, and those are left out. "
            "Take the original file, or save it as .xlsx."
        )
    for column, title in enumerate(header.cells):
        if title_of(title) == Title(Role.VARIANT, is_plain=True):
            cells = [row.cell(column) for row in found.rows]
            if any(cell not in ("", str(number)) for number, cell in enumerate(cells, 1)):
                doubts.append(f"{quoted(title)} is not used: variants are given in the order of the list.")
    return [f"{found.table.source}: {doubt}" for doubt in doubts]


def _check_upright(found: StudentList) -> None:
    """Turned on its side, a list has names in its header, and their ids or emails under them."""
    titles = enumerate(found.header.cells)
    named = [column for column, title in titles if is_full_name(title) and not title_of(title).role]
    below = [row.cell(column) for row in found.rows for column in named]
    if len(named) > 1 and not _has_full_names(found) and most(below, _ID_OR_EMAIL.search):
        raise found.table.source.place(found.header.number).error(
            "the names run along this row. Give each student a row, with Paste Special > Transpose."
        )


def _check_cells(line: Line, found: StudentList) -> None:
    """A comma in a name shifts the cells after it. An email that is in its place shows that there was none."""
    has_extra_cells = found.header.cells and any(
        cell.strip() for cell in line.row.cells[len(found.header.cells) :]
    )
    is_in_place = "@" in line.student.email and found.columns.emails[:1] > max(
        found.columns.names, default=()
    )
    if found.table.delimiter == "," and has_extra_cells and not is_in_place:
        raise found.table.source.place(line.row.number).error(
            "this row has more cells than the header. Put its name in quotes."
        )
