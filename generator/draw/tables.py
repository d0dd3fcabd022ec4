"""The formula sheet's tables of functions: as they are printed, and as a student reads them."""

from decimal import Decimal
from functools import cache

from generator.base.numbers import Grid, to_figures, to_step
from generator.formula.functions import FUNCTIONS
from generator.record import Table

_COLUMNS = 10


def _grid(function: str) -> Grid:
    grid = FUNCTIONS[function].table
    assert grid
    return grid


@cache
def _entry(function: str, index: int) -> Decimal | None:
    entry, argument = FUNCTIONS[function], float(_grid(function).at(index))
    try:
        value = entry.call(argument, 1.0) if entry.ratio else entry.call(argument)
    except ValueError:
        return None
    if entry.table_places is None:
        return to_figures(value)
    return to_step(value, Decimal(1).scaleb(-entry.table_places))


def table(function: str) -> Table:
    entry, grid = FUNCTIONS[function], _grid(function)
    starts = range(0, grid.count, _COLUMNS)
    return Table(
        symbol=entry.symbol,
        argument=entry.ratio or entry.parameters[0],
        unit=entry.unit,
        rows=tuple(grid.at(start) for start in starts),
        columns=tuple(grid.step * column for column in range(_COLUMNS)),
        values=tuple(
            tuple(_entry(function, start + column) for column in range(_COLUMNS)) for start in starts
        ),
    )


Entry = tuple[Decimal, Decimal]
"""An argument, and the function's value there as it is printed."""


def entries_around(function: str, argument: float) -> tuple[Decimal, Entry, Entry] | None:
    """The share of the way from one entry to the next, and those two; None beyond the table."""
    grid = _grid(function)
    position = round((argument - float(grid.start)) / float(grid.step), 9)
    if not 0 <= position <= grid.count - 1:
        return None
    index = min(int(position), grid.count - 2)
    below, above = _entry(function, index), _entry(function, index + 1)
    if below is None or above is None:
        return None
    share = Decimal(f"{position - index:.9f}").normalize()
    return share, (grid.at(index), below), (grid.at(index + 1), above)


def look_up(function: str, *arguments: float) -> float:
    """Linear interpolation in the printed table; beyond it, the function itself."""
    argument = arguments[0] / arguments[1] if FUNCTIONS[function].ratio else arguments[0]
    found = entries_around(function, argument)
    if not found:
        return float(FUNCTIONS[function].call(*arguments))
    share, (_, below), (_, above) = found
    return float(below + share * (above - below))
