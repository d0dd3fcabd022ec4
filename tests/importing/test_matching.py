"""`type: matching`: a choice for each text, from one list."""

import io
import zipfile

import pytest
from lxml import etree

from generator import QuizError, build, grade, load_bank
from generator.subjects.registry import load_language
from tests.practice.markers import marks_in_browser
from tests.support import issued, write

UNITS = {"Charge": "coulomb", "Work": "joule", "Heat": "joule"}


def matching(**keys):
    pairs = [{"text": text, "match": match} for text, match in UNITS.items()]
    part = {"id": "u", "type": "matching", "pairs": pairs, "others": ["watt", "volt"], "points": 3} | keys
    return {"id": "units", "text": "Find the units.", "ask": [part]}


@pytest.mark.parametrize("spread", [False, True])
def test_each_text_is_a_choice_from_one_shuffled_list(tmp_path, spread):
    write(tmp_path / "bank.yaml", [matching()])
    exam = write(tmp_path / "exam.yaml", {"banks": ["bank.yaml"], "spread": spread})
    orders, letters = set(), []
    for variant in issued(exam, 5).variants:
        parts = variant.questions[0].parts
        [order] = {tuple(option.text for option in part.options) for part in parts}
        assert sorted(order) == ["coulomb", "joule", "volt", "watt"]
        assert {part.prompt: order["ABCD".index(part.answer)] for part in parts} == UNITS
        assert [part.points for part in parts] == [1, 1, 1]
        orders.add(order)
        letters.append([part.answer for part in parts])
    assert len(orders) > 1
    if spread:
        assert all(mine != theirs for mine, theirs in zip(*letters[:2], strict=True))


def test_sheets_print_the_list_once_and_tables_are_marked(tmp_path):
    bank = write(tmp_path / "bank.yaml", [matching()])
    out = build(bank, variants=1, formats=["html", "docx", "moodle"], out=tmp_path / "out").folder
    page = (out / "students" / "worksheets.html").read_text(encoding="utf-8")
    word = zipfile.ZipFile(io.BytesIO((out / "students" / "worksheets.docx").read_bytes()))
    for text in (page, word.read("word/document.xml").decode()):
        assert (text.count("coulomb"), text.count("Options for 1a–1c:")) == (1, 1)
    cloze = etree.parse(next(out.rglob("moodle.xml"))).findtext("question[@type='cloze']/questiontext/text")
    assert (cloze.count("=coulomb"), cloze.count("=joule"), cloze.count("=watt")) == (1, 2, 0)
    [row] = grade(
        out, write(tmp_path / "a.csv", "variant,1a,1b,1c\n1,coulomb,joule,watt"), feedback=False
    ).results
    assert [part["credit"] for part in row["parts"].values()] == [1, 1, 0]


def test_the_practice_page_marks_it(tmp_path, browser):
    [question] = issued(write(tmp_path / "bank.yaml", [matching()])).variants[0].questions
    letters = {option.text: option.letter for option in question.parts[0].options}
    typed = [letters["coulomb"], letters["watt"], letters["joule"]]
    marks = marks_in_browser(browser, load_language("en"), [(question, [typed])])
    assert [mark["credit"] for mark in marks[0]] == [1, 0, 1]


def test_the_prompt_stands_before_the_first_text(tmp_path):
    bank = write(tmp_path / "bank.yaml", [matching(prompt={"en": "Match.", "uk": "Доберіть."})])
    parts = issued(bank, lang="uk").variants[0].questions[0].parts
    assert [part.prompt for part in parts] == ["Доберіть.<br>\nCharge", "Work", "Heat"]


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        (
            {"pairs": [{"text": "a", "match": "b"}], "others": []},
            "from 2 to 26 different items, and it has 1",
        ),
        (
            {"pairs": [{"text": "a", "match": "b"}, {"text": "{{ z }}", "match": "c"}]},
            'pairs, text: unknown name "z"',
        ),
    ],
)
def test_faults(tmp_path, keys, cause):
    with pytest.raises(QuizError, match=cause):
        load_bank(write(tmp_path / "bank.yaml", [matching(**keys)]))


def test_one_of_several_parts_needs_a_prompt(tmp_path):
    problem = matching()
    problem["ask"].append({"id": "n", "prompt": "How many?", "answer": 3})
    with pytest.raises(QuizError, match=r'part "u".*"prompt"'):
        load_bank(write(tmp_path / "bank.yaml", [problem]))
