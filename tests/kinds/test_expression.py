"""An expression's key, its record, and what an author is told."""

import math
import random

import pytest

from generator import QuizError
from generator.formula.parser import parse
from generator.grading.marking import mark_question
from generator.kinds.simplify import simplified
from generator.kinds.typed import formulas
from generator.kinds.typed.symbols import spellings_of
from generator.record import Part
from generator.subjects.registry import load_language
from tests.kinds.cases import questions
from tests.support import issued, problem

EN = load_language("en")
X = {"x": {"from": 1, "to": 3}}


def expression(answer, given=None, steps=None, **keys):
    part = {"type": "expression", "variables": X, **keys}
    return problem(answer, given or {}, part=part, steps=steps or {})


@pytest.fixture
def parts(bank):
    return lambda item: issued(bank(item)).variants[0].parts


def verdicts(parts, *texts):
    return [mark_question(parts, [text], EN, 1)[0].verdict for text in texts]


def test_the_stored_record_is_enough_to_mark_it():
    [part] = questions("en")["impedance"].parts
    stored = Part.model_validate_json(part.model_dump_json())
    assert verdicts([stored], "R + jwL", "R + wL") == ["correct", "wrong"]


def test_it_shows_how_an_answer_was_read():
    def read(typed):
        return mark_question(questions("uk")["height"].parts, [typed], load_language("uk"), 1)[0].read

    assert read("h = 0,5lambda/pi sin²(k l)") == "(0,5·λ/π)·sin(k·l)^2"
    assert read("1/2π") == "1/(2·π) або (1/2)·π"


def test_a_mistake_earns_its_credit_and_feedback():
    [mark] = mark_question(questions("en")["height"].parts, ["λ tg(kl/2)/π"], EN, 1)
    assert (mark.credit, mark.feedback) == (0.5, ("That is for the feed.",))


def test_a_key_shows_the_mistakes_that_earn_points():
    guide = questions("en")["height"].parts[0].space.guide
    assert guide.startswith("50 % of the points for <tex>") and guide.endswith("That is for the feed.")


def test_a_stand_in_needs_two_different_mistakes(parts):
    def options(*mistakes):
        [part] = parts(expression("x^2", mistakes=[{"answer": each, "credit": "10%"} for each in mistakes]))
        return sorted((option.text, option.right, option.credit) for option in part.space.stand_in)

    assert options("2 * x") == options("2 * x", "x + x", "x * x") == []
    assert options("2 * x", "x^3") == [
        ("<tex>2 x</tex>", False, 0.1),
        ("<tex>x^{2}</tex>", True, 1),
        ("<tex>x^{3}</tex>", False, 0.1),
    ]


def test_a_decimal_forgives_only_its_own_rounding(parts):
    near = parts(expression("x / 3", variables={"x": {"from": 0.01, "to": 0.1}}))
    assert verdicts(near, "0.333x", "sin(x)/3", "0.333 sin x", "0.336x") == ["correct", *["wrong"] * 3]
    assert verdicts(parts(expression("0.318 * x")), "x/π") == ["correct"]


def test_large_values_of_a_key_do_not_loosen_the_rest(parts):
    # The extra term is a billionth of the key at one end of the range, and most of it at the other.
    steep = parts(expression("exp(x)", variables={"x": {"from": 0, "to": 24}}))
    assert verdicts(steep, "exp(x) + x", "exp(x/2)^2") == ["wrong", "correct"]


def test_a_key_of_zero(parts):
    assert verdicts(parts(expression("x - x")), "0", "sin²x + cos²x - 1", "0.001") == [
        "correct",
        "correct",
        "wrong",
    ]


def test_a_step_that_rests_on_a_variable_is_written_out(parts):
    assert verdicts(parts(expression("s + 1", {"x": 5}, {"s": "x^2"})), "x^2 + 1", "26") == [
        "correct",
        "wrong",
    ]


def test_a_student_cannot_name_a_step_instead_of_working_it_out(parts):
    asked = parts(expression("s * x", {"a": 5}, {"s": "a + 2"}))
    assert verdicts(asked, "7x", "s x") == ["correct", "unreadable"]


