"""Arithmetic with many digits, by mpmath, for numbers that are not fractions.

The last 40 digits are a guard: two numbers that differ only there are equal, and their difference is 0.
"""

import math
import operator
from collections.abc import Callable, Sequence
from fractions import Fraction
from functools import lru_cache, partial, reduce
from typing import Any

from generator.formula.float_ops import NEGATIVE_ROOT, RELATIONS
from generator.formula.functions import (
    FACTORIAL_DOMAIN,
    LARGE_ANGLE,
    MAX_ANGLE,
    ROUND_DOMAIN,
    STDEV_DOMAIN,
    TRIGONOMETRIC,
)

_GUARD = 40
_MAX_FACTORIAL = 1000
_LARGEST_BITS, _SMALLEST_BITS = 1024, -1200
"""The range of floats, with some room below."""


def half_away(x: Fraction, places: Fraction = Fraction(0)) -> Fraction:
    """Rounded to that many decimal places, with halves going away from zero."""
    if places.denominator != 1 or abs(places) > 300:
        raise ValueError(ROUND_DOMAIN)
    step = Fraction(10) ** -places.numerator
    size = math.floor(abs(x) / step + Fraction(1, 2)) * step
    return size if x >= 0 else -size


def whole_factorial(n: Fraction) -> Fraction:
    if n.denominator != 1 or n < 0:
        raise ValueError(FACTORIAL_DOMAIN)
    if n > _MAX_FACTORIAL:
        raise OverflowError
    return Fraction(math.factorial(n.numerator))


