"""Who may talk to the review, and what is left when it is killed."""

import http.client
import re
import subprocess
from urllib.parse import urlencode

import pytest

from generator import QuizError
from generator.web.server import LocalServer, guarded_app
from tests.review.office import serving
from tests.support import command


def ask(port, path, form=None, headers=()):
    connection = http.client.HTTPConnection("127.0.0.1", port, timeout=60)
    headers = {"Content-Type": "application/x-www-form-urlencoded", **dict(headers)}
    connection.request("POST" if form else "GET", path, form and urlencode(form), headers)
    reply = connection.getresponse()
    return reply.status, reply.read().decode("utf-8", "replace")


def form_in(page):
    return {name: re.search(f'name="{name}" value="([^"]*)"', page)[1] for name in ("token", "key")} | {
        "text": "200"
    }


@pytest.fixture
def page(office):
    office.regrade({"void": ["3"]})
    return office.scan("ann.jpg", 1, {"1a": ("800", "scribble")})


def test_only_its_own_page_may_read_or_decide(office, page):
    with serving(office.app()) as server:
        port, picture = server.port, f"/picture/{page.id}/crop.jpg"
        assert server.host == "127.0.0.1"
        form = form_in(ask(port, "/confirm")[1])
        for headers in ({"Host": "other.invalid"}, {"Origin": "null"}, {"Sec-Fetch-Site": "same-site"}):
            replies = [ask(port, path, None, headers) for path in ("/confirm", picture)]
            for status, text in [*replies, ask(port, "/confirm", form, headers)]:
                assert status == 403 and text.startswith("This page opens only at")
        assert ask(port, "/confirm", form | {"token": "stale"})[0] == 403
        assert ask(port, "/confirm?" + urlencode(form))[0] == 200
        for path in (
            f"/picture/{page.id}/page.json",
            f"/picture/{page.id}/../../issued.json",
            "/issued.json",
        ):
            assert ask(port, path)[0] == 404
        assert office.gradebook() == {}
        assert (ask(port, picture)[0], ask(port, "/confirm", form)[0]) == (200, 303)
        assert office.gradebook() == {"Ann Lee": 4}
        with pytest.raises(QuizError, match=f"port {port} cannot be used"):
            LocalServer(office.app(), port)


def other_site():
    app = guarded_app("en")
    app.get("/")(lambda: "<!DOCTYPE html><title>Another site</title><body>")
    return app


_ATTEMPTS = """async ([review, picture, form]) => {
  const load = (tag, src) => new Promise((resolve) => document.body.append(Object.assign(
    document.createElement(tag), {src, onload: () => resolve("loaded"), onerror: () => resolve("refused")})));
  await fetch(review + "confirm", {method: "POST", mode: "no-cors", body: new URLSearchParams(form)}).catch(() => {});
  await load("iframe", review + "confirm");
  return [await fetch(review + "confirm").then(() => "read", () => "refused"), await load("img", review + picture)];
}"""


def test_another_site_in_the_browser_gets_nothing_even_with_the_token(office, page, browser):
    with serving(office.app()) as review, serving(other_site()) as other:
        form = form_in(ask(review.port, "/confirm")[1])
        tab = browser.new_page()
        tab.goto(other.url)
        assert tab.evaluate(_ATTEMPTS, [review.url, f"picture/{page.id}/crop.jpg", form]) == ["refused"] * 2
        assert "Ann Lee" not in tab.frames[1].content()
        tab.close()
    assert office.gradebook() == {}


def test_a_decision_survives_a_kill_straight_after_the_reply(office, page):
    with subprocess.Popen(
        command("review", office.folder, "--no-browser"), stdout=subprocess.PIPE, text=True
    ) as run:
        try:
            port = int(re.search(r"http://127\.0\.0\.1:(\d+)/", run.stdout.readline())[1])
            assert ask(port, "/confirm", form_in(ask(port, "/confirm")[1]))[0] == 303
        finally:
            run.kill()
    assert office.gradebook() == {"Ann Lee": 4}
