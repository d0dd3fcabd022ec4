"""Units: their size in SI, their dimension, and their name in each language.

The table holds the units that have translated names and that students may type. Any other unit is
looked up in pint, which is slow to start, and is printed as its author wrote it.
"""

import math
import re
import unicodedata
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cache, cached_property, lru_cache
from typing import Any

from generator.base.language import Language, bundled_language, superscript
from generator.base.messages import Message, MessageError
from generator.base.suggestions import did_you_mean, shorten

Dimension = tuple[float, ...]
"""Powers of the metre, kilogram, second, ampere, kelvin and mole."""


def _dimension(m: int = 0, kg: int = 0, s: int = 0, A: int = 0, K: int = 0, mol: int = 0) -> Dimension:
    return m, kg, s, A, K, mol


DIMENSIONLESS = _dimension()

PREFIXES = {"f": -15, "p": -12, "n": -9, "u": -6, "m": -3, "c": -2, "d": -1, "k": 3, "M": 6, "G": 9, "T": 12}

PREFIXABLE: dict[str, tuple[float, Dimension]] = {
    "m": (1, _dimension(m=1)),
    "g": (1e-3, _dimension(kg=1)),
    "s": (1, _dimension(s=1)),
    "A": (1, _dimension(A=1)),
    "K": (1, _dimension(K=1)),
    "mol": (1, _dimension(mol=1)),
    "Hz": (1, _dimension(s=-1)),
    "N": (1, _dimension(1, 1, -2)),
    "Pa": (1, _dimension(-1, 1, -2)),
    "J": (1, _dimension(2, 1, -2)),
    "W": (1, _dimension(2, 1, -3)),
    "C": (1, _dimension(s=1, A=1)),
    "V": (1, _dimension(2, 1, -3, -1)),
    "ohm": (1, _dimension(2, 1, -3, -2)),
    "S": (1, _dimension(-2, -1, 3, 2)),
    "F": (1, _dimension(-2, -1, 4, 2)),
    "H": (1, _dimension(2, 1, -2, -2)),
    "Wb": (1, _dimension(2, 1, -2, -1)),
    "T": (1, _dimension(0, 1, -2, -1)),
    "rad": (1, DIMENSIONLESS),
    "VA": (1, _dimension(2, 1, -3)),
    "var": (1, _dimension(2, 1, -3)),
    "Wh": (3600, _dimension(2, 1, -2)),
    "eV": (1.602176634e-19, _dimension(2, 1, -2)),
    "cal": (4.184, _dimension(2, 1, -2)),
    "bar": (1e5, _dimension(-1, 1, -2)),
    "L": (1e-3, _dimension(m=3)),
}
PLAIN: dict[str, tuple[float, Dimension]] = {
    "deg": (math.pi / 180, DIMENSIONLESS),
    "%": (0.01, DIMENSIONLESS),
    "min": (60, _dimension(s=1)),
    "h": (3600, _dimension(s=1)),
    "t": (1000, _dimension(kg=1)),
    "atm": (101_325, _dimension(-1, 1, -2)),
    "dpt": (1, _dimension(m=-1)),
    # Revolutions are counted, as in ω = 2πn; pint would make each of them 2π.
    "rev": (1, DIMENSIONLESS),
    "rpm": (1 / 60, _dimension(s=-1)),
    # A temperature and a difference of two look alike, so the formula adds 273.15 where it must.
    "degC": (1, _dimension(K=1)),
}
DECIBELS = ("dB", "dBi", "dBd", "dBm", "dBW", "dBV", "dBuV")
"""Labels, not factors: the formula takes the logarithm."""

_SPELLINGS = {"Ω": "ohm", "Ohm": "ohm", "μ": "u"}
"""They may have a prefix, or be one."""
_SYNONYMS = {
    "°": "deg",
    "degree": "deg",
    "degrees": "deg",
    "percent": "%",
    "l": "L",
    "ml": "mL",
    "dptr": "dpt",
}
_TERM = re.compile(r"([*/]?)([^\W\d]+|[%°]|\[[^\[\]]+\])(?:\^?(-?[1-9]))?")
_MAX_LENGTH = 40
_LABEL = re.compile(r"(\[[^\[\]]+\])")
_TEX_SIGNS = re.compile(r"[$%&#_]")
_RAISED = "⁻⁰¹²³⁴⁵⁶⁷⁸⁹"
_AXES = ("m", "kg", "s", "A", "K", "mol")


