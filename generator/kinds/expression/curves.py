"""A formula's values at the points where formulas are compared."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from generator.base.numbers import without_noise
from generator.formula.tree import Node
from generator.kinds.typed.formulas import value_at

Values = Sequence[float | complex | None]
"""Of a formula at each point; None where it has none."""
Points = Sequence[Mapping[str, Any]]

EXACTLY = 1e-7
_SIZE_OF_ZERO = 1e-6
"""The size by which a key that is 0 everywhere is judged."""


class Curve(NamedTuple):
    values: Values
    is_rounded: bool
    """Whether its formula has a number that may have been rounded."""

    @classmethod
    def of(cls, formula: Node, points: Points) -> "Curve":
        return cls([value_at(formula, point) for point in points], has_rounded_number(formula))

    @classmethod
    def from_data(cls, data: Mapping[str, Any]) -> "Curve":
        values = [complex(*each) if isinstance(each, list) else each for each in data["values"]]
        return cls(values, data["rounded"])

    def to_data(self) -> dict[str, Any]:
        return {"values": list(map(_stored, self.values)), "rounded": self.is_rounded}

    def misses(self, key: "Curve", tolerance: float, anchors: Sequence[int] = ()) -> list[bool | None]:
        """Whether it misses the key, at each point where that has a value; None where this has none."""
        share = max(tolerance, EXACTLY) if self.is_rounded or key.is_rounded else EXACTLY
        gaps = relative_gaps(self.values, key.values, sizes_of(key.values), anchors)
        return [None if gap is None else abs(gap) > share for gap in gaps]

    def agrees_with(self, key: "Curve", tolerance: float, anchors: Sequence[int] = ()) -> bool:
        misses = self.misses(key, tolerance, anchors)
        return len(misses) >= len(key.values) / 2 and all(miss is False for miss in misses)


def _stored(value: float | complex | None) -> Any:
    """With twelve figures, and a complex number as a pair."""
    if isinstance(value, complex):
        return [_stored(value.real), _stored(value.imag)]
    return without_noise(value)


def sizes_of(key: Values) -> list[float]:
    """What a gap is measured against at each point, or 0 where the key has no value.

    Near a zero of the key, a tenth of its median size stands in for its size.
    """
    sizes = sorted(abs(each) for each in key if each)
    least = sizes[len(sizes) // 2] / 10 if sizes else _SIZE_OF_ZERO
    return [0.0 if each is None else max(abs(each), least) for each in key]


def relative_gaps(own: Values, key: Values, sizes: Sequence[float], anchors: Sequence[int]) -> Values:
    """The gap over the size, at each point that has a size. With anchors, a constant gap counts as none."""
    gaps = [None if a is None or b is None else a - b for a, b in zip(own, key, strict=True)]
    offsets = [gaps[anchor] or 0.0 for anchor in anchors] or [0.0] * len(gaps)
    rows = zip(gaps, offsets, sizes, strict=True)
    return [None if gap is None else (gap - offset) / size for gap, offset, size in rows if size]


def anchors_of(key: Values, points: Points, parameters: Sequence[str]) -> list[int]:
    """For each point, the one at which its constant is measured.

    That is where the key is smallest among the points with the same parameters, on which a constant may depend.
    """
    by_size = sorted(range(len(key)), key=lambda index: abs(key[index] or 0))
    groups = [[point[name] for name in parameters] for point in points]
    return [next(index for index in by_size if groups[index] == group) for group in groups]


def has_rounded_number(formula: Node) -> bool:
    """Whether a number in it may be rounded. Small whole numbers, halves and quarters are taken as exact."""
    return any(abs(number) >= 100 or number * 4 % 1 for number in numbers_in(formula))


def numbers_in(formula: Node) -> list[float]:
    return [float(node.leaf) for node in formula.walk() if node.op == "number"]
