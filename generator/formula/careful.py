"""Floating point that gives up wherever it might lose digits, so that exact arithmetic can take over."""

import cmath
import math
from collections.abc import Callable
from typing import Any

from generator.formula import float_ops

_NEAR = 1e-3
"""A step that magnifies the error of its operands more than a thousandfold is delicate."""


class Delicate(ArithmeticError):
    pass


def _cancels(result: Any, a: Any, _b: Any) -> bool:
    if isinstance(result, complex):
        return _cancels(result.real, a.real, _b) or _cancels(result.imag, a.imag, _b)
    return bool(abs(result) < _NEAR * abs(a))


def _is_near_a_zero_or_a_pole(result: Any, angle: Any) -> bool:
    return not _NEAR * abs(angle) <= abs(result) <= 1 / _NEAR


def _is_near_one(_result: Any, x: Any) -> bool:
    return bool(abs(abs(x) - 1) < _NEAR)


def _is_a_close_call(_result: Any, a: Any, b: Any) -> bool:
    return not isinstance(a, str) and not isinstance(b, str) and cmath.isclose(a, b, rel_tol=1e-6)


def _has_a_high_power(_result: Any, _base: Any, exponent: Any) -> bool:
    return bool(abs(exponent) > 1 / _NEAR)


_IS_DELICATE: dict[str, Callable[..., bool]] = {
    "+": _cancels,
    "-": _cancels,
    "^": _has_a_high_power,
    **dict.fromkeys(("sin", "cos", "tan", "cot"), _is_near_a_zero_or_a_pole),
    **dict.fromkeys(("ln", "log10", "log2", "asin", "acos"), _is_near_one),
    **dict.fromkeys(float_ops.RELATIONS, _is_a_close_call),
}
ALWAYS_DELICATE = ("round", "floor", "ceil", "mod", "factorial", "sum", "mean", "stdev")


def operation(op: str) -> Callable[..., Any]:
    function, is_delicate = float_ops.operation(op), _IS_DELICATE.get(op)
    if is_delicate is None:
        return function

    def call(*operands: Any) -> Any:
        result = function(*operands)
        if is_delicate(result, *operands):
            raise Delicate
        return result

    return call


def is_plain(result: Any) -> bool:
    """Whether a float holds all that matters of it. A large number may be a whole one, whose every digit counts."""
    return not isinstance(result, float) or math.fabs(result) < 1e10
