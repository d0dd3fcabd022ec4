"""Formulas that differ only in their digits have one shape, which is typeset once."""

import re
from functools import lru_cache

DIGIT = re.compile("[0-9]")

# Digits with no short period, so that a typesetter that reorders or drops some is found out.
_PROBE = str(7**2000)
_FLATTEN = bytes.maketrans(b"123456789", b"0" * 9)
_ALL_BUT_DIGITS = bytes(set(range(256)) - set(b"0123456789"))


def shape_of(tex: str) -> tuple[str, tuple[str, ...]]:
    """The formula with stand-in digits, and its own digits."""
    pattern, digits = split_digits(tex)
    return _with_probe(pattern), tuple(digits)


def split_digits(text: str) -> tuple[bytes, str]:
    """The text in UTF-8 with 0 for every digit, and its digits. Bytes are several times as quick as a string."""
    encoded = text.encode()
    return encoded.translate(_FLATTEN), encoded.translate(None, _ALL_BUT_DIGITS).decode()


@lru_cache(maxsize=20_000)
def _with_probe(pattern: bytes) -> str:
    first, *rest = pattern.decode().split("0")
    return first + "".join(_PROBE[index % len(_PROBE)] + piece for index, piece in enumerate(rest))
