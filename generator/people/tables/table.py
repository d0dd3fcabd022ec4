"""Rows of text, where they came from, and the limits on their size."""

import re
import unicodedata
from collections.abc import Container, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from generator.base.file_names import readable
from generator.base.messages import Joined, Message, Place, listed
from generator.base.suggestions import shorten

MAX_BYTES = 20_000_000
MAX_ROWS = 50_000
MAX_COLUMNS = 2_000
MAX_CELLS = 1_000_000
MAX_CHARACTERS = 20_000_000
MAX_CELL_LENGTH = 32_767
"""Excel's own limit."""

_GUARD = re.compile("^'(?=[-+=@])")


@dataclass(frozen=True, order=True)
class Source:
    file: str
    sheet: str = ""
    """Only where the workbook has several."""

    def __str__(self) -> str:
        file = readable(self.file)
        return f"{file} [{self.sheet}]" if self.sheet else file

    def place(self, row: int | None = None) -> Place:
        return Place(str(self), row)

    def whole_row(self, row: int) -> Place:
        """The place of a row, for a message that says "this row"."""
        return self.place(row).about(Message("table-file.row", row=row))

    def row_seen_from(self, other: "Source", row: int) -> Message:
        """Where a row of this source is, for a message about `other`."""
        if self == other:
            return Message("table-file.in-row", row=row)
        if self.file == other.file:
            return Message("table-file.in-row-of-sheet", row=row, sheet=self.sheet)
        return Message("table-file.in-row-of-file", row=row, file=str(self))


class Row(NamedTuple):
    number: int
    cells: list[str]

    def cell(self, column: int | None) -> str:
        return self.cells[column].strip() if column is not None and column < len(self.cells) else ""

    def unguarded(self, column: int) -> str:
        """The cell without the apostrophe that keeps a spreadsheet from taking a text for a formula."""
        return _GUARD.sub("", self.cell(column))

    def without(self, columns: Container[int]) -> "Row":
        """The row with these cells emptied. The others keep their columns."""
        return Row(self.number, ["" if column in columns else cell for column, cell in enumerate(self.cells)])

    @property
    def filled(self) -> list[str]:
        return [cell.strip() for cell in self.cells if cell.strip()]

    def runs_past(self, header: "Row") -> bool:
        return any(cell.strip() for cell in self.cells[len(header.cells) :])

    def titles(self, *columns: int, separator: str = ", ", most: int = 4) -> Joined:
        """What to call these columns of a header in a message."""
        return listed(map(self._title, columns), separator, most)

    def _title(self, column: int) -> Message:
        if title := shorten(self.cell(column)):
            return Message("table-file.quoted", text=title)
        return Message("table-file.column", number=column + 1)


class Table(NamedTuple):
    source: Source
    rows: list[Row]
    """Without the empty ones."""
    delimiter: str = ""
    is_hidden: bool = False


class Collector:
    """Takes the rows of one file from its reader, and stops the reader at a limit. Empty rows are not counted."""

    def __init__(self, file: str) -> None:
        self.file = readable(file)
        self.place = Place(self.file)
        self.warnings: list[Message] = []
        self._tables: list[Table] = []
        self._rows = self._cells = self._characters = 0

    def start_sheet(self, name: str = "", *, delimiter: str = "", is_hidden: bool = False) -> None:
        self._tables.append(Table(Source(self.file, name), [], delimiter, is_hidden))

    def add(self, number: int, cells: list[str]) -> None:
        if not any(cell.strip() for cell in cells):
            return
        if max(map(len, cells)) > MAX_CELL_LENGTH:
            raise Place(self.file, number).error(Message("table-file.long-cell", limit=MAX_CELL_LENGTH))
        if any(cells[MAX_COLUMNS:]):
            self.check(len(cells), MAX_COLUMNS, Message("table-file.columns"))
        cells = cells[:MAX_COLUMNS]
        self._rows += 1
        self._cells += len(cells)
        self._characters += sum(map(len, cells))
        self.check(self._rows, MAX_ROWS, Message("table-file.rows"))
        self.check(self._cells, MAX_CELLS, Message("table-file.cells"))
        self.check(self._characters, MAX_CHARACTERS, Message("table-file.characters"))
        self._tables[-1].rows.append(Row(number, [unicodedata.normalize("NFC", cell) for cell in cells]))

    def add_by_column(self, number: int, texts: Mapping[int, str]) -> None:
        width = max((column + 1 for column, text in texts.items() if text), default=0)
        self.check(width, MAX_COLUMNS, Message("table-file.columns"))
        self.add(number, [texts.get(column, "") for column in range(width)])

    def check(self, count: int, limit: int, things: Message) -> None:
        if count > limit:
            raise self.place.error(Message("table-file.too-large", limit=limit, things=things))

    def tables(self) -> list[Table]:
        filled = [table for table in self._tables if table.rows]
        if len(filled) == 1:
            return [filled[0]._replace(source=Source(self.file), is_hidden=False)]
        return filled
