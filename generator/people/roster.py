"""Reads a class list, and accounts for each of its rows and sheets."""

import re
from collections import Counter, defaultdict
from pathlib import Path
from typing import NamedTuple

from generator.base.errors import Place
from generator.people.columns import MAX_NAME, most
from generator.people.directory import Directory
from generator.people.lists import StudentList, find_lists
from generator.people.names import clean, id_key, is_full_name, is_written_as_a_name, name_key, words
from generator.people.non_students import Judge, Kind, Line, group_in, is_heading
from generator.people.tables import Row, Source, Table, read_tables
from generator.people.titles import STAFF
from generator.people.wording import column_name, listing, quoted
from generator.record import Student

_NEEDS_HEADER = 'Add a header row with "Name" or "ПІБ" above the names.'
_ROLE_TITLE = re.compile("(?i)roles?|роль|ролі|роли|посада")
_COUNTED_NAME = re.compile(r"[0-9]{1,3} (.+)")


class Roster(NamedTuple):
    students: tuple[Student, ...]
    warnings: tuple[str, ...]
    summary: str
    """One line: how many students, from which columns, and what was skipped."""


class _Entry(NamedTuple):
    student: Student
    source: Source
    row: int
    list_number: int
    heading: str
    """The group that a line above it, or the name of its sheet, gives."""

    @property
    def place(self) -> Place:
        return self.source.place(self.row)

    def seen_from(self, other: "_Entry") -> str:
        sheet = "" if self.source == other.source else f" of the sheet {quoted(self.source.sheet)}"
        return f"row {self.row}{sheet}"


def read_roster(path: Path) -> Roster:
    reading = _Reading()
    tables = read_tables(path)
    for table, lists in reading.usable(tables):
        for each in lists:
            reading.add(each)
        reading.sheets.append(table.source.sheet)
    if not reading.entries:
        if any(len(row.filled) > 1 for table in tables for row in table.rows) and not reading.sheets:
            raise Place(str(path)).error(
                f"there are several columns, and none is headed as the name or holds names. {_NEEDS_HEADER}"
            )
        raise Place(str(path)).error("there are no students in this file. Write one name on each line.")
    entries = _without_repeats(_with_groups(reading.entries), reading.warnings)
    reading.warnings += _namesakes(entries) + _shared_ids(entries) + _without_a_group(entries)
    students = tuple(entry.student for entry in entries)
    return Roster(students, tuple(reading.warnings), reading.summary(path, students))


class _Reading:
    def __init__(self) -> None:
        self.entries: list[_Entry] = []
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
                self.entries.append(_Entry(line.student, source, line.row.number, self._lists, heading))
            else:
                self._skip(line.row)
            if kind is Kind.GROUP:
                heading = group_in(line.row.filled[0])
            elif kind not in (Kind.STUDENT, Kind.FURNITURE):
                text = quoted(line.student.name) if line.student.name else _quoted(line.row)
                self.warnings.append(f"{source.place(line.row.number)}: {text} {kind.value}.")
        self._note_columns(found)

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
        for column in found.other_names:
            self.warnings.append(
                f"{found.table.source}: {column_name(found.header, column)} holds names too, and is left out. "
                "If it is a second list of students, move it below the first."
            )

    def summary(self, path: Path, students: tuple[Student, ...]) -> str:
        first, last = students[0].name, students[-1].name
        count = (
            f"1 student, {first}" if len(students) == 1 else f"{len(students)} students, {first} to {last}"
        )
        if sheets := [quoted(sheet) for sheet in self.sheets if sheet]:
            count += f", on {listing(sheets)}"
        skipped = listing(self._skipped, most=8) or "nothing"
        return f"{path}: {count}; {listing(list(self._columns), most=8)}; skipped {skipped}."


def _quoted(row: Row) -> str:
    return quoted(clean(" ".join(row.filled)))


def _is_sure(found: StudentList) -> bool:
    names = [found.columns.student(row).name for row in found.rows]
    has_a_title = any(found.header.cell(column) for name in found.columns.names for column in name)
    return has_a_title or most(names, is_full_name)


def _may_be_a_student(row: Row) -> bool:
    is_a_title = any(is_heading(cell) or STAFF.search(" ".join(words(cell))) for cell in row.filled)
    return not is_a_title and any(is_full_name(cell) or "@" in cell for cell in row.filled)


