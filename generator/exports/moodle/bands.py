"""A box's bands as Moodle's numerical answers."""

from decimal import ROUND_CEILING, Decimal
from typing import NamedTuple

from generator.base.numbers import concise, to_step
from generator.record import Band, Box


class Answer(NamedTuple):
    value: str
    tolerance: str
    credit: float
    feedback: str
    """Rich text."""


def answers(box: Box) -> list[Answer]:
    """The key first, since Moodle takes the first answer that matches."""
    return [
        Answer(*_written(box), 1.0, ""),
        *(Answer(*_written(m), m.credit, m.feedback) for m in box.mistakes),
    ]


def _written(band: Band) -> tuple[str, str]:
    """Short enough for Moodle's input box, and widened by what that costs, so that both edges stay inside."""
    if not band.tolerance:
        return plain(concise(band.value, 12)), "0"
    step = Decimal(1).scaleb(concise(band.tolerance).adjusted() - 5)
    value = to_step(band.value, step)
    needed = round((band.tolerance + abs(float(value) - band.value)) / float(step), 6)
    return plain(value), plain(to_step(needed, Decimal(1), ROUND_CEILING) * step)


def plain(number: Decimal) -> str:
    """ASCII with a dot, which means the same under every language pack."""
    number = number.normalize()
    return f"{number:f}" if -5 <= number.adjusted() <= 9 else f"{number:e}".replace("e+", "e")
