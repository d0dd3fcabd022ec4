"""The practice page in a browser whose network is off."""

import re

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from generator import QuizError
from generator.base.progress import Progress
from generator.typeset.pages import make_theme
from generator.workflow.practice import job as practice
from generator.workflow.practice.script import Bundle
from tests.practice.student import RESISTOR, answer, press, resistance
from tests.support import problem, write


@pytest.fixture
def small(tmp_path, bank):
    return practice.run(str(bank(RESISTOR)), "en", tmp_path / "page.html", None, Progress()).path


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
    page = visit(practice.run(str(bank), "en", tmp_path / "page.html", None, Progress()).path)
    press(page, "Start")
    titles = []
    for turn in range(4):
        expect(page.get_by_role("textbox")).to_have_value("")
        titles.append(page.locator("#problem-title").inner_text())
        answer(page, str(2 * resistance(page, "#problem") if turn else 1))
        press(page, "Next problem")
    assert titles[3] == titles[0] and len(set(titles)) == 3


def test_the_list_shows_each_problems_state_and_opens_it(tmp_path, visit):
    bank = write(tmp_path / "b.yaml", [RESISTOR | {"id": f"p{n}", "title": f"Title {n}"} for n in range(3)])
    page = visit(practice.run(str(bank), "en", tmp_path / "page.html", None, Progress()).path)
    for title, factor in [("Title 2", 2), ("Title 0", 3)]:
        page.get_by_role("button", name=title).click()
        expect(page.locator("#problem-title")).to_have_text(title)
        answer(page, str(factor * resistance(page, "#problem")))
        press(page, "Practice")
    page.reload()
    states = [re.compile(f"{state}$") for state in ("to repeat", "not tried yet", "solved")]
    expect(page.locator(".problems li")).to_have_text(states)
    expect(page.locator(".problems summary")).to_contain_text("1 of 3 solved")


@pytest.fixture(scope="module")
def every_kind(tmp_path_factory):
    folder = tmp_path_factory.mktemp("kinds")
    ask = [
        {"id": "N", "type": "integer", "answer": "2^a"},
        {"id": "y", "type": "expression", "variables": {"x": {"from": 1, "to": 2}}, "answer": "1 / (a * x)"},
        {"id": "name", "type": "text", "answer": "antinode"},
        {
            "id": "why",
            "type": "open",
            "answer": "One current.",
            "rubric": [{"text": "Names it", "points": 2}, {"text": "Says why"}],
        },
    ]
    item = problem(given={"a": 20}, ask=[{"prompt": "?", **part} for part in ask])
    bank = write(folder / "b.yaml", {"formula_sheet": "Ohm's law is $U = IR$.", "problems": [item]})
    return practice.run(str(bank), "en", folder / "page.html", None, Progress()).path


@pytest.mark.parametrize("width", [360, 1280])
def test_every_kind_with_the_formula_sheet_at_hand(visit, every_kind, width):
    page = visit(every_kind, width=width)
    press(page, "Start")
    whole, formula, text, essay = (page.locator("#problem form").nth(index) for index in range(4))

    def check(form, typed):
        form.get_by_role("textbox").fill(typed)
        form.get_by_role("button").click()
        return form.locator(".mark")

    expect(check(whole, "1,048,576")).to_contain_text("Correct")
    expect(check(formula, "1/20x")).to_contain_text("more than one way")
    expect(formula.locator(".read")).to_have_text("Read as 1/(20·x) or (1/20)·x")
    expect(check(formula, "0.05/x")).to_contain_text("Correct (try 1)")
    page.locator("#problem").get_by_role("button", name="Formulas").click()
    expect(page.get_by_text("Ohm's law")).to_be_in_viewport()
    assert page.evaluate("document.querySelector('#formulas').matches(':modal')") == (width == 360)
    press(page, "Close")
    expect(formula.locator(".mark")).to_contain_text("Correct")
    expect(check(text, "antinod")).to_contain_text("Check the spelling")
    expect(check(text, "Antinode")).to_contain_text("Correct")
    expect(essay.get_by_text("One current.")).to_be_hidden()
    expect(check(essay, "It is the same.")).to_contain_text("Mark it yourself")
    essay.get_by_label("Names it").check()
    expect(essay.locator(".mark")).to_contain_text("Partly correct")
    essay.get_by_label("Says why").check()
    assert page.evaluate("document.documentElement.scrollWidth") <= width
    press(page, "Practice")
    expect(page.locator(".problems summary")).to_contain_text("1 of 1 solved")


def test_a_mock_test_survives_a_reload(visit, every_kind):
    page = visit(every_kind)
    page.clock.install()
    press(page, "Mock test")
    page.get_by_label("Minutes").fill("30")
    press(page, "Start the test")
    page.get_by_role("textbox").first.fill("1048576")
    page.clock.fast_forward("10:00")
    page.reload()
    expect(page.get_by_role("textbox").first).to_have_value("1048576")
    expect(page.locator("#mock-clock")).to_have_text(re.compile("Time left: (20:00|19:|18:)"))
    press(page, "Finish and mark")
    expect(page.locator("#mock-result")).to_contain_text("so far: 1 of 6")
    page.get_by_label("Names it").check()
    page.reload()
    expect(page.locator("#mock-result")).to_have_text("Your score: 3 of 6 (50 %)")
    expect(page.get_by_role("textbox").first).to_be_disabled()