def _line(row: Row, found: StudentList) -> Line:
    student = found.columns.student(row)
    name = student.name
    if len(name) > MAX_NAME:
        raise found.table.source.place(row.number).error(
            f"this name is longer than the limit of {MAX_NAME} characters. {_NEEDS_HEADER}"
        )
    if not found.columns.names or (not name and len(row.filled) == 1 and not found.columns.emails):
        name = student.email or (student.id if not found.columns.names else "")
    elif (counted := _COUNTED_NAME.fullmatch(name)) and is_written_as_a_name(counted[1]):
        name = counted[1]
    roles = [
        row.cell(column) for column, title in enumerate(found.header.cells) if _ROLE_TITLE.fullmatch(title)
    ]
    return Line(
        row, student.model_copy(update={"name": name}), row.cell(found.number_column), " ".join(roles)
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


def _with_groups(entries: list[_Entry]) -> list[_Entry]:
    """Where a file has several groups, a heading gives its students their group."""
    if len({entry.heading for entry in entries} - {""}) < 2:
        return entries
    return [
        entry._replace(
            student=entry.student.model_copy(update={"group": entry.student.group or entry.heading})
        )
        for entry in entries
    ]


def _without_repeats(entries: list[_Entry], warnings: list[str]) -> list[_Entry]:
    """A student who is surely listed twice gets one variant."""
    kept: list[_Entry] = []
    first_with: dict[object, _Entry] = {}
    for entry in _without_copied_lists(entries, warnings):
        student = entry.student
        name, code = name_key(student.name), id_key(student.id)
        proofs = [(detail, name) for detail in (code, student.email.casefold()) if detail]
        earlier = next((first_with[proof] for proof in proofs if proof in first_with), None)
        if earlier and _is_one_person(earlier, entry):
            warnings.append(
                f"{entry.place}: {student.name} is already in {earlier.seen_from(entry)}, and gets one variant."
            )
            continue
        holder = first_with.setdefault((entry.list_number, student.group, code), entry)
        if code and holder is not entry:
            raise entry.place.error(
                f'the id "{student.id}" belongs to {holder.student.name} in row {holder.row}. Correct one of them.'
            )
        first_with |= dict.fromkeys(proofs, entry)
        kept.append(entry)
    return kept


def _is_one_person(earlier: _Entry, entry: _Entry) -> bool:
    ids = {id_key(each.student.id) for each in (earlier, entry)} - {""}
    is_a_coincidence = earlier.student.group != entry.student.group and len(entry.student.id) in (1, 2)
    return len(ids) < 2 and not is_a_coincidence


def _without_copied_lists(entries: list[_Entry], warnings: list[str]) -> list[_Entry]:
    """A register often lists one class on several sheets. Only those whom a repeated list adds are new."""
    lists = defaultdict(list)
    for entry in entries:
        lists[entry.list_number].append(entry)
    kept: list[_Entry] = []
    earlier = Directory()
    for listed in lists.values():
        new = [entry for entry in listed if not _is_among(entry.student, earlier)]
        repeated = len(listed) - len(new)
        if repeated > max(1, len(new)):
            warnings.append(
                f"{listed[0].place}: this list repeats {repeated} students of an earlier one, who get one variant each."
            )
        else:
            new = listed
        for entry in new:
            kept.append(entry)
            earlier.add(len(kept), entry.student)
    return kept


def _is_among(student: Student, earlier: Directory) -> bool:
    namesakes = (earlier.students[number] for number in earlier.with_name(student.name))
    return any(not (student.id and other.id) or id_key(student.id) == id_key(other.id) for other in namesakes)


def _namesakes(entries: list[_Entry]) -> list[str]:
    """Those whom neither an id nor an email tells apart."""
    warnings = []
    first_named: dict[tuple[str, ...], _Entry] = {}
    for entry in entries:
        earlier = first_named.setdefault(name_key(entry.student.name), entry)
        one, other = earlier.student, entry.student
        if earlier is not entry and not (len(one.id) > 2 and other.id) and not (one.email and other.email):
            warnings.append(
                f"{entry.place}: {other.name} is also in {earlier.seen_from(entry)}, and each gets a variant. "
                "If it is one student, remove a row; if not, ids or emails tell them apart."
            )
    return warnings


def _shared_ids(entries: list[_Entry]) -> list[str]:
    counts = Counter(entry.student.id for entry in entries if entry.student.id)
    shared = [code for code, count in counts.items() if count > 1]
    if not shared:
        return []
    return [
        f"{entries[0].source.file}: several lists use the same ids ({listing(shared, most=8)}), "
        "so a gradebook cannot find these students by id."
    ]


def _without_a_group(entries: list[_Entry]) -> list[str]:
    """Moodle's list of participants has the teachers too, and no column for roles."""
    names = [entry.student.name for entry in entries if not entry.student.group]
    if not names or 2 * len(names) > len(entries):
        return []
    return [
        f"{entries[0].source.file}: everybody has a group but {listing(names)}. "
        "Each gets a variant; remove the row of anyone who is not a student."
    ]
