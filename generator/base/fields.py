"""The kinds of value in bank and exam files, each read from the text that was typed."""

import re
from collections.abc import Callable, Mapping
from decimal import Decimal
from typing import Annotated, Any, NamedTuple

from pydantic import BeforeValidator, PlainValidator

from generator.base.language import ANY_LANGUAGE
from generator.base.suggestions import shorten

Typed = str | float | bool
"""What an editor's YAML parser makes of a scalar, for the JSON Schema."""

_NUMBER = re.compile(r"[-+]?([0-9]{1,30}([.,][0-9]{0,30})?|\.[0-9]{1,30})([eE][-+]?[0-9]{1,2})?")


def as_number(text: Any) -> Decimal | None:
    if isinstance(text, str) and _NUMBER.fullmatch(plain := text.strip().replace("−", "-")):
        return Decimal(plain.replace(",", "."))
    return None


def _number(text: Any) -> Decimal:
    number = as_number(text)
    if number is None:
        raise ValueError(f'"{shorten(str(text))}" is not a number. Write one like 0.25 or 3e8, with no unit.')
    if re.fullmatch(r"[-+]?[1-9]\d{0,2},000", text.strip()):
        whole = text.strip()[:-4]
        raise ValueError(f'"{text}" could be {whole} or {whole}000. Write the one that you mean.')
    return number


def _number_or_formula(text: Any) -> Decimal | str:
    """Digits followed by words, as in `5 mm`, are a number that is wrongly written."""
    is_formula = (
        isinstance(text, str) and re.search(r"[-−+*/^(]|^\s*[^\W\d]", text) and as_number(text) is None
    )
    return str(text) if is_formula else _number(text)


def _positive(text: Any) -> Decimal:
    if (number := _number(text)) <= 0:
        raise ValueError(f"it must be greater than 0, not {text}.")
    return number


def _whole(text: Any) -> int:
    if (number := _number(text)) != int(number):
        raise ValueError(f"it must be a whole number, not {text}.")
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
        raise ValueError(f"it cannot be negative. Write {str(text).lstrip('-−')}.")
    return amount


def _credit(text: Any) -> float:
    share = _signed_amount(text).size
    if share < 0:
        raise ValueError(f"credit runs from 0 to 100%, so it cannot be {text}. For no credit, leave it out.")
    if share > 1:
        raise ValueError(f"{text} is more than full credit. Write a percentage such as 25%.")
    return share


_MINUTES = {
    "h hr hrs hour hours год година години годин": 60,
    "min mins minute minutes хв хвилина хвилини хвилин": 1,
}
_MILLIMETRES = {"mm мм": 1, "cm см": 10, "in inch inches": 25.4}
MAX_MINUTES = 14 * 24 * 60
MAX_MILLIMETRES = 220


def _measure(text: Any, sizes: Mapping[str, float], example: str) -> float:
    """The sum of one or more numbers with units, as in `1 h 30 min`."""
    size_of = {word: size for words, size in sizes.items() for word in words.split()}
    written = str(text).strip().lower()[:100]
    term = r"([0-9]+(?:[.,][0-9]+)?)\s*([^\W\d]+)\.?\s*"
    terms = re.findall(term, written)
    if not terms or re.sub(term, "", written) or any(unit not in size_of for _, unit in terms):
        raise ValueError(f'"{shorten(str(text))}" is not a number with its unit. Write one like {example}.')
    return round(sum(float(_number(number)) * size_of[unit] for number, unit in terms), 6)


def _minutes(text: Any) -> float:
    minutes = _measure(text, _MINUTES, "45 min or 1 h 30 min")
    if not 1 <= minutes <= MAX_MINUTES:
        raise ValueError("a time limit runs from 1 minute to 14 days. For no limit, leave it out.")
    return minutes


def _millimetres(text: Any) -> float:
    height = 0.0 if text == "0" else _measure(text, _MILLIMETRES, "4 cm or 40 mm")
    if height > MAX_MILLIMETRES:
        raise ValueError(f"it is past the limit of {MAX_MILLIMETRES} mm, which is what a page holds.")
    return height


def _versions(value: Any) -> dict[str, str]:
    if isinstance(value, str):
        return {ANY_LANGUAGE: value}
    if not isinstance(value, dict) or not value:
        raise ValueError("a text is a string, or {uk: …, en: …}. If it starts with a bracket, quote it.")
    for code, text in value.items():
        if code == "ua":
            raise ValueError('the code of Ukrainian is "uk", not "ua".')
        if not re.fullmatch("[a-z]{2,3}(-[A-Za-z]{2,4})?", code):
            raise ValueError(
                f'"{shorten(code)}" is not a language code such as uk or en. '
                'If this is a text with ": " in it, put it in single quotes.'
            )
        if not isinstance(text, str) or not text.strip():
            raise ValueError(f'the text in "{code}" is empty or not a string. Write it, in single quotes.')
    return dict(value)


def _identifier(text: Any) -> str:
    if not isinstance(text, str) or not re.fullmatch(r"\w[\w.-]{0,79}", text):
        raise ValueError(f'"{shorten(str(text))}" cannot be an id. Use up to 80 letters, digits and hyphens.')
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
