"""Names the slips that students make in any subject, from the wrong number and its box."""

import math

from generator.base.numbers import to_figures
from generator.record import Box
from generator.units.unit import DECIBELS, Unit

_DEGREES_PER_RADIAN = 180 / math.pi
_MOST_POWERS = 15
_NEAR = 2.5
"""A miss by up to this many tolerances is what rounding on the way does."""
_WIDEST = 0.11
"""A band wider than this share of its key would make almost any number look like a slip."""


def slip_in(number: float, box: Box, unit: Unit) -> str:
    """The slip that explains a wrong number, as a key of strings/*/reading.yaml; or nothing."""
    from_key = _slip_from_key(number, box, unit)
    if from_key in ("sign", "radians", "degrees"):  # These say more exactly what to change.
        return from_key
    return next((slip.cause for slip in box.slips if slip.holds(number)), from_key)


def _slip_from_key(number: float, box: Box, unit: Unit) -> str:
    key = box.value
    if not number or not key or not math.isfinite(number):
        return ""
    if box.holds(-number):
        return "sign"
    if box.tolerance > _WIDEST * abs(key):
        return ""
    plain = box.model_copy(update={"period": 0.0})
    if unit.is_just("deg") and plain.holds(number * _DEGREES_PER_RADIAN):
        return "radians"
    if unit.is_just("rad") and plain.holds(number / _DEGREES_PER_RADIAN):
        return "degrees"
    power = round(math.log10(abs(number)) - math.log10(abs(key)))
    if unit.spec not in DECIBELS and abs(power) <= _MOST_POWERS and plain.holds(number / 10.0**power):
        return "power_of_ten"
    is_rounded_key = any(number == float(to_figures(key, figures)) for figures in (1, 2, 3))
    if is_rounded_key or abs(number - key) <= _NEAR * box.tolerance:
        return "rounding"
    return ""
