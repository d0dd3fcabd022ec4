"""How much of their answers two parts have in common."""

from generator.record import Band, Part


def shared_answers(one: Part, other: Part) -> int:
    """How many boxes or options accept an answer that the other part accepts too, whatever its letter."""
    if one.boxes:
        return sum(_meet(mine, theirs) for mine, theirs in zip(one.boxes, other.boxes, strict=False))
    if one.options:
        return sum(_meet_as_options(one, mine, theirs) for mine in _right(one) for theirs in _right(other))
    return int(one.answer == other.answer)


def shared_letters(one: Part, other: Part) -> int:
    return sum(mine.right and theirs.right for mine, theirs in zip(one.options, other.options, strict=False))


def credit_for_letters(one: Part, other: Part) -> float:
    """A letter that is right on one paper may be a credited mistake on the other."""
    pairs = zip(one.options, other.options, strict=False)
    return sum(mine.credit * theirs.right + theirs.credit * mine.right for mine, theirs in pairs)


def points_for_mistaken_numbers(part: Part, source: Part) -> float:
    """What the key of `source` earns in `part` by looking like a credited mistake."""
    credit = 0.0
    for box, copied in zip(part.boxes, source.boxes, strict=False):
        for mistake in box.mistakes:
            if mistake.credit and mistake.holds(copied.value):
                credit += mistake.credit / len(part.boxes)
    return part.points * credit


def _right(part: Part) -> list[float | str]:
    return [option.value for option in part.options if option.right]


def _meet(one: Band, other: Band) -> bool:
    if one.period:
        return Band(value=one.value, tolerance=one.tolerance + other.tolerance, period=one.period).holds(
            other.value
        )
    return abs(one.value - other.value) <= (one.tolerance + other.tolerance) * (1 + 1e-9)


def _meet_as_options(part: Part, mine: float | str, theirs: float | str) -> bool:
    """A number that is offered as a choice still has its tolerance."""
    if part.tolerance and isinstance(mine, float) and isinstance(theirs, float):
        return _meet(part.tolerance.bands(mine, 1)[0], part.tolerance.bands(theirs, 1)[0])
    return mine == theirs
