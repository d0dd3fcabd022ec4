"""Several small pictures in a row, lettered like the options that refer to them."""

from collections.abc import Callable, Iterable, Sequence
from typing import TypeVar

from generator.base.letters import LETTERS
from generator.figures.drawing import Drawing, Label, Line

Item = TypeVar("Item")
CELL = 108.0


def lettered(
    items: Sequence[Item], height: float, draw: Callable[[Item, float], Iterable[Line | Label]]
) -> Drawing:
    """Draw the row. `draw` gets an item and the x of its cell's middle."""
    shapes: list[Line | Label] = []
    for index, item in enumerate(items):
        middle = CELL * (index + 0.5)
        shapes += [*draw(item, middle), Label(middle, height + 12, LETTERS[index], size=11)]
    return Drawing(CELL * len(items), height + 16, tuple(shapes))
