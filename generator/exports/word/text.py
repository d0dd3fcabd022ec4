"""The record's rich text as Word's paragraphs, lists and tables."""

import re
from typing import NamedTuple

from lxml import etree

from generator.base.xmltext import Element, element, storable
from generator.exports.word import equations
from generator.exports.word.blocks import TEXT_WIDTH, Block, Cell, Paragraph, Row, Table, keep_together
from generator.exports.word.markup import PLAIN, Look, line_break, run
from generator.exports.word.package import WordFile
from generator.typeset.wide_tables import fitted

Node = etree._Element

EM = 11.0
"""The size of the text, in points."""

_LIST_INDENT = 16.0
_DEEPEST_LIST = 2
_CELL_MARGINS = 11.0
_WHITE_SPACE = re.compile("[ \t\r\n]+")
_UNIT_SLASH = re.compile(r"(?<=\xa0)([^\s/]+/)(?=\S)")
"""Such as that of mV/m, after the no-break space that follows its number."""
_NO_BREAK = "\u200d"
"""Word's own "no-width non-break". It may show the usual word joiner as a box."""
_HEADINGS = ("h1", "h2", "h3", "h4", "h5", "h6")
_PARSER = etree.HTMLParser()


class Placement(NamedTuple):
    """Where a text stands."""

    style: str
    indent: float = 0.0
    """That of the style, in points. Lists and tables start from it."""
    width: float = TEXT_WIDTH
    """Of the page's text, or of the cell."""

    @property
    def room(self) -> float:
        return self.width - self.indent


def blocks_of(rich: str, file: WordFile, placement: Placement) -> list[Block]:
    """Nothing for an empty text."""
    if "<" not in rich and "&" not in rich:
        text = _WHITE_SPACE.sub(" ", rich).strip(" ")
        return [Paragraph(placement.style, [run(_unbroken(text))])] if text else []
    body = etree.fromstring(f"<body>{storable(fitted(rich, placement.room / EM))}</body>", _PARSER)[0]
    return _Writer(file, placement).blocks_in(body)


def prepend_runs(blocks: list[Block], placement: Placement, *lead: Element) -> Paragraph:
    """Put the runs into the first paragraph, and return that. Unless the text opens with a plain one, it is new."""
    if not (blocks and _is_plain(blocks[0], placement)):
        blocks.insert(0, Paragraph(placement.style, keep_with_next=bool(blocks)))
    first = blocks[0]
    assert isinstance(first, Paragraph)
    first.content[:0] = lead
    return first


def append_runs(blocks: list[Block], placement: Placement, *tail: Element) -> Paragraph:
    """The same as `prepend_runs`, at the end of the text."""
    if not (blocks and _is_plain(blocks[-1], placement)):
        blocks.append(Paragraph(placement.style))
    last = blocks[-1]
    assert isinstance(last, Paragraph)
    last.content += tail
    return last


def _is_plain(block: Block, placement: Placement) -> bool:
    return isinstance(block, Paragraph) and block.style == placement.style and block.indent is None


def _unbroken(text: str) -> str:
    return _UNIT_SLASH.sub(rf"\1{_NO_BREAK}", text)


