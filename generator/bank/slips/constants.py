"""Bare numbers that have a unit, as 4186 has in `4186 * m * dT`."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from generator.bank.slips.familiar import is_familiar
from generator.bank.slips.setting import Setting
from generator.bank.slips.structure import Factor, alike, changed, factors, is_geometric, plain_value
from generator.formula.conversions import unit_of
from generator.formula.tree import Node, name
from generator.problem.dimensions import is_constant, known_constant
from generator.units.unit import DIMENSIONLESS, Dimension, parse_unit

_ANY_DIMENSION = name("a constant")
_ALWAYS_PURE = (0.25, 0.5, 1, 2, 3, 4)
_OHMS_OF_FREE_SPACE = (30, 60, 120, 377)
_NEARLY = 3


class Constant(NamedTuple):
    """The numbers of one product, with the dimension that they must have."""

    value: float
    dimension: Dimension
    scale: float
    """The SI value of its unit, if the formula is meant for the printed units."""

    def is_familiar_in_si(self) -> bool:
        return is_familiar(self.value, self.dimension)

    def is_familiar_as_printed(self) -> bool:
        return is_familiar(self.value * self.scale, self.dimension)

    def is_nearly_familiar_as_printed(self) -> bool:
        return is_familiar(self.value * self.scale, self.dimension, within=_NEARLY)

    def converts(self) -> bool:
        """Whether it would be nearer to 1 for the printed units."""
        return abs(math.log(self.value * self.scale)) < abs(math.log(self.value)) - 0.01

    def times(self, other: "Constant", power: float) -> "Constant":
        pairs = zip(self.dimension, other.dimension, strict=True)
        dimension = tuple(round(own + power * added, 6) for own, added in pairs)
        return Constant(self.value * other.value**power, dimension, self.scale * other.scale**power)


_ONE = Constant(1.0, DIMENSIONLESS, 1.0)
_UNKNOWN = Constant(math.nan, (math.nan,), math.nan)
"""Two factors of one product each have constants, so the dimensions of these cannot be told."""


def constants(formula: Node, setting: Setting, with_percent: bool = False) -> list[Constant]:
    """With `with_percent`, the printed number of a percentage is 80 for 80 %, and not 0.8."""

    def of_product(node: Node, outer: Constant) -> Iterator[Constant]:
        """`outer` has the numbers that the node is multiplied by, and the dimension and scale that it must give."""
        parts = factors(node)
        has_more_numbers = sum(is_constant(base) for base, _ in parts) > 1
        found, open_factors = outer, []
        for base, power in parts:
            if has_more_numbers and base.op == "number" and (spec := known_constant(base.leaf)):
                found = found.times(Constant(1.0, parse_unit(spec).dimension, 1.0), -power)
            elif is_constant(base):
                found = found.times(_ONE._replace(value=setting.size(base) or 1.0), power)
            elif dimensions := setting.dimension(_with_free_numbers(base, is_any_free=True)):
                dimension, unit = min(dimensions)[:-1], setting.unit_of(base)
                is_scaled = any(dimension) or (unit and (with_percent or not unit.is_just("%")))
                own = Constant(1.0, dimension, setting.scale(base) if is_scaled else 1.0)
                found = found.times(own, -power)
                yield from inside(base, own)
            else:
                open_factors.append(Factor(base, power))
        if not open_factors:
            yield found
        elif len(open_factors) == 1 and alike(open_factors[0].base):
            yield from inside(open_factors[0].base, _ONE.times(found, 1 / open_factors[0].power))
        else:
            yield _UNKNOWN

    def inside(factor: Node, own: Constant) -> Iterator[Constant]:
        """Those of a sum, of `quantity` or `number`, or of a function."""
        operands, unit = alike(factor), unit_of(factor)
        if unit and factor.op == "*":
            operands, own = [factor.args[0]], Constant(unit.factor, unit.dimension, 1.0)
        elif unit:
            operands, own = [factor.args[0]], Constant(1.0, unit.dimension, setting.scale(factor.args[0]))
        elif not operands:
            operands, own = list(factor.args), _ONE
        for operand in operands:
            yield from of_product(operand, own)

    result = setting.unit or parse_unit("")
    scale = 1.0 if result.is_just("%") and not with_percent else result.factor
    return list(of_product(formula, Constant(1.0, result.dimension, scale)))


def fits_with_constants(formula: Node, setting: Setting) -> bool:
    """Whether the dimensions agree once its numbers have units. The 2 of `2 * U * R` has none, and 9.81 has its own."""
    is_any_free = any(each.is_familiar_in_si() for each in constants(formula, setting))
    return setting.fits(_with_free_numbers(formula, is_any_free))


def _with_free_numbers(formula: Node, is_any_free: bool) -> Node:
    """The formula in which the numbers that may have a unit fit any dimension."""

    def freed(node: Node) -> Node | None:
        if node.op == "^" and not node.args[1].names():
            return node._replace(args=(changed(node.args[0], freed), node.args[1]))
        if node.op in ("+", "-"):
            return node._replace(args=tuple(map(freed_term, node.args)))
        if node.op != "number" or node.leaf in _ALWAYS_PURE:
            return None
        has_meaning = is_geometric(node.leaf) or node.leaf in _OHMS_OF_FREE_SPACE or known_constant(node.leaf)
        return node if has_meaning and not is_any_free else _ANY_DIMENSION

    def freed_term(term: Node) -> Node:
        return changed(term, freed) if plain_value(term) in (None, 1) else _ANY_DIMENSION

    return changed(formula, freed)
