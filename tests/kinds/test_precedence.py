"""Which of a mistake, a carried answer and a slip an answer is taken for."""

import pytest

from generator.grading.marking import mark_question
from generator.subjects.registry import load_language
from tests.kinds.cases import number_question
from tests.support import issued, problem

EN = load_language("en")
X = {"x": {"from": 1, "to": 3}}


@pytest.fixture
def second_mark(bank):
    """Of a part that follows one whose key is 10; a carried answer earns a half."""

    def run(part, *typed, first=None):
        ask = [{"id": "a", "prompt": "?", "answer": "n", **(first or {})}, {"id": "b", "prompt": "?", **part}]
        parts = issued(bank(problem(given={"n": 10}, ask=ask))).variants[0].parts
        return mark_question(parts, typed, EN, 0.5)[1]

    return run


@pytest.mark.parametrize(("credit", "mark"), [("75%", ("mistake", 0.75)), ("25%", ("follow-through", 0.5))])
@pytest.mark.parametrize(
    ("part", "mistake", "typed"),
    [
        ({"answer": "3 * a"}, "6 * a", "60"),
        ({"answer": "a * x", "type": "expression", "variables": X}, "2 * a * x", "20x"),
        ({"answer": "a > 15", "options": ["yes", "no"], "shuffle": False}, "yes", "A"),
    ],
)
def test_an_answer_that_is_both_earns_the_greater_credit(second_mark, part, mistake, typed, credit, mark):
    assert second_mark(part | {"mistakes": [{"answer": mistake, "credit": credit}]}, "20", typed)[:2] == mark


def test_a_whole_number_is_carried(second_mark):
    assert second_mark({"answer": "3 * a"}, "20", "60", first={"type": "integer"}).verdict == "follow-through"


def test_a_complex_result_is_not_carried_into_a_real_part(second_mark):
    assert second_mark({"answer": "a + j * (a - 10)", "type": "complex"}, "20", "20+10j").credit == 0.5
    assert second_mark({"answer": "a if a < 15 else a + j"}, "20", "20").verdict == "wrong"


def test_a_zero_that_is_worked_out_is_carried(second_mark):
    assert second_mark({"answer": "a - 4", "tolerance": 0.1}, "4", "0").verdict == "follow-through"


@pytest.mark.parametrize(
    ("key", "tolerance", "typed"), [("73.13", "2%", "81"), ("100", "30%", "8"), ("3+4j", "2%", "-3+40j")]
)
def test_no_slip_is_named_where_none_explains_the_answer(key, tolerance, typed):
    [mark] = mark_question(number_question(key, "", tolerance).parts, [typed], EN, 1)
    assert (mark.verdict, mark.cause) == ("wrong", "")


def test_a_mark_says_which_letters_were_read(second_mark):
    assert second_mark({"answer": ["p"], "options": list("pqr")}, "", "c, а").ticks == "AC"


def test_a_near_miss_of_a_worthless_text_is_wrong(second_mark):
    part = {"type": "text", "answer": "series", "mistakes": [{"answer": "parallel"}]}
    assert second_mark(part, "", "paralel").verdict == "wrong"


def test_a_mistaken_formula_with_few_values_is_left_out(second_mark):
    part = {"type": "expression", "variables": X, "answer": "x", "mistakes": [{"answer": "sqrt(x - 2.8)"}]}
    assert second_mark(part, "", "sqrt(x - 2.8)").verdict == "wrong"


def test_a_rounded_formula_may_miss_a_zero_of_the_key(second_mark):
    part = {"type": "expression", "variables": {"x": {"from": 1, "to": 5, "step": 1}}, "answer": "x / 3 - 1"}
    assert second_mark(part, "", "0.33333x - 1").verdict == "correct"


def test_two_forms_of_a_value_must_agree_closely():
    [mark] = mark_question(number_question("0.318", "m", "2%").parts, ["0.29 m = 31.8 cm"], EN, 1)
    assert (mark.verdict, mark.cause) == ("unreadable", "disagree")
