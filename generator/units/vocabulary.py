"""The units that a student may type, and what each word means. The practice page's reader gets the same data."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping
from functools import cache, lru_cache
from typing import Any, NamedTuple

from generator.base.language import bundled_language
from generator.base.letters import LOOK_ALIKES, latin
from generator.units.unit import (
    DECIBELS,
    DIMENSIONLESS,
    PLAIN,
    PREFIXABLE,
    PREFIXES,
    Dimension,
    Unit,
    parse_unit,
)

# A word that ends in a hyphen is a stem, and takes each of the endings of its language.
_ENGLISH_ENDINGS = ("", "s")
_UKRAINIAN_ENDINGS = ("", "а", "и", "у", "ів", "ах", "ь", "я", "і", "ях")
_WORDS = {
    "m": "meter- metre- метр-",
    "g": "gram- gramme- грам-",
    "s": "sec- second- сек секунд-",
    "A": "amp- ampere- ампер-",
    "K": "kelvin- кельвін-",
    "mol": "mole- мол-",
    "Hz": "hertz герц-",
    "N": "newton- ньютон-",
    "Pa": "pascal- паскал-",
    "J": "joule- джоул-",
    "W": "watt- ват-",
    "C": "coulomb- кулон-",
    "V": "volt- вольт-",
    "ohm": "ohm- Ohm- Om ома оми омів омах",
    "S": "siemens mho- сименс-",
    "F": "farad- фарад-",
    "H": "henry henries Г генрі",
    "Wb": "weber- вебер-",
    "T": "tesla- тесл-",
    "rad": "rads radian- радіан-",
    "VA": "ВА",
    "eV": "electronvolt- електронвольт-",
    "cal": "calorie- калорія калорії калорій",
    "L": "l litre- liter- літр-",
    "deg": "degs degree- grad град градус-",
    "%": "percent pct відсоток відсотк- процент-",
    "min": "mins minute- хвилин-",
    "h": "hr- hour- годин-",
    "t": "tonne- тонн-",
    "dpt": "dptr dioptre- diopter- діоптрія діоптрії діоптрій",
    "rev": "revs revolution- оберт-",
    "degC": "celsius Celsius",
    "dB": "decibel- децибел-",
    "dBi": "дБи",
}
_INCH, _POUND, _DAY = 0.0254, 0.45359237, 86_400
_POUND_FORCE = _POUND * 9.80665
_ONLY_TYPED = (
    (1, "", "times раз-"),
    (_INCH, "m", "in inch inches дюйм-"),
    (12 * _INCH, "m", "ft foot feet фут-"),
    (36 * _INCH, "m", "yd yard- ярд-"),
    (63_360 * _INCH, "m", "mi mile- мил-"),
    (1e-6, "m", "micron- мікрон-"),
    (1e-10, "m", "Å angstrom- ангстрем-"),
    (1e4, "m^2", "ha hectare- га гектар-"),
    (1e-6, "m^3", "cc"),
    (_POUND, "kg", "lb- pound- фунт-"),
    (_POUND / 16, "kg", "oz ounce-"),
    (_DAY, "s", "day- доба доби діб день дні днів"),
    (63_360 * _INCH / 3600, "m/s", "mph"),
    (1 / 3.6, "m/s", "kph kmph"),
    (1852 / 3600, "m/s", "knot-"),
    (_POUND_FORCE, "N", "lbf"),
    (9.80665, "N", "kgf кгс"),
    (_POUND_FORCE / _INCH**2, "Pa", "psi"),
    (133.322387415, "Pa", "mmHg"),
    (101_325 / 760, "Pa", "Torr"),
    (550 * 12 * _INCH * _POUND_FORCE, "W", "hp"),
    (1e-4, "T", "gauss Гс гаус-"),
)
"""Units that a student may use though no sheet prints them from the table: a size in SI, and the words."""
_SENSES = {
    "Hz": "cycles",
    "rev": "cycles",
    "rpm": "cycles",
    "rad": "angle",
    "deg": "angle",
    "K": "K",
    "degC": "degC",
    "W": "active",
    "var": "reactive",
    "VA": "apparent",
}
TEMPERATURES = ("K", "degC")
_PREFIX_WORDS = {
    "T": "tera тера",
    "G": "giga гіга",
    "M": "mega meg мега мег",
    "k": "kilo kil кіло",
    "d": "deci деци",
    "c": "centi санти",
    "m": "milli мілі",
    "u": "micro мікро",
    "n": "nano нано",
    "p": "pico піко",
}

_FOLDS: tuple[Callable[[str], str], ...] = (str, latin, lambda word: latin(word.upper()))
STRICT, ANY_SCRIPT, ANY_CASE = LENIENCIES = range(len(_FOLDS))
"""A word is taken as typed, then without regard to script, then without regard to case either."""


class Meaning(NamedTuple):
    factor: float
    dimension: Dimension
    level: str = ""
    """The decibel label, if it is one."""
    sense: str = ""
    """Differs between units that no factor converts for certain: Hz and rad/s, K and °C, or W and var."""


def _inflected(words: str) -> Iterator[str]:
    for word in words.split():
        if word.endswith("-"):
            endings = _ENGLISH_ENDINGS if word.isascii() else _UKRAINIAN_ENDINGS
            yield from (word.removesuffix("-") + ending for ending in endings)
        else:
            yield word


def _spellings(symbol: str, table: str, words: Mapping[str, str]) -> list[str]:
    printed = (bundled_language(code).strings.get(f"{table}.{symbol}", symbol) for code in ("en", "uk"))
    return [symbol, *printed, *_inflected(words.get(symbol, ""))]


def _by_word(units: Mapping[str, Meaning]) -> dict[str, Meaning]:
    return {
        word: meaning._replace(sense=_SENSES.get(symbol, ""))
        for symbol, meaning in units.items()
        for word in _spellings(symbol, "units", _WORDS)
    }


@cache
def vocabulary() -> dict[str, Any]:
    plain = {symbol: Meaning(*size) for symbol, size in PLAIN.items()}
    plain |= {symbol: Meaning(1, DIMENSIONLESS, symbol) for symbol in DECIBELS}
    only_typed = {
        word: Meaning(size, parse_unit(unit).dimension)
        for size, unit, words in _ONLY_TYPED
        for word in _inflected(words)
    }
    molar = dict.fromkeys(["M", "М", "molar"], Meaning(1000, parse_unit("mol/L").dimension))
    prefixes = {
        word: 10.0**power
        for symbol, power in PREFIXES.items()
        for word in _spellings(symbol, "prefixes", _PREFIX_WORDS)
    }
    return {
        "prefixes": prefixes,
        "prefixable": _by_word({symbol: Meaning(*size) for symbol, size in PREFIXABLE.items()}) | molar,
        "plain": _by_word(plain) | only_typed,
        "lookAlikes": LOOK_ALIKES,
    }


@cache
def _index(table: str, leniency: int) -> dict[str, list[Any]]:
    index: dict[str, list[Any]] = defaultdict(list)
    for word, sense in vocabulary()[table].items():
        key = _FOLDS[leniency](word)
        if sense not in index[key]:
            index[key].append(sense)
    return dict(index)


def prefix_sizes(word: str, leniency: int) -> list[float]:
    return _index("prefixes", leniency).get(_FOLDS[leniency](word), [])


@lru_cache(maxsize=4096)
def word_meanings(word: str, leniency: int) -> tuple[Meaning, ...]:
    """What one word may mean as a unit, with or without a prefix."""
    key = _FOLDS[leniency](word)
    meanings = list(_index("plain", leniency).get(key, []))
    for cut in range(len(key)):
        sizes = _index("prefixes", leniency).get(key[:cut], []) if cut else [1.0]
        for base in _index("prefixable", leniency).get(key[cut:], []):
            meanings += [base._replace(factor=size * base.factor) for size in sizes]
    return tuple(meanings)


def product_of(factors: list[tuple[Meaning, int]]) -> Meaning:
    """Of units, each to its power. Inside a product, a kelvin and a degree Celsius are the same."""
    dimension = tuple(
        sum(power * each.dimension[axis] for each, power in factors) for axis in range(len(DIMENSIONLESS))
    )
    senses = [each.sense for each, _ in factors]
    is_alone = [power for _, power in factors] == [1]
    return Meaning(
        math.prod(each.factor**power for each, power in factors),
        dimension,
        "".join(each.level for each, _ in factors),
        "".join(sense for sense in senses if is_alone or sense not in TEMPERATURES),
    )


def meaning_of(unit: Unit) -> Meaning:
    factors = []
    for term in unit.terms:
        level = term.base if term.base in DECIBELS else ""
        factors.append((Meaning(1, DIMENSIONLESS, level, _SENSES.get(term.base, "")), term.power))
    return product_of(factors)._replace(factor=unit.factor, dimension=unit.dimension)
