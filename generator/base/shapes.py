"""Does work once for texts that differ only in their digits, and puts each one's own digits in afterwards.

A text with its digits left open is its shape. Solutions, MathML, Word's equations and PDF pages are all made so.
"""

import re
from collections.abc import Callable, Hashable, Sequence
from functools import lru_cache
from typing import NamedTuple, Protocol, TypeVar

from generator.base.markup import split_at_tags
from generator.base.messages import QuizError

_DIGIT = re.compile("[0-9]")
# Digits with no short period, so that a typesetter that reorders or drops some is found out.
_PROBE = str(7**2000)
_NUMBER = re.compile("[0-9]+")
_STAND_INS = "".join(map(chr, range(0x1D7CE, 0x1D800)))
"""Unicode's mathematical digits. They count as digits, yet no formula is written with them."""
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


def once_per_shape_of_numbers(
    write: Callable[[tuple[str, ...], Option], str],
) -> Callable[[Sequence[str], Option], str]:
    """As `once_per_shape`, for a `write` that places whole numbers in any order and does not mind their lengths."""
    shared = lru_cache(maxsize=4096)(write)

    def with_digits(numbers: Sequence[str], option: Option) -> str:
        if len(numbers) > len(_STAND_INS):
            return write(tuple(numbers), option)
        shapes = tuple(map(_with_stand_in, numbers, _STAND_INS))
        text = shared(shapes, option)
        for shape, number in zip(shapes, numbers, strict=True):
            text = text.replace(shape, number)
        return text

    return with_digits


def _with_stand_in(number: str, stand_in: str) -> str:
    return number if number == "1" else _NUMBER.sub(stand_in, number)  # e to the power 1 is written e.


def split_digits(text: str) -> tuple[bytes, str]:
    """The text in UTF-8 with 0 for every digit, and its digits. Bytes are several times as quick as a string."""
    encoded = text.encode()
    return encoded.translate(_FLATTEN), encoded.translate(None, _ALL_BUT_DIGITS).decode()


def markup_template(markup: str) -> MarkupTemplate:
    pieces = split_at_tags(markup.replace("%", "%%"), entities=True)
    texts = pieces[::2]
    pieces[::2] = [_DIGIT.sub("%s", text) for text in texts]
    return MarkupTemplate("".join(pieces), split_digits("".join(texts))[1])
