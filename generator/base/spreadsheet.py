"""CSV files and workbooks in which a user's text stays text."""

import csv
import io
import re
from collections.abc import Iterable, Mapping, Sequence
from decimal import Decimal
from typing import NamedTuple

from generator.base.archive import without_dates
from generator.base.xmltext import storable

Cell = str | float | Decimal | None

_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")


def csv_bytes(rows: Iterable[Sequence[Cell]]) -> bytes:
    """UTF-8 with the mark that Excel needs. An apostrophe keeps a spreadsheet from running a text as a formula."""
    text = io.StringIO()
    csv.writer(text).writerows([_csv_cell(cell) for cell in row] for row in rows)
    return text.getvalue().encode("utf-8-sig")


def _csv_cell(cell: Cell) -> Cell:
    if isinstance(cell, Decimal):
        has_all_digits = cell.as_tuple().exponent == 0
        return f"{cell:f}" if has_all_digits or abs(cell.adjusted()) < 10 else f"{cell:e}"
    return f"'{cell}" if isinstance(cell, str) and cell.lstrip(" ").startswith(_FORMULA_STARTS) else cell


class Sheet(NamedTuple):
    rows: Sequence[Sequence[Cell]]
    """The first is the header. An empty string is a cell that is formatted as text, ready to be typed into."""
    frozen_columns: int = 1


def workbook_bytes(sheets: Mapping[str, Sheet]) -> bytes:
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    workbook, bold = Workbook(write_only=True), Font(name="Calibri", size=11, bold=True)
    for title, (rows, frozen_columns) in sheets.items():
        sheet = workbook.create_sheet(re.sub(r"[\\/*?:\[\]]", " ", title)[:31])
        sheet.freeze_panes = f"{get_column_letter(frozen_columns + 1)}2"
        for number, column in enumerate(zip(*rows, strict=True), 1):
            longest = max(len(cell) if isinstance(cell, str) else 0 for cell in column)
            sheet.column_dimensions[get_column_letter(number)].width = min(60, max(11, longest + 3))
        for index, row in enumerate(rows):
            cells: list[object] = list(row)
            for position, value in enumerate(row):
                if isinstance(value, str):
                    cells[position] = cell = WriteOnlyCell(sheet, storable(value) or None)
                    cell.number_format = "@"
                    if value:
                        cell.data_type = "s"
                    if index == 0:
                        cell.font = bold
            sheet.append(cells)
    output = io.BytesIO()
    workbook.save(output)
    return without_dates(output)
