"""A real or complex value as it is printed: its digits and its unit."""

from collections.abc import Callable, Sequence
from decimal import Decimal
from typing import NamedTuple

from generator.base.language import Language, bundled_language
from generator.base.messages import Message, listed, verbatim
from generator.base.numbers import concise
from generator.units.unit import NO_UNIT, Unit


class Quantity(NamedTuple):
    components: tuple[Decimal, ...]
    """One, or the real and the imaginary."""
    unit: Unit
    in_full: bool = False
    """A whole number that is printed with all of its digits, however many."""

    @classmethod
    def of(cls, si: float | complex, unit: Unit, digits: Callable[[float], Decimal] = concise) -> "Quantity":
        value = si / unit.factor
        if isinstance(value, complex):
            return cls((digits(value.real), digits(value.imag)), unit)
        return cls((digits(value),), unit)

    @classmethod
    def in_digits(cls, si: float | complex, unit: Unit, most: int) -> "Quantity":
        return cls.of(si, unit, lambda value: concise(value, most))

    @property
    def si(self) -> float | complex:
        """The SI value of exactly these digits."""
        real = float(self.components[0]) * self.unit.factor
        if len(self.components) == 1:
            return real
        return complex(real, float(self.components[1]) * self.unit.factor)

    def number_of(self, unit: Unit) -> "Quantity | None":
        """Its digits as a pure number of that unit, if the two units differ by a power of ten."""
        power = Unit("", self.unit.factor / unit.factor).power_of_ten
        if power is None:
            return None
        return Quantity(tuple(component.scaleb(power) for component in self.components), NO_UNIT)

    def text(self, language: Language, with_unit: bool = True) -> str:
        number = self._join(
            _in_full if self.in_full else language.number, "\xa0+\xa0j", "\xa0−\xa0j", with_unit
        )
        return self.unit.attach(number, language) if with_unit else number

    def for_message(self) -> Message:
        """The digits, which get the decimal sign of the message, and the unit's international symbol."""
        digits = [Decimal(f"{each:f}") if abs(each.adjusted()) < 12 else each for each in self.components]
        unit = self.unit.attach("", bundled_language("en")).replace("\xa0", " ")
        if len(digits) == 1:
            return verbatim(listed([digits[0], unit], ""))
        real, imaginary = digits
        both = listed([real, abs(imaginary)], " - j" if imaginary < 0 else " + j")
        return verbatim(listed(["(", both, ")", unit], "") if unit else both)

    def tex(self, language: Language, with_unit: bool = True) -> str:
        number = self._join("{:f}".format if self.in_full else language.tex, " + j", " - j", with_unit)
        unit = self.unit.tex(language) if with_unit else ""
        is_second_power = unit.startswith("^") and "^" in number  # As in 5·10⁻⁸°.
        return f"({number}){unit}" if is_second_power else number + unit

    def tex_in_si(self, language: Language, si: Unit = NO_UNIT) -> str:
        """The TeX that goes into a formula: 35 cm is 0.35, 215 MHz is 215·10⁶, and degrees keep their sign.

        `si` is the unit to write after it. Its own is a power of ten of that, or degrees.
        """
        power = self.unit.power_of_ten
        if power is None:
            return self.tex(language)
        if power == 0:
            return Quantity(self.components, si, self.in_full).tex(language)
        scaled = tuple(component.scaleb(power) for component in self.components)
        if len(scaled) == 1 and _is_long(scaled[0]) and not _is_long(self.components[0]):
            return rf"{language.tex(self.components[0])} \cdot 10^{{{power}}}{si.tex(language)}"
        return Quantity(scaled, si).tex(language)

    def _join(self, number: Callable[[Decimal], str], plus: str, minus: str, with_unit: bool) -> str:
        if len(self.components) == 1:
            return number(self.components[0])
        real, imaginary = self.components
        both = number(real) + (minus if imaginary < 0 else plus) + number(abs(imaginary))
        return f"({both})" if with_unit and self.unit.spec else both


def list_text(items: Sequence[Quantity], language: Language, with_unit: bool = True) -> str:
    """A list as it is printed. The unit stands once, at the end; a degree sign stays with each number."""
    separator = "; " if language.has_decimal_comma else ", "
    on_each = with_unit and items[0].unit.name(language) == "°"
    first = [item.text(language, on_each) for item in items[:-1]]
    return separator.join([*first, items[-1].text(language, with_unit)])


def _in_full(number: Decimal) -> str:
    return f"{number:f}".replace("-", "−")


def _is_long(number: Decimal) -> bool:
    """Whether a power of ten would spare the reader a row of zeros."""
    return number != 0 and abs(number.adjusted()) > 3
