"""Exact arithmetic. A number is a fraction for as long as it can be, and then has 100 digits.

A float stays a float: it comes from scipy or from a student, and more digits would only pretend.
"""

import math
import operator
import sys
from collections.abc import Callable
from decimal import Decimal
from fractions import Fraction
from functools import cache, lru_cache
from typing import Any

from generator.formula import float_ops
from generator.formula.functions import NOISE
from generator.formula.mpmath_ops import Digits, half_away, whole_factorial
from generator.formula.tree import SHORT
from generator.units.unit import Unit

DIGITS = 100
MAX_BITS = 14_000
"""A fraction whose terms would be longer than this, about 4,000 digits, goes on as a number of 100 digits."""

_NOT_NUMBERS = (str, bool, tuple)
_ONLY_FRACTIONS = {Fraction}
_LEAVE_NO_NOISE = ("round", "floor", "ceil", "sign")


class _Remembering:
    """A float or complex that remembers the exact value which it is nearest to."""

    exact: Any

    def __reduce__(self) -> tuple[Any, ...]:
        plain = self + 0.0  # type: ignore[operator]
        return type(plain), (plain,)


class _Real(_Remembering, float):
    pass


class _Complex(_Remembering, complex):
    pass


def remembered(exact: Any) -> Any:
    """The value as the rest of the program takes it: a float or a complex, a word, a truth value or a tuple."""
    if isinstance(exact, _NOT_NUMBERS):
        return tuple(map(remembered, exact)) if isinstance(exact, tuple) else exact
    nearest = _nearest(exact)
    value = _Complex(nearest) if isinstance(nearest, complex) else _Real(nearest)
    value.exact = exact
    return value


def exactly(value: Any) -> Any:
    """What a value stands for. A plain float stands for a short decimal if it is within rounding of one."""
    if isinstance(value, _Remembering):
        return value.exact
    if isinstance(value, float):
        return _short_decimal(float(value))
    if isinstance(value, tuple):
        return tuple(map(exactly, value))
    if isinstance(value, complex):
        real, imaginary = _short_decimal(value.real), _short_decimal(value.imag)
        if isinstance(real, float) or isinstance(imaginary, float):
            return complex(value)
        return digits(DIGITS).complex(real, imaginary)
    return Fraction(value) if type(value) is int else value


@lru_cache(maxsize=4096)
def _short_decimal(value: float) -> Fraction | float:
    text = f"{value:.{SHORT}g}"
    is_near = abs(float(text) - value) <= 2 * math.ulp(value)
    return Fraction(text) if is_near else value


def _nearest(exact: Any) -> Any:
    if type(exact) is Fraction:
        return exact.numerator / exact.denominator
    if hasattr(exact, "_mpf_"):
        return float(exact) + 0.0
    if isinstance(exact, _NOT_NUMBERS):
        return exact
    if isinstance(exact, complex) or hasattr(exact, "_mpc_"):
        return complex(exact) + 0.0
    return float(exact) + 0.0


def whole_number(value: Any) -> int | None:
    """The whole number that a formula's value is, however long; None if it is not one, or may not be."""
    exact = exactly(value)
    if isinstance(exact, str | tuple) or exact.imag:
        return None
    exact = exact.real
    if isinstance(exact, Fraction | int):
        return int(exact) if exact.denominator == 1 else None
    if isinstance(exact, float):
        is_whole = abs(exact) < 1e10 and abs(exact - round(exact)) <= NOISE * abs(exact)
        return round(exact) if is_whole else None
    return digits(DIGITS).whole(exact)


@cache
def digits(count: int) -> Digits:
    return Digits(count)


@cache
def operation(op: str, count: int = DIGITS) -> Callable[..., Any]:
    """An operator, a comparison or a function, as exact as its operands allow."""
    on_fractions, on_floats = _ON_FRACTIONS.get(op), float_ops.operation(op)
    is_comparison = op in float_ops.RELATIONS

    def call(*operands: Any) -> Any:
        kinds = set(map(type, operands))
        if bool in kinds:
            return call(*[Fraction(each) if isinstance(each, bool) else each for each in operands])
        if on_fractions and kinds == _ONLY_FRACTIONS:
            result = on_fractions(*operands)
            if is_comparison or (result is not None and _bits(result) <= MAX_BITS):
                return result
        if op in Digits.OPERATIONS and kinds.isdisjoint((float, complex, str, tuple)):
            return digits(count).apply(op, operands)
        result = on_floats(*map(_nearest, operands))
        return exactly(result) if op in _LEAVE_NO_NOISE else result

    return _with_short_ways(op, call, count) if op in ("+", "-", "*", "/") else call


