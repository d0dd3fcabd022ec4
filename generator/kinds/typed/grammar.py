"""One reading of a typed formula. Where it can be read in two ways, it takes the way that it is told to."""

import math
from collections.abc import Sequence
from enum import Enum
from typing import NamedTuple

from generator.formula.tree import PI, Node
from generator.kinds.typed.text import Unreadable
from generator.kinds.typed.tokens import Symbols, Token, number_of

MAX_DEPTH = 30
_ONE = Node("number", leaf=1.0)
E = Node("exp", (_ONE,))
_RECIPROCALS = {"sec": "cos", "csc": "sin", "coth": "tanh"}
_INVERSES = {"sin": "asin", "cos": "acos", "tan": "atan", "cot": "acot"}


class Belongs(Enum):
    """Whether a factor belongs to the divisor, exponent or argument that stands before it without brackets."""

    ALWAYS = 1
    USUALLY = 2
    UNCLEAR = 3
    RARELY = 4
    NEVER = 5


class Joining(NamedTuple):
    """Whether a factor belongs, for each way in which it may be joined on."""

    touching: Belongs
    spaced: Belongs
    starred: Belongs
    divided: Belongs


# 1/2x, 1/2 x, 1/2*x and 1/2/x; and so on.
_DIVISOR = Joining(Belongs.UNCLEAR, Belongs.RARELY, Belongs.NEVER, Belongs.NEVER)
_EXPONENT = Joining(Belongs.UNCLEAR, Belongs.RARELY, Belongs.NEVER, Belongs.RARELY)
_DEGREE = Joining(Belongs.RARELY, Belongs.NEVER, Belongs.NEVER, Belongs.RARELY)
_ARGUMENT = Joining(Belongs.ALWAYS, Belongs.USUALLY, Belongs.RARELY, Belongs.UNCLEAR)
_RADICAND = Joining(Belongs.UNCLEAR, Belongs.RARELY, Belongs.NEVER, Belongs.RARELY)


