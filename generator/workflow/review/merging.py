"""Puts typed rows and scanned scripts together, so that no student has two."""

from collections.abc import Sequence

from generator.people.identity.names import is_same_name
from generator.people.responses.reading import Response
from generator.workflow.review.submissions import Submission, identity


def merge(first: Sequence[Submission], second: Sequence[Submission]) -> tuple[list[Submission], list[str]]:
    """A student who is in both keeps the script in `first`, unless that is an empty row."""
    if not first or not second:
        return [*first, *second], []
    first = [one for one in first if _has_work(one) or not _double(one, second)]
    kept, warnings = [], []
    for script in second:
        double = _double(script, first)
        if not double:
            kept.append(script)
        elif _has_work(script):
            student = script.response.student
            who = student.name if student else f"variant {script.response.variant.variant}"
            warnings.append(
                f"{who} is in both {origin(double)} and {origin(script)}. Only the first of these is graded."
            )
    return [*first, *kept], warnings


def origin(script: Submission) -> str:
    """For messages."""
    if script.pages:
        return script.pages[0].source
    return f"{script.response.source}, row {script.response.row}"


def _has_work(script: Submission) -> bool:
    return bool(script.pages) or not script.response.is_blank


def _double(script: Submission, among: Sequence[Submission]) -> Submission | None:
    return next((other for other in among if _has_work(other) and _is_same(script, other)), None)


def _is_same(script: Submission, other: Submission) -> bool:
    """An empty row only holds the place of its variant, so it gives way to a sheet that has no name yet."""
    one, two = script.response, other.response
    if one.student and two.student:
        return _is_same_student(one, two)
    is_nameless = not one.student and not two.student
    return one.variant.variant == two.variant.variant and (is_nameless or not _has_work(script))


def _is_same_student(one: Response, two: Response) -> bool:
    assert one.student and two.student
    if identity(one.student) == identity(two.student):
        return True
    have_other_ids = bool(one.student.id and two.student.id)
    is_same_variant = one.variant.variant == two.variant.variant
    return is_same_variant and not have_other_ids and is_same_name(one.student.name, two.student.name)
