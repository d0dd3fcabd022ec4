"""Reads a class list, and accounts for each of its rows and sheets."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from generator.base.messages import Message, Place, QuizError, listed
from generator.base.suggestions import shorten
from generator.people.columns.chosen import ChosenColumns
from generator.people.columns.detection import most
from generator.people.columns.titles import NAME_ROLES, STAFF, Role, Title, roles_in, title_of
from generator.people.identity.directory import MAX_NAME
from generator.people.identity.names import clean, is_full_name, is_written_as_a_name, words
from generator.people.roster.entries import Entry, one_class
from generator.people.roster.lists import StudentList, find_lists, lists_with_columns
from generator.people.roster.non_students import Line, LineClassifier, LineKind, group_in, is_heading
from generator.people.roster.participants import Worksheet
from generator.people.roster.worksheet import FoundWorksheet, find_worksheet
from generator.people.tables import Row, Table, read_tables
from generator.record import Student

_ROLE_TITLE = re.compile("(?i)roles?|роль|ролі|роли|посада")
_WHOLE_LINE = re.compile(r"(?:[0-9]{1,3} )?(?P<name>[^0-9]+?)(?:[ ,:(–—-]+(?P<id>[0-9]{4,})\)?)?")
"""A name in one cell with its number in the list, or with its id."""
_ID_OR_EMAIL = re.compile("[0-9]{4}|@")
_ROUNDED_ID = re.compile(r"(?i)[0-9][.,][0-9]+E\+[0-9]+")


class Roster(NamedTuple):
    students: tuple[Student, ...]
    warnings: tuple[Message, ...]
    summary: Message
    """One line: how many students, from which columns, and what was skipped."""
    worksheet: Worksheet | None = None
    """If the list is the grading worksheet of an assignment in Moodle."""


def read_roster(path: Path, columns: str | None = None) -> Roster:
    """`columns` outranks the guess, as in `name=B+C,email=D`."""
    reading = _Reading()
    tables, reading.warnings = read_tables(path)
    for table in tables:
        if not table.is_hidden and (found := find_worksheet(table, columns)):
            return reading.of_worksheet(found, [other for other in tables if other is not table])
    for table, lists in reading.usable(_lists_by_sheet(tables, columns)):
        for each in lists:
            reading.add(each)
        reading.sheets.append(table.source.sheet)
    if not reading.entries:
        rows = [row for table in tables for row in table.rows]
        has_a_header = reading.sheets or any(roles_in(row) & NAME_ROLES for row in rows)
        if any(len(row.filled) > 1 for row in rows) and not has_a_header:
            raise Place(str(path)).error(Message("roster.no-names"))
        raise Place(str(path)).error(Message("roster.no-students"))
    students, warnings = one_class(reading.entries)
    return Roster(students, (*reading.warnings, *warnings), reading.summary(students).at(Place(str(path))))


def _lists_by_sheet(tables: list[Table], columns: str | None) -> list[tuple[Table, list[StudentList]]]:
    """A sheet that lacks a named column has no list. It is an error if every sheet lacks one."""
    if not columns:
        return [(table, find_lists(table)) for table in tables]
    chosen = ChosenColumns.parse(columns)
    found: list[tuple[Table, list[StudentList]]] = []
    errors = []
    for table in tables:
        try:
            found.append((table, lists_with_columns(table, chosen)))
        except QuizError as error:
            found.append((table, []))
            errors.append(table.source.place().error(error.message))
    if errors and not any(lists for _, lists in found):
        raise errors[0]
    return found


class _Reading:
    def __init__(self) -> None:
        self.entries: list[Entry] = []
        self.warnings: list[Message] = []
        self.sheets: list[str] = []
        self._skipped: list[Message] = []
        self._columns: list[Message] = []
        self._lists = 0

    def usable(self, found: list[tuple[Table, list[StudentList]]]) -> list[tuple[Table, list[StudentList]]]:
        """The sheets that list students. Among several, a sheet must show that it does."""
        has_a_sure_one = any(
            _is_sure(each) for table, lists in found for each in lists if not table.is_hidden
        )
        usable = []
        for table, lists in found:
            if table.is_hidden:
                warning = Message("roster.hidden-sheet")
            elif STAFF.search(" ".join(words(table.source.sheet))):
                warning = Message("roster.staff-sheet")
            elif not lists or (has_a_sure_one and not any(map(_is_sure, lists))):
                warning = Message("roster.sheet-without-names")
            else:
                usable.append((table, lists))
                continue
            self._skipped.append(Message("roster.sheet", name=table.source.sheet))
            self.warnings.append(warning.at(table.source.place()))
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
                    Message("roster.above-header", text=_text(row)).at(source.place(row.number))
                )
        lines = [_line(row, found) for row in found.rows]
        classifier = LineClassifier(lines, found.header)
        for line in lines:
            kind = classifier.kind(line)
            if kind in (LineKind.STUDENT, LineKind.ODD):
                _check_cells(line, found)
                self.entries.append(Entry(line.student, source, line.row.number, self._lists, heading))
            else:
                self._skip(line.row)
            if kind is LineKind.GROUP:
                heading = group_in(line.row.filled[0])
            elif warning := _line_warning(kind, shorten(line.student.name) or _text(line.row)):
                self.warnings.append(warning.at(source.place(line.row.number)))
        self._columns += _columns_used(found)
        self.warnings += [warning.at(source.place()) for warning in _column_warnings(found)]

    def of_worksheet(self, found: FoundWorksheet, other_sheets: list[Table]) -> Roster:
        """Every participant is a student, whatever the name, and two with one name are two."""
        listing = found.students
        students = tuple(listing.columns.student(row) for row in listing.rows)
        for row in found.skipped:
            self._skip(row)
        self._skipped += [Message("roster.sheet", name=table.source.sheet) for table in other_sheets]
        self._columns += _columns_used(listing)
        summary = self.summary(students).at(listing.table.source.place())
        return Roster(students, (*self.warnings, *found.warnings), summary, found.worksheet)

    def _skip(self, row: Row) -> None:
        self._skipped.append(Message("roster.row", row=row.number, text=_text(row)))

    def summary(self, students: tuple[Student, ...]) -> Message:
        first, last = students[0].name, students[-1].name
        sheets = [Message("table-file.quoted", text=shorten(sheet)) for sheet in self.sheets if sheet]
        return Message(
            "roster.summary",
            count=len(students),
            names=Message("roster.from-to", first=first, last=last) if len(students) > 1 else first,
            sheets=Message("roster.on-sheets", sheets=listed(sheets)) if sheets else None,
            columns=listed(dict.fromkeys(self._columns), most=8),
            skipped=listed(self._skipped, most=8) if self._skipped else Message("roster.nothing"),
        )


def _text(row: Row) -> str:
    return shorten(clean(" ".join(row.filled)))


def _line_warning(kind: LineKind, text: str) -> Message | None:
    return {
        LineKind.ODD: Message("roster.odd-line", text=text),
        LineKind.NAMELESS: Message("roster.nameless-line", text=text),
        LineKind.HEADING: Message("roster.heading-line", text=text),
        LineKind.STAFF: Message("roster.staff-line", text=text),
    }.get(kind)


def _columns_used(found: StudentList) -> Iterator[Message]:
    columns, titles = found.columns, found.header.titles
    if columns.names:
        yield Message("roster.names-from", columns=titles(*columns.names[0], separator=" + "))
    if columns.id is not None:
        yield Message("roster.ids-from", column=titles(columns.id))
    if columns.emails:
        yield Message("roster.emails-from", column=titles(columns.emails[0]))
    if columns.group is not None:
        yield Message("roster.groups-from", column=titles(columns.group))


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
        raise found.table.source.place(row.number).error(Message("roster.long-name", limit=MAX_NAME))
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


def _column_warnings(found: StudentList) -> Iterator[Message]:
    header = found.header
    for column in found.other_names:
        yield Message("roster.more-names", column=header.titles(column))
    if found.is_header_guessed:
        yield Message("roster.taken-for-title", text=_text(header))
    if any(_ROUNDED_ID.fullmatch(row.cell(found.columns.id)) for row in found.rows):
        yield Message("roster.rounded-ids")
    for column, title in enumerate(header.cells):
        if title_of(title) == Title(Role.VARIANT, is_plain=True):
            cells = [row.cell(column) for row in found.rows]
            if any(cell not in ("", str(number)) for number, cell in enumerate(cells, 1)):
                yield Message("roster.variant-unused", column=header.titles(column))


def _check_upright(found: StudentList) -> None:
    """Refuse a list that is turned on its side: names in its header, and their ids or emails under them."""
    titles = enumerate(found.header.cells)
    named = [column for column, title in titles if is_full_name(title) and not title_of(title).role]
    below = [row.cell(column) for row in found.rows for column in named]
    if len(named) > 1 and not _has_full_names(found) and most(below, _ID_OR_EMAIL.search):
        raise found.table.source.place(found.header.number).error(Message("roster.on-its-side"))


def _check_cells(line: Line, found: StudentList) -> None:
    """Refuse a row whose cells a comma in the name has shifted. An email in its place shows that none has."""
    has_extra_cells = found.header.cells and line.row.runs_past(found.header)
    is_email_after_name = found.columns.emails[:1] > max(found.columns.names, default=())
    is_in_place = "@" in line.student.email and is_email_after_name
    if found.table.delimiter == "," and has_extra_cells and not is_in_place:
        raise found.table.source.place(line.row.number).error(Message("roster.extra-cells"))
