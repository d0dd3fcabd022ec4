"""A box as Canvas can mark it: ranges with four decimals, in a unit that leaves them enough digits."""

import math
from dataclasses import replace
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal
from typing import NamedTuple

from generator.base.numbers import decimal
from generator.record import Band, Box
from generator.units.unit import PREFIXABLE, PREFIXES, Unit

_STEP = Decimal("0.0001")
"""Canvas's editor rounds a key to this, and its older releases round what the student types too."""
_NARROWEST = Decimal("0.0005")
"""A tolerance that this rounding widens by a fifth at most."""
_LARGEST = 1e9
"""More digits than this are easily miscounted."""
_TOO_LONG = 10**14
_PREFIX_OF = {power: prefix for prefix, power in PREFIXES.items() if power % 3 == 0} | {0: ""}


class Scale(NamedTuple):
    """Canvas asks for the paper's number times ten to `power`."""

    power: int
    unit: Unit
    by_prefix: bool = False
    """Whether `unit` has another prefix, which does that. If not, the student multiplies."""


class Range(NamedTuple):
    low: Decimal
    high: Decimal


def is_too_long(box: Box) -> bool:
    """Whether it is a whole number whose last digits Canvas would lose, as it keeps a key as a float."""
    return box.whole and abs(box.printed) >= _TOO_LONG


def scale_of(box: Box, unit: Unit) -> Scale:
    needed = _power_needed(box)
    if not needed:
        return Scale(0, unit)
    first = unit.terms[0] if unit.terms else None
    if first and first.power == 1 and first.base in PREFIXABLE:
        own = PREFIXES.get(first.prefix, 0)
        new = 3 * math.floor((own - needed) / 3)
        if new in _PREFIX_OF:
            terms = (replace(first, prefix=_PREFIX_OF[new]), *unit.terms[1:])
            return Scale(own - new, replace(unit, terms=terms), by_prefix=True)
    return Scale(3 * math.ceil(needed / 3), unit)


def _power_needed(box: Box) -> int:
    """0 if the paper's own number will do."""
    if not box.tolerance:
        decimals = -int(box.printed.normalize().as_tuple().exponent)
        return max(0, decimals + _STEP.adjusted())
    tolerance = decimal(box.tolerance)
    if tolerance < _NARROWEST:
        return math.ceil((_NARROWEST / tolerance).log10())
    is_huge = abs(box.value) >= _LARGEST and tolerance >= 1
    return -tolerance.adjusted() if is_huge else 0


def ranges(box: Box, power: int) -> list[Range]:
    """All that earns full marks. Canvas has no partial credit: a mistake's range would earn full marks too."""
    accepted: list[Band] = [box, *(mistake for mistake in box.mistakes if mistake.credit == 1)]
    return [_range(plain, power) for band in accepted for plain in band.unrolled()]


def _range(band: Band, power: int) -> Range:
    """Rounded outwards, so that whatever the paper accepts is inside, rounded or not."""
    low = decimal(band.value - band.tolerance).scaleb(power)
    high = decimal(band.value + band.tolerance).scaleb(power)
    return Range(_rounded(low, ROUND_FLOOR), _rounded(high, ROUND_CEILING))


def _rounded(number: Decimal, rounding: str) -> Decimal:
    return ((number / _STEP).to_integral_value(rounding) * _STEP + 0).normalize()
