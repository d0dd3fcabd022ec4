"""Reads a workbook or a CSV file, as people really save them, into rows of text."""

import csv
import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

from generator.base.errors import Place
from generator.base.files import decode, read_bytes

MAX_BYTES = 20_000_000
MAX_CELLS = 2_000_000


class Row(NamedTuple):
    number: int
    cells: list[str]

    def cell(self, column: int | None) -> str:
        return self.cells[column].strip() if column is not None and column < len(self.cells) else ""


class Table(NamedTuple):
    rows: list[Row]
    """Without the empty ones."""
    delimiter: str = ""


def read_tables(path: Path) -> list[Table]:
    """Each sheet of a workbook, or a text file as each delimiter would split it. The caller knows its header."""
    data, place = read_bytes(path, MAX_BYTES), Place(str(path))
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise place.error("this is an old or password-protected Excel file. Save it as .xlsx or CSV.")
    if data.startswith(b"PK\x03\x04"):
        return _sheets(data, place)
    if data.startswith(b"%PDF") or "\x00" in (text := decode(data, str(path))):
        raise place.error("this is not a table. Save it as .xlsx or CSV.")
    text = re.sub(r'(?i)^"?sep=."?(?=\n)', "", text)
    tables, fault = [], None
    for delimiter in ";\t,|":
        if delimiter in text or delimiter == ",":
            rows: list[Row] = []
            try:
                source = (
                    re.sub(f'" +(?=[{delimiter}\n])', '"', text)
                    if re.search(f'[{delimiter}] +"|" [{delimiter}]', text)
                    else text
                )
                for cells in csv.reader(
                    io.StringIO(source), delimiter=delimiter, skipinitialspace=True, strict=True
                ):
                    rows.append(Row(len(rows) + 1, cells))
                tables.append(_table(rows, delimiter))
            except csv.Error:
                fault = fault or len(rows) + 1
    if not tables:
        raise Place(str(path), fault).error("a quotation mark in this row is not closed. Close or remove it.")
    return tables


def _table(rows: list[Row], delimiter: str = "") -> Table:
    return Table([row for row in rows if any(cell.strip() for cell in row.cells)], delimiter)


def _sheets(data: bytes, place: Place) -> list[Table]:
    from openpyxl import load_workbook

    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if sum(entry.file_size for entry in archive.infolist()) > 10 * MAX_BYTES:
                raise OverflowError
        with warnings.catch_warnings(action="ignore"):
            values, formulas = (
                load_workbook(io.BytesIO(data), read_only=True, data_only=only) for only in (True, False)
            )
            visible = [sheet for sheet in values.worksheets if sheet.sheet_state == "visible"]
            return [
                _table(list(_rows(sheet, formulas[sheet.title] if _has_formulas(data) else None)))
                for sheet in visible
            ]
    except OverflowError as error:
        raise place.error(
            f"the workbook is past the limit of {MAX_CELLS} cells. Remove what is unused."
        ) from error
    except Exception as error:  # openpyxl lets the errors of zipfile and of its XML parser through
        raise place.error(
            "this workbook is damaged, or is not an .xlsx file. Save it as .xlsx or CSV."
        ) from error


def _has_formulas(data: bytes) -> bool:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        return any(b"<f>" in archive.read(name) for name in archive.namelist() if "worksheets/" in name)


def _rows(sheet: Any, formulas: Any) -> Iterator[Row]:
    """A formula that no spreadsheet has computed yet counts as its own text."""
    sheet.reset_dimensions()
    sources = list(formulas.iter_rows(min_row=1, values_only=True)) if formulas else []
    count = 0
    for index, cells in enumerate(sheet.iter_rows(min_row=1)):
        if (count := count + len(cells) + 1) > MAX_CELLS:
            raise OverflowError
        texts = [_text(cell.value, cell.number_format or "") for cell in cells]
        for column, source in enumerate(sources[index][: len(texts)] if index < len(sources) else ()):
            texts[column] = texts[column] or _text(source, "")
        yield Row(index + 1, texts)


def _text(value: object, number_format: str) -> str:
    if isinstance(value, datetime.date):
        return value.isoformat()
    if isinstance(value, bool) or not isinstance(value, int | float):
        return "" if value is None else str(value)
    if "%" in number_format:
        return f"{value * 100:.15g}%"
    return f"{value:.15g}".zfill(len(number_format) if re.fullmatch("0+", number_format) else 0)
