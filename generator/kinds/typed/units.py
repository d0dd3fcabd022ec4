"""Converts a number from the unit that was typed after it into the one that is asked for."""

import math
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import product
from typing import NamedTuple

from generator.kinds.typed.spelling import pattern, respelled
from generator.kinds.typed.text import Unreadable, tidy
from generator.kinds.typed.wording import Wording, is_among
from generator.units.vocabulary import (
    ANY_CASE,
    ANY_SCRIPT,
    LENIENCIES,
    STRICT,
    TEMPERATURES,
    Meaning,
    prefix_sizes,
    product_of,
    word_meanings,
)

_MOST_TERMS = 5
_LONGEST = 40
_ZERO_CELSIUS = 273.15
_REFERENCES = {"dBm": 1e-3, "dBuV": 1e-6, "dBd": 1.641}
"""The SI value at 0 dB, where it is not 1."""
_ABBREVIATIONS = {"m": "min", "м": "min", "г": "h"}
"""Letters that are the symbol of one unit, and in haste stand for another."""


class Expected(NamedTuple):
    """What the sheet asks for."""

    unit: Meaning
    unit_name: str
    comma_is_decimal: bool
    is_complex: bool = False
    wording: Wording = Wording()


class Reading(NamedTuple):
    value: complex | None
    """In the unit that is asked for; None if it measures something else."""
    doubt: str = ""
    """Why a person must look if this reading would change the mark: a key of strings/*/reading.yaml."""


class _Term(NamedTuple):
    word: str
    power: int


def converted(value: complex, typed: str, expected: Expected) -> list[Reading]:
    if not typed or typed == tidy(expected.unit_name):
        return [Reading(value)]
    is_counted = not expected.unit_name and is_among(typed, expected.wording.counted)
    is_change_in_kelvins = expected.unit_name in ("K", "К") and expected.wording.temperature == "change"
    takes_degrees = expected.unit.sense == "degC" or is_change_in_kelvins
    if is_counted or (takes_degrees and pattern("celsius").match(typed)):
        return [Reading(value)]
    asked, text = expected.unit, respelled(typed, "unit")
    if expected.wording.temperature and (shift := _shift_of_scale(text, asked)):
        if expected.wording.temperature == "value":
            return [Reading(value + shift), Reading(value, "conversion")]
        return [Reading(value), Reading(value + shift, "conversion")]
    factor = _factor(text, asked)
    if factor is not None:
        if _is_another_unit_as_typed(text, asked):
            return [Reading(None), Reading(value * factor, "case")]
        readings = [Reading(value * factor)]
        if not _has_deliberate_case(text) and not asked.level:
            others = _fitting(_meanings(_terms(text), ANY_CASE), asked)
            readings += [Reading(value * each.factor / asked.factor, "prefix") for each in others]
        if not expected.unit_name:  # The prompt may say "in per cent", where the part has no unit.
            readings.append(Reading(value, "unit"))
        return readings
    if pattern("barePrefix").match(text) and not asked.level:  # 4.7k
        return [Reading(value * prefix_sizes(text, STRICT)[0] / asked.factor), Reading(value, "bare_prefix")]
    strict = _meanings(_terms(text), STRICT)
    if not strict or asked.sense in TEMPERATURES:
        raise Unreadable("several" if re.search("[0-9!]", typed) and not _terms(text) else "unit")
    return [Reading(None), *_readings_of_wrong_unit(value, text, strict[0], expected)]


def strict_meanings(unit: str) -> list[Meaning]:
    """What a unit means if it is written correctly."""
    return _meanings(_terms(respelled(tidy(unit), "unit")), STRICT)


def _shift_of_scale(text: str, asked: Meaning) -> float:
    """What is added to a temperature in °C to give kelvins, or the other way round; else 0."""
    senses = {each.sense for each in _meanings(_terms(text), ANY_SCRIPT) if each.factor == asked.factor == 1}
    if senses | {asked.sense} != set(TEMPERATURES):
        return 0.0
    return _ZERO_CELSIUS if asked.sense == "K" else -_ZERO_CELSIUS


def _has_deliberate_case(text: str) -> bool:
    """Whether the case is surely meant, as in `mHz`. `mohm`, `MV` and `Mm` may come from haste or a phone."""
    return text not in (text.lower(), text.upper(), text.capitalize())


def _is_another_unit_as_typed(text: str, asked: Meaning) -> bool:
    """Whether it is exactly a unit, and fits only with its case changed: `mm`, where `mM` is asked for."""
    in_its_case = _readings(text, (STRICT, ANY_SCRIPT))
    return bool(_meanings(_terms(text), STRICT)) and not any(_fitting(each, asked) for each in in_its_case)


