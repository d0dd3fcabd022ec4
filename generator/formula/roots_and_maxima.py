"""Roots, maxima and slopes of a curve, found numerically with scipy."""

import math
from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from scipy.optimize import brentq, minimize_scalar

from generator.base.messages import Message
from generator.formula.errors import Undefined

_CELLS = 200
_UNDEFINED_HERE = (ZeroDivisionError, OverflowError, ValueError)

Curve = Callable[[float], float]


class Point(NamedTuple):
    x: float
    y: float


def _stretches(f: Curve, a: float, b: float, breakpoints: Sequence[float]) -> list[list[Point]]:
    """Points of the curve, in a list for each stretch on which it is defined."""
    if not a < b:
        raise Undefined(Message("formula.value.empty-range"))
    grid = {b, *(a + (b - a) * cell / _CELLS for cell in range(_CELLS))}
    grid |= {mark for mark in breakpoints if a < mark < b}
    # A range such as 1 Hz to 1 GHz has most of its powers of ten in the first cell.
    nearing_zero = (end / 10 ** (step / 6) for end in (a, b) for step in range(9, 73))
    grid |= {x for x in (0.0, *nearing_zero) if a < x < b}
    stretches: list[list[Point]] = [[]]
    previous = None
    for x in _apart(sorted(grid)):
        point = _point(f, x)
        if point and not stretches[-1] and previous is not None:
            stretches[-1] += _edge(f, point, previous)
        if point:
            stretches[-1].append(point)
        elif stretches[-1]:
            stretches[-1] += _edge(f, stretches[-1][-1], x)
            stretches.append([])
        previous = x
    if not any(stretches):
        raise Undefined(Message("formula.value.nowhere-defined"))
    return [stretch for stretch in stretches if stretch]


def _apart(grid: list[float]) -> list[float]:
    """Without the points that repeat the next one but for rounding."""
    return [x for x, following in pairwise(grid) if not math.isclose(x, following)] + grid[-1:]


def _point(f: Curve, x: float) -> Point | None:
    try:
        return Point(x, float(f(x)))
    except _UNDEFINED_HERE:
        return None


def _edge(f: Curve, inside: Point, outside: float) -> list[Point]:
    """The last point at which the curve is defined, on the way to one where it is not."""
    last = inside
    for _ in range(40):
        middle = (last.x + outside) / 2
        if point := _point(f, middle):
            last = point
        else:
            outside = middle
    return [last] if last is not inside else []


def _lowest(f: Curve, left: float, right: float) -> Point:
    """The lowest point. It is sought by the share of the way, since scipy's tolerance is relative to the argument."""

    def along(share: float) -> float:
        point = _point(f, left + float(share) * (right - left))
        return point.y if point else 1e300

    found = minimize_scalar(along, bounds=(0, 1), method="bounded", options={"xatol": 1e-12})
    return Point(left + float(found.x) * (right - left), float(found.fun))


def only_root(f: Curve, a: float, b: float, breakpoints: Sequence[float]) -> float:
    found = None
    for stretch in _stretches(f, a, b, breakpoints):
        for root in _roots(f, stretch):
            if found is not None:
                raise Undefined(Message("formula.value.several-roots"))
            found = root
    if found is None:
        raise Undefined(Message("formula.value.no-root"))
    return found


def _roots(f: Curve, points: list[Point]) -> Iterator[float]:
    yield from _exact_zeros(points)
    for left, right in pairwise(points):
        if min(left.y, right.y) < 0 < max(left.y, right.y):
            yield from _crossing(f, left, right)
    for left, middle, right in zip([points[0], *points], points, [*points[1:], points[-1]], strict=False):
        heights = [math.copysign(1, middle.y) * point.y for point in (left, middle, right)]
        is_dip = 0 < heights[1] <= min(heights) and heights[1] < 0.9 * max(heights)
        if is_dip and (left is middle or heights[1] < heights[0]):
            yield from _touching(f, left, right, math.copysign(1, middle.y))


