import math

import pytest
import sympy
from hypothesis import given
from hypothesis import strategies as st

from generator.base.numbers import concise, to_figures
from generator.formula.errors import FormulaError
from generator.formula.evaluate import Undefined, evaluate
from generator.formula.parser import parse
from generator.formula.tree import from_data, to_data
from tests.support import issued, problem


@pytest.mark.parametrize(
    ("formula", "value"),
    [
        ("2 * 3^2", 18),
        ("-2^2", -4),
        ("2^3^2", 512),
        ("sin(pi)", 0),
        ("cos(3 * pi / 2)", 0),
        ("0.3 - 3 * 0.1", 0),
        ("0.1 + 0.2 == 0.3", True),
        ("1 < 2 <= 2 and not 3 > 4", True),
        ("1 if 2 > 3 else 5", 5),
        ("round(2.675, 2)", 2.68),
        ("abs(3 + 4j)", 5),
        ("exp(j * pi)", -1),
        ("arg(-1)", math.pi),
        ("max(1, 7, 3)", 7),
        ("c", 3e8),
    ],
)
def test_values(formula, value):
    assert evaluate(from_data(to_data(parse(formula, ()))), {}) == value


@pytest.mark.parametrize(
    "formula", ["tan(pi / 2)", "1 / sin(pi)^2", "sqrt(-1)", "(-8)^0.5", "ln(0)", "'a' * 9", "j < 1"]
)
def test_undefined(formula):
    with pytest.raises(Undefined):
        evaluate(parse(formula, ()), {})


def test_own_names_win():
    assert evaluate(parse("E * I * c", ["E", "I", "c"]), {"E": 2.0, "I": 3.0, "c": 5.0}) == 30


@given(st.text("x12.+-*/^()[], ejifls<='π", max_size=25))
def test_any_text_gives_a_value_or_a_clear_error(text):
    try:
        value = evaluate(parse(text, ["x"]), {"x": 2.0})
    except (FormulaError, Undefined) as error:
        assert str(error)
    else:
        assert isinstance(value, str) or abs(value) < math.inf


def test_floats_agree_with_sympy():
    x = sympy.Rational(37, 100)
    exact = (
        120 * (1 - sympy.cos(2 * sympy.pi * x)) ** 2 / sympy.Si(x)
        + sympy.cot(x) * sympy.Ci(x)
        - sympy.log(x, 10)
    )
    formula = parse("120 * (1 - cos(2 * pi * x))^2 / Si(x) + cot(x) * Ci(x) - log10(x)", ["x"])
    assert evaluate(formula, {"x": 0.37}) == pytest.approx(float(exact), rel=1e-13)


@pytest.mark.parametrize(
    ("value", "step", "printed"), [(2.675, 0.01, "2.68"), (0.125, 0.01, "0.13"), (-0.04, 0.1, "0.0")]
)
def test_rounding(bank, value, step, printed):
    path = bank(problem("x + 1", {"x": {"formula": str(value), "round": step}}))
    assert issued(path).variants[0].questions[0].text == f"Given {printed}."


def test_figures_keep_their_zeros():
    assert [str(to_figures(value, 3)) for value in (1.6, 9.996, 0.02)] == ["1.60", "10.0", "0.0200"]


@pytest.mark.parametrize(("value", "printed"), [(1.2345, "1.235"), (-10.625, "-10.63"), (0.88885, "0.8889")])
def test_a_half_in_printed_figures_goes_away_from_zero(value, printed):
    assert str(to_figures(value)) == str(concise(value)) == printed
