"""Whether a new record still matches the sheets that were handed out from an earlier one."""

import math
from typing import Any

from generator.base.messages import Message
from generator.record import Complex, Issued, Part, Question

_SLIPS: Any = {"questions": {"__all__": {"parts": {"__all__": {"boxes": {"__all__": {"slips"}}}}}}}
"""Where a variant keeps a calculator's slips. Only feedback uses them, and older records have none."""


def first_change(old: Issued, new: Issued) -> Message | None:
    """The first issued value that would change. Wording, points, tolerances and additions at the end may."""
    if new.seed != old.seed:
        return Message("build.change-seed")
    if len(new.variants) < len(old.variants):
        first, last = len(new.variants) + 1, len(old.variants)
        if first == last:
            return Message("build.change-variant-lost", variant=last)
        return Message("build.change-variants-lost", first=first, last=last)
    for before, after in zip(old.variants, new.variants, strict=False):
        variant = before.variant
        if before.student and not after.student:
            return Message("build.change-student-lost", variant=variant, student=before.student.name)
        for number, question in enumerate(before.questions):
            if number >= len(after.questions) or after.questions[number].problem != question.problem:
                return Message(
                    "build.change-order", problem=question.problem, number=number + 1, variant=variant
                )
            if what := _difference(question, after.questions[number], old.language != new.language):
                return Message("build.change-question", what=what, problem=question.problem, variant=variant)
    return None


def prints_the_same(old: Issued, new: Issued) -> bool:
    """Whether files that were made from the old record are still right. Its bookkeeping may differ."""
    ignored = ["answer_sheets", "earlier_answer_sheets", "theory"]
    if not old.slots:  # It is older than these fields.
        ignored += ["slots", "shuffle", "strings"]
    new = new.model_copy(update={name: getattr(old, name) for name in ignored})
    if new.model_copy(update={"variants": old.variants}) != old or len(new.variants) != len(old.variants):
        return False
    return all(
        before == after or before.model_dump(exclude=_SLIPS) == after.model_dump(exclude=_SLIPS)
        for before, after in zip(old.variants, new.variants, strict=True)
    )


def is_reseated(old: Issued, new: Issued) -> bool:
    pairs = zip(old.variants, new.variants, strict=False)
    return any(before.student not in (None, after.student) for before, after in pairs)


def _difference(old: Question, new: Question, is_translated: bool) -> Message | None:
    for name, value in old.given.items():
        if not is_same_value(value, new.given.get(name)):
            return Message("build.changed-value", name=name)
    if [part.label for part in old.parts] != [part.label for part in new.parts[: len(old.parts)]]:
        return Message("build.changed-parts")
    for before, after in zip(old.parts, new.parts, strict=False):
        if not _has_same_answer(before, after, is_translated) or before.unit != after.unit:
            return Message("build.changed-answer", label=before.label)
        if not is_same_value(
            [option.value for option in before.options], [option.value for option in after.options]
        ):
            return Message("build.changed-options", label=before.label)
    kept_figures = new.figures[: len(old.figures)]
    if not is_same_value([each.arguments for each in old.figures], [each.arguments for each in kept_figures]):
        return Message("build.changed-figure")
    return None


def _has_same_answer(old: Part, new: Part, is_translated: bool) -> bool:
    if old.space and new.space:
        # Only a person marks by a model answer, so it counts as wording.
        is_model_answer = not (new.space.accepted or new.details)
        # A formula is the same if its values are, however a release writes its numbers.
        old_key, new_key = (part.details.get("key", {}).get("values") for part in (old, new))
        is_same_formula = bool(old_key) and is_same_value(old_key, new_key)
        is_same_text = old.answer in (new.answer, *new.space.accepted)
        return is_translated or is_model_answer or is_same_formula or is_same_text
    if any(box.whole for box in old.boxes):
        return [box.printed for box in old.boxes] == [box.printed for box in new.boxes]
    return is_same_value(old.answer, new.answer)


def is_same_value(a: Any, b: Any) -> bool:
    """Whether two values are equal but for the last bits, in which computers and library versions differ."""
    if isinstance(a, Complex) and isinstance(b, Complex):
        return is_same_value((a.re, a.im), (b.re, b.im))
    if isinstance(a, list | tuple) and isinstance(b, list | tuple):
        return len(a) == len(b) and all(map(is_same_value, a, b))
    if isinstance(a, float) and isinstance(b, float):
        return math.isclose(a, b, rel_tol=1e-7)
    return bool(a == b)
