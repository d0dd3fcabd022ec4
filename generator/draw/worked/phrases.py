"""The solution's own words, from the interface strings."""

import html
from functools import lru_cache

from generator.base.language import Language
from generator.problem.text import maths
from generator.subjects.subject import Sentence


@lru_cache(maxsize=4096)
def phrase(language: Language, key: str, **fields: str) -> str:
    """Rich text. The string has maths in `$…$`, and its fields stand there as TeX."""
    pieces = language.text(key, **fields).split("$")
    return "".join(maths(piece) if index % 2 else html.escape(piece) for index, piece in enumerate(pieces))


def sentence(language: Language, words: Sentence) -> str:
    fields = {
        name: each if isinstance(each, str) else language.tex(each) for name, each in words.fields.items()
    }
    return phrase(language, words.string, **fields)
