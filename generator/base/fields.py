"""The kinds of value in bank and exam files, each read from the text that was typed."""

import re
from collections.abc import Callable, Mapping
from decimal import Decimal
from typing import Annotated, Any, NamedTuple

from pydantic import BeforeValidator, PlainValidator

from generator.base.language import ANY_LANGUAGE
from generator.base.messages import Message, MessageError
from generator.base.suggestions import shorten

Typed = str | float | bool
"""What an editor's YAML parser makes of a scalar, for the JSON Schema."""

_NUMBER = re.compile(r"[-+]?([0-9]{1,30}([.,][0-9]{0,30})?|\.[0-9]{1,30})([eE][-+]?[0-9]{1,2})?")


class InvalidValue(MessageError, ValueError):
    """What a validator raises: pydantic finds the place of a ValueError."""


def as_number(text: Any) -> Decimal | None:
    if isinstance(text, str) and _NUMBER.fullmatch(plain := text.strip().replace("−", "-")):
        return Decimal(plain.replace(",", "."))
    return None


def _number(text: Any) -> Decimal:
    number = as_number(text)
    if number is None:
        raise InvalidValue(Message("value.not-a-number", text=shorten(str(text))))
    if re.fullmatch(r"[-+]?[1-9]\d{0,2},000", text.strip()):
        whole = text.strip()[:-4]
        raise InvalidValue(Message("value.ambiguous-thousands", text=text, whole=whole))
    return number


def _number_or_formula(text: Any) -> Decimal | str:
    """Digits followed by words, as in `5 mm`, are a number that is wrongly written."""
    is_formula = (
        isinstance(text, str) and re.search(r"[-−+*/^(]|^\s*[^\W\d]", text) and as_number(text) is None
    )
    return str(text) if is_formula else _number(text)


def _positive(text: Any) -> Decimal:
    if (number := _number(text)) <= 0:
        raise InvalidValue(Message("value.not-positive", text=text))
    return number


def _whole(text: Any) -> int:
    if (number := _number(text)) != int(number):
        raise InvalidValue(Message("value.not-whole", text=text))
    return int(number)


class Amount(NamedTuple):
    size: float
    percent: bool
    """If so, `size` is a share: 0.02 for 2%."""


def _signed_amount(text: Any) -> Amount:
    if isinstance(text, str) and text.strip().endswith("%"):
        return Amount(float(_number(text.strip().removesuffix("%")) / 100), percent=True)
    return Amount(float(_number(text)), percent=False)


def _amount(text: Any) -> Amount:
    amount = _signed_amount(text)
    if amount.size < 0:
        raise InvalidValue(Message("value.negative", size=str(text).lstrip("-−")))
    return amount


def _credit(text: Any) -> float:
    share = _signed_amount(text).size
    if share < 0:
        raise InvalidValue(Message("value.negative-credit", text=text))
    if share > 1:
        raise InvalidValue(Message("value.too-much-credit", text=text))
    return share


_MINUTES = {
    "h hr hrs hour hours год година години годин": 60,
    "min mins minute minutes хв хвилина хвилини хвилин": 1,
}
_MILLIMETRES = {"mm мм": 1, "cm см": 10, "in inch inches": 25.4}
MAX_MINUTES = 14 * 24 * 60
MAX_MILLIMETRES = 220


def _measure(text: Any, sizes: Mapping[str, float], example: Message) -> float:
    """The sum of one or more numbers with units, as in `1 h 30 min`."""
    size_of = {word: size for words, size in sizes.items() for word in words.split()}
    written = str(text).strip().lower()[:100]
    term = r"([0-9]+(?:[.,][0-9]+)?)\s*([^\W\d]+)\.?\s*"
    terms = re.findall(term, written)
    if not terms or re.sub(term, "", written) or any(unit not in size_of for _, unit in terms):
        raise InvalidValue(Message("value.no-unit", text=shorten(str(text)), example=example))
    return round(sum(float(_number(number)) * size_of[unit] for number, unit in terms), 6)


def _minutes(text: Any) -> float:
    minutes = _measure(text, _MINUTES, Message("value.example-time"))
    if not 1 <= minutes <= MAX_MINUTES:
        raise InvalidValue(Message("value.time-limit"))
    return minutes


def _millimetres(text: Any) -> float:
    height = 0.0 if text == "0" else _measure(text, _MILLIMETRES, Message("value.example-length"))
    if height > MAX_MILLIMETRES:
        raise InvalidValue(Message("value.too-high", limit=MAX_MILLIMETRES))
    return height


def _versions(value: Any) -> dict[str, str]:
    if isinstance(value, str):
        return {ANY_LANGUAGE: value}
    if not isinstance(value, dict) or not value:
        raise InvalidValue(Message("value.not-a-text"))
    for code, text in value.items():
        if code == "ua":
            raise InvalidValue(Message("value.ua"))
        if not re.fullmatch("[a-z]{2,3}(-[A-Za-z]{2,4})?", code):
            raise InvalidValue(Message("value.not-a-language", code=shorten(code)))
        if not isinstance(text, str) or not text.strip():
            raise InvalidValue(Message("value.empty-version", code=code))
    return dict(value)


def _identifier(text: Any) -> str:
    if not isinstance(text, str) or not re.fullmatch(r"\w[\w.-]{0,79}", text):
        raise InvalidValue(Message("value.not-an-id", text=shorten(str(text))))
    return text


def shorthand(expand: Callable[[Any], Any], accepts: Any) -> BeforeValidator:
    """Let a short form stand for the full one; `accepts` is the type of both, for the JSON Schema."""
    return BeforeValidator(expand, json_schema_input_type=accepts)


def under(key: str) -> Callable[[Any], Any]:
    """For `shorthand`: a bare value stands for `{key: value}`."""
    return lambda value: value if isinstance(value, dict) else {key: value}


def one_or_more(item: Any) -> BeforeValidator:
    def as_list(value: Any) -> list[Any]:
        if isinstance(value, list):
            return value
        return [value] if value else []

    return shorthand(as_list, item | list[item])


Number = Annotated[Decimal, PlainValidator(_number, json_schema_input_type=float | str)]
NumberOrFormula = Annotated[
    Decimal | str, PlainValidator(_number_or_formula, json_schema_input_type=float | str)
]
Positive = Annotated[Decimal, PlainValidator(_positive, json_schema_input_type=float | str)]
Whole = Annotated[int, BeforeValidator(_whole)]
Tolerance = Annotated[Amount, PlainValidator(_amount, json_schema_input_type=float | str)]
Credit = Annotated[float, PlainValidator(_credit, json_schema_input_type=float | str)]
Minutes = Annotated[float, PlainValidator(_minutes, json_schema_input_type=str)]
Millimetres = Annotated[float, PlainValidator(_millimetres, json_schema_input_type=str | int)]
Versions = Annotated[
    dict[str, str], PlainValidator(_versions, json_schema_input_type=Typed | dict[str, Typed])
]
Identifier = Annotated[str, PlainValidator(_identifier, json_schema_input_type=str | int)]
Scalar = Annotated[str, shorthand(lambda value: value, Typed)]
Scalars = Annotated[list[Scalar], one_or_more(Scalar)]
