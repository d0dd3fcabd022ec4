"""What decides how a part is set on a sheet."""

import re

from generator.record import Part

_TAG = re.compile("<[^>]*>")
_AS_LATIN = str.maketrans("АВСЕН", "ABCEH")
_NAME_AND_LETTER = re.compile(r"(?:[^\W\d]+\.?\s)?\(?(\w)\)?")
_TALLEST_LINE = 20.0
"""In millimetres. A space that is taller is for sentences."""


def is_short(rich: str) -> bool:
    """Whether an option's text can share a line with others."""
    return len(_TAG.sub("", rich)) <= 22


def is_self_lettered(part: Part) -> bool:
    """Whether every option's text ends in its own letter, as "Picture A" does, which is then not printed twice."""
    for option in part.options:
        named = _NAME_AND_LETTER.fullmatch(_TAG.sub("", option.text))
        if not named or named[1].translate(_AS_LATIN) != option.letter:
            return False
    return bool(part.options)


def is_essay(part: Part) -> bool:
    """Whether its model answer is too long for a table of answers."""
    if not part.space:
        return False
    return part.space.height > _TALLEST_LINE or bool(part.space.rubric) or len(str(part.answer)) > 60
