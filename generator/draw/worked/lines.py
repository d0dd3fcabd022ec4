"""What a worked solution is made of, before it is written in TeX."""

from collections.abc import Hashable
from typing import Any, NamedTuple

from generator.formula.tree import Node
from generator.problem.text import Text
from generator.units.quantity import Quantity

Key = Hashable
"""The name of a value. One that the solution brings in by itself goes by a node, such as its formula."""


def named(key: Key) -> Node:
    return Node("name", leaf=key)


def labelled(tex: str, about: Node) -> Key:
    """The key of a value that the solution brings in under this symbol, on the way to that formula."""
    return Node("label", (about,), tex)


class Shown(NamedTuple):
    """A number as the solution prints it."""

    value: Any
    """In SI: what later lines go on with."""
    quantity: Quantity
    si: Quantity | None = None
    """If its unit is not a power of ten of the SI unit."""
    form: Node | None = None
    """If it is a simple share of π, that share."""


class Equation(NamedTuple):
    """Symbol = formula = numbers put in = result."""

    subject: Key | None
    general: tuple[Node, ...]
    """The formula, and then any closed or exact form of it."""
    worked: Node | None
    """What the numbers are put into."""
    results: tuple[Shown, ...]
    """One, or the items of a list."""
    rounded: Quantity | None = None
    """What the result is then rounded to."""
    note: str = ""
    further: Node | None = None
    """The numbers after one more step, such as a determinant that is multiplied out."""
    is_approximate: bool = False
    """Whether the result is the key, which the rounded numbers miss in the last digits."""


class Display(NamedTuple):
    """A formula that equals nothing: a system of equations, or a list in order."""

    note: str
    formula: Node
    is_numeric: bool = True


class Relation(NamedTuple):
    """A comparison that holds in this draw, such as `0.1 ≤ ka = 0.23 < 0.5`."""

    middle: Equation
    op: str
    right: Equation
    lower: tuple[Equation, str] | None = None


class Note(NamedTuple):
    text: Text | str
    """An author's, or rich text."""
    leads_on: bool = True
    """Whether it introduces the next line."""


Line = Equation | Display | Relation | Note
