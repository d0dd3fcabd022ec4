"""Whose work has come in, and whose has not."""

from typing import NamedTuple

from generator.people.identity.directory import Directory
from generator.record import Student
from generator.workflow.review.session import State


class Attendance(NamedTuple):
    papers: int
    pages: int
    """That were scanned, and belong to this exam."""
    missing: list[tuple[int, Student]]
    """Each with their variant."""


def attendance(state: State) -> Attendance:
    known = Directory.of(state.issued)
    handed_in = [each for each in state.counted if each.script.has_work]
    present: set[int] = set()
    for each in handed_in:
        if student := each.script.response.student:
            present |= known.entries_of(student)
    pages = sum(each.page.status in ("read", "unreadable") for each in state.pages)
    missing = [(number, student) for number, student in known.students.items() if number not in present]
    return Attendance(len(handed_in), pages, missing)
