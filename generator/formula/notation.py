"""A formula as TeX, in the order in which its author wrote it."""

import re
from collections.abc import Callable
from decimal import Decimal
from enum import IntEnum
from functools import lru_cache
from itertools import accumulate
from typing import NamedTuple

from generator.base.language import Language
from generator.base.numbers import concise
from generator.formula.functions import FUNCTIONS, TRIGONOMETRIC
from generator.formula.symbols import default_symbol
from generator.formula.tree import CALCULUS, Node

_STRETCHED = 4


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
        if (is_tall or is_minus_after_bar) and _stretched_depth(self.text) < _STRETCHED:
            return rf"\left{opening}{self.text}\right{closing}"
        return opening + self.text + closing

    def at_least(self, level: Level) -> str:
        return self.text if self.level >= level else self.bracketed()


def _stretched_depth(tex: str) -> int:
    changes = (1 if side == "left" else -1 for side in re.findall(r"\\(left|right)\b", tex))
    return max(accumulate(changes), default=0)


_SUBSCRIPT = re.compile(r"_(\{(?:[^{}]|\{[^{}]*\})*\}|\\[a-zA-Z]+(?:\{[^{}]*\})?|.)")
_ONE_LETTER = re.compile(r"\\[a-zA-Z]+ ?(\{[^{}]*\})?|\|[^|]*\||(?<=.)\([^()]*\)")
"""What counts as one letter: a command with its argument, a modulus, or a function's brackets."""


@lru_cache(maxsize=4096)
def symbol(text: str) -> Tex:
    """An author's symbol, which may be a product or quotient such as `kl` or `l/\\lambda`."""
    core = _ONE_LETTER.sub("x", _SUBSCRIPT.sub("", text)).strip()
    if "+" in core or "-" in core:
        return Tex(text, Level.SUM)
    if "/" in core:
        return Tex(text, Level.SLASH)
    return Tex(text, Level.ATOM if len(core) == 1 else Level.PRODUCT)


@lru_cache(maxsize=4096)
def number(text: str) -> Tex:
    if " + " in text or " - " in text:
        return Tex(text, Level.SUM)
    if text.startswith("-"):
        return Tex(text, Level.NEGATIVE)
    if r"\cdot" in text:
        return Tex(text, Level.PRODUCT)
    return Tex(text, Level.POWER if "^" in text else Level.ATOM)


_SIGNS = {"<=": r"\le", ">=": r"\ge", "==": "=", "!=": r"\ne", "and": r"\land", "or": r"\lor"}
_NAMED = ("sin", "cos", "tan", "cot", "asin", "acos", "atan", "ln", "log10", "arg")


