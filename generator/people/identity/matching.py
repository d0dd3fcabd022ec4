"""Finds the student of the exam to whom a row of answers belongs."""

from dataclasses import dataclass
from typing import NamedTuple

from generator.base.messages import Joined, Message, listed
from generator.base.suggestions import did_you_mean, shorten
from generator.people.identity.directory import Directory
from generator.people.identity.names import is_another_name, is_full_name, is_list_number, is_mistyped, words
from generator.people.identity.rules import described, differ, has_only_a_name
from generator.record import Student

_MAX_SUGGESTED_AMONG = 500


class Signature(NamedTuple):
    """All that a row says about whose it is."""

    student: Student
    names: list[str]
    emails: list[str]
    is_surname: bool = False
    """Its column asks for the surname alone."""

    @property
    def is_empty(self) -> bool:
        return not (self.names or self.emails or self.student.id)


class Match(NamedTuple):
    student: Student | None
    seat: int | None
    """The variant that the roster gives this student."""
    warning: Message | None = None


def signature_among(cells: list[str], known: Directory) -> Signature:
    """The names and emails in a row's other cells, for a row whose own columns are empty."""
    names = [cell for cell in cells if is_full_name(cell) or (" " in cell and known.with_name(cell))]
    emails = [cell for cell in cells if "@" in cell and known.with_email(cell)]
    return Signature(Student(name=next(iter(names), ""), email=next(iter(emails), "")), names, emails)


@dataclass(frozen=True)
class RowMatcher:
    signature: Signature
    variant: int | None
    known: Directory

    def match(self) -> Match:
        """The student on whom the row's details agree. Its variant only decides between those whom they name."""
        known, stated = self.known, self.signature.student
        if not known.students:
            return Match(stated, None)
        by_id = known.with_id(stated.id)
        by_email = [seats for email in self.signature.emails if (seats := known.with_email(email))]
        by_name = {name: seats for name in self.signature.names if (seats := self._with_name(name))}
        if by_id or by_email:
            # A detail that points at somebody whose name can be written so is no conflict.
            by_name = {name: seats | known.with_similar_name(name) for name, seats in by_name.items()}
        evidence = [seats for seats in (by_id, *by_email, *by_name.values()) if seats]
        if not evidence:
            return self._unlisted()
        agreed = set.intersection(*evidence)
        if not agreed:
            return self._in_conflict(set.union(*evidence))
        if self.variant in agreed:
            agreed = {self.variant}
        in_group = {seat for seat in agreed if words(known.students[seat].group) == words(stated.group)}
        if stated.group and in_group:
            agreed = in_group
        if len(agreed) > 1:
            warning = Message("student.ambiguous", who=described(stated), all=self._list(agreed))
            return self._uncredited(warning)
        return self._checked(agreed.pop(), by_email=bool(by_email), by_name=bool(by_name))

    def _with_name(self, name: str) -> set[int]:
        """Those who have this name or id, or this surname: its column says so, or their name starts with it."""
        known = self.known
        seats = known.with_name(name) or (set() if is_list_number(name) else known.with_id(name))
        if seats or len(words(name)) != 1:
            return seats
        [word] = words(name)
        seats = known.with_word(word)
        leading = {seat for seat in seats if words(known.students[seat].name)[0] == word}
        return seats if self.signature.is_surname or leading == seats else set()

    def _checked(self, seat: int, by_email: bool, by_name: bool) -> Match:
        """Credit the row, unless a detail that the roster does not know contradicts the one that it does."""
        stated, owner = self.signature.student, self.known.students[seat]
        who = described(owner)
        if differ(stated, owner, "id"):
            if by_email:
                return self._credited(seat, Message("student.id-ignored", who=who, id=stated.id))
            return Match(stated, None, Message("student.other-id", who=described(stated), owner=who))
        other_names = [shorten(name) for name in self.signature.names if is_another_name(name, owner.name)]
        if not other_names:
            return self._credited(seat)
        if by_email or by_name:
            return self._credited(seat, Message("student.also-named", name=other_names[0], who=who))
        warning = Message("student.id-of-another", id=stated.id, owner=owner.name, name=other_names[0])
        return Match(stated.model_copy(update={"id": ""}), None, warning)

    def _in_conflict(self, named: set[int]) -> Match:
        seat, students = self.variant, self._list(named)
        if seat not in named:
            return self._uncredited(Message("student.conflict", all=students))
        name = self.known.students[seat].name
        return self._credited(seat, Message("student.conflict-settled", all=students, name=name))

    def _unlisted(self) -> Match:
        stated, seat, students = self.signature.student, self.variant or 0, self.known.students
        if (owner := students.get(seat)) and not stated.id:
            if any(is_mistyped(name, owner.name) for name in self.signature.names):
                warning = Message("student.mistyped", name=shorten(stated.name), who=described(owner))
                return self._credited(seat, warning)
            if not stated.email and seat in self.known.with_word(" ".join(words(stated.name))):
                return self._credited(seat)
        names = [each.name for each in students.values()] if len(students) <= _MAX_SUGGESTED_AMONG else []
        who, hint = described(stated), did_you_mean(stated.name, names)
        if has_only_a_name(stated):
            return Match(stated, None, Message("student.unlisted-without-id", who=who, hint=hint))
        return Match(stated, None, Message("student.unlisted", who=who, hint=hint))

    def _credited(self, seat: int, warning: Message | None = None) -> Match:
        owner, email = self.known.students[seat], self.signature.student.email
        if not owner.email and "@" in email and not self.known.with_email(email):
            owner = owner.model_copy(update={"email": email})
        return Match(owner, seat, warning)

    def _uncredited(self, warning: Message) -> Match:
        return Match(self.signature.student.model_copy(update={"id": "", "email": ""}), None, warning)

    def _list(self, seats: set[int]) -> Joined:
        who = {seat: described(self.known.students[seat]) for seat in sorted(seats)}
        return listed([Message("student.of-variant", who=who[seat], variant=seat) for seat in who], "; ", 4)
