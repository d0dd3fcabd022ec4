"""Gives each student of a roster a variant, without moving anyone who already has one."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Sequence

from generator.base.errors import shorten
from generator.people.names import is_same_name
from generator.record import Student

# From the surest to the least sure, so that namesakes keep their own variants and a corrected name does too.
_IDENTITIES: tuple[Callable[[Student], Hashable], ...] = (
    lambda student: student,
    lambda student: student.email.casefold(),
    lambda student: student.id and (student.id, student.name_key),
    lambda student: student.name_key,
    lambda student: student.id,
)


def seat(
    roster: Sequence[Student], before: Sequence[Student | None]
) -> tuple[list[Student | None], list[Student]]:
    """The student of each variant, and those who keep a variant although the roster no longer lists them.

    Newcomers take the variants that have no name yet, then new ones at the end.
    """
    seats = list(before)
    unmatched = {index: student for index, student in enumerate(before) if student}
    waiting = list(roster)
    for identity in _IDENTITIES:
        places = defaultdict(list)
        for index, student in unmatched.items():
            places[identity(student)].append(index)
        still_waiting = []
        for student in waiting:
            if identity(student) and places[identity(student)]:
                index = places[identity(student)].pop(0)
                seats[index] = student
                del unmatched[index]
            else:
                still_waiting.append(student)
        waiting = still_waiting
    alike = [(new, index) for new in waiting for index, old in unmatched.items() if _may_be(new, old)]
    for student, index in alike:
        if sum(new is student or other == index for new, other in alike) == 1:
            seats[index] = student
            waiting.remove(student)
            del unmatched[index]
    for index, taken in enumerate(seats):
        if taken is None and waiting:
            seats[index] = waiting.pop(0)
    return [*seats, *waiting], list(unmatched.values())


def _may_be(new: Student, old: Student) -> bool:
    """Two lists spell one name differently: with initials, in another order, or without the patronymic."""
    return not (new.id and old.id) and is_same_name(new, old)


def seating_warnings(
    before: Sequence[Student | None], seats: Sequence[Student | None], absent: Sequence[Student]
) -> list[str]:
    warnings = [f"{each.name} is not in the roster any more, and keeps their variant." for each in absent]
    newcomers = [
        f"{student.name} ({index + 1})"
        for index, student in enumerate(seats)
        if student and not (index < len(before) and before[index])
    ]
    if absent and newcomers:
        warnings.append(
            f"these students are new, with variants of their own: {shorten(', '.join(newcomers), 300)}. "
            "A changed name keeps its variant only where the roster has ids or emails."
        )
    if spare := sum(student is None for student in seats):
        warnings.append(
            f"{spare} variant(s) from an earlier build have no student, and are kept as spares. "
            "If nobody has those sheets, --force drops them."
        )
    return warnings
