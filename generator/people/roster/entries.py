"""Makes one class of the students that a file lists: who is there twice, and who may be."""

from collections import Counter
from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

from generator.base.messages import Message, Place, listed
from generator.people.identity.directory import Directory
from generator.people.identity.names import id_key, name_key
from generator.people.identity.rules import differ, has_only_a_name
from generator.people.tables import Source
from generator.record import Student


class Entry(NamedTuple):
    student: Student
    source: Source
    row: int
    list_number: int
    heading: str
    """The group that a line above it, or the name of its sheet, gives."""

    @property
    def place(self) -> Place:
        return self.source.place(self.row)

    def seen_from(self, other: "Entry") -> Message:
        return self.source.row_seen_from(other.source, self.row)


def one_class(entries: list[Entry]) -> tuple[tuple[Student, ...], list[Message]]:
    """The students, and the warnings."""
    warnings: list[Message] = []
    kept = _without_repeats(_without_copied_lists(_with_groups(entries), warnings), warnings)
    students = tuple(entry.student for entry in kept)
    warnings += _namesakes(kept)
    warnings += [warning.at(Place(kept[0].source.file)) for warning in _about_the_class(students)]
    return students, warnings


def _with_groups(entries: list[Entry]) -> list[Entry]:
    """The entries with the groups of their headings, where a file has several groups."""
    if len({entry.heading for entry in entries} - {""}) < 2:
        return entries
    return [
        entry._replace(
            student=entry.student.model_copy(update={"group": entry.student.group or entry.heading})
        )
        for entry in entries
    ]


def _without_repeats(entries: list[Entry], warnings: list[Message]) -> list[Entry]:
    """The entries without those that have the name, and the id or email, of an earlier one."""
    kept: list[Entry] = []
    known = Directory()
    holders: dict[tuple[int, str, str], Entry] = {}
    for entry in entries:
        student = entry.student
        same = set() if has_only_a_name(student) else known.same_as(student)
        same &= known.with_exact_name(student.name)
        earlier = kept[min(same)] if same else None
        if earlier and not _is_a_coincidence(earlier.student, student):
            warning = Message("roster.repeated", name=student.name, where=earlier.seen_from(entry))
            warnings.append(warning.at(entry.place))
            continue
        holder = holders.setdefault((entry.list_number, student.group, student.id.casefold()), entry)
        if student.id and holder is not entry:
            cause = Message("roster.id-taken", id=student.id, name=holder.student.name, row=holder.row)
            raise entry.place.error(cause)
        known.add(len(kept), student)
        kept.append(entry)
    return kept


def _is_a_coincidence(earlier: Student, student: Student) -> bool:
    """Whether these may be namesakes at the same place in the lists of two groups."""
    return earlier.group != student.group and len(student.id) in (1, 2)


def _without_copied_lists(entries: list[Entry], warnings: list[Message]) -> list[Entry]:
    """The entries without those that a repeated list repeats: a register has one class on several sheets."""
    lists = [list(own) for _, own in groupby(entries, lambda entry: entry.list_number)]
    kept: list[Entry] = []
    earlier = Directory()
    for one_list in lists:
        new = [entry for entry in one_list if not _is_among(entry.student, earlier)]
        repeated = len(one_list) - len(new)
        if repeated > max(1, len(new)):
            warnings.append(Message("roster.copied-list", count=repeated).at(one_list[0].place))
        else:
            new = one_list
        for entry in new:
            kept.append(entry)
            earlier.add(len(kept), entry.student)
    return kept


def _is_among(student: Student, earlier: Directory) -> bool:
    return any(not differ(student, earlier.students[each], "id") for each in earlier.with_name(student.name))


def _namesakes(entries: list[Entry]) -> Iterator[Message]:
    """Warn of those whom neither an id nor an email tells apart."""
    first_named: dict[tuple[str, ...], Entry] = {}
    for entry in entries:
        earlier = first_named.setdefault(name_key(entry.student.name), entry)
        one, other = earlier.student, entry.student
        if earlier is not entry and not (len(one.id) > 2 and other.id) and not (one.email and other.email):
            yield Message("roster.namesake", name=other.name, where=earlier.seen_from(entry)).at(entry.place)


def _about_the_class(students: tuple[Student, ...]) -> Iterator[Message]:
    ids = Counter(student.id for student in students if student.id)
    if shared := [code for code, count in ids.items() if count > 1]:
        yield Message("roster.shared-ids", ids=listed(shared, most=8))
    keys = Counter(map(id_key, ids))
    if alike := [code for code in ids if keys[id_key(code)] > 1]:
        yield Message("roster.alike-ids", ids=listed(alike, most=8))
    # Moodle's list of participants has the teachers too, and no column for roles.
    ungrouped = [student.name for student in students if not student.group]
    if ungrouped and 2 * len(ungrouped) <= len(students):
        yield Message("roster.without-group", names=listed(ungrouped, most=40))
