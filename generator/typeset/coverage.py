"""Finds the characters that no font on this computer has, which a PDF would show as empty boxes."""

import subprocess
import sys
import unicodedata
from collections.abc import Collection

from generator.base.messages import Message
from generator.base.suggestions import shorten
from generator.base.workers import NO_WINDOW
from generator.typeset import fonts


def font_warnings(characters: Collection[str]) -> list[Message]:
    unusual = {each for each in characters if _is_visible(each) and not _is_bundled(each)}
    missing = "".join(sorted(_not_installed(unusual))) if unusual else ""
    return [Message("pdf.no-font", characters=shorten(missing, 20))] if missing else []


def _is_visible(character: str) -> bool:
    is_variation_selector = "\ufe00" <= character <= "\ufe0f"
    is_blank = unicodedata.category(character) in ("Cc", "Cf", "Zs", "Zl", "Zp")
    return not (character.isascii() or is_blank or is_variation_selector)


def _is_bundled(character: str) -> bool:
    return any(fonts.metrics(font).glyph_of(character) for font in (fonts.text_font(), fonts.maths_font()))


def _not_installed(characters: set[str]) -> set[str]:
    try:
        command = ["fc-list", "--format", "%{charset} "]
        listed = subprocess.check_output(
            command, stderr=subprocess.DEVNULL, text=True, timeout=30, creationflags=NO_WINDOW
        )
    except (OSError, subprocess.SubprocessError):
        # Windows and macOS have no such list, but come with fonts for the scripts in common use.
        return set() if sys.platform in ("win32", "darwin") else characters
    ranges = [[int(end, 16) for end in stretch.split("-")] for stretch in set(listed.split())]
    return {each for each in characters if not any(ends[0] <= ord(each) <= ends[-1] for ends in ranges)}
