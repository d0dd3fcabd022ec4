"""What every view uses: its exam or bank, pages in the frame, questions, and the way back from a form."""

from collections.abc import Sequence
from http import HTTPStatus
from typing import Any
from urllib.parse import parse_qsl, urlencode, urlsplit

from flask import Blueprint, abort, g, redirect, render_template, request, url_for
from werkzeug import Response

from generator.base.messages import Message
from generator.web.app.site import Notice, site
from generator.web.server import MAX_FORM_BYTES
from generator.workflow.course.banks import ListedBank, list_banks
from generator.workflow.course.layout import ExamFiles, find_exams
from generator.workflow.review.session import State

EXAM_PREFIX = "/exams/<exam>"
_SECONDS_TO_WAIT = 0.25


def exam_blueprint(name: str) -> Blueprint:
    """A tab of an exam. Its views get the exam's files from `exam()`, and its links need not name the exam."""
    return Blueprint(name, __name__, url_prefix=f"{EXAM_PREFIX}/{name}")


def exam() -> ExamFiles:
    """The exam in the address. It is looked up among those of the folder, so no name can lead elsewhere."""
    if "exam" not in g:
        g.exam = find_exams(site().root).get(g.exam_name) or abort(HTTPStatus.NOT_FOUND)
    found: ExamFiles = g.exam
    return found


def named_bank() -> ListedBank:
    """The bank that the address or the form names. It too is looked up among those of the folder."""
    key = request.args.get("bank") or typed_fields().get("bank", "")
    return list_banks(site().root).get(key) or abort(HTTPStatus.NOT_FOUND)


def page(template: str, **context: Any) -> str:
    g.notice, site().notice = site().notice, None
    return render_template(f"app/{template}.html.j2", **context)


def back(notice: Notice | Message | None = None) -> Response:
    """Answer a form by showing again the page that it was on."""
    return go_to_address(address_sent_from(), notice)


def address_sent_from() -> str:
    return local_part(typed_fields().get("back") or request.referrer or "")


def local_part(address: str) -> str:
    """The path and the query of an address, so that it can lead to no other site."""
    parts = urlsplit(address)
    query = urlencode([(name, value) for name, value in parse_qsl(parts.query) if name != "wait"])
    return "/" + parts.path.lstrip("/\\") + (f"?{query}" if query else "")


def go_to(endpoint: str, notice: Message | None = None, **values: Any) -> Response:
    return go_to_address(url_for(endpoint, **values), notice)


def go_to_address(address: str, notice: Notice | Message | None) -> Response:
    site().notice = Notice(notice) if isinstance(notice, Message) else notice
    return redirect(address, HTTPStatus.SEE_OTHER)


def typed_fields() -> dict[str, str]:
    return request.form.to_dict() if _has_fields() else {}


def _has_fields() -> bool:
    """An upload is never parsed as a form, which would hold it in memory."""
    return (
        request.mimetype == "application/x-www-form-urlencoded"
        and (request.content_length or 0) < MAX_FORM_BYTES
    )


def confirm(
    question: Message,
    details: Sequence[Message | None],
    action: Message,
    instead: tuple[str, Message] | None = None,
) -> None:
    """Go on only if the user has said yes. Otherwise answer with the question, which sends the same form again.

    `instead` is the address and the words of the advised way out, if that is not the way back.
    """
    if not request.form.get("confirmed"):
        shown = page(
            "question",
            question=question,
            details=[each for each in details if each],
            action=action,
            instead=instead,
        )
        abort(Response(shown, mimetype="text/html"))


def marking_state() -> State:
    """The exam's marks. While they are being read, the answer is a page that says so and then comes back."""
    try:
        is_patient = request.method == "POST" or "wait" in request.args
        return site().state(exam()).result(None if is_patient else _SECONDS_TO_WAIT)
    except TimeoutError:
        address = f"?{urlencode({**request.args, 'wait': 1})}"
        abort(
            Response(
                render_template("app/reading.html.j2"),
                headers={"Refresh": f"0; url={address}"},
                mimetype="text/html",
            )
        )


def index_in(count: int, name: str = "index") -> int:
    """A position in a list of `count` items, from the form."""
    index = request.form.get(name, -1, type=int)
    return index if 0 <= index < count else abort(HTTPStatus.NOT_FOUND)
