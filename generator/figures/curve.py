"""The course of any function across a plot: sampled, cut to the frame, and kept in the record as a short text."""

import math
from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise

from generator.base.messages import Message, MessageError
from generator.figures.drawing import Point

Trace = list[tuple[float, float | None]]
"""The share of the way across, and the height there: None where the function is undefined."""

_FIRST_SAMPLES = 240
_MOST_SAMPLES = 3840
_SAMPLES_FOR_A_TURN = 12
_REFINEMENTS = 7
_GRID = 4000
"""A curve's points are whole numbers from 0 to this, across and up the frame."""
_STRAY = 1.5
"""How far, on that grid, a chord may stray from the curve."""


class CurveError(MessageError, ValueError):
    """The curve cannot be drawn. The message has no final full stop."""


def trace(function: Callable[[float], float | None], start: float, end: float) -> Trace:
    """Sample a function. It raises `CurveError` if there is nothing to show, or more than a page can."""

    def at(share: float) -> tuple[float, float | None]:
        return share, function(start + share * (end - start))

    count = _FIRST_SAMPLES
    while True:
        # Uneven steps, so that no period can hide between the samples.
        shares = [(index + 0.4 * math.sin(index * index)) / count for index in range(1, count)]
        points = [at(share) for share in (0, *shares, 1)]
        heights = [height for _, height in points if height is not None]
        if len(heights) < 2:
            raise CurveError(Message("curve.undefined"))
        if _turns(heights) * _SAMPLES_FOR_A_TURN <= count:
            return _refined(points, at)
        if count >= _MOST_SAMPLES:
            raise CurveError(Message("curve.oscillates"))
        count *= 4


def _turns(heights: list[float]) -> int:
    noise = 1e-9 * max(map(abs, heights))
    rises = [after - before for before, after in pairwise(heights) if abs(after - before) > noise]
    return sum((first > 0) != (second > 0) for first, second in pairwise(rises))


def _refined(points: Trace, at: Callable[[float], tuple[float, float | None]]) -> Trace:
    """The trace with more points at sharp peaks, at jumps and where the function ends."""
    heights = sorted(height for _, height in points if height is not None)
    tenth = len(heights) // 10
    usual_span = (heights[-1 - tenth] - heights[tenth]) or (heights[-1] - heights[0])
    for _ in range(_REFINEMENTS):
        coarse: set[int] = set()
        for index in range(1, len(points) - 1):
            if _bend(*points[index - 1 : index + 2]) > usual_span / 300:
                coarse |= {index - 1, index}
        if not coarse or len(points) + len(coarse) > 2 * _MOST_SAMPLES:
            break
        added = [at((points[index][0] + points[index + 1][0]) / 2) for index in coarse]
        points = sorted(points + added, key=lambda point: point[0])
    return points


def _bend(*three: tuple[float, float | None]) -> float:
    """How far the middle point lies from the chord of its neighbours."""
    (x0, y0), (x1, y1), (x2, y2) = three
    if y0 is None or y1 is None or y2 is None:
        return 0 if y0 is y1 is y2 else math.inf
    return abs(y0 + (y2 - y0) * (x1 - x0) / (x2 - x0) - y1)


def span(traces: Sequence[Trace]) -> tuple[float, float]:
    """Round ends for the vertical axis. They hold every peak, but not a pole."""
    low, high = math.inf, -math.inf
    for points in traces:
        own_low, own_high = _reach(points)
        low, high = min(low, own_low), max(high, own_high)
    if high - low <= 1e-9 * max(abs(low), abs(high)):
        low, high = min(0, 2 * low), max(0, 2 * high)
    if low == high:
        return -1, 1
    if 0 < low < high / 3:
        low = 0
    if low / 3 < high < 0:
        high = 0
    step = round_step(high - low, 6)
    return step * math.floor(low / step + 1e-6), step * math.ceil(high / step - 1e-6)


def decades(traces: Sequence[Trace]) -> tuple[float, float]:
    """Whole ends for an axis of logarithms."""
    lows, highs = zip(*map(_reach, traces), strict=True)
    low, high = math.floor(min(lows) + 1e-6), math.ceil(max(highs) - 1e-6)
    return (low, high) if low < high else (low - 1, high + 1)


