"""Decides whether some values that round to a formula's decimals make it equal to another formula."""

import math
from collections.abc import Callable, Mapping, Sequence
from functools import cache
from typing import NamedTuple

from generator.formula.tree import Node, name
from generator.kinds.expression.curves import EXACTLY, Points, Values, relative_gaps, sizes_of
from generator.kinds.typed.formulas import value_at

USUAL_TOLERANCE = 0.01
_CARRIED_ERROR = 0.002
"""How far a number may be off if it was worked out from 3.14 or 9.8."""
_MOST_FREE = 10
_MOST_STEPS = 12
_PROBE = 1e-3
_DAMPING = 1e-9


class Range(NamedTuple):
    middle: float
    reach: float


Ranges = Mapping[float | str, Range | None]
"""By number, or by name."""


class Family(NamedTuple):
    """The curves that a formula gives while each of some numbers in it runs over a range."""

    values: Callable[[tuple[float, ...]], Values]
    ranges: Sequence[Range] = ()


def fixed_family(values: Values) -> Family:
    return Family(lambda _: values)


def family_of(formula: Node, points: Points, ranges: Ranges) -> Family:
    """The formula with its numbers set free. Each place where a number stands may take another value."""
    free: dict[str, Range] = {}

    def freed(node: Node) -> Node:
        own = ranges.get(node.leaf) if node.op in ("number", "name") else None
        if not own or len(free) == _MOST_FREE:
            return node
        key = node.leaf if node.op == "name" else f"#{len(free)}"
        free[key] = own
        return name(key)

    tree = formula.rewrite(freed)

    @cache
    def values(numbers: tuple[float, ...]) -> Values:
        return [value_at(tree, {**point, **dict(zip(free, numbers, strict=True))}) for point in points]

    return Family(values, list(free.values()))


def _precision(text: str) -> tuple[int, float]:
    """The significant figures of a number such as `0.330` or `6280`, and the size of the last one."""
    digits, _, power = text.partition("e")
    whole, _, fraction = digits.partition(".")
    kept = whole + fraction if fraction else whole.rstrip("0")
    return len(kept.lstrip("0")), float(f"1e{int(power or 0) + len(whole) - len(kept)}")


def figures_of(text: str) -> int:
    return _precision(text)[0]


def rounding_range(text: str, tolerance: float = USUAL_TOLERANCE) -> Range | None:
    """The values that a number stands for. One figure, or a whole number below 100, stands only for itself.

    A tolerance other than the usual one widens or narrows the range to that share of the number.
    """
    value, (figures, last) = float(text), _precision(text)
    if text.isdigit() and figures < 3:
        figures, last = (3, 1.0) if value >= 100 else (0, 0.0)
    if figures < 2:
        return None
    if tolerance == USUAL_TOLERANCE:
        return Range(value, last / 2)
    if tolerance > USUAL_TOLERANCE:
        return Range(value, max(last / 2, tolerance * value))
    return Range(value, min(last / 2, tolerance * value))


def careless_range(text: str) -> Range | None:
    """The values for which a careless student may write a number: cut short, or rounded too much or too early."""
    value, (figures, last) = float(text), _precision(text)
    if text.isdigit() and value < 10:
        return None
    if text.isdigit() and figures < 2:
        last = max(1.0, last / 10)
    below = max(last / 2, _CARRIED_ERROR * value)
    above = max(below, 0.98 * last) if figures > 1 else below
    return Range(value + (above - below) / 2, (above + below) / 2)


def can_agree(typed: Family, key: Family, anchors: Sequence[int] = ()) -> bool:
    """Whether some numbers within the ranges make the two curves equal. It searches by Gauss–Newton steps."""
    ranges, count = [*typed.ranges, *key.ranges], len(typed.ranges)
    sizes = sizes_of(key.values(tuple(each.middle for each in key.ranges)))
    if sum(map(bool, sizes)) < len(sizes) / 2:
        return False

    def gaps_at(shifts: Sequence[float]) -> list[float] | None:
        """A shift runs from −1 to 1 over its range. Each complex gap counts as two."""
        numbers = tuple(each.middle + shift * each.reach for each, shift in zip(ranges, shifts, strict=True))
        gaps = relative_gaps(typed.values(numbers[:count]), key.values(numbers[count:]), sizes, anchors)
        components = [part for gap in gaps if gap is not None for part in (gap.real, gap.imag)]
        return None if None in gaps else components

    shifts, least = [0.0] * len(ranges), math.inf
    for _ in range(_MOST_STEPS):
        gaps = gaps_at(shifts)
        if gaps is None or not _dot(gaps, gaps) < 0.9 * least:
            return False
        if max(map(abs, gaps)) <= EXACTLY:
            return True
        least, slopes = _dot(gaps, gaps), []
        for index in range(len(shifts)):
            probed = gaps_at([*shifts[:index], shifts[index] + _PROBE, *shifts[index + 1 :]]) or gaps
            slopes.append([(after - before) / _PROBE for after, before in zip(probed, gaps, strict=True)])
        shifts = _best_shifts(slopes, gaps, shifts)
    return False


def _best_shifts(slopes: list[list[float]], gaps: list[float], shifts: list[float]) -> list[float]:
    """The shifts that close the gaps best if all is linear. One that would leave its range is held at the end."""
    held: dict[int, float] = {}
    while True:
        free = [index for index in range(len(shifts)) if index not in held]
        left = [
            gap + sum(slopes[index][row] * (end - shifts[index]) for index, end in held.items())
            for row, gap in enumerate(gaps)
        ]
        steps = _least_squares([slopes[index] for index in free], left)
        moved = {index: shifts[index] - step for index, step in zip(free, steps, strict=True)}
        furthest = max(free, key=lambda index: abs(moved[index]), default=None)
        if furthest is None or abs(moved[furthest]) <= 1:
            return [(moved | held)[index] for index in range(len(shifts))]
        held[furthest] = math.copysign(1, moved[furthest])


def _least_squares(columns: list[list[float]], wanted: list[float]) -> list[float]:
    """The weights of the columns whose sum is nearest to `wanted`. Written out, as the page has no numpy."""
    rows = [[_dot(column, other) for other in (*columns, wanted)] for column in columns]
    for index, row in enumerate(rows):
        row[index] *= 1 + _DAMPING
    for index in range(len(rows)):
        pivot = rows[index][index]
        unit = [each / pivot if pivot else 0.0 for each in rows[index]]
        rows = [[a - row[index] * b for a, b in zip(row, unit, strict=True)] for row in rows]
        rows[index] = unit
    return [row[-1] for row in rows]


def _dot(one: Sequence[float], other: Sequence[float]) -> float:
    return sum(a * b for a, b in zip(one, other, strict=True))