def _factor(text: str, asked: Meaning) -> float | None:
    """The factor to the unit that is asked for, by the strictest reading that measures the right quantity."""
    for meanings in _readings(text):
        fitting = _fitting(meanings, asked)
        if not fitting:
            continue
        if asked.sense and any(each.sense not in ("", asked.sense) for each in fitting):
            raise Unreadable("conversion")
        if any(_is_same(each, asked) for each in fitting):
            return 1.0
        if asked.level:
            raise Unreadable("level")
        if not all(math.isclose(each.factor, fitting[0].factor) for each in fitting):
            raise Unreadable("prefix")
        return fitting[0].factor / asked.factor
    return None


def _fitting(meanings: list[Meaning], asked: Meaning) -> list[Meaning]:
    return [
        each
        for each in meanings
        if each.dimension == asked.dimension and bool(each.level) == bool(asked.level)
    ]


def _is_same(typed: Meaning, asked: Meaning) -> bool:
    is_same_level = typed.level in (asked.level, "dB") or (typed.level, asked.level) == ("dBi", "dB")
    return is_same_level and math.isclose(typed.factor, asked.factor)


def _readings(text: str, leniencies: Sequence[int] = LENIENCIES) -> Iterator[list[Meaning]]:
    """What a unit may mean: first by the rules of the SI, then as people write it all the same."""
    spellings = [text, text.replace(" ", "", 1), text.replace(" ", ""), respelled(text, "degreesAsKelvins")]
    groupings = [
        _terms(each, wide_slash) for each in dict.fromkeys(spellings) for wide_slash in (False, True)
    ]
    for terms in groupings:
        for leniency in leniencies:
            yield _meanings(terms, leniency)
    for terms in groupings:
        yield [meaning for split in _splits(terms) for meaning in _meanings(split, ANY_SCRIPT)]


def _terms(text: str, wide_slash: bool = False) -> list[_Term]:
    """The words and their powers, or none. A wide slash divides by all that follows it, as in `J/kg·K`."""
    text = re.sub(r"/\(([^()/]*)\)$", lambda group: "/" + re.sub("[* ]", "/", group[1]), text)
    text = text.replace(" ", "*")
    found = pattern("unitTerm").findall(text)
    if len(text) > _LONGEST or len(found) > _MOST_TERMS or pattern("unitTerm").sub("", text):
        return []
    terms, divides = [], False
    for operator, word, exponent in found:
        divides = operator == "/" or (divides and wide_slash)
        terms.append(_Term(word, int(exponent or 1) * (-1 if divides else 1)))
    return terms


def _splits(terms: list[_Term]) -> Iterator[list[_Term]]:
    """The terms with one word taken as two units, as in `Nm`, `ms^-1` and `J/kgK`."""
    for index, (word, power) in enumerate(terms):
        for cut in range(1, len(word)):
            first, second = word[:cut], word[cut:]
            if not _are_two_quantities(first, second):
                continue
            for first_power in (1, -1) if power < 0 else (1,):
                yield [*terms[:index], _Term(first, first_power), _Term(second, power), *terms[index + 1 :]]


def _are_two_quantities(first: str, second: str) -> bool:
    """Whether two units measure different things. So `mm` is no square metre, and `mrad` no metre."""
    dimensions = [each.dimension for word in (first, second) for each in word_meanings(word, ANY_SCRIPT)[:1]]
    return len(set(dimensions)) == 2 and all(map(any, dimensions))


def _meanings(terms: list[_Term], leniency: int) -> list[Meaning]:
    if not terms:
        return []
    choices = [[(each, power) for each in word_meanings(word, leniency)] for word, power in terms]
    return [product_of(list(factors)) for factors in product(*choices)]


def _readings_of_wrong_unit(
    value: complex, text: str, typed: Meaning, expected: Expected
) -> Iterator[Reading]:
    """What may be meant by a number whose unit, read strictly, measures something else."""
    asked = expected.unit
    for size in prefix_sizes(text, ANY_CASE):  # 1.5 K, for kilohms.
        yield Reading(value * size / asked.factor, "bare_prefix")
    for meaning in _fitting(list(word_meanings(_ABBREVIATIONS.get(text, ""), STRICT)), asked):
        yield Reading(value * meaning.factor / asked.factor, "unit")
    if not expected.unit_name and not typed.level:  # The prompt may name a unit that the part lacks.
        yield Reading(value, "unit")
    for decibels in (10, 20):
        with suppress(OverflowError):
            if typed.level and not asked.level:
                size = _REFERENCES.get(typed.level, 1) * 10 ** (value.real / decibels)
                yield Reading(size / asked.factor, "conversion")
            size = value.real * typed.factor / _REFERENCES.get(asked.level, 1)
            if asked.level and size > 0:
                yield Reading(decibels * math.log10(size), "conversion")
