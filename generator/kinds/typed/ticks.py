"""Reads which options a student chose: by their letters, or by their texts, as an online form records them."""

import re
from collections.abc import Iterable, Sequence
from typing import Literal

from generator.base.letters import LETTERS, latin
from generator.base.markup import plain_text
from generator.kinds.typed.text import MAX_LENGTH, Unreadable, tidy, within_limit
from generator.record import Option

Lettering = Literal["latin", "cyrillic", ""]
"""The alphabet in which a student counts options, as far as the paper shows."""

_LEAD = re.compile(r"(?i)^\s*(?:(?:answers?|options?|відповід[ьі]|варіанти?)\b[\s:]*)+")
_MAX_LENGTH = 5000
_IN_ORDER = dict(zip("АБВГДЕ", LETTERS, strict=False))
"""The option that a Cyrillic letter stands for, by its place in the alphabet."""


def _bare(text: str) -> str:
    """The letters alone, without what stands around and between them."""
    text = re.sub(" (?:and|і|та|й) ", " ", tidy(_LEAD.sub("", within_limit(text))))
    return re.sub("[ ,;.()+&]", "", text)


def lettering_of(answers: Iterable[str]) -> Lettering:
    """The alphabet of a paper's choices. No Latin letter looks like б, г or д, and nobody counts as far as с."""
    ticks = [_bare(text).upper() for text in answers if len(text) <= MAX_LENGTH]
    lettered = "".join(each for each in ticks if re.fullmatch("[A-JАБВГДЕС]{1,6}", each) and _is_a_set(each))
    if re.search("[БГД]", lettered):
        return "cyrillic"
    return "latin" if re.search("[A-JС]", lettered) else ""


def _is_a_set(ticks: str) -> bool:
    return len(set(ticks)) == len(ticks)


def read_options(
    text: str, options: Sequence[Option], several: bool, lettering: Lettering
) -> list[frozenset[str]]:
    """The letters that were ticked; then, if they may be Cyrillic ones counted in order, those too."""
    letters = "".join(option.letter for option in options)
    try:
        typed = _bare(text)
        ticks = _checked(latin(typed.upper()), letters, several)
    except Unreadable:
        by_text = _by_text(text, options) if len(text) <= _MAX_LENGTH else ""
        if not by_text:
            raise
        return [_checked(by_text, letters, several)]
    counted = frozenset(_IN_ORDER.get(letter, "?") for letter in typed.upper())
    if counted == ticks or not counted <= set(letters):
        return [ticks]
    if lettering == "cyrillic":
        raise Unreadable("alphabet")
    # A capital В is the very shape of B, but a small one is not that of b.
    return [ticks, counted] if lettering == "" and "в" in typed else [ticks]


def _checked(ticks: str, letters: str, several: bool) -> frozenset[str]:
    if not ticks or not set(ticks) <= set(letters) or not _is_a_set(ticks):
        raise Unreadable("letter")
    if len(ticks) > 1 and not several:
        raise Unreadable("one_letter")
    return frozenset(ticks)


def _words(text: str) -> str:
    """The words, whatever their case, script or punctuation. A number keeps its point and its sign."""
    text = re.sub(r"(?<=\d),(?=\d)", ".", latin(tidy(text).upper()))
    return "".join(f"{word} " for word in re.sub(r"[,;:()]|[-.](?!\d)", " ", text).split())


def _by_text(text: str, options: Sequence[Option]) -> str:
    """The letters of the options whose texts, with or without their own letters, make up the whole answer."""
    letters = _letters_by_spelling(options)
    return _spelled_out(_words(text), letters) or _spelled_out(_words(_LEAD.sub("", text)), letters)


def _letters_by_spelling(options: Sequence[Option]) -> dict[str, str]:
    """The letter of each way to spell an option. A spelling that two options share has none."""
    letters: dict[str, str] = {}
    for option in options:
        plain = _words(plain_text(option.text))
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
