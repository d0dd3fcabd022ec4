"""Finds the tables of answers on a sheet: their header, and the columns of the answers, variant and student."""

import re
from dataclasses import dataclass
from itertools import pairwise

from generator.people.columns import MAX_NAME, Columns
from generator.people.directory import Directory
from generator.people.labels import label_columns, label_like, rivals, unit_columns
from generator.people.names import EMAIL, clean, words
from generator.people.survey import MOMENT, Survey, most
from generator.people.tables import Row, Table
from generator.people.titles import VARIANT, Role, roles_in, title_of, with_titles_from_above
from generator.people.wording import column_name, listing, quoted
from generator.record import Issued

_HEADER_WITHIN = 30
_ONE_NUMBER = re.compile(r"(?P<before>[^0-9]*?)(?P<number>[0-9]{1,6})(?:[.,]0*)?(?P<after>[^0-9]*)")
_AROUND_A_VARIANT = re.compile(r"(?:[vвn]|no|nr|number|номер|option|й|ий|ій|st|nd|rd|th| )*")
_GUARD = re.compile("^'(?=[-+=])")
"""It keeps a spreadsheet from taking a text for a formula."""
_ROMAN = ("I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X")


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
    unused: list[int]
    variant_column: int | None
    variant_above: int | None
    """The variant of the whole table, from its title or the name of its sheet."""
    warnings: list[str]

    def answer(self, row: Row, label: str) -> str:
        for column in self.labels.get(label, []):
            if text := _GUARD.sub("", row.cell(column)):
                return f"{text} {row.cell(column + 1)}".strip() if column + 1 in self.units else text
        return ""


def variant_number(text: str) -> int | None:
    """From "2", "Варіант №2", "2-й варіант", "V2" or "II"."""
    text = clean(text[:100])
    rest = VARIANT.sub("", " ".join(words(text))).strip().upper().replace("І", "I")
    if rest in _ROMAN:
        return _ROMAN.index(rest) + 1
    found = _ONE_NUMBER.fullmatch(text)
    if not found or found["before"] in ("-", "−") or "?" in text:
        return None
    around = VARIANT.sub("", " ".join(words(f"{found['before']} {found['after']}")))
    return int(found["number"]) if _AROUND_A_VARIANT.fullmatch(around) else None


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
    variant_column = _variant_column(survey, who, unused, len(issued.variants))
    unused = [column for column in unused if column != variant_column and survey.cells[column]]
    doubts = _doubts_about_answers(header, labels, issued.labels, unused)
    others = [column for column in survey.titled(Role.OTHER) if column not in who.identifying]
    if known.students and not who.identifying:
        doubts += _doubts_about_students(
            survey, [*unused, *others, *survey.titled(Role.LOGIN)], variant_column
        )
    if variant_column is None:
        doubts += _doubts_about_variants(survey, unused, len(issued.variants))
    warnings = [f"{table.source.place(header.number)}: {doubt}" for doubt in doubts]
    variant_above = _variant_above(table, header.cell(variant_column), above)
    return AnswerTable(
        table, header, rows, labels, units, who, [*unused, *others], variant_column, variant_above, warnings
    )


def _doubts_about_answers(
    header: Row, labels: dict[str, list[int]], wanted: list[str], unused: list[int]
) -> list[str]:
    doubts = []
    if missing := [label for label in wanted if label not in labels]:
        doubts.append(f"there is no column for {', '.join(missing)}; those answers count as blank.")
    if foreign := [quoted(header.cell(column)) for column in label_like(header) if column in unused]:
        doubts.append(f"these columns match no part of this exam, and are ignored: {listing(foreign)}.")
    for label, column in rivals(header, labels).items():
        if column in unused:
            doubts.append(
                f'the answers to {label} are read from "{label}", not from {column_name(header, column)}.'
            )
    return doubts


