"""Rewrites a formula of Moodle, which is PHP, in the bank's formula language. It is parsed, and never run."""

import re
from collections import deque
from collections.abc import Callable, Mapping
from enum import IntEnum
from typing import NamedTuple

from generator.base.messages import Message
from generator.base.suggestions import shorten
from generator.formula.parser import MAX_DEPTH, MAX_LENGTH
from generator.importing.questions import Unusable


class Level(IntEnum):
    """How tightly an operation binds. The order is the same in both languages."""

    CHOICE = 0
    OR = 1
    AND = 2
    EQUALITY = 3
    COMPARISON = 4
    SUM = 5
    PRODUCT = 6
    SIGN = 7
    POWER = 8
    ATOM = 9


class Term(NamedTuple):
    text: str
    level: Level = Level.ATOM
    is_condition: bool = False

    def number(self, least: int = Level.CHOICE) -> str:
        """Its text as a number, in brackets if it binds less tightly than `least`."""
        if self.is_condition:
            return Term(f"1 if {self.text} else 0", Level.CHOICE).number(least)
        return self.text if self.level >= least else f"({self.text})"

    def condition(self, least: int = Level.OR) -> str:
        if not self.is_condition:
            return f"{self.number(Level.SUM)} != 0"
        return self.text if self.level >= least else f"({self.text})"


_NUMBER = r"(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?"
_TOKEN = re.compile(rf"{_NUMBER}|\{{[^{{}}]*\}}|[A-Za-z_]\w*|\*\*|[<>=!]=|<>|&&|\|\||\S")
_LEVELS = {
    "||": Level.OR,
    "&&": Level.AND,
    **dict.fromkeys(("==", "!=", "<>"), Level.EQUALITY),
    **dict.fromkeys(("<", "<=", ">", ">="), Level.COMPARISON),
    **dict.fromkeys(("+", "-"), Level.SUM),
    **dict.fromkeys(("*", "/", "%"), Level.PRODUCT),
    "**": Level.POWER,
}
_CIRCULAR = {"sin", "cos", "tan", "asin", "acos", "atan", "atan2"}
_HYPERBOLIC = {"sinh", "cosh", "tanh", "asinh", "acosh", "atanh"}
_SAME_FUNCTIONS = (
    {"abs", "ceil", "floor", "round", "min", "max", "sqrt", "exp", "log10"} | _CIRCULAR | _HYPERBOLIC
)


def translate(source: str, names: Mapping[str, str], values: Callable[[str], list[float | None]]) -> str:
    """The formula in the bank's language.

    `names` gives the bank's name for each wildcard, and `values` computes a translated formula for every row.
    """
    if len(source) > MAX_LENGTH:
        raise Unusable(Message("importing.large-formula", length=MAX_LENGTH, depth=MAX_DEPTH))
    parser = _Parser(source, names, values)
    term = parser.expression()
    parser.expect("")
    return term.number()


