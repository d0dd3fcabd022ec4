"""Linear algebra, statistics and antiderivatives. Expected values come from numpy, printed tables or `math`."""

import math
import random
import re

import numpy as np
import pytest

from generator import QuizError
from generator.bank.exam import load_exam
from generator.figures import curve
from generator.formula.errors import FormulaError
from generator.formula.evaluate import Undefined, estimate, evaluate
from generator.formula.lists import item_values, unrolled
from generator.formula.parser import parse
from generator.grading.marking import followed_through
from generator.problem.dimensions import dimension_faults
from tests.support import issued, problem, write

VALUES = {"u": (1.0, -2.0, 4.0), "v": (3.0, 0.5, -1.0), "U": (7.0, 1.0, 9.0, 4.0, 4.5, 12.0), "a": 2.5}
u, v, U = (np.array(VALUES[name]) for name in "uvU")


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("dot(u, v)", u @ v),
        ("cross(u, v)", np.cross(u, v)),
        ("cross([a, 1], [2, 3])", 5.5),
        ("norm(u - 2 * v)", np.linalg.norm(u - 2 * v)),
        ("norm([3j, 4])", 5),
        ("dot([u, v], u)", np.array([u, v]) @ u),
        ("dot([[1, a], [0, 2]], [[1, 2], [3, 4]])[1]", [8.5, 12]),
        ("det([u, v, [a, 0, 1]])", np.linalg.det([u, v, [2.5, 0, 1]])),
        ("det([[1, 2], [3, 4]] - a * [[1, 0], [0, 1]])", -8.25),
        ("det([[0, 1], [0, a]])", 0),
        ("det([[1e-30, 2], [3e-30, 4]]) * 1e30", -2),
        ("median(U)", np.median(U)),
        ("median(u, a, 0)", 1),
        ("sort(U)", np.sort(U)),
        ("quantile(U, 0.3)", np.quantile(U, 0.3)),
        (
            "linsolve([2 * (x - y) == a - x, y / 4 == -x + 1], [x, y])",
            np.linalg.solve([[3, -2], [1, 0.25]], [2.5, 1]),
        ),
        (
            "linsolve([(1 + j) * x == y, y - a == -x], [x, y])",
            np.linalg.solve([[1 + 1j, -1], [1, 1]], [0, 2.5]),
        ),
        ("binomial(52, 5)", 2_598_960),
        ("minimum(x + a / x, x, 0.1, 9)", 2 * math.sqrt(2.5)),
        ("argmin(cos(x), x, 0, 5)", math.pi),
    ],
)
def test_values_are_the_same_by_lists_and_by_items(formula, expected):
    node = parse(formula, VALUES)
    by_items = evaluate(unrolled(node, VALUES), item_values(VALUES))
    for value in (evaluate(node, VALUES), estimate(node, VALUES), by_items):
        assert value == pytest.approx(expected, rel=1e-7, abs=0)


@pytest.mark.parametrize(
    ("formula", "in_tables"),
    [
        ("normal_cdf(-1.25)", 0.1056),
        ("normal_quantile(0.995)", 2.576),
        ("t_quantile(0.975, 9)", 2.262),
        ("t_cdf(1.812, 10)", 0.95),
        ("erf(0.5)", 0.5205),
        ("erfc(3)", 2.209e-5),
    ],
)
def test_distributions(formula, in_tables):
    assert evaluate(parse(formula, ()), {}) == pytest.approx(in_tables, rel=5e-4)


def test_random_systems_agree_with_numpy():
    generator = random.Random(5)
    for order in range(1, 7):
        rows = [[generator.randint(-9, 9) / 2 for _ in range(order + 1)] for _ in range(order)]
        names = [f"x{index}" for index in range(order)]
        sides = [
            " + ".join(f"{each} * {name}" for each, name in zip(row, names, strict=False)) for row in rows
        ]
        equations = ", ".join(f"{side} == {row[-1]}" for side, row in zip(sides, rows, strict=True))
        found = evaluate(parse(f"linsolve([{equations}], [{', '.join(names)}])", ()), {})
        assert found == pytest.approx(np.linalg.solve(np.array(rows)[:, :-1], np.array(rows)[:, -1]))


@pytest.mark.parametrize(
    ("formula", "cause"),
    [
        ("linsolve([0.1 * x + 0.3 * y == 1, x + 3 * y == a], [x, y])", "no solution, or many"),
        ("linsolve([x * y == 1, x == a], [x, y])", r'"x \* y" is not linear'),
        ("linsolve([x + y == 1], [x, y])", "as many equations as unknowns"),
        ("det([u, v])", "square"),
        ("dot(u, U)", "3 values with one of 6"),
        ("cross(U, U)", "two or three"),
        ("quantile(U, 25)", "between 0 and 1"),
        ("normal_quantile(1)", "between 0 and 1"),
        ("binomial(a, 1)", "whole numbers"),
        ("2 * {{ a }}", "without braces"),
    ],
)
def test_what_has_no_value_says_why(formula, cause):
    for compute in (evaluate, estimate):
        with pytest.raises((Undefined, FormulaError), match=cause):
            compute(parse(formula, VALUES), VALUES)


def solution(bank, item):
    question = issued(bank(item)).variants[0].questions[0]
    return "\n".join(
        f"{step.note} {' = '.join(step.chain)}" for step in (*question.steps, *question.parts[0].steps)
    )


