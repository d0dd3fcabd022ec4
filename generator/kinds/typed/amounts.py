"""Reads one number with its unit: `7,96·10^-5 W`, `2 113/120`, `2π`, `73 + j42 Ω`, `551∠-89.8°`, `1 h 30 min`."""

import cmath
import math
import re
from contextlib import suppress
from typing import NamedTuple

from generator.base.letters import latin
from generator.kinds.typed.formulas import read_formula, value_at
from generator.kinds.typed.spelling import pattern, respelled
from generator.kinds.typed.text import Unreadable, decimal
from generator.kinds.typed.tokens import Symbols
from generator.kinds.typed.units import Expected, Reading, converted

_OTHER_SPELLINGS = ("thousands", "fraction", "exponent", "power", "factorial")
"""Each names a respelling that gives another reading, and the doubt that goes with it."""


class Amount(NamedTuple):
    readings: list[Reading]
    """Of the number alone."""
    unit: str

    def in_unit(self, expected: Expected) -> list[Reading]:
        readings = []
        for number in self.readings:
            assert number.value is not None
            for each in converted(number.value, self.unit, expected):
                readings.append(Reading(each.value, number.doubt or each.doubt))
        return readings


def read_amount(text: str, expected: Expected) -> Amount:
    typed = respelled(respelled(text, "complexAmount" if expected.is_complex else "realAmount"), "amount")
    text = typed if expected.comma_is_decimal else respelled(typed, "thousandsComma")
    amount = _amount(text, expected)
    others = {doubt: respelled(text, doubt) for doubt in _OTHER_SPELLINGS}
    if text != typed:
        others["comma"] = respelled(typed, "decimalComma")
    for doubt, other in others.items():
        with suppress(Unreadable):
            if other != text:
                amount.readings.append(_amount(other, expected).readings[0]._replace(doubt=doubt))
    value = amount.readings[0].value
    assert value is not None
    if value.imag and not expected.is_complex:
        raise Unreadable("complex")
    return amount


def _amount(text: str, expected: Expected) -> Amount:
    if angle := pattern("degrees").match(text):
        sign, degrees, minutes, seconds = angle.groups()
        size = int(degrees) + int(minutes) / 60 + int(seconds or 0) / 3600
        return Amount([Reading(-size if sign else size)], "°")
    exact = pattern("exactComplex").match(text) if expected.is_complex else None
    if exact and pattern("exactComplexSign").search(exact[1]):
        return _exact(latin(exact[1]), exact[2] or "", expected)
    if polar := pattern("polar").match(text):
        return _polar(polar[1], polar[2], polar[3], "deg", expected)
    if polar := pattern("exponential").match(text):
        return _polar(polar[1], polar[3], polar[4], "rad", expected, is_negated=polar[2] == "-")
    exact = pattern("exact").match(text)
    if exact and pattern("exactSign").search(exact[1]):
        return _exact(exact[1], exact[2], expected)
    if not expected.unit_name and (raised := pattern("raised").match(text)):
        if expected.wording.has_power:
            raise Unreadable("retyped")
        return _exact(raised[1], raised[2] or "", expected)
    if compound := pattern("compound").match(text):
        with suppress(Unreadable):
            return _compound(compound[1], compound[2], expected)
    value, unit = _sum(text, expected.comma_is_decimal)
    return Amount([Reading(value)], unit)


def _polar(
    size: str, angle: str, unit: str, usual: str, expected: Expected, is_negated: bool = False
) -> Amount:
    """`usual` is the unit of an angle that names none."""
    modulus, own_unit = _sum(size, expected.comma_is_decimal)
    turn, angle_unit = _sum(angle, expected.comma_is_decimal)
    unit = unit.strip(" ")
    if modulus.imag or (own_unit and unit):
        raise Unreadable("several")
    if not cmath.isfinite(modulus) or not cmath.isfinite(turn):
        raise Unreadable("number")
    in_radians = -turn.real if is_negated else turn.real
    angles = [math.radians(in_radians), in_radians]
    if (angle_unit or usual).startswith(("rad", "рад")):
        angles.reverse()
    if angle_unit:
        angles.pop()
    values = [_without_noise(cmath.rect(modulus.real, each)) for each in angles]
    return Amount([Reading(value, "polar") for value in values], own_unit or unit)


