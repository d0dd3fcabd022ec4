"""The formula sheet's tables of functions: as they are printed, and as a student reads them."""

from decimal import Decimal
from functools import cache

from generator.bank.functions import FUNCTIONS, Grid
from generator.base.numbers import to_figures, to_step
from generator.draw.record import Table

_COLUMNS = 10


def _grid(function: str) -> Grid:
    grid = FUNCTIONS[function].table
    assert grid
    return grid


@cache
def _entry(function: str, index: int) -> Decimal | None:
    """Four figures for a function of l/λ, four decimal places for the others."""
    entry, argument = FUNCTIONS[function], float(_grid(function).at(index))
    try:
        if len(entry.parameters) == 2:
            return to_figures(entry.call(argument, 1.0))
        return to_step(entry.call(argument), Decimal("0.0001"))
    except ValueError:
        return None


def table(function: str) -> Table:
    entry, grid = FUNCTIONS[function], _grid(function)
    starts = range(0, grid.count, _COLUMNS)
    return Table(
        symbol=entry.symbol,
        argument=r"l/\lambda" if len(entry.parameters) == 2 else "x",
        unit=entry.unit,
        rows=tuple(grid.at(start) for start in starts),
        columns=tuple(grid.step * column for column in range(_COLUMNS)),
        values=tuple(
            tuple(_entry(function, start + column) for column in range(_COLUMNS)) for start in starts
        ),
    )


def look_up(function: str, *arguments: float) -> float:
    """Linear interpolation in the printed table; beyond it, the function itself."""
    grid = _grid(function)
    argument = arguments[0] / arguments[1] if len(arguments) == 2 else arguments[0]
    position = round((argument - float(grid.start)) / float(grid.step), 9)
    if 0 <= position <= grid.count - 1:
        index = min(int(position), grid.count - 2)
        below, above = _entry(function, index), _entry(function, index + 1)
        if below is not None and above is not None:
            return float(below) + (position - index) * float(above - below)
    return float(FUNCTIONS[function].call(*arguments))
