"""What surrounds every page: the tabs, the language, the progress of a job, and Quit."""

import threading
from http import HTTPStatus

from flask import Blueprint, abort, g, render_template, request, send_file
from flask.typing import ResponseReturnValue

from generator.base.messages import LANGUAGES, Message
from generator.base.resources import TEMPLATES
from generator.web.app.pages import address_sent_from, back, confirm, local_part
from generator.web.app.site import Job, site
from generator.web.app.wording import sentence
from generator.web.server import message_of
from generator.workflow.course.exam_file import title_of
from generator.workflow.course.layout import ExamFiles

LANGUAGE_COOKIE = "dipolequiz-language"

_YEAR = 365 * 24 * 3600
_SOURCES = {
    "base.css": "review/style.css",
    "frame.css": "app/frame.css",
    "app.css": "app/app.css",
    "app.js": "app/app.js",
    **{f"editor/{path.name}": f"app/editor/{path.name}" for path in TEMPLATES.glob("app/editor/*.*s")},
}

routes = Blueprint("frame", __name__)


class Frame:
    """What the templates ask about the request."""

    @property
    def exam(self) -> ExamFiles | None:
        found: ExamFiles | None = g.get("exam")
        return found

    @property
    def address(self) -> str:
        """Of the page to come back to."""
        return address_sent_from() if request.method == "POST" else local_part(request.url)

    @property
    def has_typed(self) -> bool:
        """Whether the page shows a form that was refused."""
        notice = g.get("notice")
        return bool(notice and notice.field)

    def title_of(self, exam: ExamFiles) -> str:
        return title_of(exam, g.language)

    def error_at(self, field: str) -> str:
        """The error of the last form, if it is about this field. The frame shows one that no field has taken."""
        notice = g.get("notice")
        if not notice or notice.field != field:
            return ""
        notice.is_shown = True
        return sentence(notice.message)

    def typed(self, name: str, saved: object = "", at: str | None = None) -> object:
        """What was typed into a form that was refused, else the saved value. `at` limits it to one field's error."""
        notice = g.get("notice")
        if notice and notice.field and notice.typed and at in (None, notice.field):
            return notice.typed.get(name, saved)
        return saved

    def failure_of(self, job: Job) -> str:
        return sentence(message_of(job.process.error)) if job.process.error else ""


@routes.get("/static/<path:name>")
def source(name: str) -> ResponseReturnValue:
    path = TEMPLATES / (_SOURCES.get(name) or abort(HTTPStatus.NOT_FOUND))
    # The type is stated, since a Windows registry may give a script another.
    return send_file(path, mimetype="text/css" if name.endswith(".css") else "text/javascript")


@routes.post("/language")
def language() -> ResponseReturnValue:
    code = request.form.get("language", "")
    site().language = code if code in LANGUAGES else abort(HTTPStatus.NOT_FOUND)
    response = back()
    response.set_cookie(LANGUAGE_COOKIE, code, max_age=_YEAR, httponly=True, samesite="Strict")
    return response


@routes.get("/progress")
def progress() -> ResponseReturnValue:
    job = site().running(request.args.get("of"))
    if not job:
        return {"running": False}
    step = job.process.step
    if job.process.is_cancelled or not step:
        label = Message("ui.frame.stopping") if job.process.is_cancelled else Message("ui.frame.starting")
        return {"running": True, "label": sentence(label), "share": None}
    label = Message("ui.frame.step", label=step.label, done=step.done, steps=step.steps)
    return {"running": True, "label": sentence(label), "share": step.done / step.steps}


@routes.post("/cancel")
def cancel() -> ResponseReturnValue:
    if job := site().running(request.form.get("of", "")):
        job.process.cancel()
        job.process.wait(1)
    return back()


@routes.post("/quit")
def quit_app() -> ResponseReturnValue:
    details = [
        Message("ui.frame.quit-stops-job") if site().running() else None,
        Message("ui.frame.quit-keeps", folder=site().root),
    ]
    confirm(Message("ui.frame.quit-question"), details, Message("ui.frame.quit"))
    threading.Timer(0.5, site().stop).start()
    return render_template("app/closed.html.j2")
