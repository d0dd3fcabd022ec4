"""Reads TeX as tokens: commands and single characters."""

import re
from collections.abc import Iterator
from typing import NamedTuple

COMMAND = r"\\[a-zA-Z]+"
TOKEN = rf"{COMMAND}|\\[\s\S]|\S"
"""A pattern, for a reader that puts longer tokens of its own in front."""

_TOKEN = re.compile(TOKEN)
_DEPTHS = {"{": 1, "}": -1, r"\left": 1, r"\right": -1, r"\begin": 1, r"\end": -1}


class Token(NamedTuple):
    text: str
    start: int
    end: int
    depth: int
    r"""How many braces, `\left` brackets and environments are open after it."""


def tokens(tex: str) -> list[str]:
    """The tokens in order, without the spaces between them."""
    return _TOKEN.findall(tex)


def placed_tokens(tex: str) -> Iterator[Token]:
    """Each token with its position and its depth."""
    depth = 0
    for match in _TOKEN.finditer(tex):
        depth += _DEPTHS.get(match[0], 0)
        yield Token(match[0], match.start(), match.end(), depth)
