"""How much of their answers two parts have in common."""

from collections.abc import Sequence
from typing import Any

from generator.formula.evaluate import Undefined
from generator.formula.guarded_floats import approximate
from generator.grading.marking import followed_through
from generator.kinds.bands import carried_bands
from generator.record import Band, Part
from generator.units.unit import parse_unit


def shared_answers(one: Part, other: Part) -> int:
    """How many boxes or options accept an answer that the other part accepts too, whatever its letter."""
    if one.boxes:
        return sum(map(_meet, one.boxes, other.boxes))
    if one.options:
        return sum(_meet_as_options(one, mine, theirs) for mine in _right(one) for theirs in _right(other))
    return int(one.answer == other.answer)


def shared_letters(one: Part, other: Part) -> int:
    return sum(mine.right and theirs.right for mine, theirs in zip(one.options, other.options, strict=False))


def credit_for_letters(one: Part, other: Part) -> float:
    """What the right letters of each paper earn on the other, where they may be credited mistakes."""
    pairs = zip(one.options, other.options, strict=False)
    return sum(mine.credit * theirs.right + theirs.credit * mine.right for mine, theirs in pairs)


def points_for_numbers(parts: Sequence[Part], others: Sequence[Part], follow_credit: float) -> float:
    """What the keys of two questions earn in each other as credited mistakes, or by following through.

    The marker would say so too, but slowly, and a change to it would change the draws for a seed.
    """
    points = 0.0
    copied: dict[str, Any] = {}
    for part, other in zip(parts, others, strict=False):
        if not (part.boxes and other.boxes):
            continue
        points += part.points * (_credit_as_mistake(part, other) + _credit_as_mistake(other, part))
        if _follows(part, other, copied):
            points += 2 * part.points * follow_credit  # It nearly always works both ways.
        number = complex(*(box.value for box in other.boxes)) * parse_unit(part.unit).factor
        copied.update(dict.fromkeys(part.names, number if len(other.boxes) == 2 else number.real))
    return points


def _credit_as_mistake(part: Part, other: Part) -> float:
    credit = 0.0
    for box, copied in zip(part.boxes, other.boxes, strict=False):
        for mistake in box.mistakes:
            if mistake.credit and mistake.holds(copied.value):
                credit += mistake.credit
    return credit / len(part.boxes)


def _follows(part: Part, other: Part, copied: dict[str, Any]) -> bool:
    """Whether the other's key is what this part comes to from the earlier answers that were copied."""
    if not part.follow or not copied:
        return False
    try:
        result = followed_through(part.follow, copied, approximate)
    except Undefined:
        return False
    return any(
        band.holds(box.value) for band, box in zip(carried_bands(part, result), other.boxes, strict=False)
    )


def _right(part: Part) -> list[float | str]:
    return [option.value for option in part.options if option.right]


def _meet(one: Band, other: Band) -> bool:
    if one.period:
        return Band(value=one.value, tolerance=one.tolerance + other.tolerance, period=one.period).holds(
            other.value
        )
    return abs(one.value - other.value) <= (one.tolerance + other.tolerance) * (1 + 1e-9)


def _meet_as_options(part: Part, mine: float | str, theirs: float | str) -> bool:
    """Whether two options agree. A number that is offered as a choice still has its tolerance."""
    if part.tolerance and isinstance(mine, float) and isinstance(theirs, float):
        return _meet(part.tolerance.bands(mine, 1)[0], part.tolerance.bands(theirs, 1)[0])
    return mine == theirs
