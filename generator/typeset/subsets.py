"""Cuts a font down to some characters or glyphs: with HarfBuzz, or, where it has no wheel, with the slower fontTools."""

import io
from collections.abc import Collection
from functools import cache
from pathlib import Path
from typing import Any

_LAYOUT_TABLES = ("MATH", "GSUB", "GPOS", "GDEF")


def with_characters(font: Path, characters: Collection[str]) -> bytes:
    codes = [ord(character) for character in characters]
    harfbuzz = _harfbuzz()
    if not harfbuzz:
        return _by_fonttools(font, {"unicodes": codes})
    request = harfbuzz.SubsetInput()
    request.flags = harfbuzz.SubsetFlags.NO_HINTING
    request.unicode_set.update(codes)
    return bytes(harfbuzz.subset(_face(font), request).blob.data)


def with_glyphs(font: Path, glyphs: Collection[int]) -> bytes:
    """Under their old numbers, and without the tables for laying text out."""
    harfbuzz = _harfbuzz()
    if not harfbuzz:
        return _by_fonttools(font, {"gids": glyphs}, retain_gids=True, drop_tables=list(_LAYOUT_TABLES))
    request = harfbuzz.SubsetInput()
    request.flags = harfbuzz.SubsetFlags.NO_HINTING | harfbuzz.SubsetFlags.RETAIN_GIDS
    request.glyph_set.update(glyphs)
    request.drop_table_tag_set.update(int.from_bytes(tag.encode(), "big") for tag in _LAYOUT_TABLES)
    return bytes(harfbuzz.subset(_face(font), request).blob.data)


def _harfbuzz() -> Any:
    try:
        import uharfbuzz
    except ImportError:
        return None
    return uharfbuzz


@cache
def _face(font: Path) -> Any:
    return _harfbuzz().Face(font.read_bytes())


def _by_fonttools(font: Path, wanted: dict[str, Collection[int]], **options: Any) -> bytes:
    from fontTools import subset  # type: ignore[import-untyped]
    from fontTools.ttLib import TTFont  # type: ignore[import-untyped]

    source = TTFont(io.BytesIO(font.read_bytes()), recalcTimestamp=False)
    settings = subset.Options(hinting=False, notdef_outline=True, passthrough_tables=True, **options)
    subsetter = subset.Subsetter(settings)
    subsetter.populate(**wanted)
    subsetter.subset(source)
    output = io.BytesIO()
    source.save(output)
    return output.getvalue()
