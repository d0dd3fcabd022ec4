"""Puts the app together: its guards, its tabs, and what a page says when something fails."""

from datetime import datetime
from http import HTTPStatus
from pathlib import Path
from typing import Any

from flask import Flask, Response, g, request
from flask.typing import ResponseReturnValue
from jinja2 import FileSystemLoader, StrictUndefined
from werkzeug.exceptions import HTTPException

from generator.base.messages import LANGUAGES, Message, listed
from generator.base.numbers import concise
from generator.base.resources import TEMPLATES
from generator.base.user_language import user_language
from generator.web.app import (
    answers,
    banks,
    editor,
    editor_requests,
    frame,
    give,
    home,
    marks,
    problems,
    review,
    students,
)
from generator.web.app.pages import back, page, typed_fields
from generator.web.app.site import Notice, Site, site
from generator.web.app.wording import sentence, worded, words
from generator.web.server import guarded_app, message_of, refusal_of
from generator.workflow.course.banks import problem_title, text_in
from generator.workflow.course.field_errors import FieldError
from generator.workflow.course.layout import find_exams
from generator.workflow.course.questions import points_of
from generator.workflow.folder.output import recover

_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; font-src 'self'; "
    "connect-src 'self'; frame-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
)


def make_app(root: Path, language: str | None = None, workers: int = 1) -> Flask:
    app = guarded_app(language or user_language(), needs_token=True, policy=_POLICY)
    app.extensions["site"] = Site(root.resolve(), language, workers, review.frame_of_review)
    for exam in find_exams(root).values():
        recover(exam.output)
    _set_up_templates(app)
    for module in (
        frame,
        home,
        banks,
        editor,
        editor_requests,
        problems,
        students,
        give,
        answers,
        review,
        marks,
    ):
        app.register_blueprint(module.routes)
    app.before_request(_choose_language)
    app.url_value_preprocessor(_take_exam_name)
    app.url_defaults(lambda endpoint, values: _name_the_exam(app, endpoint, values))
    app.register_error_handler(Exception, _show_error)
    return app


def _set_up_templates(app: Flask) -> None:
    app.jinja_options = {
        "loader": FileSystemLoader(TEMPLATES),
        "autoescape": True,
        "undefined": StrictUndefined,
        "trim_blocks": True,
        "lstrip_blocks": True,
    }
    app.jinja_env.globals.update(t=words, frame=frame.Frame())
    app.jinja_env.filters.update(worded=worded, sentence=sentence, number=_number, moment=_moment)
    app.jinja_env.filters.update(listed=listed, points=points_of)
    app.jinja_env.filters["text"] = lambda string: text_in(string, g.language)
    app.jinja_env.filters["problem_title"] = lambda problem: problem_title(problem, g.language)


def _number(value: float, figures: int = 4) -> str:
    return worded(Message("ui.frame.number", value=concise(float(value), figures)))


def _moment(path: Path) -> str:
    """When a file was saved."""
    saved = datetime.fromtimestamp(path.stat().st_mtime)
    return saved.strftime("%d.%m.%Y, %H:%M" if g.language == "uk" else "%Y-%m-%d, %H:%M")


def _choose_language() -> None:
    remembered = request.cookies.get(frame.LANGUAGE_COOKIE)
    g.language = site().language or (remembered if remembered in LANGUAGES else user_language())


def _take_exam_name(endpoint: str | None, values: dict[str, Any] | None) -> None:
    """Views get the exam of the address from `exam()`, and not as an argument."""
    if values and "exam" in values:
        g.exam_name = values.pop("exam")


def _name_the_exam(app: Flask, endpoint: str, values: dict[str, Any]) -> None:
    if "exam" not in values and "exam_name" in g and app.url_map.is_endpoint_expecting(endpoint, "exam"):
        values["exam"] = g.exam_name


def _show_error(error: Exception) -> ResponseReturnValue:
    """A form's error goes back to the form. A browser that has not been let in is told nothing of the folder."""
    status = error.code if isinstance(error, HTTPException) and error.code else HTTPStatus.CONFLICT
    message = refusal_of(error) or message_of(error)
    if "language" not in g:
        _choose_language()
        return Response(sentence(message), status, mimetype="text/plain")
    if request.method == "POST" and status != HTTPStatus.NOT_FOUND:
        field = error.field if isinstance(error, FieldError) else ""
        return back(Notice(message, is_error=True, field=field, typed=typed_fields()))
    return page("error", message=message), status
