"""Reads the values that a given can take."""

import re
from decimal import Decimal

from generator.bank.spec import GivenSpec
from generator.base.errors import shorten
from generator.base.fields import as_number
from generator.base.numbers import Grid
from generator.problem.model import Choice
from generator.problem.reader import Reader

MAX_RANGE = 10**12


def read_domain(spec: GivenSpec, reader: Reader) -> Grid | tuple[Choice, ...]:
    """Empty for a given that is derived by a formula."""
    is_range = any(key is not None for key in (spec.start, spec.to, spec.step))
    ways = [is_range, spec.choose is not None, spec.value is not None, spec.formula is not None]
    if ways.count(True) != 1:
        raise reader.place.error('give exactly one of "from" with "to", "choose", "value" and "formula".')
    if spec.formula is not None:
        return ()
    if spec.round is not None:
        raise reader.at("round").place.error('only a formula is rounded. Use "step" to space a range.')
    if is_range:
        return _range(spec, reader)
    if spec.value is not None:
        return (Choice(_value(spec.value, reader.at("value"))),)
    choices = []
    for index, choice in enumerate(spec.choose or ()):
        item = reader.at("choose", index)
        text = item.at("text").text(choice.text, inline=True) if choice.text else None
        choices.append(Choice(_value(choice.value, item), text))
    return tuple(choices)


def _range(spec: GivenSpec, reader: Reader) -> Grid:
    if spec.start is None or spec.to is None:
        raise reader.place.error('a range needs both "from" and "to".')
    if spec.to < spec.start:
        raise reader.place.error(f'"to" ({spec.to}) is less than "from" ({spec.start}). Swap them.')
    last_place = min(int(end.as_tuple().exponent) for end in (spec.start, spec.to))
    step = spec.step or Decimal(1).scaleb(last_place)
    steps = (spec.to - spec.start) / step
    if steps > MAX_RANGE or max(abs(spec.start), abs(spec.to)) / step > 10 * MAX_RANGE:
        raise reader.place.error(f"the range is past the limit of {MAX_RANGE:.0e} steps. Use a larger step.")
    return Grid(spec.start, step, int(steps) + 1)


def _value(text: str, reader: Reader) -> Decimal | str:
    if (number := as_number(text)) is not None:
        return number
    if not text.strip() or re.match(r"\s*[-+−.]?\d", text):
        raise reader.place.error(
            f'"{shorten(text)}" is not a number. Write one like 0.25, and its unit under the key "unit".'
        )
    return text
