"""Finds the number in a whole answer, such as `P, kW = U·I = 13.3 (the power)`."""

import cmath
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import NamedTuple

from generator.base.letters import latin
from generator.kinds.typed.amounts import Amount, read_amount
from generator.kinds.typed.remarks import is_harmless, names_no_unit, split_leading_words, without_uncertainty
from generator.kinds.typed.spelling import pattern, respelled
from generator.kinds.typed.text import Unreadable, tidy, within_limit
from generator.kinds.typed.units import Expected, Reading, converted

_ROUNDING = 0.02
"""Two statements of one value may differ by this share."""
_FACTORS_IN_WORDS = (-1.0, 1e3, 1e6, 1e-3, 1e-6)
"""What a word beside a number may do to it: "lagging", "loss", "thousands"."""


class _Side(NamedTuple):
    amount: Amount
    remark: str = ""


def read_number(typed: str, expected: Expected) -> list[Reading]:
    """The usual reading, then each other one that a person might mean."""
    text = tidy(within_limit(typed))
    if pattern("date").match(text.lower()):
        raise Unreadable("date")
    dash = pattern("dashAfterWords").match(text)
    if dash and not is_harmless(dash[0], expected):
        raise Unreadable("remark")
    *earlier, last = _sides(text[dash.end() :] if dash else text, expected)
    *lead, last = split_leading_words(last, expected)
    earlier += lead
    if respelled(tidy(last), "compact") in expected.wording.numbers:
        raise Unreadable("retyped")
    if expected.is_complex and pattern("pair").match(last):
        raise Unreadable("several")
    amount, remark = _side(last, expected)
    if pattern("value").search(remark):  # 0.318 m (31.8 cm)
        _side(remark, expected)
        earlier.append(remark)
    elif _ends_in_other_unit(remark, amount.unit, expected):
        raise Unreadable("remark")
    is_qualified = bool(dash or lead or remark)
    if earlier and not amount.unit:
        readings = _with_label(amount, earlier, expected)
        is_qualified = is_qualified or _has_note(earlier[0], expected)
    else:
        readings = amount.in_unit(expected)
    usual = readings[0].value
    if usual is not None and not cmath.isfinite(usual):
        raise Unreadable("number")
    if _is_unconverted(amount, usual, expected) and not any(map(pattern("value").search, earlier)):
        raise Unreadable("unconverted")
    for side in earlier:
        restated = list(_restated(side, usual, amount.unit, expected))
        if not restated and _changes_symbol(side, expected):
            raise Unreadable("label")
        readings += [*restated, *_before_label(side, expected)]
    if expected.unit_name == "%" and "/" in last and not amount.unit and usual is not None:
        readings.append(Reading(100 * usual, "unit"))  # A fraction is a share of the whole.
    if is_qualified and usual is not None:
        readings += [Reading(usual * factor, "remark") for factor in _FACTORS_IN_WORDS]
    return readings


def read_digits(typed: str, expected: Expected) -> int | None:
    """Every digit of an answer that is a plain whole number in the unit that is asked for; else None."""
    last = _sides(tidy(within_limit(typed)), expected)[-1]
    whole = pattern("whole").match(last)
    if not whole or whole[3] not in ("", tidy(expected.unit_name)):
        return None
    number = int(whole[1] + re.sub("[^0-9]", "", whole[2]))
    usual = read_number(typed, expected)[0].value
    return number if usual is not None and cmath.isclose(usual, number) else None


def _is_unconverted(amount: Amount, value: complex | None, expected: Expected) -> bool:
    """Whether it is the question's own value in its own unit, as `72 km/h` for "Convert 72 km/h to m/s"."""
    typed = amount.readings[0].value
    if value is None or typed is None or cmath.isclose(abs(typed), abs(value)):
        return False
    return abs(typed) in expected.wording.to_convert


def _sides(text: str, expected: Expected) -> list[str]:
    """What stands between the equals signs, up to the last side that has a number."""
    text = without_uncertainty(respelled(text, "statement"), expected)
    if expected.is_complex:
        text = respelled(text, "complexStatement")
    if expected.wording.is_charge:
        text = respelled(text, "charge")
    if not pattern("value").search(text):
        text = respelled(text, "numberWords")
    if pattern("comparison").search(text):
        raise Unreadable("several")
    sides = [side.strip(" ") for side in text.split("=") if side.strip(" ")]
    while any(map(pattern("value").search, sides)) and not pattern("value").search(sides[-1]):
        sides.pop()
    if any(map(pattern("list").match, sides[:-1])):
        raise Unreadable("several")
    return sides or [""]


