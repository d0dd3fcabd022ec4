"""Reads what a student typed. It never looks at the key, and never guesses.

templates/practice/reading.js is its twin; tests run both over the same cases.
"""

import math
import re
import unicodedata
from collections.abc import Callable

from generator.base.language import Language
from generator.base.letters import latin
from generator.units.unit import Unit
from generator.units.vocabulary import Meaning, meaning_of, meanings

MAX_LENGTH = 200

_DIGITS = r"(?:[0-9]+(?:[.,' ][0-9]+)*[.,]?|[.,][0-9]+)"
_POWER = r"10 ?\^ ?[({]?([-+]? ?[0-9]{1,3})[)}]?"
_REAL = re.compile(
    rf"{_POWER}|({_DIGITS})(?: ?/ ?({_DIGITS})| ?[eEеЕ]([-+]?[0-9]{{1,3}})| ?[*xXхХ] ?{_POWER})?"
)
_J_BEFORE = re.compile(r"[ijіјJ] ?\*? ?(?=[0-9.,])")
_J_AFTER = re.compile(r" ?\*? ?[ijіј](?![^\W_])")
_LEAD = re.compile(r"^(?:[0-9]?(?:[^\W\d]|\|)[^=≈~<>!]{0,20})?[=≈~]+ ?")
_DATE = re.compile(
    r"[0-9]{4}-[0-9]{2}-[0-9]{2}.*|[0-9]{1,2}[./-][0-9]{1,2}[./-][0-9]{2}(?:[0-9]{2})?(?: .*)?|[0-9]{1,2}:[0-9]{2}.*"
    r"|[0-9]{1,2}[ .-](?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|січ|лют|бер|кві|тра|чер|лип|сер|вер|жов|лис|гру).*"
)
_RESPELLINGS: tuple[tuple[str, str | Callable[[re.Match[str]], str]], ...] = (
    (r"(?<=[0-9ij)]) ?[(\[]((?:[^\W\d_]|[%°])[^()\[\]]*)[)\]]$", r" \1"),  # 18.3 (mV/m)
    (r" 1 ?/ ?(?=[^\W\d_])", " /"),  # 4 1/m
    (r"\+ ?[ij] ?\(-([0-9.,]+)\)", r"-j\1"),  # 17 + j(-481)
    (
        r"^(-?)([0-9]{1,3})° ?([0-5]?[0-9]) ?['′]$",
        lambda m: f"{m[1]}{60 * int(m[2]) + int(m[3])}/60°",
    ),  # 62°17'
)


class Unreadable(ValueError):
    """Its one argument is a key of strings/*/reading.yaml."""


class OtherQuantity(ValueError):
    """The answer is readable, but its unit measures something else."""


def tidy(text: str) -> str:
    """One spelling for each sign that keyboards and word processors have several of."""
    text = re.sub("[⁺⁻]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+", r"^\g<0>", text)
    text = re.sub("[¼-¾⅐-⅞]", r" \g<0>", re.sub("[º˚]", "°", text))
    text = unicodedata.normalize("NFKC", text).replace("**", "^")
    for signs, plain in (
        ("[‐-―−]", "-"),
        ("[·×⋅∙•]", "*"),
        ("[⁄∕]", "/"),
        ("[’ʼ]", "'"),
        ("[\u200b-\u200f\u2060\ufeff\xad]", ""),
    ):
        text = re.sub(signs, plain, text)
    return re.sub(r"[ \t\r\n]+", " ", text).strip(" ").lstrip("'")


def is_blank(text: str) -> bool:
    """Nothing, or a dash."""
    if len(text.strip()) > MAX_LENGTH:
        return False
    return not tidy(text[:MAX_LENGTH]).strip("- ")


def _prepared(text: str) -> str:
    if len(text.strip()) > MAX_LENGTH:
        raise Unreadable("long")
    return tidy(text.strip())


def read_letters(text: str, letters: str, several: bool) -> frozenset[str]:
    """The options ticked. They are printed in Latin, so a Cyrillic look-alike is the letter that it looks like."""
    text = re.sub(r" (?:and|і|та|й) ", " ", _prepared(text))
    ticks = re.sub(r"[ ,;.()+&]", "", latin(text.upper()))
    are_offered = set(ticks) <= set(letters)
    has_repeats = len(set(ticks)) < len(ticks)
    if not ticks or not are_offered or has_repeats:
        raise Unreadable("letter")
    if len(ticks) > 1 and not several:
        raise Unreadable("one_letter")
    return frozenset(ticks)


