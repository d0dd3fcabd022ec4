"""Arithmetic in floating point that keeps zeros and poles exact. templates/practice/formula.js is its twin.

The sine of π is 0, the tangent of π/2 is undefined, 0.3 − 3·0.1 is 0, and 0.1 + 0.2 equals 0.3.
It serves curves, quadrature and typed formulas, and goes on from whatever a subject's function returns.
"""

import cmath
import math
import operator
from collections.abc import Callable
from decimal import Decimal
from functools import partial, reduce
from typing import Any

from generator.base.numbers import to_step
from generator.formula import errors
from generator.formula.errors import DomainError

NOISE = 1e-12
"""Two numbers closer than this share of their size differ only by binary rounding."""
MAX_ANGLE = 1e9
MAX_PLACES = 300

_AS_NUMBER = partial(operator.add, 0.0)
"""Turns a truth value into a float and −0 into 0, and refuses words and lists."""


def checked(function: Callable[..., Any]) -> Callable[..., Any]:
    """The function, taking only numbers and giving only a finite number or a word."""

    def call(*operands: Any) -> Any:
        result = function(*map(_AS_NUMBER, operands))
        if type(result) is float and math.isfinite(result):
            return result + 0.0
        if isinstance(result, str):
            return result
        if not cmath.isfinite(result):
            raise OverflowError
        return _without_noise(result) if isinstance(result, complex) else float(result) + 0.0

    return call


def _without_noise(z: complex) -> complex:
    noise = NOISE / 10 * abs(z)
    return complex(z.real if abs(z.real) > noise else 0.0, z.imag if abs(z.imag) > noise else 0.0)


def compare(relation: Callable[[Any, Any], bool], a: Any, b: Any) -> bool:
    """Whether the relation holds. Numbers that differ only by rounding count as equal."""
    if isinstance(a, tuple) or isinstance(b, tuple):
        raise TypeError
    if isinstance(a, str) or isinstance(b, str):
        if relation not in (operator.eq, operator.ne):
            raise TypeError
        return relation(a, b)
    return relation(0, 0) if abs(a - b) <= NOISE * abs(a) else relation(a, b)


def add(a: Any, b: Any) -> Any:
    result = a + b
    if abs(result) <= NOISE / 100 * abs(a):
        return 0j if isinstance(result, complex) else 0.0
    return result


def power(base: Any, exponent: Any) -> Any:
    result = base**exponent
    are_real = not isinstance(base, complex) and not isinstance(exponent, complex)
    if are_real and isinstance(result, complex):
        raise DomainError(errors.NEGATIVE_ROOT)
    return result


def either(on_real: Callable[[float], float], on_complex: Callable[[complex], complex]) -> Callable[..., Any]:
    """One function from its real and its complex form."""
    return lambda x: on_complex(x) if isinstance(x, complex) else on_real(x)


def _quarter_turns(x: float) -> int | None:
    """How many right angles `x` is, if it is a whole number of them."""
    if abs(x) > MAX_ANGLE:
        raise DomainError(errors.LARGE_ANGLE)
    turns = round(x / (math.pi / 2))
    return turns if abs(x - turns * math.pi / 2) <= NOISE * abs(x) else None


def sin(x: float | complex) -> float | complex:
    if isinstance(x, complex):
        return cmath.sin(x)
    turns = _quarter_turns(x)
    return math.sin(x) if turns is None else (0.0, 1.0, 0.0, -1.0)[turns % 4]


def cos(x: float | complex) -> float | complex:
    if isinstance(x, complex):
        return cmath.cos(x)
    turns = _quarter_turns(x)
    return math.cos(x) if turns is None else (1.0, 0.0, -1.0, 0.0)[turns % 4]


def exp(x: float | complex) -> float | complex:
    if isinstance(x, complex):
        return math.exp(x.real) * complex(cos(x.imag), sin(x.imag))
    return math.exp(x)


def within_one(x: float) -> float:
    """±1 for a number that misses it only by binary rounding; else the number."""
    return math.copysign(1, x) if abs(abs(x) - 1) <= NOISE else x


def rounded(x: float, places: float = 0) -> float:
    if places != int(places) or abs(places) > MAX_PLACES:
        raise DomainError(errors.BAD_PLACES)
    return float(to_step(x, Decimal(1).scaleb(-int(places))))


def floor(x: float) -> float:
    nearest = round(x)
    return nearest if abs(x - nearest) <= NOISE * abs(x) else math.floor(x)


def sign(x: float) -> float:
    return math.copysign(1, x) if x else 0.0


def factorial(n: float) -> float:
    if n < 0 or floor(n) != -floor(-n):
        raise DomainError(errors.BAD_FACTORIAL)
    return math.gamma(floor(n) + 1)


def total(*terms: Any) -> Any:
    return reduce(add, terms)


def mean(*terms: Any) -> Any:
    return total(*terms) / len(terms)


def stdev(*terms: float) -> float:
    if len(terms) < 2:
        raise DomainError(errors.TOO_FEW_VALUES)
    middle = mean(*terms)
    return math.sqrt(sum(add(term, -middle) ** 2 for term in terms) / (len(terms) - 1))


def sine_integral(x: float) -> float:
    from scipy.special import sici

    return float(sici(float(x))[0])


def cosine_integral(x: float) -> float:
    from scipy.special import sici

    if x <= 0:
        raise DomainError(errors.OUTSIDE_DOMAIN)
    return float(sici(x)[1])
