"""How every function here takes numbers or arrays, and says that a value is undefined."""

from collections.abc import Callable
from functools import wraps
from typing import Any

import numpy as np
from numpy.typing import NDArray

from generator.base.messages import Message

Real = float | NDArray[np.float64]
Array = NDArray[Any]


class UndefinedError(ValueError):
    """The quantity does not exist for these arguments. In an array it is nan instead."""

    message: Message | None = None
    """Its text in every language."""


def _undefined(why: Message) -> UndefinedError:
    error = UndefinedError(str(why))
    error.message = why
    return error


def quantity(
    why: Message | None = None, lengths: int = 2
) -> Callable[[Callable[..., Any]], Callable[..., Any]]:
    """Let a function of arrays take plain numbers too. Its first `lengths` arguments must be positive.

    The function marks what is undefined with nan, and `why` explains it.
    """

    def decorate(function: Callable[..., Any]) -> Callable[..., Any]:
        names = function.__code__.co_varnames[: function.__code__.co_argcount]

        @wraps(function)
        def wrapper(*positional: Real, **named: Real) -> Any:
            arguments = [
                *positional,
                *(named.pop(name) for name in names[len(positional) :] if name in named),
            ]
            arrays = [np.asarray(argument, dtype=float) for argument in arguments]
            if any(array.ndim for array in arrays):
                arrays[:lengths] = [np.where(array > 0, array, np.nan) for array in arrays[:lengths]]
                with np.errstate(all="ignore"):
                    return function(*arrays, **named)
            if not all(length > 0 for length in arguments[:lengths]):
                raise _undefined(Message("physics.lengths"))
            with np.errstate(all="ignore"):
                result = np.asarray(function(*arrays, **named)).item()
            if result == "" or not (isinstance(result, str) or np.isfinite(result)):
                raise _undefined(why or Message("physics.out-of-range"))
            return result

        return wrapper

    return decorate


def sin_pi(x: Any) -> Any:
    """sin πx, exactly 0 where x is a whole number but for binary rounding."""
    whole = np.rint(x)
    rest = x - whole
    odd = whole - 2 * np.floor(whole / 2)  # numpy's % is slower than the sine itself.
    return np.sin(np.pi * rest) * (1 - 2 * odd) * (abs(rest) > 1e-12 * abs(whole)) + 0.0


def cos_pi(x: Any) -> Any:
    return sin_pi(abs(x) + 0.5)


def unless(is_undefined: Any, value: Any) -> Any:
    return np.where(is_undefined, np.nan, value)
