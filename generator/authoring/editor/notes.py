"""What the editor has to say about a field."""

from typing import Literal, NamedTuple

from generator.base.messages import Message, without_place
from generator.base.suggestions import unknown_name

KeyPath = tuple[str | int, ...]
Level = Literal["error", "warning", "missing"]


class Note(NamedTuple):
    path: KeyPath
    """From the problem down to the field."""
    message: Message
    level: Level
    cure: str = ""
    """What the field should hold, if that is known."""


_A_NAME = unknown_name("name", "", ()).values["what"]
_FOR_THE_FORM = {
    "kinds.case-may-matter": Message("editor.case-may-matter"),
    "kinds.option-points-back": Message("editor.option-points-back"),
    "problem.text.no-language": Message("editor.no-translation"),
    "problem.text.not-a-name": Message("editor.not-a-name"),
}
"""In place of messages whose advice is written in YAML."""


def note_of(message: Message, level: Level = "error") -> Note:
    """A field that is only not filled in yet is no error, and the user is not told about keys."""
    path = message.place.path if message.place else ()
    cause = message.values["failure"] if message.code == "check.with-example" else message
    assert isinstance(cause, Message)
    match cause.code:
        case "value.missing-key":
            key = str(cause.values["key"])
            return Note(path if path[-1:] == (key,) else (*path, key), Message("editor.fill-in"), "missing")
        case "bank.one-source-of-values" | "bank.half-a-range" | "bank.formula-or-value":
            return Note(path, Message("editor.fill-in"), "missing")
        case "check.wrong-dimension":
            return _about_dimension(cause, path, level)
        case "check.hidden-value":
            return Note(path, Message("editor.hidden-value", name=cause.values["name"]), level)
        case "base.unknown" if path[-1:] in (("answer",), ("formula",)) and cause.values["what"] == _A_NAME:
            return Note(path, Message("editor.unknown-name", cause=without_place(cause)), level)
        case "si.write" | "si.write-instead":
            return Note(path, without_place(message), level, str(cause.values["formula"]))
    return Note(path, _FOR_THE_FORM.get(cause.code) or without_place(message), level)


def _about_dimension(cause: Message, path: KeyPath, level: Level) -> Note:
    found, unit, light = (cause.values[key] for key in ("found", "unit", "light"))
    if unit == Message("check.no-unit") and isinstance(found, str):
        owner = path[:-1] if path[-1:] == ("answer",) else path
        return Note((*owner, "unit"), Message("editor.needs-unit", found=found), level, found)
    return Note(path, Message("editor.wrong-dimension", found=found, unit=unit, light=light), level)
