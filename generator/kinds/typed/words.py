"""Compares a typed word or phrase with one that is right."""

from collections.abc import Sequence

from generator.base.letters import latin
from generator.kinds.typed.spelling import KEYBOARDS, pattern, respelled
from generator.kinds.typed.text import tidy
from generator.kinds.typed.wording import is_among

_OTHER_KEYBOARD = str.maketrans(KEYBOARDS[0] + KEYBOARDS[1], KEYBOARDS[1] + KEYBOARDS[0])
_STEM = 4
"""Two words that begin with this many equal letters, and end within as many more, may be forms of one."""


def spellings_of(text: str, case_sensitive: bool) -> set[str]:
    """The ways to write a text that count as the same. Its script does not count, nor the marks of a sentence."""
    plain = respelled(tidy(text) if case_sensitive else tidy(text).lower(), "text")
    ways = [
        respelled(respelled(plain, "joinersDropped"), "hyphensAsSpaces"),
        respelled(plain, "hyphensAsSpaces"),
    ]
    return {" ".join(latin(each if case_sensitive else each.upper()).split()) for each in ways} - {""}


def typed_spellings(typed: str, case_sensitive: bool, nouns: tuple[str, ...]) -> set[str]:
    """The spellings of an answer, also without "it is" and without the noun that the question asks for."""
    bare = respelled(tidy(typed), "textLead")
    other_words = [word for word in bare.split(" ") if not is_among(word, nouns)]
    without_noun = respelled(" ".join(other_words), "textLead")
    return {each for text in (typed, bare, without_noun) for each in spellings_of(text, case_sensitive)}


def is_other_script(typed: str, right: Sequence[str]) -> bool:
    """Whether it has a word in an alphabet in which no right text has one, so that it may be a translation."""
    if pattern("cyrillicWord").search(typed):
        return not any(map(pattern("cyrillicWord").search, right))
    return bool(pattern("latinWord").search(typed)) and all(map(pattern("cyrillicWord").search, right))


def words_of(text: str) -> list[str]:
    """The words, whatever their case, script or punctuation, and without a leading article or "Answer:"."""
    return latin(respelled(tidy(text).lower(), "words").upper()).split()


def is_near(typed: str, right: str) -> bool:
    """Whether a person might take it for the right one: misspelt, inflected, reordered, or with more or fewer words."""
    wanted = words_of(right)
    with_other_keyboard = typed.lower().translate(_OTHER_KEYBOARD)
    return any(_are_near(words_of(each), wanted) for each in (typed, with_other_keyboard))


def _are_near(typed: list[str], right: list[str]) -> bool:
    if not typed:
        return False
    if _are_alike("".join(typed), "".join(right)):
        return True
    return _are_all_in(right, typed) or _are_all_in(typed, right)


def _are_all_in(words: list[str], others: list[str]) -> bool:
    return all(any(_are_alike(word, other) for other in others) for word in words)


def _are_alike(one: str, other: str) -> bool:
    longer = max(len(one), len(other))
    stem = max(_STEM, longer - _STEM)
    return one[:stem] == other[:stem] or _distance(one, other) <= (longer + 1) // 4


def _distance(one: str, other: str) -> int:
    """The fewest letters to add, drop, change or swap with the next."""
    rows = [list(range(len(other) + 1))]
    for i, letter in enumerate(one, 1):
        row = [i]
        for j, other_letter in enumerate(other, 1):
            ways = [rows[-1][j] + 1, row[-1] + 1, rows[-1][j - 1] + (letter != other_letter)]
            if i > 1 and j > 1 and (one[i - 2], letter) == (other_letter, other[j - 2]):
                ways.append(rows[-2][j - 2] + 1)
            row.append(min(ways))
        rows.append(row)
    return rows[-1][-1]
