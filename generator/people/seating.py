"""Gives each student of a roster a variant, without moving anyone who already has one."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Sequence
from itertools import zip_longest

from generator.base.messages import Message, listed
from generator.people.identity.directory import Directory
from generator.people.identity.names import is_list_number, is_mistyped, shared_words, words
from generator.people.identity.rules import Detail, agree, described, differ, key_of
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
    seating.match_by(["name"], lambda new, old: new == old)
    seating.match_by(["id", "name"], lambda new, old: not _is_another_lists_number(new, old))
    seating.match_by(["email", "name"])
    seating.match_by(["email"], _may_share_an_email, only_if_single=True)
    seating.match_by(["name", "group"], _nothing_differs)
    seating.match_by(["name"], _nothing_differs)
    seating.match_spellings(_nothing_differs)
    # One detail may be corrected within a class. In another class's list, the same detail is a coincidence.
    if _is_same_class(roster, before):
        seating.match_by(["name", "group"], _one_detail_differs)
        seating.match_by(["name"], _one_detail_differs)
        seating.match_by(["id"], _is_renamed_within_the_class, only_if_single=True)
    else:
        seating.match_by(["id"], _is_plainly_renamed, only_if_single=True)
    return seating.with_newcomers(), list(seating.unmatched.values())


class _Seating:
    def __init__(self, roster: Sequence[Student], before: Seats) -> None:
        self.seats = list(before)
        self.waiting = dict(enumerate(roster))
        """By their place in the roster."""
        self.unmatched = {index: student for index, student in enumerate(before) if student}
        """By their place in `seats`."""

    def match_by(self, details: list[Detail], test: Test | None = None, only_if_single: bool = False) -> None:
        """Pair those who agree in these details and pass the test, in order."""
        seats_with = defaultdict(list)
        for index, old in self.unmatched.items():
            seats_with[key_of(old, *details)].append(index)
        keys = {place: key_of(new, *details) for place, new in self.waiting.items()}
        claims = Counter(keys.values())
        for place, key in keys.items():
            candidates = seats_with[key] if key else []
            if only_if_single and (len(candidates) > 1 or claims[key] > 1):
                continue
            for index in candidates:
                if test is None or test(self.waiting[place], self.unmatched[index]):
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


def _is_another_lists_number(new: Student, old: Student) -> bool:
    return is_list_number(new.id) and differ(new, old, "email")


def _nothing_differs(new: Student, old: Student) -> bool:
    return not differ(new, old, "id") and not differ(new, old, "email")


def _one_detail_differs(new: Student, old: Student) -> bool:
    return not (differ(new, old, "id") and differ(new, old, "email"))


def _may_share_an_email(new: Student, old: Student) -> bool:
    return not differ(new, old, "id") or shared_words(new.name, old.name) > 0


def _is_renamed_within_the_class(new: Student, old: Student) -> bool:
    """Whether one id means one student. A newcomer may inherit a number in the list, but not a student id."""
    keeps_a_word = shared_words(new.name, old.name) > 0 and len(words(new.name)) <= 2
    has_new_surname = keeps_a_word and not differ(new, old, "email")
    return not is_list_number(new.id) or _is_plainly_renamed(new, old) or has_new_surname


def _is_plainly_renamed(new: Student, old: Student) -> bool:
    if _is_another_lists_number(new, old):
        return False
    needed = 2 if is_list_number(new.id) or differ(new, old, "email") else 1
    return shared_words(new.name, old.name) >= needed or is_mistyped(new.name, old.name)


def _is_same_class(roster: Sequence[Student], before: Seats) -> bool:
    """Whether more than half of the shorter list, leaving one student in doubt aside, is in the other too."""
    earlier = Directory(before)
    known = sum(bool(earlier.with_email(each.email) or earlier.with_name(each.name)) for each in roster)
    shorter = min(len(roster), len(earlier.students))
    is_one_namesake = known == 1 and len(earlier.students) > 2
    return known > 0 and 2 * known >= shorter and not is_one_namesake


def seating_warnings(before: Seats, seats: Seats, absent: Sequence[Student]) -> Iterator[Message]:
    """Warn of all that the instructor could not tell from the roster alone."""
    kept, newcomers = [], []
    for number, (old, new) in enumerate(zip_longest(before, seats), 1):
        if old and new:
            kept.append((number, old, new))
        elif new:
            newcomers.append(f"{new.name} ({number})")
    if absent:
        yield Message("seating.absent", names=listed(map(described, absent), most=40), count=len(absent))
    # Changed names come first, so that a renumbered list cannot push them out of the message.
    changes = [
        Message("seating.change", variant=number, old=described(old), new=described(new))
        for number, old, new in sorted(kept, key=lambda each: agree(each[1], each[2], "name"))
        if _is_changed(new, old)
    ]
    if changes:
        yield Message("seating.changed", changes=listed(changes, "; ", most=40))
    if absent and newcomers:
        # In the list of another group, where most are new, a known name is as likely to be somebody else's.
        left = set(absent)
        names = [f"{new.name} ({n})" for n, old, new in kept if new not in left and not _is_proved(new, old)]
        if names and len(newcomers) >= len(kept) - len(absent):
            yield Message("seating.namesakes", names=listed(names, most=40))
        yield Message("seating.newcomers", names=listed(newcomers, most=40))
    if spare := seats.count(None):
        yield Message("seating.spare", count=spare)


def _is_changed(new: Student, old: Student) -> bool:
    may_be_a_namesake = differ(new, old, "group") and not _is_proved(new, old)
    return not agree(new, old, "name") or not _nothing_differs(new, old) or may_be_a_namesake


def _is_proved(new: Student, old: Student) -> bool:
    """Whether they are one by more than the name, and by more than a number that any list has."""
    return agree(new, old, "email") or (agree(new, old, "id") and not is_list_number(new.id))
