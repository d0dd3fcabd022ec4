"""Reads which options a student chose: by their letters, or by their texts, as an online form records them."""

import html
import re
from collections.abc import Sequence

from generator.base.letters import latin
from generator.kinds.reading import Unreadable, read_letters, tidy
from generator.record import Option

_LEAD = re.compile(r"(?i)^\s*(?:(?:answers?|options?|відповід[ьі]|варіанти?)\b[\s:]*)+")
_MAX_LENGTH = 5000


def read_options(text: str, options: Sequence[Option], several: bool) -> frozenset[str]:
    letters = "".join(option.letter for option in options)
    try:
        return read_letters(_LEAD.sub("", text), letters, several)
    except Unreadable:
        ticks = _by_text(text, options) if len(text) <= _MAX_LENGTH else ""
        if not ticks:
            raise
    return read_letters(ticks, letters, several)


def _words(text: str) -> str:
    """Without regard to case, script or punctuation; a number keeps its point and its sign."""
    text = re.sub(r"(?<=\d),(?=\d)", ".", latin(tidy(text).upper()))
    return "".join(f"{word} " for word in re.sub(r"[,;:()]|[-.](?!\d)", " ", text).split())


def _by_text(text: str, options: Sequence[Option]) -> str:
    """The letters of the options whose texts, with or without their own letters, make up the whole answer."""
    letters = _letters_by_spelling(options)
    return _spelled_out(_words(text), letters) or _spelled_out(_words(_LEAD.sub("", text)), letters)


def _letters_by_spelling(options: Sequence[Option]) -> dict[str, str]:
    """A spelling that two options share has no letter."""
    letters: dict[str, str] = {}
    for option in options:
        plain = _words(html.unescape(re.sub("<[^>]*>", "", option.text)))
        with_letter = f"{option.letter} {plain}"
        for spelling in (plain, with_letter) if plain else (with_letter,):
            letters[spelling] = "" if spelling in letters else option.letter
    return letters


def _spelled_out(words: str, letters: dict[str, str]) -> str:
    """Takes the longest spelling from the front until nothing is left; no letters if that fails."""
    ticks = ""
    while words:
        longest = max(filter(words.startswith, letters), key=len, default="")
        if not letters.get(longest):
            return ""
        ticks += letters[longest]
        words = words.removeprefix(longest)
    return ticks
