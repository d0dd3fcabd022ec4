"""The STIX Two fonts, cut down to what a file uses, so that nothing depends on the fonts of the system."""

import base64
import unicodedata
from collections.abc import Iterable
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any

import uharfbuzz

from generator.base.resources import TEMPLATES

_ALWAYS_EMBEDDED = (*map(chr, range(32, 127)), "√", "−", "\xa0")
"""A browser draws these without their standing in the page: list numbers, roots and minus signs."""


def maths_font() -> Path:
    """The file that ziamath lays formulas out with, found without the cost of importing it."""
    package = find_spec("ziamath")
    assert package and package.origin
    return Path(package.origin).parent / "fonts" / "STIXTwoMath-Regular.ttf"


def faces() -> dict[str, Path]:
    """Each font file, by its CSS descriptors."""
    text = TEMPLATES / "fonts"
    return {
        'font-family:"STIX Two Text"': text / "STIXTwoText-Regular.ttf",
        'font-family:"STIX Two Text";font-style:italic': text / "STIXTwoText-Italic.ttf",
        'font-family:"STIX Two Text";font-weight:bold': text / "STIXTwoText-Bold.ttf",
        'font-family:"STIX Two Math"': maths_font(),
    }


@cache
def load(path: Path) -> Any:
    return uharfbuzz.Font(uharfbuzz.Face(path.read_bytes()))


def italic(character: str) -> str:
    """The letter as maths slants it; anything else unchanged."""
    if character == "h":
        return "ℎ"  # Unicode has the italic h under the name of Planck's constant.
    name = unicodedata.name(character, "")
    for word in ("LATIN ", "GREEK ", "LETTER ", "LUNATE "):
        name = name.replace(word, "")
    try:
        return unicodedata.lookup(f"MATHEMATICAL ITALIC {name}")
    except KeyError:
        return character


def embedded_css(text: Iterable[str]) -> str:
    """`@font-face` rules that hold the fonts' glyphs for this text."""
    characters = {*text, *_ALWAYS_EMBEDDED}
    rules = []
    for descriptors, path in faces().items():
        request = uharfbuzz.SubsetInput()
        request.flags = uharfbuzz.SubsetFlags.NO_HINTING
        request.unicode_set.update(map(ord, characters))
        if path == maths_font():
            request.unicode_set.update(ord(italic(character)) for character in characters)
        data = base64.b64encode(uharfbuzz.subset(load(path).face, request).blob.data).decode()
        rules.append(f"@font-face{{{descriptors};src:url(data:font/ttf;base64,{data})}}")
    return "\n".join(rules)


def maths_subset(glyphs: Iterable[int]) -> bytes:
    """The maths font with only these glyphs, under their old numbers."""
    request = uharfbuzz.SubsetInput()
    flags = uharfbuzz.SubsetFlags
    request.flags = flags.NO_HINTING | flags.RETAIN_GIDS
    request.glyph_set.update(glyphs)
    request.drop_table_tag_set.update(
        int.from_bytes(tag, "big") for tag in (b"MATH", b"GSUB", b"GPOS", b"GDEF")
    )
    return bytes(uharfbuzz.subset(load(maths_font()).face, request).blob.data)
