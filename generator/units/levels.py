"""Levels in decibels, and the values that some of them are measured from."""

from typing import NamedTuple

from generator.units.unit import DECIBELS, Unit, parse_unit

_REFERENCES = {"dBm": ("mW", 10), "dBW": ("W", 10), "dBV": ("V", 20), "dBuV": ("uV", 20)}


class Reference(NamedTuple):
    unit: Unit
    """One of it is the level 0."""
    per_decade: int
    """The decibels in a factor of ten."""


def is_level(unit: Unit) -> bool:
    """Whether it is a logarithm: so dB and dBuV/m, but not dB/km, which is one only when it is multiplied."""
    return reference_of(unit) is not None or any(map(unit.is_just, DECIBELS))


def reference_of(unit: Unit) -> Reference | None:
    """Of dBm, dBW, dBV and dBuV, also as in dBuV/m."""
    if not unit.terms or unit.terms[0].base not in _REFERENCES or unit.terms[0].power != 1:
        return None
    first, *others = unit.terms
    symbol, per_decade = _REFERENCES[first.base]
    rest = "".join(f"*{term.prefix}{term.base}^{term.power}" for term in others)
    return Reference(parse_unit(symbol + rest), per_decade)
