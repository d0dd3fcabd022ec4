"""What the grading worksheet of an assignment in Moodle says, and what must go back into it."""

from typing import NamedTuple

from generator.record import Record, Student


class Titles(Record):
    """The columns that Moodle reads back. It knows them only by these very titles."""

    identifier: str
    name: str
    grade: str
    modified: str


class Participant(Record):
    number: int
    """Moodle gives each student a number in each assignment. No two on a site are the same."""
    student: Student
    maximum: float | None = None
    """None if the assignment is not graded in points."""
    modified: str = ""
    """When the grade last changed, as Moodle wrote it; empty if it never has."""


class Worksheet(NamedTuple):
    prefix: str
    """What stands before the number in an identifier, with its space if it has one."""
    titles: Titles | None
    """None if it has no columns for a grade in points."""
    participants: tuple[Participant, ...]
