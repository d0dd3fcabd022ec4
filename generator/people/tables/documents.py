"""Lists that come as a Word document, or as a web page, which some systems hand out under the name .xls."""

from lxml import etree

from generator.base.messages import Message
from generator.base.xmltext import tag_of
from generator.people.tables.archive import Archive, Element, attributes_of
from generator.people.tables.table import Collector

_MAX_TAGS = 1_000_000
_MAX_SPAN = 100
_FROM_MOODLE = "<table border=1 cellspacing=0 cellpadding=3>"
"""In its tables a line break within a cell is one that a student typed."""


def read_docx(archive: Archive, collector: Collector) -> None:
    """Each paragraph, and each row of a table, is a row."""
    collector.start_sheet()
    number = 0
    for element in archive.elements("word/document.xml", "body"):
        # Word saves a text box twice, the second time for older programs.
        etree.strip_elements(element, "{*}Fallback")
        for block in element.iter("{*}p", "{*}tr"):
            is_in_a_table = next(block.iterancestors("{*}tc"), None) is not None
            if not is_in_a_table:
                number += 1
                cells = _word_cells(block) if tag_of(block) == "tr" else _word_text(block).split("\t")
                collector.add(number, cells)


def _word_cells(row: Element) -> list[str]:
    cells = [""] * _word_columns(row.find("{*}trPr/{*}gridBefore"), otherwise=0)
    for cell in row.iterfind("{*}tc"):
        text = " ".join(_word_text(paragraph) for paragraph in cell.iter("{*}p"))
        cells += _merged(text, _word_columns(cell.find("{*}tcPr/{*}gridSpan"), otherwise=1))
    return cells


def _word_columns(setting: Element, otherwise: int) -> int:
    return otherwise if setting is None else min(_span(attributes_of(setting)["val"]), _MAX_SPAN)


def _word_text(paragraph: Element) -> str:
    signs = {"tab": "\t", "br": " ", "noBreakHyphen": "-"}
    # The paragraphs of a text box stand inside the one that it is anchored to, and are read by themselves.
    runs = [run for run in paragraph.iter("{*}r") if next(run.iterancestors("{*}p")) is paragraph]
    pieces = (piece for run in runs for piece in run)
    return "".join(
        piece.text or "" if tag_of(piece) == "t" else signs.get(tag_of(piece), "") for piece in pieces
    )


def read_html(text: str, collector: Collector) -> None:
    collector.check(text.count("<"), _MAX_TAGS, Message("table-file.tags"))
    page: Element = etree.fromstring(text.encode(), etree.HTMLParser(encoding="utf-8"))
    if page is None or page.find(".//tr") is None:
        raise collector.place.error(Message("table-file.page-without-table"))
    for line_break in page.iter("br"):
        line_break.text = " "
    collector.start_sheet()
    keeps_lines = _FROM_MOODLE in text
    covered: dict[int, int] = {}  # By column, the last row of a cell that is merged downwards.
    for number, row in enumerate(page.iter("tr"), 1):
        if next(row.itersiblings("tr", preceding=True), None) is None:
            covered = {}  # No cell reaches into another table, or another section of one.
        cells: list[str] = []
        for cell in row.iterchildren("td", "th"):
            while covered.get(len(cells), 0) >= number:
                cells.append("")
            content, start = "".join(cell.itertext()), len(cells)
            width = min(_span(cell.get("colspan", "")), _MAX_SPAN)
            cells += _merged(content if keeps_lines else " ".join(content.split()), width)
            covered |= dict.fromkeys(range(start, len(cells)), number + _span(cell.get("rowspan", "")) - 1)
        collector.add(number, cells)


def _span(text: str) -> int:
    return int(text) if text.isdecimal() and len(text) < 6 else 1


def _merged(text: str, width: int) -> list[str]:
    """A merged cell as a spreadsheet keeps it: the text, then empty cells."""
    return [text] + [""] * (width - 1)
