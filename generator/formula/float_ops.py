"""Arithmetic in floating point that keeps zeros and poles exact.

The sine of π is 0, the tangent of π/2 is undefined, 0.3 − 3·0.1 is 0, and 0.1 + 0.2 equals 0.3.
It serves curves, quadrature and typed formulas, and goes on from whatever a subject's function returns.
templates/practice/formula.js is its twin.
"""

import cmath
import math
import operator
from collections.abc import Callable
from functools import cache, lru_cache, partial
from typing import Any

from generator.formula.functions import ELEMENTARY, FUNCTIONS, NOISE, add

NEGATIVE_ROOT = "it takes a root of a negative number; for a real cube root, write cbrt(x)"

RELATIONS: dict[str, Callable[[Any, Any], bool]] = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "==": operator.eq,
    "!=": operator.ne,
}


def operation(op: str) -> Callable[..., Any]:
    """An operator, a comparison or a function, over floats and complex numbers."""
    if op in RELATIONS:
        return partial(_compare, op)
    if op in ("*", "/", "+", "-"):
        return _arithmetic(_OPERATORS[op])
    if op in _OPERATORS or op in ELEMENTARY:
        return checked(_OPERATORS.get(op) or FUNCTIONS[op].call)
    return checked(_remembering(op))


@cache
def _remembering(function: str) -> Callable[..., Any]:
    """A subject's function is slow, and is asked the same by a key, its mistakes and its checks."""
    return lru_cache(maxsize=4096, typed=True)(FUNCTIONS[function].call)


def _arithmetic(function: Callable[[Any, Any], Any]) -> Callable[[Any, Any], Any]:
    """As `checked`, with a short way for two real numbers."""
    general = checked(function)

    def call(a: Any, b: Any) -> Any:
        if isinstance(a, float) and isinstance(b, float) and math.isfinite(result := function(a, b)):
            return result + 0.0
        return general(a, b)

    return call


def checked(function: Callable[..., Any]) -> Callable[..., Any]:
    """The function, taking only numbers and giving only a finite number or a word."""

    def call(*operands: Any) -> Any:
        # Adding 0.0 turns a truth value into a float and −0 into 0, and refuses words and lists.
        result = function(*[operand + 0.0 for operand in operands])
        if isinstance(result, str):
            return result
        if not cmath.isfinite(result):
            raise OverflowError
        return _tidy(result) if isinstance(result, complex) else float(result) + 0.0

    return call


def _tidy(z: complex) -> complex:
    noise = NOISE / 10 * abs(z)
    return complex(z.real if abs(z.real) > noise else 0.0, z.imag if abs(z.imag) > noise else 0.0)


def _power(base: Any, exponent: Any) -> Any:
    result = base**exponent
    are_real = not isinstance(base, complex) and not isinstance(exponent, complex)
    if are_real and isinstance(result, complex):
        raise ValueError(NEGATIVE_ROOT)
    return result


def _compare(op: str, a: Any, b: Any) -> bool:
    holds = RELATIONS[op]
    if isinstance(a, tuple) or isinstance(b, tuple):
        raise TypeError
    if isinstance(a, str) or isinstance(b, str):
        if op not in ("==", "!="):
            raise TypeError
        return holds(a, b)
    if abs(a - b) <= NOISE * abs(a):
        return op in ("==", "<=", ">=")
    return holds(a, b)


_OPERATORS: dict[str, Callable[..., Any]] = {
    "+": add,
    "-": lambda a, b: add(a, -b),
    "*": operator.mul,
    "/": operator.truediv,
    "^": _power,
    "neg": operator.neg,
}
