"""Arithmetic with many digits, by mpmath, for numbers that are not fractions.

The last 40 digits are a guard: two numbers that differ only there are equal, and their difference is 0.
"""

import math
from collections.abc import Callable, Sequence
from fractions import Fraction
from functools import cache, lru_cache, reduce
from typing import Any

from generator.formula import errors, fraction_ops
from generator.formula.errors import DomainError
from generator.formula.float_ops import MAX_ANGLE, MAX_PLACES

_GUARD = 40
_LARGEST_BITS, _SMALLEST_BITS = 1024, -1200
"""The range of floats, with some room below."""


class MpmathOps:
    """The operations with `count` digits."""

    def __init__(self, count: int) -> None:
        import mpmath  # type: ignore[import-untyped]

        self.mp = mp = mpmath.MPContext()  # Its own, since sympy changes the precision of the shared one.
        mp.dps = count
        self.pi = +mp.pi
        self._noise_bits = int((count - _GUARD) * math.log2(10))
        self._quotient = lru_cache(maxsize=2048)(mp.fdiv)

    def apply(self, operation: Callable[..., Any], operands: Sequence[Any]) -> Any:
        """The result of a row's `mpmath` operation, kept within the range of floats and free of noise."""
        result = operation(self, *map(self._converted, operands))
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

    def complex(self, real: Fraction, imaginary: Fraction) -> Any:
        return self.mp.mpc(self._converted(real), self._converted(imaginary))

    def whole(self, x: Any) -> int | None:
        """The whole number that `x` is, if it has enough digits to tell."""
        nearest = self.mp.nint(x)
        has_decimals = self.mp.mag(x) < self._noise_bits - 60
        return int(nearest) if has_decimals and self._is_noise(x - nearest, x) else None

    def _converted(self, x: Any) -> Any:
        return self._quotient(*x.as_integer_ratio()) if type(x) is Fraction else self.mp.convert(x)

    def _is_complex(self, x: Any) -> bool:
        return isinstance(x, self.mp.mpc)

    def _is_noise(self, difference: Any, size: Any) -> bool:
        return not difference or self.mp.mag(difference) < self.mp.mag(size) - self._noise_bits

    def real(self, x: Any) -> Any:
        if self._is_complex(x):
            raise TypeError
        return x

    def positive(self, x: Any) -> Any:
        """The number, if it has a logarithm: it is positive, or complex and not 0."""
        if not x or (not self._is_complex(x) and x < 0):
            raise DomainError(errors.OUTSIDE_DOMAIN)
        return x

    def add(self, a: Any, b: Any) -> Any:
        total = a + b
        return total * 0 if self._is_noise(total, a) else total

    def compare(self, a: Any, b: Any, relation: Callable[[Any, Any], bool]) -> bool:
        return relation(0, 0) if self._is_noise(a - b, a) else relation(a, b)

    def power(self, base: Any, exponent: Any) -> Any:
        if not base and (exponent.real < 0 or exponent.imag):
            raise ZeroDivisionError
        if self._is_complex(exponent):
            return self.exp(exponent * self.mp.ln(base)) if base else base**exponent.real
        if self.mp.mag(exponent) > _LARGEST_BITS:
            raise OverflowError
        whole = self.whole(exponent)
        if whole is None and not self._is_complex(base) and base < 0:
            raise DomainError(errors.NEGATIVE_ROOT)
        return base ** (exponent if whole is None else whole)

    def sqrt(self, x: Any) -> Any:
        return self.mp.sqrt(self.positive(x)) if x else x

    def cbrt(self, x: Any) -> Any:
        return self.mp.sign(self.real(x)) * self.mp.cbrt(abs(x))

    def exp(self, x: Any) -> Any:
        if self._is_complex(x):
            return self.mp.exp(x.real) * self.mp.mpc(self.cos(x.imag), self.sin(x.imag))
        return self.mp.exp(x)

    def ln(self, x: Any) -> Any:
        is_one = self._is_noise(x - 1, x)
        return x * 0 if is_one else self.mp.ln(self.positive(x))

    def _circular(self, function: Callable[[Any], Any], x: Any) -> Any:
        """A sine or cosine, which is 0 if it is no larger than the noise in its angle."""
        if abs(float(x.real)) > MAX_ANGLE:
            raise DomainError(errors.LARGE_ANGLE)
        result = function(x)
        return result * 0 if self._is_noise(result, x) else result

    def sin(self, x: Any) -> Any:
        return self._circular(self.mp.sin, x)

    def cos(self, x: Any) -> Any:
        return self._circular(self.mp.cos, x)

    def within_one(self, x: Any) -> Any:
        if self._is_noise(abs(self.real(x)) - 1, x):
            return self.mp.sign(x)
        if abs(x) > 1:
            raise DomainError(errors.OUTSIDE_DOMAIN)
        return x

    def acosh(self, x: Any) -> Any:
        return self.ln(self.positive(self.real(x)) + self.sqrt(self.add(x * x, -1)))

    def atanh(self, x: Any) -> Any:
        if abs(self.within_one(x)) == 1:
            raise DomainError(errors.OUTSIDE_DOMAIN)
        return self.mp.atanh(x)

    def floor(self, x: Any) -> Fraction:
        whole = self.whole(self.real(x))
        return Fraction(int(self.mp.floor(x)) if whole is None else whole)

    def sign(self, x: Any) -> Fraction:
        return Fraction(int(self.mp.sign(self.real(x))))

    def rounded(self, x: Any, places: Any = 0) -> Fraction:
        count = self.whole(self.real(places))
        if count is None or abs(count) > MAX_PLACES:
            raise DomainError(errors.BAD_PLACES)
        steps = self.floor(abs(self.real(x)) * self.mp.mpf(10) ** count + 0.5)
        return self.sign(x) * steps / Fraction(10) ** count

    def mod(self, a: Any, b: Any) -> Any:
        if self.mp.mag(a / b) > self._noise_bits - 60:
            raise OverflowError  # The digits that would decide it are not known.
        return self.add(a, -b * self.floor(a / b).numerator)

    def factorial(self, n: Any) -> Fraction:
        whole = self.whole(self.real(n))
        if whole is None:
            raise DomainError(errors.BAD_FACTORIAL)
        return fraction_ops.factorial(Fraction(whole))

    def determinant(self, *items: Any, noise_bits: int | None = None) -> Any:
        """Of a square matrix, row by row. It is 0 if it is no larger than the noise in its products."""
        order = math.isqrt(len(items))
        rows = [list(items[start : start + order]) for start in range(0, len(items), order)]
        scale = self.mp.one
        for _ in ("rows", "columns"):  # Each is brought to the size 1, since their units may differ widely.
            sizes = [max(map(abs, row)) or 1 for row in rows]
            rows = [
                [row[index] / size for row, size in zip(rows, sizes, strict=True)] for index in range(order)
            ]
            scale *= self.mp.fprod(sizes)
        try:
            value = self.mp.det(self.mp.matrix(rows))
        except TypeError:  # mpmath finds no pivot in a column of zeros.
            value = 0
        is_noise = not value or self.mp.mag(value) < -(noise_bits or self._noise_bits)
        return self.mp.fsum(items) * 0 if is_noise else value * scale + self.mp.fsum(items) * 0

    def total(self, *terms: Any) -> Any:
        return reduce(self.add, terms)

    def mean(self, *terms: Any) -> Any:
        return self.total(*terms) / len(terms)

    def stdev(self, *terms: Any) -> Any:
        if len(terms) < 2:
            raise DomainError(errors.TOO_FEW_VALUES)
        mean = self.real(self.mean(*terms))
        squares = sum(self.add(term, -mean) ** 2 for term in terms)
        return self.mp.sqrt(squares / (len(terms) - 1))


@cache
def with_digits(count: int) -> MpmathOps:
    return MpmathOps(count)


def float_determinant(*items: float | complex) -> float | complex:
    ops = with_digits(_GUARD + 20)
    value = ops.determinant(*map(ops.mp.convert, items), noise_bits=44)
    return complex(value) if any(isinstance(item, complex) for item in items) else float(value)
