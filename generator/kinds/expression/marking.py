"""Marks a typed formula by its values at the points that the record holds."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from generator.formula.tree import Node, from_data
from generator.kinds.marks import Mark, Marking, mark_miss
from generator.kinds.typed.formulas import FormulaReading, read_formula, sides_of, value_at, written
from generator.kinds.typed.spelling import pattern
from generator.kinds.typed.text import Unreadable
from generator.kinds.typed.tokens import Symbols

Values = Sequence[float | complex | None]
"""Of a formula at each point; None where it has none."""

EXACTLY = 1e-7
_SIZE_OF_ZERO = 1e-6
"""The size by which a key that is 0 everywhere is judged."""


class Curve(NamedTuple):
    values: Values
    is_rounded: bool
    """Whether its formula has a number that may have been rounded."""

    @classmethod
    def of(cls, formula: Node, points: Sequence[Mapping[str, Any]]) -> "Curve":
        return cls([value_at(formula, point) for point in points], has_rounded_number(formula))

    @classmethod
    def from_data(cls, data: Mapping[str, Any]) -> "Curve":
        values = [complex(*each) if isinstance(each, list) else each for each in data["values"]]
        return cls(values, data["rounded"])

    def to_data(self) -> dict[str, Any]:
        def short(number: float) -> float:
            return float(f"{number:.12g}")

        values = [
            [short(each.real), short(each.imag)] if isinstance(each, complex) else each and short(each)
            for each in self.values
        ]
        return {"values": values, "rounded": self.is_rounded}

    def misses(self, key: "Curve", tolerance: float) -> list[bool | None]:
        """Whether it misses the key, at each point where that has a value; None where this has none.

        Near a zero of the key, a tenth of its median size stands in for its size.
        """
        share = max(tolerance, EXACTLY) if self.is_rounded or key.is_rounded else EXACTLY
        sizes = sorted(abs(each) for each in key.values if each is not None)
        sizes = [size for size in sizes if size]
        least = sizes[len(sizes) // 2] / 10 if sizes else _SIZE_OF_ZERO
        return [
            None if own is None else abs(own - wanted) > share * max(abs(wanted), least)
            for own, wanted in zip(self.values, key.values, strict=True)
            if wanted is not None
        ]

    def agrees_with(self, key: "Curve", tolerance: float) -> bool:
        misses = self.misses(key, tolerance)
        return len(misses) >= len(key.values) / 2 and all(miss is False for miss in misses)


def has_rounded_number(formula: Node) -> bool:
    """Whether a number in it may be rounded. Small whole numbers, halves and quarters are taken as exact."""
    numbers = [float(node.leaf) for node in formula.walk() if node.op == "number"]
    return any(abs(number) >= 100 or number * 4 % 1 for number in numbers)


class Marker:
    """Marks the answers to one part, from its `details`."""

    def __init__(self, details: Mapping[str, Any], marking: Marking) -> None:
        self.details, self.language, self.follow_credit = details, marking.language, marking.follow_credit
        self.decimal_mark = self.language.text("format.decimal")
        self.symbols = Symbols(details["spellings"], tuple(details["constants"]))
        self.key = Curve.from_data(details["key"])
        self.tolerance: float = details["tolerance"]
        columns = details["points"]
        rows = zip(*columns.values(), strict=True)
        self.points = [details["fixed"] | dict(zip(columns, row, strict=True)) for row in rows]
        self.carried: list[Curve] = []
        """The key, with its inputs as the student's own earlier answers make them."""
        for _, *inputs in marking.follow_ups:
            own = dict(zip(self.details["inputs"], inputs, strict=True))
            formula = from_data(self.details["formula"])
            self.carried.append(Curve([value_at(formula, point | own) for point in self.points], True))

    def mark(self, typed: str) -> Mark:
        """Marks the last side of an equation. The first may name it, and no other may contradict it."""
        *earlier, last = sides_of(typed)
        mark = self._mark_side(last)
        for index, side in enumerate(earlier):
            if index == 0 and pattern("formulaName").match(side):
                continue
            try:
                differs = self._mark_side(side).credit != mark.credit
            except Unreadable:  # Working, such as an integral. But what stands first may be 2h, or 1/h.
                differs = index == 0
            if differs:
                raise Unreadable("equation", mark.read)
        return mark

    def _mark_side(self, side: str) -> Mark:
        readings = read_formula(side, self.symbols, self.decimal_mark == ",")
        readings.sort(key=lambda reading: reading.is_guess)
        curves = [Curve.of(reading.tree, self.points) for reading in readings]
        marks = [self._mark_curve(curve) for curve in curves]
        for reading, mark in zip(readings, marks, strict=True):
            if mark.verdict == "correct" and reading.is_usual and not reading.is_ambiguous:
                return mark._replace(read=self._written(reading))
        usual, mark = readings[0], marks[0]
        if all(each.verdict == "correct" for each in marks):
            return mark._replace(read=self._written(usual))
        if usual.is_guess:
            raise Unreadable("symbol")
        if usual.is_ambiguous or any(each.credit > mark.credit for each in marks):
            texts = list(dict.fromkeys(self._written(each) for each in readings if not each.is_guess))
            raise Unreadable("brackets", self.language.text("reading.or").join(texts[:3]))
        if mark.verdict == "wrong" and not any(curves[0].misses(self.key, self.tolerance)):
            raise Unreadable("undefined", self._written(usual))
        return mark._replace(read=self._written(usual))

    def _mark_curve(self, curve: Curve) -> Mark:
        if curve.agrees_with(self.key, self.tolerance):
            return Mark("correct", 1.0)
        mistakes = (
            Mark("mistake", each["credit"], (each["feedback"],))
            for each in self.details["mistakes"]
            if curve.agrees_with(Curve.from_data(each), self.tolerance)
        )
        is_carried = any(curve.agrees_with(each, self.tolerance) for each in self.carried)
        if known := mark_miss(next(mistakes, None), is_carried, self.follow_credit):
            return known
        negated = curve._replace(values=[each and -each for each in curve.values])
        return Mark("wrong", cause="sign" if negated.agrees_with(self.key, self.tolerance) else "")

    def _written(self, reading: FormulaReading) -> str:
        return written(reading.tree, self.details["symbols"], self.decimal_mark)
