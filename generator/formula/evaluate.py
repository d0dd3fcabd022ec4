"""The value of a formula, in floating point that keeps exact zeros and poles exact.

The sine of π is 0, the tangent of π/2 is undefined, 0.3 − 3·0.1 is 0, and 0.1 + 0.2 equals 0.3.
"""

import cmath
import operator
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from generator.formula.functions import CONSTANTS, FUNCTIONS, NOISE
from generator.formula.tree import COMPARISONS, Node

Value = float | complex | str | bool | tuple[Any, ...]


class Undefined(ArithmeticError):
    """The formula has no finite value here."""


@dataclass(frozen=True)
class Calculator:
    constants: Mapping[str, float | complex]
    functions: Mapping[str, Callable[..., Any]]


EXACT = Calculator(CONSTANTS, {name: function.call for name, function in FUNCTIONS.items()})


def evaluate(node: Node, values: Mapping[str, Any], calculator: Calculator = EXACT) -> Value:
    try:
        result: Value = _value(node, values, calculator)
    except ZeroDivisionError as error:
        raise Undefined("it divides by zero") from error
    except OverflowError as error:
        raise Undefined("it is too large to compute") from error
    except TypeError as error:
        raise Undefined("it uses a word or a complex number where a real number belongs") from error
    except ValueError as error:
        cause = "a function is given a value outside its domain" if "domain" in str(error) else str(error)
        raise Undefined(cause.rstrip(".")) from error
    return result


def _value(node: Node, values: Mapping[str, Any], calculator: Calculator) -> Any:
    op, args, leaf = node
    match op:
        case "name":
            return values[leaf]
        case "number" | "word":
            return leaf
        case "constant":
            return calculator.constants[leaf]
        case "if":
            condition, if_true, if_false = args
            branch = if_true if _value(condition, values, calculator) else if_false
            return _value(branch, values, calculator)
        case "and":
            return all(_value(argument, values, calculator) for argument in args)
        case "or":
            return any(_value(argument, values, calculator) for argument in args)
    operands = [_value(argument, values, calculator) for argument in args]
    if op == "not":
        return not operands[0]
    if op == "list":
        return tuple(operands)
    if op in COMPARISONS:
        return _compare(op, *operands)
    function = _ARITHMETIC.get(op) or calculator.functions[op]
    # Adding 0.0 turns a truth value into a float and −0 into 0, and refuses words.
    result = function(*[operand + 0.0 for operand in operands])
    if isinstance(result, str):
        return result
    if not cmath.isfinite(result):
        raise OverflowError
    return _tidy(result) if isinstance(result, complex) else result + 0.0


def _tidy(z: complex) -> complex:
    noise = NOISE / 10 * abs(z)
    return complex(z.real if abs(z.real) > noise else 0.0, z.imag if abs(z.imag) > noise else 0.0)


def _add(a: Any, b: Any) -> Any:
    total = a + b
    if abs(total) <= NOISE / 100 * abs(a):
        return 0j if isinstance(total, complex) else 0.0
    return total


def _power(base: Any, exponent: Any) -> Any:
    result = base**exponent
    are_real = not isinstance(base, complex) and not isinstance(exponent, complex)
    if are_real and isinstance(result, complex):
        raise ValueError("it takes a root of a negative number")
    return result


def _compare(op: str, a: Any, b: Any) -> bool:
    holds = _RELATIONS[op]
    if isinstance(a, str) or isinstance(b, str):
        if op not in ("==", "!="):
            raise TypeError
        return holds(a, b)
    if abs(a - b) <= NOISE * abs(a):
        return op in ("==", "<=", ">=")
    return holds(a, b)


_RELATIONS: dict[str, Callable[[Any, Any], bool]] = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "==": operator.eq,
    "!=": operator.ne,
}
_ARITHMETIC: dict[str, Callable[..., Any]] = {
    "+": _add,
    "-": lambda a, b: _add(a, -b),
    "*": lambda a, b: a * b,
    "/": lambda a, b: a / b,
    "^": _power,
    "neg": lambda a: -a,
}
