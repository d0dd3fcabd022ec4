"""Finds the tables of answers on a sheet: their header, and the columns of the answers, variant and student."""

import re
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from generator.base.messages import Message
from generator.people.columns.detection import ColumnFinder
from generator.people.columns.student_columns import Columns
from generator.people.columns.titles import Role, roles_in, title_of, with_titles_from_above
from generator.people.identity.directory import MAX_NAME, Directory
from generator.people.identity.matching import Signature
from generator.people.identity.names import EMAIL
from generator.people.responses import column_warnings
from generator.people.responses.labels import label_columns, unit_columns
from generator.people.responses.title_units import with_unit_of_title
from generator.people.responses.variants import find_variant_above, find_variant_column, variant_number
from generator.people.tables import Row, Table
from generator.record import Issued, Part

_HEADER_WITHIN = 30


@dataclass(frozen=True)
class AnswerTable:
    table: Table
    header: Row
    rows: list[Row]
    labels: dict[str, list[int]]
    """A form with a section for each variant has several columns for one label."""
    units: set[int]
    """The columns that give the unit of the answer to their left."""
    who: Columns
    spare: list[int]
    """The columns that only the unsigned rows fill, and in which those may be signed after all."""
    variant_column: int | None
    variant_above: int | None
    """The variant of the whole table, from its title or the name of its sheet."""
    warnings: list[Message]

    @cached_property
    def has_signed_rows(self) -> bool:
        return any(not self.signature(row).is_empty for row in self.rows)

    def signature(self, row: Row) -> Signature:
        who = self.who
        is_surname = any(title_of(self.header.cell(name[0])).role is Role.LAST for name in who.names)
        return Signature(who.student(row), who.names_in(row), who.emails_in(row), is_surname)

    def answer(self, row: Row, part: Part) -> str:
        for column in self.labels.get(part.label, []):
            if text := row.unguarded(column):
                if column + 1 in self.units:
                    text = f"{text} {row.cell(column + 1)}".strip()
                return with_unit_of_title(text, self.header.cell(column), part)
        return ""


def find_answer_tables(table: Table, issued: Issued, known: Directory) -> list[AnswerTable]:
    """One for each header on the sheet; none if no row is a header."""
    rows, labels = table.rows, issued.labels
    headers = {index: _header_at(rows, index) for index in range(min(len(rows), _HEADER_WITHIN))}
    scores = {index: _header_score(header, labels, known) for index, header in headers.items()}
    best = max(scores, key=lambda index: scores[index])
    _check_upright(table, labels, known, scores[best])
    if not scores[best]:
        return []
    # Exports that were pasted one below another each have their header, perhaps in another order.
    plain_titles = {title_of(cell).role for cell in headers[best].filled if title_of(cell).is_plain}
    wanted = label_columns(headers[best], labels).keys()
    starts = [
        index
        for index, row in enumerate(rows)
        if index == best
        or (row.filled == rows[best].filled and roles_in(row))
        or (_has_titles(row, plain_titles) and label_columns(row, labels).keys() == wanted)
    ]
    found = [_with_columns(table, start, end, issued, known) for start, end in pairwise([*starts, len(rows)])]
    for row in rows[: starts[0]]:
        if len(row.filled) > len(wanted) and not roles_in(row) and any(map(variant_number, row.filled)):
            found[0].warnings.append(Message("responses.above-header").at(table.source.place(row.number)))
    return found


def _check_upright(table: Table, labels: list[str], known: Directory, best_score: int) -> None:
    """Refuse a table in which a column makes a better header than any row. The numbers of variants alone make none."""
    top = table.rows[: _HEADER_WITHIN + len(labels)]
    for column in range(min(_HEADER_WITHIN, max(len(row.cells) for row in top))):
        turned = Row(0, [row.cell(column) for row in top])
        found = label_columns(turned, labels)
        lettered = [label for label, rows in found.items() if not turned.cell(rows[0]).isdecimal()]
        is_sure = len(lettered) > 1 or len(roles_in(turned) - {Role.NUMBER}) > 1
        if is_sure and _header_score(turned, labels, known) > best_score:
            raise table.source.place().error(Message("responses.on-its-side", column=column + 1))


