"""Expected values are textbook results, computed here with `math`."""

import math

import pytest
import sympy

from generator.bank.exam import load_exam
from generator.base.messages import QuizError
from generator.formula import symbolic, work_limits
from generator.formula.calculus import closed_form
from generator.formula.errors import FormulaError
from generator.formula.evaluate import Undefined, estimate, evaluate
from generator.formula.parser import parse
from generator.problem.dimensions import dimension_faults
from tests.support import issued, problem

VALUES = {"k": 2.5, "l": 0.3, "tau": 2e-6}


def value(formula):
    return evaluate(parse(formula, VALUES), VALUES)


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("diff(k * l^3, l)", 3 * 2.5 * 0.09),
        ("diff(sin(k * x), x, l)", 2.5 * math.cos(0.75)),
        ("diff(diff(x^4, x), x, 2)", 48),
        ("integrate(2 * sin(k * (l - z)), z, 0, l) / sin(k * l)", 2 / 2.5 * math.tan(0.375)),
        ("integrate(exp(-t / tau), t, 0, inf)", 2e-6),
        ("integrate(abs(x - l), x, 0, 1)", (0.3**2 + 0.7**2) / 2),
        ("integrate(x^x, x, 0, 1)", sum((-1) ** (n + 1) / n**n for n in range(1, 20))),
        ("limit(sin(k * x) / x, x, 0)", 2.5),
        ("limit((1 + k / n)^n, n, inf)", math.exp(2.5)),
        ("solve(x^2 == k, x, 0, 10)", math.sqrt(2.5)),
        ("solve(cos(x) == x, x, 0, 1)", 0.7390851332151607),
        ("maximum(x * exp(-k * x), x, 0, 10)", 1 / (2.5 * math.e)),
        ("argmax(x / (x + k)^2, x, 0, 100)", 2.5),
        ("maximum(x^2, x, -1, k)", 6.25),
        ("limit(k + exp(-1 / x^2), x, 0)", 2.5),
        ("limit(k + (-1)^n / n, n, inf)", 2.5),
        ("diff(x * abs(x) + k * x, x, 0)", 2.5),
        ("integrate(sin(k * x) / x, x, 0, inf)", math.pi / 2),
        ("integrate((sin(x / tau) * tau / x)^2, x, -inf, inf)", math.pi * 2e-6),
        ("integrate(cos(k * x) / (l^2 + x^2), x, 0, inf)", math.pi / 0.6 * math.exp(-0.75)),
        ("integrate(cos(k * x^2), x, 0, inf)", math.sqrt(math.pi / 20)),
        ("integrate(exp(-x / 50) * sin(k * x), x, 0, inf)", 2.5 / (2.5**2 + 0.02**2)),
        ("integrate(sin(k * x) * cos(l * x) / x, x, 0, inf)", math.pi / 2),
    ],
)
def test_values(formula, expected):
    assert value(formula) == pytest.approx(expected, rel=1e-9)
    assert estimate(parse(formula, VALUES), VALUES) == pytest.approx(expected, rel=1e-6)


@pytest.mark.parametrize(
    ("formula", "cause"),
    [
        ("integrate(1 / x, x, 0, 1)", "diverges"),
        ("integrate(1 / x^2, x, -1, 1)", "diverges"),
        ("solve(x^2 == k, x, -10, 10)", "several roots"),
        ("solve(1 / (x - l) == 0, x, 0, 1)", "no root"),
        ("limit(abs(x) / x, x, 0)", "does not exist"),
        ("limit(3 / (1 + exp(1 / (x - l))), x, l)", "does not exist"),
        ("limit(5 / (2 + 3^(-1 / x)), x, 0)", "does not exist"),
        ("limit((-1)^n, n, inf)", "does not exist"),
        ("limit(sqrt(x - 5), x, 0)", "does not exist"),
        ("diff(x + abs(x^2 - k^2), x, k)", "no derivative"),
        ("diff(sqrt(1 - cos(x)), x, 0)", "no derivative"),
        ("integrate(cos(k * x), x, 0, inf)", "diverges"),
        ("integrate(sin(x)^2 / x, x, 1, inf)", "diverges"),
        ("argmax(sin(x), x, 0, 10)", "several points"),
        ("maximum(1 / (x - l), x, 0, 1)", "without bound"),
    ],
)
def test_what_has_no_value_is_refused(formula, cause):
    with pytest.raises(Undefined, match=cause):
        value(formula)


@pytest.mark.parametrize(
    ("formula", "cause"),
    [
        ("integrate(x, x, 0)", r"integrate\(f, x, a, b\)"),
        ("solve(x - 1, x, 0, 2)", "one equation"),
        ("diff(x^2, x)", "where to take the derivative"),
        ("integrate(x, x, 0, 1) + x", 'unknown name "x"'),
        ("integrate(__import__('os'), x, 0, 1)", "unknown function"),
        ("integrate(x.real, x, 0, 1)", "not allowed"),
    ],
)
def test_what_is_wrongly_written_says_how_to_write_it(formula, cause):
    with pytest.raises(FormulaError, match=cause):
        parse(formula, ())


