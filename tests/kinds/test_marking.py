import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from generator.grading.marking import mark_answers, mark_question
from generator.subjects.registry import load_language
from generator.typeset.answers import edges, key_text
from tests.kinds.cases import CASES, FORMULAS, NUMBERS, number_question, questions
from tests.support import ROOT, issued, problem

EN = load_language("en")
LANGUAGES = {"en": EN, "uk": load_language("uk")}


def test_typed_answers():
    misread = []
    for case in CASES:
        [mark] = mark_question(
            case.question.parts, [case.typed], LANGUAGES[case.language], 1, statement=case.question.text
        )
        if not case.is_met_by(mark.verdict, mark.cause):
            misread.append(f"{case}: {mark.verdict} {mark.cause} {mark.read}")
        if case.verdict != "mistake":
            assert mark.credit == {"correct": 1, "partial": 0.5}.get(mark.verdict, 0)
        assert not mark.cause or all(f"reading.{mark.cause}" in each.strings for each in LANGUAGES.values())
    assert not misread, "\n".join(misread)


def test_the_examples_of_the_docs_are_in_the_tables():
    page = (ROOT / "docs" / "answers.md").read_text(encoding="utf-8")
    rows = re.findall(r"(?m)^\|[^|]*\| (`.*`) \| (correct|wrong|review)", page)
    shown = {(typed, verdict) for cell, verdict in rows for typed in re.findall("`(.*?)`", cell)}
    tested = {(case.typed, case.verdict.replace("unreadable", "review")) for case in NUMBERS + FORMULAS}
    assert len(shown) >= 12 and shown - tested == set()


def test_every_printed_key_and_edge_earns_full_marks(course):
    language = load_language(course.language)
    for question in (question for variant in course.variants[:4] for question in variant.questions):
        keys = [key_text(part, language) for part in question.parts]
        sides = [
            [
                language.number(edges(p.boxes[0])[side]) if len(p.boxes) == 1 else key
                for p, key in zip(question.parts, keys, strict=True)
            ]
            for side in (0, 1)
        ]
        for typed in dict.fromkeys(map(tuple, (keys, *sides))):
            verdicts = [mark.verdict for mark in mark_question(question.parts, typed, language, 1)]
            assert verdicts == ["pending" if part.kind == "open" else "correct" for part in question.parts], (
                typed
            )


PIECES = [*"0123456789.,+-*/^()ej ²⁻=π√∠°|!xk", "10^", "e999", "Ом", "kV", "dB", "sin", "ln", "1 h ", "λ"]


@settings(max_examples=150)
@given(st.text() | st.lists(st.sampled_from(PIECES)).map("".join))
def test_any_string_gets_a_verdict(text):
    numbers = [number_question(*key) for key in [("2-551j", "kohm", "2%"), ("-12", "dB", "0.1")]]
    for question in (*numbers, *map(questions("en").get, ("height", "term", "remainder", "phase"))):
        [mark] = mark_question(question.parts, [text], EN, 1)
        assert mark.verdict != "unreadable" or EN.text(f"reading.{mark.cause}")


@pytest.mark.parametrize(
    "text", ["1" * 10**6, "1 " * 99 + "x", "(" * 199, "1," * 99 + "!", "1 " + "m" * 190 + "!"], ids=range(5)
)
def test_long_strings_are_unreadable(text):
    [mark] = mark_question(number_question("1", "m", "2%").parts, [text], EN, 1)
    assert mark.verdict == "unreadable"


@pytest.mark.parametrize(
    ("right", "elsewhere", "typed", "verdict"),
    [
        ("c", "б", "в", "unreadable"),
        ("b", "б", "В", "unreadable"),
        ("a", "б", "а", "correct"),
        ("c", "", "в", "unreadable"),
        ("b", "", "в", "correct"),
        ("c", "", "В", "wrong"),
        ("c", "D", "в", "wrong"),
        ("b", "с", "в", "correct"),
    ],
)
def test_a_cyrillic_letter_is_read_by_the_rest_of_the_paper(bank, right, elsewhere, typed, verdict):
    choice = {"options": list("abcd"), "shuffle": False}
    paper = issued(bank(problem(right, part=choice), problem("b", part=choice, id="q"))).variants[0]
    marks = mark_answers(paper.questions, {"1": typed, "2": elsewhere}, EN, 1)
    assert marks["1"].verdict == verdict


