"""Tells which rows and sheets belong to one student."""

from collections.abc import Hashable

from generator.people.identity.directory import Directory
from generator.people.identity.names import is_same_name
from generator.people.identity.rules import differ
from generator.record import Student


class Owners:
    """Remembers the students whom it is asked about, so that it also knows those who are not in the roster."""

    def __init__(self, roster: Directory) -> None:
        self._roster, self._unlisted = roster, Directory()
        self._keys: dict[tuple[Student, int], Hashable] = {}

    def key(self, student: Student, variant: int) -> Hashable:
        """The same for all the work of one student. Two students of the roster never share a key."""
        if (student, variant) not in self._keys:
            self._keys[student, variant] = self._find_key(student, variant)
        return self._keys[student, variant]

    def _find_key(self, student: Student, variant: int) -> Hashable:
        if listed := self._roster.entries_of(student):
            # Only the variant tells apart two entries with the same details.
            return "listed", min(listed), variant if len(listed) > 1 else None
        number = min(self._unlisted.same_as(student), default=len(self._unlisted.students) + 1)
        if number not in self._unlisted.students:
            self._unlisted.add(number, student)
        return "unlisted", number

    def may_be_one(self, one: Student, other: Student) -> bool:
        """Whether two students with different keys may still be one, under two spellings of a name."""
        are_both_listed = self._roster.entries_of(one) and self._roster.entries_of(other)
        return not are_both_listed and not differ(one, other, "id") and is_same_name(one.name, other.name)
