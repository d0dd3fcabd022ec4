import gc
import os
from functools import cache

# The help texts are worded on import, and child processes inherit this.
os.environ["DIPOLEQUIZ_LANG"] = "en"
# This and the threshold below are the command's own settings: see generator/cli/__init__.py.
os.environ["OPENBLAS_NUM_THREADS"] = "1"

import pytest
from hypothesis import settings

from generator.typeset.pdf.browser import find_browser
from generator.typeset.pdf.weasy import load_failure
from tests.support import issued, need, write

gc.set_threshold(200_000)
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
    return _course(request.param)


@cache
def _course(language):
    """pytest keeps a fixture for one parameter at a time, and would draw it again for every file."""
    return issued("dipole", 10, language)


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
    from playwright.sync_api import expect, sync_playwright

    expect.set_options(timeout=120_000)  # The usual 5 s run out on a busy machine.
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(
            executable_path=browser_path, args=["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"]
        )
