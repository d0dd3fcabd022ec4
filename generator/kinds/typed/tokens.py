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
    "sech": "sech sch",
    "csch": "csch cosech",
    "asinh": "asinh arsinh arcsinh arsh arcsh",
    "acosh": "acosh arcosh arccosh arch arcch",
    "atanh": "atanh artanh arctanh arth arcth",
    "exp": "exp",
    "ln": "ln",
    "log": "log",
    "log10": "lg log10",
    "log2": "log2",
    "log_": "log_",
    "sqrt": f"sqrt √ {latin('корінь')}",
    "cbrt": "cbrt ∛",
    "root": "root",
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
"""The spellings of each, in any case. `log_` and `root` take their base or degree first."""
_PI = ("π", "pi", "Pi", "PI", latin("пі"), "пи", "п")
CONSTANTS = dict.fromkeys(_PI, "pi") | {"e": "e", "j": "j", "i": "j", "c": "c"}
FUNCTION_OF = {spelling: name for name, spellings in FUNCTIONS.items() for spelling in spellings.split()}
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
        raise Unreadable("symbol", symbol=_first_unknown(text, symbols))
    return found


def _first_unknown(text: str, symbols: Symbols) -> str:
    """The symbol at the furthest position that tokens lead to."""
    reached = {0}
    for start, character in enumerate(text):
        if start in reached:
            reached |= (
                {start + 1} if character == " " else {each.end for each in _starting(text, start, symbols)}
            )
    symbol = pattern("formulaSymbol").match(text[max(reached) :])
    return symbol[0] if symbol else ""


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
    for spelling in filter(rest.lower().startswith, FUNCTION_OF):
        tokens.append(Token("function", FUNCTION_OF[spelling], start + len(spelling)))
    return tokens


def digits_of(token: Token, comma_is_decimal: bool) -> str:
    """A number as `float` reads it, with just the figures that were typed."""
    digits, power = token.value
    plain = decimal(digits, comma_is_decimal)
    figures = plain if pattern("typedFraction").search(digits) else plain.removesuffix(".0")
    return f"{figures}{power.lower()}"
