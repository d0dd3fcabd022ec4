"""What the editor's script asks of the app. Formulas are computed in workers, so none can hold a page up."""

import functools
from collections.abc import Callable, Iterable
from dataclasses import replace
from http import HTTPStatus
from pathlib import Path
from typing import Any

from flask import Blueprint, abort, g, request
from werkzeug.exceptions import HTTPException

from generator.authoring.editor import bank_file, checking
from generator.authoring.editor.bank_file import ChangedElsewhere, Stored
from generator.authoring.editor.draft import Draft
from generator.authoring.editor.givens import propose_givens
from generator.authoring.editor.notes import Note
from generator.authoring.editor.preview import View, preview_of
from generator.bank.read_figure import MAX_PICTURE_BYTES
from generator.base.messages import Message, QuizError, without_place
from generator.base.yaml_editing import YamlText
from generator.base.yamlfile import parse_yaml
from generator.web.app.editor import for_script, opened, own_bank
from generator.web.app.site import site
from generator.web.app.transfers import receive_files, upload_folder
from generator.web.app.wording import sentence, worded
from generator.web.server import message_of

Reply = dict[str, Any]

_FORM_BYTES = 10_000
"""What an upload takes besides its file."""

routes = Blueprint("editor_requests", __name__, url_prefix="/editor")


def _json_route(view: Callable[[], Reply]) -> Callable[[], Reply]:
    """Serve a view under its own name. Its error is sent as `error`, for the script to show."""

    @routes.post(f"/{view.__name__}")
    @functools.wraps(view)
    def answer() -> Reply:
        try:
            return view()
        except HTTPException:
            raise
        except Exception as error:
            return {"error": sentence(message_of(error)), "isConflict": isinstance(error, ChangedElsewhere)}

    return answer


def _sent(name: str, kind: type) -> Any:
    body = request.get_json()
    value = body.get(name, kind()) if isinstance(body, dict) else None
    return value if isinstance(value, kind) else abort(HTTPStatus.BAD_REQUEST)


def _from_script(value: Any) -> Any:
    if isinstance(value, dict):
        return {str(key): _from_script(each) for key, each in value.get("pairs", ())}
    return [_from_script(each) for each in value] if isinstance(value, list) else str(value)


def _place() -> Stored:
    """That of the problem in the address, or failing that of a new one."""
    bank = own_bank().path
    return bank_file.find_problem(bank, request.args.get("problem", "")) or bank_file.new_place(bank)


def _folder() -> Path:
    bank = own_bank().path
    return bank if bank.is_dir() else bank.parent


def _draft() -> Draft:
    """Only the folder of its file matters until it is saved: its pictures are there."""
    return Draft(_folder() / "draft.yaml", _sent("source", str), _from_script(_sent("data", dict)))


def _notes(notes: Iterable[Note]) -> list[Reply]:
    return [
        {"path": note.path, "text": sentence(note.message), "level": note.level, "cure": note.cure}
        for note in dict.fromkeys(notes)
    ]


@_json_route
def preview() -> Reply:
    view = View(
        _sent("language", str) or g.language,
        _sent("draw", int),
        _sent("formulas", list),
        _sent("answers", list),
        _sent("fixed", dict),
        _sent("names", list),
    )
    shown = site().previewer.call(preview_of, _draft(), view)
    site().checker.start()
    return {
        "notes": _notes(shown.notes),
        "isWhole": shown.is_whole,
        "page": shown.page,
        "values": shown.values,
        "formulas": list(shown.formulas.items()),
        "cures": list(shown.cures.items()),
        "parts": [part._asdict() for part in shown.parts],
    }


def _as_reply(checked: checking.Checked) -> Reply:
    return {
        "notes": _notes(checked.notes),
        "summary": worded(checked.summary),
        "answers": worded(checked.answers),
    }


@_json_route
def check() -> Reply:
    return _as_reply(site().checker.call(checking.check_draft, _draft(), g.language))


@_json_route
def givens() -> Reply:
    proposals = propose_givens(_sent("text", str), _sent("taken", list), _sent("language", str))
    return {"proposals": [each._asdict() | {"given": for_script(each.given)} for each in proposals]}


@_json_route
def source() -> Reply:
    return {"source": _draft().written().text}


@_json_route
def parse() -> Reply:
    """Read the source that was typed."""
    text = _sent("source", str)
    try:
        if not isinstance(parse_yaml(text, "").data or {}, dict):
            raise QuizError(Message("value.not-a-mapping"))
    except QuizError as error:
        line = error.message.place.line if error.message.place else 1
        return {"fault": sentence(Message("editor.on-line", line=line, cause=without_place(error.message)))}
    return {"data": for_script(YamlText(text, "").data)}


@_json_route
def picture() -> Reply:
    folder = _folder()
    with upload_folder() as uploads:
        first, *_ = receive_files(uploads, MAX_PICTURE_BYTES + _FORM_BYTES)
        with site().changing:
            return {"file": bank_file.add_picture(first, folder)}


@_json_route
def save() -> Reply:
    """Unless it is `confirmed`, a problem that fails its check or stops a rebuild gets a question in place of saving."""
    root, bank, stored, draft = site().root, own_bank(), _place(), _draft()
    old_id = request.args.get("problem", "")
    if old_id and stored.version != _sent("version", str):
        raise ChangedElsewhere(Message("editor.changed-elsewhere"))
    if not old_id:
        draft.data["id"] = bank_file.unused_id(root, str(draft.data.get("id") or "problem"))
    draft = replace(draft, file=stored.file)
    saving = site().checker.call(
        checking.prepare_saving, root, stored, draft, old_id, g.language, gives_way=False
    )
    reply = {"checked": _as_reply(saving.checked)}
    if not saving.text:
        return reply
    doubts = [
        *saving.warnings,
        *map(_as_doubt, filter(_puts_key_in_doubt, dict.fromkeys(saving.checked.notes))),
    ]
    if doubts and saving.text != stored.text and not _sent("confirmed", bool):
        return reply | {"doubts": list(map(sentence, doubts)), "stopsRebuild": bool(saving.warnings)}
    with site().changing:
        stored.write(saving.text)
    problem = YamlText(saving.text, str(stored.file)).item("problems", stored.index)
    return reply | {"stored": opened(bank, replace(stored, text=saving.text, source=problem.text))}


def _puts_key_in_doubt(note: Note) -> bool:
    """A warning that has a cure is about a formula which was not written for SI."""
    return note.level == "error" or bool(note.cure)


def _as_doubt(note: Note) -> Message:
    return Message("editor.fails-check", cause=sentence(note.message))
