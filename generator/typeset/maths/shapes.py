"""Typesets formulas that differ only in their digits once, and puts each one's own digits in afterwards.

That saves a fifth of the time of an HTML or Word build.
"""

import re
from collections.abc import Callable, Hashable
from functools import lru_cache
from typing import NamedTuple, Protocol, TypeVar

from generator.base.markup import split_at_tags
from generator.base.messages import QuizError

_DIGIT = re.compile("[0-9]")
# Digits with no short period, so that a typesetter that reorders or drops some is found out.
_PROBE = str(7**2000)
_FLATTEN = bytes.maketrans(b"123456789", b"0" * 9)
_ALL_BUT_DIGITS = bytes(set(range(256)) - set(b"0123456789"))


class _Typeset(Protocol):
    @property
    def digits(self) -> str:
        """Those that it was typeset with, in the order of their places."""


Result = TypeVar("Result", bound=_Typeset)
Option = TypeVar("Option", bound=Hashable)


class MarkupTemplate(NamedTuple):
    text: str
    """With `%s` for each digit outside its tags and entities."""
    digits: str


def once_per_shape(typeset: Callable[[str, Option], Result]) -> Callable[[str, Option], tuple[Result, str]]:
    """Makes `typeset` give a result that may be shared, and the digits to put into its places."""
    own = lru_cache(maxsize=4096)(typeset)

    @lru_cache(maxsize=20_000)
    def shared(shape: bytes, option: Option) -> Result | None:
        first, *rest = shape.decode().split("0")
        probe = "".join(_PROBE[index % len(_PROBE)] for index in range(len(rest)))
        try:
            result = typeset(first + "".join(map(str.__add__, probe, rest)), option)
        except QuizError:
            return None
        return result if result.digits == probe else None

    def with_digits(tex: str, option: Option) -> tuple[Result, str]:
        shape, digits = split_digits(tex)
        if result := shared(shape, option):
            return result, digits
        result = own(tex, option)
        return result, result.digits

    return with_digits


def split_digits(text: str) -> tuple[bytes, str]:
    """The text in UTF-8 with 0 for every digit, and its digits. Bytes are several times as quick as a string."""
    encoded = text.encode()
    return encoded.translate(_FLATTEN), encoded.translate(None, _ALL_BUT_DIGITS).decode()


def markup_template(markup: str) -> MarkupTemplate:
    pieces = split_at_tags(markup.replace("%", "%%"), entities=True)
    texts = pieces[::2]
    pieces[::2] = [_DIGIT.sub("%s", text) for text in texts]
    return MarkupTemplate("".join(pieces), split_digits("".join(texts))[1])
