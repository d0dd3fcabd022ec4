import contextlib
import shutil

import pytest

from generator import build
from tests.grading.exams import FIXED_OHM, METAL, WHY
from tests.review.office import Office
from tests.support import write

ROSTER = "id,name\n11,Ann Lee\n12,Bob Ray\n13,Cy Fox\n14,Di Park\n"


@pytest.fixture(scope="session")
def printed_exam(tmp_path_factory, any_engine):
    root = tmp_path_factory.mktemp("review")
    bank, roster = write(root / "bank.yaml", [FIXED_OHM, METAL, WHY]), write(root / "roster.csv", ROSTER)
    build(bank, roster=roster, seed="1", formats=["pdf"], out=root / "exam", answer_sheets=True)
    return root


@pytest.fixture
def office(printed_exam, tmp_path):
    """A fresh copy of an exam with the keys 1a: 200, 1b: 8.8 and 2: B, and the open part 3."""
    shutil.copytree(printed_exam, tmp_path, dirs_exist_ok=True)
    return Office(tmp_path)


@pytest.fixture
def tab(browser):
    """A page that fails its test on any error of a script, and on anything that the content policy blocks."""
    errors = []
    with contextlib.closing(browser.new_context(viewport={"width": 1280, "height": 720})) as context:
        page = context.new_page()
        page.on("pageerror", lambda error: errors.append(error))
        page.on("console", lambda line: "Content Security" in line.text and errors.append(line.text))
        yield page
    assert errors == []
