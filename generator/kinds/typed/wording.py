"""What a question's own words say about how its answer is to be read."""

import re
from functools import lru_cache
from typing import NamedTuple

from generator.base.markup import one_line
from generator.kinds.typed.spelling import pattern, respelled
from generator.kinds.typed.text import tidy
from generator.problem.text import TEX

_COUNTED = re.compile(r"\b(?:how many|number of|скільки|скількох|кількість) (\w+)(?: (\w+))?")
_UNIT = re.compile(r"(?i)\b(?:in|в|у) (?=([^\s\d,.?:;)][^\s,.?:;)]*))")
_NOUN = re.compile(
    r"\b(?:which|what|type of|kind of|name the|як(?:ий|а|е|і|у|ого|ої)|назвіть) (?=(\w{4,}|gas|law|газ))"
)


class Wording(NamedTuple):
    counted: tuple[str, ...] = ()
    """What the prompt counts or measures in: the states of "how many states", the ohms of "in ohms"."""
    nouns: tuple[str, ...] = ()
    """What it asks for: the filter of "which filter"."""
    direction: str = ""
    """`grows` or `falls`, if it speaks of one of the two alone."""
    numbers: tuple[str, ...] = ()
    """The roots, logarithms, fractions and polar forms that the question prints, as `compact` writes them."""


@lru_cache(maxsize=1024)
def wording_of(prompt: str, statement: str = "") -> Wording:
    """Both are rich text. The statement is the text that all parts of the question share."""
    words = prose_of(prompt).lower()
    counted = [word for pair in _COUNTED.findall(words) for word in pair if word]
    directions = directions_in(words)
    return Wording(
        counted=(*counted, *unit_words(words)),
        nouns=tuple(_NOUN.findall(words)),
        direction=directions[0] if len(directions) == 1 else "",
        numbers=tuple(pattern("exactNumber").findall(compact(one_line(f"{statement};{prompt}")))),
    )


def prose_of(rich: str) -> str:
    """The plain text, with a semicolon in place of each formula."""
    return one_line(TEX.sub(" ; ", rich))


def unit_words(prose: str) -> list[str]:
    """The words that stand where a unit is asked for, as in "in ohms"."""
    return _UNIT.findall(prose)


def directions_in(words: str) -> list[str]:
    return [name for name in ("grows", "falls") if pattern(name).search(words)]


def compact(text: str) -> str:
    """One spelling for a number, whether it is typed or in TeX."""
    return respelled(tidy(text), "compact")


def is_among(word: str, words: tuple[str, ...]) -> bool:
    """Whether it is one of the words, but for its case and its ending."""
    word = word.lower().rstrip(".")
    stems = [(max(3, len(word) - 2, len(each) - 2), each) for each in words]
    return any(len(word) >= length and word[:length] == each[:length] for length, each in stems)
