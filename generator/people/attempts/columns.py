"""Recognises a quiz's report by the shape of its columns, since their titles may be in any language.

The columns are: the last name, the first name, the site's identity fields, the status, the start, the end, the
duration, the total (`Grade/14.00`), and then those of each question. JSON keeps only a title's letters and digits.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import NamedTuple

from generator.people.columns.student_columns import Columns
from generator.people.columns.titles import Role, title_of
from generator.people.identity.names import EMAIL
from generator.people.tables import Row, Table

_HEADER_WITHIN = 10
_NUMBER = r"[0-9]+(?:[.,]([0-9]+))?"
_OUT_OF = re.compile(rf"/\s*({_NUMBER})$")
_JSON_TITLE = re.compile("[a-z0-9_-]+")
_JSON_OUT_OF = re.compile("[a-z_-]*([0-9]{3,})")
_TIME = re.compile(r"[0-9]:[0-9]{2}|\b[0-9]{4}\b.*[0-9][.h][0-9]{2}")
_QUESTION_NUMBER = re.compile(r"[0-9]+(?:\.?[a-z]\b)?")
_BARE_LABEL = re.compile(r"[0-9]+[a-z]?\s*(?:$|[/(,])")
"""As in a typed table of answers. Moodle's titles have a word too."""
_USUAL_DECIMALS = 2


class Maximum(NamedTuple):
    points: float
    step: float
    """The value of the last decimal place that the report shows."""


@dataclass(frozen=True)
class Layout:
    header: Row
    who: Columns
    account: tuple[int, ...]
    """All the columns that tell users apart."""
    started: int
    """The end is in the next column."""
    total: int
    maximum: Maximum
    questions: list[list[int]]
    """In the Responses report, the columns of each question: up to three, of text, response and right answer."""
    marks: dict[int, Maximum]
    """In the Grades report, the column of each question, with its maximum."""

    @property
    def has_lettered_questions(self) -> bool:
        """Whether the teacher has numbered them as parts, such as 1a. No quiz from the export is like that."""
        return any(not _number_in(self.header.cell(own[0])).isdecimal() for own in self.questions)


def number_in(cell: str) -> float | None:
    """A mark, with a dot or a comma; None for a dash or for words."""
    text = cell.removeprefix("'")
    return float(text.replace(",", ".")) if re.fullmatch(f"-?{_NUMBER}", text) else None


def find_layout(table: Table) -> Layout | None:
    """None if the table is not such a report."""
    for index, header in enumerate(table.rows[:_HEADER_WITHIN]):
        rows = table.rows[index + 1 :]
        is_json = all(map(_JSON_TITLE.fullmatch, header.cells))
        for total in range(4, len(header.cells)):
            title = header.cell(total)
            is_total = _JSON_OUT_OF.fullmatch(title) if is_json else _OUT_OF.search(title)
            if not is_total or any(map(_BARE_LABEL.match, header.cells[total + 1 :])):
                continue
            has_no_attempts = len(table.rows) == 1 and 5 <= total < len(header.cells) - 1
            started = total - 3 if has_no_attempts else _start_column(rows, total)
            if started:
                return _layout(header, rows, started, total, is_json)
    return None


def count_maxima(table: Table) -> int:
    """How many titles end in a maximum, if the table has two columns of times as a report has; else 0.

    It tells a report whose columns have been moved.
    """
    header, *rows = table.rows[:_HEADER_WITHIN]
    times = [
        column
        for column in range(len(header.cells))
        if any(len(row.cell(column)) < 60 and _TIME.search(row.cell(column)) for row in rows)
    ]
    return sum(bool(_OUT_OF.search(title)) for title in header.filled) if len(times) >= 2 else 0


def _start_column(rows: Sequence[Row], total: int) -> int | None:
    """The first of two columns of times before the total. The duration may have been deleted."""
    for started in (total - 3, total - 2):
        cells = [row.cell(column) for row in rows for column in (started, started + 1)]
        if started >= 2 and "".join(cells) and all(cell in ("", "-") or _TIME.search(cell) for cell in cells):
            return started
    return None


def _layout(header: Row, rows: Sequence[Row], started: int, total: int, is_json: bool) -> Layout:
    later = [column for column in range(total + 1, len(header.cells)) if _number_in(header.cell(column))]
    if is_json:
        decimals = _decimals(rows, [total])
        maximum = _json_maximum(header.cell(total), "", decimals)
        marks = {
            column: _json_maximum(header.cell(column), str(number), _decimals(rows, later))
            for number, column in enumerate(later, 1)
            if re.fullmatch(f"[a-z_-]*{number}[0-9]{{2,}}", header.cell(column))
        }
    else:
        maximum = _maximum(header.cell(total))
        marks = {
            column: _maximum(header.cell(column)) for column in later if _OUT_OF.search(header.cell(column))
        }
    groups = groupby(later, key=lambda column: _number_in(header.cell(column)))
    questions = [] if marks else [list(columns) for _, columns in groups]
    who = _who(header, rows, started)
    account = tuple(sorted({*range(started - 1), *who.identifying}))
    return Layout(header, who, account, started, total, maximum, questions, marks)


def _who(header: Row, rows: Sequence[Row], started: int) -> Columns:
    fields = range(2, started)

    def titled(role: Role) -> int | None:
        return next((column for column in fields if title_of(header.cell(column)).role is role), None)

    # A site's usernames may be addresses too, so the title comes first.
    emails = [column for column in fields if any(EMAIL.fullmatch(row.cell(column)) for row in rows)]
    emails.sort(key=lambda column: column != titled(Role.EMAIL))
    # A spreadsheet may have put empty columns, or one that numbers the rows, before the names.
    titles = enumerate(header.cells)
    first = next(column for column, title in titles if title and title_of(title).role is not Role.NUMBER)
    name = (first, first + 1)
    return Columns(names=(name,), emails=tuple(emails[:1]), id=titled(Role.ID), group=titled(Role.GROUP))


def _number_in(title: str) -> str:
    found = _QUESTION_NUMBER.search(title)
    return found[0] if found else ""


def _maximum(title: str) -> Maximum:
    found = _OUT_OF.search(title)
    assert found
    return Maximum(float(found[1].replace(",", ".")), 10.0 ** -len(found[2] or ""))


def _json_maximum(title: str, number: str, decimals: int) -> Maximum:
    """From `grade1400`, or from `q3200`, whose first digit is the question's number."""
    digits = re.sub("[^0-9]", "", title).removeprefix(number)
    return Maximum(int(digits) / 10**decimals, 10.0**-decimals)


def _decimals(rows: Sequence[Row], columns: Sequence[int]) -> int:
    for row in rows:
        for column in columns:
            if mark := re.fullmatch(_NUMBER, row.cell(column)):
                return len(mark[1] or "")
    return _USUAL_DECIMALS
