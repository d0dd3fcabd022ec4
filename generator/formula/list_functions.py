"""The functions of whole lists, in terms of operations on their items.

Each takes `op`, which applies an operation by its name. So one definition gives both a value, and a formula over single
values for calculus, follow-through and the worked solution. A list is a tuple, and a matrix a tuple of rows.
"""

from collections.abc import Callable, Sequence
from fractions import Fraction
from functools import reduce
from typing import Any

from generator.base.messages import Message
from generator.formula.errors import DomainError

Op = Callable[..., Any]
"""`op("number", x)` makes a number."""

MAX_ORDER = 8


def is_list(value: Any) -> bool:
    return type(value) is tuple  # A formula's node is a named tuple.


def flattened(operands: Sequence[Any]) -> list[Any]:
    items = []
    for operand in operands:
        items += flattened(operand) if is_list(operand) else [operand]
    return items


def _vector(value: Any) -> tuple[Any, ...]:
    if not is_list(value) or any(map(is_list, value)):
        raise DomainError(Message("formula.value.not-a-vector"))
    return tuple(value)


def _is_matrix(value: Any) -> bool:
    return is_list(value) and all(is_list(row) and len(row) == len(value[0]) for row in value)


def _pairs(u: Any, v: Any) -> list[tuple[Any, Any]]:
    shorter, longer = sorted((len(_vector(u)), len(_vector(v))))
    if shorter != longer:
        raise DomainError(Message("formula.value.list-lengths", shorter=shorter, longer=longer))
    return list(zip(u, v, strict=True))


def _total(op: Op, terms: Sequence[Any]) -> Any:
    return reduce(lambda total, term: op("+", total, term), terms)


def dot(op: Op, u: Any, v: Any) -> Any:
    """Of two vectors, or the product of matrices and vectors."""
    if _is_matrix(u):
        return tuple(dot(op, row, v) for row in u)
    if _is_matrix(v):
        return tuple(dot(op, u, column) for column in zip(*v, strict=True))
    return _total(op, [op("*", a, b) for a, b in _pairs(u, v)])


def cross(op: Op, u: Any, v: Any) -> Any:
    """Of two vectors in a plane, it is the one component across that plane."""

    def component(first: int, second: int) -> Any:
        return op("-", op("*", u[first], v[second]), op("*", u[second], v[first]))

    length = len(_pairs(u, v))
    if length not in (2, 3):
        raise DomainError(Message("formula.value.cross-length"))
    return component(0, 1) if length == 2 else (component(1, 2), component(2, 0), component(0, 1))


def norm(op: Op, u: Any) -> Any:
    return op("sqrt", _total(op, [op("^", op("abs", item), op("number", 2)) for item in flattened([u])]))


def det(op: Op, rows: Any) -> Any:
    if not _is_matrix(rows) or len(rows) != len(_vector(rows[0])) or len(rows) > MAX_ORDER:
        raise DomainError(Message("formula.value.not-square", limit=MAX_ORDER))
    return op("det of items", *flattened(rows))


def with_column(rows: Any, index: int, column: Any) -> Any:
    return tuple((*row[:index], item, *row[index + 1 :]) for row, item in zip(rows, column, strict=True))


def linsolve(op: Op, rows: Any, right: Any) -> Any:
    """By Cramer's rule, from the coefficients and the right sides."""
    main = det(op, rows)
    if main == 0:
        raise DomainError(Message("formula.value.singular"))
    return tuple(op("/", det(op, with_column(rows, index, right)), main) for index in range(len(rows)))


def quantile(op: Op, items: Any, share: Any) -> Any:
    return op("quantile of items", share, *_vector(items))


def median(op: Op, *operands: Any) -> Any:
    return quantile(op, tuple(flattened(operands)), op("number", Fraction(1, 2)))


def sort(op: Op, *operands: Any) -> Any:
    items = tuple(flattened(operands))
    last = op("number", max(1, len(items) - 1))
    return tuple(quantile(op, items, op("/", op("number", rank), last)) for rank in range(len(items)))
