"""The units that a student may type. The practice page's reader gets the same data."""

import re
from collections import defaultdict
from functools import cache, lru_cache
from itertools import product
from typing import Any, NamedTuple

from generator.base.language import bundled_language
from generator.base.letters import LOOK_ALIKES, latin
from generator.units.unit import DECIBELS, DIMENSIONLESS, PLAIN, PREFIXABLE, PREFIXES, Dimension, Unit

_WORDS = {
    "ohm": "ohms Ohm Ohms Om оми омів",
    "m": "meter meters metre metres метр метра метри метрів",
    "s": "sec second seconds сек",
    "V": "volt volts вольт вольта вольти вольтів",
    "A": "amp amps ampere amperes ампер ампера ампери амперів",
    "W": "watt watts ват вата вати ватів",
    "Hz": "hertz герц герца герци герців",
    "rad": "radian radians радіан радіана радіани радіанів",
    "deg": "degree degrees град градус градуса градуси градусів",
    "%": "percent відсоток відсотка відсотки відсотків",
    "H": "Г",
    "dBi": "дБи",
    "min": "mins minute minutes хвилина хвилини хвилин",
    "h": "hr hour hours година години годин",
    "L": "l litre litres liter liters літр літра літри літрів",
    "VA": "ВА",
    "dpt": "dptr dioptre dioptres diopter diopters",
}
_SENSES = {
    "Hz": "cycles",
    "rev": "cycles",
    "rpm": "cycles",
    "rad": "angle",
    "deg": "angle",
    "K": "K",
    "degC": "degC",
}
_PREFIX_WORDS = {
    "k": "kilo кіло",
    "M": "mega мега",
    "c": "centi санти",
    "m": "milli мілі",
    "u": "micro мікро",
}
_TIMES = "times раз раза разу рази разів"
_TERM = re.compile(r"([*/]?)([^\W\d_]+|[%°])(?:\^?\(?(-?[1-9])\)?)?")


class Meaning(NamedTuple):
    factor: float
    dimension: Dimension
    level: str = ""
    """The decibel label, if it is one."""
    sense: str = ""
    """Differs between units that no factor converts for certain: Hz and rad/s, or K and °C."""


def _spellings(symbol: str, table: str, words: str) -> list[str]:
    printed = (bundled_language(code).strings.get(f"{table}.{symbol}", symbol) for code in ("en", "uk"))
    return list(dict.fromkeys([symbol, *printed, *words.split()]))


@cache
def vocabulary() -> dict[str, Any]:
    def units(meanings: dict[str, Meaning]) -> dict[str, Meaning]:
        return {
            word: meaning._replace(sense=_SENSES.get(name, ""))
            for name, meaning in meanings.items()
            for word in _spellings(name, "units", _WORDS.get(name, ""))
        }

    plain = {name: Meaning(*size) for name, size in PLAIN.items()}
    plain |= {name: Meaning(1, DIMENSIONLESS, name) for name in DECIBELS}
    return {
        "prefixes": {
            word: 10.0**power
            for name, power in PREFIXES.items()
            for word in _spellings(name, "prefixes", _PREFIX_WORDS.get(name, ""))
        },
        "prefixable": units({name: Meaning(*size) for name, size in PREFIXABLE.items()}),
        "plain": units(plain) | dict.fromkeys(_TIMES.split(), Meaning(1, DIMENSIONLESS)),
        "lookAlikes": LOOK_ALIKES,
    }


def _keys(word: str) -> tuple[str, str, str]:
    """A word as typed, without regard to script, and without regard to case either."""
    return word, latin(word), latin(word.upper())


@cache
def _index() -> dict[tuple[int, str], list[Meaning]]:
    data = vocabulary()
    entries = list(data["plain"].items())
    for prefix, scale in {"": 1, **data["prefixes"]}.items():
        for base, meaning in data["prefixable"].items():
            entries.append((prefix + base, meaning._replace(factor=scale * meaning.factor)))
    index: dict[tuple[int, str], list[Meaning]] = defaultdict(list)
    for word, meaning in entries:
        for key in enumerate(_keys(word)):
            if meaning not in index[key]:
                index[key].append(meaning)
    return dict(index)


@lru_cache(maxsize=4096)
def meanings(text: str) -> tuple[tuple[Meaning, ...], ...]:
    """What a typed unit may mean, on the strictest reading and on each looser one."""
    text = re.sub(r" ?([*/^]) ?", r"\1", text)
    text = re.sub(r"/\(([^()/]*)\)$", lambda group: "/" + group[1].replace("*", "/"), text)  # J/kg/K.
    text = re.sub("° ?[CСcс]", "degC", text).replace(" ", "*")
    terms = _TERM.findall(text)
    if _TERM.sub("", text) or not 0 < len(terms) <= 4:
        return ()
    powers = [int(exponent or 1) * (-1 if operator == "/" else 1) for operator, _, exponent in terms]
    readings = []
    for tier in range(3):
        options = [_index().get((tier, _keys(word)[tier]), []) for _, word, _ in terms]
        readings.append(tuple(_combined(choice, powers) for choice in product(*options)))
    return tuple(readings)


def _combined(terms: tuple[Meaning, ...], powers: list[int]) -> Meaning:
    factor, dimension = 1.0, DIMENSIONLESS
    for term, power in zip(terms, powers, strict=True):
        factor *= term.factor**power
        dimension = tuple(total + power * own for total, own in zip(dimension, term.dimension, strict=True))
    return Meaning(
        factor, dimension, "".join(term.level for term in terms), "".join(term.sense for term in terms)
    )


def meaning_of(unit: Unit) -> Meaning:
    bases = [term.base for term in unit.terms]
    level = "".join(base for base in bases if base in DECIBELS)
    return Meaning(unit.factor, unit.dimension, level, "".join(_SENSES.get(base, "") for base in bases))
