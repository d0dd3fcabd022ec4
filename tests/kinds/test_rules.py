"""The rules for decimals, forms, constants and case, and what an author is told about them."""

import json
import math
import random

import pytest

from generator import QuizError, build, grade
from generator.authoring.check import check_source
from generator.base.progress import Progress
from generator.grading.marking import mark_question
from generator.subjects.registry import load_language
from tests.kinds.cases import question_of, rules
from tests.support import issued, problem, record_in, write

EN = load_language("en")
X = {"x": {"from": 1, "to": 3}}


def mark_of(question, typed, language=EN):
    return mark_question(question.parts[:1], [typed], language, 1, statement=question.text)[0]


def test_each_rule():
    marks = [(typed, verdict, cause, mark_of(question, typed)) for question, typed, verdict, cause in rules()]
    assert [
        (typed, mark)
        for typed, verdict, cause, mark in marks
        if mark.verdict != verdict or cause not in ("", mark.cause)
    ] == []


@pytest.mark.parametrize(
    "shape",
    [
        "{}*sin({}*x + {})",
        "{}*exp(-{}*x) + {}*x",
        "{}*x^2 + {}*x + {}/x",
        "{}*{}*x^{}",
        "({} + x)/({} + {}*x)",
    ],
)
def test_any_rounding_is_right_and_any_other_digit_is_not(shape):
    chance = random.Random(shape)
    for _ in range(3):
        radicands = chance.sample([2, 3, 5, 6, 7, 11, 13], 3)
        question = question_of(
            {"answer": shape.format(*(f"sqrt({each})" for each in radicands)), "variables": X}
        )
        digits = [f"{math.sqrt(each):.{chance.randint(1, 4)}f}" for each in radicands]
        assert mark_of(question, shape.format(*digits)).verdict == "correct", digits
        digits[2] = f"{math.sqrt(radicands[2]) + 0.002:.3f}"
        assert mark_of(question, shape.format(*digits)).verdict != "correct", digits


def test_the_bundled_derivations(course):
    names = ["derive-charge", "derive-short-resistance", "derive-height"]
    questions = {each.problem: each for each in course.variants[0].questions}
    answers = ["Ik cos k(l−z)/ω", "20(kl)² Ом", "(λ/π) tg(kl/2)"]
    marks = [
        mark_of(questions[name], typed, load_language(course.language))
        for name, typed in zip(names, answers, strict=True)
    ]
    assert [mark.verdict for mark in marks] == ["correct"] * 3


def test_an_unknown_symbol_is_named():
    mark = mark_of(question_of({"answer": "2 * x", "variables": X}), "(λ/π) tg(x/2)")
    assert mark.explanation(EN) == "The formula has λ, which the question does not use."


@pytest.mark.parametrize(
    ("answer", "key"),
    [
        ("a * x^(3/2) / (3/2)", "10·x^(3/2)/3"),
        ("(a * x / 2)^3 / 16", "125·x^3/128"),
        ("a * x * 0.98", "4.9·x"),
    ],
)
def test_a_key_has_whole_numbers(bank, answer, key):
    item = problem(answer, {"a": 5}, part={"type": "expression", "variables": X})
    assert issued(bank(item)).variants[0].parts[0].answer == key


def test_an_earlier_record_gets_the_same_marks_and_takes_a_late_student(tmp_path, bank):
    part = {"type": "expression", "variables": X}
    path = bank(problem("a * x^3 / 1.5", {"a": 5}, "Simplify ${{ a }} x x^2 / 1.5$.", part))
    out = build(path, variants=3, seed="1", formats=["html"], out=tmp_path / "out").folder
    record = json.dumps(record_in(out), ensure_ascii=False)
    write(out / "instructor" / "issued.json", record.replace("10·x^3/3", "x^3/0.3"))  # As 6182211 wrote it.
    answers = write(tmp_path / "a.csv", "variant,1\n1,3.33x^3\n2,3.36x^3\n3,5x x^2/1.5")
    assert [row["score"] for row in grade(out, answers, feedback=False).results] == [1, 0, 0]
    assert "10·x^3/3" in record and build(path, variants=4, formats=["html"], out=out).folder == out


@pytest.mark.parametrize(
    ("answer", "part", "warning"),
    [
        ("x + exp(-50 * x)", {"variables": X}, "50)·x) could be dropped"),
        ("x + exp(-5 * x)", {"variables": X}, None),
        ("x + 5", {"variables": X, "up_to_constant": True}, None),
        ("a * b", {"variables": dict.fromkeys("ab", X["x"]), "up_to_constant": True}, "Name it"),
        ("x * (x + 1)", {"variables": X, "prompt": "Factorise."}, 'add "form: factored"'),
        ("CO", {"type": "text"}, 'add "case_sensitive: true"'),
        ("Aa", {"type": "text"}, 'add "case_sensitive: true"'),
        ("CO", {"type": "text", "case_sensitive": False}, None),
        ("Paris", {"type": "text"}, None),
    ],
)
def test_what_check_says(bank, answer, part, warning):
    report = check_source(str(bank(problem(answer, {}, "?", {"type": "expression", **part}))), 2, Progress())
    assert not report.failures
    assert [warning in str(each) for each in report.warnings] == ([True] if warning else [])


@pytest.mark.parametrize(
    ("part", "message"),
    [
        ({"variables": {"x": {"from": 1}}}, 'either "from" and "to"'),
        ({"variables": X | {"y": {"formula": "sqrt(2 - x)"}}}, "no real value"),
        ({"variables": X, "up_to_constant": "t"}, 'unknown name "t"'),
        ({"variables": X, "form": "simplified"}, "factored"),
    ],
)
def test_what_an_author_is_told(part, message):
    with pytest.raises(QuizError, match=message):
        question_of({"answer": "x", **part})


def test_moodle_minds_the_case_too(tmp_path, bank):
    ask = [
        {"id": name, "prompt": "?", "type": "text", "answer": "CO", "case_sensitive": True} for name in "ab"
    ]
    path = bank(problem(given={}, ask=ask[:1]), problem(id="q", given={}, ask=ask))
    out = build(path, variants=1, formats=["moodle"], out=tmp_path / "out").folder
    xml = (out / "instructor" / "moodle.xml").read_text(encoding="utf-8")
    assert "<usecase>1</usecase>" in xml and ":SHORTANSWER_C:" in xml
