"""Computes a formula to far more figures than are printed: in floating point, or exactly if that might lose digits.

It serves the values that are not keys: a solution's lines and the results of mistakes. A solution gives a step more
figures if its value differs from what is printed, even in the last bit. So a change here changes printed digits.
"""

import cmath
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from typing import Any

from generator.formula.calculator import Value, Values
from generator.formula.calculus import EXACT, FLOATS
from generator.formula.errors import Undefined
from generator.formula.exact_ops import float_operation
from generator.formula.functions import BUILT_IN, RELATIONS
from generator.formula.tree import CALCULUS, Node

_NEAR = 1e-3
"""An operation loses digits if it magnifies the error of its operands more than a thousandfold."""


def _cancels(result: Any, a: Any, _b: Any) -> bool:
    return bool(abs(result.real) < _NEAR * abs(a.real) or abs(result.imag) < _NEAR * abs(a.imag))


def _is_near_a_zero_or_a_pole(result: Any, angle: Any) -> bool:
    return not _NEAR * abs(angle) <= abs(result) <= 1 / _NEAR


def _are_nearly_equal(_result: Any, a: Any, b: Any) -> bool:
    return not isinstance(a, str) and not isinstance(b, str) and cmath.isclose(a, b, rel_tol=1e-6)


_LOSES_DIGITS: dict[str, Callable[..., bool]] = {
    "+": _cancels,
    "-": _cancels,
    "^": lambda _result, _base, exponent: abs(exponent) > 1 / _NEAR,
    **dict.fromkeys(("sin", "cos", "tan", "cot"), _is_near_a_zero_or_a_pole),
    **dict.fromkeys(("ln", "log10", "log2", "asin", "acos"), lambda _result, x: abs(abs(x) - 1) < _NEAR),
    **dict.fromkeys(RELATIONS, _are_nearly_equal),
}
_SAFE = "sqrt cbrt exp atan atan2 sinh cosh tanh Si Ci abs re im arg conj sign min max len"
_ALWAYS_EXACT = {*BUILT_IN, *CALCULUS} - {*_LOSES_DIGITS, *_SAFE.split()}
"""A function that is added to the table falls in here."""


def _guarded(op: str) -> Callable[..., Any]:
    function = float_operation(op)

    def call(*operands: Any) -> Any:
        result = function(*operands)
        if _LOSES_DIGITS[op](result, *operands):
            raise FloatingPointError
        return result

    return call if op in _LOSES_DIGITS else function


_GUARDED = replace(FLOATS, float_operation=_guarded)


def approximate(formula: Node, values: Values) -> Value:
    if formula.ops().isdisjoint(_ALWAYS_EXACT):
        with suppress(Undefined):
            result = _GUARDED.evaluate(formula, values)
            # A large number may be a whole one, whose every digit counts.
            if not isinstance(result, float) or abs(result) < 1e10:
                return result
    return EXACT.evaluate(formula, values)
