"""`number(x, 'unit')` and `quantity(n, 'unit')`, as arithmetic with a `unit` leaf, whose value is its size in SI.

So calculus, dimensions, follow-through and the practice page need nothing of their own for them.
"""

from collections.abc import Mapping
from fractions import Fraction

from generator.formula.tree import Node, number
from generator.units.levels import reference_of
from generator.units.unit import Unit, parse_unit

ICE_POINT = number(Fraction("273.15"))
_KELVIN = parse_unit("K")


def per_unit(value: Node, unit: Unit) -> Node:
    return Node("/", (value, Node("unit", leaf=unit.spec)))


def times_unit(value: Node, unit: Unit) -> Node:
    return Node("*", (value, Node("unit", leaf=unit.spec)))


def unit_of(node: Node) -> Unit | None:
    """The unit, if the node is `per_unit` or `times_unit`."""
    is_conversion = node.op in ("*", "/") and node.args[1].op == "unit"
    return parse_unit(node.args[1].leaf) if is_conversion else None


def as_number(value: Node, unit: Unit) -> Node:
    """From SI to a number of these units."""
    if unit.is_just("degC"):
        return Node("-", (per_unit(value, _KELVIN), ICE_POINT))
    if reference := reference_of(unit):
        return Node("*", (number(reference.per_decade), Node("log10", (per_unit(value, reference.unit),))))
    return per_unit(value, unit)


def as_quantity(count: Node, unit: Unit) -> Node:
    """From a number of these units to SI."""
    if unit.is_just("degC"):
        return times_unit(Node("+", (count, ICE_POINT)), _KELVIN)
    if reference := reference_of(unit):
        decades = Node("/", (count, number(reference.per_decade)))
        return times_unit(Node("^", (number(10), decades)), reference.unit)
    return times_unit(count, unit)


def for_inputs(formula: Node, units: Mapping[str, Unit]) -> Node:
    """The formula in which `number` leaves a value alone that is given in °C or as that level, and so is not in SI."""

    def kept(node: Node) -> Node:
        inner = next((each for each in node.walk() if each.op == "/" and unit_of(each)), None)
        unit = _scale_of(inner.args[0], units) if inner else None
        if inner and unit and node == as_number(inner.args[0], unit):
            return per_unit(inner.args[0], unit)
        return node

    return formula.rewrite(kept) if formula.uses("unit") else formula


def _scale_of(value: Node, units: Mapping[str, Unit]) -> Unit | None:
    """The unit of its first temperature or level, unless it converts that itself."""
    if value.uses("unit", "^") or any(
        each.op == "number" and 273 <= each.leaf < 274 for each in value.walk()
    ):
        return None
    own = (units[each.leaf] for each in value.walk() if each.op == "name" and each.leaf in units)
    return next((unit for unit in own if unit.dimension == _KELVIN.dimension or reference_of(unit)), None)


def for_result(formula: Node, unit: Unit) -> Node:
    """The formula in which an outermost `quantity` leaves a number alone that is asked for in °C or as that level."""
    if formula.op == "if":
        condition, *branches = formula.args
        return Node("if", (condition, *(for_result(branch, unit) for branch in branches)))
    if unit_of(formula):
        for count in formula.args[0].walk():
            if formula == as_quantity(count, unit):
                return times_unit(count, unit)
    return formula
