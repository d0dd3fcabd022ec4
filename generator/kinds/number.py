"""A real or complex number, written into one box or two."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from typing import Any, Literal, Self

from generator import record
from generator.base.fields import Amount, Scalar
from generator.base.language import Language
from generator.base.messages import Message
from generator.base.numbers import FIGURES, concise
from generator.base.random_stream import Stream
from generator.formula.evaluate import Undefined, evaluate
from generator.kinds.bands import LARGEST, expected_of, mark_readings
from generator.kinds.keys import FormulaPartSpec
from generator.kinds.kind import Asked, DrawnPart, Kind, Scope, read_quantity
from generator.kinds.marks import Mark, Marking
from generator.kinds.typed.numbers import read_number
from generator.problem.model import Part
from generator.problem.reader import Reader
from generator.problem.solve import Draw, is_number
from generator.units.quantity import Quantity
from generator.units.unit import NO_UNIT

_SMALLEST = 1e-200
_MOST_FIGURES = 10


class NumberSpec(FormulaPartSpec):
    type: Literal["number"] = "number"
    modulo: Scalar | None = None
    """Numbers that differ by a multiple of this, in the part's unit, are the same answer: 360, or 2 * pi."""


class ComplexSpec(FormulaPartSpec):
    type: Literal["complex"]


@dataclass(frozen=True)
class _Settings:
    spec: FormulaPartSpec
    period: float

    @cached_property
    def tolerance(self) -> record.Tolerance:
        return record.Tolerance(amount=self.spec.tolerance.size, relative=self.spec.tolerance.percent)


def answer_range(draws: Sequence[DrawnPart]) -> Message:
    """The range from the least answer to the greatest."""
    name = draws[0].part.answer.name
    low = min(draws, key=lambda each: each.value.real).draw.quantity(name)
    high = max(draws, key=lambda each: each.value.real).draw.quantity(name)
    if low == high:
        return high.for_message()
    return Message(
        "kinds.range", low=Quantity(low.components, NO_UNIT).for_message(), high=high.for_message()
    )