@pytest.mark.parametrize(
    ("formula", "lines"),
    [
        (
            "linsolve([a * (x - y) == 6 - y, x + y == 7], [x, y])[2]",
            [r"3 \cdot x - 2 \cdot y = 6", r"\frac{\Delta_{2}}{\Delta} = \frac{15}{5} = 3"],
        ),
        ("det([[a, 2], [5, 4]])", [r"\end{vmatrix} = 3 \cdot 4 - 2 \cdot 5 = 2"]),
        ("norm([a, -4])", [r"\sqrt{3^{2} + (-4)^{2}} = 5"]),
        ("median([9, a, 1, 4])", ["(1; 3; 4; 9)", r"\frac{3 + 4}{2} = 3.5"]),
        ("quantile([9, a, 1, 4], 0.75)", ["= 3.25", r"4 + (3.25 - 3) \cdot (9 - 4) = 5.25"]),
        ("binomial(5, a)", [r"\binom{5}{3} = \frac{5!}{3! \cdot (5 - 3)!} = 10"]),
        ("2 * normal_cdf(a / 2)", ["table of the normal", r"\Phi(1.5) = 0.9332"]),
        ("erf(2 / a)", [r"\frac{2}{3} = 0.6667", r"\operatorname{erf}(0.6667) = 0.6542"]),
        ("t_quantile(0.95, a + 1)", ["Student", "t_{0.95}(4) = 2.132"]),
    ],
)
def test_worked_solutions(bank, formula, lines):
    text = solution(bank, problem(formula, {"a": 3}))
    assert all(line in text for line in lines), text


@pytest.mark.parametrize(
    ("answer", "right", "wrong"),
    [
        ("linsolve([R * (x - y) == E, R * y + R * (y - x) == 0], [x, y])[2]", "A", "V"),
        ("det([[R, E], [1, E / R]])", "V", "ohm"),
        ("norm(cross([E, 0, E], [R, R, 0]))", "V*ohm", "V"),
        ("quantile([E, 2 * E], 0.5) + median(E, E)", "V", ""),
        ("minimum(E * (1 + x^2), x, 0, 1)", "V", ""),
    ],
)
def test_dimensions(bank, answer, right, wrong):
    given = {"R": {"value": 2, "unit": "ohm"}, "E": {"value": 3, "unit": "V"}}
    items = (
        load_exam(bank(problem(answer, given, part={"unit": unit}))).problems[0] for unit in (right, wrong)
    )
    assert [len(list(dimension_faults(item))) for item in items] == [0, 1]


@pytest.mark.parametrize(
    ("later", "from_five"),
    [
        ("linsolve([y * p + q == 11, p - q == 1], [p, q])[1]", 2),
        ("norm([y, 12])", 13),
        ("median([1, y, 30])", 5),
        ("normal_cdf(y - 5)", 0.5),
    ],
)
def test_follow_through(bank, later, from_five):
    item = problem("2 * x", {"x": 3})
    item["ask"].append({"id": "z", "prompt": "Go on.", "answer": later})
    follow = issued(bank(item)).variants[0].parts[1].follow
    assert followed_through(follow, {"y": 5.0}) == pytest.approx(from_five)


def test_an_antiderivative_is_a_key_up_to_a_constant(bank):
    part = {"type": "expression", "variables": {"t": {"from": -3, "to": -1}}}
    drawn = issued(bank(problem("antiderivative(x / t, t)", {"x": 4}, part=part))).variants[0].parts[0]
    assert drawn.answer == "4·ln(abs(t))" and drawn.details["constant_over"] == []
    with pytest.raises(QuizError, match="arbitrary constant"):
        issued(bank(problem("antiderivative(x^2, x)")))


def test_a_power_law_is_a_straight_line_on_logarithmic_axes(bank):
    plot = "plot(x / f^2, f, 10, 1e4, 'f, kHz', xscale='log', yscale='log', mark=100)"
    [figure] = issued(bank(problem("x", {"x": 100}, figure=plot))).variants[0].questions[0].figures
    *ends, line, x, y = figure.arguments
    assert [*ends, x, y] == pytest.approx([-2, 1, -6, 0, -1, -2])
    assert curve.from_text(line) == [[(0, 1), (1, 0)]]
    with pytest.raises(QuizError, match="only numbers above 0"):
        issued(bank(problem(figure="plot(f, f, 0, 1, xscale='log')")))


def mesh_currents(E1, E2, R1, R2, R3):
    """By the voltage of the middle node."""
    node = (E1 / R1 + E2 / R2) / (1 / R1 + 1 / R2 + 1 / R3)
    return [1000 * (E1 - node) / R1, 1000 * (node - E2) / R2, node]


def bode_plot(K0, f0, f):
    return [f0, 20 * math.log10(abs(10 ** (K0 / 20) / (1 + 1j * f / f0)))]


def confidence_interval(R, P):
    deviation = np.std([float(each) for each in re.findall(r"[\d.]+", R)], ddof=1)
    return [deviation, {90: 2.1318, 95: 2.7764, 99: 4.6041}[P] * deviation / math.sqrt(5)]


def bit_error_rate(L, Rb, N0):
    """By the tail of the noise, summed directly."""
    ratio = 10 ** (L / 10 - 3) / (Rb * 1e6 * N0)
    z = np.linspace(math.sqrt(2 * ratio), 12, 20_001)
    return [ratio, np.trapezoid(np.exp(-(z**2) / 2), z) / math.sqrt(2 * math.pi)]


@pytest.mark.parametrize("method", [mesh_currents, bode_plot, confidence_interval, bit_error_rate])
def test_the_keys_of_the_bundled_problems(tmp_path, method):
    exam = write(
        tmp_path / "exam.yaml", {"banks": ["circuits"], "questions": [method.__name__.replace("_", "-")]}
    )
    for variant in issued(exam, 3).variants:
        [question] = variant.questions
        assert [part.answer for part in question.parts] == pytest.approx(method(**question.given), rel=1e-4)
