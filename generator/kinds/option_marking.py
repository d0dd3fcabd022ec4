"""What the kinds that offer lettered options share: an option's record, and the marking of ticks."""

import math
from typing import Any

from generator import record
from generator.base.language import Language
from generator.kinds.bands import carried_bands
from generator.kinds.marks import Mark, Marking
from generator.kinds.typed.text import Unreadable
from generator.kinds.typed.ticks import read_options
from generator.problem.model import Mistake
from generator.problem.solve import Draw


def grading_of(is_right: bool, mistake: Mistake | None, draw: Draw, language: Language) -> dict[str, Any]:
    """The fields of `record.Option` that say what choosing it earns."""
    if is_right:
        return {"right": True, "credit": 1.0}
    if mistake:
        return {
            "mistake": True,
            "feedback": draw.render(mistake.feedback, language),
            "credit": mistake.credit,
        }
    return {}


def mark_ticks(part: record.Part, typed: str, marking: Marking) -> Mark:
    readings = read_options(typed, part.options, part.several, marking.lettering)
    carried = [_letters(part, result) for result in marking.follow_ups]
    usual, *others = [_mark(part, ticks, carried, marking.follow_credit) for ticks in readings]
    if any(other.credit > usual.credit for other in others):
        raise Unreadable("alphabet")
    return usual._replace(ticks="".join(sorted(readings[0])))


def _mark(part: record.Part, ticks: frozenset[str], carried: list[set[str]], follow_credit: float) -> Mark:
    chosen = [option for option in part.options if option.letter in ticks]
    right = {option.letter for option in part.options if option.right}
    value = None if part.several else chosen[0].value
    if ticks == right:
        return Mark("correct", 1.0, value=value)
    credit = _share(ticks, right) if part.several else chosen[0].credit
    if credit <= follow_credit and ticks in carried:
        return Mark("follow-through", follow_credit, value=value)
    feedback = tuple(option.feedback for option in chosen if option.mistake)
    if part.several and credit:
        return Mark("partial", credit, feedback)
    return Mark("mistake" if feedback else "wrong", credit, feedback, value=value)


def _share(ticks: frozenset[str], right: set[str]) -> float:
    """Each right tick earns its share, and each wrong tick cancels one."""
    return max(0, len(ticks & right) - len(ticks - right)) / len(right)


def _letters(part: record.Part, result: Any) -> set[str]:
    """The options that a formula's result stands for."""
    bands = carried_bands(part, result)

    def matches(value: float | str, wanted: Any) -> bool:
        if isinstance(value, str) or not isinstance(wanted, float | bool):
            return bool(value == wanted)
        return bands[0].holds(value) if bands else math.isclose(value, wanted)

    results = result if isinstance(result, tuple) else (result,)
    return {option.letter for option in part.options if any(matches(option.value, each) for each in results)}