class Digits:
    _AS_THEY_ARE = ("sinh", "cosh", "tanh", "conj", "re", "im", "arg")
    _ROOTS_AND_LOGARITHMS = ("sqrt", "cbrt", "exp", "ln", "log10", "log2")
    _CIRCULAR = (*TRIGONOMETRIC, "asin", "acos", "atan", "atan2", "Si", "Ci")
    _COUNTING = ("round", "floor", "ceil", "sign", "mod", "factorial", "sum", "mean", "stdev")
    _OWN = (*_ROOTS_AND_LOGARITHMS, *_CIRCULAR, *_COUNTING)
    OPERATIONS = frozenset(
        [*_AS_THEY_ARE, *_OWN, *RELATIONS, "+", "-", "*", "/", "^", "neg", "abs", "min", "max", "len"]
    )

    def __init__(self, count: int) -> None:
        import mpmath  # type: ignore[import-untyped]

        self.mp = mp = mpmath.MPContext()  # Its own, since sympy changes the precision of the shared one.
        mp.dps = count
        self.pi = +mp.pi
        raw = mpmath.libmp
        self._arithmetic = {"+": raw.mpf_add, "-": raw.mpf_sub, "*": raw.mpf_mul, "/": raw.mpf_div}
        self._quotient = lru_cache(maxsize=4096)(mp.fdiv)
        self._noise_bits = int((count - _GUARD) * math.log2(10))
        self._operations: dict[str, Callable[..., Any]] = {
            **{name: getattr(mp, name) for name in self._AS_THEY_ARE},
            **{name: getattr(self, f"_{name.lower()}") for name in self._OWN},
            **{op: partial(self._compare, op) for op in RELATIONS},
            "+": self._add,
            "-": lambda a, b: self._add(a, -b),
            "*": operator.mul,
            "/": operator.truediv,
            "^": self._power,
            "neg": operator.neg,
            "abs": abs,
            "min": lambda *terms: min(terms),
            "max": lambda *terms: max(terms),
            "len": lambda *terms: Fraction(len(terms)),
        }

    def apply(self, op: str, operands: Sequence[Any]) -> Any:
        result = self._operations[op](*map(self._widened, operands))
        if type(result) in (bool, Fraction):
            return result
        bits = self.mp.mag(result)
        if bits > _LARGEST_BITS:
            raise OverflowError
        if bits < _SMALLEST_BITS:
            return result * 0
        if self._is_complex(result):
            components = (result.real, result.imag)
            return self.mp.mpc(*[0 if self._is_noise(each, result) else each for each in components])
        return result

    def of_reals(self, op: str, a: Any, b: Any) -> Any:
        """As `apply` for + − × ÷, but several times as quick. None unless all is real, of a usual size and not 0."""
        first, second = self._raw(a), self._raw(b)
        if first is None or second is None:
            return None
        result = _, mantissa, exponent, length = self._arithmetic[op](first, second, self.mp.prec, "n")
        bits = exponent + length
        is_noise = op in "+-" and bits < first[2] + first[3] - self._noise_bits
        is_usual = mantissa and _SMALLEST_BITS < bits < _LARGEST_BITS and not is_noise
        return self.mp.make_mpf(result) if is_usual else None

    def _raw(self, x: Any) -> Any:
        """As mpmath holds a real number: sign, mantissa, exponent, and the mantissa's length in bits."""
        if type(x) is Fraction:
            x = self._quotient(x.numerator, x.denominator)
        return x._mpf_ if type(x) is self.mp.mpf else None

    def complex(self, real: Fraction, imaginary: Fraction) -> Any:
        return self.mp.mpc(self._widened(real), self._widened(imaginary))

    def whole(self, x: Any) -> int | None:
        """The whole number that `x` is, if it has enough digits to tell."""
        nearest = self.mp.nint(x)
        has_decimals = self.mp.mag(x) < self._noise_bits - 60
        return int(nearest) if has_decimals and self._is_noise(x - nearest, x) else None

    def _widened(self, x: Any) -> Any:
        if type(x) is Fraction:
            return self._quotient(x.numerator, x.denominator)
        return x if type(x) is self.mp.mpf else self.mp.convert(x)

    def _is_complex(self, x: Any) -> bool:
        return isinstance(x, self.mp.mpc)

    def _is_noise(self, difference: Any, size: Any) -> bool:
        return not difference or self.mp.mag(difference) < self.mp.mag(size) - self._noise_bits

    def _real(self, x: Any) -> Any:
        if self._is_complex(x):
            raise TypeError
        return x

    def _positive(self, x: Any) -> Any:
        """A complex number, unless it is 0, has a logarithm too."""
        if not x or (not self._is_complex(x) and x < 0):
            raise ValueError("math domain error")
        return x

    def _add(self, a: Any, b: Any) -> Any:
        total = a + b
        return total * 0 if self._is_noise(total, a) else total

    def _compare(self, op: str, a: Any, b: Any) -> bool:
        if self._is_noise(a - b, a):
            return op in ("==", "<=", ">=")
        return RELATIONS[op](a, b)

    def _power(self, base: Any, exponent: Any) -> Any:
        if not base and (exponent.real < 0 or exponent.imag):
            raise ZeroDivisionError
        if self._is_complex(exponent):
            return self._exp(exponent * self.mp.ln(base)) if base else base**exponent.real
        if self.mp.mag(exponent) > _LARGEST_BITS:
            raise OverflowError
        whole = self.whole(exponent)
        if whole is None and not self._is_complex(base) and base < 0:
            raise ValueError(NEGATIVE_ROOT)
        return base ** (exponent if whole is None else whole)

    def _sqrt(self, x: Any) -> Any:
        return self.mp.sqrt(self._positive(x)) if x else x

    def _cbrt(self, x: Any) -> Any:
        return self.mp.sign(self._real(x)) * self.mp.cbrt(abs(x))

    def _exp(self, x: Any) -> Any:
        if self._is_complex(x):
            return self.mp.exp(x.real) * self.mp.mpc(self._cos(x.imag), self._sin(x.imag))
        return self.mp.exp(x)

    def _ln(self, x: Any) -> Any:
        is_one = self._is_noise(x - 1, x)
        return x * 0 if is_one else self.mp.ln(self._positive(x))

    def _log10(self, x: Any) -> Any:
        return self._ln(x) / self.mp.ln10

    def _log2(self, x: Any) -> Any:
        return self._ln(x) / self.mp.ln2

    def _circular(self, function: Callable[[Any], Any], x: Any) -> Any:
        """A sine or cosine is 0 if it is no larger than the noise in its angle."""
        if abs(float(x.real)) > MAX_ANGLE:
            raise ValueError(LARGE_ANGLE)
        result = function(x)
        return result * 0 if self._is_noise(result, x) else result

    def _sin(self, x: Any) -> Any:
        return self._circular(self.mp.sin, x)

    def _cos(self, x: Any) -> Any:
        return self._circular(self.mp.cos, x)

    def _tan(self, x: Any) -> Any:
        return self._sin(x) / self._cos(x)

    def _cot(self, x: Any) -> Any:
        return self._cos(x) / self._sin(x)

    def _within_one(self, x: Any) -> Any:
        if self._is_noise(abs(self._real(x)) - 1, x):
            return self.mp.sign(x)
        if abs(x) > 1:
            raise ValueError("math domain error")
        return x

    def _asin(self, x: Any) -> Any:
        return self.mp.asin(self._within_one(x))

    def _acos(self, x: Any) -> Any:
        return self.mp.acos(self._within_one(x))

    def _atan(self, x: Any) -> Any:
        return self.mp.atan(self._real(x))

    def _atan2(self, y: Any, x: Any) -> Any:
        return self.mp.atan2(self._real(y), self._real(x))

    def _si(self, x: Any) -> Any:
        return self.mp.si(self._real(x))

    def _ci(self, x: Any) -> Any:
        return self.mp.ci(self._positive(self._real(x)))

    def _floor(self, x: Any) -> Fraction:
        whole = self.whole(self._real(x))
        return Fraction(int(self.mp.floor(x)) if whole is None else whole)

    def _ceil(self, x: Any) -> Fraction:
        return -self._floor(-x)

    def _sign(self, x: Any) -> Fraction:
        return Fraction(int(self.mp.sign(self._real(x))))

    def _round(self, x: Any, places: Any = 0) -> Fraction:
        count = self.whole(self._real(places))
        if count is None or abs(count) > 300:
            raise ValueError(ROUND_DOMAIN)
        steps = self._floor(abs(self._real(x)) * self.mp.mpf(10) ** count + 0.5)
        return self._sign(x) * steps / Fraction(10) ** count

    def _mod(self, a: Any, b: Any) -> Any:
        if self.mp.mag(a / b) > self._noise_bits - 60:
            raise OverflowError  # The digits that would decide it are not known.
        return self._add(a, -b * self._floor(a / b).numerator)

    def _factorial(self, n: Any) -> Fraction:
        whole = self.whole(self._real(n))
        if whole is None:
            raise ValueError(FACTORIAL_DOMAIN)
        return whole_factorial(Fraction(whole))

    def _sum(self, *terms: Any) -> Any:
        return reduce(self._add, terms)

    def _mean(self, *terms: Any) -> Any:
        return self._sum(*terms) / len(terms)

    def _stdev(self, *terms: Any) -> Any:
        if len(terms) < 2:
            raise ValueError(STDEV_DOMAIN)
        mean = self._real(self._mean(*terms))
        squares = sum(self._add(term, -mean) ** 2 for term in terms)
        return self.mp.sqrt(squares / (len(terms) - 1))
