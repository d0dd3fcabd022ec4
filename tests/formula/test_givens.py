import math
import re
import statistics

import pytest

from generator.authoring.check import check_source
from generator.bank.exam import load_exam
from generator.bank.unit_warnings import unit_slips
from generator.base.language import bundled_language
from generator.base.messages import QuizError
from generator.base.progress import Progress
from generator.grading.marking import mark_question
from tests.support import issued, problem

METAL = {
    "rows": [
        {"text": "copper", "rho": 17.2, "density": 8.96},
        {"text": {"uk": "алюміній", "en": "aluminium"}, "rho": 28, "density": 2.7},
    ],
    "units": {"rho": "nohm*m", "density": "g/cm^3"},
}
VOLTS = {"list": 6, "from": 4.5, "to": 5.5, "step": 0.01, "unit": "V"}


def questions(path, count, lang="en"):
    return [variant.questions[0] for variant in issued(path, count, lang).variants]


def test_a_row_is_drawn_whole(bank):
    path = bank(problem("rho * density", {"metal": METAL}, "{{ metal }}: {{ rho | number }}"))
    keys = {question.text: question.parts[0].answer for question in questions(path, 2, "uk")}
    assert keys == pytest.approx({"copper: 17,2": 17.2e-9 * 8960, "алюміній: 28": 28e-9 * 2700})


def test_an_end_of_a_range_may_be_a_formula(bank):
    given = {"a": {"from": 1, "to": 4}, "b": {"from": "a + 1", "to": 5}}
    pairs = {(each.given["a"], each.given["b"]) for each in questions(bank(problem("a + b", given)), 10)}
    assert pairs == {(a, b) for a in range(1, 5) for b in range(a + 1, 6)}


def test_the_ends_are_in_si_and_the_step_in_the_unit(bank):
    given = {"l": {"value": 1, "unit": "m"}, "z": {"from": "l / 3", "to": "0.4 * l", "step": 2, "unit": "cm"}}
    texts = {each.text.replace("\xa0", " ") for each in questions(bank(problem("z", given)), 4)}
    assert texts == {f"Given 1 m, {z} cm." for z in (34, 36, 38, 40)}


def test_a_list_and_its_statistics(bank):
    answer = "mean(U) + 10 * stdev(U) + U[1] * len(U) + sum((U - 5)^2)"
    for question in questions(bank(problem(answer, {"U": VOLTS})), 5, "uk"):
        assert re.fullmatch(r"Given (\d,\d\d; ){5}\d,\d\d\xa0В\.", question.text)
        u = [float(each.replace(",", ".")) for each in re.findall(r"\d,\d\d", question.text)]
        expected = statistics.mean(u) + 10 * statistics.stdev(u) + 6 * u[0] + sum((x - 5) ** 2 for x in u)
        assert question.parts[0].answer == pytest.approx(expected)


def test_a_constant_may_be_a_formula_in_its_own_unit(bank):
    given = {"mu0": {"value": "4 * pi * 1e-7", "unit": "H/m"}, "a": {"value": "1 / 4", "unit": "mm"}, "x": 1}
    path = bank(problem("mu0 * a * x", given, "{{ x }}"))
    assert questions(path, 1)[0].parts[0].answer == pytest.approx(4e-7 * math.pi * 0.00025, rel=1e-12)


def test_an_error_is_carried_through_lists_and_calculus(bank):
    source = problem("mean(U)", {"U": VOLTS})
    later = {"steps": {"d": "U - y"}, "answer": "sum(d^2) + integrate(t, t, 0, y)"}
    source["ask"].append({"id": "z", "prompt": "Go on.", **later})
    question = questions(bank(source), 1)[0]
    carried = sum((float(x) - 7) ** 2 for x in re.findall(r"\d\.\d\d", question.text)) + 7**2 / 2
    marks = mark_question(question.parts, ["7", f"{carried:.3f}"], bundled_language("en"), 1.0)
    assert [mark.verdict for mark in marks] == ["wrong", "follow-through"]


def test_check_takes_every_kind_of_given(bank):
    given = {"metal": METAL, "a": {"from": 10, "to": 20, "unit": "m"}, "U": VOLTS}
    given["b"] = {"from": "a + 1", "to": 30, "unit": "m"}
    answer = "integrate(stdev(U) / rho, x, a, b) * b"
    source = problem(answer, given, "{{ metal }} {{ a }} {{ b }} {{ U }}", {"unit": "A*m"})
    report = check_source(str(bank(source)), 10, Progress())
    assert report.failures == report.warnings == ()


@pytest.mark.parametrize(
    ("given", "cause"),
    [
        ({"rows": [{"a": 1, "b": 2}, {"a": 3}]}, 'this row has no "b"'),
        ({"rows": [{"rho": 1}], "units": {"rh": "m"}}, 'Did you mean "rho"'),
        ({"rows": [{"x": 1}]}, "already defined"),
        ({"rows": [{"a": "5 mm"}]}, "is not a number"),
        ({"list": 3, "value": 1}, "drawn from a range"),
        ({"list": 3, "choose": ["a", "b"]}, "only numbers"),
        ({"list": 1000, "from": 1, "to": 2}, "limit of 50"),
        ({"from": "x", "to": "2 * x"}, 'needs a "step"'),
        ({"from": "x + 1", "to": 1}, "the range is empty"),
        ({"from": "w", "to": 1}, 'unknown name "w"'),
        ({"from": "5 mm", "to": 9}, "is not a number"),
    ],
)
def test_a_wrong_given_is_explained(bank, given, cause):
    with pytest.raises(QuizError, match=cause):
        issued(bank(problem("x", {"x": 5, "g": given})))


@pytest.mark.parametrize(
    ("formula", "warns"),
    [
        ("2 if h > 0.01 else 3", True),
        ("h if h > 0.01 else 3", True),
        ("max(h, 2)", True),
        ("5 / 2", True),
        ("0.002 if h > 0.01 else 0.003", False),
        ("2 * h", False),
    ],
)
def test_bare_numbers_in_a_step_with_a_unit(bank, formula, warns):
    source = problem(
        "d",
        {"h": {"value": 0.02, "unit": "m"}},
        steps={"d": {"formula": formula, "unit": "mm"}},
        part={"unit": "m"},
    )
    assert bool(list(unit_slips(load_exam(bank(source)).problems[0]))) == warns


@pytest.mark.parametrize("label", ["€", "$", "грн/шт.", "%vol"])
def test_any_label_is_a_unit(bank, label):
    path = bank(
        problem("2 * x", {"x": {"from": 5, "to": 90, "unit": f"[{label}]"}}, part={"unit": f"[{label}]"})
    )
    assert questions(path, 1)[0].text.endswith(f"\xa0{label}.")
    assert check_source(str(path), 5, Progress()).failures == ()