@pytest.fixture
def chain(bank):
    """λ = 2 m, then λ/4 in centimetres by way of the step, then a choice and a complex number from those."""
    item = problem("lam", {"f": {"value": 150, "unit": "MHz"}}, steps={"lam": "c / f"}, part={"unit": "m"})
    item["ask"] += [
        {
            "id": "l",
            "prompt": "?",
            "answer": "c / f / 4",
            "unit": "cm",
            "mistakes": [{"answer": "lam / 2", "feedback": "Total", "credit": "25%"}],
        },
        {
            "id": "k",
            "prompt": "?",
            "answer": "l > 0.6",
            "options": {"yes": "Yes", "no": "No"},
            "shuffle": False,
        },
        {"id": "z", "prompt": "?", "answer": "1 + j * l", "type": "complex"},
        {
            "id": "m",
            "prompt": "?",
            "answer": ["a", "b"],
            "options": {"a": "1", "b": "2", "c": "3"},
            "shuffle": False,
        },
    ]
    parts = issued(bank(item)).variants[0].questions[0].parts
    return lambda *typed, credit=1: [
        (m.verdict, m.credit) for m in mark_question(parts[: len(typed)], typed, EN, credit)
    ]


def test_follow_through(chain):
    carried = ("follow-through", 1)
    assert chain("3", "75", "A", "1+0.75j") == [("wrong", 0), carried, carried, carried]
    assert chain("3", "", "A")[1:] == [("blank", 0), carried]
    assert chain("3", "50")[1] == ("correct", 1)
    assert chain("3", "75", credit=0.5)[1] == ("follow-through", 0.5)
    assert chain("2.04", "52")[1] == carried
    assert chain("2", "100", "B", "1+0.5j")[1:] == [("mistake", 0.25), ("correct", 1), ("correct", 1)]
    assert chain("??", "75")[1] == ("wrong", 0)


def test_a_carried_zero_earns_nothing(chain):
    assert chain("0", "0") == [("wrong", 0), ("wrong", 0)]


@pytest.mark.parametrize(
    ("typed", "mark"),
    [("\u0410, \u0412", ("correct", 1)), ("b a", ("correct", 1)), ("\u0432", ("partial", 0.5)), ("ABC", ("partial", 0.5)),
     ("A\u0421", ("wrong", 0)), ("Б", ("unreadable", 0)), ("D", ("unreadable", 0))],
)  # fmt: skip
def test_letters(chain, typed, mark):
    assert chain("", "", "", "", typed)[-1] == mark


@pytest.mark.parametrize(
    ("typed", "verdict"),
    [
        ("\u0412) Активний, послідовний резонанс", "correct"),
        ("B — активний, послідовний резонанс", "correct"),
        ("Активний, послідовний резонанс", "correct"),
        ("Відповідь: варіант B", "correct"),
        ("Активний", "wrong"),
        ("C -0.5 м", "wrong"),
        ("0,5 м", "unreadable"),
        ("A Активний, послідовний резонанс", "unreadable"),
        ("B або A", "unreadable"),
        ("Активний; -0,5 м", "unreadable"),
    ],
)
def test_an_option_by_its_text(bank, typed, verdict):
    options = {"a": "Активний", "b": "Активний, *послідовний* резонанс", "c": "−0,5 м"}
    parts = issued(bank(problem("b", part={"options": options, "shuffle": False}))).variants[0].parts
    assert mark_question(parts, [typed], EN, 1)[0].verdict == verdict


def test_several_options_as_a_form_lists_them(chain):
    assert [chain("", "", "", "", typed)[-1][0] for typed in ("1, 2", "A) 1; B) 2", "12")] == [
        "correct",
        "correct",
        "unreadable",
    ]
