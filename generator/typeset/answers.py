"""A part's key and its accepted range, as people read them."""

from collections.abc import Sequence
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal
from functools import lru_cache

from generator.base.language import Language
from generator.base.numbers import concise, to_step
from generator.record import Box, Part, Table, Tolerance
from generator.units.quantity import Quantity
from generator.units.unit import DECIBELS, parse_unit

_USUAL = Tolerance(amount=0.02, relative=True)


def unit_name(owner: Part | Table, language: Language) -> str:
    return parse_unit(owner.unit).name(language)


def key_text(part: Part, language: Language) -> str:
    """The printed key: a number with its unit, the right letters, or a text."""
    if part.space:
        return str(part.answer)
    if part.options:
        return ", ".join(option.letter for option in part.options if option.right)
    printed = tuple(box.printed for box in part.boxes)
    return Quantity(printed, parse_unit(part.unit), in_full=part.boxes[0].whole).text(language)


def edges(box: Box) -> tuple[Decimal, Decimal]:
    """The ends of the band, rounded inwards so that each earns full marks."""
    return _edges(box.value, box.tolerance) if box.tolerance else (box.printed, box.printed)


@lru_cache(maxsize=8192)
def _edges(value: float, tolerance: float) -> tuple[Decimal, Decimal]:
    size = concise(abs(value) + tolerance).adjusted()
    step = Decimal(1).scaleb(min(size - 3, concise(tolerance).adjusted() - 1))
    return (
        to_step(float(f"{value - tolerance:.13g}"), step, ROUND_CEILING),
        to_step(float(f"{value + tolerance:.13g}"), step, ROUND_FLOOR),
    )


def range_text(part: Part, language: Language) -> str:
    """The accepted range of each component; empty for a choice and for an exact answer."""
    ranges = ["\xa0… ".join(map(language.number, edges(box))) for box in part.boxes if box.tolerance]
    if part.boxes and (period := part.boxes[0].period):
        accepted = ranges[0] if ranges else key_text(part, language)
        if part.boxes[0].whole:
            return language.text(
                "kinds.period", accepted=accepted, period=language.number(concise(period, 12))
            )
        turn = parse_unit(part.unit).text(concise(period, 4), language)
        return language.text("kinds.full_turn", accepted=accepted, period=turn)
    return "Re\xa0{}; Im\xa0{}".format(*ranges) if len(ranges) == 2 else "".join(ranges)


def tolerance_text(part: Part, language: Language) -> str:
    """The tolerance as it is printed, such as `±2 %` or `±0.1 dB`; empty for a choice."""
    if not part.boxes or not part.tolerance:
        return ""
    if not part.tolerance.amount:
        return language.text("sheet.exactly")
    tolerance = part.tolerance
    if not tolerance.relative and not any(box.value for box in part.boxes):
        tolerance = _USUAL  # A key of 0 needs an absolute tolerance, which would give it away.
    is_in_per_cent = parse_unit(part.unit).is_just("%")
    if tolerance.relative:
        share = f"±{language.number(concise(tolerance.amount * 100, 12))}\xa0%"
        return language.text("kinds.of_value", share=share) if is_in_per_cent else share
    if is_in_per_cent:
        return language.text("kinds.points", amount=language.number(concise(tolerance.amount, 12)))
    # Two levels differ by plain decibels, whatever they are referred to.
    unit = parse_unit("dB" if part.unit in DECIBELS else part.unit)
    return "±" + unit.text(concise(tolerance.amount, 12), language)


def rows_of(parts: Sequence[Part], cells: int) -> list[list[Part]]:
    """The parts in rows of that many cells; a complex answer takes two."""
    rows: list[list[Part]] = [[]]
    for part in parts:
        if sum(len(each.boxes) or 1 for each in (*rows[-1], part)) > cells:
            rows.append([])
        rows[-1].append(part)
    return rows
