"""Keys come from the printed decimals, without binary rounding."""

import math
import random
from decimal import ROUND_HALF_UP, Context, Decimal
from fractions import Fraction

import pytest

from generator.bank.exam import load_exam
from generator.bank.unit_warnings import unit_slips
from generator.base.messages import QuizError
from generator.formula.evaluate import evaluate
from generator.formula.exact_ops import whole_number
from generator.formula.guarded_floats import approximate
from generator.formula.parser import parse
from tests.support import issued, problem


def question_of(path):
    return issued(path).variants[0].questions[0]


@pytest.mark.parametrize(
    ("answer", "given", "tolerance", "key"),
    [
        ("round(a - b, 1)", {"a": 100.35, "b": 100}, "2%", 0.4),
        ("a - b - d", {"a": 1000.1, "b": 1000, "d": 0.1}, 0.01, 0),
        ("a - b", {"a": 9007199254740993, "b": 9007199254740992}, "2%", 1),
        ("cbrt(a)", {"a": -8}, "2%", -2),
        ("floor((a - b) * 10)", {"a": 1000.3, "b": 1000}, "2%", 3),
        ("1 if a - b >= 0.3 else 2", {"a": 100000.3, "b": 100000}, "2%", 1),
        ("a - b", {"a": {"value": 1000.1, "unit": "mm"}, "b": {"value": 1.0001, "unit": "m"}}, 0.01, 0),
    ],
)
def test_keys_that_floats_get_wrong(bank, answer, given, tolerance, key):
    assert question_of(bank(problem(answer, given, part={"tolerance": tolerance}))).parts[0].answer == key


def test_kinetic_energy_at_a_low_speed(bank):
    given = {"m": {"value": 1000, "unit": "kg"}, "v": {"value": 30, "unit": "m/s"}}
    answer = "m * c^2 * (1 / sqrt(1 - v^2 / c^2) - 1)"
    part = question_of(bank(problem(answer, given, part={"unit": "J", "tolerance": 5000}))).parts[0]
    assert part.answer == pytest.approx(1000 * 30**2 / 2, rel=1e-12)


def test_a_true_zero_asks_for_an_absolute_tolerance(bank):
    with pytest.raises(QuizError, match=r"the right answer is 0.*absolute tolerance"):
        issued(bank(problem("a - b - d", {"a": 1000.1, "b": 1000, "d": 0.1})))


def test_a_given_is_rounded_from_the_printed_decimals(bank):
    given = {"a": 100.35, "d": {"formula": "a - 100", "round": 0.1}}
    assert question_of(bank(problem("d", given))).text == "Given 100.35, 0.4."


def test_a_root_of_a_negative_number_points_to_cbrt(bank):
    with pytest.raises(QuizError, match="cbrt"):
        issued(bank(problem("a^(1/3)", {"a": -8})))


def test_negative_draws_of_a_cube_root_do_not_vanish_in_silence(bank):
    exam = load_exam(bank(problem("a^(1/3)", {"a": {"from": -8, "to": 8}})))
    assert "cbrt" in " ".join(map(str, unit_slips(exam.problems[0])))


@pytest.mark.parametrize(
    ("formula", "whole"),
    [
        ("2^200 + 1", 2**200 + 1),
        ("factorial(25)", math.factorial(25)),
        ("mod(7^500, 1000)", pow(7, 500, 1000)),
    ],
)
def test_whole_numbers_keep_every_digit(formula, whole):
    assert whole_number(evaluate(parse(formula, ()), {})) == whole


@pytest.mark.parametrize(
    "formula", ["9^9^9", "factorial(10^9)", "exp(exp(exp(9)))", "mod(9^9^9, 7)", "2^(1e300)"]
)
def test_huge_numbers_are_refused_at_once(bank, formula):
    with pytest.raises(QuizError, match="too large"):
        issued(bank(problem(f"x + {formula}", {"x": 1})))


SIXTY = Context(prec=60)


