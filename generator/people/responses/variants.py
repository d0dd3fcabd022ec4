"""Where a table of answers says which variant a row has."""

import re

from generator.people.columns.detection import ColumnFinder, most
from generator.people.columns.student_columns import Columns
from generator.people.columns.titles import VARIANT, Role, title_of
from generator.people.identity.names import clean, words
from generator.people.tables import Row, Table

_ONE_NUMBER = re.compile(r"(?P<before>[^0-9]*?)(?P<number>[0-9]{1,6})(?:[.,]0*)?(?P<after>[^0-9]*)")
_AROUND_A_VARIANT = re.compile(r"(?:[vвn]|no|nr|number|номер|option|й|ий|ій|st|nd|rd|th| )*")
_ROMAN = ("I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X")


def variant_number(text: str) -> int | None:
    """The number in "2", "Варіант №2", "2-й варіант", "V2" or "II"."""
    text = clean(text[:100])
    rest = VARIANT.sub("", " ".join(words(text))).strip().upper().replace("І", "I")
    if rest in _ROMAN:
        return _ROMAN.index(rest) + 1
    found = _ONE_NUMBER.fullmatch(text)
    if not found or found["before"] in ("-", "−") or "?" in text:
        return None
    around = VARIANT.sub("", " ".join(words(f"{found['before']} {found['after']}")))
    return int(found["number"]) if _AROUND_A_VARIANT.fullmatch(around) else None


def is_variant(cell: str, count: int) -> bool:
    return 1 <= (variant_number(cell) or 0) <= count


def not_counting(finder: ColumnFinder, columns: list[int]) -> list[int]:
    """The columns without those that only number the rows."""
    return [
        column
        for column in columns
        if finder.cells[column] != [str(number) for number in range(1, len(finder.cells[column]) + 1)]
    ]


def find_variant_column(finder: ColumnFinder, who: Columns, unused: list[int], count: int) -> int | None:
    """The column with such a title; else one whose cells say "Variant 2", or are the variants that the roster gives."""

    def valid(column: int) -> int:
        return sum(is_variant(cell, count) for cell in finder.cells[column])

    titled = finder.titled(Role.VARIANT)
    if certain := [column for column in titled if finder.titles[column].is_plain or valid(column)]:
        return max(certain, key=valid)
    for column in not_counting(finder, unused):
        cells = finder.cells[column]
        if most(cells, lambda cell: variant_number(cell) and title_of(cell).role is Role.VARIANT):
            return column
        if valid(column) == len(cells) and _agrees_with_the_roster(finder, who, column):
            return column
    return next(iter(titled), None)


def _agrees_with_the_roster(finder: ColumnFinder, who: Columns, column: int) -> bool:
    agreements = sum(
        variant_number(row.cell(column)) in finder.known.named_by(who.student(row)) for row in finder.rows
    )
    return agreements > 1 and 3 * agreements >= 2 * len(finder.rows)


def find_variant_above(table: Table, column_title: str, above: list[Row]) -> int | None:
    lines = [" ".join(row.filled) for row in reversed(above) if len(row.filled) <= 2]
    for text in (column_title, *lines, table.source.sheet):
        if title_of(text).role is Role.VARIANT and (number := variant_number(text)):
            return number
    return None