def _exact_zeros(points: list[Point]) -> Iterator[float]:
    """The points that are roots. Close to 0 rounding makes zeros of many, which count as one."""
    near_zero = 1e-4 * (points[-1].x - points[0].x)
    has_root_at_zero = Point(0.0, 0.0) in points
    for point in points:
        if point.y == 0 and not (has_root_at_zero and 0 < abs(point.x) < near_zero):
            yield point.x


def _crossing(f: Curve, left: Point, right: Point) -> Iterator[float]:
    """The root between two points of opposite signs, unless what lies there is a pole or a jump."""
    try:
        x = float(brentq(f, left.x, right.x, xtol=1e-300, maxiter=300, disp=False))
        if abs(f(x)) <= 1e-4 * max(abs(left.y), abs(right.y)):
            yield x
    except _UNDEFINED_HERE:
        return


def _touching(f: Curve, left: Point, right: Point, side: float) -> Iterator[float]:
    """The roots between two points on one side of the axis: the curve may touch it, or cross it twice."""
    x, height = _lowest(lambda x: side * f(x), left.x, right.x)
    is_inside = min(x - left.x, right.x - x) > 1e-6 * (right.x - left.x)
    if is_inside and abs(height) <= 1e-9 * max(abs(left.y), abs(right.y)):
        yield x
    elif height < 0:
        bottom = Point(x, side * height)
        yield from _crossing(f, left, bottom)
        yield from _crossing(f, bottom, right)


def highest(f: Curve, a: float, b: float, breakpoints: Sequence[float]) -> tuple[Point, bool]:
    """The highest point, and whether no other is as high."""
    stretches = _stretches(f, a, b, breakpoints)
    points = [point for stretch in stretches for point in stretch]
    peaks = [peak for stretch in stretches for peak in _peaks(f, stretch)]
    best = max(peaks, key=lambda peak: peak.y)
    depth = best.y - min(point.y for point in points)
    _refuse_pole(f, best, a, b, depth)
    noise = 1e-12 * max(abs(best.y), depth)
    as_high = [point.x for point in (*peaks, *points) if point.y >= best.y - noise]
    return best, max(as_high) - min(as_high) < (b - a) / _CELLS


def _peaks(f: Curve, points: list[Point]) -> Iterator[Point]:
    for left, middle, right in zip([points[0], *points], points, [*points[1:], points[-1]], strict=False):
        if (left is middle or middle.y > left.y) and middle.y >= right.y:
            x, depth = _lowest(lambda x: -f(x), left.x, right.x)
            yield Point(x, -depth) if -depth > middle.y else middle


def _refuse_pole(f: Curve, peak: Point, a: float, b: float, depth: float) -> None:
    """Raise if the peak is a pole: the curve drops at once on both sides, where a maximum is level."""
    step = 1e-8 * (abs(peak.x) or 1e-6 * (b - a))
    if abs(peak.x) < 1e-18 * (b - a):
        step = max(step, 10 * abs(peak.x))
    beside = [point for x in (peak.x - step, peak.x + step) if a <= x <= b and (point := _point(f, x))]
    if beside and all(peak.y - point.y > 1e-3 * depth for point in beside):
        raise Undefined(Message("formula.value.unbounded"))


def slope(f: Curve, x: float) -> float:
    """The derivative by central differences. The step shrinks until two in a row agree and show no kink."""
    here, previous = f(x), None
    for power in range(3, 7 if x else 16):
        step = (abs(x) or 1.0) / 10**power
        far_left, left, right, far_right = (f(x + count * step) for count in (-2, -1, 1, 2))
        estimate = (8 * (right - left) - (far_right - far_left)) / (12 * step)
        noise = 1e-13 * max(abs(left), abs(right)) / step
        kink = abs(4 * (left + right) - (far_left + far_right) - 6 * here) / step
        allowed = 1e-6 * abs(estimate) + noise
        if previous is not None and abs(estimate - previous) <= allowed and kink <= 10 * allowed:
            return estimate if abs(estimate) > noise else 0.0
        previous = estimate
    raise Undefined(Message("formula.value.no-derivative"))
