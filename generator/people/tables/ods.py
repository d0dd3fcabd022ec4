"""LibreOffice's .ods, in which a row or a cell says how many times it is repeated."""

import re

from generator.base.messages import Message
from generator.base.xmltext import tag_of
from generator.people.tables.archive import Archive, Element, attributes_of
from generator.people.tables.cells import formula_text, number_text
from generator.people.tables.table import MAX_COLUMNS, Collector

_REFERENCE_ON_THIS_SHEET = re.compile(r"\[\.(\w+)\]")
_WHITE_SPACE = {"s": " ", "tab": "\t", "line-break": "\n"}


def read_ods(archive: Archive, collector: Collector) -> None:
    hidden_styles = set()
    sheet, number = None, 1
    for element in archive.elements("content.xml", "table-properties", "table-row"):
        attributes = attributes_of(element)
        if tag_of(element) == "table-properties":
            if attributes.get("display") == "false":
                hidden_styles.add(attributes_of(element.getparent())["name"])
            continue
        table = next(element.iterancestors("{*}table"))
        if table is not sheet:
            sheet, number = table, 1
            about = attributes_of(table)
            collector.start_sheet(about.get("name", ""), is_hidden=about.get("style-name") in hidden_styles)
        repeats = int(attributes.get("number-rows-repeated", 1))
        if texts := _texts(element, collector):
            for offset in range(repeats):
                collector.add_by_column(number + offset, texts)
        number += repeats


def _texts(row: Element, collector: Collector) -> dict[int, str]:
    texts: dict[int, str] = {}
    column = 0
    for cell in row:
        attributes = attributes_of(cell)
        end = column + int(attributes.get("number-columns-repeated", 1))
        text = _text(cell, attributes)
        if text.strip():
            collector.check(end, MAX_COLUMNS, Message("table-file.columns"))
            texts |= dict.fromkeys(range(column, end), text)
        column = end
    return texts


def _text(cell: Element, attributes: dict[str, str]) -> str:
    shown = "\n".join(_paragraph(child) for child in cell if tag_of(child) == "p")
    value = _value(attributes, shown)
    if "formula" not in attributes:
        return value
    formula = _REFERENCE_ON_THIS_SHEET.sub(r"\1", attributes["formula"].partition("=")[2])
    is_computed = len(cell) > 0 or "value-type" in attributes
    return formula_text(formula, value if is_computed else None, is_error=shown.startswith(("#", "Err:")))


def _value(attributes: dict[str, str], shown: str) -> str:
    kind = attributes.get("value-type")
    if kind == "percentage":
        return number_text(float(attributes["value"]), "0%")
    if kind in ("float", "currency"):
        has_leading_zeros = re.fullmatch("0[0-9]+", shown)
        return number_text(float(attributes["value"]), "0" * len(shown) if has_leading_zeros else "")
    if kind == "date":
        return attributes["date-value"]
    return shown


def _paragraph(element: Element) -> str:
    pieces = [element.text or ""]
    for child in element:
        pieces += [_WHITE_SPACE.get(tag_of(child)) or _paragraph(child), child.tail or ""]
    return "".join(pieces)
