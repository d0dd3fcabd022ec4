"""Finds a number with its unit in running text. What they mean is decided as for a student's answer."""

import contextlib
import re
import unicodedata
from decimal import Decimal
from functools import cache

from generator.base.numbers import decimal
from generator.kinds.typed.amounts import read_amount
from generator.kinds.typed.text import Unreadable, tidy
from generator.kinds.typed.units import Expected, strict_meanings
from generator.units.unit import NO_UNIT, UnitError, parse_unit, unit_symbols
from generator.units.vocabulary import Meaning, meaning_of

_RAISED = r"[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+"
_POWER = rf"(?:\^[-−–]?\d+|\^\{{[-−–]?\d+\}}|{_RAISED})"
_GROUPED = r"[1-9]\d{0,2}(?:[ \xa0\u202f\u2009]\d{3})+(?!\d)|[1-9]\d{0,2}(?:,\d{3}){2,}"
_TIMES_TEN = rf"\s*(?:[·⋅∙×xх*]|\\cdot|\\times)\s*10(?:{_POWER}|[-−–]\d+)"
NUMBER = (
    rf"(?:(?<![^\s=($])[-−–])?(?<![\w.,])(?:{_GROUPED}|\d+)(?:(?:[.,]|\{{,\}})\d+)?"
    rf"(?:[eE][-+]?\d+|{_TIMES_TEN}|{_POWER})?"
)
NO_VALUE = r"[_^]\{?[-−]?\d+|\\frac\{\d+\}\{\d+\}|\b\d+/\d+|(?i:рис|мал|табл|fig|figure|table)\.? ?[\d.]+|^[\d.]+[.)] "
"""Digits that are an index, a power, a simple fraction, or the number of a figure or of the problem."""

_TEX_SIGNS = {r"\\Omega": "Ω", r"\\mu ?": "μ", r"\^\{?\\circ\}? ?": "°", r"\\%": "%"}
_SPACE = r"(?:-|(?:[ \xa0\u202f\u2009~]|\\[,; ])*)"
_PIECE = r"(?:[^\W\d_²³¹]|\\Omega|\\mu ?|\\(?:text|mathrm)\{[^{}]+\})"
_DEGREE = r"(?:°|\^\\circ|\^\{\\circ\})(?! ?F\b)(?: ?[CС]\b|\\(?:text|mathrm)\{C\})?"
_WORD = rf"(?:{_DEGREE}|\\?%|{_PIECE}+(?:{_POWER}|(?<=[mмsс])[23]\b)?)"
_AFTER_SPACE = r" (?:(?<=N )m\b|[a-zA-Z]{1,3}(?:\^\{-\d\}|\^-\d|⁻[¹²³]))"
"""The second unit of `N m` or `m s⁻¹`. Any other word after a space belongs to the sentence."""
_UNIT = re.compile(
    rf"(?P<dollar>\$?){_SPACE}"
    rf"(?P<unit>{_WORD}(?:[/·⋅∙*]{_WORD}|/\({_WORD}(?:[·⋅∙* ]{_WORD})*\)|{_AFTER_SPACE})*)"
)
_NO_UNITS = ("in", "times", "раз", "рази", "разів", "разу")


def value_of(number: str, language: str) -> Decimal | None:
    """It is read as a student's answer is."""
    plain = re.sub(r"\\cdot|\\times", "*", number).replace("{", "").replace("}", "")
    plain = re.sub(r"(?<=10)(?=[-−–]\d+$)", "^", plain)  # Pasting often loses the raising of a power.
    try:
        expected = Expected(meaning_of(NO_UNIT), "", comma_is_decimal=language != "en")
        value = read_amount(tidy(plain), expected).readings[0].value
    except Unreadable:
        return None
    return decimal(value.real) if value is not None and abs(value) < 1e99 else None


def unit_at(text: str, position: int) -> tuple[str, int, str]:
    """The unit that starts here as a bank writes it, its end, and a dollar sign before it that must stay."""
    found = _UNIT.match(text, position)
    unit = found and _as_in_bank(_without_tex(found["unit"]))
    return (unit, found.end(), found["dollar"]) if found and unit else ("", position, "")


def _without_tex(typed: str) -> str:
    for command, sign in _TEX_SIGNS.items():
        typed = re.sub(command, sign, typed)
    return re.sub(r"\\text|\\mathrm|[{}]", "", typed).strip()


def _as_in_bank(typed: str) -> str:
    if typed in _NO_UNITS or not strict_meanings(typed):
        return ""
    plain = unicodedata.normalize("NFKC", re.sub("(?<![⁻⁰¹²³⁴⁵⁶⁷⁸⁹])(?=[⁻¹²³⁴])", "^", typed))
    plain = re.sub(r"(?<=[^\W\d])(?=\d)", "^", re.sub("[·⋅∙ ]", "*", re.sub("[−–]", "-", plain)))
    unit = re.sub(r"°\*?[CС]|°|[^\W\d]+", lambda word: _symbol_of(word[0]), plain)
    with contextlib.suppress(UnitError):
        return parse_unit(unit).spec
    return ""


def _symbol_of(word: str) -> str:
    """The symbol for a unit in any spelling: `kohm` for `кОм` and `kilohms`."""
    if word in unit_symbols():
        return word
    meanings = strict_meanings(word.replace("*", ""))
    return _by_meaning().get(_rounded(meanings[0]), word) if meanings else word


@cache
def _by_meaning() -> dict[Meaning, str]:
    symbols = sorted(unit_symbols(), key=lambda each: (bool(parse_unit(each).terms[0].prefix), len(each)))
    return {_rounded(meaning_of(parse_unit(symbol))): symbol for symbol in reversed(symbols)}


def _rounded(meaning: Meaning) -> Meaning:
    return meaning._replace(factor=float(decimal(meaning.factor)))
