"""The operations that give an exact fraction from fractions, where Python has none of its own."""

import math
from fractions import Fraction

from generator.formula import errors
from generator.formula.errors import DomainError
from generator.formula.float_ops import MAX_PLACES

MAX_BITS = 14_000
"""A fraction whose terms would be longer than this, about 4,000 digits, goes on as a number of 100 digits."""
_MAX_FACTORIAL = 1000


def bits(fraction: Fraction) -> int:
    top, bottom = fraction.as_integer_ratio()
    return max(top.bit_length(), bottom.bit_length())


def power(base: Fraction, exponent: Fraction) -> Fraction | None:
    if exponent.denominator == 1 and (bits(base) - 1) * abs(exponent.numerator) <= MAX_BITS:
        return base**exponent.numerator
    return None


def sign(x: Fraction) -> Fraction:
    return x / abs(x) if x else x


def rounded(x: Fraction, places: Fraction = Fraction(0)) -> Fraction:
    """Rounded to that many decimal places, with halves going away from zero."""
    if places.denominator != 1 or abs(places) > MAX_PLACES:
        raise DomainError(errors.BAD_PLACES)
    if places:
        step = Fraction(10) ** -places.numerator
        return rounded(x / step) * step
    top, bottom = x.as_integer_ratio()
    size = (2 * abs(top) + bottom) // (2 * bottom)
    return Fraction(size if top > 0 else -size)


def factorial(n: Fraction) -> Fraction:
    if n.denominator != 1 or n < 0:
        raise DomainError(errors.BAD_FACTORIAL)
    if n > _MAX_FACTORIAL:
        raise OverflowError
    return Fraction(math.factorial(n.numerator))
