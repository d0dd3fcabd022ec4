"""Units that no factor converts: decibels, degrees Celsius, and revolutions against radians."""

import math
import re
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
from generator.base.messages import Message, listed
from generator.formula.conversions import ICE_POINT, as_number, as_quantity, times_unit, unit_of
from generator.formula.tree import COMPARISONS, PI, Node, number
from generator.units.levels import is_level, reference_of
from generator.units.unit import DECIBELS, Term, Unit, parse_unit

_PER_DECIBEL = (10, 20, 40, 3, 6, 8.686, 4.343)
"""The decibels in a decade, an octave or a neper."""
_FIELDS = {parse_unit(spec).dimension for spec in ("V", "A", "V/m", "A/m", "Pa")}
"""Ten times such a quantity is 20 dB more."""
_DIFFERENCE = re.compile(r"(d|delta|Δ)_?(t|θ)", re.IGNORECASE)
_KELVIN = parse_unit("K")
_LEAST_KELVINS = 150
"""A result this large is taken for a temperature in kelvins, and not for a rise."""
_PER_RADIAN = ({"N": 1, "m": 1}, {"g": 1, "m": 2})
"""A torque is energy per radian, and a moment of inertia has the radian twice."""


def levels(formula: Node, setting: Setting) -> Slip | None:
    """A level stands where the ratio or the power itself belongs, or the other way round."""
    result = setting.unit
    named = {node: unit for node in formula.walk() if (unit := setting.unit_of(node)) and is_level(unit)}
    wanted = sum(term.power for term in result.terms if term.base in DECIBELS) if result else None
    misused = set(_misused(formula, wanted, setting)) & named.keys()
    is_sum_of_powers = formula.op == "+" and all(
        sign > 0 and term in named and reference_of(named[term]) for sign, term in terms(formula)
    )
    if misused or is_sum_of_powers:
        has_logarithm = formula.uses(*LOGARITHMS)
        wrong = [node for node in named if node in misused or not has_logarithm]
        is_field = result is not None and result.dimension in _FIELDS
        gains = {base for base, power in factors(formula) if is_field and abs(power) == 1}
        linear = {node: _linear(node, named[node], 20 if node in gains else 10) for node in wrong}
        meant = replaced(formula, linear)
        if result and is_level(result) and not has_logarithm:
            meant = _as_level(meant, result)
        names = sorted({name for node in wrong for name in node.names()})
        return Slip(Message("si.level-as-ratio", names=listed(names)), meant)
    if result and is_level(result) and _is_linear(formula, setting):
        return Slip(Message("si.ratio-as-level", unit=result.spec), _as_level(formula, result))
    return _mixed_references(formula, named, result)


def _decibels(node: Node, setting: Setting) -> float:
    return sum(power for term, power in setting.printed_terms(node) if term.base in DECIBELS)


def _misused(node: Node, wanted: float | None, setting: Setting) -> Iterator[Node]:
    """The values with a unit that stand in a product which has another power of decibels than is wanted."""
    parts = factors(node)
    numbers = [float(base.leaf) for base, _ in parts if base.op == "number" and base.leaf]
    is_scaled = any(is_about(max(each, 1 / each), size) for each in numbers for size in _PER_DECIBEL)
    is_free = wanted is None or is_scaled or any(base.op in LOGARITHMS for base, _ in parts)
    fits = is_free or _decibels(node, setting) == wanted
    for base, _ in parts:
        if unit := unit_of(base):
            yield from _misused(base.args[0], None if base.op == "*" or is_level(unit) else 0, setting)
        if setting.unit_of(base):
            yield from () if fits else [base]
        elif operands := alike(base):
            own = wanted if len(parts) == 1 else _decibels(base, setting) if fits else 0
            for operand in operands:
                yield from _misused(operand, None if base.op in COMPARISONS else own, setting)
        elif base.op in LOGARITHMS:
            yield from _misused(base.args[0], 0, setting)


def _linear(level: Node, unit: Unit, per_decade: int) -> Node:
    if reference_of(unit):
        return as_quantity(level, unit)
    return Node("^", (number(10), Node("/", (level, number(per_decade)))))


def _as_level(value: Node, unit: Unit) -> Node:
    return as_number(value, unit) if reference_of(unit) else Node("*", (number(10), Node("log10", (value,))))


