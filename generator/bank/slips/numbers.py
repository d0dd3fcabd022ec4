"""Bare numbers that convert a unit, or that are meant in one."""

import math
from collections.abc import Iterator
from itertools import product

from generator.bank.slips.setting import MOST_SHARE, Setting, Slip
from generator.bank.slips.structure import (
    LOGARITHMS,
    WHOLE_FACTORS,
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
from generator.problem.dimensions import known_constant
from generator.units.unit import DECIBELS, Term, Unit

_Terms = list[tuple[Term, float]]
_WITHOUT_PI = {"deg": (1 / 180, 1 / 360), "rpm": (math.tau / 60, 1 / 30)}
"""What else converts these units, together with a π that stands beside it or is part of it."""
_MOST_TERMS = 8
_ONE = number(1)


def conversions(formula: Node, setting: Setting) -> Slip | None:
    """A number is the factor between units at hand, or is a plain coefficient times that factor."""
    if not setting.fits(formula):  # The rule for handbooks has it.
        return None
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
        for argument in _arguments_on_their_own(base, setting):
            yield from _products(argument, [], setting)


def _arguments_on_their_own(node: Node, setting: Setting) -> list[Node]:
    """Those that take no unit from what surrounds the node: a condition, or what a function takes."""
    if node.op == "if":
        return [node.args[0]]
    is_number_of = node.op == "/" and unit_of(node)
    is_for_another_rule = node.op in LOGARITHMS and setting.has_dimension(node.args[0])
    return [] if alike(node) or is_number_of or is_for_another_rule else list(node.args)


def _value(factor: Factor) -> float:
    return math.pow(abs(plain_value(factor.base) or 1), factor.power)


def _unusual_numbers(node: Node, units: _Terms) -> list[Factor]:
    """The factors that are numbers, without those of geometry and of decibels."""
    parts = factors(node)
    has_levels = any(base.op in LOGARITHMS for base, _ in parts) or any(
        term.base in DECIBELS for term, _ in units
    )
    usual = WHOLE_FACTORS | ({10, 20, 0.1, 0.05} if has_levels else set())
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
        if each.op == "^":
            return each._replace(args=(shortened(each.args[0]), each.args[1]))
        if each.op not in ("*", "/", "neg", "sqrt", "cbrt") or unit_of(each):
            return each
        operands = [shortened(operand) for operand in each.args]
        if len(operands) == 2 and _ONE in (operands if each.op == "*" else operands[1:]):
            return operands[1] if operands[0] == _ONE else operands[0]
        return each._replace(args=tuple(operands))

    return shortened(node)


def _has_hidden_factor(numbers: list[Factor], units: _Terms, formula: Node, setting: Setting) -> bool:
    """Whether the coefficient is far from 1, and would be near it for the printed units: 9550 is then 1/2π."""
    own = [each for each in numbers if not known_constant(plain_value(each.base) or 0)]
    if not own:
        return False
    if not setting.fits(replaced(formula, {each.base: _ONE for each in own})):  # One of them is in ohms.
        return False
    as_written = sum(math.log(_value(each)) for each in own)
    converted = as_written - sum(math.log(term.size) * power for term, power in units)
    has_only_shares = all(term.size == 1 or term.base in ("%", "deg") for term, _ in units)
    share = 0.9 if has_only_shares else 0.5
    return abs(as_written) > math.log(9) and abs(converted) < share * abs(as_written)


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
                    slip = _in_unit(formula, node, bare, unit)
                    if unit.is_just("%") and setting.unit and (node is not formula or setting.unit != unit):
                        return slip._replace(meant=setting.as_handbook(formula))  # As in 21 / (21 − x).
                    return slip
    return None


def result_in_unit(formula: Node, setting: Setting) -> Slip | None:
    """The result is far too large for a share or an angle, so its numbers give per cent or degrees."""
    unit = setting.unit
    if not unit or not (unit.is_just("%") or unit.is_just("deg")) or PI in formula.walk():
        return None
    is_too_large = any(bare_numbers(formula)) and setting.usual_size(formula) > MOST_SHARE
    if not is_too_large or not setting.fits(formula):
        return None
    return Slip(Message("si.gives-number", unit=unit.spec), setting.as_handbook(formula))


def _outcomes(formula: Node) -> list[Node]:
    """What the formula may give as it stands: each branch of an `if`, each term of a `min` or `max`."""
    if formula.op not in ("if", "min", "max", "neg"):
        return [formula]
    return [each for term in alike(formula) or formula.args for each in _outcomes(term)]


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
