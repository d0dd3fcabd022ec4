"""Where a value stands in a text, and the brackets or dot that it needs there.

A value may be negative, complex, or carry a unit or a power of ten. Put in blindly, it would change what the
author wrote: `1/T` would become 1/20 ms, and `2b` would become 2 − 3.
"""

import contextlib
import html
import re
from collections import deque
from typing import Literal, NamedTuple

from generator.base.language import Language
from generator.base.tex import TOKEN as PLAIN_TOKEN
from generator.units.quantity import Quantity

OPEN, CLOSE = "\ue000", "\ue001"
TOKEN = re.compile(f"{OPEN}(\\d+){CLOSE}")
"""Stands for a value until the text is laid out: the number of its slot, between two private characters."""

Neighbour = Literal["", "plus", "minus", "times", "over", "factor", "digit", "function", "power"]
"""What stands beside a value, as far as that matters; "" is anything that leaves it on its own."""


class Slot(NamedTuple):
    """A place where a value is printed."""

    name: str
    with_unit: bool
    in_maths: bool = False
    before: Neighbour = ""
    after: Neighbour = ""
    is_term: bool = False
    """Whether it is a coefficient, whose sign joins the one before it."""
    is_unsigned: bool = False


_PLAIN_NUMBER = re.compile(r"[\d.,]+")
_DECIMAL_SUBSCRIPT = re.compile(r"_\{(\d+)\.(\d+)\}")


def placed(quantity: Quantity, slot: Slot, language: Language) -> str:
    """The value as rich text, or as TeX if it stands in maths."""
    if slot.is_unsigned and len(quantity.components) == 1:
        quantity = quantity._replace(components=(quantity.components[0].copy_abs(),))
    text = quantity.text(language, slot.with_unit)
    has_neighbours = slot.before or slot.after
    in_brackets = has_neighbours and _needs_brackets(text, quantity.text(language, False), quantity, slot)
    if not slot.in_maths:
        return f"({html.escape(text)})" if in_brackets else html.escape(text)
    tex = quantity.tex(language, slot.with_unit)
    tex = f"({tex})" if in_brackets else f"{{{tex}}}"
    if slot.before in ("factor", "digit"):
        tex = rf"\cdot {tex}"
    if slot.after == "digit":
        tex = rf"{tex}\cdot "
    return tex


def _needs_brackets(text: str, without_unit: str, quantity: Quantity, slot: Slot) -> bool:
    if _PLAIN_NUMBER.fullmatch(text):
        return False
    if slot.after == "power" or slot.before == "over":
        return True
    if text.startswith("−") and slot.before:
        return True
    has_unit = text != without_unit
    if slot.before == "function" and not text.endswith("°"):
        return True
    if len(quantity.components) == 2 and not has_unit:  # With a unit it has brackets already.
        return slot.before not in ("", "plus") or slot.after not in ("", "plus", "minus")
    if slot.after == "over":
        return "/" in text
    return has_unit and slot.after in ("factor", "function")


def with_decimal_sign(tex: str, language: Language) -> str:
    """A symbol that serves every language, such as θ with the subscript 0.5, in the way of this one."""
    if not language.has_decimal_comma:
        return tex
    return _DECIMAL_SUBSCRIPT.sub(r"_{\1{,}\2}", tex)


TEX_TOKEN = re.compile(rf"{OPEN}\d+{CLOSE}|&\w+;|[a-zA-Z]+|{PLAIN_TOKEN}")
"""A slot, an escaped `<`, `>` or `&`, a run of letters, or any other token."""
_FUNCTIONS = re.compile(r"\\?((arc)?(sin|cos|tan|cot|c?tg|sec|csc)h?|ln|lg|log|exp|arg|Re|Im)")
_GREEK = re.compile(
    r"\\(var)?(alpha|beta|[gG]amma|epsilon|zeta|eta|[tT]heta|kappa|[lL]ambda|mu|nu|xi|pi|rho|sigma|tau"
    r"|[pP]hi|chi|[pP]si|[oO]mega|ell|hbar)"
)
_SIGNS: dict[Neighbour, tuple[str, ...]] = {
    "plus": ("+",),
    "minus": ("-", "−", "–", r"\pm", r"\mp", "±"),
    "times": ("*", "·", "×", r"\cdot", r"\times", r"\ast", r"\angle"),
    "over": ("/", r"\div", "÷"),
}
_CLOSERS = (")", "]", r"\}", r"\rvert", r"\rangle")
_OPENERS = ("(", "[", r"\left", "{")
_THIN_SPACES = (r"\,", r"\!")
_WORDS = (r"\text", r"\textrm", r"\textit", r"\textbf", r"\mbox")
_FRACTIONS = (r"\frac", r"\dfrac", r"\tfrac", r"\binom")
_DECORATIONS = (
    r"\sqrt",
    r"\vec",
    r"\hat",
    r"\bar",
    r"\dot",
    r"\ddot",
    r"\tilde",
    r"\overline",
    r"\underline",
)
_TYPEFACES = (r"\mathrm", r"\mathbf", r"\mathit", r"\boldsymbol", r"\mathcal")
_SLOT_IN_WORDS = re.compile(rf"(\\text[a-z]*|\\mbox)\{{([^{{}}]*{OPEN}[^{{}}]*)\}}")


