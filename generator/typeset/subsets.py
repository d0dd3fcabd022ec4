"""Cuts a font down to some characters or glyphs, with HarfBuzz. Where that has no wheel, fonts stay whole."""

from collections.abc import Collection
from pathlib import Path

_LAYOUT_TABLES = ("MATH", "GSUB", "GPOS", "GDEF")


def subset(font: Path, *, characters: Collection[str] = (), glyphs: Collection[int] | None = None) -> bytes:
    """The font with only these characters, for a browser, or only these glyphs, for a PDF.

    Glyphs keep their numbers, and the tables for laying text out are then left out.
    """
    try:
        import uharfbuzz
    except ImportError:
        return font.read_bytes()
    request = uharfbuzz.SubsetInput()
    request.flags = uharfbuzz.SubsetFlags.NO_HINTING
    request.unicode_set.update([ord(character) for character in characters])
    if glyphs is not None:
        request.flags |= uharfbuzz.SubsetFlags.RETAIN_GIDS
        request.glyph_set.update(glyphs)
        request.drop_table_tag_set.update(int.from_bytes(tag.encode(), "big") for tag in _LAYOUT_TABLES)
    return bytes(uharfbuzz.subset(uharfbuzz.Face(font.read_bytes()), request).blob.data)
