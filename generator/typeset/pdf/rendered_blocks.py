"""A block as the engine drew it, ready to be printed with any digits."""

import re
import string
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

from pikepdf import Name, Page, Pdf

from generator.typeset import fonts
from generator.typeset.pdf.blocks import Extent
from generator.typeset.pdf.book import FontSource
from generator.typeset.pdf.engine import PageFacts, Rectangle
from generator.typeset.pdf.operators import DigitOperators, Family, family_of

_FONT_OR_GLYPHS = re.compile(r"(/\S+) \S+ Tf|<([0-9a-f]+)>")
_NAME = re.compile(r"/(\S+)")
_FACES = {"Text": "Regular", "Text-Italic": "Italic", "Text-Bold": "Bold", "Text-Bold-Italic": "Bold"}
"""By the ends of the names that WeasyPrint gives them. It slants the bold face itself."""


@dataclass(frozen=True, eq=False)
class RenderedBlock:
    font_source: FontSource
    extent: Extent
    boxes: tuple[Rectangle, ...]
    """Of its stamps, when it stands at the top of a page."""
    operators: DigitOperators
    digits: str
    """Those that it was drawn with, in the order of painting."""


def read_blocks(pdf: Pdf, pages: list[PageFacts], prefix: str) -> Iterator[RenderedBlock | None]:
    """Read each block of a `blocks.document` from its PDF; None for a block that took more than a page.

    `prefix` keeps the names of this document's fonts apart from another's on the same page.
    """
    drawn = list(pdf.pages)
    font_source = FontSource(prefix, pdf, drawn[0])
    families = _families(drawn[0])
    first_pages: dict[str, int] = {}
    for index, facts in enumerate(pages):
        for name in facts.anchors:
            if name.startswith("block-"):
                first_pages.setdefault(name, index)
    for number, (index, end) in enumerate(pairwise([*first_pages.values(), len(pages)])):
        is_whole = end == index + 1
        yield _rendered_block(number, drawn[index], pages[index], font_source, families) if is_whole else None


def _rendered_block(
    number: int, page: Page, facts: PageFacts, font_source: FontSource, families: dict[str, Family]
) -> RenderedBlock:
    places: list[Family] = []
    digits: list[str] = []
    family: Family = {}

    def with_fields(match: re.Match[str]) -> str:
        nonlocal family
        if match[1]:
            family = families.get(match[1], {})
            return match[0]
        glyphs = re.findall("....", match[2])
        digit_of = {glyph: digit for digit, glyph in family.items()}
        found = [digit_of[glyph] for glyph in glyphs if glyph in digit_of]
        digits.extend(found)
        places.extend([family] * len(found))
        return "<" + "".join("%s" if glyph in digit_of else glyph for glyph in glyphs) + ">"

    operators = page.obj.Contents.read_bytes().decode("ascii").replace("%", "%%")
    operators = _NAME.sub(rf"/{font_source.prefix}\1", _FONT_OR_GLYPHS.sub(with_fields, operators))
    _, top, _, bottom = facts.anchors[f"block-{number}"]
    count = sum(name.startswith(f"stamp-{number}-") for name in facts.anchors)
    boxes = tuple(facts.anchors[f"stamp-{number}-{index}"] for index in range(count))
    extent = Extent(bottom - top, facts.tied_to_last, facts.tied_to_next)
    return RenderedBlock(font_source, extent, boxes, DigitOperators(operators, places), "".join(digits))


def _families(page: Page) -> dict[str, Family]:
    """The digits' glyphs in each font, by its name in the page's operators."""
    families = {}
    for name, font in page.obj.Resources[Name.Font].items():
        face = _FACES.get(str(font.BaseFont).partition("+STIX-Two-")[2])
        if face:
            metrics = fonts.metrics(fonts.text_font(face))  # WeasyPrint keeps the glyphs' numbers.
            families[name] = family_of(tuple(map(metrics.glyph_of, string.digits)))
    return families
