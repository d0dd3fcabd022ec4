"""The kinds of part. Each class knows which draws suit it, which results are right, and what it records."""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from decimal import Decimal
from typing import Any

from generator import record
from generator.base.fields import as_number
from generator.base.language import Language, bundled_language
from generator.base.letters import LETTERS
from generator.base.numbers import FIGURES, concise
from generator.base.stream import Stream
from generator.formula.evaluate import Undefined, evaluate
from generator.kinds.distractors import offer
from generator.problem.model import Mistake, Option, Part
from generator.problem.solve import Draw, Reason, Rejected, is_number
from generator.units.quantity import Quantity


class Kind(ABC):
    """A part in one draw. Making one raises `Rejected` if the draw does not suit the part."""

    def __init__(self, part: Part, draw: Draw) -> None:
        self.part, self.draw = part, draw
        self.value = draw.values[part.answer.name]

    def reject(self, reason: Reason, cause: str, cure: str) -> Rejected:
        return Rejected(reason, self.part.answer.place, cause, cure, self.draw)

    def mistakes(self) -> Iterator[tuple[Mistake, Any]]:
        """Each mistake that can be told from the key in this draw, with its result."""
        for mistake in self.part.mistakes:
            try:
                value = evaluate(mistake.formula, self.draw.values)
            except Undefined:
                continue
            if self.tells_apart(value):
                yield mistake, value

    def printed_key(self) -> Quantity | None:
        """The result that the worked solution ends with, if it is a number."""
        return None

    @abstractmethod
    def accepts(self, value: Any) -> bool:
        """Whether a student who arrives at this SI value gets full marks."""

    @abstractmethod
    def tells_apart(self, value: Any) -> bool: ...

    @abstractmethod
    def fields(self, language: Language, stream: Stream) -> dict[str, Any]:
        """Its own fields of `record.Part`."""


class Number(Kind):
    components = 1

    def __init__(self, part: Part, draw: Draw) -> None:
        super().__init__(part, draw)
        self.tolerance = record.Tolerance(amount=part.tolerance.size, relative=part.tolerance.percent)
        self.unit = part.answer.unit
        if isinstance(self.value, float) and not self.fits(self.value):
            raise self.reject("undefined", "the answer is too small to print", "Check the formula.")
        if not self.fits(self.value):
            cure = (
                'Add "type: complex", or take re, im or abs.' if is_number(self.value) else 'Add "options".'
            )
            raise self.reject("type", "the answer is not a real number", cure)
        if self.value == 0 and self.tolerance.relative:
            cure = 'Give an absolute tolerance, such as "tolerance: 0.01".'
            raise self.reject("zero", "the key is 0, and a percentage of 0 is no tolerance", cure)
        self.bands = self.bands_around(self.value)
        self.printed = tuple(self.digits(band) for band in self.bands)

    def fits(self, value: Any) -> bool:
        if not is_number(value) or (value.imag and self.components == 1):
            return False
        return all(not component or 1e-200 < abs(component) < 1e200 for component in (value.real, value.imag))

    def bands_around(self, value: float | complex) -> tuple[record.Band, ...]:
        return self.tolerance.bands(value / self.unit.factor, self.components)

    def digits(self, band: record.Band) -> Decimal:
        """Four figures, or as many more as a tight tolerance needs."""
        for figures in range(FIGURES, 11):
            number = concise(band.value, figures)
            if abs(float(number) - band.value) <= band.tolerance / 4 + 1e-13 * abs(band.value):
                return number
        raise self.reject("key", "no printed key would earn full marks", "Widen the tolerance.")

    def printed_key(self) -> Quantity:
        return Quantity(self.printed, self.unit)

    def accepts(self, value: Any) -> bool:
        if not self.fits(value):
            return False
        value /= self.unit.factor
        return all(
            band.holds(number) for band, number in zip(self.bands, (value.real, value.imag), strict=False)
        )

    def tells_apart(self, value: Any) -> bool:
        return self.fits(value) and any(self.apart(value))

    def apart(self, value: float | complex) -> list[record.Band | None]:
        """For each component, the mistake's band if it is clear of the key's."""
        bands = (
            self.bands_around(value) if value else [b.model_copy(update={"value": 0.0}) for b in self.bands]
        )
        return [
            band
            if abs(band.value - key.value) > band.tolerance + key.tolerance and not key.holds(band.value)
            else None
            for band, key in zip(bands, self.bands, strict=True)
        ]

    def answer(self) -> float | record.Complex:
        return self.bands[0].value

    def fields(self, language: Language, stream: Stream) -> dict[str, Any]:
        mistakes = [(mistake, self.apart(value)) for mistake, value in self.mistakes()]
        boxes = tuple(
            record.Box(
                value=key.value,
                tolerance=key.tolerance,
                printed=self.printed[index],
                mistakes=tuple(
                    record.Mistake(
                        value=band.value,
                        tolerance=band.tolerance,
                        feedback=self.draw.render(mistake.feedback, language),
                        credit=mistake.credit,
                    )
                    for mistake, bands in mistakes
                    if (band := bands[index])
                ),
            )
            for index, key in enumerate(self.bands)
        )
        return {"answer": self.answer(), "tolerance": self.tolerance, "boxes": boxes}


