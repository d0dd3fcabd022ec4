"""A formula as a small tree that can run no code."""

import json
from collections.abc import Callable, Iterable, Iterator, Mapping
from fractions import Fraction
from functools import lru_cache, reduce
from typing import Any, NamedTuple

from generator.units.unit import parse_unit

COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")

SEARCHES = ("solve", "argmax", "argmin")
"""They give a value of their variable."""
CALCULUS = ("diff", "integrate", "antiderivative", "limit", "maximum", "minimum", *SEARCHES)
"""Their arguments are a body, its `bound` variable, and then a point or the two ends of a range."""

SHORT = 12
"""A float stands for its own decimal digits if it has at most this many."""


class _NodeFields(NamedTuple):
    op: str
    args: tuple["Node", ...] = ()
    leaf: Any = None


class Node(_NodeFields):
    """One node of the tree. `op` is an operator, a function's name, `if`, `list`, `item`, or a leaf.

    The leaves are `number`, `name`, `constant`, `word`, `unit`, and `bound`, the variable of an operation of calculus.
    A formula serves every draw of its problem, so a node remembers the names and operations that it holds.
    """

    _names: frozenset[str] | None = None
    _ops: frozenset[str] | None = None

    def walk(self) -> Iterator["Node"]:
        yield self
        for argument in self.args:
            yield from argument.walk()

    def names(self) -> frozenset[str]:
        if self._names is None:
            own = [self.leaf] if self.op == "name" else []
            self._names = frozenset(own).union(*[argument.names() for argument in self.args])
        return self._names

    def ops(self) -> frozenset[str]:
        if self._ops is None:
            self._ops = frozenset([self.op]).union(*[argument.ops() for argument in self.args])
        return self._ops

    def uses(self, *ops: str) -> bool:
        return not self.ops().isdisjoint(ops)

    def has_free_variable(self, bound: frozenset["Node"] = frozenset()) -> bool:
        """Whether it depends on the variable of an operation of calculus that encloses it."""
        if not self.uses("bound"):
            return False
        if self.op in CALCULUS:
            body, variable, *places = self.args
            return body.has_free_variable(bound | {variable}) or any(
                place.has_free_variable(bound) for place in places
            )
        if self.op == "bound":
            return self not in bound
        return any(argument.has_free_variable(bound) for argument in self.args)

    def rewrite(self, change: Callable[["Node"], "Node"]) -> "Node":
        """The tree with `change` applied to each node, leaves first."""
        return change(Node(self.op, tuple(argument.rewrite(change) for argument in self.args), self.leaf))

    def substitute(self, replacements: Mapping["Node", "Node"]) -> "Node":
        """The tree with these leaves replaced, except where an inner operation binds the same variable."""
        if not self.args:
            return replacements.get(self, self)
        if self.op in CALCULUS:
            body, variable, *places = self.args
            inside = {old: new for old, new in replacements.items() if old != variable}
            outside = (place.substitute(replacements) for place in places)
            return Node(self.op, (body.substitute(inside), variable, *outside))
        return self._replace(args=tuple(argument.substitute(replacements) for argument in self.args))


ZERO, ONE = Node("number", leaf=0.0), Node("number", leaf=1.0)
PI = Node("constant", leaf="pi")
INFINITY = Node("constant", leaf="inf")


def name(text: str) -> Node:
    return Node("name", leaf=text)


def word(text: str) -> Node:
    return Node("word", leaf=text)


def number(value: Fraction | int) -> Node:
    """Exactly that number. Its leaf is a float, unless a float would not say which number is meant."""
    is_short = Fraction(f"{float(value):.{SHORT}g}") == value
    return Node("number", leaf=float(value) if is_short else Fraction(value))


def product(factors: Iterable[Node]) -> Node:
    """Of the factors that are not 1."""
    return reduce(lambda *pair: Node("*", pair), [each for each in factors if each != ONE] or [ONE])


def to_data(node: Node) -> Any:
    """The tree as JSON: a number, a name as a string, another leaf as `[op, text]`, or `[op, *arguments]`."""
    if node.op == "number":
        is_long_and_whole = isinstance(node.leaf, Fraction) and node.leaf.denominator == 1
        return int(node.leaf) if is_long_and_whole else float(node.leaf)
    if node.op == "name":
        return node.leaf
    if node.op == "unit":
        return parse_unit(node.leaf).factor
    if node.op in ("constant", "word", "bound"):
        return [node.op, node.leaf]
    return [node.op, *map(to_data, node.args)]


def from_data(data: Any) -> Node:
    """The same data gives the same tree, which has then worked out its names and operations already."""
    return _from_json(json.dumps(data))


@lru_cache(maxsize=1024)
def _from_json(text: str) -> Node:
    return _from_data(json.loads(text))


def _from_data(data: Any) -> Node:
    if isinstance(data, str):
        return name(data)
    if isinstance(data, int):
        return number(data)
    if isinstance(data, float):
        return Node("number", leaf=data)
    op, *rest = data
    if op in ("constant", "word", "bound"):
        return Node(op, leaf=rest[0])
    return Node(op, tuple(map(_from_data, rest)))
