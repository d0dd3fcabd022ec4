"""Gives each student of a roster a variant, without moving anyone who already has one."""

from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterable, Sequence

from generator.people.identity.directory import Directory
from generator.people.identity.names import id_key, is_list_number, is_mistyped, name_key, shared_words, words
from generator.people.wording import described, listing
from generator.record import Student

Seats = Sequence[Student | None]
Test = Callable[[Student, Student], bool]
"""Whether a student of the roster can be the one who has a variant."""


def seat(roster: Sequence[Student], before: Seats) -> tuple[list[Student | None], list[Student]]:
    """The student of each variant, and those who keep a variant although the roster no longer lists them.

    Newcomers take the variants that have no name yet, then new ones at the end.
    """
    seating = _Seating(roster, before)
    # From the surest to the least sure, so that namesakes keep their own variants and a corrected name does too.
    seating.match_by(lambda student: student)
    seating.match_by(_id_and_name, lambda new, old: not (is_list_number(new.id) and _emails_differ(new, old)))
    seating.match_by(_email_and_name)
    seating.match_by(_email, _may_share_an_email, only_if_single=True)
    seating.match_by(_name_and_group, _nothing_differs)
    seating.match_by(_name, _nothing_differs)
    seating.match_spellings(_nothing_differs)
    # One detail may be corrected within a class. In another class's list, the same detail is a coincidence.
    if _is_same_class(roster, before):
        seating.match_by(_name_and_group, _one_detail_differs)
        seating.match_by(_name, _one_detail_differs)
        seating.match_by(_id, _is_renamed_within_the_class, only_if_single=True)
    else:
        seating.match_by(_id, _is_plainly_renamed, only_if_single=True)
    return seating.with_newcomers(), list(seating.unmatched.values())


class _Seating:
    def __init__(self, roster: Sequence[Student], before: Seats) -> None:
        self.seats = list(before)
        self.waiting = dict(enumerate(roster))
        """By their place in the roster."""
        self.unmatched = {index: student for index, student in enumerate(before) if student}
        """By their place in `seats`."""

    def match_by(
        self, key: Callable[[Student], Hashable], test: Test | None = None, *, only_if_single: bool = False
    ) -> None:
        """Pair those with the same key, in order. An empty key pairs nobody."""
        seats_with = defaultdict(list)
        for index, old in self.unmatched.items():
            seats_with[key(old)].append(index)
        claims = Counter(map(key, self.waiting.values()))
        for place, new in list(self.waiting.items()):
            candidates = seats_with[key(new)] if key(new) else []
            if only_if_single and (len(candidates) > 1 or claims[key(new)] > 1):
                continue
            for index in candidates:
                if test is None or test(new, self.unmatched[index]):
                    candidates.remove(index)
                    self._pair(place, index)
                    break

    def match_spellings(self, test: Test) -> None:
        """Pair two spellings of one name, where neither fits anybody else."""
        earlier = Directory([self.unmatched.get(index) for index in range(len(self.seats))])
        pairs = [
            (place, number - 1)
            for place, new in self.waiting.items()
            for number in earlier.with_similar_name(new.name) | _listed_by_surname(new, earlier)
            if test(new, earlier.students[number])
        ]
        places, indexes = Counter(place for place, _ in pairs), Counter(index for _, index in pairs)
        for place, index in pairs:
            if places[place] == indexes[index] == 1:
                self._pair(place, index)

    def _pair(self, place: int, index: int) -> None:
        self.seats[index] = self.waiting.pop(place)
        del self.unmatched[index]

    def with_newcomers(self) -> list[Student | None]:
        newcomers = iter(self.waiting.values())
        seats = [student or next(newcomers, None) for student in self.seats]
        return [*seats, *newcomers]


def _listed_by_surname(new: Student, earlier: Directory) -> set[int]:
    """Those whom an earlier list gave only the word that this name starts with."""
    return earlier.with_exact_name(" ".join(words(new.name)[:1]))


def _id(student: Student) -> str:
    return id_key(student.id)


def _email(student: Student) -> str:
    return student.email.casefold()


def _name(student: Student) -> Hashable:
    return name_key(student.name)


def _id_and_name(student: Student) -> Hashable:
    return (_id(student), _name(student)) if student.id else None


def _email_and_name(student: Student) -> Hashable:
    return (_email(student), _name(student)) if student.email else None


def _name_and_group(student: Student) -> Hashable:
    return (_name(student), student.group) if student.group else None


def _ids_differ(new: Student, old: Student) -> bool:
    return bool(new.id and old.id) and _id(new) != _id(old)


