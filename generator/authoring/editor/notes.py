"""What the editor has to say about a field."""

from typing import Any, Literal, NamedTuple

from generator.authoring.editor.form_words import in_form_words
from generator.base.messages import Message, without_place
from generator.base.suggestions import unknown_name

KeyPath = tuple[str | int, ...]
Level = Literal["error", "warning", "missing"]

_UNKNOWN_NAME = unknown_name("name", "", ()).values["what"]


class Note(NamedTuple):
    path: KeyPath
    """From the problem down to the field."""
    message: Message
    level: Level
    cure: str = ""
    """What the field should hold, if that is known."""


def note_of(message: Message, level: Level = "error") -> Note:
    """A field that is only not filled in yet is no error, and the user is not told about keys."""
    path = message.place.path if message.place else ()
    cause = message.values["failure"] if message.code == "check.with-example" else message
    assert isinstance(cause, Message)
    words = in_form_words(without_place(message))
    match cause.code:
        case "value.missing-key":
            key = str(cause.values["key"])
            return Note(path if path[-1:] == (key,) else (*path, key), Message("editor.fill-in"), "missing")
        case "bank.one-source-of-values" | "bank.half-a-range" | "bank.formula-or-value":
            return Note(path, Message("editor.fill-in"), "missing")
        case "check.wrong-dimension" if _lacks_unit(cause):
            owner, unit = path[:-1] if path[-1:] == ("answer",) else path, str(cause.values["found"])
            return Note((*owner, "unit"), Message("editor.needs-unit", found=unit), level, unit)
        case "check.wrong-dimension" | "check.hidden-value":  # These hold for every draw.
            return Note(path, in_form_words(cause), level)
        case "si.write" | "si.write-instead":
            return Note(path, words, level, str(cause.values["formula"]))
    return Note(path, words, level)


def _lacks_unit(wrong_dimension: Message) -> bool:
    values = wrong_dimension.values
    return values["unit"] == Message("check.no-unit") and isinstance(values["found"], str)


def note_of_reading(error: Message, problem: dict[str, Any]) -> Note:
    """The note on why a problem cannot be read. For an unknown name, it says where on the form to add one."""
    note = note_of(error)
    is_unknown_name = error.code == "base.unknown" and error.values["what"] == _UNKNOWN_NAME
    if not is_unknown_name or note.path[-1:] not in (("answer",), ("formula",)):
        return note
    if _may_use_variables(note.path, problem):
        return note._replace(message=Message("editor.unknown-variable", cause=note.message))
    return note._replace(message=Message("editor.unknown-name", cause=note.message))


def _may_use_variables(path: KeyPath, problem: dict[str, Any]) -> bool:
    """Whether the formula is in a part that asks for a formula, and is not one of that part's steps."""
    match path:
        case ("ask", int(index), key, *_) if key != "steps" and isinstance(problem["ask"], list):
            return bool(problem["ask"][index].get("type") == "expression")
    return False
