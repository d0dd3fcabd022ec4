"""Exact arithmetic. A number is a fraction for as long as it can be, and then has 100 digits.

A float stays a float: it comes from scipy or from a student, and more digits would only pretend.
"""

import math
import operator
import sys
from collections.abc import Callable
from decimal import Decimal
from fractions import Fraction
from functools import cache, lru_cache, partial
from typing import Any

from generator.formula import float_ops
from generator.formula.float_ops import NOISE
from generator.formula.fraction_ops import MAX_BITS, bits
from generator.formula.functions import FUNCTIONS, RELATIONS, ROWS, Row
from generator.formula.mpmath_ops import MpmathOps, with_digits
from generator.formula.tree import SHORT
from generator.units.unit import Unit

DIGITS = 100

_NOT_NUMBERS = (str, bool, tuple)
_FRACTIONS = frozenset([Fraction])


class _WithExactValue:
    """A float or complex that keeps the exact value which it is nearest to."""

    __slots__ = ()
    exact: Any

    def __reduce__(self) -> tuple[Any, ...]:
        plain = self + 0.0  # type: ignore[operator]
        return type(plain), (plain,)


class _Real(_WithExactValue, float):
    __slots__ = ("exact",)


class _Complex(_WithExactValue, complex):
    __slots__ = ("exact",)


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
    if isinstance(value, _WithExactValue):
        return value.exact
    if isinstance(value, float):
        return _short_decimal(float(value))
    if isinstance(value, tuple):
        return tuple(map(exactly, value))
    if isinstance(value, complex):
        real, imaginary = _short_decimal(value.real), _short_decimal(value.imag)
        if isinstance(real, float) or isinstance(imaginary, float):
            return complex(value)
        return with_digits(DIGITS).complex(real, imaginary)
    return Fraction(value) if type(value) is int else value


@lru_cache(maxsize=4096)
def _short_decimal(value: float) -> Fraction | float:
    text = f"{value:.{SHORT}g}"
    is_near = abs(float(text) - value) <= 2 * math.ulp(value)
    return Fraction(text) if is_near else value


def _nearest(exact: Any) -> Any:
    if type(exact) is float:
        return exact + 0.0
    if type(exact) is Fraction:
        return operator.truediv(*exact.as_integer_ratio())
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
    return with_digits(DIGITS).whole(exact)


@cache
def float_operation(op: str) -> Callable[..., Any]:
    """An operator, a comparison or a function, over floats and complex numbers."""
    if op in RELATIONS:
        return partial(float_ops.compare, RELATIONS[op])
    if op in ROWS:
        return float_ops.checked(ROWS[op].call)
    # A subject's function is slow, and is asked the same by a key, its mistakes and its checks.
    return float_ops.checked(lru_cache(maxsize=4096, typed=True)(FUNCTIONS[op].call))


@cache
def operation(op: str, count: int = DIGITS) -> Callable[..., Any]:
    """An operator, a comparison or a function, as exact as its operands allow."""
    on_floats = float_operation(op)
    row = ROWS.get(op, Row(on_floats))
    if relation := RELATIONS.get(op):
        row = Row(on_floats, exact=relation, mpmath=partial(MpmathOps.compare, relation=relation))

    def call(*operands: Any) -> Any:
        types = frozenset(map(type, operands))
        if bool in types:
            return call(*[Fraction(each) if isinstance(each, bool) else each for each in operands])
        if row.exact and types == _FRACTIONS:
            result: Any = row.exact(*operands)
            if result is not None and bits(result) <= MAX_BITS:
                return Fraction(result) if type(result) is int else result
        if row.mpmath and types.isdisjoint((float, complex, str, tuple)):
            return with_digits(count).apply(row.mpmath, operands)
        result = on_floats(*map(_nearest, operands))
        return exactly(result) if row.is_rounding else result

    return call


def is_past_floats(exact: Fraction) -> bool:
    """Whether it is larger than the largest float. Numbers that are not fractions never are."""
    return exact.numerator.bit_length() > 1000 and abs(exact) > sys.float_info.max


@lru_cache(maxsize=1024)
def size_of(unit: Unit) -> Any:
    """The exact SI value of one of the unit."""
    size: Any = Fraction(1)
    for term in unit.terms:
        if term.base == "deg":
            own = operation("/")(with_digits(DIGITS).pi, Fraction(180))
        else:
            own = Fraction(1, 60) if term.base == "rpm" else exactly(term.size)
        size = operation("*")(size, operation("^")(own, Fraction(term.power)))
    return size


@lru_cache(maxsize=8192)
def in_si(components: tuple[Decimal, ...], unit: Unit) -> Any:
    """The SI value of exactly these digits: a real number, or the two components of a complex one."""
    fractions = [Fraction(component) for component in components]
    number = fractions[0] if len(fractions) == 1 else with_digits(DIGITS).complex(*fractions)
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
