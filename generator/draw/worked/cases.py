"""Which conditions of a formula decide it in one draw."""

from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import Any

from generator.formula.evaluate import evaluate
from generator.formula.functions import FUNCTIONS
from generator.formula.tree import CALCULUS, COMPARISONS, Node
from generator.kinds.simplify import taken_branches

_OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "==", "!=": "!="}


@lru_cache(maxsize=4096)
def has_cases(node: Node) -> bool:
    return any(each.op in ("if", *COMPARISONS) or _explains_itself(each) for each in node.walk())


def _explains_itself(node: Node) -> bool:
    return node.op in FUNCTIONS and FUNCTIONS[node.op].case is not None


def facts(formula: Node, values: Mapping[Any, Any]) -> list[Node]:
    """The comparisons that hold, with any bare number on the right, and the calls that explain themselves.

    What another one implies is left out.
    """
    found = list(dict.fromkeys(_facts(formula, values)))
    return [
        fact for fact in found if not any(_implies(other, fact, values) for other in found if other != fact)
    ]


def _facts(node: Node, values: Mapping[Any, Any]) -> Iterator[Node]:
    if not has_cases(node) or node.op in CALCULUS:
        return
    deciding = node.args
    if node.op == "if":
        deciding = (node.args[0], node.args[1 if evaluate(node.args[0], values) else 2])
    elif node.op in ("and", "or"):
        settles = node.op == "or"
        decisive = next((each for each in node.args if bool(evaluate(each, values)) == settles), None)
        deciding = (decisive,) if decisive else node.args
    for argument in deciding:
        yield from _facts(argument, values)
    if _explains_itself(node):
        yield node
    elif node.op in COMPARISONS:
        op = node.op if evaluate(node, values) else _OPPOSITE[node.op]
        left, right = (taken_branches(side, values) for side in node.args)
        if left.names():
            yield Node(op, (left, right))
        elif right.names():
            yield Node(MIRRORED[op], (right, left))


def _implies(one: Node, other: Node, values: Mapping[Any, Any]) -> bool:
    if one.op not in COMPARISONS or other.op not in COMPARISONS or one.args[0] != other.args[0]:
        return False
    if one.op == "==":
        return other.op == "!="
    if one.op[0] != other.op[0] or one.op == "!=" or one.args[1].names() or other.args[1].names():
        return False
    return bool(evaluate(Node(one.op[0], (one.args[1], other.args[1])), values))
