"""CSV and its relatives."""

import csv
import io
import re
from collections.abc import Iterator

from generator.base.messages import Message, Place
from generator.people.tables.cells import formula_text
from generator.people.tables.table import MAX_CELL_LENGTH, Collector

_DELIMITERS = "\t;,|"
_SAMPLE_LENGTH = 100_000
_EXCEL_HINT = re.compile(r'(?i)^"?sep=."?(?=\n)')
_CODE_FENCE = re.compile(r"(?m)^```\w*$")
# A comma belongs in a cell after a word ("Lee, Ann") and within a number ("3,5").
_DECIMAL_COMMA = re.compile(r"(?<![0-9,])[0-9]+,[0-9]+(?![0-9,])")
_DELIMITER_LEFT = re.compile(r"[\t;|]|,(?! )")
_KEPT_AS_TEXT = re.compile(r'="([^"]*)"')
"""How some programs keep Excel from dropping the zeros of an id."""


def read_delimited(text: str, collector: Collector) -> None:
    text = _CODE_FENCE.sub("", _EXCEL_HINT.sub("", text))
    sample = text[:_SAMPLE_LENGTH]
    present = _in_header(sample) or [delimiter for delimiter in _DELIMITERS if delimiter in sample]
    delimiter = max(present, key=lambda each: _whole_cells(sample, each), default=",")
    collector.start_sheet(delimiter=delimiter)
    number = 0
    try:
        for number, cells in enumerate(_records(text, delimiter, strict=True), 1):
            if any(cells):
                collector.add(number, [_unwrapped(cell) for cell in cells])
    except csv.Error as error:
        place = Place(collector.file, number + 1)
        if "field limit" in str(error):
            raise place.error(Message("table-file.long-or-open-cell", limit=MAX_CELL_LENGTH)) from error
        raise place.error(Message("table-file.open-quote")) from error


def _in_header(sample: str) -> list[str]:
    """The delimiters of the first line that also split most other lines. One that only the cells have is none."""
    first, *others = [line for line in sample.split("\n") if line.strip()] or [""]
    splitting = [each for each in _DELIMITERS if 2 * sum(each in line for line in others) > len(others)]
    # A title above the header has a space after its comma.
    return [each for each in splitting if each in first.replace(", ", "")]


def _records(text: str, delimiter: str, strict: bool) -> Iterator[list[str]]:
    has_spaces_around_quotes = re.search(f'[{delimiter}] +"|" [{delimiter}]', text)
    if has_spaces_around_quotes:
        text = re.sub(f'" +(?=[{delimiter}\n])', '"', text)
    return csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True, strict=strict)


def _whole_cells(sample: str, delimiter: str) -> int:
    """How well a delimiter splits the text: a wrong one leaves the right one inside the cells."""
    return sum(
        not _DELIMITER_LEFT.search(_DECIMAL_COMMA.sub("", cell.strip()))
        for cells in _records(sample, delimiter, strict=False)
        if len(cells) > 1
        for cell in cells
    )


def _unwrapped(cell: str) -> str:
    wrapped = _KEPT_AS_TEXT.fullmatch(cell)
    if wrapped:
        return wrapped[1]
    return formula_text(cell[1:], None) if cell.startswith("=") else cell
