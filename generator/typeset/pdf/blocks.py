"""Cuts sheets into blocks, and fills pages with them.

The variants of an exam are made of the same few blocks with other digits, and the fonts' digits are equally wide.
So the engine lays out each shape of block once, on a page of its own, and the sheets are put together from those.
That holds only for the bundled templates, whose blocks have no margin below and look alike wherever they stand.
"""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple, Protocol

from generator.typeset.pdf.placeholders import Stamp

_STRUCTURE = re.compile(r"<(/?)(?:section|header|div|h[1-6]|p|table)\b[^>]*>")
_OPENED_UP = ('<div class="question">', '<div class="solution">')
"""Each child of these is a block of its own."""
_STAMP = re.compile(r'(?<= id="stamp-)(\d+)')
_MARKUP = re.compile(r"(<[^>]*>|&#?\w+;)")
_NOT_A_DIGIT = re.compile("[^0-9]+")
_FLATTEN = str.maketrans("123456789", "0" * 9)
_TAG_NAME = re.compile(r"<\w+")

_STYLE = """<style>
html { background: none; }
.sheet { display: flow-root; }
[data-continued] { margin-top: 0 !important; padding-top: 0 !important; border-top: none !important; }
</style>"""
_RULER = (
    '<section class="sheet"><div id="ruler" style="position: absolute; top: 0; bottom: 0"></div></section>'
)
_EVERY_DIGIT = '<section class="sheet">{0} <i>{0}</i> <b>{0} <i>{0}</i></b></section>'.format("0123456789")
"""So that the embedded fonts hold them."""


class Shape(NamedTuple):
    around: str
    """The start tags of the elements that hold the block."""
    html: str
    """With 0 for each digit of its text, and its stamps unnumbered."""


class Block(NamedTuple):
    shape: Shape
    digits: str
    stamps: tuple[Stamp, ...]


def cut(page: str, stamps: Sequence[Stamp]) -> tuple[str, list[list[Block]]]:
    """What stands before the page's sheets, and the blocks of each sheet."""
    head, opening, body = page.partition("<body>")
    sheets: list[list[Block]] = []
    for around, html in _stretches(body):
        if not html:
            sheets.append([])
            continue
        pieces = _STAMP.split(html)
        shape, digits = _shape_of(around, "".join(pieces[::2]))
        sheets[-1].append(Block(shape, digits, tuple([stamps[int(number)] for number in pieces[1::2]])))
    return head + opening, sheets


def _stretches(body: str) -> Iterator[tuple[str, str]]:
    """Each block with the tags around it, and an empty one where a sheet begins."""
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
            yield "", ""
        elif tag[0] in _OPENED_UP:
            holder = tag[0]
        else:
            depth, start = 1, tag.start()


@lru_cache(maxsize=4096)
def _shape_of(around: str, html: str) -> tuple[Shape, str]:
    pieces = _MARKUP.split(html)
    texts = "<".join(pieces[::2])
    pieces[::2] = texts.translate(_FLATTEN).split("<")
    return _shared(Shape(around, "".join(pieces))), _NOT_A_DIGIT.sub("", texts)


@lru_cache(maxsize=4096)
def _shared(shape: Shape) -> Shape:
    """One copy for all the blocks that have it."""
    return shape


def probe(count: int) -> str:
    """Digits that show whether they were painted in another order: neighbours differ, and so do their tens."""
    return "".join(str((index + index // 10) % 10) for index in range(count))


def document(head: str, blocks: Sequence[tuple[Shape, str]]) -> str:
    """A page for each shape, with those digits. On it the block is `block-N`, and its stamps `stamp-N-0` and on."""
    sections = (_section(number, shape, digits) for number, (shape, digits) in enumerate(blocks))
    return "".join([head.replace("</head>", f"{_STYLE}</head>"), _RULER, _EVERY_DIGIT, *sections])


def _section(number: int, shape: Shape, digits: str) -> str:
    remaining = iter(digits)
    pieces = _MARKUP.split(shape.html)
    pieces[::2] = [re.sub("0", lambda _: next(remaining), text) for text in pieces[::2]]
    first, *rest = "".join(pieces).split(' id="stamp-')
    html = first + "".join(f' id="stamp-{number}-{index}{piece}' for index, piece in enumerate(rest))
    html = _TAG_NAME.sub(r"\g<0> data-block", html, count=1)
    around = shape.around.replace("<section", f'<section id="block-{number}"', 1)
    return f"{around}{html}</section>"


class Laid(Protocol):
    @property
    def height(self) -> float: ...
    @property
    def tied_to_last(self) -> bool: ...
    @property
    def tied_to_next(self) -> bool: ...


def paginate(blocks: Sequence[Laid], room: float) -> list[range]:
    """The blocks of each page. Those that are tied part only if they are taller than a page together."""
    pages = []
    start, used = 0, 0.0
    for index, block in enumerate(blocks):
        while index > start and used + block.height > room:
            loose = [
                each for each in range(start + 1, index + 1) if not _tied(blocks[each - 1], blocks[each])
            ]
            end = loose[-1] if loose else index
            pages.append(range(start, end))
            start, used = end, sum(moved.height for moved in blocks[end:index])
        used += block.height
    return [*pages, range(start, len(blocks))]


def _tied(first: Laid, second: Laid) -> bool:
    return first.tied_to_next or second.tied_to_last