def outside_words(tex: str) -> str:
    r"""`\text{at X m}` becomes `\text{at }X\text{ m}`, since a value is maths itself."""

    def split(match: re.Match[str]) -> str:
        pieces = re.split(f"({OPEN}\\d+{CLOSE})", match[2])
        return "".join(
            piece if piece.startswith(OPEN) else f"{match[1]}{{{piece}}}" for piece in pieces if piece
        )

    return _SLOT_IN_WORDS.sub(split, tex)


def _sign(token: str) -> Neighbour:
    return next((kind for kind, signs in _SIGNS.items() if token in signs), "")


class MathsNeighbours:
    """Reads just enough of a formula to tell what stands on each side of its slots."""

    def __init__(self, tex: str) -> None:
        tokens = [token for token in TEX_TOKEN.findall(tex) if token not in _THIN_SPACES]
        self._tokens = deque(tokens)
        self._bars = 0
        self.of_slot: dict[int, tuple[Neighbour, Neighbour]] = {}
        self.first = self._next_neighbour()
        self.last: Neighbour = ""
        with contextlib.suppress(RecursionError):  # Such nesting is refused when the maths is typeset.
            while self._tokens:
                self.last = self._row("")

    def _row(self, before: Neighbour) -> Neighbour:
        """Up to the closing brace; it returns what the row ends with."""
        while self._tokens:
            token = self._tokens.popleft()
            if token == "}":
                break
            before = self._item(token, before)
        return before

    def _item(self, token: str, before: Neighbour) -> Neighbour:
        if token == "{" and self._peek(0).startswith(OPEN) and self._peek(1) == "}":
            token = self._tokens.popleft()  # Braces around a lone value change nothing.
            self._tokens.popleft()
        if token.startswith(OPEN):
            self.of_slot[int(token[1:-1])] = (before, self._next_neighbour())
            return "factor"
        if token == "{":
            return self._row(before)
        if token in ("^", "_"):
            self._argument()
            return before
        if token.startswith("\\") and token[1:].isalpha():
            return self._command(token)
        if token == "|":
            self._bars += 1
            return "" if self._bars % 2 else "factor"
        if token in ("j", "i"):
            return "times"  # j5 is written without a dot.
        if _FUNCTIONS.fullmatch(token):
            return "function"
        return "factor" if token.isalnum() or token in _CLOSERS else _sign(token)

    def _command(self, name: str) -> Neighbour:
        if name == r"\sqrt" and self._peek(0) == "[":
            while self._tokens and self._tokens.popleft() != "]":
                pass
        is_word = len(self._peek(1)) > 1 and self._peek(1).isalpha()
        if name == r"\operatorname" or (name in _TYPEFACES and is_word):
            self._argument()
            return "function"
        if name in _WORDS:
            self._argument()
            return ""
        if name in _FRACTIONS:
            self._argument()
        if name in (*_FRACTIONS, *_DECORATIONS, *_TYPEFACES):
            self._argument()
            return "factor"
        if name in (r"\begin", r"\end"):
            self._argument()
        if _FUNCTIONS.fullmatch(name):
            return "function"
        return "factor" if _GREEK.fullmatch(name) or name in _CLOSERS else _sign(name)

    def _argument(self) -> None:
        """Of a command, a power or a subscript: a value that fills one needs nothing."""
        if self._tokens and self._tokens.popleft() == "{":
            self._row("")

    def _peek(self, index: int) -> str:
        return self._tokens[index] if index < len(self._tokens) else ""

    def _next_neighbour(self) -> Neighbour:
        token = self._peek(0)
        if token == "^":
            is_degree_sign = r"\circ" in (self._peek(1), self._peek(2))
            return "" if is_degree_sign else "power"
        if token in ("!", "²", "³"):
            return "power"
        if token.startswith(OPEN):
            return "times"  # The next value brings the dot.
        if token.isdigit():
            return "digit"
        if _FUNCTIONS.fullmatch(token):
            return "function"
        starts_a_factor = token in (*_OPENERS, *_FRACTIONS, *_DECORATIONS) or _GREEK.fullmatch(token)
        return "factor" if token.isalpha() or starts_a_factor else _sign(token)


_SIGN_AT_THE_END = re.compile(rf"(?:[\d){CLOSE}]|\b[^\W\d])\s*([-−+*×·/^])\s*$")
"""After a number, a value, a bracket or a one-letter name: so neither a dash nor a slash between words."""
_TOUCHING_MINUS = re.compile(r"(?:^|[\s(=])[-−]$")


def neighbour_before(prose: str) -> Neighbour:
    ending = prose[-20:]
    match = _SIGN_AT_THE_END.search(ending)
    if match:
        return "over" if match[1] == "^" else _sign(match[1])
    return "minus" if _TOUCHING_MINUS.search(ending) else ""


def neighbour_after(prose: str) -> Neighbour:
    if prose.startswith(("^", "²", "³", "**")):
        return "power"
    return "times" if prose.lstrip(" ").startswith(("*", "×", "·")) else ""
