"""Proposes givens for a text: one for each number in it, and one for each `{{ name }}` that the problem lacks."""

import contextlib
import itertools
import keyword
import re
import unicodedata
from collections.abc import Collection, Iterator
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal
from functools import cache
from typing import NamedTuple

from generator.base.letters import latin
from generator.base.numbers import decimal, to_step
from generator.base.yaml_writer import number_text
from generator.figures.placeholder import PLACEHOLDER
from generator.formula.functions import CONSTANTS
from generator.kinds.typed.amounts import read_amount
from generator.kinds.typed.text import Unreadable, tidy
from generator.kinds.typed.units import Expected, strict_meanings
from generator.units.unit import UnitError, parse_unit, unit_symbols
from generator.units.vocabulary import Meaning, meaning_of

_USUAL = {
    "U": "12 V", "V": "12 V", "I": "2 A", "R": "100 ohm", "Z": "50 ohm", "X": "50 ohm", "C": "10 uF",
    "L": "20 mH", "f": "100 MHz", "P": "100 W", "E": "10 V/m", "B": "0.5 T", "q": "10 nC", "l": "2 m",
    "d": "10 cm", "r": "10 cm", "h": "10 m", "s": "100 m", "lam": "2 m", "S": "2 m^2", "t": "10 s",
    "tau": "5 ms", "m": "5 kg", "v": "20 m/s", "a": "2 m/s^2", "F": "100 N", "p": "100 kPa", "W": "100 J",
    "T": "300 K", "omega": "100 rad/s", "alpha": "30 deg", "theta": "30 deg", "phi": "30 deg", "eta": "80 %",
}  # fmt: skip
"""What a letter usually stands for."""
_LETTERS = {
    "V": "U", "A": "I", "ohm": "R", "F": "C", "H": "L", "Hz": "f", "W": "P", "V/m": "E", "T": "B", "C": "q",
    "m": "l", "m^2": "S", "m^3": "V", "s": "t", "kg": "m", "m/s": "v", "m/s^2": "a", "N": "F", "Pa": "p",
    "J": "W", "K": "T", "kg/m^3": "rho", "N/m": "k", "mol": "nu",
}  # fmt: skip
"""The letter for a quantity that the text gives none, by its SI unit."""
_LETTER_OF_UNIT = {"deg": "alpha", "rad": "alpha", "%": "eta", "rad/s": "omega", "rpm": "n", "N*m": "M"}
_FREE_FALL = ("9.8", "9.81")
_SPREAD = Decimal("0.3")
_STEPS_IN_VALUE = 15

_SPACE = r"(?:[ \xa0\u202f\u2009~]|\\[,; ])*"
_POWER = r"(?:\^\{?[-−–]?\d+\}?|[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+)"
_NUMBER = (
    r"(?:(?<![^\s=($])[-−–])?(?<![\w^.,])(?<![_^]\{)(?<!\^\{-)(?<!\^-)"
    r"(?:[1-9]\d{0,2}(?:[ \xa0\u202f\u2009]\d{3})+(?!\d)|[1-9]\d{0,2}(?:,\d{3}){2,}|\d+)(?:(?:[.,]|\{,\})\d+)?"
    rf"(?:[eE][-+]?\d+|\s*(?:[·⋅×x*]|\\cdot|\\times)\s*10{_POWER}|{_POWER})?"
)
_WORD = rf"(?:°\s?[CС]\b|[°%]|[^\W\d_²³¹]+(?:{_POWER}|(?<=[mмsс])[23]\b)?)"
_UNIT = re.compile(
    rf"(?P<dollar>\$?){_SPACE}(?P<command>\\(?:text|mathrm)\{{ ?)?"
    rf"(?P<unit>{_WORD}(?:[/·⋅*]{_WORD}|/\({_WORD}(?:[·⋅* ]{_WORD})*\))*)(?(command)\}})"
)
_FOUND = re.compile(rf"(?P<slot>{PLACEHOLDER.pattern})|\{{\{{.*?\}}\}}|\{{%.*?%\}}|(?P<number>{_NUMBER})")
_NAMED = re.compile(r"(?<![\w\\])\\?(?P<name>[^\W\d_]+(?:_?\{?\w{1,4}\}?)?)\$?\s*=\s*\$?$")
_NO_UNITS = ("in", "times", "раз", "рази", "разів", "разу")


class Proposal(NamedTuple):
    start: int
    end: int
    """What the given stands for in the text."""
    replacement: str
    name: str
    given: dict[str, str]
    value: str
    """The number that the text has; empty for a name in braces."""


def propose_givens(text: str, taken: Collection[str], language: str) -> list[Proposal]:
    """A name in braces that is `taken` is proposed only if a unit follows it, which would then be printed twice."""
    names = {*taken, *(slot["name"] for slot in PLACEHOLDER.finditer(text))}
    proposals = []
    for found in _FOUND.finditer(text):
        is_bare = found["slot"] and found["bare"]
        unit, end, kept = ("", found.end(), "") if is_bare else _unit_at(text, found.end())
        if found["slot"] and (unit or found["name"] not in taken):
            given = _usual_given(found["name"], unit)
            proposals.append(Proposal(found.start(), end, found[0] + kept, found["name"], given, ""))
        elif found["number"] and (value := _value_of(found["number"], language)) is not None:
            name = next(_free_names(_name_before(text[: found.start()]) or _letter_for(value, unit), names))
            names.add(name)
            slot = f"{{{{ {name} }}}}{kept}"
            proposals.append(
                Proposal(found.start(), end, slot, name, _around(value, unit), number_text(value))
            )
    return proposals


