"""Serves one site to this computer's browser, and keeps other sites in that browser out of it."""

import contextlib
import sys
import threading
import webbrowser
from collections.abc import Mapping
from dataclasses import dataclass, field
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from socketserver import TCPServer
from typing import Any, Protocol
from urllib.parse import parse_qs

from generator.base.messages import QuizError

_LOOPBACK = "127.0.0.1"
_MAX_FORM_BYTES = 1_000_000
_HEADERS = {
    "Cache-Control": "no-store",
    "Content-Security-Policy": "frame-ancestors 'none'",
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}


@dataclass(frozen=True)
class Request:
    method: str
    path: str
    fields: Mapping[str, list[str]] = field(default_factory=dict)
    """Those of the query, or of the form that was posted."""

    def get(self, name: str) -> str:
        return self.fields.get(name, [""])[0]

    def all(self, name: str) -> list[str]:
        return self.fields.get(name, [])


@dataclass(frozen=True)
class Reply:
    body: bytes = b""
    kind: str = "text/html; charset=utf-8"
    status: HTTPStatus = HTTPStatus.OK
    headers: Mapping[str, str] = field(default_factory=dict)


def redirect(address: str) -> Reply:
    return Reply(status=HTTPStatus.SEE_OTHER, headers={"Location": address})


def refusal(status: HTTPStatus) -> Reply:
    return Reply(status.phrase.encode(), "text/plain", status)


class Site(Protocol):
    def respond(self, request: Request) -> Reply:
        """It is called for one request at a time."""


class LocalServer(ThreadingHTTPServer):
    request_queue_size = 64
    # On Windows this would let two programs listen on one port.
    allow_reuse_address = sys.platform != "win32"

    def __init__(self, site: Site, port: int) -> None:
        self.site, self.lock = site, threading.Lock()
        try:
            super().__init__((_LOOPBACK, port), _Handler)
        except OSError as error:
            raise QuizError(
                f"port {port} cannot be used: {error.strerror}. Choose another with --port."
            ) from error

    def server_bind(self) -> None:
        """HTTPServer would look this computer's name up, which can take half a minute with no network."""
        TCPServer.server_bind(self)
        self.server_name, self.server_port = _LOOPBACK, self.socket.getsockname()[1]

    @property
    def url(self) -> str:
        return f"http://{_LOOPBACK}:{self.server_port}/"

    def run(self, open_browser: bool) -> None:
        """Until Ctrl-C."""
        if open_browser:
            webbrowser.open(self.url)
        with contextlib.suppress(KeyboardInterrupt):
            self.serve_forever()

    def handle_error(self, request: Any, client_address: Any) -> None:
        if not isinstance(sys.exception(), ConnectionError):
            super().handle_error(request, client_address)


class _Handler(BaseHTTPRequestHandler):
    server: LocalServer
    timeout = 60

    def do_GET(self) -> None:
        self._answer(self.path.partition("?")[2])

    def do_POST(self) -> None:
        length = self.headers.get("Content-Length", "")
        if not length.isdecimal() or len(length) > 9 or int(length) > _MAX_FORM_BYTES:
            self._send(refusal(HTTPStatus.BAD_REQUEST))
        else:
            self._answer(self.rfile.read(int(length)).decode("utf-8", "replace"))

    def _answer(self, encoded_fields: str) -> None:
        if not self._is_from_own_page():
            self._send(refusal(HTTPStatus.FORBIDDEN))
            return
        fields = parse_qs(encoded_fields, keep_blank_values=True)
        with self.server.lock:
            reply = self.server.site.respond(Request(self.command, self.path.partition("?")[0], fields))
        self._send(reply)

    def _is_from_own_page(self) -> bool:
        """Or from the address bar. Another site's name may resolve to this computer, so the name is checked too."""
        host = self.headers.get("Host", "")
        return (
            host.partition(":")[0] in (_LOOPBACK, "localhost")
            and self.headers.get("Origin") in (None, f"http://{host}")
            and self.headers.get("Sec-Fetch-Site") in (None, "none", "same-origin")
        )

    def _send(self, reply: Reply) -> None:
        self.send_response(reply.status)
        content = {"Content-Type": reply.kind, "Content-Length": str(len(reply.body))}
        for name, value in {**_HEADERS, **content, **reply.headers}.items():
            self.send_header(name, value)
        self.end_headers()
        self.wfile.write(reply.body)

    def log_message(self, format: str, *args: Any) -> None:
        """The preview asks for its version twice a second."""