def _has_titles(row: Row, roles: set[Role | None]) -> bool:
    wordy = [cell for cell in row.filled if re.search(r"[^\W\d]{2}", cell)]
    if not roles or len(wordy) < len(roles - {Role.NUMBER}):
        return False
    return roles <= {title_of(cell).role for cell in row.filled if title_of(cell).is_plain}


def _header_at(rows: list[Row], index: int) -> Row:
    """The row as a header, with the titles of the row above if it leaves their columns empty."""
    row = rows[index]
    if index == 0:
        return row
    above = rows[index - 1]
    titled = [column for column, cell in enumerate(above.cells) if title_of(cell).is_plain]
    if not titled or any(map(row.cell, titled)):
        return row
    cells, question = list(row.cells), ""
    for column in range(len(cells)):
        question = above.cell(column) or question
        is_a_part = re.fullmatch(r"[^\W\d]\)?", row.cell(column)) and question[-1:].isdigit()
        if is_a_part:
            cells[column] = question + row.cell(column)
    return with_titles_from_above(Row(row.number, cells), above)


def _header_score(row: Row, labels: list[str], known: Directory) -> int:
    """How much a row looks like the header. Zero for a student's, whose answers may look like labels."""
    found, roles = label_columns(row, labels), roles_in(row)
    if not found or any(EMAIL.fullmatch(cell) or known.with_name(cell[:MAX_NAME]) for cell in row.filled):
        return 0
    titles = [row.cell(columns[0]) for columns in found.values()]
    is_worded = any(re.search(r"[^\W\d]", title) for title in titles) and 2 * len(found) > len(labels)
    is_complete = len(found) == len(labels) and any(re.search(r"[^\W\d]{2}", cell) for cell in row.filled)
    return len(found) + len(roles) if roles or is_worded or is_complete else 0


def _with_columns(table: Table, start: int, end: int, issued: Issued, known: Directory) -> AnswerTable:
    """The table whose header is the row at `start`."""
    header, rows = _header_at(table.rows, start), table.rows[start + 1 : end]
    units = unit_columns(header, issued.labels)
    labels = label_columns(header.without(units), issued.labels)
    _check_single(labels, table, header, rows)
    finder = ColumnFinder(header, rows, known, taken=units.union(*labels.values()))
    who = finder.columns()
    unused = [column for column in finder.titled(None) if column not in who.identifying]
    variant_column = find_variant_column(finder, who, unused, len(issued.variants))
    unused = [column for column in unused if column != variant_column and finder.cells[column]]
    others = [column for column in finder.titled(Role.OTHER) if column not in who.identifying]
    spare = _spare([*unused, *others], who, rows)
    warnings = list(column_warnings.about_answers(header, labels, issued.labels, unused))
    warnings += column_warnings.about_names(finder, who, [column for column in unused if column not in spare])
    if known.students and not who.identifying:
        unread = [*unused, *others, *finder.titled(Role.LOGIN)]
        warnings += column_warnings.about_students(finder, unread, variant_column)
    if variant_column is None:
        warnings += column_warnings.about_variants(finder, unused, len(issued.variants))
    warnings = [warning.at(table.source.place(header.number)) for warning in warnings]
    above = find_variant_above(table, header.cell(variant_column), table.rows[max(0, start - 3) : start])
    return AnswerTable(table, header, rows, labels, units, who, spare, variant_column, above, warnings)


def _check_single(labels: dict[str, list[int]], table: Table, header: Row, rows: list[Row]) -> None:
    for label, columns in labels.items():
        if len(columns) > 1 and any(len({row.cell(column) for column in columns} - {""}) > 1 for row in rows):
            cause = Message("responses.two-columns", label=label, columns=header.titles(*columns))
            raise table.source.place(header.number).error(cause)


def _spare(unused: list[int], who: Columns, rows: list[Row]) -> list[int]:
    signed = [row for row in rows if any(map(row.cell, who.identifying))]
    return [column for column in unused if signed and not any(row.cell(column) for row in signed)]
