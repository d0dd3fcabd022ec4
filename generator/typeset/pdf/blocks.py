"""Cuts sheets into blocks, and fills pages with them.

The variants of an exam are made of the same few blocks with other digits, and the fonts' digits are equally wide.
So the engine lays out each shape of block once, on a page of its own, and the sheets are put together from those.
That holds only for the bundled templates, whose blocks look alike wherever they stand. Their margins add up.
"""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from generator.base.shapes import markup_template
from generator.typeset.pdf.placeholders import Stamp

_STRUCTURE = re.compile(r"<(/?)(?:section|header|div|h[1-6]|p|table)\b[^>]*>")
_OPENED_UP = ('<div class="question">', '<div class="solution">', '<div class="summary">')
"""Each child of these is a block of its own."""
_GRID = '<table class="cells">'
"""Its columns have fixed widths, and each of its cells is a block."""
_CELL = re.compile(r'(<tr>)?(<td(?: colspan="(\d+)")?>.*?</td>)', re.DOTALL)
_STAMP = re.compile(r'(?<= id="stamp-)(\d+)')
_TAG_NAME = re.compile(r"<\w+")

_STYLE = """<style>
html { background: none; }
.sheet { display: flow-root; }
[data-continued] { margin-top: 0 !important; padding-top: 0 !important; border-top: none !important; }
</style>"""
RULER_WIDTH = 100
"""In points. The ruler is as tall as the room on a page."""
_RULER = (
    '<section class="sheet">'
    f'<div id="ruler" style="position: absolute; top: 0; bottom: 0; width: {RULER_WIDTH}pt"></div></section>'
)
_EVERY_DIGIT = '<section class="sheet">{0}<i>{0}</i><b>{0}<i>{0}</i></b></section>'.format("0123456789")
"""So that the embedded fonts hold them, and their codes can be read."""


class Shape(NamedTuple):
    around: str
    """The start tags of the elements that hold the block."""
    html: str
    """With `%s` for each digit of its text, and its stamps unnumbered."""

    @property
    def stamp_count(self) -> int:
        return self.html.count(' id="stamp-')


class Block(NamedTuple):
    shape: Shape
    digits: str
    stamps: tuple[Stamp, ...]


Row = tuple[Block, ...]
"""Blocks whose tops are level: the cells of a table, or just one block."""


class Cutter:
    """Cuts pages into blocks. It is for pages whose boxes all come from one list of stamps."""

    def __init__(self, stamps: Sequence[Stamp]) -> None:
        self.stamps = stamps
        self.head = ""
        """What stands before a page's sheets."""
        self.shapes: dict[Shape, Shape] = {}

    def cut(self, page: str) -> list[Row]:
        """The rows of a page that has one sheet."""
        head, opening, body = page.partition("<body>")
        self.head = head + opening
        return [row for around, html in _stretches(body) for row in self._rows(around, html)]

    def _rows(self, around: str, html: str) -> list[Row]:
        if not html.startswith(_GRID):
            return [(self._block(around, html),)]
        table = around + html.partition("<tr>")[0]
        rows: list[Row] = []
        column = 0
        for starts_row, cell, span in _CELL.findall(html):
            if starts_row:
                rows.append(())
                column = 0
            gap = f'<td colspan="{column}" style="border: none"></td>' if column else ""
            rows[-1] += (self._block(f"{table}<tr>{gap}", f"{cell}</table>"),)
            column += int(span or 1)
        return rows

    def _block(self, around: str, html: str) -> Block:
        pieces = _STAMP.split(html)
        stamps = tuple([self.stamps[int(number)] for number in pieces[1::2]])
        html = "".join(pieces[::2])
        # The engine writes the numbers of a list itself. They must never be taken for digits of the text.
        template, digits = (html.replace("%", "%%"), "") if "<ol" in html else markup_template(html)
        shape = Shape(around, template)
        return Block(self.shapes.setdefault(shape, shape), digits, stamps)


def _stretches(body: str) -> Iterator[tuple[str, str]]:
    """Each block with the tags around it."""
    section = holder = ""
    depth = start = 0
    for tag in _STRUCTURE.finditer(body):
        is_end = bool(tag[1])
        if depth:
            depth += -1 if is_end else 1
            if not depth:
                yield section + holder, body[start : tag.end()]
                if holder and "data-continued" not in holder:
                    holder = holder.replace(">", " data-continued>")
        elif is_end:
            holder = ""
        elif tag[0].startswith("<section"):
            section = re.sub(' id="[^"]*"', "", tag[0])
        elif tag[0] in _OPENED_UP:
            holder = tag[0]
        else:
            depth, start = 1, tag.start()


def probe(count: int) -> str:
    """Digits that show whether they were painted in another order. Other ones would move text by 0.02 pt."""
    return "".join(str((index + index // 10) % 10) for index in range(count))


def document(head: str, blocks: Sequence[tuple[Shape, str]]) -> str:
    """A page with the ruler, one with every digit, and then a page for each shape, with the digits that are given.

    A block's section is the box `block-N`, and its stamps are `stamp-N-0` and on. The section has no id, since
    WeasyPrint works out the styles inside an element with an id anew, and shares all others.
    """
    sections = (_section(number, shape, digits) for number, (shape, digits) in enumerate(blocks))
    return "".join([head.replace("</head>", f"{_STYLE}</head>"), _RULER, _EVERY_DIGIT, *sections])


def _section(number: int, shape: Shape, digits: str) -> str:
    first, *rest = (shape.html % tuple(digits)).split(' id="stamp-')
    html = first + "".join(f' id="stamp-{number}-{index}{piece}' for index, piece in enumerate(rest))
    html = _TAG_NAME.sub(r"\g<0> data-block", html, count=1)
    around = shape.around.replace("<section", f'<section data-box="block-{number}"', 1)
    return f"{around}{html}</section>"


class Extent(NamedTuple):
    height: float
    tied_to_last: bool
    tied_to_next: bool
    """Whether a page break is to be avoided before it, and after it."""


def paginate(rows: Sequence[Extent], room: float) -> list[range]:
    """The rows of each page. Those that are tied part only if they are taller than a page together."""
    starts = [0]
    used = 0.0
    for group in _tied_groups(rows):
        fits_a_page = sum(rows[index].height for index in group) <= room
        for piece in [group] if fits_a_page else [[index] for index in group]:
            height = sum(rows[index].height for index in piece)
            if used and used + height > room:
                starts.append(piece[0])
                used = 0
            used += height
    return [range(start, end) for start, end in pairwise([*starts, len(rows)])]


def _tied_groups(rows: Sequence[Extent]) -> list[list[int]]:
    groups = [[0]]
    for index, (last, row) in enumerate(pairwise(rows), 1):
        if last.tied_to_next or row.tied_to_last:
            groups[-1].append(index)
        else:
            groups.append([index])
    return groups
