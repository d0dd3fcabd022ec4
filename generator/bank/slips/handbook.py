"""Formulas whose numbers have units, and so hold either in SI or in the units that the problem prints.

The second kind gives a wrong key. Two signs tell them apart: the values of the constants, and the size of the key.
"""

import math
from enum import IntEnum

from generator.bank.slips.constants import constants, fits_with_constants
from generator.bank.slips.setting import MOST_SHARE, Setting, Slip
from generator.bank.slips.structure import bare_numbers, changed, is_about, plain_value, terms
from generator.base.messages import Message
from generator.formula.conversions import per_unit, unit_of
from generator.formula.tree import Node
from generator.problem.dimensions import is_constant
from generator.units.unit import parse_unit

_MOLAR = parse_unit("mol/L")
_HANDY, _POSSIBLE = (0.1, 3000), (0.01, 100_000)
_LEAST_TERM = 1e-4
"""A term that is a smaller share of its sum would not have been written."""


class Size(IntEnum):
    """Of a key. Authors choose its unit so that it is handy."""

    HANDY = 0
    POSSIBLE = 1
    ABSURD = 2


def handbook(formula: Node, setting: Setting) -> Slip | None:
    """The dimensions do not agree, and nothing shows that the formula's numbers are in SI."""
    if is_constant(formula) or not _holds_for_certain_units(formula, setting) or setting.fits(formula):
        return None
    with_percent = _counts_in_percent(formula, setting)
    if fits_with_constants(formula, setting) and _is_meant_in_si(formula, setting, with_percent):
        with_percent = not with_percent
        if _is_meant_in_si(formula, setting, with_percent):
            return None
    return Slip(Message("si.handbook"), setting.as_handbook(formula, with_percent))


def parts_per_million(formula: Node, setting: Setting) -> Slip | None:
    """A ratio without a unit, such as Hz over MHz, that is handy only as the ratio of the printed numbers."""
    if not setting.unit or setting.unit.spec or formula.uses("unit") or not setting.fits(formula):
        return None
    is_in_millionths = math.isclose(setting.scale(formula), 1e-6) and not any(bare_numbers(formula))
    if is_in_millionths and _HANDY[0] <= setting.usual_size(formula) * 1e6 <= _HANDY[1]:
        return Slip(Message("si.parts-per-million"), per_unit(formula, parse_unit("ppm")))
    return None


def _is_meant_in_si(formula: Node, setting: Setting, with_percent: bool) -> bool:
    """Rather than in the printed units, in which 80 % may be 80 or 0.8."""
    found = constants(formula, setting, with_percent)
    in_doubt = [each for each in found if any(each.dimension) and not math.isclose(each.scale, 1)]
    if not in_doubt:
        return not any(each.converts() for each in found)
    own, other = _size(formula, setting), _size(setting.as_handbook(formula, with_percent), setting)
    is_plain_by_size = own == Size.HANDY and other == Size.ABSURD
    is_familiar = any(each.is_familiar_in_si() for each in in_doubt)
    if any(each.is_familiar_as_printed() for each in in_doubt):
        return is_familiar and is_plain_by_size
    if any(each.is_nearly_familiar_as_printed() for each in in_doubt):
        return is_familiar and own < other
    return own <= max(other, Size.POSSIBLE) if is_familiar else is_plain_by_size


def _size(formula: Node, setting: Setting) -> Size:
    for node in formula.walk():
        sizes = [setting.usual_size(term) for _, term in terms(node)] if node.op in ("+", "-") else [0.0]
        if 0 < min(sizes) < _LEAST_TERM * max(sizes):
            return Size.ABSURD
    key = setting.usual_size(formula)
    if not setting.unit or not setting.unit.spec:
        return Size.HANDY if key else Size.ABSURD  # A pure number may have any size.
    key /= setting.unit.factor
    if _HANDY[0] <= key <= _HANDY[1]:
        return Size.HANDY
    return Size.POSSIBLE if _POSSIBLE[0] <= key <= _POSSIBLE[1] else Size.ABSURD


def _counts_in_percent(formula: Node, setting: Setting) -> bool:
    """Whether a handbook would rather put 80 into it for 80 % than 0.8."""
    return (
        any(each % 100 == 0 for each in bare_numbers(formula) if 0 < each < 1000)
        or (setting.result_is("%") and setting.size(formula) > MOST_SHARE)
        or any(_is_per_percent(term, setting) for _, term in terms(formula))
    )


def _is_per_percent(term: Node, setting: Setting) -> bool:
    """Whether it holds only numbers and percentages, as in the analysis of a fuel."""
    units = [setting.unit_of(node) for node in term.walk() if node.op == "name"]
    return bool(units) and all(unit and unit.is_just("%") for unit in units)


def _holds_for_certain_units(formula: Node, setting: Setting) -> bool:
    """Whether it may be a handbook's, and not just wrong: it has a number, a value without a unit, or the root of a unit."""
    if any(bare_numbers(formula)) or formula.uses("unit") or setting.has_value_without_unit(formula):
        return True
    if any(power % 1 for dimension in setting.dimension(formula) or () for power in dimension):
        return True
    units = [setting.unit_of(node) for node in formula.walk() if node.op == "name"]
    return all(unit and unit.dimension == _MOLAR.dimension for unit in units)  # Chemists leave out 1 mol/L.


def with_conversions_stated(formula: Node, setting: Setting) -> Node:
    """The formula with `number(f, 'MHz')` for `f / 1e6`, if its author converts every value in that way."""

    def stated(node: Node) -> Node | None:
        if node.op not in ("*", "/") or unit_of(node):
            return None
        for value, factor in (node.args, node.args[::-1]):
            size = plain_value(factor)
            if size and _converts(size, value, setting):
                printed = setting.in_printed_units(value)
                if setting.size(node) and not setting.differ(node, printed):
                    return printed
        return None

    whole = changed(formula, stated)
    if whole == formula or setting.differ(whole, setting.in_printed_units(whole, with_percent=False)):
        return formula
    is_result_in_si = not setting.unit or setting.unit.factor == 1
    return whole if is_result_in_si or not setting.fits(formula) else formula


def _converts(factor: float, value: Node, setting: Setting) -> bool:
    """Whether it is the size of the value's printed unit, or the inverse of that."""
    scale = setting.scale(value)
    return scale != 1 and (is_about(factor, scale) or is_about(factor * scale, 1))
