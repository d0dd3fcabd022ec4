"""One reading of a typed formula. Where it can be read in two ways, it takes the way that it is told to."""

import math
from collections.abc import Sequence

from generator.formula.tree import ONE, PI, Node
from generator.kinds.typed.calls import applied
from generator.kinds.typed.joining import (
    ARGUMENT,
    CLOSED_DIVISOR,
    DEGREE,
    DIVISOR,
    DIVISOR_OF_NUMBER,
    EXPONENT,
    EXPONENT_OF_E,
    RADICAND,
    RADICAND_OF_LETTERS,
    Belongs,
    Joining,
)
from generator.kinds.typed.text import Unreadable
from generator.kinds.typed.tokens import Symbols, Token, digits_of

MAX_DEPTH = 30
_MOST_NODES = 400
"""Of an argument, which an inverse hyperbolic function repeats."""
E = Node("exp", (ONE,))
_DEGREE_SIGN = Node("/", (PI, Node("number", leaf=180.0)))
_INVERSES = {"sin": "asin", "cos": "acos", "tan": "atan", "cot": "acot"}
_INVERSES |= {"sinh": "asinh", "cosh": "acosh", "tanh": "atanh"}
_CIRCULAR = ("sin", "cos", "tan", "cot", "sec", "csc")
_LOGARITHMS = ("ln", "log10", "log2")
"""What a bare `log` may be. The last is not usual."""
_LEAST_DEGREES = 7
"""A bare angle of more than a turn in radians may well be in degrees."""


