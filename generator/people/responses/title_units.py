"""A unit in a column's title, as in "1a, mA", holds for the bare numbers under it."""

import math
import re
from functools import lru_cache

from generator.record import Part
from generator.units.unit import UnitError, parse_unit

_LAST_WORD = re.compile(r"(?:[,(\[] ?| (?:in|[ув]) )([^\s,()\[\]]{1,12}?)[)\]]?[.?:]?$")
"""Not the unit of a value that the title quotes, as in "at 5 mA"."""
_BARE_NUMBER = re.compile(r"(?=.*[0-9])[-+−–0-9.,\s/*·×xх^()eEij⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+")
"""A number in any notation, also a complex one, with no unit of its own."""


def with_unit_of_title(answer: str, title: str, part: Part) -> str:
    if part.boxes and _BARE_NUMBER.fullmatch(answer) and (unit := _other_unit(title, part.unit)):
        return f"{answer} {unit}"
    return answer


@lru_cache(maxsize=4096)
def _other_unit(title: str, asked: str) -> str:
    """Only a unit of the same quantity as the sheet's, and of another size, changes anything."""
    found = _LAST_WORD.search(title[-40:].strip())
    # "1 (h)" is a label, not hours.
    if not found or not asked or re.fullmatch(r"\D*\d+[.)]? ?\(?[^\W\d]\)?", title.strip()):
        return ""
    try:
        named, own = parse_unit(found[1]), parse_unit(asked)
    except UnitError:
        return ""
    is_same_quantity = named.dimension == own.dimension and any(own.dimension)
    return found[1] if is_same_quantity and not math.isclose(named.factor, own.factor) else ""
