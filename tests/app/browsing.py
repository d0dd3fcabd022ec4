"""Uses the app in a real browser. Everything here waits for a condition, so a busy machine only makes it slower."""

import contextlib

from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tests.review.office import serving


@contextlib.contextmanager
def first_page(browser, app):
    """A tab with the app's first page. It fails its test on any error of a script or of the content policy."""
    errors = []
    with (
        serving(app, max_bytes=10**8) as server,
        contextlib.closing(
            browser.new_context(
                viewport={"width": 1280, "height": 720}, base_url=f"http://{server.host}:{server.port}"
            )
        ) as context,
    ):
        tab = context.new_page()
        tab.set_default_timeout(120_000)
        tab.on("pageerror", lambda error: errors.append(error))
        tab.on("console", lambda line: "Content Security" in line.text and errors.append(line.text))
        tab.goto(server.url)
        yield tab
    assert errors == []


def ready(tab, selector):
    """An element, once its page has run its scripts and has no form on its way. No earlier page may have one like it."""
    element = tab.locator(selector).first
    element.wait_for(state="attached")
    tab.wait_for_load_state()
    expect(tab.locator("[data-sent]")).to_have_count(0)
    return element


def check_access(tab):
    tab.wait_for_load_state()
    found = Axe().run(tab, options={"resultTypes": ["violations"], "iframes": False}).response["violations"]
    serious = [each for each in found if each["impact"] in ("serious", "critical")]
    assert [(each["id"], each["nodes"][0]["html"]) for each in serious] == []
