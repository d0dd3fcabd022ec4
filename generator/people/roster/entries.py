"""Makes one class of the students that a file lists: who is there twice, and who may be."""

from collections import Counter, defaultdict
from typing import NamedTuple

from generator.base.messages import Place
from generator.people.identity.directory import Directory
from generator.people.identity.names import id_key, name_key
from generator.people.tables import Source
from generator.people.wording import listing, quoted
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

    def seen_from(self, other: "Entry") -> str:
        sheet = "" if self.source == other.source else f" of the sheet {quoted(self.source.sheet)}"
        return f"row {self.row}{sheet}"


def one_class(entries: list[Entry]) -> tuple[tuple[Student, ...], list[str]]:
    """The students, and the warnings."""
    warnings: list[str] = []
    kept = _without_repeats(_with_groups(entries), warnings)
    warnings += _namesakes(kept) + _shared_ids(kept) + _without_a_group(kept)
    return tuple(entry.student for entry in kept), warnings


def _with_groups(entries: list[Entry]) -> list[Entry]:
    """Where a file has several groups, a heading gives its students their group."""
    if len({entry.heading for entry in entries} - {""}) < 2:
        return entries
    return [
        entry._replace(
            student=entry.student.model_copy(update={"group": entry.student.group or entry.heading})
        )
        for entry in entries
    ]


def _without_repeats(entries: list[Entry], warnings: list[str]) -> list[Entry]:
    """A student who is surely listed twice gets one variant."""
    kept: list[Entry] = []
    first_with: dict[object, Entry] = {}
    for entry in _without_copied_lists(entries, warnings):
        student = entry.student
        name, code = name_key(student.name), id_key(student.id)
        proofs = [(detail, name) for detail in (code, student.email.casefold()) if detail]
        earlier = next((first_with[proof] for proof in proofs if proof in first_with), None)
        if earlier and _is_one_person(earlier, entry):
            warnings.append(
                f"{entry.place}: {student.name} is already in {earlier.seen_from(entry)}, and gets one variant."
            )
            continue
        holder = first_with.setdefault((entry.list_number, student.group, code), entry)
        if code and holder is not entry:
            raise entry.place.error(
                f'the id "{student.id}" belongs to {holder.student.name} in row {holder.row}. Correct one of them.'
            )
        first_with |= dict.fromkeys(proofs, entry)
        kept.append(entry)
    return kept


def _is_one_person(earlier: Entry, entry: Entry) -> bool:
    ids = {id_key(each.student.id) for each in (earlier, entry)} - {""}
    is_a_coincidence = earlier.student.group != entry.student.group and len(entry.student.id) in (1, 2)
    return len(ids) < 2 and not is_a_coincidence


def _without_copied_lists(entries: list[Entry], warnings: list[str]) -> list[Entry]:
    """A register often lists one class on several sheets. Only those whom a repeated list adds are new."""
    lists = defaultdict(list)
    for entry in entries:
        lists[entry.list_number].append(entry)
    kept: list[Entry] = []
    earlier = Directory()
    for listed in lists.values():
        new = [entry for entry in listed if not _is_among(entry.student, earlier)]
        repeated = len(listed) - len(new)
        if repeated > max(1, len(new)):
            warnings.append(
                f"{listed[0].place}: this list repeats {repeated} students of an earlier one, who get one variant each."
            )
        else:
            new = listed
        for entry in new:
            kept.append(entry)
            earlier.add(len(kept), entry.student)
    return kept


def _is_among(student: Student, earlier: Directory) -> bool:
    namesakes = (earlier.students[number] for number in earlier.with_name(student.name))
    return any(not (student.id and other.id) or id_key(student.id) == id_key(other.id) for other in namesakes)


def _namesakes(entries: list[Entry]) -> list[str]:
    """Those whom neither an id nor an email tells apart."""
    warnings = []
    first_named: dict[tuple[str, ...], Entry] = {}
    for entry in entries:
        earlier = first_named.setdefault(name_key(entry.student.name), entry)
        one, other = earlier.student, entry.student
        if earlier is not entry and not (len(one.id) > 2 and other.id) and not (one.email and other.email):
            warnings.append(
                f"{entry.place}: {other.name} is also in {earlier.seen_from(entry)}, and each gets a variant. "
                "If it is one student, remove a row; if not, ids or emails tell them apart."
            )
    return warnings


def _shared_ids(entries: list[Entry]) -> list[str]:
    counts = Counter(entry.student.id for entry in entries if entry.student.id)
    shared = [code for code, count in counts.items() if count > 1]
    if not shared:
        return []
    return [
        f"{entries[0].source.file}: several lists use the same ids ({listing(shared, most=8)}), "
        "so a gradebook cannot find these students by id."
    ]


def _without_a_group(entries: list[Entry]) -> list[str]:
    """Moodle's list of participants has the teachers too, and no column for roles."""
    names = [entry.student.name for entry in entries if not entry.student.group]
    if not names or 2 * len(names) > len(entries):
        return []
    return [
        f"{entries[0].source.file}: everybody has a group but {listing(names)}. "
        "Each gets a variant; remove the row of anyone who is not a student."
    ]
