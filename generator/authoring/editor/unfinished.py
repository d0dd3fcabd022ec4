"""Reads as much of an unfinished problem as can be read, so that its sheet and its values show while it is written."""

import re
from typing import Any, NamedTuple

from generator.authoring.editor.draft import read_alone
from generator.authoring.editor.notes import KeyPath, Note, note_of_reading
from generator.base.messages import QuizError
from generator.base.yamlfile import Document
from generator.problem.model import Problem

_MOST_FAULTS = 40
_GAP = "…"
_NAMED = ("given", "steps", "ask")
_VALUE_OR_STATEMENT = re.compile(r"\{\{.*?\}\}|\{%.*?%\}")


class Reading(NamedTuple):
    problem: Problem | None
    notes: list[Note]
    """Empty if the problem was read whole."""


def read_unfinished(document: Document) -> Reading:
    """Leave out each thing that has a fault, until the rest can be read. The document is changed."""
    notes: list[Note] = []
    has_lost_name = False
    for _ in range(_MOST_FAULTS):
        try:
            return Reading(read_alone(document), notes)
        except QuizError as error:
            note = note_of_reading(error.message, document.data)
        # Once a name is gone, a fault may be no more than a use of that name.
        if (note.level == "missing" or not has_lost_name) and all(note.path != each.path for each in notes):
            notes.append(note)
        if not note.path:
            break
        has_lost_name = has_lost_name or note.path[0] in _NAMED
        _leave_out(document.data, note.path)
    return Reading(None, notes)


def _leave_out(problem: dict[str, Any], path: KeyPath) -> None:
    key, inner = str(path[0]), path[1] if len(path) > 1 else None
    value = problem.get(key)
    if key == "id":
        problem[key] = "draft"
    elif key == "text":
        problem[key] = _plainer(value, problem)
    elif key == "ask" and isinstance(inner, int) and isinstance(value, list):
        value[inner] = _stand_in(value[inner], inner, problem)
    elif key == "ask":
        problem[key] = [_stand_in({}, 0, problem)]
    elif key in _NAMED and isinstance(value, dict) and inner in value:
        _drop(value, str(inner))
    else:
        _drop(problem, key)


def _drop(mapping: dict[str, Any], key: str) -> None:
    mapping.pop(key, None)
    getattr(mapping, "lines", {}).pop(key, None)


def _stand_in(part: Any, index: int, problem: dict[str, Any]) -> dict[str, Any]:
    """A part with the same prompt, which asks for nothing."""
    prompt = part.get("prompt", "") if isinstance(part, dict) else ""
    stand_in = {
        "id": f"unfinished-{index}",
        "type": "open",
        "prompt": prompt,
        "answer": _GAP,
        "space": "8 mm",
    }
    return stand_in | {"prompt": _plainer(prompt, problem)} if part == stand_in else stand_in


def _plainer(text: Any, problem: dict[str, Any]) -> Any:
    """The text with gaps for the values that the problem lacks. If it has none such, only a gap is left."""
    if isinstance(text, dict):
        versions = {code: _plainer(each, problem) for code, each in text.items()}
        return _GAP if versions == text else versions
    names = [name for key in ("given", "steps") for name in problem.get(key) or ()]
    shown = _VALUE_OR_STATEMENT.sub(
        lambda slot: slot[0] if slot[0].strip("{ }") in names else _GAP, str(text)
    )
    shown = re.sub(r"\{\{(?![^{}]*\}\})", _GAP, shown)
    return shown if isinstance(text, str) and shown != text else _GAP
