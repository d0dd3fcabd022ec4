"""Logarithms, powers and angles whose value depends on the unit in which their argument is counted."""

import math
from collections.abc import Iterator

from generator.bank.slips.setting import Setting, Slip
from generator.bank.slips.structure import (
    LOGARITHMS,
    alike,
    bare_numbers,
    changed,
    factors,
    is_about,
    offset,
    plain_value,
    replaced,
    terms,
)
from generator.base.messages import Message
from generator.formula.conversions import per_unit, times_unit, unit_of
from generator.formula.dimension_rules import of_unit
from generator.formula.functions import TRIGONOMETRIC
from generator.formula.source import source_of
from generator.formula.tree import PI, Node
from generator.units.levels import Reference, reference_of
from generator.units.unit import parse_unit

_SI_LEVELS = (147.55, 149.8, 159.6, 174, 204, 198.6, 228.6)
"""4π/c, 9.73/c, π/c, kT and k in decibels. A sum with one of them is written for SI values."""
_MOLAR, _DEGREE = parse_unit("mol/L"), parse_unit("deg")
_OTHER_BASE_UNITS = (1.1, 1.3, 1.7, 1.9, 2.3, 2.9)
"""The sizes of a made-up metre, kilogram and so on. A sound formula has the same value in them."""
_LEAST_DEGREES, _MOST_DEGREES = 10, 720


def logarithms(formula: Node, setting: Setting) -> Slip | None:
    """The argument of a logarithm, an exponent, or the base of a power that varies, has a dimension."""
    arguments = [each for each in dict.fromkeys(_pure_arguments(formula)) if setting.has_dimension(each)]
    if not arguments or any(
        abs(abs(offset(node)) - level) < 0.1 for node in formula.walk() for level in _SI_LEVELS
    ):
        return None
    in_other_units = {each: _in_other_base_units(each, setting) for each in arguments}
    if setting.size(formula) and not setting.differ(formula, _with_arguments(formula, in_other_units)):
        return _converted_twice(formula, arguments, setting)  # The units cancel, as in ln a − ln b.
    meant = {each: _as_meant(each, formula, setting) for each in arguments}
    wrong = [each for each in arguments if setting.differ(each, meant[each])]
    if not wrong:
        return None
    return Slip(Message("si.argument", argument=source_of(wrong[0])), _with_arguments(formula, meant))


def degrees_and_percent(formula: Node, setting: Setting) -> Slip | None:
    """They have no dimension, but a handbook takes their number too: 29 − 25 lg θ, 0.2θ, 2 − lg T, p^0.87."""
    found = [node for node in formula.walk() if _counts_percent(node, setting)]
    converts_radians = any(is_about(each * _DEGREE.factor, 1) for each in bare_numbers(formula))
    if not (converts_radians or PI in formula.walk() or setting.result_is("deg")):
        found += [node for node in _outside_angles(formula) if _counts_degrees(node, setting)]
    if found:
        return Slip(Message("si.as-number", value=source_of(found[0])), setting.as_handbook(formula))
    inside = [node.args[0] for node in formula.walk() if node.op in LOGARITHMS]
    return _converted_twice(formula, [each for each in inside if _power_of("%", each, setting)], setting)


def _outside_angles(node: Node) -> Iterator[Node]:
    """The whole products in the formula, and their factors, but for what a sine or a `number` takes."""
    yield node
    for base, _ in factors(node):
        yield base
        for argument in () if base.op in TRIGONOMETRIC or unit_of(base) else base.args:
            yield from _outside_angles(argument)


def _counts_percent(node: Node, setting: Setting) -> bool:
    """Whether it is a percentage to an empirical power: 0.87, or one that depends on the percentage."""
    if node.op != "^" or node.args[0].op != "name" or not _power_of("%", node.args[0], setting):
        return False
    base, exponent = node.args
    return base in exponent.walk() or bool((plain_value(exponent) or 0) % 0.5)


def _counts_degrees(node: Node, setting: Setting) -> bool:
    """Whether it is the logarithm of an angle, or an angle times a number that is not near 1."""
    is_logarithm = node.op in LOGARITHMS
    product = node.args[0] if is_logarithm else node
    numbers = [abs(value) for base, _ in factors(product) if (value := plain_value(base))]
    has_coefficient = any(not 0.25 <= each <= 4 for each in numbers)
    return (is_logarithm or has_coefficient) and bool(_power_of("deg", product, setting))


def _power_of(base: str, node: Node, setting: Setting) -> float:
    return sum(power for term, power in setting.printed_terms(node) if term.base == base)


def _converted_twice(formula: Node, arguments: list[Node], setting: Setting) -> Slip | None:
    """The formula's own term converts the printed units, as 120 does in 120 + 40 lg d − 20 lg h₁h₂."""
    if not arguments or not offset(formula):
        return None
    meant = _with_arguments(formula, {each: setting.in_printed_units(each) for each in arguments})
    gaps = [each for each in setting.values(Node("-", (formula, meant))) if isinstance(each, float) and each]
    if not gaps or not math.isclose(gaps[0], offset(formula), rel_tol=0.15):
        return None
    return Slip(Message("si.converts", number=offset(formula)), meant)