class ComplexNumber(Number):
    components = 2

    def answer(self) -> record.Complex:
        return record.Complex(re=self.bands[0].value, im=self.bands[1].value)


class NumberAsChoice(Number):
    def fields(self, language: Language, stream: Stream) -> dict[str, Any]:
        found = list(self.mistakes())
        numbers = offer(
            self.bands[0], [value.real / self.unit.factor for _, value in found], self.part.choices, stream
        )
        options = []
        for letter, index in zip(LETTERS, stream.permutation(len(numbers)), strict=False):
            number, source = numbers[index]
            text = self.unit.text(number, language)
            value = float(number) if index else self.bands[0].value
            mistake = None if source is None else found[source][0]
            options.append(_option(letter, text, value, index == 0, mistake, self.draw, language))
        answer = next(option.letter for option in options if option.right)
        return {"answer": answer, "tolerance": self.tolerance, "options": tuple(options)}


class Options(Kind):
    _TRUTH = (("false", "no"), ("true", "yes"))

    def __init__(self, part: Part, draw: Draw) -> None:
        super().__init__(part, draw)
        self.right = self.chosen(self.value)
        if not self.right:
            keys = ", ".join(option.key for option in part.options)
            shown = draw.plain(part.answer.name, bundled_language("en"))
            raise self.reject(
                "type", f'the answer "{shown}" is not among the options', f"Their keys are: {keys}."
            )
        for code in sorted({code for option in part.options for code in option.text.versions}):
            # Any language prints two equal numbers alike, so English digits serve for all.
            language = Language(code, bundled_language("en").strings)
            texts = [draw.render(option.text, language) for option in part.options if _has(option, code)]
            if len(set(texts)) < len(texts):
                raise self.reject("options", "two options collide: they print the same", "Make them differ.")

    def meaning(self, option: Option) -> float | str:
        """An option's key as the kind of value that the answer's formula gives."""
        if isinstance(self.value, bool):
            return next(
                (float(i) for i, keys in enumerate(self._TRUTH) if option.key.lower() in keys), option.key
            )
        number = as_number(option.key) if isinstance(self.value, float) else None
        return option.key if number is None else float(number)

    def chosen(self, value: Any) -> frozenset[str]:
        """The keys of the options that a result stands for; none if any part of it is not an option."""
        keys = {self.meaning(option): option.key for option in self.part.options}
        wanted = [float(f"{v:.12g}") if isinstance(v, float) else v for v in _several(value) if v != ""]
        return (
            frozenset(keys[each] for each in wanted) if all(each in keys for each in wanted) else frozenset()
        )

    def accepts(self, value: Any) -> bool:
        return self.chosen(value) == self.right

    def tells_apart(self, value: Any) -> bool:
        return bool(self.marked(value) - self.right)

    def marked(self, value: Any) -> frozenset[str]:
        is_key = any(value == option.key for option in self.part.options)
        return frozenset([value]) if is_key else self.chosen(value)

    def fields(self, language: Language, stream: Stream) -> dict[str, Any]:
        order = stream.shuffled(self.part.options) if self.part.shuffle else self.part.options
        mistakes = {
            key: mistake
            for mistake, value in reversed(list(self.mistakes()))
            for key in self.marked(value) - self.right
        }
        options = tuple(
            _option(
                letter,
                self.draw.render(option.text, language),
                self.meaning(option),
                option.key in self.right,
                mistakes.get(option.key),
                self.draw,
                language,
            )
            for letter, option in zip(LETTERS, sorted(order, key=lambda each: each.last), strict=False)
        )
        letters = tuple(option.letter for option in options if option.right)
        return {"answer": letters if isinstance(self.value, tuple) else letters[0], "options": options}


def _several(value: Any) -> tuple[Any, ...]:
    return value if isinstance(value, tuple) else (value,)


def _has(option: Option, code: str) -> bool:
    return code in option.text.versions or "" in option.text.versions


def _option(
    letter: str,
    text: str,
    value: float | str,
    right: bool,
    mistake: Mistake | None,
    draw: Draw,
    language: Language,
) -> record.Option:
    return record.Option(
        letter=letter,
        text=text,
        value=value,
        right=right,
        mistake=mistake is not None,
        feedback=draw.render(mistake.feedback, language) if mistake else "",
        credit=1.0 if right else mistake.credit if mistake else 0.0,
    )


_KINDS: dict[str, type[Kind]] = {
    "number": Number,
    "complex": ComplexNumber,
    "choices": NumberAsChoice,
    "options": Options,
}


def kinds_of(draw: Draw) -> list[Kind]:
    return [_KINDS[part.kind](part, draw) for part in draw.problem.parts]
