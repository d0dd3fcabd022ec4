"""Reads the coefficients out of linear equations, in their author's own terms."""

from typing import NamedTuple

from generator.base.messages import Message
from generator.formula.errors import FormulaError
from generator.formula.source import source_of
from generator.formula.tree import ONE, ZERO, Node


class System(NamedTuple):
    """The leaf of a `linsolve` node, whose arguments are the coefficients and the right sides."""

    equations: tuple[Node, ...]
    """As they are written."""
    unknowns: tuple[Node, ...]
    """Their `bound` nodes."""


def linear_system(system: System) -> Node:
    rows, right = [], []
    for equation in system.equations:
        one, other = (_coefficients(side, system.unknowns) for side in equation.args)
        rows.append(Node("list", tuple(_sum(one.get(x), other.get(x), "-") for x in system.unknowns)))
        right.append(_sum(other.get(ONE), one.get(ONE), "-"))
    return Node("linsolve", (Node("list", tuple(rows)), Node("list", tuple(right))), system)


def _coefficients(node: Node, unknowns: tuple[Node, ...]) -> dict[Node, Node]:
    """By unknown; the term without one is under 1."""
    varying = [any(each in unknowns for each in argument.walk()) for argument in node.args]
    if node in unknowns:
        return {node: ONE}
    if not any(varying):
        return {ONE: node}
    if node.op == "neg":
        return {key: _sum(None, each, "-") for key, each in _coefficients(node.args[0], unknowns).items()}
    if node.op in ("+", "-"):
        left, right = (_coefficients(argument, unknowns) for argument in node.args)
        return {key: _sum(left.get(key), right.get(key), node.op) for key in left | right}
    if node.op in ("*", "/") and varying == [True, False]:
        inner = _coefficients(node.args[0], unknowns)
        return {key: _product(each, node.args[1], node.op) for key, each in inner.items()}
    if node.op == "*" and varying == [False, True]:
        inner = _coefficients(node.args[1], unknowns)
        return {key: _product(node.args[0], each, "*") for key, each in inner.items()}
    raise FormulaError(Message("formula.not-linear", term=source_of(node)))


def _sum(left: Node | None, right: Node | None, op: str) -> Node:
    if right is None or right == ZERO:
        return left or ZERO
    if right.op == "neg":
        return _sum(left, right.args[0], "+" if op == "-" else "-")
    if left is None or left == ZERO:
        return right if op == "+" else Node("neg", (right,))
    return Node(op, (left, right))


def _product(left: Node, right: Node, op: str) -> Node:
    if left.op == "neg":
        return _sum(None, _product(left.args[0], right, op), "-")
    if right.op == "neg":
        return _sum(None, _product(left, right.args[0], op), "-")
    if right == ONE:
        return left
    return right if left == ONE and op == "*" else Node(op, (left, right))
