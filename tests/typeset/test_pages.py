"""Worksheets and keys in a browser, on a phone and on a desk."""

import io
import random
from itertools import pairwise

import pytest
from PIL import Image

from generator import build
from generator.typeset.maths.breaks import side_by_side, summands
from tests.support import problem, write

MM = 96 / 25.4
PANEL = {letter: f"Picture {letter}" for letter in "ABC"}
SUM = " + ".join(rf"a_{n} \cos {n} \omega t" for n in range(1, 8))
ASK = [
    {"id": "n", "prompt": "A long prompt. " * 8, "answer": "x / 7"},
    {"id": "k", "prompt": "Which?", "options": PANEL, "answer": "B", "shuffle": False},
    {
        "id": "f",
        "type": "expression",
        "prompt": "Derive.",
        "variables": {"t": {"from": 1, "to": 2}},
        "answer": "1 / t",
    },
    {"id": "w", "type": "text", "prompt": "Name it.", "answer": ["antinode"]},
    {
        "id": "o",
        "type": "open",
        "prompt": "Explain.",
        "answer": "A model answer.",
        "space": "6 cm",
        "points": 3,
        "rubric": [{"text": "Names the cause", "points": 2}, {"text": "Gives its sign", "points": 1}],
    },
]


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("pages")
    for name in ("question", "solution"):
        Image.frombytes("L", (600, 60), random.Random(name).randbytes(36_000)).save(folder / f"{name}.png")
    first = problem(figure="question.png", solution="The reasoning.", solution_figure="solution.png") | {
        "ask": ASK
    }
    second = problem(
        "radiation_resistance(x, 1000)",
        {"x": {"from": 200, "to": 500}},
        id="table",
        figure="resistance_curve",
    )
    formulas = rf"$$u = {SUM}$$ $$a = \frac{{b}}{{c}} \sin kl, \qquad d = \frac{{e}}{{f}} \cos kl, \qquad g = 276 \lg(l/a)$$"
    write(folder / "bank.yaml", {"formula_sheet": formulas, "problems": [first, second]})
    exam = write(
        folder / "exam.yaml",
        {"banks": "bank.yaml", "formula_sheet": True, "time_limit": "45 min", "space": "4 cm"},
    )
    return build(exam, variants=3, seed="s", formats=["html"], out=folder / "out").folder


@pytest.fixture(scope="module")
def opened(browser, folder):
    page = browser.new_page()

    def at(name, width):
        page.set_viewport_size({"width": width, "height": 800})
        page.goto(next(folder.glob(f"*/{name}.html")).as_uri())
        return page

    return at


@pytest.mark.parametrize("width", [360, 1280])
@pytest.mark.parametrize("name", ["worksheets", "keys"])
def test_nothing_but_a_table_of_values_needs_scrolling(opened, name, width):
    page = opened(name, width)
    overflowing = """[...document.querySelectorAll('html, .text, .prose, .step, .displayed, .formulas, .summary td')]
        .filter(each => each.scrollWidth > each.clientWidth + 2).map(each => each.textContent.slice(0, 40))"""
    assert page.evaluate(overflowing) == []
    sizes = "[...document.querySelectorAll('td, small, .step')].map(each => parseFloat(getComputedStyle(each).fontSize))"
    assert min(page.evaluate(sizes)) >= (12 if width == 360 else 10)


@pytest.mark.parametrize("width", [360, 1280])
def test_boxes_and_spaces_cover_no_text_and_have_their_heights(opened, width):
    question = opened("worksheets", width).locator(".question").first
    boxes = [each.bounding_box() for each in question.locator(".text, .box, .area, .working").all()]
    assert all(above["y"] + above["height"] <= below["y"] + 0.5 for above, below in pairwise(boxes))
    assert [box["height"] / MM for box in boxes[-4:]] == pytest.approx([14, 8, 60, 40], abs=0.6)


def test_the_sheet_states_the_time_and_each_letter_once_and_has_only_the_table_it_needs(opened):
    page = opened("worksheets", 1280)
    assert "Time allowed: 45 min." in page.locator(".rules").first.inner_text()
    assert page.locator(".options").first.inner_text().split() == [
        "Picture",
        "A",
        "Picture",
        "B",
        "Picture",
        "C",
    ]
    assert page.locator(".lookup").count() == 1


def test_a_key_has_the_whole_question_then_the_solution_then_the_answers(opened):
    text = " ".join(opened("keys", 1280).locator(".solution").first.inner_text().split())
    in_order = [
        "Given",
        "A long prompt",
        "Explain.",
        "Solution",
        "The reasoning.",
        "Answer 1a:",
        "Answer 1b: Picture B [",
    ]
    in_order += ["Answer 1d: antinode", "A model answer.", "Names the cause 2", "Gives its sign 1"]
    places = [text.index(words) for words in in_order]
    assert places == sorted(places)


def test_a_picture_is_stored_once_and_shown_in_every_variant(opened, folder):
    assert (folder / "students" / "worksheets.html").read_text(encoding="utf-8").count("data:image/png") == 1
    assert (folder / "instructor" / "keys.html").read_text(encoding="utf-8").count("data:image/png") == 2
    shown = Image.open(
        io.BytesIO(opened("worksheets", 1280).locator(".picture").nth(2).screenshot())
    ).convert("L")
    assert shown.size == pytest.approx((600, 60), abs=2)
    assert sum(shown.tobytes()) / (600 * 60) == pytest.approx(128, abs=12)


def test_a_line_of_maths_parts_only_outside_groups():
    assert side_by_side(r"a = \frac{b, \quad c}{d}, \qquad e \quad f") == [
        r"a = \frac{b, \quad c}{d}, ",
        r" e \quad f",
    ]
    long = "x" * 70
    assert summands(rf"{long} = - a + \left( b - c \right) - d^{{e + f}}") == [
        f"{long} = - a ",
        r"{} + \left( b - c \right) ",
        "{} - d^{e + f}",
    ]
    assert summands(rf"{long} + a \over b") == [rf"{long} + a \over b"]