def test_a_closed_form_serves_free_variables():
    key = parse("integrate(2 * sin(k * (l - z)), z, 0, l)", ["k", "l"])
    form = closed_form(key, [{"k": 1.0, "l": 0.2}, {"k": 3.0, "l": 0.4}])
    assert not form.uses("integrate")
    assert evaluate(form, {"k": 2.0, "l": 0.35}) == pytest.approx(1 - math.cos(0.7))


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        (
            "integrate(3 * cos(k * x + 1) - x^2 + exp(-x / l), x, 0, l)",
            1.2 * (math.sin(1.75) - math.sin(1)) - 0.009 + 0.3 * (1 - 1 / math.e),
        ),
        ("integrate(sin(x)^3, x, 0, pi)", 4 / 3),
        ("integrate(x * sin(x), x, 0, k)", math.sin(2.5) - 2.5 * math.cos(2.5)),
        ("solve(k * (1 - exp(-t / l)) == 1, t, 0, 1)", 0.3 * math.log(2.5 / 1.5)),
        ("argmax(x * exp(-k * x), x, 0, 10)", 0.4),
    ],
)
def test_textbook_cases_have_a_closed_form(formula, expected):
    assert evaluate(closed_form(parse(formula, VALUES), [VALUES]), VALUES) == pytest.approx(
        expected, rel=1e-12
    )


def test_sympy_is_not_asked_for_a_hopeless_root(monkeypatch):
    asked = []
    monkeypatch.setattr(sympy, "solve", lambda *arguments, **_: asked.append(arguments) or [])
    assert value("solve(tan(y) == k * y, y, 1, 1.5)") == pytest.approx(1.2644, abs=1e-4)
    assert asked == []


def test_sympy_works_once_for_a_problem(bank):
    before = symbolic.proposals.cache_info().misses
    record = issued(bank(problem("integrate(t^2 + 1, t, 0, x)")), 8)
    assert symbolic.proposals.cache_info().misses == before + 1
    for variant in record.variants:
        x = variant.questions[0].given["x"]
        assert variant.questions[0].parts[0].answer == pytest.approx(x**3 / 3 + x)


def test_the_key_is_the_same_when_sympy_is_cut_short(monkeypatch):
    monkeypatch.setattr(work_limits, "MAX_CALLS", 50)
    formula = parse("integrate(u * cos(u), u, 0, k)", VALUES)
    assert closed_form(formula, [VALUES]) is None
    assert evaluate(formula, VALUES) == pytest.approx(2.5 * math.sin(2.5) + math.cos(2.5) - 1, rel=1e-10)


def test_endless_numerical_work_ends_in_an_error(bank, monkeypatch):
    monkeypatch.setattr(work_limits, "MAX_ADDITIONS", 100)
    with pytest.raises(QuizError, match="limit of work"):
        issued(bank(problem("integrate(sin(x * w), w, 0, 1)")))


def test_calculus_sees_through_steps(bank):
    path = bank(problem("diff(s, t)", {"a": 3, "t": 5}, steps={"square": "t^2", "s": "a * square"}))
    assert issued(path).variants[0].questions[0].parts[0].answer == 30


@pytest.mark.parametrize(
    ("answer", "cause"), [("diff(s, t)", "unclear whether it varies"), ("diff(s, u, 2)", "does not depend")]
)
def test_a_derivative_is_never_zero_by_mistake(bank, answer, cause):
    with pytest.raises(QuizError, match=cause):
        load_exam(bank(problem(answer, {"t": 5, "s": {"formula": "t^2"}})))


def test_a_problems_own_names_win(bank):
    path = bank(problem("limit + sum * len", {"limit": 1, "sum": 2, "len": 3}))
    assert issued(path).variants[0].questions[0].parts[0].answer == 7


@pytest.mark.parametrize(
    ("answer", "right", "wrong"),
    [
        ("integrate(v * exp(-t / tau), t, 0, inf)", "m", "m/s"),
        ("integrate(v, t, 0, tau)", "m", "m/s"),
        ("diff(v * sin(t / tau), t, 1)", "m/s^2", "m/s"),
        ("solve(u^2 == v * l / tau, u, 0, 1000)", "m/s", "m"),
        ("argmax(t * exp(-t / tau), t, 0, 10)", "s", "m"),
        ("maximum(l * sin(x), x, 0, 3)", "m", "s"),
        ("limit(l * sin(t / tau) / t, t, 0)", "m/s", "m"),
        ("cbrt(l^3) * sign(v) * len(U)", "m", "m^3"),
        ("stdev(U) + U[1]", "V", ""),
        ("atan2(l, v * tau)", "deg", "m"),
    ],
)
def test_dimensions(bank, answer, right, wrong):
    given = {name: {"value": 2, "unit": unit} for name, unit in (("v", "m/s"), ("tau", "s"), ("l", "m"))}
    given["U"] = {"list": 3, "from": 1, "to": 9, "unit": "V"}
    faults = [
        len(list(dimension_faults(load_exam(bank(problem(answer, given, part={"unit": unit}))).problems[0])))
        for unit in (right, wrong)
    ]
    assert faults == [0, 1]
