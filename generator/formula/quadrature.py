"""Integrals by scipy, with their error checked.

In SI, all of an integral up to infinity may come from its first microsecond, where quadrature would never look.
So the integrand is first probed at every power of ten from each breakpoint, and the range is cut where it matters.
"""

import math
from collections.abc import Callable, Sequence
from itertools import pairwise
from typing import Any, NamedTuple

from scipy.integrate import quad

from generator.base.messages import Message
from generator.formula.errors import Undefined

ACCURACY = 1e-7
"""The largest share of a result that its estimated error may be."""
_NEGLIGIBLE = 1e-13
DIVERGES = Message("formula.value.diverges")

Curve = Callable[[float], Any]


class NotConverged(Undefined):
    """The integral may well exist, but quadrature cannot tell: it oscillates for ever, or was never seen."""


class Integral(NamedTuple):
    value: float | complex
    size: float
    """Roughly the integral of the modulus."""

    def agrees_with(self, other: float | complex) -> bool:
        return abs(other - self.value) <= 10 * ACCURACY * abs(self.value) + 100 * _NEGLIGIBLE * self.size


def integral(f: Curve, a: float, b: float, breakpoints: Sequence[float], panels: int = 1) -> Integral:
    """Integrate `f`, which may have a peak, a kink or a jump at `breakpoints`. Each stretch is cut into `panels`."""
    if a > b:
        value, size = integral(f, b, a, breakpoints, panels)
        return Integral(-value, size)
    if a == b:
        return Integral(0.0, 0.0)
    marks = sorted({a, b, *(mark for mark in (0.0, *breakpoints) if a < mark < b)})
    integrand = _Integrand(f)
    for left, right in pairwise(marks):
        if math.isfinite(left):
            integrand.probe(left, (right - left) / 2)
        if math.isfinite(right):
            integrand.probe(right, (left - right) / 2)
    cuts = sorted({*filter(math.isfinite, marks), *integrand.cuts()})
    edges = [low + (high - low) * step / panels for low, high in pairwise(cuts) for step in range(panels)]
    total = _summed(integrand, [*edges, cuts[-1]])
    if integrand.has_long_tail() or (not integrand.size and math.isinf(b - a)):
        raise NotConverged(DIVERGES)
    return total


class _Probe(NamedTuple):
    x: float
    weight: float | None
    """The modulus times the distance from the breakpoint: what this power of ten adds. None if it overflows."""


class _Integrand:
    """The function, and what probing it has shown."""

    def __init__(self, f: Curve) -> None:
        self.f = f
        self.is_complex = False
        self.size = 0.0
        self.rays: list[tuple[list[_Probe], bool]] = []
        """The probes from a breakpoint outwards, and whether they lead to infinity."""

    def probe(self, origin: float, reach: float) -> None:
        is_endless = math.isinf(reach)
        farthest, decades = (math.copysign(1.234e40, reach), 80) if is_endless else (reach, 20)
        offsets = [farthest / 10**decade for decade in reversed(range(decades))]
        ray = [self._at(origin, each) for each in offsets if abs(each) > 1e-11 * abs(origin)]
        self.size = max([self.size, *(probe.weight or 0.0 for probe in ray)])
        self.rays.append((ray, is_endless))

    def _at(self, origin: float, offset: float) -> _Probe:
        try:
            value = self.f(origin + offset)
        except OverflowError:
            return _Probe(origin + offset, None)
        except (ZeroDivisionError, ValueError):
            value = 0.0  # If more than a point is undefined, the quadrature will meet it.
        self.is_complex |= isinstance(value, complex)
        return _Probe(origin + offset, abs(value * offset))

    def _matters(self, probe: _Probe) -> bool:
        return (probe.weight or 0.0) > _NEGLIGIBLE * self.size

    def cuts(self) -> list[float]:
        """Where to cut the range: along each ray, from its first peak to where nothing more is added."""
        cuts = []
        for ray, is_endless in self.rays:
            self._refuse_infinities(ray)
            weights = [probe.weight or 0.0 for probe in ray]
            mattering = [index for index, probe in enumerate(ray) if self._matters(probe)]
            peaks = [
                index for index in mattering if index + 1 < len(ray) and weights[index] > weights[index + 1]
            ]
            if peaks and not (is_endless and self._matters(ray[-1])):
                cuts += [probe.x for probe in ray[peaks[0] : mattering[-1] + 2]]
            elif peaks:
                cuts.append(ray[peaks[0]].x)
        return cuts

    def _refuse_infinities(self, ray: list[_Probe]) -> None:
        """Raise if it grows without bound. An overflow, as in 1/exp(x), counts as 0 where the rest is negligible."""
        for one, other in pairwise(ray):
            if None in (one.weight, other.weight) and (self._matters(one) or self._matters(other)):
                raise OverflowError
        if len(ray) > 1 and self._matters(ray[0]) and (ray[0].weight or 0) > 0.99 * (ray[1].weight or 0):
            raise Undefined(DIVERGES)

    def has_long_tail(self) -> bool:
        return any(is_endless and ray and self._matters(ray[-1]) for ray, is_endless in self.rays)

    def component(self, name: str) -> Callable[[float], float]:
        def value(x: float) -> float:
            try:
                return float(getattr(self.f(x), name))
            except OverflowError:
                return 0.0

        return value


def _summed(integrand: _Integrand, edges: list[float]) -> Integral:
    noise = _NEGLIGIBLE * integrand.size
    components, error, size = [], 0.0, integrand.size
    for name in ("real", "imag") if integrand.is_complex else ("real",):
        pieces = []
        for low, high in pairwise(edges):
            result: Any = quad(
                integrand.component(name), low, high, full_output=1, epsabs=noise, epsrel=1e-11, limit=200
            )
            pieces.append(result[0])
            error += result[1]
        size = max(size, sum(map(abs, pieces)))
        total = math.fsum(pieces)
        components.append(total if abs(total) > 10 * _NEGLIGIBLE * size else 0.0)
    value = complex(*components) if integrand.is_complex else components[0]
    if not error <= max(ACCURACY * abs(value), 0 if value else 100 * _NEGLIGIBLE * size):
        raise Undefined(DIVERGES)
    return Integral(value, size)
