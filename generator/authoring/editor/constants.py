"""Tells the numbers of a text that must not vary: constants of nature, and properties of a material."""

import math
from decimal import Decimal

from generator.units.unit import parse_unit

_OF_NATURE = [
    (9.8, "m/s^2"),
    (3e8, "m/s"),
    (1.6e-19, "C"),
    (9.1e-31, "kg"),
    (1.67e-27, "kg"),
    (6.63e-34, "J*s"),
    (1.055e-34, "J*s"),
    (1.38e-23, "J/K"),
    (8.85e-12, "F/m"),
    (1.257e-6, "H/m"),
    (9e9, "N*m^2/C^2"),
    (6.67e-11, "N*m^2/kg^2"),
    (5.67e-8, "W/(m^2*K^4)"),
    (6.02e23, "1/mol"),
    (8.31, "J/(mol*K)"),
    (96485, "C/mol"),
    (math.pi, ""),
]
_ROUNDING = 0.01
_UNITS_OF_MATERIALS = ("kg/m^3", "J/(kg*K)", "J/kg", "ohm*m", "S/m", "W/(m*K)", "kg/mol", "1/K")
_LEAST_MODULUS = 1e10
"""In pascals. A larger value is a modulus of elasticity, and not a pressure or a stress."""


def is_constant(name: str, value: Decimal, unit: str) -> bool:
    """`name` is the one that the text gives the number, or the one that was chosen for it."""
    own = parse_unit(unit)
    if (name.rstrip("0123456789"), value, unit) == ("g", Decimal(10), "m/s^2"):
        return True
    if any(parse_unit(each).dimension == own.dimension for each in _UNITS_OF_MATERIALS):
        return True
    in_si = abs(float(value)) * own.factor
    if own.dimension == parse_unit("Pa").dimension:
        return in_si >= _LEAST_MODULUS
    return any(
        parse_unit(its_unit).dimension == own.dimension and math.isclose(in_si, size, rel_tol=_ROUNDING)
        for size, its_unit in _OF_NATURE
    )