def half_away(x, places):
    size = Fraction(math.floor(abs(x) * 10**places + Fraction(1, 2)), 10**places)
    return size if x >= 0 else -size


def random_formula(rng, values, depth):
    """Its text, and its value by `fractions`, with roots to 60 digits by `decimal`."""
    if depth == 0:
        first, second = rng.sample(sorted(values), 2)
        return f"({first} - {second})", values[first] - values[second]
    (left, a), (right, b) = (random_formula(rng, values, rng.randrange(depth)) for _ in range(2))
    forms = [
        (f"({left} + {right})", a + b),
        (f"({left} - {right})", a - b),
        (f"({left} * {right})", a * b),
        (f"round({left}, 1)", half_away(a, 1)),
        (f"round({left}, 2)", half_away(a, 2)),
        (f"floor(100 * {left})", Fraction(math.floor(100 * a))),
        (f"({left} if {left} + 0.05 >= {right} else 7)", a if a + Fraction(1, 20) >= b else Fraction(7)),
    ]
    if b:
        forms.append((f"({left} / {right})", a / b))
    return rng.choice(forms)


def test_keys_of_random_formulas_agree_with_fractions_and_sixty_digits(bank):
    rng = random.Random(12)
    problems, expected = [], []
    for index in range(150):
        base = rng.choice([100, 10**4, 10**8])
        digits = {name: base + Decimal(rng.randrange(200) * 5).scaleb(-rng.choice([2, 3])) for name in "abde"}
        formula, key = random_formula(rng, {name: Fraction(each) for name, each in digits.items()}, 3)
        if index % 3 == 0:  # A root that nearly cancels.
            square = digits["a"] ** 2 + 1
            formula = f"{formula} + sqrt(a^2 + 1) - a"
            key += Fraction(SIXTY.sqrt(square)) - Fraction(digits["a"])
        given = {name: str(each) for name, each in digits.items()}
        tolerance = f"{max(abs(float(key)) / 50, 1e-12):.3e}"
        problems.append(problem(formula, given, part={"tolerance": tolerance}, id=f"p{index}"))
        expected.append(key)
    questions = issued(bank(*problems)).variants[0].questions
    for question, key, source in zip(questions, expected, problems, strict=True):
        box = question.parts[0].boxes[0]
        assert box.value == float(key), source
        four_figures = Context(prec=4, rounding=ROUND_HALF_UP).divide(key.numerator, key.denominator)
        assert box.printed in (four_figures, key), source


@pytest.mark.parametrize(("a", "printed"), [("2.469", "1.235"), ("-21.25", "-10.63"), ("1.7777", "0.8889")])
def test_a_half_in_a_printed_key_goes_away_from_zero(bank, a, printed):
    assert str(question_of(bank(problem("a / 2", {"a": a}))).parts[0].boxes[0].printed) == printed


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("9e16 * (1 / sqrt(1 - v^2 / 9e16) - 1)", 450),
        ("round(100.35 - 100, 1) * v", 12),
        ("ln(1 + v * 1e-17) * 1e17", 30),
        ("(1 + 1e-15)^(v * 1e15)", math.exp(30)),
        ("1 if 1e13 + v / 300 > 1e13 else 2", 1),
        ("v * sin(v) / 7", 30 * math.sin(30) / 7),
    ],
)
def test_a_line_of_a_solution_is_exact_wherever_floats_would_lose_digits(formula, expected):
    assert approximate(parse(formula, ["v"]), {"v": 30.0}) == pytest.approx(expected, rel=1e-9)


@pytest.mark.parametrize(
    ("formula", "expected"), [("v²³", 2**23), ("6.02·10²³", 6.02e23), ("3·10⁻⁸·v⁴", 48e-8), ("-v²", -4)]
)
def test_raised_digits_are_one_exponent(formula, expected):
    assert evaluate(parse(formula, ["v"]), {"v": 2.0}) == pytest.approx(expected, rel=1e-12)