def _is_linear(formula: Node, setting: Setting) -> bool:
    """Whether nothing in it could give decibels: no logarithm, no level, no bare number, no value without a unit."""
    units = [setting.unit_of(node) for node in formula.walk() if node.op == "name"]
    has_level = any(unit is None or any(term.base in DECIBELS for term in unit.terms) for unit in units)
    is_plain = all(not base.args for base, _ in factors(formula))
    return bool(units) and is_plain and not has_level and not any(bare_numbers(formula))


def _mixed_references(formula: Node, named: dict[Node, Unit], result: Unit | None) -> Slip | None:
    """dBW and dBm in one sum, with no number that could convert one to the other."""
    if abs(offset(formula)) >= 15 or formula.uses(*LOGARITHMS):
        return None
    own = {term: named[term] for _, term in terms(formula) if term in named and reference_of(named[term])}
    target = result if result and reference_of(result) else next(iter(own.values()), None)
    shifts = {term: shift for term, unit in own.items() if target and (shift := _shift(unit, target))}
    if not target or not shifts:
        return None
    shifted = {term: Node("+" if by > 0 else "-", (term, number(abs(by)))) for term, by in shifts.items()}
    cause = Message("si.mixed-levels", one=own[next(iter(shifts))].spec, other=target.spec)
    return Slip(cause, replaced(formula, shifted))


def _shift(unit: Unit, target: Unit) -> int:
    """The decibels that turn one level into another of the same quantity."""
    one, other = reference_of(unit), reference_of(target)
    if not one or not other or one.unit.dimension != other.unit.dimension:
        return 0
    return round(one.per_decade * math.log10(one.unit.factor / other.unit.factor))


def level_as_exponent(formula: Node, setting: Setting) -> Slip | None:
    """10^(L/10) gives the milliwatts of a level in dBm, and a formula must give watts."""
    for base, _ in factors(formula):
        references = [reference_of(unit) for unit in _units_in(base, setting)] if base.op == "^" else []
        units = [reference.unit for reference in references if reference]
        if len(units) == 1 and setting.unit and setting.unit.dimension == units[0].dimension:
            is_converted = any(each > 20 or each < 0.05 for each in _all_numbers(formula))
            if not is_converted:
                return Slip(
                    Message("si.level-gives", unit=units[0].spec),
                    replaced(formula, {base: times_unit(base, units[0])}),
                )
            plain = as_quantity(
                _without_numbers(base.args[1]), next(filter(reference_of, _units_in(base, setting)))
            )
            if all(other == base or other.op == "number" for other, _ in factors(formula)):
                return Slip(Message("si.level-gives", unit=units[0].spec), plain)
    return None


def _all_numbers(formula: Node) -> list[float]:
    return [float(node.leaf) for node in formula.walk() if node.op == "number"]


def _without_numbers(exponent: Node) -> Node:
    """The level in an exponent such as (L − 30)/10."""
    level = next(base for base, _ in factors(exponent) if base.names())
    return (
        level.args[0]
        if level.op in ("+", "-") and level.args[1].op == "number" and level.args[1].leaf % 30 == 0
        else level
    )


def celsius(formula: Node, setting: Setting) -> Slip | None:
    """The result would be another if the temperatures were in kelvins, and not just by 273.15."""
    if _counts_from_ice_point(formula, setting):
        return None
    in_kelvins = _in_kelvins(formula, setting)
    if in_kelvins != formula and not setting.differ(formula, in_kelvins):
        return None
    gives_celsius = setting.result_is("degC") and not _is_ice_point(-offset(formula)) and not unit_of(formula)
    meant = Node("-", (in_kelvins, ICE_POINT)) if gives_celsius else in_kelvins
    if in_kelvins != formula:
        return Slip(Message("si.celsius"), meant)
    if (
        gives_celsius
        and formula.names()
        and not any(_is_celsius(each, setting) for _, each in terms(formula))
    ):
        has_kelvins = setting.differ(formula, _warmer(formula, setting))
        if has_kelvins or (setting.fits(formula) and setting.size(formula) >= _LEAST_KELVINS):
            return Slip(Message("si.gives-kelvins"), meant)
    return None


def _is_ice_point(value: float) -> bool:
    return 273 <= value <= 273.2


