"""The review page's addresses. Every decision is a form that is posted, and is on the disk before the reply."""

import re
import secrets
from collections.abc import Sequence
from http import HTTPStatus
from pathlib import Path
from urllib.parse import urlencode

from generator.base.file_names import readable
from generator.base.messages import QuizError
from generator.grading.decisions import Decisions, Step
from generator.grading.papers import is_open, rubric_of
from generator.scanning.store import page_folder
from generator.typeset.fonts import faces
from generator.typeset.media import WebMedia
from generator.typeset.pages import make_theme
from generator.web.review import forms, page_forms
from generator.web.review.forms import Rejected
from generator.web.review.queues import SCREENS, counts
from generator.web.review.screens import Screen, screen_for
from generator.web.server import Reply, Request, redirect, refusal
from generator.workflow.folder.opening import open_exam
from generator.workflow.review.session import ReviewSession, State

_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; "
    "font-src 'self' data:; form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
)
_PICTURE = re.compile(r"/picture/([0-9a-f]{16})/([\w-]{1,60}\.jpg)", re.ASCII)
_UNDECODED = re.compile("[\udc80-\udcff]+")
"""The bytes of a file's name that are not UTF-8."""
_STATIC = {
    "/style.css": "text/css; charset=utf-8",
    "/keys.js": "text/javascript; charset=utf-8",
    "/corners.js": "text/javascript; charset=utf-8",
}
_DECIDING = (*SCREENS, "answer", "page")


class Review:
    def __init__(
        self,
        directory: Path,
        tables: Sequence[Path] = (),
        templates: Path | None = None,
        lang: str | None = None,
    ) -> None:
        with open_exam(directory) as exam:
            self.directory, self.session = directory, ReviewSession(exam, tables, templates)
        state = self.session.state()
        self.theme = make_theme(lang, templates) if lang not in (None, state.issued.language) else state.theme
        self.session.remember_tables()
        self.token = secrets.token_urlsafe(24)
        """Every form carries it, and no other site can learn it."""
        self.fonts = {f"/fonts/{path.name}": (face, path) for face, path in faces().items()}

    def respond(self, request: Request) -> Reply:
        try:
            if request.method == "POST":
                return self._post(request)
            return self._file(request.path) or self._get(request)
        except QuizError as error:
            return self._notice(str(error), HTTPStatus.CONFLICT)

    def _file(self, path: str) -> Reply | None:
        if path in _STATIC:
            return Reply(self.theme.source(f"review{path}").encode(), _STATIC[path])
        if path == "/fonts.css":
            rules = [f"@font-face{{{face};src:url({url})}}" for url, (face, _) in self.fonts.items()]
            return Reply("\n".join(rules).encode(), "text/css")
        if path in self.fonts:
            font = self.fonts[path][1].read_bytes()
            return Reply(font, "font/ttf", headers={"Cache-Control": "max-age=86400"})
        if match := _PICTURE.fullmatch(path):
            file = page_folder(self.session.folder, match[1]) / match[2]
            return Reply(file.read_bytes(), "image/jpeg") if file.is_file() else refusal(HTTPStatus.NOT_FOUND)
        return None

    def _get(self, request: Request) -> Reply:
        name, state = request.path.removeprefix("/"), self.session.state()
        if not name:
            return redirect(_first_with_work(state))
        if screen := screen_for(name, request, state):
            return self._show(name, screen, state)
        if name in ("answer", "paper", "page"):
            return redirect("/marks")
        return refusal(HTTPStatus.NOT_FOUND)

    def _post(self, request: Request) -> Reply:
        if not secrets.compare_digest(request.get("token").encode(), self.token.encode()):
            return self._notice(self.theme.language.text("review.restarted"), HTTPStatus.FORBIDDEN)
        name, state = request.path.removeprefix("/"), self.session.state()
        if name != "undo" and name not in _DECIDING:
            return refusal(HTTPStatus.NOT_FOUND)
        try:
            if name == "undo":
                return self._undo(request, state)
            step = self._step(name, request, state)
        except Rejected as rejected:
            screen = screen_for(name, request, state)
            if rejected.string == "changed" or not screen:
                return self._notice(self.theme.language.text("review.changed"), HTTPStatus.CONFLICT)
            return self._show(name, screen, state, rejected, request)
        if step.answers or step.pages:
            self.session.change_decisions(lambda decisions: decisions.after(step))
        return redirect(_next_address(name, request, self.session.state()))

    def _step(self, name: str, request: Request, state: State) -> Step:
        if name in ("pages", "page"):
            return Step(screen=name, pages=page_forms.page_rulings(request, state, self.session.folder))
        if name == "glance":
            return Step(screen=name, answers=forms.glance_rulings(request, state))
        return Step(screen=name, answers=forms.card_rulings(request, state))

    def _undo(self, request: Request, state: State) -> Reply:
        """Only the step that the screen offered to undo: another tab may have made a later one."""

        def without_last(decisions: Decisions) -> Decisions:
            if not decisions.steps or request.get("last") != decisions.last_id:
                raise Rejected("changed")
            return decisions.undone()

        self.session.change_decisions(without_last)
        step = state.decisions.steps[-1]
        query = {"key": next(iter(step.answers), ""), "id": next(iter(step.pages), "")}
        return redirect(f"/{step.screen}?{urlencode(query)}" if step.screen in _DECIDING else "/")

    def _show(
        self,
        name: str,
        screen: Screen,
        state: State,
        rejected: Rejected | None = None,
        entered: Request | None = None,
    ) -> Reply:
        page = self.theme.render(
            f"review/{screen.template}.html.j2",
            WebMedia(state.theme.language, state.issued.images),
            screen=name,
            state=state,
            exam=state.issued,
            directory=self.directory,
            given=self.session.given,
            waiting=counts(state),
            token=self.token,
            rejected=rejected,
            entered=entered,
            roster=page_forms.roster(state.issued),
            full_name=page_forms.full_name,
            can_be_placed=page_forms.can_be_placed,
            is_open=is_open,
            rubric_of=rubric_of,
            **screen.context,
        )
        return _html(page, HTTPStatus.UNPROCESSABLE_ENTITY if rejected else HTTPStatus.OK)

    def _notice(self, message: str, status: HTTPStatus) -> Reply:
        media = WebMedia(self.theme.language, {})
        return _html(self.theme.render("review/notice.html.j2", media, message=message), status)


def _html(page: str, status: HTTPStatus) -> Reply:
    page = _UNDECODED.sub(lambda name: readable(name[0]), page)
    return Reply(page.encode(), status=status, headers={"Content-Security-Policy": _POLICY})


def _first_with_work(state: State) -> str:
    return next((f"/{name}" for name, count in counts(state).items() if count), "/marks")


def _next_address(name: str, request: Request, state: State) -> str:
    """A queue stays at its position, where the next task now stands."""
    if name == "answer":
        key = request.get("key")
        return f"/paper?key={key}#{key}"
    if name == "page":
        return "/pages"
    if counts(state)[name]:
        return f"/{name}?{urlencode({'at': request.get('at')})}"
    return _first_with_work(state)