def _without_noise(z: complex) -> complex:
    noise = 1e-13 * abs(z)
    return complex(z.real if abs(z.real) > noise else 0.0, z.imag if abs(z.imag) > noise else 0.0)


def _exact(formula: str, unit: str, expected: Expected) -> Amount:
    """A number that is written with π, a root, a logarithm, a power, a factorial, or a cosine and a sine."""
    usual, *others = read_formula(formula, Symbols({}, ("e", "j")), expected.comma_is_decimal)
    if usual.is_ambiguous:
        raise Unreadable("brackets")
    value = value_at(usual.tree, {})
    if value is None:
        raise Unreadable("number")
    readings = [Reading(value)]
    for other in others:
        if (value := value_at(other.tree, {})) is not None:
            readings.append(Reading(value, "brackets"))
    is_angle = expected.unit.sense == "angle" and not any(expected.unit.dimension)
    return Amount(readings, "rad" if is_angle and "π" in formula and not unit else unit)


def _compound(larger: str, smaller: str, expected: Expected) -> Amount:
    """A whole number of one unit, and less than one more in a smaller unit."""
    count, unit = _sum(larger, expected.comma_is_decimal)
    size = converted(1, unit, expected)[0].value
    rest = _amount(smaller, expected).in_unit(expected)[0].value
    if not unit or size is None or rest is None or rest.imag or abs(rest) >= abs(size):
        raise Unreadable("several")
    return Amount([Reading(count + rest / size)], unit)


def _sum(text: str, comma_is_decimal: bool) -> tuple[complex, str]:
    """A real or imaginary term, or one of each, perhaps in brackets; and the unit after it."""
    if brackets := pattern("bracketed").match(text):
        text = f"{brackets[1].strip(' ')} {brackets[2]}"
    value, is_real, rest = _term(text, comma_is_decimal)
    if second := pattern("secondTerm").match(rest):
        first_unit = second[1].strip(" ")
        with suppress(Unreadable):  # Then the sign may belong to the unit, as in N-m.
            other, other_is_real, unit = _term(second[2], comma_is_decimal)
            if other_is_real != is_real and first_unit in ("", unit):
                return value + other, unit
    return value, rest


def _term(text: str, comma_is_decimal: bool) -> tuple[complex, bool, str]:
    """Its value, whether it is real, and the text after it."""
    sign = -1.0 if text.startswith("-") else 1.0
    text = re.sub("^[-+] ?", "", text)
    if before := pattern("jBefore").match(text):
        size, rest = _real(text[before.end() :], comma_is_decimal)
        return complex(0, sign * size), False, rest.strip(" ")
    size, rest = (1.0, text) if pattern("jAfter").match(text) else _real(text, comma_is_decimal)
    if after := pattern("jAfter").match(rest):
        return complex(0, sign * size), False, rest[after.end() :].strip(" ")
    return complex(sign * size), True, rest.strip(" ")


def _real(text: str, comma_is_decimal: bool) -> tuple[float, str]:
    """The number without a sign at the start of the text, and what follows it."""
    if mixed := pattern("mixed").match(text):
        whole, top, bottom = map(float, mixed.groups())
        if top < bottom:
            return whole + top / bottom, text[mixed.end() :]
    number = pattern("real").match(text)
    if not number:
        raise Unreadable("number")
    bare_power, digits, divisor, exponent, power = number.groups()
    scale = (bare_power or exponent or power or "0").replace(" ", "")
    value = float(f"{decimal(digits or '1', comma_is_decimal)}e{scale}")
    if divisor:
        bottom = float(decimal(divisor, comma_is_decimal))
        if bottom == 0:
            raise Unreadable("number")
        value /= bottom
    return value, text[number.end() :]