class _Writer:
    def __init__(
        self, file: WordFile, placement: Placement, depth: int = 0, indent: float | None = None
    ) -> None:
        """`depth` counts the lists around the text. `indent`, if any, replaces that of the placement's style."""
        self.file, self.placement, self.depth, self.indent = file, placement, depth, indent
        self.blocks: list[Block] = []
        self.line: list[Element] = []
        """The runs of the paragraph that is being written."""

    @property
    def left(self) -> float:
        return self.placement.indent if self.indent is None else self.indent

    @property
    def ems(self) -> float:
        """The length of a line."""
        return (self.placement.width - self.left) / EM

    def blocks_in(self, parent: Node) -> list[Block]:
        self._content(parent, PLAIN)
        self._end_paragraph()
        return self.blocks

    def _end_paragraph(self) -> None:
        if self.line:
            self.blocks.append(Paragraph(self.placement.style, self.line, indent=self.indent))
        self.line = []

    def _content(self, parent: Node, look: Look) -> None:
        self._text(parent.text, look)
        for child in parent:
            self._element(child, look)
            self._text(child.tail, look, after_break=child.tag == "br")

    def _text(self, text: str | None, look: Look, after_break: bool = False) -> None:
        text = _WHITE_SPACE.sub(" ", text or "")
        if after_break or not self.line:
            text = text.lstrip(" ")
        if text:
            self.line.append(run(_unbroken(text), look))

    def _element(self, node: Node, look: Look) -> None:
        if node.tag == "tex" and "display" not in node.attrib:
            first, *rest = equations.inline(node.text or "", self.ems)
            self.line += [first, *(piece for equation in rest for piece in (run(" "), equation))]
        elif node.tag == "br":
            self.line.append(line_break())
        elif node.tag == "a":
            self._link(node, look)
        elif inner := _look_inside(node.tag, look):
            self._content(node, inner)
        else:
            self._end_paragraph()
            self._block(node)

    def _link(self, node: Node, look: Look) -> None:
        address, start = node.get("href"), len(self.line)
        self._content(node, look._replace(style="Hyperlink") if address else look)
        if address:
            self.line[start:] = [element("w:hyperlink", *self.line[start:], r_id=self.file.link(address))]

    def _block(self, node: Node) -> None:
        if node.tag == "tex":
            lines = equations.displayed([node.text or ""], self.ems, "center")
            self.blocks += [Paragraph("Equation", [line], indent=self.left or None) for line in lines]
        elif node.tag in ("ul", "ol"):
            self._list(node)
        elif node.tag == "table":
            self._table(node)
        elif node.tag == "hr":
            self.blocks.append(Paragraph("Rule", indent=self.left))
        elif node.tag == "blockquote":
            self.blocks += self._indented(self.depth).blocks_in(node)
        elif node.tag == "pre":
            self._listing(node)
        elif node.tag in _HEADINGS:
            self.blocks += _Writer(self.file, Placement("Heading3"), indent=self.left or None).blocks_in(node)
        else:
            self._content(node, PLAIN)
            self._end_paragraph()

    def _indented(self, depth: int) -> "_Writer":
        return _Writer(self.file, self.placement, depth, self.left + _LIST_INDENT)

    def _list(self, node: Node) -> None:
        depth = min(self.depth, _DEEPEST_LIST)
        number = self.file.new_list(depth, int(node.get("start", "1")) if node.tag == "ol" else None)
        for item in node:
            writer = self._indented(self.depth + 1)
            blocks = writer.blocks_in(item)
            first = blocks[0] if blocks else None
            if not isinstance(first, Paragraph) or first.list_level:
                first = Paragraph(self.placement.style, indent=writer.left)
                blocks.insert(0, first)
            first.list_level = number, depth
            self.blocks += blocks

    def _listing(self, node: Node) -> None:
        for index, line in enumerate(_all_text(node).rstrip("\n").expandtabs(4).split("\n")):
            if index:
                self.line.append(line_break())
            self.line.append(run(line, Look("Code")))
        self.blocks.append(Paragraph(self.placement.style, self.line, indent=self.left))
        self.line = []

    def _table(self, node: Node) -> None:
        lines = [list(row) for row in node.iter("tr")]
        widths = _column_widths(lines, self.placement.width - self.left)
        rows = [
            Row(
                [self._cell(cell, width) for cell, width in zip(line, widths, strict=True)],
                is_header=not index,
            )
            for index, line in enumerate(lines)
        ]
        self.blocks += keep_together([Table("DataTable", widths, rows, self.left)])

    def _cell(self, node: Node, width: float) -> Cell:
        blocks = _Writer(self.file, Placement("TableText", 0, width - _CELL_MARGINS)).blocks_in(node)
        blocks = blocks or [Paragraph("TableText")]
        for block in blocks:
            if isinstance(block, Paragraph):
                block.align = node.get("style", "").removeprefix("text-align:")
        return Cell(blocks)


def _look_inside(tag: str, look: Look) -> Look | None:
    """None for a tag that is not one of a run's looks."""
    if tag == "strong":
        return look._replace(bold=look.style != "Strong") if look.style else look._replace(style="Strong")
    if tag == "em":
        return (
            look._replace(italic=look.style != "Emphasis") if look.style else look._replace(style="Emphasis")
        )
    if tag == "code":
        return Look("Code", look.bold or look.style == "Strong", look.italic or look.style == "Emphasis")
    if tag in ("sub", "sup"):
        return look._replace(position="subscript" if tag == "sub" else "superscript")
    return None


def _all_text(node: Node) -> str:
    return "".join(map(str, node.itertext()))


def _column_widths(lines: list[list[Node]], room: float) -> list[float]:
    """As wide as each column's longest text, and narrower in proportion where they would not fit."""
    longest = [max(map(_text_width, column)) for column in zip(*lines, strict=True)]
    wanted = [min(width, room) + 2 * _CELL_MARGINS for width in longest]
    scale = min(1.0, room / sum(wanted))
    return [width * scale for width in wanted]


def _text_width(cell: Node) -> float:
    formulas = [formula.text or "" for formula in cell.iter("tex")]
    letters = len(_all_text(cell)) - sum(map(len, formulas))
    return EM * (0.55 * letters + sum(map(equations.width_of, formulas)))
