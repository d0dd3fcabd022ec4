"""Cuts a typed formula into numbers, signs and names, though names are written together as in `2kl`."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from generator.base.letters import latin
from generator.kinds.typed.spelling import pattern
from generator.kinds.typed.text import Unreadable, decimal

FUNCTIONS = {
    "sin": "sin",
    "cos": "cos",
    "tan": "tan tg",
    "cot": "cot ctg cotg cotan",
    "sec": "sec",
    "csc": "csc cosec",
    "asin": "asin arcsin",
    "acos": "acos arccos",
    "atan": "atan arctan arctg atg",
    "acot": "acot arccot arcctg",
    "sinh": "sinh sh",
    "cosh": "cosh ch",
    "tanh": "tanh th tgh",
    "coth": "coth cth",
    "exp": "exp",
    "ln": "ln log",
    "log10": "lg log log10 log_10",
    "log2": "log2 log_2",
    "sqrt": "sqrt √",
    "cbrt": "cbrt ∛",
    "abs": "abs",
    "sign": "sign sgn",
    "floor": "floor",
    "ceil": "ceil",
    "re": "re",
    "im": "im",
    "arg": "arg",
    "conj": "conj",
    "Si": "si",
    "Ci": "ci",
    "factorial": "factorial",
    "frac": "frac",
}
"""The spellings of each, in any case. `log` is whichever of the two is right."""
CONSTANTS = dict.fromkeys(["π", "pi", "Pi", "PI", latin("пі")], "pi") | {
    "e": "e",
    "j": "j",
    "i": "j",
    "c": "c",
}
_SIGNS = "+-*/:^()|!°"


class Symbols(NamedTuple):
    """What a formula may name."""

    variables: Mapping[str, str]
    """By spelling."""
    constants: tuple[str, ...] = ()
    """Those that are expected, besides π. Another is read too, but only as a guess."""


class Token(NamedTuple):
    kind: str
    """`number`, `name`, `constant`, `function`, or the sign itself."""
    value: Any
    end: int
    is_spaced: bool = False
    """Whether a space stands before it."""


def choices(text: str, symbols: Symbols) -> dict[int, list[Token]]:
    """For each position, the tokens after which the rest can be read too, longest first."""
    found: dict[int, list[Token]] = {len(text): []}
    for start in reversed(range(len(text))):
        if text[start] == " ":
            tokens = [token._replace(is_spaced=True) for token in found.get(start + 1, [])]
        else:
            tokens = [token for token in _starting(text, start, symbols) if token.end in found]
        if tokens:
            found[start] = sorted(tokens, key=lambda token: -token.end)
    if 0 not in found:
        raise Unreadable("symbol")
    return found


def _starting(text: str, start: int, symbols: Symbols) -> list[Token]:
    rest = text[start:]
    if rest[0] in _SIGNS:
        return [Token("/" if rest[0] == ":" else rest[0], None, start + 1)]
    if digits := pattern("formulaNumber").match(rest):
        exponent = pattern("formulaExponent").match(rest[digits.end() :])
        power = exponent[0] if exponent and exponent[0][0] not in symbols.variables else ""
        return [Token("number", (digits[0], power), start + digits.end() + len(power))]
    tokens = []
    for spelling, name in symbols.variables.items():
        if rest.startswith(spelling):
            tokens.append(Token("name", name, start + len(spelling)))
    for spelling, name in CONSTANTS.items():
        if rest.startswith(spelling) and spelling not in symbols.variables:
            tokens.append(Token("constant", name, start + len(spelling)))
    small = rest.lower()
    for name, spellings in FUNCTIONS.items():
        for spelling in filter(small.startswith, spellings.split()):
            tokens.append(Token("function", name, start + len(spelling)))
    return tokens


def number_of(token: Token, comma_is_decimal: bool) -> float:
    digits, power = token.value
    return float(decimal(digits, comma_is_decimal) + power)
