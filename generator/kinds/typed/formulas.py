"""Reads a formula as students type it, such as `h = 2λ/π sin²(kl/2)`, and writes one back with no doubt in it."""

import re
import unicodedata
from collections import deque
from collections.abc import Mapping
from typing import Any, NamedTuple

from generator.base.letters import latin
from generator.formula.evaluate import Undefined, estimate
from generator.formula.tree import Node
from generator.kinds.typed.grammar import E, Parser
from generator.kinds.typed.spelling import pattern, respelled
from generator.kinds.typed.text import Unreadable, tidy, within_limit
from generator.kinds.typed.tokens import Symbols, choices

MOST_READINGS = 32

_SUM, _QUOTIENT, _PRODUCT, _POWER, _ATOM = range(5)
_LEVELS = {"+": _SUM, "-": _SUM, "neg": _SUM, "/": _QUOTIENT, "*": _PRODUCT, "^": _POWER}


class FormulaReading(NamedTuple):
    tree: Node
    is_usual: bool
    is_ambiguous: bool
    """No way of reading it is the usual one, as for `1/2x`."""
    guess: str
    """A letter such as `e` or `j` that it takes for a constant, though the answer has no use for one."""
    numbers: Mapping[float, str]
    """The digits with which each number is typed."""

    @property
    def is_plain(self) -> bool:
        return self.is_usual and not self.is_ambiguous


def sides_of(typed: str) -> list[str]:
    """What stands between the equals signs."""
    text = pattern("superscript").sub(_lowered, within_limit(typed))
    text = respelled(text, "beforeFormula")
    text = tidy(respelled(tidy(text), "formula"))
    return [latin(side.strip(" ")) for side in text.split("=") if side.strip(" ")] or [""]


def _lowered(superscript: re.Match[str]) -> str:
    return f"^({unicodedata.normalize('NFKC', superscript[0])})"


def read_formula(text: str, symbols: Symbols, comma_is_decimal: bool) -> list[FormulaReading]:
    """The readings of one side, from the likeliest on."""
    tokens = choices(text, symbols)
    readings: list[FormulaReading] = []
    failures: list[Unreadable] = []
    routes: deque[list[int]] = deque([[]])
    while routes and len(readings) + len(failures) < MOST_READINGS:
        route = routes.popleft()
        parser = Parser(tokens, symbols, comma_is_decimal, route)
        try:
            tree = parser.formula()
            readings.append(
                FormulaReading(tree, parser.is_usual, parser.is_ambiguous, parser.guess, parser.numbers)
            )
        except Unreadable as error:
            failures.append(error)
        for index in range(len(route), len(parser.forks)):
            up_to_fork = route + [0] * (index - len(route))
            routes.extend([*up_to_fork, way] for way in range(1, parser.forks[index]))
    if not readings:
        raise failures[0]
    return readings


def value_at(tree: Node, values: Mapping[str, Any]) -> float | complex | None:
    try:
        value = estimate(tree, values)
    except Undefined:
        return None
    return value if isinstance(value, float | complex) else None


def written(tree: Node, names: Mapping[str, str], decimal_mark: str) -> str:
    """Plain text that can be typed again, with every product's sign, and brackets around a quotient in one."""

    def at_least(level: int, node: Node) -> str:
        text = written(node, names, decimal_mark)
        is_negative = text.startswith("−")
        own = _SUM if is_negative else _LEVELS.get(node.op, _ATOM)
        return text if own >= level else f"({text})"

    op, args, leaf = tree
    match op:
        case "number":
            return _digits(float(leaf)).replace(".", decimal_mark).replace("-", "−")
        case "name":
            return names[leaf]
        case "constant":
            return "π" if leaf == "pi" else str(leaf)
        case "neg":
            return "−" + at_least(_QUOTIENT, args[0])
        case "+" | "-":
            sign = "+" if op == "+" else "−"
            return f"{at_least(_SUM, args[0])} {sign} {at_least(_QUOTIENT, args[1])}"
        case "*":
            return f"{at_least(_PRODUCT, args[0])}·{at_least(_PRODUCT, args[1])}"
        case "/":
            return f"{at_least(_PRODUCT, args[0])}/{at_least(_POWER, args[1])}"
        case "^":
            return f"{at_least(_ATOM, args[0])}^{at_least(_ATOM, args[1])}"
    if tree == E:
        return "exp(1)" if "e" in names.values() else "e"
    return f"{'lg' if op == 'log10' else op}({at_least(_SUM, args[0])})"


def _digits(number: float) -> str:
    """Up to twelve figures, with an exponent only where the number is tiny or huge."""
    return re.sub("e([-+]?)0*", lambda power: "e" + power[1].strip("+"), f"{number:.12g}")
