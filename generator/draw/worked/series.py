"""Lists and their statistics, in the terms of a textbook: Σ, a bar for the mean, and i for any item."""

from collections.abc import Mapping
from functools import reduce
from typing import Any

from generator.formula.functions import OF_LISTS
from generator.formula.lists import item_name, unrolled
from generator.formula.tree import Node, name, number

_MOST_LEAVES = 18
"""A sum with more numbers than this would run off the line."""


def items_of(node: Node, values: Mapping[Any, Any]) -> tuple[Node, ...] | None:
    """The formula of each item, if the node gives a list."""
    plain = unrolled(node, values)
    return plain.args if plain.op == "list" else None


def added(terms: tuple[Node, ...]) -> Node:
    return reduce(lambda total, term: Node("+", (total, term)), terms)


def spelled_out(node: Node, values: Mapping[Any, Any]) -> Node:
    """An aggregate by its definition. What remains is a `sum` over one list, a `min` or a `max`."""
    terms = unrolled(node, values).args
    count = len(terms)
    series = node.args[0] if len(node.args) == 1 and items_of(node.args[0], values) else None
    if node.op == "len":
        return number(count)
    if node.op in ("min", "max"):
        return node if series else Node(node.op, terms)
    if node.op == "stdev":
        mean = Node("mean", node.args)
        squares = (
            Node("^", (Node("-", (term, mean)), number(2))) for term in ([series] if series else terms)
        )
        freedom = Node("-", (number(count), number(1)))
        return Node("sqrt", (Node("/", (Node("sum", tuple(squares)), freedom)),))
    total = Node("sum", (series,)) if series else added(terms)
    return total if node.op == "sum" else Node("/", (total, number(count)))


def term_by_term(node: Node, values: Mapping[Any, Any]) -> Node | None:
    """A `sum` over a list, if it is short enough to print so. A `min` or `max` is seen at a glance."""
    terms = unrolled(node, values).args
    if node.op != "sum" or sum(not each.args for term in terms for each in term.walk()) > _MOST_LEAVES:
        return None
    return added(terms)


def with_any_item(formula: Node, values: Mapping[Any, Any]) -> Node:
    """Each list stands for its item i."""
    if formula.op == "name" and isinstance(values.get(formula.leaf), tuple):
        return name(item_name(formula.leaf, "i"))
    if formula.op in OF_LISTS:
        return formula
    return formula._replace(args=tuple(with_any_item(argument, values) for argument in formula.args))