def _emails_differ(new: Student, old: Student) -> bool:
    return bool(new.email and old.email) and _email(new) != _email(old)


def _nothing_differs(new: Student, old: Student) -> bool:
    return not _ids_differ(new, old) and not _emails_differ(new, old)


def _one_detail_differs(new: Student, old: Student) -> bool:
    return not (_ids_differ(new, old) and _emails_differ(new, old))


def _may_share_an_email(new: Student, old: Student) -> bool:
    return not _ids_differ(new, old) or shared_words(new.name, old.name) > 0


def _is_renamed_within_the_class(new: Student, old: Student) -> bool:
    """A newcomer may inherit the number in the list of somebody who left, but not their student id."""
    if not is_list_number(new.id):
        return True
    return _is_plainly_renamed(new, old) or (
        shared_words(new.name, old.name) > 0 and len(words(new.name)) <= 2 and not _emails_differ(new, old)
    )


def _is_plainly_renamed(new: Student, old: Student) -> bool:
    if is_list_number(new.id) and _emails_differ(new, old):
        return False
    needed = 2 if is_list_number(new.id) or _emails_differ(new, old) else 1
    return shared_words(new.name, old.name) >= needed or is_mistyped(new.name, old.name)


def _is_same_class(roster: Sequence[Student], before: Seats) -> bool:
    """Whether more than half of the shorter list, leaving one student in doubt aside, is in the other too."""
    earlier = Directory(before)
    known = sum(bool(earlier.with_email(each.email) or earlier.with_name(each.name)) for each in roster)
    shorter = min(len(roster), len(earlier.students))
    is_one_namesake = known == 1 and len(earlier.students) > 2
    return known > 0 and 2 * known >= shorter and not is_one_namesake


def seating_warnings(before: Seats, seats: Seats, absent: Sequence[Student]) -> list[str]:
    """All that the instructor could not tell from the roster alone."""
    pairs = [(number, old, seats[number - 1]) for number, old in enumerate(before, 1)]
    kept = [(number, old, new) for number, old, new in pairs if old and new]
    newcomers = [
        f"{student.name} ({number})"
        for number, student in enumerate(seats, 1)
        if student and (number > len(before) or not before[number - 1])
    ]
    warnings = []
    if len(absent) == 1:
        warnings.append(f"{described(absent[0])} is not in the roster any more, and keeps their variant.")
    elif absent:
        names = listing([described(student) for student in absent])
        warnings.append(f"these students are not in the roster any more, and keep their variants: {names}.")
    warnings += _changes(kept)
    if absent and newcomers:
        warnings += _possible_namesakes(kept, absent, len(newcomers))
        warnings.append(
            f"these students are new, with variants of their own: {listing(newcomers)}. "
            "A changed name keeps its variant only where the roster has ids or emails."
        )
    if spare := sum(student is None for student in seats):
        warnings.append(
            f"{spare} variant(s) from an earlier build have no student, and are kept as spares. "
            "If nobody has those sheets, --force drops them."
        )
    return warnings


def _changes(kept: Iterable[tuple[int, Student, Student]]) -> list[str]:
    """Changed names come first, so that a renumbered list cannot push them out of the message."""
    changes = []
    for number, old, new in sorted(kept, key=lambda each: _name(each[1]) == _name(each[2])):
        is_in_another_group = bool(old.group and new.group) and old.group != new.group
        is_changed = _name(old) != _name(new) or not _nothing_differs(new, old)
        if is_changed or (is_in_another_group and not _is_proved(new, old)):
            changes.append(f"variant {number} was for {described(old)} and is now for {described(new)}")
    if not changes:
        return []
    return [f"these are taken to be the same students with changed details: {listing(changes, '; ')}."]


def _possible_namesakes(
    kept: list[tuple[int, Student, Student]], absent: Sequence[Student], new: int
) -> list[str]:
    """In the list of another group, where most are new, a known name is as likely to be somebody else's."""
    if new < len(kept) - len(absent):
        return []
    left = set(absent)
    names = [
        f"{now.name} ({number})" for number, old, now in kept if now not in left and not _is_proved(now, old)
    ]
    if not names:
        return []
    return [
        f"this roster looks like another group's, but has names that already have a variant: {listing(names)}. "
        "They are taken to be the same students. If they are namesakes, list both in one roster."
    ]


def _is_proved(new: Student, old: Student) -> bool:
    """By more than the name, and more than a number that any list has."""
    has_same_id = bool(new.id) and _id(new) == _id(old) and not is_list_number(new.id)
    return has_same_id or (bool(new.email) and _email(new) == _email(old))