def _is_celsius(node: Node, setting: Setting) -> bool:
    """Whether it names a temperature in °C, rather than a difference of two."""
    unit = setting.unit_of(node)
    return node.op == "name" and unit is not None and unit.is_just("degC") and _is_temperature(node, setting)


def _is_temperature(node: Node, setting: Setting) -> bool:
    variable = setting.problem.variables[node.leaf]
    if variable.formula and not variable.constant:
        is_converted = _is_ice_point(abs(offset(variable.formula)))
        return is_converted or setting.differ(variable.formula, _warmer(variable.formula, setting))
    is_delta = any(r"\Delta" in symbol for symbol in variable.symbol.versions.values())
    if is_delta or _DIFFERENCE.match(variable.name):
        return False
    return variable.unit.is_just("degC") or setting.size(node) >= _LEAST_KELVINS


def _warmer(formula: Node, setting: Setting) -> Node:
    """The formula with every temperature one degree higher."""

    def raised(node: Node) -> Node | None:
        unit = setting.unit_of(node) if node.op == "name" else None
        if unit and unit.dimension == _KELVIN.dimension and _is_temperature(node, setting):
            return Node("+", (node, number(1)))
        return None

    return changed(formula, raised)


def _is_converted(node: Node) -> bool:
    unit = unit_of(node)
    return _is_ice_point(offset(node)) or (node.op == "/" and unit is not None and unit.is_just("degC"))


def _in_kelvins(formula: Node, setting: Setting) -> Node:
    def converted(node: Node) -> Node | None:
        if _is_converted(node):
            return node
        return Node("+", (node, ICE_POINT)) if _is_celsius(node, setting) else None

    return changed(formula, converted)


def _counts_from_ice_point(node: Node, setting: Setting) -> bool:
    """Whether it has a law that is made for degrees Celsius, as 331 + 0.6t, t − 20 and R₀αt are."""
    if _is_converted(node) or not any(unit.is_just("degC") for unit in _units_in(node, setting)):
        return False
    for _, term in terms(node):
        powers = [power for base, power in factors(term) if _has_dimension_of_kelvin(base, setting)]
        others = [setting.unit_of(base) for base, _ in factors(term)]
        is_per_degree = any(unit and _is_per_degree(unit) for unit in others)
        has_bare_term = any(plain_value(each) is not None for _, each in terms(node))
        if len(powers) == 1 and powers[0] > 0 and (is_per_degree or has_bare_term):
            return True
    operands = [term for _, term in terms(node)] if node.op in ("+", "-") else node.args
    return any(_counts_from_ice_point(operand, setting) for operand in operands)


def _units_in(node: Node, setting: Setting) -> list[Unit]:
    return [unit for each in node.walk() if (unit := setting.unit_of(each))]


def _has_dimension_of_kelvin(node: Node, setting: Setting) -> bool:
    unit = setting.unit_of(node)
    return unit is not None and unit.dimension == _KELVIN.dimension


def _is_per_degree(unit: Unit) -> bool:
    return Term("", "degC", -1) in unit.terms or unit.dimension == parse_unit("1/K").dimension


def turns(formula: Node, setting: Setting) -> Slip | None:
    """Revolutions or hertz meet radians in one product, which has no 2π."""
    if setting.unit is None or PI in formula.walk() or any(each > 2 for each in bare_numbers(formula)):
        return None
    units = [(setting.unit_of(base), power) for base, power in factors(formula)] + [(setting.unit, -1.0)]
    cycles = sum(_power_of(unit, "rev", "rpm", "Hz") * power for unit, power in units if unit)
    radians = sum(_radians_in(unit) * power for unit, power in units if unit)
    if cycles * radians >= 0 or any(each % 1 for each in bare_numbers(formula) if each != 0.5):
        return None
    turn = Node("*", (number(2), PI))
    factor = turn if abs(cycles) == 1 else Node("^", (turn, Node("number", leaf=abs(cycles))))
    return Slip(
        Message("si.turns"), Node("*", (factor, formula)) if cycles > 0 else Node("/", (formula, factor))
    )


def _power_of(unit: Unit, *bases: str) -> int:
    return sum(term.power for term in unit.terms if term.base in bases)


def _radians_in(unit: Unit) -> int:
    powers = {term.base: term.power for term in unit.terms}
    return -powers["m"] if powers in _PER_RADIAN else _power_of(unit, "rad", "deg")
