"""Shows one exam's review. Every decision is a form that is posted, and is on the disk before the reply."""

import re
import secrets
from collections.abc import Callable, Mapping, Sequence
from http import HTTPStatus
from pathlib import Path
from typing import Any
from urllib.parse import urlencode

from flask import abort, redirect
from markupsafe import Markup
from werkzeug import Response
from werkzeug.exceptions import HTTPException

from generator.base.file_names import readable
from generator.base.messages import Value, verbatim
from generator.grading.decisions import Decisions, Step
from generator.grading.papers import is_open, rubric_of
from generator.scanning.stored_pages import source_name
from generator.typeset.media import WebMedia
from generator.typeset.pages import make_theme
from generator.web.review import forms, page_forms
from generator.web.review.forms import Fields, Outdated, Rejected
from generator.web.review.queues import SCREENS, counts
from generator.web.review.screens import Screen, screen_for
from generator.web.server import ENGINE_LOCK, message_of
from generator.workflow.folder.opening import open_exam
from generator.workflow.review.session import ReviewSession, State

_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; "
    "font-src 'self' data:; form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
)
_UNDECODED = re.compile("[\udc80-\udcff]+")
"""The bytes of a file's name that are not UTF-8."""
_DECIDING = (*SCREENS, "answer", "page", "sheet")


class Review:
    """An app puts it in its own frame with `outer`, which gives the markup for the `head` and the `top` of a page."""

    def __init__(
        self,
        directory: Path,
        tables: Sequence[Path] = (),
        templates: Path | None = None,
        lang: str | None = None,
        outer: Callable[[], Mapping[str, Markup]] | None = None,
    ) -> None:
        with ENGINE_LOCK:
            with open_exam(directory) as exam:
                self.directory, self.session = directory, ReviewSession(exam, tables, templates)
            state = self.session.state()
        self.theme = make_theme(lang, templates) if lang not in (None, state.issued.language) else state.theme
        self.session.remember_tables()
        self._outer = outer
        self._secret = secrets.token_urlsafe(24)
        """A form's token is this, which no other site can learn, and the version of the decisions that it showed."""

    def respond(self, name: str, fields: Fields, is_post: bool) -> Response:
        with ENGINE_LOCK:
            try:
                return self._post(name, fields) if is_post else self._get(name, fields)
            except HTTPException:
                raise
            except Outdated:
                return self._notice(self.theme.language.text("review.changed"), HTTPStatus.CONFLICT)
            except Exception as error:
                return self._notice(self._worded(message_of(error)), HTTPStatus.CONFLICT)

    def _get(self, name: str, fields: Fields) -> Response:
        state = self.session.state()
        if not name:
            return _go_to(_first_with_work(state))
        if screen := screen_for(name, fields, state):
            return self._show(name, screen, state)
        if name not in ("answer", "paper", "page", "sheet"):
            abort(HTTPStatus.NOT_FOUND)
        return _go_to("marks")

    def _post(self, name: str, fields: Fields) -> Response:
        secret, _, version = fields.get("token").partition(".")
        if not secrets.compare_digest(secret.encode(), self._secret.encode()):
            return self._notice(self.theme.language.text("review.restarted"), HTTPStatus.FORBIDDEN)
        state = self.session.state()
        if name == "undo":
            return self._undo(fields, state)
        if name not in _DECIDING:
            abort(HTTPStatus.NOT_FOUND)
        subjects = {*fields.all("key"), *fields.all("id"), *fields.all("rival")}

        def checked(decisions: Decisions) -> Decisions:
            if decisions.have_changed_since(version, subjects):
                raise Outdated
            return decisions

        checked(state.decisions)
        try:
            step = self._step(name, fields, state)
        except Rejected as rejected:
            screen = screen_for(name, fields, state)
            # The queue may have moved on, and what was typed must not be filled into another student's answer.
            if not screen or not subjects <= screen.subjects:
                raise Outdated from rejected
            return self._show(name, screen, state, rejected, fields)
        if step.answers or step.pages:
            self.session.change_decisions(lambda decisions: checked(decisions).after(step))
        return _go_to(_next_address(name, fields, self.session.state()))

    def _step(self, name: str, fields: Fields, state: State) -> Step:
        if name in ("pages", "page", "sheet"):
            pages = page_forms.page_decisions(fields, state, self.session.folder)
            has_answers = fields.get("action") in ("seen", "zero") and fields.all("key")
            answers = forms.sheet_decisions(fields, state) if has_answers else {}
            return Step(screen=name, pages=pages, answers=answers)
        if name == "glance":
            return Step(screen=name, answers=forms.glance_decisions(fields, state))
        return Step(screen=name, answers=forms.card_decisions(fields, state))

    def _undo(self, fields: Fields, state: State) -> Response:
        """Take back the step that the screen offered to undo, unless another tab has made a later one."""

        def without_last(decisions: Decisions) -> Decisions:
            if not decisions.steps or fields.get("last") != decisions.last_id:
                raise Outdated
            return decisions.undone()

        self.session.change_decisions(without_last)
        step = state.decisions.steps[-1]
        query = {"key": next(iter(step.answers), ""), "id": next(iter(step.pages), "")}
        return _go_to(f"{step.screen}?{urlencode(query)}" if step.screen in _DECIDING else "./")

    def _show(
        self,
        name: str,
        screen: Screen,
        state: State,
        rejected: Rejected | None = None,
        entered: Fields | None = None,
    ) -> Response:
        return self._page(
            screen.template,
            WebMedia(state.theme.language, state.issued.images),
            HTTPStatus.UNPROCESSABLE_ENTITY if rejected else HTTPStatus.OK,
            screen=name,
            state=state,
            exam=state.issued,
            directory=self.directory,
            given=self.session.given,
            waiting=counts(state),
            token=f"{self._secret}.{state.decisions.last_id}",
            rejected=rejected,
            entered=entered,
            page_name=lambda page: self._worded(source_name(page.source)),
            roster=page_forms.roster(state.issued),
            full_name=page_forms.full_name,
            can_be_placed=page_forms.can_be_placed,
            is_open=is_open,
            rubric_of=rubric_of,
            **screen.context,
        )

    def _notice(self, message: str, status: HTTPStatus) -> Response:
        return self._page("notice", WebMedia(self.theme.language, {}), status, message=message)

    def _page(self, template: str, media: WebMedia, status: HTTPStatus, **context: Any) -> Response:
        context |= {"worded": self._worded, "outer": self._outer() if self._outer else None}
        page = self.theme.render(f"review/{template}.html.j2", media, **context)
        page = _UNDECODED.sub(lambda name: readable(name[0]), page)
        return Response(page, status, {"Content-Security-Policy": _POLICY}, mimetype="text/html")

    def _worded(self, message: Value) -> str:
        return verbatim(message).worded(self.theme.language.code, "app" if self._outer else "cli")


def _go_to(address: str) -> Response:
    return redirect(address, HTTPStatus.SEE_OTHER)


def _first_with_work(state: State) -> str:
    return next((name for name, count in counts(state).items() if count), "marks")


def _next_address(name: str, fields: Fields, state: State) -> str:
    """Where to go after a decision. A queue stays at its position, where the next task now stands."""
    if name == "answer":
        key = fields.get("key")
        return f"paper?key={key}#{key}"
    if name in ("page", "sheet"):
        return "pages"
    if counts(state)[name]:
        return f"{name}?{urlencode({'at': fields.get('at')})}"
    return _first_with_work(state)
