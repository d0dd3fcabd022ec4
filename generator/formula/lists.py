"""Lists of values in formulas. Arithmetic on a list is done on each of its items."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

from generator.base.messages import Message
from generator.formula.errors import DomainError
from generator.formula.exact_ops import whole_number
from generator.formula.functions import AGGREGATES, OF_LISTS, ROWS
from generator.formula.list_functions import flattened, is_list
from generator.formula.tree import CALCULUS, Node, name, number


def each(function: Callable[..., Any], operands: Sequence[Any]) -> tuple[Any, ...]:
    """The function of the first items, of the second items, and so on. A single value goes with every item."""
    lengths = {len(operand) for operand in operands if isinstance(operand, tuple)}
    if len(lengths) > 1:
        raise DomainError(Message("formula.value.list-lengths", shorter=min(lengths), longer=max(lengths)))
    length = lengths.pop()
    columns = [operand if isinstance(operand, tuple) else [operand] * length for operand in operands]
    rows = zip(*columns, strict=True)
    return tuple(each(function, row) if any(map(is_list, row)) else function(*row) for row in rows)


def item(items: Any, position: Any) -> Any:
    """The item at that position, counted from 1."""
    if not isinstance(items, tuple):
        raise DomainError(Message("formula.value.not-a-list"))
    index = whole_number(position)
    if index is None or not 1 <= index <= len(items):
        raise DomainError(Message("formula.value.no-such-item", last=len(items)))
    return items[index - 1]


def item_name(list_name: str, index: int | str) -> str:
    return f"{list_name}[{index}]"


def item_values(values: Mapping[str, Any]) -> dict[str, Any]:
    """The values, and each item of a list under the name that `unrolled` gives it."""
    items = {
        item_name(key, index): each
        for key, value in values.items()
        if isinstance(value, tuple)
        for index, each in enumerate(value, 1)
    }
    return {**values, **items}


def unrolled(node: Node, values: Mapping[str, Any]) -> Node:
    """The formula over single values: `mean(U)` is `mean(U[1], U[2])`. One that gives a list becomes a `list`."""
    if node.op == "name" and isinstance(values.get(node.leaf), tuple):
        count = len(values[node.leaf])
        return Node("list", tuple(name(item_name(node.leaf, index + 1)) for index in range(count)))
    if not node.args:
        return node
    arguments = [unrolled(argument, values) for argument in node.args]
    if node.op in AGGREGATES:
        return Node(node.op, tuple(flattened([_as_tuples(argument) for argument in arguments])))
    if node.op in OF_LISTS:
        return _as_node(ROWS[node.op].call(_operation, *map(_as_tuples, arguments)))
    if node.op == "item":
        return _chosen(_items(arguments[0]), arguments[1])
    if node.op in ("list", *CALCULUS):
        return Node(node.op, tuple(arguments))
    return _item_by_item(node.op, arguments)


def _item_by_item(op: str, arguments: Sequence[Node]) -> Node:
    if all(argument.op != "list" for argument in arguments):
        return Node(op, tuple(arguments))
    length = min(len(argument.args) for argument in arguments if argument.op == "list")
    columns = [argument.args if argument.op == "list" else [argument] * length for argument in arguments]
    return Node("list", tuple(_item_by_item(op, row) for row in zip(*columns, strict=False)))


def _operation(op: str, *operands: Any) -> Node:
    return number(operands[0]) if op == "number" else Node(op, operands)


def _as_tuples(node: Node) -> Any:
    return tuple(map(_as_tuples, node.args)) if node.op == "list" else node


def _as_node(items: Any) -> Node:
    return Node("list", tuple(map(_as_node, items))) if is_list(items) else items


def _items(node: Node) -> tuple[Node, ...]:
    return node.args if node.op == "list" else (node,)


def _chosen(items: tuple[Node, ...], position: Node) -> Node:
    """The item itself if the position is a number; else a choice between the items, halved at each `if`."""
    if position.op == "number" and position.leaf in range(1, len(items) + 1):
        return items[int(position.leaf) - 1]

    def between(first: int, last: int) -> Node:
        if first == last:
            return items[first - 1]
        middle = (first + last) // 2
        is_early = Node("<=", (position, number(middle)))
        return Node("if", (is_early, between(first, middle), between(middle + 1, last)))

    return between(1, len(items))
