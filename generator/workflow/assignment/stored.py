"""Which participant of the assignment has which variant, in `assignment.json` beside the issued record.

This is a stored format. A field may be added with a default; any other change needs a new format.
"""

from collections.abc import Iterable
from pathlib import Path
from typing import Literal

from generator.base.messages import Message
from generator.base.stored_json import read_stored
from generator.people.identity.directory import Directory
from generator.people.roster.participants import Participant, Titles, Worksheet
from generator.record import Issued, Record

ASSIGNMENT = "assignment.json"


class Assignment(Record):
    format: Literal[1]
    prefix: str
    titles: Titles | None
    participants: dict[int, Participant]
    """By variant."""

    def to_json(self) -> bytes:
        return self.model_dump_json(indent=1).encode() + b"\n"


def read_assignment(folder: Path, issued: Issued) -> Assignment | None:
    """The assignment, with those of its participants who have a variant in this record. `folder` holds the record."""
    if not (folder / ASSIGNMENT).is_file():
        return None
    stored = read_stored(folder / ASSIGNMENT, Assignment, Message("assignment.build-again"))
    participants = _seated(stored.participants.items(), issued)
    return stored.model_copy(update={"participants": participants}) if participants else None


def assignment_of(worksheet: Worksheet, earlier: Assignment | None, issued: Issued) -> Assignment:
    """The worksheet's participants, and the earlier ones whom it does not list: each group may have its own."""
    before = earlier.participants if earlier else {}
    variants = {participant.number: variant for variant, participant in before.items()}
    listed = _seated([(variants.get(each.number), each) for each in worksheet.participants], issued)
    numbers = {participant.number for participant in worksheet.participants}
    others = {variant: each for variant, each in before.items() if each.number not in numbers}
    participants = dict(sorted((others | listed).items()))
    return Assignment(format=1, prefix=worksheet.prefix, titles=worksheet.titles, participants=participants)


def _seated(known: Iterable[tuple[int | None, Participant]], issued: Issued) -> dict[int, Participant]:
    """The participants by variant. The variant that each had before tells apart two with the same details."""
    roster = Directory.of(issued)
    seated: dict[int, Participant] = {}
    moved = []
    for variant, participant in known:
        entries = roster.entries_of(participant.student)
        if variant is not None and variant in entries:
            seated[variant] = participant
        else:
            moved.append((entries, participant))
    for entries, participant in moved:
        if free := entries - seated.keys():
            seated[min(free)] = participant
    return dict(sorted(seated.items()))
