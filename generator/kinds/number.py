"""A real or complex number, written into one box or two."""

from collections.abc import Sequence
from decimal import Decimal
from typing import Any, Literal, Self

from generator import record
from generator.base.language import Language, bundled_language
from generator.base.numbers import FIGURES, concise
from generator.base.stream import Stream
from generator.kinds.keys import FormulaPartSpec
from generator.kinds.kind import Asked, DrawnPart, Kind, Scope, read_mistakes
from generator.kinds.marks import Mark, Marking, Verdict
from generator.kinds.reading import OtherQuantity, read_number
from generator.problem.model import Part
from generator.problem.reader import Reader
from generator.problem.solve import Draw, is_number
from generator.units.quantity import Quantity
from generator.units.unit import parse_unit

_SMALLEST, _LARGEST = 1e-200, 1e200
_MOST_FIGURES = 10


class NumberSpec(FormulaPartSpec):
    type: Literal["number"] = "number"


class ComplexSpec(FormulaPartSpec):
    type: Literal["complex"]


class DrawnNumber(DrawnPart):
    components = 1

    def __init__(self, part: Part, draw: Draw) -> None:
        super().__init__(part, draw)
        tolerance = part.settings.tolerance
        self.tolerance = record.Tolerance(amount=tolerance.size, relative=tolerance.percent)
        self.unit = part.answer.unit
        self._check_value()
        self.bands = self.bands_around(self.value)
        self.printed = tuple(self.digits(band) for band in self.bands)

    def _check_value(self) -> None:
        if not self.fits(self.value):
            if isinstance(self.value, float):
                raise self.reject("undefined", "the answer is too small to print", "Check the formula.")
            cure = (
                'Add "type: complex", or take re, im or abs.' if is_number(self.value) else 'Add "options".'
            )
            raise self.reject("type", "the answer is not a real number", cure)
        if self.value == 0 and self.tolerance.relative:
            cure = 'Give an absolute tolerance, such as "tolerance: 0.01".'
            raise self.reject("zero", "the key is 0, and a percentage of 0 is no tolerance", cure)

    def fits(self, value: Any) -> bool:
        """Whether the value can be written into this part's boxes."""
        if not is_number(value) or (value.imag and self.components == 1):
            return False
        return all(each == 0 or _SMALLEST < abs(each) < _LARGEST for each in (value.real, value.imag))

    def bands_around(self, value: float | complex) -> tuple[record.Band, ...]:
        return self.tolerance.bands(value / self.unit.factor, self.components)

    def digits(self, band: record.Band) -> Decimal:
        """Four figures, or as many more as a tight tolerance needs."""
        allowed = band.tolerance / 4 + 1e-13 * abs(band.value)
        for figures in range(FIGURES, _MOST_FIGURES + 1):
            number = concise(band.value, figures)
            if abs(float(number) - band.value) <= allowed:
                return number
        raise self.reject("key", "no printed key would earn full marks", "Widen the tolerance.")

    def printed_key(self) -> Quantity:
        return Quantity(self.printed, self.unit)

    def accepts(self, value: Any) -> bool:
        if not self.fits(value):
            return False
        value /= self.unit.factor
        components = (value.real, value.imag)[: self.components]
        return all(band.holds(number) for band, number in zip(self.bands, components, strict=True))

    def tells_apart(self, value: Any) -> bool:
        return self.fits(value) and any(self.apart(value))

    def apart(self, value: float | complex) -> list[record.Band | None]:
        """For each component, the mistake's band if it is clear of the key's."""
        if value:
            bands = self.bands_around(value)
        else:  # A share of 0 is no tolerance, so a zero takes the key's.
            bands = tuple(record.Band(value=0.0, tolerance=key.tolerance) for key in self.bands)
        return [band if _is_clear(band, key) else None for band, key in zip(bands, self.bands, strict=True)]

    def answer(self) -> float | record.Complex:
        return self.bands[0].value

    def fields(self, language: Language, stream: Stream) -> dict[str, Any]:
        boxes = tuple(self._box(index, language) for index in range(self.components))
        return {"answer": self.answer(), "tolerance": self.tolerance, "boxes": boxes}

    def _box(self, component: int, language: Language) -> record.Box:
        mistakes = []
        for mistake, value in self.mistakes():
            if band := self.apart(value)[component]:
                feedback = self.draw.render(mistake.feedback, language)
                mistakes.append(
                    record.Mistake(
                        value=band.value, tolerance=band.tolerance, feedback=feedback, credit=mistake.credit
                    )
                )
        key = self.bands[component]
        return record.Box(
            value=key.value,
            tolerance=key.tolerance,
            printed=self.printed[component],
            mistakes=tuple(mistakes),
        )

    @classmethod
    def summary(cls, draws: Sequence[Self]) -> str:
        english, name = bundled_language("en"), draws[0].part.answer.name
        low = min(draws, key=lambda each: each.value.real)
        high = max(draws, key=lambda each: each.value.real)
        text = high.draw.plain(name, english)
        if low.value != high.value:
            text = f"{low.draw.plain(name, english, with_unit=False)} to {text}"
        return text.replace("\xa0", " ")


