"""Proposes givens for a text: one for each number in it, and one for each `{{ name }}` that the problem lacks."""

import contextlib
import itertools
import keyword
import re
import unicodedata
from collections.abc import Collection, Iterator
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal
from typing import NamedTuple

from generator.authoring.editor.constants import is_constant
from generator.authoring.editor.quantities import NO_VALUE, NUMBER, unit_at, value_of
from generator.base.language import bundled_language
from generator.base.letters import latin
from generator.base.numbers import to_step
from generator.figures.placeholder import PLACEHOLDER
from generator.formula.functions import CONSTANTS
from generator.units.unit import UnitError, parse_unit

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
    "J": "W", "K": "T", "kg/m^3": "rho", "N/m": "k", "mol": "nu", "ohm*m": "rho",
}  # fmt: skip
"""The letter for a quantity that the text gives none, by its SI unit."""
_LETTER_OF_UNIT = {
    "deg": "alpha",
    "rad": "alpha",
    "%": "eta",
    "rad/s": "omega",
    "rpm": "n",
    "rev/min": "n",
    "N*m": "M",
}
_LETTER_OF_WORD = [
    ("діаметр|diameter|товщин|thick", "d", "m"), ("радіус|radius", "r", "m"), ("висот|глибин|height|depth", "h", "m"),
    ("ширин|width", "b", "m"), ("довжин.. хвилі|wavelength", "lam", "m"), ("довжин|length", "l", "m"),
    ("шлях|відстан|distance", "s", "m"), ("модул|modulus", "E", "Pa"), ("напруженн|stress", "sigma", "Pa"),
    ("ерс|emf", "E", "V"), ("період|period", "T", "s"), ("теплот|heat", "Q", "J"), ("терт|friction", "mu", ""),
    ("витк|turns", "N", ""),
]  # fmt: skip
"""The start of a word, the letter of the quantity that it names, and that quantity's SI unit."""
_FREE_FALL = ("9.8", "9.81")
_SPREAD = Decimal("0.3")
_STEPS_IN_VALUE = 15

_FOUND = re.compile(
    rf"(?P<slot>{PLACEHOLDER.pattern})|\{{\{{.*?\}}\}}|\{{%.*?%\}}|{NO_VALUE}|(?P<number>{NUMBER})"
)
_ENDING = re.compile(r"-?[^\W\d]{2}|-[а-яіїє]")
"""That of `3rd` or `5-й`."""
_NAMED = re.compile(r"(?<![\w\\])\\?(?P<name>[^\W\d_]+(?:_?\{?\w{1,4}\}?)?)\$?\s*=\s*\$?$")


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
        unit, end, kept = ("", found.end(), "") if is_bare else unit_at(text, found.end())
        is_number = found["number"] and (unit or not _ENDING.match(text, found.end()))
        if found["slot"] and (unit or found["name"] not in taken):
            given = _usual_given(found["name"], unit)
            proposals.append(Proposal(found.start(), end, found[0] + kept, found["name"], given, ""))
        elif is_number and (value := value_of(found["number"], language)) is not None:
            before = text[: found.start()]
            wish = _name_before(before) or _letter_by_word(before, unit) or _letter_for(value, unit)
            name = next(_free_names(wish, names))
            names.add(name)
            slot = f"{{{{ {name} }}}}{kept}"
            given = _fixed(value, unit) if is_constant(name, value, unit) else _around(value, unit)
            proposals.append(Proposal(found.start(), end, slot, name, given, _digits(value)))
    return [_in_ukrainian(each) for each in proposals] if language == "uk" else proposals


def _in_ukrainian(proposal: Proposal) -> Proposal:
    """With its unit as a Ukrainian sheet prints it, if a bank may write it so."""
    unit = parse_unit(proposal.given.get("unit", ""))
    name = unit.name(bundled_language("uk"))
    with contextlib.suppress(UnitError):
        if name and parse_unit(name).terms == unit.terms:
            return proposal._replace(given=proposal.given | {"unit": name})
    return proposal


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


def _letter_by_word(text: str, unit: str) -> str:
    """The letter that the few words since the last number suggest: `d` after "a diameter of"."""
    words = " ".join(re.split(r"[\d.,;}]", text.lower())[-1].split()[-4:])
    for stems, letter, si in _LETTER_OF_WORD:
        if re.search(rf"\b(?:{stems})", words) and parse_unit(si).dimension == parse_unit(unit).dimension:
            return letter
    return ""


def _letter_for(value: Decimal, unit: str) -> str:
    if unit == "m/s^2" and str(value) in _FREE_FALL:
        return "g"
    dimension = parse_unit(unit).dimension
    by_dimension = (letter for si, letter in _LETTERS.items() if parse_unit(si).dimension == dimension)
    return _LETTER_OF_UNIT.get(unit) or next(by_dimension, "n" if not unit and value == int(value) else "k")


def _free_names(name: str, taken: Collection[str]) -> Iterator[str]:
    numbered = (f"{name.rstrip('0123456789')}{number}" for number in itertools.count(2))
    return (each for each in itertools.chain([name], numbered) if each not in taken and each not in CONSTANTS)


def _usual_given(name: str, unit: str) -> dict[str, str]:
    number, _, usual_unit = _USUAL.get(re.sub(r"(_.*|\d+)$", "", name), "10").partition(" ")
    return _around(Decimal(number), unit or usual_unit)


def _fixed(value: Decimal, unit: str) -> dict[str, str]:
    return {"value": _digits(value)} | ({"unit": unit} if unit else {})


def _around(value: Decimal, unit: str) -> dict[str, str]:
    """A range of round numbers, about 30 % to each side of the value."""
    if not value:
        return _fixed(value, unit)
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
    return {"from": _digits(low), "to": _digits(high), "step": _digits(step)} | (
        {"unit": unit} if unit else {}
    )


def _digits(number: Decimal) -> str:
    """With a power of ten in place of a row of zeros."""
    number = number.normalize()
    has_many_zeros = number.adjusted() < -3 or int(number.as_tuple().exponent) > 4
    return f"{number:e}".replace("e+", "e") if has_many_zeros else f"{number:f}"
