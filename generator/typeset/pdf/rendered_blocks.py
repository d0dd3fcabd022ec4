"""A block as the engine drew it, ready to be printed with any digits."""

import re
import string
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

from pikepdf import Name, Page, Pdf

from generator.typeset.pdf import blocks
from generator.typeset.pdf.book import Resource
from generator.typeset.pdf.engine import PageFacts, Rectangle
from generator.typeset.pdf.operators import DigitOperators, Family

_TAG = r"/\w+ ?<<.*?>> ?BDC"
"""The start of marked content, such as the letters for which a ligature is copied."""
_TEXT = re.compile(rf"({_TAG}|EMC)|(/\S+) \S+ Tf|<([0-9A-Fa-f]+)>")
_RESOURCE = re.compile(r"/(\S+)( (?:\S+ )??(Tf|gs|Do))\b")
_KINDS = {"Tf": "/Font", "gs": "/ExtGState", "Do": "/XObject"}
_OPERANDS = re.compile(rf"{_TAG}|/\S+|<[0-9A-Fa-f]*>|[-+.\d\[\]]+")
_MOVABLE = {
    *("q", "Q", "cm", "gs", "w", "J", "j", "M", "d", "g", "G", "rg", "RG", "Do", "EMC"),
    *("m", "l", "c", "v", "y", "h", "re", "S", "s", "f", "f*", "B", "B*", "n", "W", "W*"),
    *("BT", "ET", "Tf", "Tm", "Td", "Ts", "Tj", "TJ"),
}
"""The operators that are known to draw the same anywhere on a page. A pattern, for one, is fixed to the page."""


@dataclass(frozen=True, eq=False)
class RenderedBlock:
    extent: blocks.Extent
    depth: float
    """How far below the top margin it was drawn."""
    boxes: tuple[Rectangle, ...]
    """Of its stamps."""
    operators: DigitOperators
    resources: tuple[Resource, ...]
    digits: str
    """Those that it was drawn with, in the order of painting."""


class BlockReader:
    """Reads the PDF of a `blocks.document`. `prefix` keeps the names of its fonts apart from another's."""

    def __init__(self, pdf: Pdf, facts: list[PageFacts], prefix: str) -> None:
        self.pdf, self.facts, self.prefix = pdf, facts, prefix
        self.pages = list(pdf.pages)
        self.resources: dict[tuple[str, str], Resource] = {}
        self.code_lengths: dict[str, int] = {}
        left, self.top, right, bottom = facts[0].anchors.get("ruler", (0, 0, 0, 0))
        self.room = bottom - self.top
        self.is_to_scale = abs(right - left - blocks.RULER_WIDTH) < 0.1
        """A browser shrinks a whole document if anything in it is too wide."""
        self.families = self._families(self.pages[1]) if self.is_to_scale else {}

    def read(self, shapes: list[blocks.Shape]) -> list[RenderedBlock | None]:
        """The block of each shape. None for one that is taller than a page, or that cannot safely be moved."""
        first_pages: dict[str, int] = {}
        for index, facts in enumerate(self.facts):
            for name in facts.anchors:
                if name.startswith("block-"):
                    first_pages.setdefault(name, index)
        if not self.is_to_scale or len(first_pages) != len(shapes):
            return [None] * len(shapes)
        spans = pairwise([*first_pages.values(), len(self.pages)])
        return [
            self._block(number, shapes[number], start) if end == start + 1 else None
            for number, (start, end) in enumerate(spans)
        ]

    def _block(self, number: int, shape: blocks.Shape, index: int) -> RenderedBlock | None:
        page, facts = self.pages[index], self.facts[index]
        drawn = _contents(page)
        names = [f"block-{number}", *(f"stamp-{number}-{each}" for each in range(shape.stamp_count))]
        if not facts.anchors.keys() >= set(names) or not set(_OPERANDS.sub(" ", drawn).split()) <= _MOVABLE:
            return None
        (_, top, _, bottom), *boxes = (facts.anchors[name] for name in names)
        if bottom - top > self.room:
            return None
        used = dict.fromkeys((_KINDS[operator], name) for name, _, operator in _RESOURCE.findall(drawn))
        (text, families), digits = self._with_fields(page, drawn)
        return RenderedBlock(
            blocks.Extent(bottom - top, facts.tied_to_last, facts.tied_to_next),
            top - self.top,
            tuple(boxes),
            DigitOperators(_RESOURCE.sub(rf"/{self.prefix}\1\2", text), families),
            tuple(self._resource(page, kind, name) for kind, name in used),
            digits,
        )

    def _resource(self, page: Page, kind: str, name: str) -> Resource:
        """Both engines give a name to only one resource in a document."""
        if (kind, name) not in self.resources:
            value = self.pdf.make_indirect(page.obj.Resources[kind][f"/{name}"])
            self.resources[kind, name] = Resource(kind, f"/{self.prefix}{name}", value, self.pdf)
        return self.resources[kind, name]

    def _with_fields(self, page: Page, drawn: str) -> tuple[DigitOperators, str]:
        """The operators with a field for each digit, and the digits that stood there."""
        pieces, families, digits = [], [], []
        reached = 0
        for font, glyph, start in self._glyphs(page, drawn):
            family = self.families.get(font, {})
            if glyph in family.values():
                pieces.append(drawn[reached:start])
                reached = start + len(glyph)
                families.append(family)
                digits.append(list(family.values()).index(glyph))
        text = "%s".join(piece.replace("%", "%%") for piece in [*pieces, drawn[reached:]])
        return DigitOperators(text, families), "".join(map(str, digits))

    def _glyphs(self, page: Page, drawn: str) -> Iterator[tuple[str, str, int]]:
        """The font, code and position of each glyph that is copied as itself, and not as some other text."""
        font, is_replaced = "", False
        for match in _TEXT.finditer(drawn):
            tag, new_font, codes = match.groups()
            if tag:
                is_replaced = "/ActualText" in tag
            elif new_font:
                font = new_font
            elif not is_replaced:
                length = self._code_length(page, font)
                for offset in range(0, len(codes), length):
                    yield font, codes[offset : offset + length], match.start(3) + offset

    def _code_length(self, page: Page, font: str) -> int:
        """In hexadecimal digits. A browser embeds some fonts as Type 3, whose codes are one byte long."""
        if font not in self.code_lengths:
            self.code_lengths[font] = 4 if page.obj.Resources.Font[font].Subtype == Name.Type0 else 2
        return self.code_lengths[font]

    def _families(self, page: Page) -> dict[str, Family]:
        """The codes of the digits in each font, from the page that has 0 to 9 in each face and nothing else."""
        codes: dict[str, dict[str, None]] = {}
        for font, glyph, _ in self._glyphs(page, _contents(page)):
            codes.setdefault(font, {})[glyph] = None
        return {
            font: dict(zip(string.digits, glyphs, strict=True))
            for font, glyphs in codes.items()
            if len(glyphs) == len(string.digits)
        }


def _contents(page: Page) -> str:
    page.contents_coalesce()
    return page.obj.Contents.read_bytes().decode("latin-1")