class DrawnNumber(DrawnPart):
    components = 1

    def __init__(self, part: Part, draw: Draw) -> None:
        super().__init__(part, draw)
        self.period: float = part.settings.period
        self.tolerance: record.Tolerance = part.settings.tolerance
        self.unit = part.answer.unit
        self._check_value()
        self.bands = self.bands_around(self.value)
        self.printed = tuple(map(self.digits, self.bands))

    def _check_value(self) -> None:
        if not self.fits(self.value):
            if isinstance(self.value, float):
                raise self.reject("undefined", Message("kinds.too-small"), Message("kinds.check-formula"))
            cure = Message("kinds.add-complex") if is_number(self.value) else Message("kinds.add-options")
            raise self.reject("type", Message("kinds.not-real"), cure)
        if self.tolerance.relative and self._is_zero():
            raise self.reject("zero", Message("kinds.zero-key"), Message("kinds.absolute-tolerance"))

    def _is_zero(self) -> bool:
        """Whether the key is 0, or a whole number of periods."""
        if not self.period:
            return bool(self.value == 0)
        return record.Band(value=0.0, tolerance=0.0, period=self.period).holds(
            self.value.real / self.unit.factor
        )

    def fits(self, value: Any) -> bool:
        """Whether the value can be written into this part's boxes."""
        if not is_number(value) or (value.imag and self.components == 1):
            return False
        return _is_in_range(value.real) and _is_in_range(value.imag)

    def bands_around(self, value: float | complex) -> tuple[record.Band, ...]:
        return self.tolerance.bands(value / self.unit.factor, self.components, self.period)

    def digits(self, band: record.Band) -> Decimal:
        """The printed key: four figures, or as many more as a tight tolerance needs."""
        allowed = band.tolerance / 4 + 1e-13 * abs(band.value)
        for figures in range(FIGURES, _MOST_FIGURES + 1):
            number = concise(band.value, figures)
            if abs(float(number) - band.value) <= allowed:
                return number
        raise self.reject("key", Message("kinds.no-printed-key"), Message("kinds.widen-tolerance"))

    def printed_key(self) -> Quantity:
        return Quantity(self.printed, self.unit)

    def accepts(self, value: Any) -> bool:
        if not self.fits(value):
            return False
        value /= self.unit.factor
        return self.bands[0].holds(value.real) and (self.components == 1 or self.bands[1].holds(value.imag))

    def tells_apart(self, value: Any) -> bool:
        return self.fits(value) and any(self.apart(value))

    def apart(self, value: float | complex) -> list[record.Band | None]:
        """For each component, the mistake's band if it is clear of the key's."""
        bands = self.bands_around(value)
        if not value:  # A share of 0 is no tolerance, so a zero takes the key's.
            bands = tuple(key.model_copy(update={"value": 0.0}) for key in self.bands)
        return [band if _is_clear(band, key) else None for band, key in zip(bands, self.bands, strict=True)]

    def answer(self) -> float | record.Complex:
        return self.bands[0].value

    def fields(self, language: Language, stream: Stream) -> dict[str, Any]:
        mistakes: list[list[record.Mistake]] = [[] for _ in self.bands]
        for mistake, value in self.defined_mistakes():
            for of_the_box, band in zip(
                mistakes, self.apart(value) if self.fits(value) else (), strict=False
            ):
                if band:
                    feedback = self.draw.render(mistake.feedback, language)
                    of_the_box.append(record.Mistake(**vars(band), feedback=feedback, credit=mistake.credit))
        boxes = tuple(
            record.Box(**vars(key), printed=printed, mistakes=tuple(own))
            for key, printed, own in zip(self.bands, self.printed, mistakes, strict=True)
        )
        return {"answer": self.answer(), "tolerance": self.tolerance, "boxes": boxes}

    @classmethod
    def summary(cls, draws: Sequence[Self]) -> Message:
        return answer_range(draws)


def _is_in_range(number: float) -> bool:
    return number == 0 or _SMALLEST < abs(number) < LARGEST


def _is_clear(band: record.Band, key: record.Band) -> bool:
    distance = band.value - key.value
    if key.period:
        distance = math.remainder(distance, key.period)
    return abs(distance) > band.tolerance + key.tolerance and not key.holds(band.value)


class DrawnComplex(DrawnNumber):
    components = 2

    def answer(self) -> record.Complex:
        return record.Complex(re=self.bands[0].value, im=self.bands[1].value)


class Number(Kind[FormulaPartSpec]):
    name = "number"
    keys: type[FormulaPartSpec] = NumberSpec
    drawn: type[DrawnPart] = DrawnNumber

    def read(self, spec: FormulaPartSpec, scope: Scope, reader: Reader) -> Asked:
        if spec.tolerance.percent and spec.tolerance.size >= 1:
            raise reader.at("tolerance").place.error(Message("kinds.tolerance-too-wide"))
        modulo = spec.modulo if isinstance(spec, NumberSpec) else None
        period = _period(modulo, spec.tolerance, reader.at("modulo")) if modulo else 0.0
        return read_quantity(spec, scope, reader, _Settings(spec, period))

    def mark(self, part: record.Part, typed: str, marking: Marking) -> Mark:
        return mark_readings(part, read_number(typed, expected_of(part, marking)), marking)


class ComplexNumber(Number):
    name = "complex"
    keys = ComplexSpec
    drawn = DrawnComplex
    twin = "number"


def _period(source: str, tolerance: Amount, reader: Reader) -> float:
    try:
        period = evaluate(reader.formula(source, ()), {})
    except Undefined:
        period = 0.0
    if not isinstance(period, float) or period <= 0:
        raise reader.place.error(Message("kinds.bad-modulo"))
    if not tolerance.percent and tolerance.size >= period / 2:
        raise reader.place.error(Message("kinds.modulo-too-small"))
    return float(period)
