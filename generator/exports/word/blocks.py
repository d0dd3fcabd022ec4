"""Paragraphs and tables. Word refuses properties that are out of the schema's order, so only these write them."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import accumulate, pairwise

from generator.base.xmltext import Element, element
from generator.exports.word.markup import NOTHING, run, twips

TEXT_WIDTH = 496.0
"""In points, on every paper; the tab stops in templates/word/styles.xml count on it."""
INDENT = 22.0
"""Of all that stands under a question's number."""


@dataclass
class Paragraph:
    style: str
    """An id in templates/word/styles.xml."""
    content: list[Element] = field(default_factory=list)
    keep_with_next: bool = False
    list_level: tuple[int, int] | None = None
    """The list that it is an item of, and its depth there."""
    indent: float | None = None
    align: str = ""
    section: Element | None = None
    """The properties of the section that it ends."""

    def xml(self) -> Element:
        properties = [element("w:pStyle", val=self.style)]
        if self.keep_with_next:
            properties.append(element("w:keepNext"))
        if self.list_level:
            number, depth = self.list_level
            properties.append(
                element("w:numPr", element("w:ilvl", val=depth), element("w:numId", val=number))
            )
        if self.indent is not None:
            properties.append(element("w:ind", left=twips(self.indent)))
        if self.align:
            properties.append(element("w:jc", val=self.align))
        if self.section is not None:
            properties.append(self.section)
        # Word centres an equation that has its paragraph to itself.
        is_lone_equation = len(self.content) == 1 and self.content[0].endswith("</m:oMath>")
        padding = [run(NOTHING)] if is_lone_equation else []
        return element("w:p", element("w:pPr", *properties), *self.content, *padding)


@dataclass
class Cell:
    blocks: "list[Block]"
    span: int = 1

    def xml(self, width: float) -> Element:
        properties = [element("w:tcW", w=twips(width), type="dxa")]
        if self.span > 1:
            properties.append(element("w:gridSpan", val=self.span))
        return element("w:tc", element("w:tcPr", *properties), *written(self.blocks))


@dataclass
class Row:
    cells: list[Cell]
    height: float = 0.0
    """At least, in points."""
    is_header: bool = False

    def xml(self, widths: list[float]) -> Element:
        properties = [element("w:cantSplit")]
        if self.height:
            properties.append(element("w:trHeight", val=twips(self.height), hRule="atLeast"))
        if self.is_header:
            properties.append(element("w:tblHeader"))
        cells = []
        column = 0
        for cell in self.cells:
            cells.append(cell.xml(sum(widths[column : column + cell.span])))
            column += cell.span
        return element("w:tr", element("w:trPr", *properties), *cells)


@dataclass
class Table:
    style: str
    widths: list[float]
    rows: list[Row]
    indent: float = 0.0

    def xml(self) -> Element:
        properties = element(
            "w:tblPr",
            element("w:tblStyle", val=self.style),
            element("w:tblW", w=twips(sum(self.widths)), type="dxa"),
            element("w:tblInd", w=twips(self.indent), type="dxa"),
            element("w:tblLayout", type="fixed"),
            # The table's style may set off its first row and first column, and band its rows.
            element("w:tblLook", val="04A0", firstRow=1, firstColumn=1, noHBand=0, noVBand=1),
        )
        grid = element("w:tblGrid", *(element("w:gridCol", w=twips(width)) for width in self.widths))
        return element("w:tbl", properties, grid, *(row.xml(self.widths) for row in self.rows))


Block = Paragraph | Table


def stacked(upper: Table, lower: Table) -> Table:
    """One table with the rows of both, each cell where it stood. LibreOffice keeps no table with the next."""
    edges = sorted({0.0, *_edges(upper), *_edges(lower)})
    rows = []
    for table in (upper, lower):
        columns = [edges.index(edge) for edge in _edges(table)]
        for row in table.rows:
            cells = [Cell([Paragraph("Gap")], columns[0])] if columns[0] else []
            start = 0
            for cell in row.cells:
                cells.append(Cell(cell.blocks, columns[start + cell.span] - columns[start]))
                start += cell.span
            rows.append(Row(cells, row.height))
    return Table(upper.style, [right - left for left, right in pairwise(edges)], rows)


def _edges(table: Table) -> list[float]:
    return [float(round(edge)) for edge in accumulate(table.widths, initial=table.indent)]


def written(blocks: list[Block]) -> Iterator[Element]:
    """The blocks as XML, with a paragraph after each table: Word joins tables, and ends no cell with one."""
    if not blocks:
        yield Paragraph("Gap").xml()
    for block, following in zip(blocks, [*blocks[1:], None], strict=False):
        yield block.xml()
        if isinstance(block, Table) and not isinstance(following, Paragraph):
            is_kept = all(paragraph.keep_with_next for paragraph in paragraphs([block]))
            yield Paragraph("Gap", keep_with_next=is_kept).xml()


def paragraphs(blocks: Iterable[Block]) -> Iterator[Paragraph]:
    """Those in tables too."""
    for block in blocks:
        if isinstance(block, Paragraph):
            yield block
        else:
            yield from paragraphs(each for row in block.rows for cell in row.cells for each in cell.blocks)


def keep_with_next(blocks: list[Block]) -> list[Block]:
    for paragraph in paragraphs(blocks):
        paragraph.keep_with_next = True
    return blocks


def keep_together(blocks: list[Block]) -> list[Block]:
    """No page breaks among them, unless they are longer than a page."""
    *earlier, last = blocks
    keep_with_next(earlier)
    if isinstance(last, Table):
        for row in last.rows[:-1]:
            keep_with_next([block for cell in row.cells for block in cell.blocks])
    return blocks
