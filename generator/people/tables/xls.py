"""Excel's older .xls, through xlrd, which keeps the number formats and errors that calamine drops."""

import io
import re
import struct
from bisect import bisect_left
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

from generator.base.messages import Message
from generator.base.patching import patched
from generator.people.tables.cells import formula_text, number_text
from generator.people.tables.table import Collector

_FORMULA_RECORD, _END_RECORD, _SHEET_RECORD = 0x06, 0x0A, 0x85
_WORKSHEET = 0
_VISIBLE, _VERY_HIDDEN = 0, 2

Formulas = dict[tuple[int, int], bytes]
"""Compiled, by row and column."""


def read_xls(data: bytes, collector: Collector) -> None:
    import xlrd.book
    from xlrd.biffh import XLRDError

    try:
        with patched((xlrd.book, "unpack_SST_table", partial(_all_strings, xlrd.book.unpack_SST_table))):
            book: Any = xlrd.open_workbook(
                file_contents=data,
                formatting_info=True,
                on_demand=True,
                ragged_rows=True,
                logfile=io.StringIO(),
            )
    except XLRDError as error:
        raise collector.place.error(Message("table-file.protected")) from error
    stream = book.mem[book.base : book.base + book.stream_len]
    for index, start in enumerate(_sheet_starts(stream)):
        sheet, formulas = book.sheet_by_index(index), _formulas(stream, start)
        if sheet.visibility != _VERY_HIDDEN:
            collector.start_sheet(sheet.name, is_hidden=sheet.visibility != _VISIBLE)
            for row in range(sheet.nrows):
                collector.add_by_column(row + 1, _texts(sheet, row, formulas))
        book.unload_sheet(index)


def _all_strings(unpack: Callable[..., Any], records: list[bytes], stated_count: int) -> Any:
    """Unpack the workbook's texts. Some programs state a wrong count of them, which Excel ignores."""

    def is_too_many(count: int) -> bool:
        try:
            unpack(records, count)
        except (AssertionError, IndexError, struct.error):
            return True
        return False

    if is_too_many(stated_count + 1) and not is_too_many(stated_count):
        return unpack(records, stated_count)
    counts = range(sum(map(len, records)))
    return unpack(records, bisect_left(counts, True, key=is_too_many) - 1)


def _texts(sheet: Any, row: int, formulas: Formulas) -> dict[int, str]:
    import xlrd

    texts = {}
    for column, kind in enumerate(sheet.row_types(row)):
        if kind not in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK):
            value = _value(sheet.book, sheet.cell(row, column))
            formula = _decompiled(sheet.book, formulas.get((row, column)), row, column)
            is_error = kind == xlrd.XL_CELL_ERROR
            texts[column] = formula_text(formula, value, is_error=is_error) if formula else value
    return texts


def _value(book: Any, cell: Any) -> str:
    import xlrd

    if cell.ctype in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
        known = book.format_map.get(book.xf_list[cell.xf_index].format_key)
        number_format = known.format_str if known else ""
        return number_text(cell.value, number_format or "", from_1904=bool(book.datemode))
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return str(xlrd.error_text_from_code.get(cell.value, "#VALUE!"))
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return str(bool(cell.value))
    return str(cell.value)


def _records(stream: bytes, position: int) -> Iterator[tuple[int, bytes]]:
    """The kind and content of each record of a section."""
    while position + 4 <= len(stream):
        kind, length = struct.unpack_from("<HH", stream, position)
        if kind == _END_RECORD:
            return
        yield kind, stream[position + 4 : position + 4 + length]
        position += 4 + length


def _sheet_starts(stream: bytes) -> list[int]:
    sheets = [struct.unpack_from("<IxB", body) for kind, body in _records(stream, 0) if kind == _SHEET_RECORD]
    return [start for start, sheet_type in sheets if sheet_type == _WORKSHEET]


def _formulas(stream: bytes, start: int) -> Formulas:
    """xlrd can decompile a formula, but does not keep those of cells."""
    formulas = {}
    for kind, body in _records(stream, start):
        if kind == _FORMULA_RECORD:
            row, column, length = struct.unpack_from("<HH16xH", body)
            formulas[row, column] = body[22 : 22 + length]
    return formulas


def _decompiled(book: Any, code: bytes | None, row: int, column: int) -> str:
    from xlrd.formula import FMLA_TYPE_CELL, decompile_formula

    if not code:
        return ""
    try:
        text = decompile_formula(book, code, len(code), FMLA_TYPE_CELL, browx=row, bcolx=column)
    except Exception:  # xlrd knows only the commoner tokens; a formula with others was not typed as an answer
        return ""
    return re.sub(r"\.0\b", "", str(text or ""))
