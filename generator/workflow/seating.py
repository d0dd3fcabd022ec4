"""Gives each student of a roster a variant, without moving anyone who already has one."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Sequence

from generator.draw.record import Student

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
    for index, taken in enumerate(seats):
        if taken is None and waiting:
            seats[index] = waiting.pop(0)
    return [*seats, *waiting], list(unmatched.values())
