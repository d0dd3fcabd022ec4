import os

# The help texts are worded on import, and child processes inherit this.
os.environ["DIPOLEQUIZ_LANG"] = "en"

import pytest
from hypothesis import settings

from generator.typeset.pdf.browser import find_browser
from generator.typeset.pdf.weasy import load_failure
from tests.support import issued, need, write

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture
def bank(tmp_path):
    """Writes problems, or a text, as a bank file."""
    return lambda *content: write(
        tmp_path / "bank.yaml", content[0] if isinstance(content[0], str) else list(content)
    )


@pytest.fixture(scope="session", params=["uk", "en"])
def course(request):
    """Ten variants of the whole bundled bank."""
    return issued("dipole", 10, request.param)


@pytest.fixture(scope="session")
def weasyprint():
    need(load_failure() is None, "WeasyPrint with Pango")


@pytest.fixture(scope="session")
def any_engine():
    need(find_browser() or load_failure() is None, "WeasyPrint with Pango, or a browser")


@pytest.fixture(scope="session")
def browser_path():
    return need(find_browser(), "Edge, Chrome or Chromium")


@pytest.fixture(scope="module")
def browser(browser_path):
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        yield playwright.chromium.launch(
            executable_path=browser_path, args=["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"]
        )
