"""Excel's .xlsx.

The sheets are read here, since openpyxl keeps every empty formatted row in memory and gives a cell's formula or
its value but not both, and calamine gives neither formulas, errors nor number formats.
"""

import posixpath
import re

from generator.base.messages import Message
from generator.base.xmltext import tag_of
from generator.people.tables.archive import Archive, Element, attributes_of
from generator.people.tables.cells import formula_text, number_text
from generator.people.tables.table import MAX_CELLS, Collector

_EMPTY_ROW = re.compile(rb'<row r="[^<>]*+(?:(?<=/)>|>(?:<c [^<>]*+(?:(?<=/)>|></c>))*+</row>)')
_ESCAPED_CONTROL = re.compile("_x(00[01][0-9A-F]|005F)_")


def workbook_in(archive: Archive) -> str | None:
    """The path of the workbook's main file, if the archive is a workbook."""
    return next((name for name in archive.names if re.fullmatch(r"(?i)(\w+/)?workbook\d*\.xml", name)), None)


def read_xlsx(archive: Archive, workbook: str, collector: Collector) -> None:
    paths, path_of_kind = {}, {}
    folder, name = posixpath.split(workbook)
    for relation in archive.elements(posixpath.join(folder, "_rels", f"{name}.rels"), "Relationship"):
        path = posixpath.normpath(posixpath.join("/", folder, relation.get("Target"))).lstrip("/")
        if archive.has(path):
            paths[relation.get("Id")] = path
            path_of_kind[posixpath.basename(relation.get("Type"))] = path
    sheets, from_1904 = [], False
    for element in archive.elements(workbook, "sheet", "workbookPr"):
        if tag_of(element) == "sheet":
            sheets.append(attributes_of(element))
        elif element.get("date1904") in ("1", "true"):
            from_1904 = True
    strings = _shared_strings(archive, path_of_kind.get("sharedStrings"), collector)
    cells = _Cells(strings, _number_formats(archive, path_of_kind.get("styles")), from_1904)
    for sheet in sheets:
        is_a_programs_own = sheet.get("state") == "veryHidden"
        if not is_a_programs_own:
            collector.start_sheet(sheet["name"], is_hidden=sheet.get("state") == "hidden")
            number = 0
            for row in archive.elements(paths[sheet["id"]], "row", drop=_EMPTY_ROW):
                number = int(row.get("r") or number + 1)
                collector.add_by_column(number, cells.of(row))


def _shared_strings(archive: Archive, path: str | None, collector: Collector) -> list[str]:
    strings: list[str] = []
    for item in archive.elements(path, "si") if path else ():
        strings.append(_string(item))
        collector.check(len(strings), MAX_CELLS, Message("table-file.cells"))
    return strings


def _string(item: Element) -> str:
    """Its runs of text, without the phonetic guides."""
    text = "".join(run.text or "" for run in item.iter("{*}t") if tag_of(run.getparent()) != "rPh")
    return _ESCAPED_CONTROL.sub(lambda code: chr(int(code[1], 16)), text)


def _number_formats(archive: Archive, path: str | None) -> dict[int, str]:
    """By the number of a cell's style."""
    from openpyxl.styles.numbers import BUILTIN_FORMATS

    codes = dict(BUILTIN_FORMATS)
    formats: dict[int, str] = {}
    for element in archive.elements(path, "numFmt", "xf") if path else ():
        section, code_id = tag_of(element.getparent()), int(element.get("numFmtId") or 0)
        if section == "numFmts":
            codes[code_id] = element.get("formatCode", "")
        elif section == "cellXfs":
            formats[len(formats)] = codes.get(code_id, "")
    return formats


class _Cells:
    def __init__(self, strings: list[str], formats: dict[int, str], from_1904: bool) -> None:
        self._strings, self._formats, self._from_1904 = strings, formats, from_1904

    def of(self, row: Element) -> dict[int, str]:
        """The texts of a row, by column."""
        from openpyxl.utils import column_index_from_string

        texts, column = {}, -1
        for cell in row:
            letters = cell.get("r", "").rstrip("0123456789")
            column = column_index_from_string(letters) - 1 if letters else column + 1
            if len(cell):
                texts[column] = self._text(cell)
        return texts

    def _text(self, cell: Element) -> str:
        children = {tag_of(child): child for child in cell}
        if "is" in children:
            return _string(children["is"])
        value = self._value(cell, children["v"].text if "v" in children else None)
        if "f" in children and children["f"].text:
            return formula_text(children["f"].text, value, is_error=cell.get("t") == "e")
        return value or ""

    def _value(self, cell: Element, stored: str | None) -> str | None:
        kind = cell.get("t") or "n"
        if not stored:
            return "" if kind == "str" else None
        if kind == "s":
            return self._strings[int(stored)]
        if kind == "b":
            return str(stored == "1")
        if kind == "n":
            number_format = self._formats.get(int(cell.get("s") or 0), "")
            return number_text(float(stored), number_format, from_1904=self._from_1904)
        return stored