def _side(text: str, expected: Expected) -> _Side:
    """A number with its unit, and the remark after it."""
    try:
        return _Side(_checked_amount(text, expected))
    except Unreadable as error:
        if error.cause not in ("unit", "several"):
            raise
        side = _with_marked_remark(text, expected) or _with_trailing_words(text, expected)
        if not side:
            raise
    if not is_harmless(side.remark, expected):
        raise Unreadable("remark")
    return side


def _checked_amount(text: str, expected: Expected) -> Amount:
    amount = read_amount(text, expected)
    amount.in_unit(expected)
    return amount


def _with_marked_remark(text: str, expected: Expected) -> _Side | None:
    """A number with a remark in brackets, or after a comma or a dash."""
    found = pattern("remark").match(text)
    return _Side(_checked_amount(found[1], expected), found[2] or found[3] or found[4]) if found else None


def _with_trailing_words(text: str, expected: Expected) -> _Side | None:
    """A number with words after it, as in `1024 states`. Where a unit is asked for, that must come first."""
    words = text.split(" ")
    for cut in reversed(range(1, len(words))):
        remark = " ".join(words[cut:])
        if pattern("trailingWords").match(remark) and names_no_unit(remark, expected):
            with suppress(Unreadable):
                amount = _checked_amount(" ".join(words[:cut]), expected)
                if amount.unit or not expected.unit_name:
                    return _Side(amount, remark)
    return None


def _note(label: str) -> str:
    """What may be a unit in a label: `I (mA)`, `I, mA` or `I in mA`."""
    found = pattern("labelNote").match(label)
    return (found[1] or found[2] or found[3]).strip(" ") if found else ""


def _has_note(label: str, expected: Expected) -> bool:
    """Whether the label says something that is not understood, and may change the number's size."""
    return bool(_note(label)) and _size(_note(label), expected) is None


def _size(unit: str, expected: Expected) -> complex | None:
    """The size of a unit, if it is one of the right quantity."""
    try:
        return converted(1, unit, expected)[0].value if unit else None
    except Unreadable as error:
        if error.cause in ("unit", "several"):
            return None
        raise


def _last_word(words: str) -> str:
    """The last of several words."""
    found = pattern("lastWord").search(words)
    return found[1] if found else ""


def _ends_in_other_unit(remark: str, unit: str, expected: Expected) -> bool:
    """Whether the remark names a unit of another size than the number is read in: `2.5 (in centimetres)`."""
    size = _size(_last_word(f" {remark}"), expected)
    return size is not None and size != (_size(unit, expected) or 1)


def _with_label(amount: Amount, labels: Sequence[str], expected: Expected) -> list[Reading]:
    """The readings of a bare number, whose unit may stand left of the equals sign."""
    if pattern("labelPower").match(respelled(labels[0], "amount")):  # P·10³, or R in thousands
        raise Unreadable("label")
    divisor = pattern("labelDivisor").match(labels[0])
    units = [*map(_note, labels), divisor[1].strip(" ") if divisor else ""]
    unit = next((each for each in (*units, _last_word(labels[0])) if _size(each, expected) is not None), "")
    readings = amount._replace(unit=unit).in_unit(expected)
    if len(unit) == 1 or unit not in units:  # There may be no tonne in `m(t)`, and no minute in `t min`.
        readings += [each._replace(doubt="label") for each in amount.readings]
    for word in pattern("labelWord").findall(labels[0]):  # In R_kohm, that may be the unit.
        with suppress(Unreadable):
            readings.append(amount._replace(unit=word).in_unit(expected)[0]._replace(doubt="label"))
    return readings


def _changes_symbol(side: str, expected: Expected) -> bool:
    """Whether it is not the quantity that is asked for but a function of it, as `λ/2` or `lg λ` is of λ."""
    found = pattern("changedSymbol").match(side)
    return bool(found and (found[1] or found[3]) and latin(found[2]) in expected.wording.symbols)


def _before_label(side: str, expected: Expected) -> Iterator[Reading]:
    """The 73 of `R = 73 X = 42`."""
    if found := pattern("beforeLabel").match(side):
        with suppress(Unreadable):
            yield Reading(read_amount(found[1], expected).in_unit(expected)[0].value, "several")


def _restated(side: str, usual: complex | None, unit: str, expected: Expected) -> Iterator[Reading]:
    """The readings of an earlier side, which must be the same number. Without a unit, it may be in any."""
    values = []
    with suppress(Unreadable):
        amount = _side(side, expected).amount
        values.append(amount.in_unit(expected)[0].value)
        if not amount.unit and values[0] is not None:
            values.append(values[0] / expected.unit.factor)
            values.append(amount._replace(unit=unit).in_unit(expected)[0].value)
    stated = [value for value in values if value is not None]
    if usual is not None and stated:
        stated = [value for value in stated if cmath.isclose(value, usual, rel_tol=_ROUNDING)]
        if not stated:
            raise Unreadable("disagree")
    for value in stated:
        yield Reading(value, "disagree")
