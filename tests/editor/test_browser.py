"""The editor in a browser, in both languages."""

import io

import pytest
import yaml
from PIL import Image
from playwright.sync_api import expect

from tests.app.browsing import check_access, first_page
from tests.app.lecturer import quick_app
from tests.editor.author import BANK
from tests.support import write

TEXTS = {
    "en": ("A resistor of 4.7 kΩ is connected to 12 V. Find the current.", "mA", "2.553\xa0mA"),
    "uk": ("До резистора 4,7 кОм прикладено 12 В. Знайдіть силу струму.", "мА", "2,553\xa0мА"),
}
DROP = """(bytes) => {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File([new Uint8Array(bytes)], "схема.png"));
  document.querySelector("#form").dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
}"""


@pytest.fixture
def language():
    return "en"


@pytest.fixture
def tab(browser, root, language, no_workers):
    with first_page(browser, quick_app(root, language)) as page:
        yield page


def problems_in(path):
    return yaml.load(path.read_text(encoding="utf-8"), yaml.BaseLoader)["problems"]


def save(tab):
    tab.keyboard.press("Control+s")
    expect(tab.locator("#state")).to_contain_text("✓")


@pytest.mark.parametrize("language", ["en", "uk"])
@pytest.mark.slow
def test_a_pasted_problem_is_in_an_exam_after_eight_actions(tab, root, language):
    text, unit, key = TEXTS[language]
    tab.fill("#title", "test")
    tab.keyboard.press("Enter")
    tab.click("#write")  # 1
    expect(tab.locator("#f-text")).to_be_focused()
    tab.keyboard.insert_text(text)
    tab.click("#f-text-numbers-all")  # 2
    expect(tab.locator("#f-given-1-name")).to_have_value("U")
    tab.fill("#f-ask-0-answer", "I = U / R")  # 3, 4
    tab.keyboard.press("Tab")  # 5
    tab.keyboard.type(unit)  # 6
    tab.click("#original")  # 7
    expect(tab.locator(".part .value")).to_have_text(key)
    expect(tab.locator("#solution .result")).to_contain_text(key)
    expect(tab.locator(".part .typeset mfrac")).to_be_visible()
    tab.fill("#try-0", "0.00255 A")
    expect(tab.locator("#tries .verdict")).to_contain_class("correct")
    expect(tab.locator("#check .verdict")).to_contain_class("correct")
    if language == "en":
        check_access(tab)
    tab.click("#add")  # 8
    expect(tab.locator("#exam-list li")).to_have_count(1)
    [problem] = problems_in(root / "banks" / "my-problems.yaml")
    assert problem["ask"] == [{"id": "I", "answer": "U / R", "unit": unit}]
    assert "{{ R }}" in problem["text"] and "{{ U }}" in problem["text"]
    tab.goto(f"/editor?problem={problem['id']}")
    tab.click("#original")
    expect(tab.locator(".part .value")).to_have_text(key)


