"""What the kinds that offer lettered options share: an option's record, and the marking of ticks."""

import math
from typing import Any

from generator import record
from generator.base.language import Language
from generator.kinds.marks import Mark, Marking
from generator.kinds.number import carried_bands
from generator.kinds.ticks import read_options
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
    ticks = read_options(typed, part.options, part.several)
    chosen = [option for option in part.options if option.letter in ticks]
    right = {option.letter for option in part.options if option.right}
    value = None if part.several else chosen[0].value
    if ticks == right:
        return Mark("correct", 1.0, value=value)
    credit = _share(ticks, right) if part.several else chosen[0].credit
    if credit <= marking.follow_credit and any(ticks == _letters(part, each) for each in marking.follow_ups):
        return Mark("follow-through", marking.follow_credit, value=value)
    feedback = tuple(option.feedback for option in chosen if option.mistake)
    if part.several and credit:
        return Mark("partial", credit, feedback)
    return Mark("mistake" if feedback else "wrong", credit, feedback, value=value)


def _share(ticks: frozenset[str], right: set[str]) -> float:
    """Each right tick earns its share, and each wrong tick cancels one."""
    return max(0, len(ticks & right) - len(ticks - right)) / len(right)


def _letters(part: record.Part, result: Any) -> set[str]:
    """The options that a formula's result stands for."""
    bands = carried_bands(part, result, 1)

    def matches(value: float | str, wanted: Any) -> bool:
        if isinstance(value, str) or not isinstance(wanted, float | bool):
            return bool(value == wanted)
        return bands[0].holds(value) if bands else math.isclose(value, wanted)

    results = result if isinstance(result, tuple) else (result,)
    return {option.letter for option in part.options if any(matches(option.value, each) for each in results)}