def _with_short_ways(op: str, general: Callable[..., Any], count: int) -> Callable[[Any, Any], Any]:
    """Most of the work is these four operations on two fractions, or on real numbers with many digits."""
    on_fractions = _ON_FRACTIONS[op]

    def call(a: Any, b: Any) -> Any:
        if type(a) is Fraction and type(b) is Fraction:
            result = on_fractions(a, b)
            if _bits(result) <= MAX_BITS:
                return result
        elif (result := digits(count).of_reals(op, a, b)) is not None:
            return result
        return general(a, b)

    return call


def is_past_floats(exact: Fraction) -> bool:
    """Whether it is larger than the largest float. Numbers that are not fractions never are."""
    return exact.numerator.bit_length() > 1000 and abs(exact) > sys.float_info.max


def _bits(fraction: Fraction) -> int:
    return max(fraction.numerator.bit_length(), fraction.denominator.bit_length())


def _power(base: Fraction, exponent: Fraction) -> Fraction | None:
    if exponent.denominator == 1 and (_bits(base) - 1) * abs(exponent.numerator) <= MAX_BITS:
        return base**exponent.numerator
    return None


def _mod(a: Fraction, b: Fraction) -> Fraction:
    return a - b * math.floor(a / b)


_ON_FRACTIONS: dict[str, Callable[..., Any]] = {
    **float_ops.RELATIONS,
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": _power,
    "neg": operator.neg,
    "abs": abs,
    "re": lambda x: x,
    "im": lambda x: Fraction(0),
    "conj": lambda x: x,
    "min": lambda *terms: min(terms),
    "max": lambda *terms: max(terms),
    "round": half_away,
    "floor": lambda x: Fraction(math.floor(x)),
    "ceil": lambda x: Fraction(math.ceil(x)),
    "sign": lambda x: Fraction((x > 0) - (x < 0)),
    "mod": _mod,
    "factorial": whole_factorial,
    "sum": lambda *terms: sum(terms),
    "mean": lambda *terms: sum(terms) / len(terms),
    "len": lambda *terms: Fraction(len(terms)),
}


@lru_cache(maxsize=1024)
def size_of(unit: Unit) -> Any:
    """The exact SI value of one of the unit."""
    size: Any = Fraction(1)
    for term in unit.terms:
        own = operation("/")(digits(DIGITS).pi, Fraction(180)) if term.base == "deg" else exactly(term.size)
        if term.base == "rpm":
            own = Fraction(1, 60)
        size = operation("*")(size, operation("^")(own, Fraction(term.power)))
    return size


@lru_cache(maxsize=8192)
def in_si(components: tuple[Decimal, ...], unit: Unit) -> Any:
    """The SI value of exactly these digits: a real number, or the two components of a complex one."""
    fractions = [Fraction(component) for component in components]
    number = fractions[0] if len(fractions) == 1 else digits(DIGITS).complex(*fractions)
    return remembered(operation("*")(number, size_of(unit)) if unit.factor != 1 else number)


def in_unit(value: Any, unit: Unit) -> Any:
    """An SI value as a number of that unit."""
    return remembered(operation("/")(exactly(value), size_of(unit))) if unit.factor != 1 else value


def multiples(value: Any, step: Decimal, rounding: str = "round") -> tuple[Decimal, ...]:
    """The multiple of `step` that is nearest to each component of the value, with the step's decimal places.

    `rounding` may also be `floor` or `ceil`.
    """
    steps = operation("/")(exactly(value), Fraction(step))
    components = (steps.real, steps.imag) if isinstance(value, complex) else (steps,)
    _, step_digits, exponent = step.as_tuple()
    per_step = int("".join(map(str, step_digits)))
    counts = (int(operation(rounding)(component)) for component in components)
    return tuple(Decimal(f"{count * per_step}e{exponent}") for count in counts)
