"""The functions that a formula may call: the elementary ones, and those of the subjects.

These are their floating-point forms; `precise` and `digits` have the exact ones.
"""

import cmath
import math
from collections.abc import Callable
from decimal import Decimal
from functools import reduce
from typing import Any

from generator.base.messages import Message
from generator.base.numbers import Grid, to_step
from generator.subjects.registry import Gathered
from generator.subjects.subject import Function

NOISE = 1e-12
"""Two numbers closer than this share of their size differ only by binary rounding."""
MAX_ANGLE = 1e9

LARGE_ANGLE = "the angle is too large"
ROUND_DOMAIN = "the number of places must be a small whole number"
FACTORIAL_DOMAIN = "a factorial is taken of a whole number that is not negative"
STDEV_DOMAIN = "a standard deviation needs at least two values"


def add(a: Any, b: Any) -> Any:
    total = a + b
    if abs(total) <= NOISE / 100 * abs(a):
        return 0j if isinstance(total, complex) else 0.0
    return total


def _quarter_turns(x: float) -> int | None:
    """How many right angles `x` is, if it is a whole number of them."""
    if abs(x) > MAX_ANGLE:
        raise ValueError(LARGE_ANGLE)
    turns = round(x / (math.pi / 2))
    return turns if abs(x - turns * math.pi / 2) <= NOISE * abs(x) else None


def _sin(x: float | complex) -> float | complex:
    if isinstance(x, complex):
        return cmath.sin(x)
    turns = _quarter_turns(x)
    return math.sin(x) if turns is None else (0.0, 1.0, 0.0, -1.0)[turns % 4]


def _cos(x: float | complex) -> float | complex:
    if isinstance(x, complex):
        return cmath.cos(x)
    turns = _quarter_turns(x)
    return math.cos(x) if turns is None else (1.0, 0.0, -1.0, 0.0)[turns % 4]


def _exp(x: float | complex) -> float | complex:
    if isinstance(x, complex):
        return math.exp(x.real) * complex(_cos(x.imag), _sin(x.imag))
    return math.exp(x)


def _real_or_complex(name: str) -> Callable[[Any], Any]:
    real, general = getattr(math, name), getattr(cmath, name)
    return lambda x: general(x) if isinstance(x, complex) else real(x)


def _within_one(function: Callable[[float], float]) -> Callable[[float], float]:
    """The function, taking an argument that misses ±1 only by binary rounding as ±1."""

    def forgiving(x: float) -> float:
        is_one = abs(abs(x) - 1) <= NOISE
        return function(math.copysign(1, x) if is_one else x)

    return forgiving


def _round(x: float, places: float = 0) -> float:
    if places != int(places) or abs(places) > 300:
        raise ValueError(ROUND_DOMAIN)
    return float(to_step(x, Decimal(1).scaleb(-int(places))))


def _floor(x: float) -> float:
    nearest = round(x)
    return nearest if abs(x - nearest) <= NOISE * abs(x) else math.floor(x)


def _sign(x: float) -> float:
    return math.copysign(1, x) if x else 0.0


def _factorial(n: float) -> float:
    if n < 0 or _floor(n) != -_floor(-n):
        raise ValueError(FACTORIAL_DOMAIN)
    return math.gamma(_floor(n) + 1)


def _sum(*terms: Any) -> Any:
    return reduce(add, terms)


def _stdev(*terms: float) -> float:
    if len(terms) < 2:
        raise ValueError(STDEV_DOMAIN)
    mean = _sum(*terms) / len(terms)
    return math.sqrt(sum(add(term, -mean) ** 2 for term in terms) / (len(terms) - 1))


def _sine_integral(x: float) -> float:
    from scipy.special import sici

    return float(sici(float(x))[0])


def _cosine_integral(x: float) -> float:
    from scipy.special import sici

    if x <= 0:
        raise ValueError("Ci is defined for positive arguments only")
    return float(sici(x)[1])


_INTEGRALS = Grid(Decimal("0.0"), Decimal("0.2"), 80)
_SEVERAL = range(1, 101)
ELEMENTARY = {
    "sqrt": Function(_real_or_complex("sqrt")),
    "abs": Function(abs, unit="same"),
    "sin": Function(_sin),
    "cos": Function(_cos),
    "tan": Function(lambda x: _sin(x) / _cos(x)),
    "cot": Function(lambda x: _cos(x) / _sin(x)),
    "asin": Function(_within_one(math.asin)),
    "acos": Function(_within_one(math.acos)),
    "atan": Function(math.atan),
    "exp": Function(_exp),
    "ln": Function(_real_or_complex("log")),
    "log10": Function(_real_or_complex("log10")),
    "Si": Function(_sine_integral, symbol=r"\operatorname{Si}", table=_INTEGRALS, table_places=4),
    "Ci": Function(_cosine_integral, symbol=r"\operatorname{Ci}", table=_INTEGRALS, table_places=4),
    "re": Function(lambda z: z.real, unit="same", symbol=r"\operatorname{Re}"),
    "im": Function(lambda z: z.imag, unit="same", symbol=r"\operatorname{Im}"),
    "arg": Function(lambda z: cmath.phase(z + 0j)),
    "min": Function(lambda *terms: min(terms), arity=_SEVERAL, unit="same"),
    "max": Function(lambda *terms: max(terms), arity=_SEVERAL, unit="same"),
    "round": Function(_round, arity=range(1, 3), unit="same"),
    "floor": Function(_floor, unit="same"),
    "ceil": Function(lambda x: -_floor(-x), unit="same"),
    "mod": Function(lambda a, b: add(a, -b * _floor(a / b)), ("a", "b"), unit="same"),
    "sign": Function(_sign),
    "cbrt": Function(math.cbrt),
    "log2": Function(lambda x: cmath.log(x, 2) if isinstance(x, complex) else math.log2(x)),
    "sinh": Function(_real_or_complex("sinh")),
    "cosh": Function(_real_or_complex("cosh")),
    "tanh": Function(_real_or_complex("tanh")),
    "atan2": Function(math.atan2, ("y", "x")),
    "conj": Function(lambda z: z.conjugate(), unit="same"),
    "factorial": Function(_factorial, ("n",)),
    "sum": Function(_sum, arity=_SEVERAL, unit="same"),
    "mean": Function(lambda *terms: _sum(*terms) / len(terms), arity=_SEVERAL, unit="same"),
    "stdev": Function(_stdev, arity=_SEVERAL, unit="same"),
    "len": Function(lambda *terms: len(terms), arity=_SEVERAL),
}

FUNCTIONS = Gathered(Message("subject.a-function"), ELEMENTARY, lambda subject: subject.functions)
CONSTANTS: dict[str, float | complex] = {"pi": math.pi, "c": 3e8, "j": 1j}
AGGREGATES = ("sum", "mean", "stdev", "len", "min", "max")
"""They take lists, single values or both, as one row of values."""
TRIGONOMETRIC = ("sin", "cos", "tan", "cot")
