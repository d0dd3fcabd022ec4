"""Rounding as it is taught: on the decimal digits, with halves going away from zero."""

from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Context, Decimal
from functools import cache, lru_cache
from typing import Any

FIGURES = 4
"""Significant figures of a printed step or key."""

_WIDE = Context(prec=700)
_ONE = Decimal(1)


@dataclass(frozen=True)
class Grid:
    """Evenly spaced decimal values."""

    start: Decimal
    step: Decimal
    count: int

    def at(self, index: int) -> Decimal:
        return _WIDE.fma(index, self.step, self.start)


def decimal(value: float) -> Decimal:
    """The shortest decimal that a float stands for, without the noise in its last two digits."""
    return Decimal(f"{value + 0.0:.14g}")


def without_noise(value: Any) -> Any:
    """A float with twelve figures, so that it equals the number that an author would write. Anything else stays."""
    return float(f"{value:.12g}") if isinstance(value, float) else value


def to_step(value: float, step: Decimal, rounding: str = ROUND_HALF_UP) -> Decimal:
    """The nearest multiple of `step`, with as many decimal places as the step has."""
    count = _WIDE.divide(decimal(value), step).quantize(_ONE, rounding, _WIDE)
    if count.is_zero():
        count = Decimal(0)  # Never −0.
    return _WIDE.multiply(count, step)


def to_figures(value: float, figures: int = FIGURES) -> Decimal:
    """`value` with exactly that many significant figures: 1.6 to three is 1.60."""
    if value == 0:
        return Decimal(0)
    rounded = _with_figures(figures).plus(decimal(value))
    return rounded.quantize(_ONE.scaleb(rounded.adjusted() - figures + 1))


@cache
def _with_figures(figures: int) -> Context:
    return Context(prec=figures, rounding=ROUND_HALF_UP)


@lru_cache(maxsize=8192)
def concise(value: float, figures: int = FIGURES) -> Decimal:
    """As `to_figures`, but a value that is exact with fewer digits is not padded with zeros."""
    text = f"{value + 0.0:.12g}"
    digits = text.partition("e")[0].replace(".", "").strip("-0")
    is_small_whole = text.lstrip("-").isdigit() and abs(float(text)) < 10**6
    if len(digits) <= figures or is_small_whole:
        return Decimal(text).normalize()
    return to_figures(value, figures)


def scientific(number: Decimal) -> tuple[str, int]:
    """Digits with a dot, and the power of ten that goes with them: 0 unless the number is tiny or huge."""
    power = number.adjusted()
    if not number or -3 <= power <= 5:
        return f"{number:f}", 0
    if power > 0 and int(number.as_tuple().exponent) <= 0:
        # The zeros of 3000000 only fill places; those of 1.600E+6 are figures.
        number = number.normalize(_WIDE)
    return f"{number.scaleb(-power, _WIDE):f}", power