def _doubts_about_students(survey: Survey, unused: list[int], variant_column: int | None) -> list[str]:
    def may_name(cell: str) -> bool:
        return not MOMENT.fullmatch(cell) and re.search(r"[^\W\d]{3}|(?<![.,0-9])[0-9]{4}", cell) is not None

    def may_be_places_in_the_list(column: int) -> bool:
        cells = survey.cells[column]
        is_titled_so = re.search("(?i)[№#]|номер|number", survey.header.cell(column))
        return bool(is_titled_so and cells) and cells != survey.cells.get(variant_column or 0)

    numbers = _not_counting(survey, [*survey.titled(Role.NUMBER), *unused])
    columns = [column for column in unused if most(survey.cells[column], may_name)]
    columns += [column for column in numbers if column not in columns and may_be_places_in_the_list(column)]
    titles = [column_name(survey.header, column) for column in columns]
    if not titles:
        return []
    return [
        "no column names a student of the roster, so each row goes to the student of its variant. "
        f'If {listing(titles, " or ", most=4)} says whose row it is, head it "Name", "ID" or "Email".'
    ]


def _doubts_about_variants(survey: Survey, unused: list[int], count: int) -> list[str]:
    titles = [
        column_name(survey.header, column)
        for column in _not_counting(survey, unused)
        if not re.search("[0-9]", survey.header.cell(column))
        and most(survey.cells[column], lambda cell: _is_variant(cell, count))
    ]
    if not titles or count == 1:
        return []
    return [
        f'no column is headed "variant". If {listing(titles, " or ", most=4)} gives the variant, head it so.'
    ]


def _is_variant(cell: str, count: int) -> bool:
    return 1 <= (variant_number(cell) or 0) <= count


def _check_single(labels: dict[str, list[int]], table: Table, header: Row, rows: list[Row]) -> None:
    for label, columns in labels.items():
        if len(columns) > 1 and any(len({row.cell(column) for column in columns} - {""}) > 1 for row in rows):
            titles = listing([quoted(header.cell(column)) for column in columns], " and ", most=3)
            raise table.source.place(header.number).error(
                f'two columns are headed "{label}": {titles}. Remove or rename one.'
            )


def _not_counting(survey: Survey, columns: list[int]) -> list[int]:
    """Without those that only number the rows."""
    return [
        column
        for column in columns
        if survey.cells[column] != [str(number) for number in range(1, len(survey.cells[column]) + 1)]
    ]


def _variant_column(survey: Survey, who: Columns, unused: list[int], count: int) -> int | None:
    """By its title; else one whose cells say "Variant 2", or are the variants that the roster gives."""

    def valid(column: int) -> int:
        return sum(_is_variant(cell, count) for cell in survey.cells[column])

    titled = survey.titled(Role.VARIANT)
    if certain := [column for column in titled if survey.titles[column].is_plain or valid(column)]:
        return max(certain, key=valid)
    for column in _not_counting(survey, unused):
        cells = survey.cells[column]
        if most(cells, lambda cell: variant_number(cell) and title_of(cell).role is Role.VARIANT):
            return column
        if valid(column) == len(cells) and _agrees_with_the_roster(survey, who, column):
            return column
    return next(iter(titled), None)


def _agrees_with_the_roster(survey: Survey, who: Columns, column: int) -> bool:
    known, agreements = survey.known, 0
    for row in survey.rows:
        stated = who.student(row)
        seats = (
            known.with_email(stated.email)
            or known.with_id(stated.id)
            or known.with_name(stated.name[:MAX_NAME])
        )
        agreements += variant_number(row.cell(column)) in seats
    return agreements > 1 and 3 * agreements >= 2 * len(survey.rows)


def _variant_above(table: Table, column_title: str, above: list[Row]) -> int | None:
    lines = [" ".join(row.filled) for row in reversed(above) if len(row.filled) <= 2]
    for text in (column_title, *lines, table.source.sheet):
        if title_of(text).role is Role.VARIANT and (number := variant_number(text)):
            return number
    return None
