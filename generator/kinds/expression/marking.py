"""Marks a typed formula by its values at the points that the record holds, and then by how it is written."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import Any

from generator import record
from generator.formula.tree import Node, from_data
from generator.kinds.expression.curves import Curve, anchors_of
from generator.kinds.expression.forms import DOUBTS, fault_of_form, has_constant_term, is_product, shape_of
from generator.kinds.expression.question import points_of, question_of
from generator.kinds.expression.rounding import (
    Family,
    Range,
    Ranges,
    can_agree,
    careless_range,
    family_of,
    figures_of,
    fixed_family,
    rounding_range,
)
from generator.kinds.marks import Mark, Marking, mark_miss
from generator.kinds.typed.formulas import FormulaReading, read_formula, sides_of, written
from generator.kinds.typed.spelling import pattern, respelled
from generator.kinds.typed.text import Unreadable
from generator.kinds.typed.units import Expected, converted

_MOST_FITTED = 6
"""Only so many readings of one answer are searched for values that round to their decimals."""
_VERDICTS = ("wrong", "mistake", "follow-through", "unreadable", "correct")
"""From the worst to the best that a student may hope for."""


class Marker:
    """Marks one answer to a part."""

    def __init__(self, part: record.Part, marking: Marking) -> None:
        self.details, self.language = part.details, marking.language
        self.follow_credit = marking.follow_credit
        self.decimal_mark = self.language.decimal_sign
        self.question = question_of(part, marking.statement, self.language)
        self.symbols = self.question.symbols
        self.key, self.points = Curve.from_data(self.details["key"]), points_of(self.details)
        self.tolerance: float = self.details["tolerance"]
        parameters = self.details.get("constant_over")
        self.anchors = [] if parameters is None else anchors_of(self.key.values, self.points, parameters)
        self.carried = [self._carried(inputs) for _, *inputs in marking.follow_ups]

    def _carried(self, inputs: Sequence[Any]) -> Family:
        """The key with its inputs as the student's earlier answers make them, which may have been rounded."""
        own = dict(zip(self.details["inputs"], inputs, strict=True))
        ranges: Ranges = {
            name: Range(value, self.tolerance * abs(value))
            for name, value in own.items()
            if isinstance(value, float)
        }
        return family_of(from_data(self.details["formula"]), [point | own for point in self.points], ranges)

    def mark(self, typed: str) -> Mark:
        """A formula that needs the loose spellings is correct if they make it right, and else goes to review."""
        try:
            return self._mark_equation(typed)
        except Unreadable as error:
            if error.cause != "symbol":
                raise
            variables = {**self.symbols.variables, **self.question.loose_spellings}
            self.symbols = self.symbols._replace(variables=variables)
            for letter in "EX":
                typed = typed if letter in variables else respelled(typed, f"loose{letter}")
            with suppress(Unreadable):
                mark = self._mark_equation(typed)
                if mark.verdict == "correct":
                    return mark
            raise

    def _mark_equation(self, typed: str) -> Mark:
        """Marks the last side of an equation. The first may name it, and no other may contradict it."""
        *earlier, last = sides_of(typed)
        if len(earlier) == 1 and pattern("formulaName").match(last) and not self._is_formula(last):
            earlier, last = [last], earlier[0]
        mark, tree = self._mark_side(last)
        for index, side in enumerate(earlier):
            if index == 0 and pattern("formulaName").match(side):
                continue
            try:
                differs = self._mark_side(side)[0].credit != mark.credit
            except Unreadable:  # Working, such as an integral. But what stands first may be 2h, or 1/h.
                differs = index == 0
            if differs:
                raise Unreadable("equation", mark.read)
        return self._mark_form(tree, mark) if mark.verdict in ("correct", "follow-through") else mark

    def _read(self, side: str) -> list[FormulaReading]:
        readings = read_formula(side, self.symbols, self.decimal_mark == ",")
        return sorted(readings, key=lambda reading: bool(reading.guess))

    def _is_formula(self, side: str) -> bool:
        with suppress(Unreadable):
            return not self._read(side)[0].guess
        return False

    def _without_unit(self, side: str) -> str:
        """The side without a unit at its end, if that is one that the question leads to."""
        found = pattern("formulaUnit").match(side)
        if found and not self._is_formula(side):
            for unit in self.question.units:
                with suppress(Unreadable):
                    if converted(1, found[2] or found[3], Expected(unit, "", False))[0].value == 1:
                        return found[1]
        return side

    def _mark_side(self, side: str) -> tuple[Mark, Node]:
        """The best mark of the usual readings. If only another reading would earn more, a person must decide."""
        side = self._without_unit(side)
        constant = pattern("constantTerm").search(side)
        has_constant = constant is not None and not self._is_formula(constant[1] or constant[2])
        readings = self._read(pattern("constantTerm").sub("", side, count=1) if has_constant else side)
        marks = []
        for index, reading in enumerate(readings):
            mark = self._mark_reading(
                reading if index < _MOST_FITTED else reading._replace(numbers={}), has_constant
            )
            marks.append(mark._replace(read=self._written(reading)))
            if mark.verdict == "correct" and reading.is_plain:
                return marks[-1], reading.tree
        if all(each.verdict == "correct" for each in marks):
            return marks[0], readings[0].tree
        if readings[0].guess:
            raise Unreadable("symbol", symbol=readings[0].guess)
        usual = [index for index, each in enumerate(readings) if each.is_plain and not each.guess]
        best = max(usual or [0], key=lambda index: _worth(marks[index]))
        if marks[best].verdict == "unreadable":
            raise Unreadable(marks[best].cause, marks[best].read)
        if not usual or any(_worth(each)[0] > marks[best].credit for each in marks):
            texts = dict.fromkeys(
                mark.read for mark, each in zip(marks, readings, strict=True) if not each.guess
            )
            raise Unreadable("brackets", self.language.text("reading.or").join(list(texts)[:3]))
        return marks[best], readings[best].tree

    def _mark_reading(self, reading: FormulaReading, has_constant: bool) -> Mark:
        own = self.question.key.numbers if self.question.key else {}
        ranges: Ranges = {
            number: rounding_range(text, self.tolerance)
            for number, text in reading.numbers.items()
            if number not in own
        }
        curve = Curve.of(reading.tree, self.points)
        typed = self._family(reading.tree, curve, ranges)
        if any(can_agree(typed, key, self.anchors) for key in self._keys(is_exact=not typed.ranges)):
            is_needless = has_constant and not self.anchors
            return Mark("unreadable", cause="constant") if is_needless else Mark("correct", 1.0)
        mistakes = (
            Mark("mistake", each["credit"], (each["feedback"],))
            for each in self.details["mistakes"]
            if can_agree(typed, fixed_family(Curve.from_data(each).values), self.anchors)
        )
        is_carried = any(can_agree(typed, each, self.anchors) for each in self.carried)
        if known := mark_miss(next(mistakes, None), is_carried, self.follow_credit):
            return known
        if doubt := next(self._doubts(reading, typed, curve, has_constant), ""):
            return Mark("unreadable", cause=doubt)
        negated = fixed_family([each and -each for each in self.key.values])
        return Mark("wrong", cause="sign" if can_agree(typed, negated, self.anchors) else "")

    def _family(self, tree: Node, curve: Curve, ranges: Ranges) -> Family:
        return family_of(tree, self.points, ranges) if any(ranges.values()) else fixed_family(curve.values)

    def _keys(self, is_exact: bool) -> Iterator[Family]:
        """The key, and the key as it is printed. To an exact answer, such as x/π, its 0.318 may be a rounding."""
        yield fixed_family(self.key.values)
        if self.question.key:
            yield self._printed_key(3 if is_exact else None)

    def _printed_key(self, least_figures: int | None) -> Family:
        """The printed key, with its decimals of at least so many figures taken as roundings."""
        assert self.question.key
        ranges: Ranges = {
            number: rounding_range(text)
            for number, text in self.question.key.numbers.items()
            if least_figures and "." in text and figures_of(text) >= least_figures
        }
        return family_of(self.question.key.tree, self.points, ranges)

    def _doubts(
        self, reading: FormulaReading, typed: Family, curve: Curve, has_constant: bool
    ) -> Iterator[str]:
        """Why a person should see a formula that is not right, as keys of strings/*/reading.yaml."""
        key, printed = fixed_family(self.key.values), self.question.key
        misses = curve.misses(self.key, self.tolerance, self.anchors)
        if None in misses and not any(misses):
            yield "undefined"
        ranges: Ranges = {number: careless_range(text) for number, text in reading.numbers.items()}
        if can_agree(self._family(reading.tree, curve, ranges), key, self.anchors):
            yield "decimals"
        if printed and can_agree(fixed_family(curve.values), self._printed_key(2), self.anchors):
            yield "decimals"
        may_be_integral = self.question.is_integral or not (printed and has_constant_term(printed.tree))
        if not self.anchors and reading.tree.uses("name") and (has_constant or may_be_integral):
            may_have_parameters = has_constant and len(self.details["points"]) > 1
            if may_have_parameters or can_agree(typed, key, anchors_of(self.key.values, self.points, [])):
                yield "constant"

    def _mark_form(self, tree: Node, mark: Mark) -> Mark:
        """Takes the points from a formula of the right value that is not written as the question asks."""
        if not self.question.key:
            return mark
        key, request, form = self.question.key.tree, self.question.request, self.details.get("form")
        is_like_key = shape_of(tree) == shape_of(key)
        is_retyped = shape_of(tree) in map(shape_of, self.question.printed)
        if form and (fault := fault_of_form(tree, form, key)):
            cause, is_certain = fault, fault not in DOUBTS
        elif is_retyped and (not is_like_key or (request and not form)):
            cause, is_certain = "retyped", bool(request) and not is_like_key
        elif not form and _key_meets(request, key):
            cause, is_certain = fault_of_form(tree, request, key), False
        else:
            return mark
        if cause and not is_certain:
            raise Unreadable(cause, mark.read)
        return Mark("wrong", cause=cause, read=mark.read) if cause else mark

    def _written(self, reading: FormulaReading) -> str:
        return written(reading.tree, self.details["symbols"], self.decimal_mark)


def _worth(mark: Mark) -> tuple[float, int]:
    """The most that it may earn, and then the rank of its verdict."""
    return 1.0 if mark.verdict == "unreadable" else mark.credit, _VERDICTS.index(mark.verdict)


def _key_meets(request: str, key: Node) -> bool:
    """Whether the prompt asks in words for a form that the key has."""
    if request == "factored":
        return is_product(key)
    return request == "expanded" and not fault_of_form(key, request, key)
