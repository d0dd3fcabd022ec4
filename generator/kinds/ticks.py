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
    spellings: dict[str, str] = {}
    for option in options:
        plain = _words(html.unescape(re.sub("<[^>]*>", "", option.text)))
        for spelling in filter(None, (plain, f"{option.letter} {plain}")):
            spellings[spelling] = "" if spelling in spellings else option.letter
    for rest in map(_words, (text, _LEAD.sub("", text))):
        ticks = ""
        while (found := max(filter(rest.startswith, spellings), key=len, default="")) and spellings[found]:
            ticks, rest = ticks + spellings[found], rest[len(found) :]
        if not rest:
            return ticks
    return ""
