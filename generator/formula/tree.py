"""A formula as a small tree that can run no code."""

from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")


class Node(NamedTuple):
    """`op` is an operator, a function's name, `if`, `list`, or a leaf: `number`, `name`, `constant`, `word`."""

    op: str
    args: tuple["Node", ...] = ()
    leaf: Any = None

    def walk(self) -> Iterator["Node"]:
        yield self
        for argument in self.args:
            yield from argument.walk()

    def names(self) -> set[str]:
        return {node.leaf for node in self.walk() if node.op == "name"}

    def rewrite(self, change: Callable[["Node"], "Node"]) -> "Node":
        """The tree with `change` applied to each node, leaves first."""
        return change(Node(self.op, tuple(argument.rewrite(change) for argument in self.args), self.leaf))


PI = Node("constant", leaf="pi")


def name(text: str) -> Node:
    return Node("name", leaf=text)


def word(text: str) -> Node:
    return Node("word", leaf=text)


def to_data(node: Node) -> Any:
    """The tree as JSON: a number, a name as a string, `["constant" or "word", text]` or `[op, *arguments]`."""
    if node.op in ("number", "name"):
        return node.leaf
    if node.op in ("constant", "word"):
        return [node.op, node.leaf]
    return [node.op, *map(to_data, node.args)]


def from_data(data: Any) -> Node:
    if isinstance(data, str):
        return name(data)
    if isinstance(data, int | float):
        return Node("number", leaf=float(data))
    op, *rest = data
    if op in ("constant", "word"):
        return Node(op, leaf=rest[0])
    return Node(op, tuple(map(from_data, rest)))
