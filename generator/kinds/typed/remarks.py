"""Sets aside what stands around a number without changing it: `there are 1024 states`, `9.79 ± 0.05`."""

from generator.kinds.typed.spelling import pattern
from generator.kinds.typed.text import Unreadable
from generator.kinds.typed.units import Expected
from generator.kinds.typed.wording import directions_in, is_among
from generator.units.vocabulary import STRICT, prefix_sizes, word_meanings

_LARGEST_UNCERTAINTY = 0.1
"""As a share of the value. `5 ± 3` may be two roots, or a way to cover many answers."""


def is_harmless(words: str, expected: Expected) -> bool:
    """Whether the words leave the number as it is. A direction must be the one that the question speaks of."""
    small = words.lower()
    is_asked_direction = all(each == expected.wording.direction for each in directions_in(small))
    return is_asked_direction and not pattern("changesNumber").search(small)


def split_leading_words(side: str, expected: Expected) -> list[str]:
    """The words before a number as a side of their own, if they are harmless."""
    found = pattern("leadingWords").match(side)
    return [found[1], side[found.end() :]] if found and is_harmless(f"{found[1]} 0", expected) else [side]


def names_no_unit(words: str, expected: Expected) -> bool:
    """Whether the words after a number can be taken for a remark, and not for more of its unit."""
    first = words.split(" ")[0].rstrip(".")
    is_unit = word_meanings(first, STRICT) or prefix_sizes(first.lower(), STRICT)
    if is_unit or not pattern("word").match(first):
        return False
    measures = [word for word in words.lower().split(" ") if pattern("measure").search(word)]
    return all(is_among(word, expected.wording.counted) for word in measures)


def without_uncertainty(text: str, expected: Expected) -> str:
    """The text without a small `± …`."""
    found = pattern("uncertainty").match(text)
    if not found:
        return text
    before, value, unit, spread, percent, rest = found.groups("")
    is_share = bool(percent) and any(expected.unit.dimension)
    size = 100.0 if is_share else float(value.replace(",", "."))
    after = rest if is_share else percent + rest
    has_other_unit = unit and after.strip(" ") not in ("", unit.strip(" "))
    if has_other_unit or float(spread.replace(",", ".")) > _LARGEST_UNCERTAINTY * size:
        raise Unreadable("several")
    return before + value + (unit or after)
