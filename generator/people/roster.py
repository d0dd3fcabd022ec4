"""Reads a list of students: a table with a header, or one name on each line."""

import re
from pathlib import Path
from typing import NamedTuple

from generator.base.errors import Place
from generator.people.names import Columns, clean
from generator.people.tables import Row, Table, read_tables
from generator.record import Student

MAX_NAME = 200
_HEADER_WITHIN = 30
_NOT_A_NAME = re.compile(
    r"(?i)(?:група|список|group|class list|list of) |(?:всього|усього|разом|total)\b|[^:]{2,30}: "
)
_NEEDS_HEADER = 'Add a header row with "Name" or "ПІБ" above the names.'


class Roster(NamedTuple):
    students: tuple[Student, ...]
    warnings: tuple[str, ...]


def read_roster(path: Path) -> Roster:
    tables = read_tables(path)
    headers = [
        (table, index, columns)
        for table in tables
        for index, row in enumerate(table.rows[:_HEADER_WITHIN])
        if (columns := Columns.of(row)).has_names
    ]
    if headers:
        table, index, columns = max(headers, key=lambda found: len(found[2].roles))
        header = table.rows[index]
        rows = [
            _whole(row, header, table, path) for row in table.rows[index + 1 :] if row.cells != header.cells
        ]
        listed = [(row.number, columns.student(row)) for row in rows]
    else:
        table = next((each for each in tables if each.rows), tables[0])
        listed = [(row.number, Student(name=_bare_name(row, table, path))) for row in table.rows]
    return _checked(listed, path)


def _whole(row: Row, header: Row, table: Table, path: Path) -> Row:
    """In a single column a comma belongs to the name; in several it would shift the cells."""
    if len(header.cells) == 1 and table.delimiter:
        return Row(row.number, [", ".join(filter(None, row.cells))])
    if table.delimiter and any(cell.strip() for cell in row.cells[len(header.cells) :]):
        raise Place(str(path), row.number).error(
            "this row has more cells than the header. Put its name in quotes."
        )
    return row


def _bare_name(row: Row, table: Table, path: Path) -> str:
    cells = [cell for cell in map(clean, row.cells) if cell]
    if len(cells) > 1 and re.fullmatch(r"[1-9][0-9]{0,2}\.?", cells[0]):
        cells.pop(0)
    is_surname_and_name = (
        table.delimiter == "," and len(cells) == 2 and not re.search("[0-9@]", "".join(cells))
    )
    if len(cells) > 1 and not is_surname_and_name:
        raise Place(str(path), row.number).error(
            f"there are several columns, and none is headed as the name. {_NEEDS_HEADER}"
        )
    return re.sub(r"^[0-9]{1,4}[.)] ", "", ", ".join(cells))


def _checked(listed: list[tuple[int, Student]], path: Path) -> Roster:
    students, warnings = [], []
    first_with_id: dict[str, tuple[int, Student]] = {}
    for number, student in listed:
        place = Place(str(path), number)
        line, earlier = (
            first_with_id.setdefault(student.id, (number, student)) if student.name else (0, student)
        )
        if len(student.name) > MAX_NAME:
            raise place.error(f"this name is longer than the limit of {MAX_NAME} characters. {_NEEDS_HEADER}")
        if not student.name:
            warnings.append(f"{place}: this row has no name, and gets no variant.")
        elif _NOT_A_NAME.match(student.name) and not (student.id or student.email):
            warnings.append(f'{place}: "{student.name}" looks like a title or a footer, and gets no variant.')
        elif student.id and line != number and earlier.name == student.name:
            warnings.append(f"{place}: {student.name} is already in row {line}, and gets one variant.")
        elif student.id and line != number:
            raise place.error(
                f'the id "{student.id}" belongs to {earlier.name} in row {line}. Correct one of them.'
            )
        else:
            students.append(student)
    if not students:
        raise Place(str(path)).error("there are no students in this file. Write one name on each line.")
    return Roster(tuple(students), tuple(warnings))