class UnitError(MessageError, ValueError):
    """The text is not a unit that formulas can use."""


@dataclass(frozen=True)
class Term:
    prefix: str
    base: str
    power: int
    size: float = field(default=1.0, compare=False)
    """The SI value of the prefix and the base, before the power."""


@dataclass(frozen=True)
class Unit:
    spec: str
    """As the bank wrote it."""
    factor: float = 1.0
    """The SI value of one of this unit."""
    dimension: Dimension = DIMENSIONLESS
    terms: tuple[Term, ...] = ()

    def __hash__(self) -> int:
        return hash(self.spec)

    @cached_property
    def power_of_ten(self) -> int | None:
        """The power of ten that its factor is, if it is one."""
        power = round(math.log10(self.factor))
        return power if math.isclose(self.factor, 10.0**power) else None

    def is_just(self, base: str) -> bool:
        if len(self.terms) != 1:
            return False
        term = self.terms[0]
        return (term.prefix, term.base, term.power) == ("", base, 1)

    def name(self, language: Language) -> str:
        return _name(self, language)

    def attach(self, number: str, language: Language) -> str:
        """A printed number with this unit, joined so that they never part at a line end."""
        name = self.name(language)
        return number + name if name in ("", "°") else f"{number}\xa0{name}"

    def text(self, number: Decimal, language: Language) -> str:
        return self.attach(language.number(number), language)

    def tex(self, language: Language, alone: bool = False) -> str:
        """What follows a number in maths, or stands `alone`."""
        return _tex(self.name(language), alone)


NO_UNIT = Unit("")
"""That of a pure number."""


@lru_cache(maxsize=1024)
def _name(unit: Unit, language: Language) -> str:
    def spell(term: Term, power: int) -> str:
        prefix = language.text(f"prefixes.{term.prefix}") if term.prefix else ""
        base = language.strings.get(f"units.{term.base}", term.base.strip("[]"))
        return prefix + base + (superscript(power) if power != 1 else "")

    above = "·".join(spell(term, term.power) for term in unit.terms if term.power > 0)
    below = [term for term in unit.terms if term.power < 0]
    if not below:
        return above
    if not above:
        return "·".join(spell(term, term.power) for term in below)
    divisor = "·".join(spell(term, -term.power) for term in below)
    return f"{above}/({divisor})" if len(below) > 1 else f"{above}/{divisor}"


@lru_cache(maxsize=1024)
def _tex(name: str, alone: bool) -> str:
    tex = "" if alone else r"\,"
    if name in ("", "°", "%"):
        return {"": "", "°": r"1^{\circ}" if alone else r"^{\circ}", "%": rf"{tex}\%"}[name]
    for text, raised in re.findall(f"([^{_RAISED}]+)([{_RAISED}]*)", name):
        escaped = _TEX_SIGNS.sub(r"\\\g<0>", text)
        tex += rf"\text{{{escaped}}}"
        if raised:
            power = unicodedata.normalize("NFKC", raised).replace("−", "-")
            tex += f"^{{{power}}}"
    return tex


@lru_cache(maxsize=1024)
def parse_unit(spec: str) -> Unit:
    """A unit such as `mV/m`, `W/m^2`, `1/m` or `J/(kg*K)`; the empty string is a pure number."""
    text = _plainly(spec) if len(spec) <= 2 * _MAX_LENGTH else spec
    if len(text) > _MAX_LENGTH or _TERM.sub("", text):
        raise UnitError(Message("unit.malformed", unit=shorten(spec)))
    factor, dimension, terms = 1.0, DIMENSIONLESS, []
    for operator, word, exponent in _TERM.findall(text):
        power = int(exponent or 1) * (-1 if operator == "/" else 1)
        prefix, base, size, own = _look_up(word)
        terms.append(Term(prefix, base, power, size))
        if abs(math.log10(factor) + power * math.log10(size)) > 200:
            raise UnitError(Message("unit.extreme", unit=shorten(spec)))
        factor *= size**power
        dimension = tuple(total + power * each for total, each in zip(dimension, own, strict=True))
    return Unit(spec, factor, dimension, tuple(terms))