def _reach(points: Trace) -> tuple[float, float]:
    defined = [(x, y) for x, y in points if y is not None]
    heights = [y for _, y in defined]
    low, high = min(heights), max(heights)
    # At a pole the extreme point towers over the next one, however close the samples have come.
    ranked = sorted(heights)
    gaps = (ranked[min(2, len(ranked) - 1)] - low, high - ranked[max(-3, -len(ranked))])
    if max(gaps) < (high - low) / 10:
        return low, high
    by_height = sorted((y, next_x - x) for (x, y), (next_x, _) in pairwise(defined))
    body_low = _quantile(by_height, 0.06)
    body_high = _quantile(by_height, 0.94)
    room = (body_high - body_low) / 2
    return (max(low, body_low - room), min(high, body_high + room)) if room else (low, high)


def _quantile(weighted: list[tuple[float, float]], share: float) -> float:
    remaining = share * sum(weight for _, weight in weighted)
    for value, weight in weighted:
        remaining -= weight
        if remaining <= 0:
            return value
    return weighted[-1][0]


def round_step(length: float, most: int) -> float:
    """The least of 1, 2 or 5 times a power of ten that cuts the length into no more than so many steps."""
    power = 10.0 ** math.floor(math.log10(length / most))
    return next(factor * power for factor in (1, 2, 5, 10) if factor * power * most >= length * (1 - 1e-9))


def to_text(points: Trace, low: float, high: float) -> str:
    """The trace as a text such as `0,0 12,40 …`, with a semicolon where the curve breaks off."""
    on_grid = [(x * _GRID, None if y is None else (y - low) / (high - low) * _GRID) for x, y in points]
    strokes = (" ".join(f"{round(x)},{round(y)}" for x, y in _thinned(each)) for each in _strokes(on_grid))
    return ";".join(strokes)


def from_text(text: str) -> list[list[Point]]:
    """The strokes, in shares of the frame's width and height."""
    strokes = []
    for stroke in filter(None, text.split(";")):
        pairs = (pair.split(",") for pair in stroke.split())
        strokes.append([(int(x) / _GRID, int(y) / _GRID) for x, y in pairs])
    return strokes


def _strokes(points: Trace) -> Iterator[list[Point]]:
    """The stretches that lie inside the frame."""
    stroke: list[Point] = []
    for (x0, y0), (x1, y1) in pairwise(points):
        inside = None if y0 is None or y1 is None else _clipped((x0, y0), (x1, y1))
        if stroke and (not inside or inside[0] != stroke[-1]):
            yield stroke
            stroke = []
        if inside:
            stroke += inside[1:] if stroke else inside
    if stroke:
        yield stroke


def _clipped(start: Point, end: Point) -> list[Point] | None:
    """The part of a segment inside the frame. None if both ends are outside, as they are at a pole."""
    if not any(-1 <= y <= _GRID + 1 for _, y in (start, end)):
        return None

    def moved_inside(x: float, y: float) -> Point:
        if -1 <= y <= _GRID + 1:
            return x, y
        edge = min(max(y, 0), _GRID)
        return x + (edge - y) * (end[0] - start[0]) / (end[1] - start[1]), edge

    return [moved_inside(*start), moved_inside(*end)]


def _thinned(points: list[Point]) -> list[Point]:
    """Fewer points, by Douglas and Peucker's method: keep the point farthest from a chord, until none is far."""
    kept = {0, len(points) - 1}
    chords = [(0, len(points) - 1)]
    while chords:
        first, last = chords.pop()
        (x0, y0), (x1, y1) = points[first], points[last]
        length = math.hypot(x1 - x0, y1 - y0) or 1
        areas = [abs((x1 - x0) * (y - y0) - (y1 - y0) * (x - x0)) for x, y in points[first + 1 : last]]
        if areas and max(areas) / length > _STRAY:
            farthest = first + 1 + areas.index(max(areas))
            kept.add(farthest)
            chords += [(first, farthest), (farthest, last)]
    return [points[index] for index in sorted(kept)]