class Parser:
    def __init__(
        self, tokens: dict[int, list[Token]], symbols: Symbols, comma_is_decimal: bool, route: Sequence[int]
    ) -> None:
        """`route` is the way to take at each of the first forks; after those it takes the usual one, 0."""
        self.symbols, self.comma_is_decimal, self.route = symbols, comma_is_decimal, route
        self.forks: list[int] = []
        """The number of ways at each fork that was met."""
        self.is_usual, self.is_ambiguous, self.is_guess = True, False, False
        self.depth = self.open_bars = 0
        self.ahead: list[Token] = []
        position = 0
        while options := tokens[position]:
            self.ahead.append(options[self.fork(len(options))])
            position = self.ahead[-1].end

    def fork(self, ways: int) -> int:
        if ways == 1:
            return 0
        index = len(self.forks)
        self.forks.append(ways)
        return self.route[index] if index < len(self.route) else 0

    def peek(self, skip: int = 0) -> str:
        return self.ahead[skip].kind if skip < len(self.ahead) else ""

    def take(self, *kinds: str) -> str:
        """The next token's kind if it is one of these, which then is passed."""
        return self.ahead.pop(0).kind if self.peek() in kinds else ""

    def formula(self) -> Node:
        tree = self.sum()
        if self.ahead:
            raise Unreadable("formula")
        return tree

    def sum(self) -> Node:
        is_negated = self.take("+", "-") == "-"
        tree = Node("neg", (self.product(),)) if is_negated else self.product()
        while sign := self.take("+", "-"):
            tree = Node(sign, (tree, self.product()))
        return tree

    def product(self) -> Node:
        tree = self.signed()
        while True:
            if self.take("*"):
                tree = Node("*", (tree, self.signed()))
            elif self.take("/"):
                tree = Node("/", (tree, self.extended(self.signed(), _DIVISOR)))
            elif self.starts_factor():
                tree = Node("*", (tree, self.adjoining()))
            else:
                return tree

    def starts_factor(self) -> bool:
        kind = self.peek()
        return kind in ("number", "name", "constant", "function", "(") or (kind == "|" and not self.open_bars)

    def adjoining(self) -> Node:
        """A factor with no sign before it. A number there may be an index or a power that has slipped down."""
        if self.peek() == "number":
            self.is_ambiguous = True
        return self.power()

    def extended(self, tree: Node, joining: Joining) -> Node:
        """The tree with those of the following factors that belong to it."""
        while self.decides(self.belonging(joining)):
            sign = self.take("*", "/")
            tree = Node(sign or "*", (tree, self.signed() if sign else self.adjoining()))
        return tree

    def belonging(self, joining: Joining) -> Belongs:
        if self.peek() in ("*", "/"):
            if self.peek(1) == "function":
                return Belongs.NEVER
            return joining.starred if self.peek() == "*" else joining.divided
        if not self.starts_factor():
            return Belongs.NEVER
        if self.peek() in ("function", "(", "|"):
            return Belongs.RARELY
        return joining.spaced if self.ahead[0].is_spaced else joining.touching

    def decides(self, belongs: Belongs) -> bool:
        if belongs in (Belongs.ALWAYS, Belongs.NEVER):
            return belongs is Belongs.ALWAYS
        is_first_way = self.fork(2) == 0
        if belongs is Belongs.UNCLEAR:
            self.is_ambiguous = True
        elif not is_first_way:
            self.is_usual = False
        return not is_first_way if belongs is Belongs.RARELY else is_first_way

    def signed(self) -> Node:
        is_negated = False
        while sign := self.take("+", "-"):
            is_negated ^= sign == "-"
        return Node("neg", (self.power(),)) if is_negated else self.power()

    def power(self) -> Node:
        self.depth += 1
        if self.depth > MAX_DEPTH:
            raise Unreadable("long")
        tree = self.atom()
        while sign := self.take("!", "°"):
            degree = Node("/", (PI, Node("number", leaf=180.0)))
            tree = Node("factorial", (tree,)) if sign == "!" else Node("*", (tree, degree))
        if self.take("^"):
            exponent = self.exponent(tree)
            tree = Node("exp", (exponent,)) if tree == E else Node("^", (tree, exponent))
        self.depth -= 1
        return tree

    def exponent(self, base: Node) -> Node:
        if self.peek() == "(":
            return self.power()
        exponent = self.signed()
        is_number = not any(node.op in ("name", "constant") for node in exponent.walk())
        is_degree = is_number and base != E and base.op != "number"
        return self.extended(exponent, _DEGREE if is_degree else _EXPONENT)

    def atom(self) -> Node:
        if not self.ahead:
            raise Unreadable("formula")
        token = self.ahead.pop(0)
        match token.kind:
            case "number":
                number = number_of(token, self.comma_is_decimal)
                if self.peek() == "number" or not math.isfinite(number):
                    raise Unreadable("formula")
                return Node("number", leaf=number)
            case "name":
                return Node("name", leaf=token.value)
            case "constant":
                return self.constant(token.value)
            case "function":
                return self.call(token.value)
            case "(":
                return self.enclosed(")", 0)
            case "|":
                return Node("abs", (self.enclosed("|", self.open_bars + 1),))
        raise Unreadable("formula")

    def constant(self, name: str) -> Node:
        is_expected = name == "pi" or name in self.symbols.constants or (name == "e" and self.peek() == "^")
        self.is_guess = self.is_guess or not is_expected
        return E if name == "e" else Node("constant", leaf=name)

    def enclosed(self, closing: str, open_bars: int) -> Node:
        outside, self.open_bars = self.open_bars, open_bars
        tree = self.sum()
        if not self.take(closing):
            raise Unreadable("formula")
        self.open_bars = outside
        return tree

    def bracketed(self) -> Node:
        if not self.take("("):
            raise Unreadable("formula")
        return self.enclosed(")", 0)

    def call(self, function: str) -> Node:
        if function == "frac":
            return Node("/", (self.bracketed(), self.bracketed()))
        power = self.power_of_function()
        if power == Node("neg", (_ONE,)) and function in _INVERSES and self.decides(Belongs.USUALLY):
            function, power = _INVERSES[function], None
        if self.peek() == "(":
            argument = self.bracketed()
        else:
            argument = self.extended(self.signed(), _RADICAND if function in ("sqrt", "cbrt") else _ARGUMENT)
        tree = _applied(function, argument)
        return Node("^", (tree, power)) if power else tree

    def power_of_function(self) -> Node | None:
        """The 2 of `sin^2 x`, and perhaps of `sin2(x)`."""
        if self.peek() == "number" and self.peek(1) == "(" and not self.ahead[0].is_spaced:
            return self.atom() if self.decides(Belongs.UNCLEAR) else None
        if not self.take("^"):
            return None
        if self.take("-"):
            return Node("neg", (self.single(),))
        return self.single()

    def single(self) -> Node:
        """A number, a name or a bracket, whatever follows it."""
        if self.peek() == "number":
            return Node("number", leaf=number_of(self.ahead.pop(0), self.comma_is_decimal))
        if self.peek() == "name":
            return self.atom()
        return self.bracketed()


def _applied(function: str, argument: Node) -> Node:
    """In terms of the functions that formulas have."""
    if function in _RECIPROCALS:
        return Node("/", (_ONE, Node(_RECIPROCALS[function], (argument,))))
    if function == "acot":
        return Node("-", (Node("/", (PI, Node("number", leaf=2.0))), Node("atan", (argument,))))
    return Node(function, (argument,))