class Parser:
    def __init__(
        self, tokens: dict[int, list[Token]], symbols: Symbols, comma_is_decimal: bool, route: Sequence[int]
    ) -> None:
        """`route` is the way to take at each of the first forks; after those it takes the usual one, 0."""
        self.symbols, self.comma_is_decimal, self.route = symbols, comma_is_decimal, route
        self.forks: list[int] = []
        """The number of ways at each fork that was met."""
        self.is_usual, self.is_ambiguous = True, False
        self.guess = self.logarithm = ""
        self.numbers: dict[float, str] = {}
        """The digits with which each number is first typed."""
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
                tree = Node("/", (tree, self.divisor(tree)))
            elif self.starts_factor():
                tree = Node("*", (tree, self.adjoining(tree)))
            else:
                return tree

    def divisor(self, dividend: Node) -> Node:
        """What follows a slash. A fraction of two numbers before a power or a product is its coefficient."""
        is_fraction = self.peek() == "number" and _last_factor(dividend).op == "number"
        if self.peek() == "(" or (is_fraction and self.peek(1) == "name" and self.peek(2) in ("^", "name")):
            joining = CLOSED_DIVISOR
        elif is_fraction:
            joining = DIVISOR_OF_NUMBER
        else:
            joining = DIVISOR
        return self.extended(self.signed(), joining)

    def starts_factor(self) -> bool:
        kind = self.peek()
        return kind in ("number", "name", "constant", "function", "(") or (kind == "|" and not self.open_bars)

    def adjoining(self, before: Node) -> Node:
        """A factor with no sign before it. A number there may be an index or a power that has slipped down."""
        if self.peek() == "number" and _last_factor(before).leaf != "j":
            self.is_ambiguous = True
        return self.power()

    def extended(self, tree: Node, joining: Joining) -> Node:
        """The tree with those of the following factors that belong to it."""
        while self.decides(self.belonging(joining)):
            sign = self.take("*", "/")
            tree = Node(sign or "*", (tree, self.signed() if sign else self.adjoining(tree)))
        return tree

    def belonging(self, joining: Joining) -> Belongs:
        if self.peek() in ("*", "/"):
            if self.peek(1) == "function":
                return Belongs.NEVER
            return joining.starred if self.peek() == "*" else joining.divided
        if not self.starts_factor():
            return Belongs.NEVER
        if self.peek() == "(" and not self.ahead[0].is_spaced:
            return joining.bracketed
        is_root = joining is RADICAND or joining is RADICAND_OF_LETTERS
        is_j_after_root = is_root and self.ahead[0][:2] == ("constant", "j")
        if self.peek() in ("function", "(", "|") or is_j_after_root:
            return Belongs.RARELY
        return joining.spaced if self.ahead[0].is_spaced else joining.touching

    def decides(self, belongs: Belongs) -> bool:
        if belongs in (Belongs.ALWAYS, Belongs.NEVER):
            return belongs is Belongs.ALWAYS
        is_first_way = self.fork(2) == 0
        if belongs is Belongs.UNCLEAR:
            self.is_ambiguous = True
        elif not is_first_way and belongs is not Belongs.EITHER:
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
            tree = Node("factorial", (tree,)) if sign == "!" else Node("*", (tree, _DEGREE_SIGN))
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
        if base == E:
            return self.extended(exponent, EXPONENT_OF_E)
        is_degree = is_number and base.op != "number"
        return self.extended(exponent, DEGREE if is_degree else EXPONENT)

    def atom(self) -> Node:
        if not self.ahead:
            raise Unreadable("formula")
        token = self.ahead.pop(0)
        match token.kind:
            case "number":
                if self.peek() == "number":
                    raise Unreadable("formula")
                if token.value[1] and "e" in self.symbols.constants and self.peek() == "name":
                    self.is_ambiguous = True  # 2e-3t may be a power of e that has slipped down.
                return self.number(token)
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

    def number(self, token: Token) -> Node:
        digits = digits_of(token, self.comma_is_decimal)
        if not math.isfinite(float(digits)):
            raise Unreadable("formula")
        self.numbers.setdefault(float(digits), digits)
        return Node("number", leaf=float(digits))

    def constant(self, name: str) -> Node:
        is_expected = name == "pi" or name in self.symbols.constants or (name == "e" and self.peek() == "^")
        self.guess = self.guess or ("" if is_expected else name)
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
        if function == "root":
            degree, radicand = self.bracketed(), self.argument(RADICAND)
            return (
                Node("cbrt", (radicand,))
                if degree.leaf == 3
                else Node("^", (radicand, Node("/", (ONE, degree))))
            )
        base = self.single() if function == "log_" or (function == "log" and self.has_base()) else None
        power = self.power_of_function(function)
        if power == Node("neg", (ONE,)) and function in _INVERSES and self.decides(Belongs.USUALLY):
            function, power = _INVERSES[function], None
        radicand_joining = RADICAND_OF_LETTERS if self.peek() == "name" else RADICAND
        argument = self.argument(radicand_joining if function in ("sqrt", "cbrt") else ARGUMENT)
        if len(list(argument.walk())) > _MOST_NODES:
            raise Unreadable("long")
        if base:
            tree = Node("/", (Node("ln", (argument,)), Node("ln", (base,))))
        elif function == "log":
            tree = Node(self.bare_logarithm(), (argument,))
        else:
            tree = applied(function, self.angle(argument) if function in _CIRCULAR else argument)
        return Node("^", (tree, power)) if power else tree

    def argument(self, joining: Joining) -> Node:
        return self.bracketed() if self.peek() == "(" else self.extended(self.signed(), joining)

    def has_base(self) -> bool:
        """Whether the number after `log` is its base, as in `log3(x)`, and perhaps in `log3x`."""
        if self.peek() != "number" or self.ahead[0].is_spaced or self.peek(1) not in ("(", "name", "number"):
            return False
        return self.decides(
            Belongs.USUALLY if self.peek(1) == "(" or self.ahead[1].is_spaced else Belongs.RARELY
        )

    def bare_logarithm(self) -> str:
        """What `log` means, which is the same all through a formula."""
        self.logarithm = self.logarithm or _LOGARITHMS[self.fork(len(_LOGARITHMS))]
        self.is_usual = self.is_usual and self.logarithm != _LOGARITHMS[-1]
        return self.logarithm

    def angle(self, argument: Node) -> Node:
        """The argument with a degree sign that may have been left out, as in `cos 30` or `sin(ωt + 30)`."""
        is_sum = argument.op in ("+", "-")
        last = argument.args[1] if is_sum else argument
        if last.op != "number" or last.leaf < _LEAST_DEGREES:
            return argument
        if not self.decides(Belongs.RARELY if is_sum else Belongs.EITHER):
            return argument
        in_degrees = Node("*", (last, _DEGREE_SIGN))
        return Node(argument.op, (argument.args[0], in_degrees)) if is_sum else in_degrees

    def power_of_function(self, function: str) -> Node | None:
        """The 2 of `sin^2 x`, and perhaps of `sin2(x)`."""
        if self.peek() == "number" and self.peek(1) == "(" and not self.ahead[0].is_spaced:
            belongs = {"sqrt": Belongs.NEVER, "cbrt": Belongs.NEVER, "ln": Belongs.RARELY}
            return self.atom() if self.decides(belongs.get(function, Belongs.UNCLEAR)) else None
        if not self.take("^"):
            return None
        if self.take("-"):
            return Node("neg", (self.single(),))
        return self.single()

    def single(self) -> Node:
        """A number, a name or a bracket, whatever follows it."""
        if self.peek() == "number":
            return self.number(self.ahead.pop(0))
        if self.peek() in ("name", "constant"):
            return self.atom()
        return self.bracketed()


def _last_factor(tree: Node) -> Node:
    return _last_factor(tree.args[-1]) if tree.op in ("*", "neg") else tree