def _plainly(spec: str) -> str:
    """The unit as a row of terms, each after * or /. Labels stay as they are written."""
    labels = iter(_LABEL.findall(spec))
    text = unicodedata.normalize("NFKC", _LABEL.sub("[]", spec)).strip()
    text = text.replace("−", "-").replace("**", "^").replace("·", "*")
    text = re.sub(r"\s*([*/^])\s*", r"\1", text)
    text = re.sub(r"\s+", "*", text)  # N m is N*m.
    text = re.sub(r"/\(([^()/]*)\)$", lambda group: "/" + group[1].replace("*", "/"), text)  # J/kg/K.
    text = re.sub(r"^1(?=/|$)", "", text)  # 1/m is /m.
    text = re.sub(r"°\*?([CСF])\b", lambda scale: "degF" if scale[1] == "F" else "degC", text)
    text = re.sub(r"\b([kM]?N)m\b", r"\1*m", text)  # kNm is kN*m.
    return re.sub(r"\[\]", lambda _: next(labels, "[]"), text)


def _look_up(word: str) -> tuple[str, str, float, Dimension]:
    if word.startswith("["):
        if not word.isprintable() or re.search(r"[\\{}^~<>]", word):
            raise UnitError(Message("unit.bad-label", label=word))
        return "", word, 1.0, DIMENSIONLESS
    for spelling, name in _SPELLINGS.items():
        word = word.replace(spelling, name)
    is_international = word.isascii() or word == "°"
    synonyms = _SYNONYMS if is_international else _ukrainian()
    word = synonyms.get(word, word)
    if word in DECIBELS:
        return "", word, 1.0, DIMENSIONLESS
    if known := PLAIN.get(word) or PREFIXABLE.get(word):
        return "", word, *known
    if word[0] in PREFIXES and word[1:] in PREFIXABLE:
        size, dimension = PREFIXABLE[word[1:]]
        return word[0], word[1:], size * 10.0 ** PREFIXES[word[0]], dimension
    return "", word, *_ask_pint(word)


def unit_symbols() -> list[str]:
    """Every unit of the table, with each of its prefixes."""
    return [*(prefix + base for prefix in (*PREFIXES, "") for base in PREFIXABLE), *PLAIN, *DECIBELS]


@cache
def _ukrainian() -> dict[str, str]:
    return {parse_unit(symbol).name(bundled_language("uk")): symbol for symbol in unit_symbols()}


def si_unit(dimension: Dimension) -> str:
    """The SI unit of a dimension as a bank would write it: by its own name if it has one."""
    named = (unit for unit, (size, own) in PREFIXABLE.items() if own == dimension and size == 1)
    powers = [
        f"{unit}^{power:g}".removesuffix("^1") for unit, power in zip(_AXES, dimension, strict=True) if power
    ]
    spelled_out = "*".join(powers)
    is_compound = sum(map(abs, dimension)) >= 2
    return next(named, spelled_out) if is_compound else spelled_out


@cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry()


def _ask_pint(word: str) -> tuple[float, Dimension]:
    from pint import PintError

    try:
        zero, one = (_registry().Quantity(value, word).to_base_units() for value in (0.0, 1.0))
    except (PintError, ValueError, AttributeError) as error:
        raise UnitError(
            Message("unit.unknown", unit=word, guess=did_you_mean(word, unit_symbols()))
        ) from error
    if re.match("turn|revolution", _registry().get_name(word)):
        raise UnitError(Message("unit.turns", unit=word))
    if zero.magnitude != 0:
        raise UnitError(Message("unit.offset", unit=word))
    axes = ("length", "mass", "time", "current", "temperature", "substance")
    return float(one.magnitude), tuple(one.dimensionality.get(f"[{axis}]", 0) for axis in axes)
