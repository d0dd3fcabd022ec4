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


class Reader:
    """Goes through TeX from left to right. At its end every method gives an empty text."""

    def __init__(self, tex: str) -> None:
        self.rest = tex

    def spaces(self) -> str:
        return self.take(r"\s*")

    def token(self) -> str:
        return self.take(rf"\s*(?:{TOKEN})?").lstrip()

    def take(self, pattern: str) -> str:
        """What matches the pattern here, if anything does."""
        match = re.match(pattern, self.rest)
        self.rest = self.rest[match.end() if match else 0 :]
        return match[0] if match else ""

    def option(self) -> str:
        """What stands in square brackets here, if any do."""
        return self.take(r"\s*\[[^\]]*\]").strip()[1:-1]

    def argument(self) -> str:
        """One token, or what a pair of braces holds."""
        token = self.token()
        return self.until("{", "}") if token == "{" else token

    def until(self, opening: str, closing: str) -> str:
        """All that comes before the partner of an `opening` that was just read. The partner is skipped."""
        depth = 1
        for match in _TOKEN.finditer(self.rest):
            depth += {opening: 1, closing: -1}.get(match[0], 0)
            if not depth:
                inside, self.rest = self.rest[: match.start()], self.rest[match.end() :]
                return inside
        return self.take(r"[\s\S]*")


def split_at(tex: str, *separators: str) -> list[str]:
    """The pieces between those of the separators that stand in no group."""
    pieces, start = [], 0
    for token in placed_tokens(tex):
        if token.text in separators and not token.depth:
            pieces.append(tex[start : token.start])
            start = token.end
    return [*pieces, tex[start:]]