def _is_clear(band: record.Band, key: record.Band) -> bool:
    return abs(band.value - key.value) > band.tolerance + key.tolerance and not key.holds(band.value)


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
            raise reader.at("tolerance").place.error(
                "a tolerance of 100% or more accepts 0. Use a smaller one."
            )
        if isinstance(spec.answer, list):
            raise reader.at("answer").place.error(
                'a list of answers needs "options". A number has a single formula.'
            )
        return Asked(
            scope.formula(spec.answer, reader.at("answer")),
            spec.unit,
            spec.symbol,
            read_mistakes(spec.mistakes, scope.formula, scope, reader),
            settings=spec,
        )

    def mark(self, part: record.Part, typed: str, marking: Marking) -> Mark:
        is_complex = len(part.boxes) == 2
        try:
            value = read_number(typed, parse_unit(part.unit), marking.language, is_complex)
        except OtherQuantity:
            return Mark("wrong", cause="quantity")
        return _mark_value(part, value if is_complex else value.real, marking)


class ComplexNumber(Number):
    name = "complex"
    keys = ComplexSpec
    drawn = DrawnComplex


def _mark_value(part: record.Part, value: float | complex, marking: Marking) -> Mark:
    """Each component is marked on its own, and they share the points equally."""
    written = list(zip(part.boxes, (value.real, value.imag), strict=False))
    if all(box.holds(number) for box, number in written):
        return Mark("correct", 1.0, value=value)
    carried = [carried_bands(part, result, len(written)) for result in marking.follow_ups]
    marks = []
    for index, (box, number) in enumerate(written):
        own_bands = [bands[index] for bands in carried if bands]
        marks.append(_mark_box(box, number, own_bands, marking.follow_credit))
    credit = sum(mark.credit for mark in marks) / len(marks)
    feedback = tuple(dict.fromkeys(text for mark in marks for text in mark.feedback))
    return Mark(_joint_verdict({mark.verdict for mark in marks}), credit, feedback, value=value)


def _joint_verdict(verdicts: set[Verdict]) -> Verdict:
    """Of components that are not all correct."""
    earned = verdicts & {"correct", "follow-through"}
    if earned == verdicts:
        return "follow-through"
    if earned:
        return "partial"
    return "mistake" if "mistake" in verdicts else "wrong"


def _mark_box(box: record.Box, number: float, carried: list[record.Band], follow_credit: float) -> Mark:
    if box.holds(number):
        return Mark("correct", 1.0)
    mistake = next((each for each in box.mistakes if each.holds(number)), None)
    mistake_earns_more = mistake is not None and mistake.credit > follow_credit
    if any(band.holds(number) for band in carried) and not mistake_earns_more:
        return Mark("follow-through", follow_credit)
    if mistake:
        return Mark("mistake", mistake.credit, (mistake.feedback,))
    return Mark("wrong")


def carried_bands(part: record.Part, result: Any, components: int) -> tuple[record.Band, ...]:
    """The bands around an SI result; none if it cannot be this part's answer."""
    if not part.tolerance or not is_number(result) or (result.imag and components == 1):
        return ()
    value = result / parse_unit(part.unit).factor
    return part.tolerance.bands(value, components) if abs(value.real) + abs(value.imag) < _LARGEST else ()
