"""Finds the tables of answers on a sheet: their header, and the columns of the answers, variant and student."""

import re
from dataclasses import dataclass
from itertools import pairwise

from generator.people.columns.detection import Survey
from generator.people.columns.student_columns import MAX_NAME, Columns
from generator.people.columns.titles import Role, roles_in, title_of, with_titles_from_above
from generator.people.identity.directory import Directory
from generator.people.identity.names import EMAIL
from generator.people.responses.column_warnings import (
    doubts_about_answers,
    doubts_about_names,
    doubts_about_students,
    doubts_about_variants,
)
from generator.people.responses.labels import label_columns, unit_columns
from generator.people.responses.title_units import with_unit_of_title
from generator.people.responses.variants import (
    find_variant_above,
    find_variant_column,
    variant_number,
)
from generator.people.tables import Row, Table
from generator.people.wording import listing, quoted
from generator.record import Issued, Part

_HEADER_WITHIN = 30
_GUARD = re.compile("^'(?=[-+=])")
"""It keeps a spreadsheet from taking a text for a formula."""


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
    warnings: list[str]

    def answer(self, row: Row, part: Part) -> str:
        for column in self.labels.get(part.label, []):
            if text := _GUARD.sub("", row.cell(column)):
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
    found = [
        _surveyed(
            table,
            _header_at(rows, start),
            rows[start + 1 : end],
            rows[max(0, start - 3) : start],
            issued,
            known,
        )
        for start, end in pairwise([*starts, len(rows)])
    ]
    for row in rows[: starts[0]]:
        if len(row.filled) > len(wanted) and not roles_in(row) and any(map(variant_number, row.filled)):
            found[0].warnings.append(
                f"{table.source.place(row.number)}: this row is above the header, and is not graded."
            )
    return found


def _check_upright(table: Table, labels: list[str], known: Directory, best_score: int) -> None:
    """A column that would make a better header than any row. The numbers of variants alone make none."""
    top = table.rows[: _HEADER_WITHIN + len(labels)]
    for column in range(min(_HEADER_WITHIN, max(len(row.cells) for row in top))):
        turned = Row(0, [row.cell(column) for row in top])
        found = label_columns(turned, labels)
        lettered = [label for label, rows in found.items() if not turned.cell(rows[0]).isdecimal()]
        is_sure = len(lettered) > 1 or len(roles_in(turned) - {Role.NUMBER}) > 1
        if is_sure and _header_score(turned, labels, known) > best_score:
            raise table.source.place().error(
                f"the labels of the parts run down column {column + 1}. Each student needs a row, and each part "
                "a column: turn the table with Paste Special > Transpose, or with a pivot table."
            )


def _has_titles(row: Row, roles: set[Role | None]) -> bool:
    wordy = [cell for cell in row.filled if re.search(r"[^\W\d]{2}", cell)]
    if not roles or len(wordy) < len(roles - {Role.NUMBER}):
        return False
    return roles <= {title_of(cell).role for cell in row.filled if title_of(cell).is_plain}


def _header_at(rows: list[Row], index: int) -> Row:
    """With the titles of the row above, if this one leaves their columns empty."""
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
    """Zero for a row that cannot be the header, though its answers may be the numbers of questions."""
    found, roles = label_columns(row, labels), roles_in(row)
    if not found or any(EMAIL.fullmatch(cell) or known.with_name(cell[:MAX_NAME]) for cell in row.filled):
        return 0
    titles = [row.cell(columns[0]) for columns in found.values()]
    is_worded = any(re.search(r"[^\W\d]", title) for title in titles) and 2 * len(found) > len(labels)
    is_complete = len(found) == len(labels) and any(re.search(r"[^\W\d]{2}", cell) for cell in row.filled)
    return len(found) + len(roles) if roles or is_worded or is_complete else 0


def _surveyed(
    table: Table, header: Row, rows: list[Row], above: list[Row], issued: Issued, known: Directory
) -> AnswerTable:
    units = unit_columns(header, issued.labels)
    titles = ["" if column in units else cell for column, cell in enumerate(header.cells)]
    labels = label_columns(Row(header.number, titles), issued.labels)
    _check_single(labels, table, header, rows)
    survey = Survey(header, rows, known, taken=units.union(*labels.values()))
    who = survey.columns()
    unused = [column for column in survey.titled(None) if column not in who.identifying]
    variant_column = find_variant_column(survey, who, unused, len(issued.variants))
    unused = [column for column in unused if column != variant_column and survey.cells[column]]
    doubts = doubts_about_answers(header, labels, issued.labels, unused)
    others = [column for column in survey.titled(Role.OTHER) if column not in who.identifying]
    spare = _spare([*unused, *others], who, rows)
    doubts += doubts_about_names(survey, who, [column for column in unused if column not in spare])
    if known.students and not who.identifying:
        unread = [*unused, *others, *survey.titled(Role.LOGIN)]
        doubts += doubts_about_students(survey, unread, variant_column)
    if variant_column is None:
        doubts += doubts_about_variants(survey, unused, len(issued.variants))
    warnings = [f"{table.source.place(header.number)}: {doubt}" for doubt in doubts]
    variant_above = find_variant_above(table, header.cell(variant_column), above)
    return AnswerTable(
        table, header, rows, labels, units, who, spare, variant_column, variant_above, warnings
    )


def _check_single(labels: dict[str, list[int]], table: Table, header: Row, rows: list[Row]) -> None:
    for label, columns in labels.items():
        if len(columns) > 1 and any(len({row.cell(column) for column in columns} - {""}) > 1 for row in rows):
            titles = listing([quoted(header.cell(column)) for column in columns], " and ", most=3)
            raise table.source.place(header.number).error(
                f'two columns are headed "{label}": {titles}. Remove or rename one.'
            )


def _spare(unused: list[int], who: Columns, rows: list[Row]) -> list[int]:
    signed = [row for row in rows if any(map(row.cell, who.identifying))]
    return [column for column in unused if signed and not any(row.cell(column) for row in signed)]
