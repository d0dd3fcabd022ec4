"""A piece of TeX that knows when it needs brackets, and the ways in which a function is written."""

import math
import re
from collections.abc import Callable
from enum import IntEnum
from itertools import accumulate
from typing import NamedTuple

_MOST_STRETCHED = 4
_SHORT_ARGUMENT = re.compile(r"\d?[a-z ]{2,4}|[\d{},.]+\^\{\\circ\}")


class Level(IntEnum):
    """How tightly a piece of notation holds together."""

    SUM = 0
    NEGATIVE = 1
    SLASH = 2
    PRODUCT = 3
    CALL = 4
    """Such as `sin x`, which would swallow a factor written after it."""
    FRACTION = 5
    POWER = 6
    ATOM = 7


class Tex(NamedTuple):
    text: str
    level: Level

    def bracketed(self, opening: str = "(", closing: str = ")") -> str:
        """Brackets stretch around a fraction or root, but only so many deep as can be typeset quickly."""
        is_tall = r"\frac" in self.text or r"\sqrt" in self.text
        # After a plain bar, a minus would be spaced as if it subtracted.
        is_minus_after_bar = opening == "|" and self.text.startswith("-")
        if (is_tall or is_minus_after_bar) and _stretched_depth(self.text) < _MOST_STRETCHED:
            return rf"\left{opening}{self.text}\right{closing}"
        return opening + self.text + closing

    def at_least(self, level: Level) -> str:
        return self.text if self.level >= level else self.bracketed()


def _stretched_depth(tex: str) -> int:
    changes = (1 if side == "left" else -1 for side in re.findall(r"\\(left|right)\b", tex))
    return max(accumulate(changes), default=0)


Form = Callable[[str, list[Tex]], Tex]
"""Writes a call from the function's name and its arguments."""


def in_brackets(name: str, arguments: list[Tex]) -> Tex:
    """As in f(x; y)."""
    row = Tex("; ".join(each.text for each in arguments), Level.SUM)
    return Tex(name + row.bracketed(), Level.POWER)


def bare(name: str, arguments: list[Tex]) -> Tex:
    """As in sin x: only a long argument gets brackets."""
    [only] = arguments
    if only.level in (Level.FRACTION, Level.ATOM) or _SHORT_ARGUMENT.fullmatch(only.text):
        return Tex(f"{name} {only.text}", Level.CALL)
    return in_brackets(name, arguments)


def between(opening: str, closing: str) -> Form:
    """As in |x|."""
    return lambda _name, arguments: Tex(arguments[0].bracketed(opening, closing), Level.ATOM)


def sign(template: str, level: Level, inside: Level = Level.SUM) -> Form:
    """As in √x, with `%s` for each argument, which gets brackets if it is looser than `inside`."""

    def write(name: str, arguments: list[Tex]) -> Tex:
        if len(arguments) != template.count("%s"):
            return in_brackets(name, arguments)
        return Tex(template % tuple(each.at_least(inside) for each in arguments), level)

    return write


def indexed(position: int) -> Form:
    """As in t₀.₉₅(9): one argument is a subscript."""

    def write(name: str, arguments: list[Tex]) -> Tex:
        head = f"{name}_{{{arguments[position].text}}}"
        others = arguments[:position] + arguments[position + 1 :]
        return in_brackets(head, others) if others else Tex(head, Level.ATOM)

    return write


def binomial(name: str, arguments: list[Tex]) -> Tex:
    """In brackets, unless the language has a letter for it."""
    n, k = (each.text for each in arguments)
    if "binomial" in name:
        return Tex(rf"\binom{{{n}}}{{{k}}}", Level.ATOM)
    return Tex(f"{name}_{{{n}}}^{{{k}}}", Level.POWER)


def matrix(environment: str, rows: list[list[Tex]]) -> Tex:
    body = r" \\ ".join(" & ".join(f"{{{cell.text}}}" for cell in row) for row in rows)
    return Tex(rf"\begin{{{environment}}} {body} \end{{{environment}}}", Level.ATOM)


def determinant(_name: str, items: list[Tex]) -> Tex:
    order = math.isqrt(len(items))
    return matrix("vmatrix", [items[start : start + order] for start in range(0, len(items), order)])
