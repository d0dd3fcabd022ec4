"""A formula as the terms of a sum, and as the factors of a product."""

import math
from collections.abc import Callable, Iterator, Mapping
from typing import NamedTuple

from generator.formula.conversions import unit_of
from generator.formula.evaluate import Undefined, estimate
from generator.formula.tree import COMPARISONS, Node

LOGARITHMS = ("ln", "log10", "log2")
_LIKE_OPERANDS = (
    "min",
    "max",
    "sum",
    "mean",
    "median",
    "sort",
    "norm",
    "stdev",
    "list",
    "abs",
    "re",
    "im",
    "floor",
    "ceil",
)
_ROOTS = {"neg": 1.0, "sqrt": 1 / 2, "cbrt": 1 / 3}
WHOLE_FACTORS = {*range(10), *(times * 2**power for times in (1, 3) for power in range(8))}
"""Those that geometry and calculus put into formulas, as 8, 48 and 384."""
_MATHEMATICAL = (math.pi, math.tau, 4 * math.pi, math.pi / 4, 2**0.5, 2**-0.5, 3**0.5, math.pi * 2**0.5)
_ROUNDED = {float(f"{value:.{figures}g}") for value in _MATHEMATICAL for figures in range(3, 7)}


class Factor(NamedTuple):
    base: Node
    power: float


def terms(node: Node, sign: int = 1) -> list[tuple[int, Node]]:
    """Each with its sign. What is no sum is its own only term."""
    if node.op == "neg":
        return terms(node.args[0], -sign)
    if node.op not in ("+", "-"):
        return [(sign, node)]
    return terms(node.args[0], sign) + terms(node.args[1], sign if node.op == "+" else -sign)


def alike(node: Node) -> list[Node]:
    """The operands that must be in one unit: the terms of a sum, the sides of a comparison, the branches of an `if`."""
    if node.op in ("+", "-"):
        return [term for _, term in terms(node)]
    if node.op == "if":
        return list(node.args[1:])
    if node.op in ("round", "item"):
        return [node.args[0]]
    return list(node.args) if node.op in (*_LIKE_OPERANDS, *COMPARISONS) else []


def factors(node: Node, power: float = 1.0) -> list[Factor]:
    """Through products, quotients, roots and fixed powers. `number` and `quantity` are not looked into."""
    if node.op in ("*", "/") and not unit_of(node):
        return factors(node.args[0], power) + factors(node.args[1], power if node.op == "*" else -power)
    if node.op in _ROOTS:
        return factors(node.args[0], power * _ROOTS[node.op])
    if node.op == "^" and node.args[0].op != "number" and (exponent := plain_value(node.args[1])):
        return factors(node.args[0], power * exponent)
    return [Factor(node, power)]


def plain_value(node: Node) -> float | None:
    """Of numbers and arithmetic alone. With π or a function, an author is thinking in SI."""
    if any(each.op not in ("number", "neg", "+", "-", "*", "/", "^") for each in node.walk()):
        return None
    try:
        value = estimate(node, {})
    except Undefined:
        return None
    return value if isinstance(value, float) else None


def bare_numbers(node: Node) -> Iterator[float]:
    """All but the exponents."""
    if node.op == "number":
        yield float(node.leaf)
    for argument in node.args[:1] if node.op == "^" and not node.args[1].names() else node.args:
        yield from bare_numbers(argument)


def offset(node: Node) -> float:
    """The total of the terms that are bare numbers."""
    return sum(sign * (plain_value(term) or 0.0) for sign, term in terms(node))


def is_geometric(number: float) -> bool:
    """Whether it is one of the numbers that geometry and calculus put into formulas, as 48, 1.73 and 6.28 are."""
    return number in WHOLE_FACTORS or number in _ROUNDED


def is_about(number: float, other: float) -> bool:
    """Whether a handbook may print one for the other, as 0.24 for 0.239."""
    return math.isclose(number, other, rel_tol=0.015)


def changed(node: Node, change: Callable[[Node], Node | None]) -> Node:
    """The tree with its outermost nodes replaced for which `change` gives another."""
    return change(node) or node._replace(args=tuple(changed(argument, change) for argument in node.args))


def replaced(node: Node, replacements: Mapping[Node, Node]) -> Node:
    return changed(node, replacements.get)