def test_a_wrong_number_is_carried_into_a_formula(parts):
    item = expression("exp(-x / tau)", {"R": {"value": 2, "unit": "s"}})
    item["ask"].insert(0, {"id": "tau", "prompt": "?", "answer": "R / 4", "unit": "ms"})
    asked = parts(item)

    def second(*typed):
        mark = mark_question(asked, typed, EN, 0.5)[1]
        return mark.verdict, mark.credit

    assert second("250", "e^(-4x)") == ("follow-through", 0.5)
    assert second("250", "e^(-2x)") == ("correct", 1)
    assert second("500", "e^(-4x)") == ("wrong", 0)
    assert "in SI units" in asked[1].space.note


@pytest.mark.parametrize(
    ("answer", "key"),
    [
        ("diff(a * x^n - x, x)", "12·x^2 − 1"),
        ("integrate(a * t^n - t, t, 0, x)", "x^4 − x^2/2"),
        ("(1 - n) * x / a + cos(0)", "1 − x/2"),
        ("x if a > n else 2 * x", "x"),
    ],
)
def test_the_key_has_the_draws_numbers_worked_in(parts, answer, key):
    assert parts(expression(answer, {"a": 4, "n": 3}))[0].answer == key


def test_simplifying_keeps_a_formulas_value():
    chance = random.Random(3)

    def source(depth):
        if not depth:
            return chance.choice(["x", "x", "y", "0", "1", "2", "3", "0.5", "(-2)"])
        left, right = source(depth - 1), source(chance.randrange(depth))
        forms = [f"({left} {sign} {right})" for sign in "+-*/"]
        return chance.choice([*forms, f"({left})^{chance.choice('0123')}", f"cos({left})", f"(-{left})"])

    compared = 0
    for text in (source(3) for _ in range(300)):
        formula, point = parse(text, ["x", "y"]), {"x": 1.37, "y": 0.61}
        if (value := formulas.value_at(formula, point)) is not None:
            assert math.isclose(
                formulas.value_at(simplified(formula), point), value, rel_tol=1e-4, abs_tol=1e-9
            ), text
            compared += 1
    assert compared > 250


def test_a_spelling_that_two_variables_share_means_neither():
    spellings = spellings_of({"w": "w", "omega": "ω", "a_b": "a_b", "ab_": "ab_"})
    assert (spellings["w"], spellings["omega"]) == ("w", "omega") and "ab" not in spellings


@pytest.mark.parametrize("text", ["9^9^9", "(" * 99 + "x" + ")" * 99, "x+" * 5000, "1/2x" * 50], ids=range(4))
def test_the_work_on_any_answer_is_bounded(monkeypatch, text):
    asked, sizes, estimate = questions("en")["slope"].parts, [], formulas.estimate

    def counted(tree, values):
        sizes.append(len(list(tree.walk())))
        return estimate(tree, values)

    monkeypatch.setattr(formulas, "estimate", counted)
    assert verdicts(asked, text) == ["unreadable"]
    assert sum(sizes) <= 32 * 16 * 400


@pytest.mark.parametrize(
    ("item", "message"),
    [
        (expression("sqrt(-x)"), "no value over most of its ranges"),
        (expression("max(x, 2)"), "no closed form that a student could type"),
        (expression("x", tolerance=0.1), "is a percentage"),
        (expression("x", variables={"x": {"from": 2, "to": 2}}), '"to" must be greater'),
        (expression("x", variables={"lambda": {"from": 1, "to": 2}}), 'write "lam"'),
        (expression("x * z"), 'unknown name "z"'),
        (expression("s", {"x": 5}, {"s": {"formula": "x / 3", "round": 1}}), "is computed from a variable"),
        (
            expression("x - y", variables={key: X["x"] | {"symbol": "r"} for key in "xy"}),
            "would not earn full marks",
        ),
    ],
)
def test_what_an_author_is_told(parts, item, message):
    with pytest.raises(QuizError, match=message):
        parts(item)
