"""Which student of the exam a row of answers belongs to."""

from typing import NamedTuple

from generator.base.suggestions import did_you_mean
from generator.people.identity.directory import Directory
from generator.people.identity.names import (
    id_key,
    is_full_name,
    is_list_number,
    is_mistyped,
    shared_words,
    sounds,
    words,
)
from generator.people.wording import described, listing, quoted
from generator.record import Student

_MAX_SUGGESTED_AMONG = 500


class Claim(NamedTuple):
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
    student: Student
    seat: int | None
    """The variant that the roster gives this student."""
    doubt: str = ""
    """What the instructor should check."""


def claim_among(cells: list[str], known: Directory) -> Claim:
    """For a row whose own columns say nothing: whomever its other cells name."""
    names = [cell for cell in cells if is_full_name(cell) or (" " in cell and known.with_name(cell))]
    emails = [cell for cell in cells if "@" in cell and known.with_email(cell)]
    return Claim(Student(name=next(iter(names), ""), email=next(iter(emails), "")), names, emails)


def identify(claim: Claim, variant: int | None, known: Directory) -> Match:
    """The student on whom the row's details agree. Its variant only decides between those whom they name."""
    stated = claim.student
    if not known.students:
        return Match(stated, None)
    by_email = [seats for email in claim.emails if (seats := known.with_email(email))]
    by_name = [seats for name in claim.names if (seats := _with_name(name, claim, known))]
    by_id = known.with_id(stated.id)
    if by_id or by_email:
        # A detail that points at somebody whose name can be written so is no conflict.
        by_name = [
            seats | known.with_similar_name(name)
            for name in claim.names
            if (seats := _with_name(name, claim, known))
        ]
    evidence = [*by_email, *by_name, *([by_id] if by_id else [])]
    if not evidence:
        return _unlisted(claim, variant, known)
    agreed = set.intersection(*evidence)
    if not agreed:
        return _in_conflict(claim, variant, set.union(*evidence), known)
    if variant is not None and variant in agreed:
        agreed = {variant}
    in_group = {
        seat for seat in agreed if stated.group and words(known.students[seat].group) == words(stated.group)
    }
    agreed = in_group or agreed
    if len(agreed) > 1:
        return Match(
            stated.model_copy(update={"id": "", "email": ""}),
            None,
            f"{described(stated)} can be {_students(agreed, known, ' or ')}, so the row is credited to neither. "
            "Add an id or an email.",
        )
    [seat] = agreed
    return _checked(claim, seat, known, by_email=bool(by_email), by_name=bool(by_name))


def _with_name(name: str, claim: Claim, known: Directory) -> set[int]:
    """An id will do. So will one word if it is a surname: its column says so, or the roster starts the name with it."""
    seats = known.with_name(name) or (set() if is_list_number(name) else known.with_id(name))
    if seats or len(words(name)) != 1:
        return seats
    [word] = words(name)
    seats = known.with_word(word)
    leading = {seat for seat in seats if words(known.students[seat].name)[0] == word}
    return seats if claim.is_surname or leading == seats else set()


def _checked(claim: Claim, seat: int, known: Directory, by_email: bool, by_name: bool) -> Match:
    """The details that the roster does not know may still contradict the one that it does."""
    stated, listed = claim.student, known.students[seat]
    if stated.id and listed.id and id_key(stated.id) != id_key(listed.id):
        if by_email:
            return _credited(
                claim,
                seat,
                known,
                f"the roster has another id for {described(listed)}: {stated.id} is ignored.",
            )
        return Match(
            stated,
            None,
            f"{described(stated)} is not in the roster, which has {described(listed)}. "
            "If it is one student, correct the id.",
        )
    strange = [name for name in claim.names if _is_another_name(name, listed.name)]
    if strange and not (by_email or by_name):
        return Match(
            stated.model_copy(update={"id": ""}),
            None,
            f"the id {stated.id} belongs to {listed.name}, but this row names {quoted(strange[0])}, "
            "so grades.csv has no id for it. Correct one of them.",
        )
    if strange:
        return _credited(
            claim,
            seat,
            known,
            f"this row also names {quoted(strange[0])}, but is credited to {described(listed)}.",
        )
    return _credited(claim, seat, known)


def _is_another_name(name: str, listed: str) -> bool:
    """More than a nickname, a slip or a changed surname."""
    if len(sounds(name)) < 2:
        return False
    enough = 2 if min(len(sounds(name)), len(sounds(listed))) > 2 else 1
    return shared_words(name, listed) < enough and not is_mistyped(name, listed)


def _credited(claim: Claim, seat: int, known: Directory, doubt: str = "") -> Match:
    listed = known.students[seat]
    is_own_email = not known.with_email(claim.student.email) and "@" in claim.student.email
    if not listed.email and is_own_email:
        listed = listed.model_copy(update={"email": claim.student.email})
    return Match(listed, seat, doubt)


def _in_conflict(claim: Claim, variant: int | None, named: set[int], known: Directory) -> Match:
    conflict = (
        f"this row's name, id and email point to different students: {_students(named, known, ' and ')}."
    )
    if variant is not None and variant in named:
        name = known.students[variant].name
        return _credited(claim, variant, known, f"{conflict} It is credited to {name}, whose variant it has.")
    nameless = claim.student.model_copy(update={"id": "", "email": ""})
    return Match(nameless, None, f"{conflict} grades.csv has no id for it until you correct the row.")


def _unlisted(claim: Claim, variant: int | None, known: Directory) -> Match:
    stated = claim.student
    owner = known.students.get(variant or 0)
    if variant and owner and not stated.id and any(is_mistyped(name, owner.name) for name in claim.names):
        doubt = f"{quoted(stated.name)} is taken to be {described(owner)}, who was given this variant."
        return _credited(claim, variant, known, doubt)
    is_first_name = len(words(stated.name)) == 1 and variant in known.with_word(words(stated.name)[0])
    if variant and is_first_name and not (stated.id or stated.email):
        return _credited(claim, variant, known)
    doubt = f"{described(stated)} is not in the roster"
    if not (stated.id or stated.email):
        doubt += ", so grades.csv has no id for this row"
    is_small_class = len(known.students) <= _MAX_SUGGESTED_AMONG
    hint = (
        did_you_mean(stated.name, (each.name for each in known.students.values())) if is_small_class else ""
    )
    return Match(stated, None, f"{doubt}.{hint}")


def _students(seats: set[int], known: Directory, separator: str) -> str:
    names = [f"{described(known.students[seat])} of variant {seat}" for seat in sorted(seats)]
    return listing(names, separator, most=4)
