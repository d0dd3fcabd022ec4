"""What the editor has to say about a field."""

from typing import Literal, NamedTuple

from generator.base.messages import Message
from generator.workflow.course.faults import without_place

KeyPath = tuple[str | int, ...]
Level = Literal["error", "warning", "missing"]


class Note(NamedTuple):
    path: KeyPath
    """From the problem down to the field."""
    message: Message
    level: Level


def note_of(message: Message, level: Level = "error") -> Note:
    """A field that is only not filled in yet is no error, and the user is not told about keys."""
    path = message.place.path if message.place else ()
    if message.code == "value.missing-key":
        key = str(message.values["key"])
        return Note(path if path[-1:] == (key,) else (*path, key), Message("editor.fill-in"), "missing")
    if message.code == "bank.one-source-of-values":
        return Note(path, Message("editor.fill-in"), "missing")
    return Note(path, without_place(message), level)
