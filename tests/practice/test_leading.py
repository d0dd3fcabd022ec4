"""The practice page leads a weak student: repeats among new problems, theory, and a solution in steps."""

import json
from collections import defaultdict
from itertools import pairwise

import pytest
from playwright.sync_api import expect

from generator.base.progress import Progress
from generator.workflow.practice import job as practice
from tests.practice.student import RESISTOR, answer, press, resistance
from tests.support import problem, write

# Answers each problem wrongly and presses "Next problem", inside the page, where it takes no round trips.
MISS_ALL = """async (presses) => {
  const titles = [];
  for (let count = 0; count < presses; count += 1) {
    const old = document.querySelector("#problem .question");
    document.getElementById(old ? "next" : "start").click();
    while (document.querySelector("#problem .question") === old) await new Promise((go) => setTimeout(go));
    titles.push(document.getElementById("problem-title").textContent);
    document.querySelector("#problem input").value = "1";
    document.querySelector("#problem .check").click();
  }
  return titles;
}"""


def page_of(bank):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("generator.workflow.practice.draws.DRAWS", 2)
        return practice.run(str(bank), "en", bank.with_suffix(".html"), None, Progress()).path


@pytest.fixture(scope="module")
def many(tmp_path_factory):
    problems = [RESISTOR | {"id": f"p{n}", "title": f"p{n}"} for n in range(30)]
    return page_of(write(tmp_path_factory.mktemp("many") / "many.yaml", problems))


@pytest.mark.parametrize("after_mock", [False, True])
def test_with_every_answer_wrong_new_problems_come_and_each_missed_one_returns(visit, many, after_mock):
    page = visit(many)
    missed = []
    if after_mock:
        for button in ("Mock test", "Start the test", "Finish and mark"):
            press(page, button)
        missed = page.evaluate("Object.keys(JSON.parse(localStorage['dipolequiz/1/many/many']).records)")
        assert len(missed) == 10
    titles = page.evaluate(MISS_ALL, 70)
    assert len(set(titles[:20]) - set(missed)) >= 10
    assert set(missed) <= set(titles[:20])
    assert all(titles.count(title) >= 2 for title in titles[:20])
    turns = defaultdict(list)
    for turn, title in enumerate(titles):
        turns[title].append(turn)
    if not after_mock:
        gaps = [later - earlier for earlier, later in pairwise(turns[titles[0]])]
        assert len(gaps) >= 3 and gaps[0] < gaps[1] < gaps[2]


def test_progress_that_has_no_count_of_misses_is_kept(visit, many):
    records = {"p3": {"streak": 0, "due": 3}, "p4": {"streak": 1, "due": 14}}
    current = {"id": "p4", "draw": 1, "typed": ["77"], "tries": [1], "hints": 0, "recorded": True}
    saved = json.dumps({"clock": 3, "records": records, "current": current, "excluded": []})
    page = visit(many, f"localStorage.setItem('dipolequiz/1/many/many', '{saved}')")
    expect(page.locator(".problems summary")).to_contain_text("1 of 30 solved")
    press(page, "Continue")
    expect(page.get_by_role("textbox")).to_have_value("77")
    press(page, "Next problem")
    expect(page.locator("#problem-title")).to_have_text("p3")


@pytest.fixture(scope="module")
def taught(tmp_path_factory):
    variables = {"theta": {"from": 1, "to": 2}, "omega": {"from": 1, "to": 2}}
    formula = problem(
        "a * omega * sin(theta)",
        {"a": 2},
        part={"type": "expression", "variables": variables},
        id="f",
        title="Wave",
    )
    bank = {
        "title": "Circuits",
        "formula_sheet": "$U = IR$",
        "theory": "Resistances in series add up.",
        "theory_figure": "resistance_curve",
        "problems": [RESISTOR | {"title": "Series"}, formula],
    }
    return page_of(write(tmp_path_factory.mktemp("taught") / "taught.yaml", bank))


def test_a_stuck_student_reads_the_theory_takes_the_steps_and_gets_new_numbers(visit, taught):
    page = visit(taught)
    page.get_by_role("button", name="Series").click()
    first = resistance(page, "#problem")
    answer(page, "1").get_by_role("button", name="Theory: Circuits").click()
    theory = page.get_by_text("Resistances in series add up.")
    expect(theory).to_be_in_viewport()
    page.locator("#theory figure svg").click()
    # The graph's 300 Ω take three quarters of its height, and ±8 Ω must be easy to tell.
    assert page.locator("#zoom svg").bounding_box()["height"] * 0.75 * 8 / 300 >= 8
    page.go_back()
    expect(page.locator("#zoom")).to_be_hidden()
    expect(theory).to_be_visible()
    page.go_back()
    expect(theory).to_be_hidden()
    page.locator("#problem").get_by_role("button", name="Formulas").click()
    page.go_back()
    expect(page.locator("#formulas")).to_be_hidden()
    page.get_by_text("Worked solution").click()
    expect(page.get_by_text("The same current")).to_be_visible()
    expect(page.locator(".result")).to_be_hidden()
    for number in range(2, page.locator(".stage").count() + 1):
        expect(page.locator(".stage:visible")).to_have_count(number - 1)
        page.get_by_role("button", name=f"Show step {number} of").click()
    expect(page.locator(".result")).to_be_visible()
    press(page, "Now solve it with new numbers")
    expect(page.locator("#problem .text")).not_to_contain_text(str(first))


def test_the_page_says_how_to_type_greek_letters(visit, taught):
    page = visit(taught)
    page.get_by_role("button", name="Wave").click()
    expect(page.locator(".typing")).to_contain_text("θ as theta, ω as omega")
    expect(answer(page, "2 omega sin theta")).to_contain_text("Correct")
