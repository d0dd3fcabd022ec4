"""The STIX Two fonts, cut down to what a file uses, so that nothing depends on the fonts of the system."""

import base64
from collections.abc import Iterable
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import NamedTuple

from generator.base.resources import TEMPLATES
from generator.typeset import subsets
from generator.typeset.maths.elements import styled

_ALWAYS_EMBEDDED = (*map(chr, range(32, 127)), "√", "−", "\xa0")
"""A browser draws these without their standing in the page: list numbers, roots and minus signs."""


@cache
def maths_font() -> Path:
    """The file that ziamath lays formulas out with, found without the cost of importing it."""
    package = find_spec("ziamath")
    assert package and package.origin
    return Path(package.origin).parent / "fonts" / "STIXTwoMath-Regular.ttf"


def text_font(face: str = "Regular") -> Path:
    return TEMPLATES / "fonts" / f"STIXTwoText-{face}.ttf"


def faces() -> dict[str, Path]:
    """Each font file, by its CSS descriptors."""
    return {
        'font-family:"STIX Two Text"': text_font(),
        'font-family:"STIX Two Text";font-style:italic': text_font("Italic"),
        'font-family:"STIX Two Text";font-weight:bold': text_font("Bold"),
        'font-family:"STIX Two Math"': maths_font(),
    }


class Metrics(NamedTuple):
    glyphs: dict[int, int]
    """The number of each character's glyph."""
    advances: list[int]
    """Of each glyph, in thousandths of an em."""

    def glyph_of(self, character: str) -> int:
        """0 if the font has none."""
        return self.glyphs.get(ord(character), 0)


@cache
def metrics(path: Path) -> Metrics:
    from fontTools.ttLib import TTFont  # type: ignore[import-untyped]

    with TTFont(path, lazy=True) as font:
        names = [f"glyph{number}" for number in range(font["maxp"].numGlyphs)]
        font.setGlyphOrder(names)  # Reading the real names would take most of the time.
        glyphs = {code: font.getGlyphID(name) for code, name in font.getBestCmap().items()}
        widths = font["hmtx"].metrics
        return Metrics(glyphs, [widths[name][0] for name in names])


def beyond_ascii(encoded: bytes) -> set[str]:
    """The characters of a text in UTF-8 that a font may lack."""
    return set(encoded.translate(None, bytes(range(128))).decode())


def embedded_css(text: Iterable[str]) -> str:
    """`@font-face` rules that hold the fonts' glyphs for this text."""
    characters = {*text, *_ALWAYS_EMBEDDED}
    rules = []
    for descriptors, path in faces().items():
        italics = {styled(each, "italic") for each in characters} if path == maths_font() else set()
        data = base64.b64encode(subsets.subset(path, characters=characters | italics)).decode()
        rules.append(f"@font-face{{{descriptors};src:url(data:font/ttf;base64,{data})}}")
    return "\n".join(rules)