def read_number(text: str, unit: Unit, language: Language, is_complex: bool = False) -> complex:
    """The value in `unit`."""
    text = _prepared(text)
    if _DATE.fullmatch(text.lower()):
        raise Unreadable("date")
    text = re.sub(r"[.;]$", "", _LEAD.sub("", text)).strip(" ")
    for spelling, plain in _RESPELLINGS:
        text = re.sub(spelling, plain, text)
    comma_is_decimal = language.text("format.decimal") == ","
    value, typed_unit = _sum(text, comma_is_decimal)
    if value.imag and not is_complex:
        raise Unreadable("complex")
    if typed_unit and typed_unit != tidy(unit.name(language)):
        value *= _scale(typed_unit, meaning_of(unit))
    if not math.isfinite(value.real) or not math.isfinite(value.imag):
        raise Unreadable("number")
    return value


def _sum(text: str, comma_is_decimal: bool) -> tuple[complex, str]:
    """A real or imaginary term, or one of each, perhaps in brackets; and the unit after it."""
    if brackets := re.fullmatch(r"\((.*?)\) ?([^()]*)", text):
        text = f"{brackets[1].strip(' ')} {brackets[2]}"
    value, rest = _term(text, comma_is_decimal)
    first_is_real = isinstance(value, float)
    if second := re.fullmatch(r"([^-+^0-9]*)([-+].*)", rest):
        first_unit = second[1].strip(" ")
        other, rest = _term(second[2], comma_is_decimal)
        are_alike = isinstance(other, float) == first_is_real
        if are_alike or first_unit not in ("", rest):
            raise Unreadable("several")
        value += other
    return complex(value), rest


def _term(text: str, comma_is_decimal: bool) -> tuple[float | complex, str]:
    sign = -1.0 if text.startswith("-") else 1.0
    text = re.sub(r"^[-+] ?", "", text)
    before = _J_BEFORE.match(text)
    number = _REAL.match(text, before.end() if before else 0)
    if not number:
        if alone := _J_AFTER.match(text):
            return complex(0, sign), text[alone.end() :].strip(" ")
        raise Unreadable("number")
    bare_power, digits, divisor, exponent, power = number.groups()
    scale = (bare_power or exponent or power or "0").replace(" ", "")
    value = sign * float(f"{_decimal(digits or '1', comma_is_decimal)}e{scale}")
    if divisor:
        bottom = float(_decimal(divisor, comma_is_decimal))
        if bottom == 0:
            raise Unreadable("number")
        value /= bottom
    after = None if before else _J_AFTER.match(text, number.end())
    rest = text[(after or number).end() :].strip(" ")
    is_imaginary = bool(before or after)
    return (complex(0, value) if is_imaginary else value), rest


def _decimal(digits: str, comma_is_decimal: bool) -> str:
    """Digits with a dot, and no grouping."""
    if not comma_is_decimal and re.fullmatch(r"[1-9][0-9]{0,2},[0-9]{3}", digits):
        raise Unreadable("comma")
    if plain := re.fullmatch(r"([0-9]*)(?:[.,]((?:[0-9]{3} )*[0-9]*))?", digits):
        return f"{plain[1] or 0}.{(plain[2] or '0').replace(' ', '')}"
    grouped = re.fullmatch(r"([1-9][0-9]{0,2}([.,' ])[0-9]{3}(?:\2[0-9]{3})*)(?:(?!\2)[.,]([0-9]*))?", digits)
    if not grouped:
        raise Unreadable("several")
    return f"{grouped[1].replace(grouped[2], '')}.{grouped[3] or 0}"


def _scale(typed: str, asked: Meaning) -> float:
    readings = meanings(typed)
    if not any(readings):
        raise Unreadable("several" if re.search("[0-9]", typed) else "unit")
    for reading in readings:
        fitting = [
            each
            for each in reading
            if each.dimension == asked.dimension and bool(each.level) == bool(asked.level)
        ]
        if asked.sense and any(each.sense not in ("", asked.sense) for each in fitting):
            raise Unreadable("conversion")
        if any(
            math.isclose(each.factor, asked.factor) and _same_level(each.level, asked.level)
            for each in fitting
        ):
            return 1.0
        if not fitting:
            continue
        if asked.level:
            raise Unreadable("level")
        if not all(math.isclose(each.factor, fitting[0].factor) for each in fitting):
            raise Unreadable("prefix")
        return fitting[0].factor / asked.factor
    # "1.02k" is no temperature, and "57°" is no angle where degrees Celsius are asked for.
    if not readings[0] or asked.sense == "degC":
        raise Unreadable("unit")
    raise OtherQuantity


def _same_level(typed: str, asked: str) -> bool:
    return typed in (asked, "dB") or (typed, asked) == ("dBi", "dB")
