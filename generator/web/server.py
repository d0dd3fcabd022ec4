"""Serves a Flask app to this computer's browser, and keeps other sites in that browser out of it."""

import contextlib
import logging
import secrets
import socket
import threading
import webbrowser
from http import HTTPStatus
from typing import Any

from flask import Flask, Response, abort, current_app, redirect, request
from flask.typing import ResponseReturnValue
from waitress import wasyncore
from waitress.server import create_server
from werkzeug.exceptions import HTTPException

from generator.base.files import system_cause
from generator.base.messages import Message, MessageError, QuizError

MAX_FORM_BYTES = 1_000_000
ENGINE_LOCK = threading.RLock()
"""Hold it to draw, mark or typeset. Requests run in threads, and those libraries keep global state."""

_LOOPBACK = "127.0.0.1"
_HEADERS = {
    "Cache-Control": "no-store",
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}
_REFUSALS = {403: Message("web.forbidden"), 404: Message("web.not-found"), 413: Message("web.too-large")}


def guarded_app(language: str, needs_token: bool = False, policy: str = "frame-ancestors 'none'") -> Flask:
    """An app with no pages yet. With `needs_token` it admits only a browser that came by `LocalServer.url`.

    `policy` is the content policy of the responses that state none.
    """
    app = Flask(__name__, static_folder=None)
    app.config.update(MAX_CONTENT_LENGTH=MAX_FORM_BYTES, MAX_FORM_MEMORY_SIZE=MAX_FORM_BYTES)
    app.config.update(
        LANGUAGE=language, POLICY=policy, TOKEN=secrets.token_urlsafe(24) if needs_token else ""
    )
    app.before_request(_refuse_other_sites)
    if needs_token:
        app.before_request(_refuse_other_browsers)
    app.after_request(_add_headers)
    app.register_error_handler(Exception, _error_as_text)
    return app


def message_of(error: Exception) -> Message:
    """What a page says about any error, in place of a traceback."""
    if isinstance(error, MessageError):
        return error.message
    return Message("web.unexpected", kind=type(error).__name__, cause=system_cause(error))


def refusal_of(error: Exception) -> Message | None:
    """The words for a request that the server has turned down."""
    return _REFUSALS.get(error.code or 0) if isinstance(error, HTTPException) else None


def _refuse_other_sites() -> None:
    """Another site's name may resolve to this computer, so the name is checked too."""
    host = request.headers.get("Host", "")
    if (
        host.partition(":")[0] not in (_LOOPBACK, "localhost")
        or request.headers.get("Origin") not in (None, f"http://{host}")
        or request.headers.get("Sec-Fetch-Site") not in (None, "none", "same-origin")
    ):
        abort(HTTPStatus.FORBIDDEN)


def _refuse_other_browsers() -> ResponseReturnValue | None:
    """The first address carries the token, and then a cookie does. All ports share cookies, so it names the port."""
    token, cookie = current_app.config["TOKEN"], f"dipolequiz-{request.environ['SERVER_PORT']}"
    if secrets.compare_digest(request.args.get("token", "").encode(), token.encode()):
        response = redirect("/", HTTPStatus.SEE_OTHER)
        response.set_cookie(cookie, token, httponly=True, samesite="Strict")
        return response
    if not secrets.compare_digest(request.cookies.get(cookie, "").encode(), token.encode()):
        abort(HTTPStatus.FORBIDDEN)
    return None


def _add_headers(response: Response) -> Response:
    response.headers.setdefault("Content-Security-Policy", current_app.config["POLICY"])
    for name, value in _HEADERS.items():
        response.headers.setdefault(name, value)
    return response


def _error_as_text(error: Exception) -> Response:
    status = error.code if isinstance(error, HTTPException) and error.code else 500
    message = refusal_of(error) or message_of(error)
    return Response(message.worded(current_app.config["LANGUAGE"]), status, mimetype="text/plain")


def _listener(ports: list[int]) -> socket.socket:
    """It listens on the first of the ports that is free."""
    for port in ports:
        with contextlib.suppress(OSError):
            return socket.create_server((_LOOPBACK, port))
    raise QuizError(Message("web.port-in-use", port=ports[0]))


class LocalServer:
    """Listens on the loopback address from the moment that it is made. Port 0 is `usual_port`, or any free one.

    A large request goes to a temporary file as it arrives, and one above `max_bytes` is refused at once.
    A view that takes an upload must also raise its own `request.max_content_length`.
    """

    def __init__(self, app: Flask, port: int, max_bytes: int = MAX_FORM_BYTES, usual_port: int = 0) -> None:
        listener = _listener([port] if port else [usual_port, 0])
        self.host, self.port = listener.getsockname()
        query = f"?token={app.config['TOKEN']}" if app.config["TOKEN"] else ""
        self.url = f"http://{self.host}:{self.port}/{query}"
        logging.getLogger("waitress.queue").disabled = True  # It warns whenever a request has to wait.
        self._open: dict[int, Any] = {}
        self._server: Any = create_server(
            app, self._open, sockets=[listener], max_request_body_size=max_bytes
        )

    def run(self, open_browser: bool) -> None:
        """Serve until Ctrl-C or `stop`."""
        try:
            if open_browser:
                webbrowser.open(self.url)
            self._server.run()
        finally:
            self._server.task_dispatcher.shutdown()
            wasyncore.close_all(self._open)

    def stop(self) -> None:
        """End `run` from another thread."""
        self._server.trigger.pull_trigger(lambda: wasyncore.close_all(self._open))
