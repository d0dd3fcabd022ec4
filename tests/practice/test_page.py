"""The practice page in a browser whose network is off."""

import re

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from generator.base.progress import Progress
from generator.workflow import practice
from tests.support import problem, write

expect.set_options(timeout=20_000)

RESISTOR = problem(
    "2 * R",
    {"R": {"from": 11, "to": 99, "unit": "ohm"}},
    "Two resistors of {{ R }} in series.",
    {"unit": "ohm", "mistakes": [{"answer": "R / 2", "feedback": "That is in parallel."}]},
    hints="Add them.",
    solution="The same current flows through both.",
)


@pytest.fixture
def visit(browser):
    faults, contexts = [], []

    def run(path, script=None, **options):
        contexts.append(browser.new_context(offline=True, viewport={"width": 360, "height": 740}, **options))
        page = contexts[-1].new_page()
        page.on("console", lambda message: message.type == "error" and faults.append(message.text))
        page.on("pageerror", lambda error: faults.append(error))
        page.on(
            "request",
            lambda request: request.url.startswith(("data:", path.as_uri())) or faults.append(request.url),
        )
        if script:
            page.add_init_script(script)
        page.goto(path.as_uri())
        return page

    yield run
    for context in contexts:
        context.close()
    assert faults == []


@pytest.fixture
def small(tmp_path, bank):
    return practice.run(str(bank(RESISTOR)), "en", tmp_path / "page.html", None, Progress())


def resistance(page, scope):
    return int(re.search(r"\d+", page.locator(f"{scope} .text").inner_text())[0])


def answer(page, text):
    page.get_by_role("textbox").fill(text)
    page.keyboard.press("Enter")
    return page.locator("#problem .mark")


def press(page, name):
    page.get_by_role("button", name=name, exact=True).press("Enter")


def test_a_student_practises_by_keyboard(visit, small):
    page = visit(small)
    expect(page.get_by_role("button", name="Explore")).to_have_count(0)
    press(page, "Start")
    r = resistance(page, "#problem")
    expect(answer(page, "<img src=x>")).to_contain_text("not counted as a try")
    expect(answer(page, str(r / 2))).to_contain_text("(try 1)That is in parallel.")
    press(page, "Hint")
    expect(page.get_by_text("Add them.")).to_be_visible()
    page.get_by_text("Worked solution").press("Enter")
    expect(page.locator(".worked")).to_contain_text(f"Answer: {2 * r}")
    seen = {r}
    for _ in range(19):
        press(page, "New numbers")
        expect(page.locator("#problem .text")).not_to_contain_text(str(r))
        seen.add(r := resistance(page, "#problem"))
    assert len(seen) == 20
    expect(answer(page, f"{2 * r},0 Ом")).to_contain_text("Correct")
    expect(page.locator(".read")).to_have_text(f"Read as {2 * r} Ω")
    page.reload()
    press(page, "Continue")
    expect(page.get_by_role("textbox")).to_have_value(f"{2 * r},0 Ом")
    press(page, "Progress")
    expect(page.locator("#progress-rows")).to_contain_text("1 / 1")
    page.on("dialog", lambda dialog: dialog.accept())
    press(page, "Reset progress")
    expect(page.locator("#progress-rows")).to_contain_text("0 / 1")


def test_a_timed_mock_test_where_storage_is_blocked(visit, small):
    page = visit(
        small, "Object.defineProperty(window, 'localStorage', {get() { throw new Error('blocked'); }})"
    )
    page.clock.install()
    expect(page.locator("#no-storage")).to_be_visible()
    press(page, "Mock test")
    page.get_by_label("Minutes").fill("2")
    press(page, "Start the test")
    page.get_by_role("textbox").fill(str(2 * resistance(page, "#mock")))
    expect(page.get_by_text("Worked solution")).to_be_hidden()
    page.clock.fast_forward("02:01")
    expect(page.locator("#mock-result")).to_have_text("Your score: 1 of 1 (100 %)")
    expect(page.get_by_text("Worked solution")).to_be_visible()


def test_a_missed_problem_comes_back_soon(tmp_path, visit):
    bank = write(tmp_path / "b.yaml", [RESISTOR | {"id": f"p{n}", "title": f"Title {n}"} for n in range(9)])
    page = visit(practice.run(str(bank), "en", tmp_path / "page.html", None, Progress()))
    press(page, "Start")
    titles = []
    for turn in range(4):
        expect(page.get_by_role("textbox")).to_have_value("")
        titles.append(page.locator("#problem-title").inner_text())
        answer(page, str(2 * resistance(page, "#problem") if turn else 1))
        press(page, "Next problem")
    assert titles[3] == titles[0] and len(set(titles)) == 3


@pytest.mark.parametrize(("lang", "scheme"), [("uk", "light"), ("en", "dark")])
def test_the_whole_course_is_small_accessible_and_fits_a_phone(tmp_path, visit, lang, scheme):
    path = practice.run("dipole", lang, tmp_path / "page.html", None, Progress())
    assert path.stat().st_size <= 5_000_000
    page = visit(path, color_scheme=scheme)

    def inspect():
        violations = Axe().run(page).response["violations"]
        assert [each["id"] for each in violations if each["impact"] in ("serious", "critical")] == []
        assert page.evaluate("document.documentElement.scrollWidth") <= 360

    inspect()
    page.click("#start")
    page.click("#problem summary")
    inspect()
    for view in ("progress", "formulas", "explore"):
        page.click(f"[data-view={view}]")
        inspect()
    page.locator("#slider").fill("36")
    expect(page.locator("#shown-resistance")).to_have_text(re.compile("199[.,]1"))
    page.click("[data-view=mock]")
    page.fill("#mock-count", "100")
    page.click("#start-mock")
    page.click("#mock-finish")
    page.evaluate("document.querySelectorAll('#mock details').forEach((each) => (each.open = true))")
    expect(page.locator("#mock .question")).to_have_count(
        len(re.findall('"draws"', path.read_text(encoding="utf-8")))
    )
    inspect()