class Notation:
    def __init__(self, language: Language, name: Callable[[str], Tex], numeric: bool) -> None:
        """`name` writes a name: as its symbol, or if `numeric` as its value."""
        self.language, self.name, self.numeric = language, name, numeric

    def write(self, node: Node, small: bool = False) -> Tex:
        """`small` is for the inside of a fraction or a power, where simple quotients take a slash."""
        op, args, leaf = node
        match op:
            case "name":
                return self.name(leaf)
            case "bound":
                return symbol(default_symbol(leaf))
            case "number":
                return number(self.language.tex(concise(float(leaf), 12)))
            case "item":
                items, position = self.write(args[0]), self.write(args[1], True)
                return Tex(f"{{{items.at_least(Level.ATOM)}}}_{{{position.text}}}", Level.ATOM)
            case "list":
                row = "; ".join(self.write(each, small).text for each in args)
                return Tex(Tex(row, Level.SUM).bracketed(), Level.ATOM)
            case _ if op in CALCULUS:
                return self.calculus(node)
            case "constant":
                if leaf == "c" and self.numeric:
                    return number(self.language.tex(Decimal("3e8")))
                return Tex({"pi": r"\pi", "inf": r"\infty"}.get(leaf, leaf), Level.ATOM)
            case "word":
                return Tex(rf"\text{{{re.sub(r'[^0-9A-Za-z]', ' ', leaf)}}}", Level.ATOM)
            case "neg" | "not":
                sign = "-" if op == "neg" else r"\lnot "
                return Tex(sign + self.write(args[0], small).at_least(Level.SLASH), Level.NEGATIVE)
            case "*":
                return self.product(self.write(args[0], small), self.write(args[1], small))
            case "/":
                return self.quotient(self.write(args[0], True), self.write(args[1], True), small)
            case "^":
                return self.power(args[0], self.write(args[1], True).text, small)
            case _ if op in FUNCTIONS:
                return self.call(node, "", small)
        first, *rest = (self.write(argument, small) for argument in args)
        terms = [
            term.at_least(Level.SLASH) if op == "-" or term.text[0] == "-" else term.text for term in rest
        ]
        return Tex(f" {_SIGNS.get(op, op)} ".join([first.text, *terms]), Level.SUM)

    def calculus(self, node: Node) -> Tex:
        body = self.write(node.args[0])
        x, *places = (self.write(argument, True).text for argument in node.args[1:])
        inside = body.at_least(Level.PRODUCT)
        if node.op == "integrate":
            return Tex(rf"\int_{{{places[0]}}}^{{{places[1]}}} {inside}\,d{x}", Level.SLASH)
        if node.op == "limit":
            return Tex(rf"\lim_{{{x} \to {places[0]}}} {inside}", Level.SLASH)
        if node.op == "diff":
            return Tex(rf"\frac{{d}}{{d{x}}} {body.bracketed()}|_{{{x} = {places[0]}}}", Level.SLASH)
        span = rf"{places[0]} \le {x} \le {places[1]}"
        if node.op == "solve":
            return Tex(rf"{x}|_{{{body.text}}}", Level.SLASH)
        head = r"\max" if node.op == "maximum" else r"\arg\max"
        return Tex(rf"{head}_{{{span}}} {inside}", Level.SLASH)

    def product(self, left: Tex, right: Tex) -> Tex:
        is_negated = left.level == Level.NEGATIVE
        first = left.text if is_negated else left.at_least(Level.PRODUCT)
        second = right.at_least(Level.PRODUCT)
        sign = r" \cdot " if self.needs_dot(first, second) else " "
        return Tex(first + sign + second, Level.NEGATIVE if is_negated else Level.PRODUCT)

    def needs_dot(self, first: str, second: str) -> bool:
        ends_with_j = first == "j" or first.endswith(" j")
        ends_with_digit = first[-1].isdigit()
        if ends_with_j or (ends_with_digit and second.startswith(r"\pi")):
            return False
        if self.numeric or second[0].isdigit():
            return True
        looks_like_mixed_number = ends_with_digit and second.startswith(r"\frac")
        ends_with_open_call = re.search(r"\\operatorname[^()]*$", first) is not None
        return looks_like_mixed_number or (ends_with_open_call and not second.startswith(r"\operatorname"))

    def quotient(self, top: Tex, bottom: Tex, small: bool) -> Tex:
        holds_together = top.level >= Level.PRODUCT and top.level != Level.CALL
        if small and holds_together and r"\frac" not in top.text + bottom.text:
            return Tex(f"{top.text}/{bottom.at_least(Level.POWER)}", Level.SLASH)
        return Tex(rf"\frac{{{top.text}}}{{{bottom.text}}}", Level.FRACTION)

    def power(self, base: Node, exponent: str, small: bool) -> Tex:
        if base.op in TRIGONOMETRIC and exponent.isdigit():
            return self.call(base, f"^{{{exponent}}}", small)
        return Tex(f"{self.write(base, small).at_least(Level.ATOM)}^{{{exponent}}}", Level.POWER)

    def call(self, node: Node, power: str, small: bool) -> Tex:
        function = FUNCTIONS[node.op]
        if function.ratio:
            top, bottom, *others = node.args
            ratio = top if bottom == Node("number", leaf=1.0) else Node("/", (top, bottom))
            shown = [self.write(argument, True) for argument in (ratio, *others)]
        else:
            shown = [self.write(argument, small) for argument in node.args]
        first = shown[0]
        if node.op == "sqrt":
            return Tex(rf"\sqrt{{{first.text}}}", Level.POWER)
        if node.op == "abs":
            return Tex(first.bracketed("|", "|"), Level.ATOM)
        name = self.language.strings.get(f"format.{node.op}", node.op.replace("_", " "))
        head = function.symbol or re.sub(r"^\\?([^_]+)", r"\\operatorname{\1}", name) + power
        is_short = first.level in (Level.FRACTION, Level.ATOM) or re.fullmatch(
            r"\d?[a-z ]{2,4}|[\d{},.]+\^\{\\circ\}", first.text
        )
        if node.op in _NAMED and is_short:
            return Tex(f"{head} {first.text}", Level.CALL)
        arguments = Tex("; ".join(each.text for each in shown), Level.SUM).bracketed()
        return Tex(head + arguments, Level.POWER)