class _Parser:
    def __init__(self, source: str, names: Mapping[str, str], values: Callable[[str], list[float | None]]):
        self.source, self.names, self.values = source, names, values
        self.tokens = deque(_TOKEN.findall(source))
        self.depth = 0

    def peek(self) -> str:
        return self.tokens[0] if self.tokens else ""

    def take(self) -> str:
        return self.tokens.popleft() if self.tokens else ""

    def expect(self, wanted: str) -> None:
        if (token := self.take()) != wanted:
            raise self.unexpected(token)

    def unexpected(self, token: str) -> Unusable:
        formula = shorten(self.source)
        if token == "^":
            return Unusable(Message("importing.caret", formula=formula))
        if not token:
            return Unusable(Message("importing.unfinished-formula", formula=formula))
        return Unusable(Message("importing.unexpected-sign", formula=formula, sign=shorten(token, 20)))

    def expression(self, least: int = Level.CHOICE) -> Term:
        """As much as is joined by operations that bind at least that tightly."""
        self.depth += 1
        if self.depth > MAX_DEPTH:
            raise Unusable(Message("importing.large-formula", length=MAX_LENGTH, depth=MAX_DEPTH))
        term = self.operand()
        while _LEVELS.get(self.peek(), -1) >= least:
            operator = self.take()
            right = self.expression(Level.SIGN if operator == "**" else _LEVELS[operator] + 1)
            term = self.joined(term, operator, right)
        if least == Level.CHOICE and self.peek() == "?":
            self.take()
            if_true = self.expression()
            self.expect(":")
            # A further "?" needs brackets in PHP 8, and meant something unexpected before it.
            if_false = self.expression(Level.OR)
            term = Term(
                f"{if_true.number(Level.OR)} if {term.condition()} else {if_false.number()}", Level.CHOICE
            )
        self.depth -= 1
        return term

    def operand(self) -> Term:
        token = self.take()
        if token == "(":
            term = self.expression()
            self.expect(")")
            return term
        if token == "+":
            return self.expression(Level.SIGN)
        if token == "-":
            return Term(f"-{self.expression(Level.SIGN).number(Level.POWER)}", Level.SIGN)
        if token == "!":
            return Term(f"{self.expression(Level.SIGN).number(Level.SUM)} == 0", Level.EQUALITY, True)
        if re.fullmatch(_NUMBER, token):
            return self.number(token)
        if token.startswith("{") and token.endswith("}"):
            if token[1:-1] not in self.names:
                raise Unusable(Message("importing.no-dataset", name=shorten(token)))
            return Term(self.names[token[1:-1]])
        if token.isidentifier() and self.peek() == "(":
            return self.call(token.lower(), self.arguments())
        raise self.unexpected(token)

    def number(self, token: str) -> Term:
        if re.fullmatch("0[0-7]+", token):
            return Term(str(int(token, 8)))
        if re.fullmatch("0[0-9]+", token):
            raise self.unexpected(token)
        return Term(token.lower())

    def arguments(self) -> list[Term]:
        self.expect("(")
        arguments = [] if self.peek() == ")" else [self.expression()]
        while self.peek() == ",":
            self.take()
            arguments.append(self.expression())
        self.expect(")")
        return arguments

    def joined(self, left: Term, operator: str, right: Term) -> Term:
        level = _LEVELS[operator]
        if operator == "%":
            return self.remainder(self.whole(left), self.whole(right))
        if operator == "**":
            return Term(f"{left.number(Level.ATOM)}^{right.number(Level.SIGN)}", level)
        if level in (Level.OR, Level.AND):
            return Term(f"{left.condition(level)} {level.name.lower()} {right.condition(level)}", level, True)
        if level in (Level.EQUALITY, Level.COMPARISON):
            sign = operator.replace("<>", "!=")
            return Term(f"{left.number(Level.SUM)} {sign} {right.number(Level.SUM)}", level, True)
        return Term(f"{left.number(level)} {operator} {right.number(level + 1)}", level)

    def call(self, function: str, arguments: list[Term]) -> Term:
        texts = [argument.number() for argument in arguments]
        match function, arguments:
            case _ if function in _SAME_FUNCTIONS:
                return Term(f"{function}({', '.join(texts)})")
            case "pi", []:
                return Term("pi")
            case "pow", [base, power]:
                return self.joined(base, "**", power)
            case "fmod", [dividend, divisor]:
                return self.remainder(dividend, divisor)
            case "log", [_]:
                return Term(f"ln({texts[0]})")
            case "log", [_, base] if base.text in ("2", "10"):
                return Term(f"log{base.text}({texts[0]})")
            case "log", [_, _]:
                return Term(f"ln({texts[0]}) / ln({texts[1]})", Level.PRODUCT)
            case "log1p", [x]:
                return Term(f"ln(1 + {x.number(Level.PRODUCT)})")
            case "expm1", [_]:
                return Term(f"exp({texts[0]}) - 1", Level.SUM)
            case "deg2rad", [x]:
                return Term(f"{x.number(Level.PRODUCT)} * pi / 180", Level.PRODUCT)
            case "rad2deg", [x]:
                return Term(f"{x.number(Level.PRODUCT)} * 180 / pi", Level.PRODUCT)
        raise Unusable(
            Message("importing.unknown-function", function=shorten(function), count=len(arguments))
        )

    def always(self, term: Term, test: Callable[[float], bool]) -> bool:
        """Whether the test holds in every row, so that a simpler formula gives the same."""
        values = self.values(term.number())
        return bool(values) and all(value is not None and test(value) for value in values)

    def whole(self, term: Term) -> Term:
        """The number cut towards 0, as `%` takes it."""
        if self.always(term, float.is_integer):
            return term
        if self.always(term, lambda value: value >= 0):
            return Term(f"floor({term.number()})")
        return Term(f"sign({term.number()}) * floor(abs({term.number()}))", Level.PRODUCT)

    def remainder(self, dividend: Term, divisor: Term) -> Term:
        """PHP's has the sign of the dividend, and the bank's `mod` that of the divisor."""
        a, b = dividend.number(), divisor.number()
        if not self.always(divisor, lambda value: value >= 0):
            b = f"abs({b})"
        if self.always(dividend, lambda value: value >= 0):
            return Term(f"mod({a}, {b})")
        return Term(f"sign({a}) * mod(abs({a}), {b})", Level.PRODUCT)
