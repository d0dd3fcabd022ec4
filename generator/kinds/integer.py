"""A whole number, which is right only if it is exact, and is printed with all of its digits."""

from collections.abc import Sequence
from decimal import Decimal
from typing import Any, Literal, Self

from pydantic import Field

from generator import record
from generator.base.fields import Scalar, Whole
from generator.base.language import Language
from generator.base.messages import Message
from generator.base.random_stream import Stream
from generator.formula.exact_ops import in_unit, whole_number
from generator.kinds.bands import LARGEST, expected_of, mark_readings
from generator.kinds.keys import QuantitySpec
from generator.kinds.kind import Asked, DrawnPart, Kind, Scope, read_quantity
from generator.kinds.marks import Mark, Marking
from generator.kinds.number import answer_range
from generator.kinds.typed.numbers import read_digits, read_number
from generator.kinds.typed.text import Unreadable
from generator.kinds.typed.units import Reading
from generator.problem.model import Part
from generator.problem.reader import Reader
from generator.problem.solve import Draw, is_number
from generator.units.quantity import Quantity
from generator.units.unit import parse_unit

_LONG = 10**11
"""From here on, a band around a float may hold the next whole number too."""
_MOST_DIGITS = 60


class IntegerSpec(QuantitySpec):
    type: Literal["integer"]
    answer: Scalar
    """A formula over SI values. A draw in which it is not a whole number is not issued."""
    modulo: Whole | None = Field(None, ge=2, le=_LONG)
    """Numbers that differ by a multiple of this are the same answer."""


class DrawnInteger(DrawnPart):
    def __init__(self, part: Part, draw: Draw) -> None:
        super().__init__(part, draw)
        self.period: int = part.settings or 0
        whole = self._whole(self.value)
        if whole is None:
            raise self.reject("type", Message("kinds.not-whole"), Message("kinds.make-whole"))
        if abs(whole) >= 10**_MOST_DIGITS:
            cause = Message("kinds.too-many-digits", most=_MOST_DIGITS)
            raise self.reject("type", cause, Message("kinds.narrow-ranges"))
        self.whole = whole
        self.key = self._reduced(whole)

    def _whole(self, value: Any) -> int | None:
        """The value in the part's unit, if that is a whole number."""
        if not is_number(value) or not abs(value) < LARGEST:
            return None
        return whole_number(in_unit(value, self.part.answer.unit))

    def _reduced(self, whole: int) -> int:
        return whole % self.period if self.period else whole

    def printed_key(self) -> Quantity:
        return Quantity((Decimal(self.whole),), self.part.answer.unit, in_full=True)

    def derivation(self, language: Language) -> tuple[record.Step, ...]:
        if self.key == self.whole:
            return ()
        whole = f"({self.whole})" if self.whole < 0 else self.whole
        return (record.Step(chain=(rf"{whole} \bmod {self.period}", str(self.key))),)

    def accepts(self, value: Any) -> bool:
        whole = self._whole(value)
        return whole is not None and self._reduced(whole) == self.key

    def tells_apart(self, value: Any) -> bool:
        is_real = is_number(value) and not value.imag and abs(value) < LARGEST
        return is_real and not self._band(self.value).holds(self._band(value).value)

    def _band(self, value: Any) -> record.Band:
        """The band around a value. Of a mistake that gives no whole number, three figures are enough."""
        whole = self._whole(value)
        if whole is not None:
            return record.Band(value=self._reduced(whole), tolerance=0, period=self.period)
        number = value.real / self.part.answer.unit.factor
        return record.Band(value=number, tolerance=abs(number) / 200, period=self.period)

    def fields(self, language: Language, stream: Stream) -> dict[str, Any]:
        mistakes = tuple(
            record.Mistake(
                **dict(self._band(value)),
                feedback=self.draw.render(mistake.feedback, language),
                credit=mistake.credit,
            )
            for mistake, value in self.mistakes()
        )
        box = record.Box(**dict(self._band(self.value)), printed=self.key, whole=True, mistakes=mistakes)
        return {"answer": box.value, "tolerance": record.Tolerance(amount=0, relative=False), "boxes": (box,)}

    @classmethod
    def summary(cls, draws: Sequence[Self]) -> Message:
        return answer_range(draws)


class Integer(Kind[IntegerSpec]):
    name = "integer"
    keys = IntegerSpec
    drawn = DrawnInteger

    def read(self, spec: IntegerSpec, scope: Scope, reader: Reader) -> Asked:
        return read_quantity(spec, scope, reader, spec.modulo)

    def mark(self, part: record.Part, typed: str, marking: Marking) -> Mark:
        [box], expected = part.boxes, expected_of(part, marking)
        readings = read_number(typed, expected)
        whole = read_digits(typed, expected)
        if whole is None:
            mark = mark_readings(part, readings, marking)
            if mark.verdict == "correct" and abs(box.value) >= _LONG:
                raise Unreadable("digits")
            return mark
        reduced = whole % int(box.period) if box.period else whole
        mark = mark_readings(part, [Reading(float(reduced)), *readings[1:]], marking)
        if mark.verdict == "correct" and reduced != box.printed:
            mark = Mark("wrong")
        read = Quantity((Decimal(whole),), parse_unit(part.unit), in_full=True).text(marking.language)
        return mark._replace(value=float(whole), read=read)
