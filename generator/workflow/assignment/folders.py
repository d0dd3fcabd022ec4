"""The names by which Moodle ties a folder in a ZIP to a participant: `Name_12_assignsubmission_file`."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from generator.base.archive import zip_bytes
from generator.exports.names import personal_name
from generator.people.roster.participants import Participant

_FOLDER = re.compile(r"(?:^|[/\\])(?P<name>[^/\\]*?)_(?P<number>[0-9]{1,18})_assignsubmission_")


class Sender(NamedTuple):
    name: str
    number: int


def sender_of(source: str) -> Sender | None:
    """Who handed in the file with this path. The first such name counts, since the student chose the later ones."""
    found = _FOLDER.search(source)
    return Sender(found["name"], int(found["number"])) if found else None


def shortened(name: str, longest: int) -> str:
    """The start of a file's name. It is longer than `longest` where it would otherwise lose its sender."""
    found = _FOLDER.match(name)
    if not found:
        return name[:longest]
    sender = found["name"][:longest] + name[found.end("name") : found.end()]
    return sender + name[found.end() : longest]


def zip_for_moodle(files: Iterable[tuple[int, Participant, str, bytes]]) -> bytes:
    """A ZIP that gives each participant one file. Each item is a variant, its participant, a name and the content."""
    return zip_bytes(
        (f"{_folder(variant, participant)}/{name}", content) for variant, participant, name, content in files
    )


def _folder(variant: int, participant: Participant) -> str:
    # Moodle takes whatever follows the first underscore for the number.
    name = personal_name(variant, participant.student).replace("_", "-")
    return f"{name}_{participant.number}_assignsubmission_file"