def _value_of(number: str, language: str) -> Decimal | None:
    """It is read as a student's answer is."""
    plain = re.sub(r"\\cdot|\\times", "*", number).replace("{", "").replace("}", "")
    try:
        expected = Expected(meaning_of(parse_unit("")), "", comma_is_decimal=language != "en")
        value = read_amount(tidy(plain), expected).readings[0].value
    except Unreadable:
        return None
    return decimal(value.real) if value is not None and abs(value) < 1e99 else None


def _unit_at(text: str, position: int) -> tuple[str, int, str]:
    """The unit that starts here as a bank writes it, its end, and a dollar sign before it that must stay."""
    found = _UNIT.match(text, position)
    unit = found and _as_in_bank(found["unit"])
    return (unit, found.end(), found["dollar"]) if found and unit else ("", position, "")


def _as_in_bank(typed: str) -> str:
    if typed in _NO_UNITS or not strict_meanings(typed.replace("{", "").replace("}", "")):
        return ""
    plain = unicodedata.normalize("NFKC", re.sub("(?<![⁻⁰¹²³⁴⁵⁶⁷⁸⁹])(?=[⁻¹²³⁴])", "^", typed))
    plain = re.sub(r"(?<=[^\W\d])(?=\d)", "^", re.sub("[·⋅ ]", "*", re.sub("[−–]", "-", plain)))
    unit = re.sub(r"°\*?[CС]|°|[^\W\d]+", lambda word: _symbol_of(word[0]), re.sub("[{}]", "", plain))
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


def _name_before(text: str) -> str:
    """The name in `R_1 = `, `$\\lambda$ = ` or `λ = `, as a formula would write it."""
    found = _NAMED.search(unicodedata.normalize("NFKC", text[-40:]))
    if not found:
        return ""
    name = re.sub(r"_(?=\d+$)", "", re.sub("[{}]", "", found["name"]))
    if unicodedata.name(name[0], "").startswith("GREEK"):
        letter = unicodedata.name(name[0]).split()[-1]
        name = (letter.title() if name[0].isupper() else letter.lower()) + name[1:]
    name = re.sub("^(lamb?da|var(?=phi|eps|theta))", lambda word: "lam" if "lam" in word[0] else "", name)
    # A Cyrillic letter that looks like a Latin one would never be found by a formula.
    name = latin(name) if latin(name).isascii() else name
    return name if name.isidentifier() and not keyword.iskeyword(name) and len(name) <= 8 else ""


def _letter_for(value: Decimal, unit: str) -> str:
    if _is_free_fall(value, unit):
        return "g"
    dimension = parse_unit(unit).dimension
    by_dimension = (letter for si, letter in _LETTERS.items() if parse_unit(si).dimension == dimension)
    return _LETTER_OF_UNIT.get(unit) or next(by_dimension, "n" if value == int(value) else "k")


def _is_free_fall(value: Decimal, unit: str) -> bool:
    return unit == "m/s^2" and str(value) in _FREE_FALL


def _free_names(name: str, taken: Collection[str]) -> Iterator[str]:
    numbered = (f"{name.rstrip('0123456789')}{number}" for number in itertools.count(2))
    return (each for each in itertools.chain([name], numbered) if each not in taken and each not in CONSTANTS)


def _usual_given(name: str, unit: str) -> dict[str, str]:
    number, _, usual_unit = _USUAL.get(re.sub(r"(_.*|\d+)$", "", name), "10").partition(" ")
    return _around(Decimal(number), unit or usual_unit)


def _around(value: Decimal, unit: str) -> dict[str, str]:
    """A range of round numbers, about 30 % to each side of the value."""
    with_unit = {"unit": unit} if unit else {}
    if not value or _is_free_fall(value, unit):
        return {"value": number_text(value)} | with_unit
    size = abs(value)
    tenth = Decimal(1).scaleb((size / _STEPS_IN_VALUE).adjusted())
    step = 5 * tenth if 5 * tenth <= size / _STEPS_IN_VALUE else tenth
    reach, least = size * _SPREAD, step
    if not unit and size == int(size):  # It probably counts something.
        step, reach, least = max(step, Decimal(1)), max(reach, Decimal(2)), min(size, Decimal(2))
    low = max(to_step(float(size - reach), step, ROUND_CEILING), least)
    high = to_step(float(size + reach), step, ROUND_FLOOR)
    ceiling = {"deg": 90, "%": 100, "": 1}.get(unit)
    if ceiling and size < ceiling:
        high = min(high, ceiling - step)
    low, high = (low, high) if value > 0 else (-high, -low)
    return {"from": _digits(low), "to": _digits(high), "step": _digits(step)} | with_unit


def _digits(number: Decimal) -> str:
    return number_text(number.normalize())
