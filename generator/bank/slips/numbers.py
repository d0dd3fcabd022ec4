"""Bare numbers that convert a unit, or that are meant in one."""

import math
from collections.abc import Iterator
from functools import reduce
from itertools import product

from generator.bank.slips.setting import Setting, Slip
from generator.bank.slips.structure import (
    LOGARITHMS,
    Factor,
    alike,
    bare_numbers,
    factors,
    is_about,
    plain_value,
    replaced,
)
from generator.base.messages import Message
from generator.formula.conversions import times_unit, unit_of
from generator.formula.tree import COMPARISONS, PI, Node, number
from generator.problem.dimensions import is_constant, known_constant
from generator.units.unit import DECIBELS, Term, Unit, parse_unit

_Terms = list[tuple[Term, float]]
_WITHOUT_PI = {"deg": (1 / 180, 1 / 360), "rpm": (math.tau / 60, 1 / 30)}
"""What else converts these units, together with a π that stands beside it or is part of it."""
_MOST_TERMS = 8
_MOST_OHMS = 2000
_MOST_SHARE = 10
"""A result of more than 1000 % is a number of per cent already."""
_HANDY, _ABSURD = (0.1, 1000), (1e-5, 1e8)
_ONE = number(1)


def conversions(formula: Node, setting: Setting) -> Slip | None:
    """A number is the factor between units at hand, or is a plain coefficient times that factor."""
    result = [(term, -float(term.power)) for term in setting.unit.terms] if setting.unit else []
    for node, units in _products(formula, result, setting):
        numbers = _unusual_numbers(node, units)
        factors_at_hand = _factors_between(units) if numbers else []
        exact = [each for each in numbers if any(is_about(_value(each), size) for size in factors_at_hand)]
        if exact:
            cause = Message("si.converts", number=plain_value(exact[0].base))
            plainer = replaced(formula, {node: _without(node, exact)})
            handbook = setting.as_handbook(formula)
            is_whole_factor = any(_is_size_of_a_term(each, units) for each in exact)
            return Slip(cause, plainer if is_whole_factor and len(exact) == len(numbers) else handbook)
        if _has_hidden_factor(numbers, units, formula, setting):
            cause = Message("si.converts", number=plain_value(numbers[0].base))
            return Slip(cause, setting.as_handbook(formula))
    return None


def _products(node: Node, outer: _Terms, setting: Setting) -> Iterator[tuple[Node, _Terms]]:
    """Each product in the formula, with the units of its factors and of all that it is multiplied by."""
    yield node, [*outer, *setting.printed_terms(node)]
    parts = factors(node)
    for index, (base, power) in enumerate(parts):
        beside = [
            (term, own * other.power)
            for other in parts[:index] + parts[index + 1 :]
            for term, own in setting.printed_terms(other.base)
        ]
        operands = alike(base)
        for operand in operands:
            is_pure = not setting.has_dimension(operand) and len(parts) > 1
            around = [] if is_pure or base.op in COMPARISONS else [*outer, *beside]
            yield from _products(operand, [(term, own / power) for term, own in around], setting)
        for argument in base.args:
            is_count = base.op in LOGARITHMS and setting.has_dimension(
                argument
            )  # The rule for logarithms has it.
            if not is_count and (not operands or (base.op == "if" and argument is base.args[0])):
                unit = unit_of(base)
                is_number_of = unit is not None and base.op == "/"
                yield from () if is_number_of else _products(argument, [], setting)


def _value(factor: Factor) -> float:
    return math.pow(abs(plain_value(factor.base) or 1), factor.power)


def _unusual_numbers(node: Node, units: _Terms) -> list[Factor]:
    """The factors that are numbers, without those of geometry, of decibels, and the constants of physics."""
    parts = factors(node)
    has_levels = any(base.op in LOGARITHMS for base, _ in parts) or any(
        term.base in DECIBELS for term, _ in units
    )
    usual = {*range(10), *(times * 2**power for times in (1, 3) for power in range(8))}
    usual |= {10, 20, 0.1, 0.05} if has_levels else set()
    numbers = [(factor, plain_value(factor.base)) for factor in parts]
    if all(value is not None for _, value in numbers):
        return []
    return [
        factor for factor, value in numbers if value and abs(value) not in usual and abs(factor.power) < 9
    ]


def _factors_between(units: _Terms) -> list[float]:
    """What a number would be that converts some of these units."""
    choices = [
        [1.0, *(size**power for size in (term.size, *_WITHOUT_PI.get(term.base, ())))]
        for term, power in units
        if term.size != 1 and abs(power * math.log10(term.size)) < 30
    ]
    sizes = {math.prod(choice) for choice in product(*choices[:_MOST_TERMS])}
    return [size for size in sizes if not any(is_about(size, plain) for plain in (0.1, 1, 10))]


def _is_size_of_a_term(factor: Factor, units: _Terms) -> bool:
    return any(
        is_about(_value(factor), (1 / 180 if term.base == "deg" else term.size) ** power)
        for term, power in units
    )


def _without(node: Node, numbers: list[Factor]) -> Node:
    """The product without these numbers, and without the π that goes with 180."""
    dropped = {each.base for each in numbers}
    dropped |= {PI} if number(180) in dropped else set()

    def shortened(each: Node) -> Node:
        if each in dropped:
            return _ONE
        if each.op not in ("*", "/", "neg", "sqrt") or unit_of(each):
            return each
        operands = [shortened(operand) for operand in each.args]
        if len(operands) == 2 and _ONE in (operands if each.op == "*" else operands[1:]):
            return reduce(lambda one, other: other if one == _ONE else one, operands)
        return each._replace(args=tuple(operands))

    return shortened(node)