def _takes_pure_numbers(node: Node) -> bool:
    return node.op in LOGARITHMS or (node.op == "^" and bool(node.args[1].names()))


def _pure_arguments(formula: Node) -> Iterator[Node]:
    return (argument for node in formula.walk() if _takes_pure_numbers(node) for argument in node.args)


def _with_arguments(formula: Node, new: dict[Node, Node]) -> Node:
    def with_new(node: Node) -> Node | None:
        if not _takes_pure_numbers(node):
            return None
        return node._replace(args=tuple(new.get(each) or changed(each, with_new) for each in node.args))

    return changed(formula, with_new)


def _in_other_base_units(argument: Node, setting: Setting) -> Node:
    dimension = min(setting.dimension(argument) or ())
    factor = math.prod(size**power for size, power in zip(_OTHER_BASE_UNITS, dimension, strict=False))
    return Node("*", (argument, Node("number", leaf=factor)))


def _as_meant(argument: Node, formula: Node, setting: Setting) -> Node:
    """The argument as a pure number; or as it is, if its own numbers show that it is meant in SI."""
    dimension, scale = setting.dimension(argument) or frozenset(), setting.scale(argument)
    numbers = [(plain_value(base), power) for base, power in factors(argument)]
    coefficient = math.prod(abs(value) ** power for value, power in numbers if value)
    reference = reference_of(setting.unit) if setting.unit else None
    if reference and dimension & of_unit(reference.unit.spec):
        return _for_level(argument, offset(formula), reference, setting)
    if dimension & of_unit(_MOLAR.spec) and not is_about(coefficient * _MOLAR.factor, 1):
        return per_unit(argument, _MOLAR)
    size = setting.size(argument)
    is_nearer_in_si = size > 0 and abs(math.log(size)) < abs(math.log(size / scale)) - 0.01
    has_reference = not 0.2 < coefficient < 5 and is_nearer_in_si and (coefficient - 1) * (scale - 1) < 0
    if is_about(coefficient * scale, 1) or has_reference:
        return argument
    return setting.in_printed_units(argument)


def _for_level(argument: Node, added: float, reference: Reference, setting: Setting) -> Node:
    """For a result such as dBm, the formula's numbers tell which unit it expects the power in."""
    decades = [math.log10(abs(plain_value(base) or 1)) * power for base, power in factors(argument)]
    own_decades = added / reference.per_decade + sum(each for each in decades if each % 1 == 0)
    expected = math.log10(reference.unit.factor) + own_decades
    if abs(expected) < 1.5:
        return argument
    if abs(expected - math.log10(setting.scale(argument))) < 1.5:
        return setting.in_printed_units(argument)
    return per_unit(argument, reference.unit)


def angles(formula: Node, setting: Setting) -> Slip | None:
    """A bare number, or a value without a unit, stands for an angle and is as large as degrees are."""
    found: list[Node] = []

    def in_degrees(angle: Node) -> Node:
        wrong = [term for term in _summands(angle) if _looks_like_degrees(term, setting)]
        found.extend(wrong)
        if wrong and not any(map(setting.unit_of, angle.walk())) and len(wrong) == len(terms(angle)):
            return times_unit(angle, _DEGREE)
        return _with_summands(angle, {term: times_unit(term, _DEGREE) for term in wrong})

    def mended(node: Node) -> Node:
        return node._replace(args=(in_degrees(node.args[0]),)) if node.op in TRIGONOMETRIC else node

    meant = formula.rewrite(mended)
    if setting.result_is("deg") and formula.names():
        meant = in_degrees(meant)
    return Slip(Message("si.radians", angle=source_of(found[0])), meant) if found else None


def _summands(angle: Node) -> list[Node]:
    return [each for operand in alike(angle) for each in _summands(operand)] or [angle]


def _with_summands(angle: Node, new: dict[Node, Node]) -> Node:
    if not alike(angle) and angle.op != "neg":
        return new.get(angle, angle)
    kept = {operand: _with_summands(operand, new) for operand in alike(angle) or angle.args}
    return replaced(angle, kept)


def _looks_like_degrees(term: Node, setting: Setting) -> bool:
    if PI in term.walk():
        return False
    values = [base for base, _ in factors(term) if plain_value(base) is None]
    if not values:
        return _LEAST_DEGREES <= abs(plain_value(term) or 0) <= _MOST_DEGREES
    variable = (
        setting.problem.variables.get(values[0].leaf) if len(values) == 1 and values[0].op == "name" else None
    )
    if variable is None or variable.unit.spec:
        return False
    return 1.5 * _LEAST_DEGREES <= setting.size(values[0]) <= _MOST_DEGREES and setting.size(term) > math.tau
