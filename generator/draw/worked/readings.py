"""How a function is read from the formula sheet's table, or from a graph on the sheet."""

from decimal import Decimal
from typing import NamedTuple

from generator import record
from generator.draw.tables import entries_around
from generator.draw.worked.printed_values import PrintedValues
from generator.formula.evaluate import Undefined, evaluate
from generator.formula.functions import FUNCTIONS
from generator.formula.parser import parse
from generator.formula.tree import ONE, Node, name
from generator.problem.solve import Draw
from generator.subjects.subject import GraphReading
from generator.units.quantity import Quantity
from generator.units.unit import NO_UNIT, parse_unit


class TableReading(NamedTuple):
    formula: Node
    """One entry, or the interpolation between two."""
    arguments: tuple[Decimal, ...]
    """Of those entries."""


def table_argument(call: Node) -> Node:
    if not FUNCTIONS[call.op].ratio or call.args[1] == ONE:
        return call.args[0]
    return Node("/", call.args[:2])


def from_table(function: str, argument: float, printed: PrintedValues) -> TableReading | None:
    """How the function is read from its table; None beyond it."""
    found = entries_around(function, argument)
    if not found:
        return None
    share, (left, below), (right, above) = found
    unit = parse_unit(FUNCTIONS[function].unit)
    low, high = (printed.literal(Quantity((entry,), unit)) for entry in (below, above))
    if share in (0, 1):
        return TableReading(high, (right,)) if share else TableReading(low, (left,))
    way = printed.literal(Quantity((share,), NO_UNIT))
    return TableReading(Node("+", (low, Node("*", (way, Node("-", (high, low)))))), (left, right))


def on_graph(call: Node, draw: Draw) -> GraphReading | None:
    """How the call is read from one of the sheet's figures, if one shows it."""
    graphs = FUNCTIONS[call.op].graphs
    for figure in draw.problem.figures:
        if figure.name in graphs:
            try:
                drawn = [evaluate(argument, draw.values) for argument in figure.arguments]
                arguments = [evaluate(argument, draw.values) for argument in call.args]
            except Undefined:
                continue
            if reading := graphs[figure.name](drawn, arguments):
                return reading
    return None


def from_graph(reading: GraphReading, printed: PrintedValues) -> tuple[Node, record.Figure]:
    """The function in terms of the numbers that are read, and the graph with those marked."""
    unit = parse_unit(reading.unit)
    numbers = {
        name(key): printed.literal(Quantity((digits,), unit)) for key, digits in reading.numbers.items()
    }
    formula = parse(reading.formula, reading.numbers).substitute(numbers)
    return formula, record.Figure(name=reading.figure, arguments=reading.arguments)