def _has_hidden_factor(numbers: list[Factor], units: _Terms, formula: Node, setting: Setting) -> bool:
    """Whether the coefficient is far from 1, and would be near it for the printed units: 9550 is then 1/2π."""
    own = [each for each in numbers if not known_constant(plain_value(each.base) or 0)]
    if not own or not setting.fits(formula):
        return False
    if not setting.fits(replaced(formula, {each.base: _ONE for each in own})):  # One of them is in ohms.
        own = [each for each in own if abs(plain_value(each.base) or 0) > _MOST_OHMS]
    as_written = sum(math.log(_value(each)) for each in own)
    converted = as_written - sum(math.log(term.size) * power for term, power in units)
    return abs(as_written) > math.log(9) and abs(converted) < abs(as_written) / 2


def numbers_in_units(formula: Node, setting: Setting) -> Slip | None:
    """A number is added to a value, compared with it, or stands for the result, and is of its printed size."""
    if setting.unit and setting.unit.factor != 1:
        outcomes = _outcomes(formula)
        is_alone = len(outcomes) == 1 and outcomes[0].op == "number"
        bare = [each for each in outcomes if is_alone or _is_nearer_to_one_in_si(each, setting.unit)]
        if bare := [each for each in bare if plain_value(each)]:
            return _in_unit(formula, formula, bare, setting.unit)
    for node in formula.walk():
        operands = alike(node)
        numbers = [each for each in operands if plain_value(each)]
        for operand in operands if numbers else ():
            units = [(unit, power) for base, power in factors(operand) if (unit := setting.unit_of(base))]
            if len(units) == 1 and units[0][1] == 1 and units[0][0].factor != 1:
                unit = units[0][0]
                if bare := [each for each in numbers if _is_of_printed_size(each, operand, unit, setting)]:
                    return _in_unit(formula, node, bare, unit)
    return None


def _outcomes(formula: Node) -> list[Node]:
    """What the formula may give as it stands: each branch of an `if`, each term of a `min` or `max`."""
    inner = alike(formula) if formula.op in ("if", "min", "max") else formula.args * (formula.op == "neg")
    return [each for term in inner for each in _outcomes(term)] or [formula]


def _is_nearer_to_one_in_si(node: Node, unit: Unit) -> bool:
    value = abs(plain_value(node) or 0)
    return value > 0 and abs(math.log(value)) < abs(math.log(value / unit.factor))


def _is_of_printed_size(bare: Node, value: Node, unit: Unit, setting: Setting) -> bool:
    size, own = setting.size(value), abs(plain_value(bare) or 0)
    if not any(unit.dimension) and own <= 1:  # As in 1 − s.
        return False
    if unit.is_just("%") and own == 100:
        return True
    if unit.is_just("deg") and math.pi / 2 < own < math.tau:  # In radians it would be π or 3π/2.
        return abs(math.remainder(own, math.pi / 2)) > 0.01
    return size / 15 <= own * unit.factor <= size * 15 and not size / 15 <= own <= size * 15


def _in_unit(formula: Node, around: Node, numbers: list[Node], unit: Unit) -> Slip:
    def mended(node: Node) -> Node:
        if node in numbers:
            return times_unit(node, unit)
        operands = alike(node) or (node.args if node.op == "neg" else ())
        kept = {node.args[0]: node.args[0]} if node.op == "if" else {}
        return replaced(node, {each: mended(each) for each in operands} | kept) if operands else node

    value = plain_value(numbers[0]) or 0.0
    cause = Message("si.bare-number", number=value, actual=value / unit.factor, unit=unit.spec)
    return Slip(cause, replaced(formula, {around: mended(around)}))


def handbook(formula: Node, setting: Setting) -> Slip | None:
    """The dimensions do not agree, so the formula's numbers have units, and it holds only for certain ones."""
    if is_constant(formula) or not has_coefficient(formula, setting):
        return None
    if setting.fits(formula.rewrite(lambda node: _without_si_terms(node, setting))):
        return None
    with_percent = any(each % 100 == 0 for each in bare_numbers(formula) if 0 < each < 1000)
    with_percent |= setting.result_is("%") and setting.size(formula) > _MOST_SHARE
    meant = setting.as_handbook(formula, with_percent)
    return None if _is_plainly_in_si(formula, meant, setting) else Slip(Message("si.handbook"), meant)


def _is_plainly_in_si(formula: Node, as_handbook: Node, setting: Setting) -> bool:
    """Whether the key is a handy number of its unit, and the handbook's would be one that nobody asks for."""
    if not setting.unit or not setting.unit.spec:
        return False
    key, other = (setting.size(each) / setting.unit.factor for each in (formula, as_handbook))
    is_too_large = setting.unit.factor != 1 and other > _ABSURD[1]  # Joules and pascals do run into millions.
    return _HANDY[0] <= key <= _HANDY[1] and (0 < other < _ABSURD[0] or is_too_large)


def has_coefficient(formula: Node, setting: Setting) -> bool:
    """Whether something in it may have a unit that the bank does not state: a number, a value without one, or 1 mol/L."""
    units = [setting.unit_of(node) for node in formula.walk() if node.op == "name"]
    is_of_concentrations = all(unit and unit.dimension == parse_unit("mol/L").dimension for unit in units)
    return any(bare_numbers(formula)) or formula.uses("unit") or not all(units) or is_of_concentrations


def _without_si_terms(node: Node, setting: Setting) -> Node:
    """Leaves out a number that is added to a value which is printed in SI, as in U − 0.7."""
    others = [each for each in node.args if plain_value(each) is None]
    is_shift = node.op in ("+", "-") and len(others) == 1
    unit = setting.unit_of(others[0]) if is_shift else None
    return others[0] if unit and unit.factor == 1 else node
