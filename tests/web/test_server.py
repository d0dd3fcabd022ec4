"""The guards and the limits that every app gets."""

import contextlib
import http.client
import subprocess
import sys
import tracemalloc
from urllib.parse import urlsplit

from flask import request

from generator.web.server import guarded_app
from tests.review.office import serving


def ask(server, path, body=None, **headers):
    with contextlib.closing(http.client.HTTPConnection(server.host, server.port, timeout=60)) as connection:
        names = {name.replace("_", "-"): value for name, value in headers.items()}
        connection.request("GET" if body is None else "POST", path, body, names)
        reply = connection.getresponse()
        reply.text = reply.read().decode()
        return reply


def test_only_a_browser_that_came_with_the_token_gets_in():
    app = guarded_app("en", needs_token=True)
    app.get("/")(lambda: "The marks")
    with serving(app) as server:
        assert [ask(server, path).status for path in ("/", "/?token=", "/?token=%D1%96")] == [403] * 3
        entry = ask(server, "/?" + urlsplit(server.url).query)
        cookie, *attributes = entry.headers["Set-Cookie"].split("; ")
        assert entry.headers["Location"] == "/" and {"HttpOnly", "SameSite=Strict"} <= set(attributes)
        assert ask(server, "/", Cookie=cookie).text == "The marks"
        assert ask(server, "/", Cookie=cookie + "x").status == 403
        assert ask(server, "/", Cookie=cookie, Origin="null").status == 403


def test_a_form_is_limited_and_an_upload_is_not_held_in_memory(tmp_path):
    app = guarded_app("en")
    app.post("/form", endpoint="form")(lambda: request.form["text"])

    @app.post("/upload")
    def upload():
        request.max_content_length = 30_000_000
        request.files["scan"].save(tmp_path / "scan.pdf")
        return "Saved"

    head = b'--x\r\nContent-Disposition: form-data; name="scan"; filename="a.pdf"\r\n\r\n'
    pieces = [head, *[b"s" * 100_000] * 200, b"\r\n--x--\r\n"]
    form = "application/x-www-form-urlencoded"
    with serving(app, max_bytes=30_000_000) as server:
        assert ask(server, "/form", "text=yes", Content_Type=form).text == "yes"
        assert ask(server, "/form", "text=" + "y" * 1_000_000, Content_Type=form).status == 413
        assert ask(server, "/upload", b"", Content_Length="30000001").status == 413
        tracemalloc.start()
        reply = ask(server, "/upload", pieces, Content_Type="multipart/form-data; boundary=x")
        _, peak = tracemalloc.get_traced_memory()
        tracemalloc.stop()
    assert reply.text == "Saved" and (tmp_path / "scan.pdf").stat().st_size == 20_000_000 and peak < 5_000_000


def test_a_failure_is_put_in_words_and_has_the_usual_headers(caplog):
    app = guarded_app("uk")
    app.get("/")(lambda: 1 / 0)
    reply = app.test_client().get("/")
    assert reply.status_code == 500 and reply.text.startswith(
        "Сталася неочікувана помилка (ZeroDivisionError"
    )
    assert reply.headers["Content-Security-Policy"] == "frame-ancestors 'none'" and not caplog.text
    assert app.test_client().get("/other").text == "Такої сторінки немає."


def test_help_does_not_load_the_server():
    arguments = [sys.executable, "-X", "importtime", "-m", "generator", "review", "--help"]
    imported = subprocess.run(arguments, capture_output=True, check=True).stderr
    assert b"typer" in imported and b"flask" not in imported and b"waitress" not in imported