@pytest.mark.slow
def test_typing_completing_renaming_and_undoing(tab, root):
    tab.goto("/editor?bank=./mine.yaml&problem=ohm")
    tab.fill("#f-text", "{{ R }} and {{ U }} at {{ f }} for 20 s.")
    expect(tab.locator("#f-given-2-unit")).to_have_value("MHz")
    expect(tab.locator("#f-text-numbers-0")).to_have_text("20 s")
    tab.locator("#f-text").evaluate("(field) => field.setSelectionRange(35, 39)")
    tab.keyboard.press("Enter")
    expect(tab.locator("#f-text")).to_have_value("{{ R }} and {{ U }} at {{ f }} for {{ t }}.")
    tab.click("#undo")
    expect(tab.locator("#f-given-3-name")).to_have_count(0)

    tab.fill("#f-ask-0-answer", "U / R / ")
    tab.keyboard.type("sq")
    tab.keyboard.press("Enter")
    tab.keyboard.type("Q")
    expect(tab.locator("#f-ask-0-answer")).to_have_attribute("aria-invalid", "true")
    tab.keyboard.press("Backspace")
    tab.keyboard.type("2")
    tab.fill("#f-given-1-name", "R_load")
    tab.keyboard.press("Tab")
    expect(tab.locator("#f-ask-0-answer")).to_have_value("U / R_load / sqrt(2)")
    tab.click("#f-ask-0-summary")
    tab.click("#f-ask-0-mistakes-add")
    tab.fill("#f-ask-0-mistakes-0-answer", "2 * U / R_load")
    tab.fill("#f-ask-0-mistakes-0-feedback", "Twice too much.")
    tab.fill("#f-ask-0-mistakes-0-credit", "1")

    tab.reload()
    expect(tab.locator("#f-text")).to_have_value("{{ R_load }} and {{ U }} at {{ f }} for 20 s.")
    assert (root / "mine.yaml").read_text() == BANK
    write(root / "mine.yaml", BANK.replace("330", "470"))
    tab.click("#save")
    expect(tab.locator("#banner")).to_contain_text("Nothing was overwritten")
    tab.click("#banner button >> nth=0")
    expect(tab.locator("#state")).to_contain_text("✓")
    old, _, new = problems_in(root / "mine.yaml")
    assert (old["given"]["R"]["choose"], new["id"], list(new["given"])) == (
        ["220", "470"],
        "ohm-2",
        ["U", "R_load", "f"],
    )
    assert new["ask"][0]["mistakes"][0]["credit"] == "1%"


@pytest.mark.parametrize("language", ["uk"])
def test_every_kind_a_picture_a_translation_and_the_source(tab, root):
    tab.goto("/editor?bank=./mine.yaml&problem=metal")
    tab.fill("#f-ask-0-prompt", "Choose.")
    tab.check("#f-ask-0-options-1-right")
    typed = {
        "integer": {"answer": "2^5"},
        "complex": {"answer": "3 + 4 * j"},
        "choices": {"answer": "12"},
        "expression": {"answer": "x^2 + 1"},
        "text": {"answer": "iron\nsteel"},
        "open": {"answer": "It conducts."},
        "matching": {
            "pairs-0-text": "Fe",
            "pairs-0-match": "Iron",
            "pairs-1-text": "Cu",
            "pairs-1-match": "Copper",
        },
    }
    for index, (kind, fields) in enumerate(typed.items(), 1):
        tab.click("#f-ask-add")
        tab.select_option(f"#f-ask-{index}-kind", kind)
        expect(tab.locator(f"#f-ask-{index}-kind [selected]")).to_have_attribute("value", kind)
        for key, text in ({"prompt": "Say."} | fields).items():
            tab.fill(f"#f-ask-{index}-{key}", text)
    picture = io.BytesIO()
    Image.new("L", (40, 20)).save(picture, "PNG")
    tab.evaluate(DROP, list(picture.getvalue()))
    expect(tab.locator("#sheet img")).to_be_visible()
    tab.click("#language-uk")
    expect(tab.locator("#f-text")).to_have_value("")
    tab.fill("#f-text", "Що є металом?")
    expect(tab.locator("#sheet .text")).to_have_text("Що є металом?")
    expect(tab.locator("#tries input")).to_have_count(9)
    tab.evaluate("document.querySelectorAll('details').forEach((each) => (each.open = true))")
    check_access(tab)
    tab.click("#show-source")
    expect(tab.locator("#source")).to_be_focused()
    tab.fill("#source", tab.input_value("#source") + "difficulty: 3  # Typed here\n")
    save(tab)

    problem = problems_in(root / "mine.yaml")[1]
    assert "difficulty: 3  # Typed here" in (root / "mine.yaml").read_text(encoding="utf-8")
    assert (problem["text"], problem["figure"]) == (
        {"en": "Which is a metal?", "uk": "Що є металом?"},
        "схема.png",
    )
    options, _, _, choices, _, text, _, matching = problem["ask"]
    assert [part.get("type") for part in problem["ask"][1:]] == [
        None if kind == "choices" else kind for kind in typed
    ]
    assert (options["answer"], list(options["options"])) == (["2", "1"], ["2", "1"])
    assert (choices["choices"], text["answer"], len(matching["pairs"])) == ("4", ["iron", "steel"], 2)
