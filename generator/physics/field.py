"""The far-field pattern and its lobes."""

from collections.abc import Callable
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from generator.base.messages import Message
from generator.physics.arrays import Array, Real, cos_pi, quantity, sin_pi, unless

_LONGEST = 100
"""In wavelengths: the lobes of a longer arm are not searched."""
_TOO_LONG = Message("physics.too-long", limit=_LONGEST)


def _field(ratio: Any, theta: Any) -> Any:
    """f(θ) as 2 sin(kl cos²(θ/2)) sin(kl sin²(θ/2))/sin θ, in which nothing cancels however short the arm is."""
    sine, cosine = sin_pi(theta / (2 * np.pi)), cos_pi(theta / (2 * np.pi))
    top = sin_pi(2 * ratio * cosine**2) * sin_pi(2 * ratio * sine**2)
    return np.where(sine * cosine == 0, 0 * ratio, top / (sine * cosine)) + 0.0


@quantity()
def pattern(l: Real, lam: Real, theta: Real) -> Any:
    """f(θ) = (cos(kl cos θ) − cos kl)/sin θ, signed, 0 on the axis. The far field is 60 I_p f(θ)/r."""
    return _field(l / lam, theta)


class _Lobes(NamedTuple):
    nulls: Array
    """The angles between lobes, from 0 to π."""
    angles: Array
    peaks: Array
    """Of the lobes that start before broadside, the highest first."""


def _nulls(ratio: float) -> Array:
    """The angles of the nulls: cos θ = ±1 + nλ/l."""
    cosines = 1 - np.arange(int(2 * ratio * (1 + 1e-12)) + 1) / ratio
    both = np.sort(np.clip(np.concatenate([cosines, -cosines]), -1, 1))[::-1]
    return np.asarray(np.arccos(both[np.diff(both, prepend=2) < -1e-11]))


@lru_cache(maxsize=4096)
def _lobes(ratio: float) -> _Lobes:
    """Find the one peak between each pair of nulls, all at once, on a grid that gets 32 times finer in each round."""
    nulls = _nulls(ratio)
    count = len(nulls) // 2
    low, high, rows = nulls[:count], nulls[1 : count + 1], np.arange(count)
    for _ in range(5):
        grid = np.linspace(low, high, 65, axis=1)
        values = abs(_field(ratio, grid))
        best = values.argmax(axis=1).clip(1, 63)
        low, high = grid[rows, best - 1], grid[rows, best + 1]
    angles = np.where(abs(grid[rows, best] - np.pi / 2) < 1e-6, np.pi / 2, grid[rows, best])
    order = np.argsort(-values[rows, best])
    return _Lobes(nulls, angles[order], values[rows, best][order])


def _each(ratio: Any, measure: Callable[[float], float]) -> Any:
    ratios = np.asarray(ratio)
    values = [measure(float(each)) if 0 < each <= _LONGEST else np.nan for each in ratios.flat]
    return np.reshape(values, ratios.shape)


def _peak(ratio: float) -> float:
    # Up to 0.7 wavelengths the main lobe is known to be broadside.
    return float(2 * np.sin(np.pi * ratio) ** 2 if ratio <= 0.7 else _lobes(ratio).peaks[0])


@quantity(_TOO_LONG)
def pattern_max(l: Real, lam: Real) -> Any:
    """f_max, the largest |f(θ)|."""
    return _each(l / lam, _peak)


@quantity(_TOO_LONG)
def pattern_normalised(l: Real, lam: Real, theta: Real) -> Any:
    """F(θ) = |f|/f_max."""
    return np.minimum(abs(_field(l / lam, theta)) / _each(l / lam, _peak), 1)


@quantity(_TOO_LONG)
def main_lobe_angle(l: Real, lam: Real) -> Any:
    """The angle of f_max from the axis, in radians, at most π/2."""
    return _each(l / lam, lambda ratio: _lobes(ratio).angles[0])


@lru_cache(maxsize=4096)
@np.errstate(all="ignore")
def half_power_angles(ratio: float) -> tuple[float, float]:
    """Where the main lobe falls to half its power on each side, in radians from the axis, for this l/λ."""
    nulls, angles, peaks = _lobes(ratio)
    after = np.searchsorted(nulls, angles[0])
    inside, outside, rows = np.full(2, angles[0]), nulls[after - 1 : after + 1], np.arange(2)
    for _ in range(6):
        grid = np.linspace(inside, outside, 65, axis=1)
        first = (abs(_field(ratio, grid)) < peaks[0] / np.sqrt(2)).argmax(axis=1)
        inside, outside = grid[rows, first - 1], grid[rows, first]
    return float(inside[0]), float(inside[1])


def _width(ratio: float) -> float:
    first, second = half_power_angles(ratio)
    return second - first


@quantity(_TOO_LONG)
def beamwidth(l: Real, lam: Real) -> Any:
    """The half-power width of the main lobe, in radians."""
    return _each(l / lam, _width)


@quantity(Message("physics.no-side-lobe"))
def side_lobe_level(l: Real, lam: Real) -> Any:
    """The next highest lobe after the main one and its mirror image, in dB, negative."""

    def level(ratio: float) -> float:
        peaks = _lobes(ratio).peaks
        return float(20 * np.log10(peaks[1] / peaks[0])) if len(peaks) > 1 else np.nan

    levels = _each(l / lam, level)
    return unless(np.isinf(levels), levels)


@quantity(_TOO_LONG)
def lobe_count(l: Real, lam: Real) -> Any:
    """The lobes in 0 < θ < π."""
    counts = _each(l / lam, lambda ratio: len(_nulls(ratio)) - 1)
    return counts if np.isnan(counts).any() else counts.astype(int)
