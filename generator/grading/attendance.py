"""The class in the order of its list, with those of whom nothing has come in."""

from collections.abc import Sequence
from typing import NamedTuple

from generator.grading.papers import Paper
from generator.people.identity.directory import Directory
from generator.record import Issued, Student


class RegisterLine(NamedTuple):
    variant: int | None
    student: Student
    paper: Paper | None

    @property
    def is_absent(self) -> bool:
        """Whether it is a student who has handed in nothing. A spare variant is nobody's."""
        return (self.paper is None or self.paper.is_empty) and bool(self.student.name)


def register(papers: Sequence[Paper], issued: Issued) -> list[RegisterLine]:
    """A line for each paper and each absent student, so that a column can be pasted beside the class list.

    The papers of those who are not in the list come last, in their own order.
    """
    known = Directory.of(issued)
    by_seat: dict[int, list[RegisterLine]] = {number: [] for number in known.students}
    others = []
    for paper in papers:
        line = RegisterLine(paper.response.variant.variant, paper.student, paper)
        if seat := known.seat_of(paper.response.student, line.variant):
            by_seat[seat].append(line)
        else:
            others.append(line)
    listed = (
        lines or [RegisterLine(number, known.students[number], None)] for number, lines in by_seat.items()
    )
    return [line for lines in listed for line in lines] + others
