"""Integrals up to infinity of what oscillates for ever, such as sin(x)/x, its square, and sin(x²).

The range is cut into half-waves. A smooth average of the partial sums removes their oscillation, and Shanks's
transformation of several such averages removes what falls as a power of x.
"""

import math
from collections.abc import Iterator, Sequence
from itertools import accumulate, count, islice
from typing import Any

from scipy.integrate import quad
from scipy.optimize import brentq

from generator.formula.errors import Undefined
from generator.formula.mpmath_ops import with_digits
from generator.formula.quadrature import ACCURACY, DIVERGES, Curve, Integral, NotConverged, integral

_HALF_WAVES = (16, 32, 64, 128, 256, 512, 1024, 2048, 4096, 8192)
_LEAST_FOR_AVERAGES = 128
_NOISE = 1e-12
"""Of the size of the integral of the modulus."""
_DECAY = 0.9
"""The partial sums must swing by less than this share of their swing at half the distance."""


def oscillating_integral(
    f: Curve, phases: Sequence[Curve], a: float, b: float, marks: Sequence[float]
) -> Integral:
    """`phases` are the angles in `f`, and an end is infinite. Raises `NotConverged` where the method does not apply."""
    if a > b:
        value, size = oscillating_integral(f, phases, b, a, marks)
        return Integral(-value, size)
    inside = [mark for mark in (a, b, 0.0, *marks) if a <= mark <= b and math.isfinite(mark)]
    low, high = min(inside), max(inside)
    pieces = [integral(f, low, high, marks)]
    if math.isinf(a):
        mirrored = [lambda x, phase=phase: phase(-x) for phase in phases]
        pieces.append(_to_infinity(lambda x: f(-x), mirrored, -low))
    if math.isinf(b):
        pieces.append(_to_infinity(f, phases, high))
    value, size = sum(piece.value for piece in pieces), sum(piece.size for piece in pieces)
    real, imaginary = (each if abs(each) > 100 * _NOISE * size else 0.0 for each in (value.real, value.imag))
    return Integral(complex(real, imaginary) if isinstance(value, complex) else real, 10 * size)


def _to_infinity(f: Curve, phases: Sequence[Curve], start: float) -> Integral:
    half_waves = _half_waves(f, phases, start)
    terms: list[Any] = []
    earlier = None
    for length in _HALF_WAVES:
        terms += islice(half_waves, length - len(terms))
        sums, size = list(accumulate(terms)), max(map(abs, terms))
        late, early = _swing(sums[length // 2 :]), _swing(sums[length // 4 : length // 2])
        if late < _NOISE / 100 * size:
            return Integral(sums[-1], size)
        if length >= _LEAST_FOR_AVERAGES and late < _DECAY * early:
            value = _limit_of(sums, size)
            if earlier is not None and abs(value - earlier) <= ACCURACY * abs(value) + _NOISE * size:
                return Integral(value, size)
            earlier = value
        if length >= 4 * _LEAST_FOR_AVERAGES and late > 0.999 * early:
            break
    raise NotConverged(DIVERGES) if late < _DECAY * early or not size else Undefined(DIVERGES)


def _half_waves(f: Curve, phases: Sequence[Curve], start: float) -> Iterator[Any]:
    """The integral over each stretch in which the angles together advance by π."""
    at_start = [phase(start) for phase in phases]

    def beyond(x: float, goal: float) -> float:
        return float(sum(abs(phase(x) - first) for phase, first in zip(phases, at_start, strict=True)) - goal)

    left, width = start, 1e-15 * (abs(start) or 1e-15)
    for number in count(1):
        while beyond(left + width, number * math.pi) < 0:
            width *= 2
            if width > 1e30:  # The angles stay bounded.
                raise NotConverged(DIVERGES)
        right = brentq(beyond, left, left + width, args=(number * math.pi,), xtol=1e-300, rtol=1e-15)
        if number == 1:  # It may hold a pole, or a peak that is far narrower than a wave.
            first = integral(f, left, right, ())
            yield first.value
        else:
            yield _smooth_integral(f, left, right, first)
        left, width = right, 1.1 * (right - left)


def _smooth_integral(f: Curve, left: float, right: float, first: Integral) -> Any:
    def component(name: str) -> float:
        noise = _NOISE / 100 * first.size
        result: Any = quad(
            lambda x: getattr(f(x), name), left, right, full_output=1, epsabs=noise, epsrel=1e-11
        )
        if result[1] > ACCURACY * max(abs(result[0]), first.size):
            raise NotConverged(DIVERGES)
        return float(result[0])

    is_complex = isinstance(first.value, complex)
    return complex(component("real"), component("imag")) if is_complex else component("real")


def _swing(sums: list[Any]) -> float:
    components = ([each.real for each in sums], [each.imag for each in sums])
    return float(sum(max(each) - min(each) for each in components))


def _limit_of(sums: list[Any], size: float) -> Any:
    averages = [_average(sums, len(sums) / 1.2**step) for step in reversed(range(7))]
    if abs(averages[-1] - averages[-2]) <= _NOISE * size:
        return averages[-1]
    mp = with_digits(50).mp
    table = mp.shanks([mp.convert(each) for each in averages])
    last = next((row[-1] for row in reversed(table) if len(row) % 2 == 0), averages[-1])
    return complex(last) if isinstance(averages[-1], complex) else float(last)


def _average(sums: list[Any], reach: float) -> Any:
    """Of the partial sums up to `reach`, under a bell curve that is negligible at both of its ends."""
    weights = [math.exp(-(((index / reach - 0.6) * 18) ** 2) / 2) for index in range(1, len(sums) + 1)]
    return sum(weight * each for weight, each in zip(weights, sums, strict=True)) / sum(weights)
