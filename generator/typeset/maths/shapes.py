"""Formulas that differ only in their digits have one shape, which is typeset once."""

import re
from functools import lru_cache

DIGIT = re.compile("[0-9]")

# Digits with no short period, so that a typesetter that reorders or drops some is found out.
_PROBE = str(7**2000)
_FLATTEN = str.maketrans("123456789", "0" * 9)


def shape_of(tex: str) -> tuple[str, tuple[str, ...]]:
    """The formula with stand-in digits, and its own digits."""
    return _with_probe(tex.translate(_FLATTEN)), tuple(DIGIT.findall(tex))


@lru_cache(maxsize=20_000)
def _with_probe(pattern: str) -> str:
    first, *rest = pattern.split("0")
    return first + "".join(_PROBE[index % len(_PROBE)] + piece for index, piece in enumerate(rest))