def test_a_mock_test_is_dropped_when_its_problems_have_changed(visit, small, bank):
    page = visit(small)
    press(page, "Mock test")
    press(page, "Start the test")
    expect(page.locator("#mock .question")).to_have_count(1)
    practice.run(str(bank(RESISTOR | {"text": "Now {{ R }}."})), "en", small, None, Progress())
    page.reload()
    press(page, "Mock test")
    expect(page.locator("#start-mock")).to_be_visible()
    expect(page.locator("#mock .question")).to_have_count(0)


def test_the_reading_of_an_answer_does_not_give_the_key_away(tmp_path, visit, bank):
    item = problem("x", {"x": 1640})
    page = visit(practice.run(str(bank(item)), "en", tmp_path / "page.html", None, Progress()).path)
    press(page, "Start")
    for typed in ("1.640", "1.730"):
        page.get_by_role("textbox").fill(typed)
        expect(page.locator(".read")).to_have_text(f"Read as {typed[:-1]}")


def test_a_page_of_an_exam_comes_with_a_warning(tmp_path, bank):
    assert not practice.run(str(bank(RESISTOR)), "en", tmp_path / "a.html", None, Progress()).warning_messages
    exam = write(tmp_path / "exam.yaml", {"banks": ["bank.yaml"], "questions": ["p"]})
    [message] = practice.run(str(exam), "en", tmp_path / "b.html", None, Progress()).warning_messages
    assert "the exam's own problems with their solutions" in str(message)


def test_a_users_script_that_no_longer_fits_is_set_aside(tmp_path, bank, visit):
    write(tmp_path / "own" / "practice" / "page.js", 'import { Reader } from "./reading.js";\nnew Reader();')
    made = practice.run(str(bank(RESISTOR)), "en", tmp_path / "a.html", tmp_path / "own", Progress())
    page = visit(made.path)
    assert 'page.js needs "Reader"' in str(made.warning_messages[0])
    press(page, "Start")
    expect(answer(page, str(2 * resistance(page, "#problem")))).to_contain_text("Correct")


def test_a_users_marker_of_another_release_is_set_aside_alone(tmp_path, bank, visit):
    own = tmp_path / "own" / "practice"
    write(
        own / "kinds" / "number.js",
        'import { KINDS, mark } from "../marker/marking.js";\nKINDS.number = () => mark("wrong");',
    )
    write(own / "explorer.js", 'export function setUpExplorer() { document.title = "Mine"; }')
    made = practice.run(str(bank(RESISTOR)), "en", tmp_path / "a.html", tmp_path / "own", Progress())
    page = visit(made.path)
    assert page.title() == "Mine" and "bundled marker" in str(made.warning_messages[0])
    press(page, "Start")
    expect(answer(page, str(2 * resistance(page, "#problem")))).to_contain_text("Correct")


def test_scripts_are_joined_by_their_syntax(tmp_path, browser):
    modules = {
        "a.js": "const own = `\nexport 1`;\nexport const [first, second] = [own, 2], third = 3",
        "b.js": "import {\n  first,\n  third,\n} from './a.js'\n"
        "const own = 4; export function* all() { yield* [first, third, own]; }",
        "broken.js": "const fine = 1;\nconst = ;",
    }
    for name, source in modules.items():
        write(tmp_path / "practice" / name, source)

    def themes(_):
        return [make_theme("en", tmp_path)]

    with browser.new_page() as page:
        joined = Bundle(["b.js"], themes).script
        assert page.evaluate(f"async () => {{ {joined} return [...all()]; }}") == ["\nexport 1", 3, 4]
    with pytest.raises(QuizError, match=r"line 2 of broken\.js"):
        Bundle(["broken.js"], themes)


@pytest.mark.parametrize(("lang", "scheme", "width"), [("uk", "light", 360), ("en", "dark", 1280)])
@pytest.mark.slow
def test_the_whole_course_is_small_accessible_and_fits(tmp_path, visit, monkeypatch, lang, scheme, width):
    monkeypatch.setattr("generator.workflow.practice.draws.DRAWS", 2)
    short = write(tmp_path / "short.yaml", {"banks": ["dipole"], "questions": ["harmonics", "efficiency"]})
    path = practice.run(
        "dipole" if width == 360 else str(short), lang, tmp_path / "page.html", None, Progress()
    ).path
    assert path.stat().st_size <= 3_000_000
    page = visit(path, width=width, color_scheme=scheme)

    def inspect(accessibility=True):
        violations = Axe().run(page).response["violations"] if accessibility else []
        assert [each["id"] for each in violations if each["impact"] in ("serious", "critical")] == []
        assert page.evaluate("document.documentElement.scrollWidth") <= width

    page.locator(".problems summary").first.click()
    inspect()
    page.locator(".problems button").first.click()
    page.click("#problem summary")
    inspect()
    page.click("nav [data-view=formulas]")
    inspect()
    page.click("#formulas button")
    for view in ("progress", "explore"):
        page.click(f"[data-view={view}]")
        inspect()
    page.locator("#slider").fill("36")
    expect(page.locator("#shown-resistance")).to_have_text(re.compile("199[.,]1"))
    count = len(re.findall('"draws"', path.read_text(encoding="utf-8")))
    page.click("[data-view=mock]")
    page.fill("#mock-count", str(count))
    page.click("#start-mock")
    page.click("#mock-finish")
    page.evaluate("document.querySelectorAll('#mock details').forEach((each) => (each.open = true))")
    expect(page.locator("#mock .question")).to_have_count(count)
    inspect(accessibility=width > 360)
