import pytest

from generator.authoring.check import check_source
from generator.base.progress import Progress
from tests.support import cli, problem

VOLTS = {"U": {"from": 1, "to": 50, "unit": "V"}, "R": {"from": 10, "to": 90, "unit": "ohm"}}
WIRE = {"l": {"from": 0.1, "to": 0.4, "step": 0.01, "unit": "m"}, "lam": {"choose": [1, 2], "unit": "m"}}
CHOICE = {"options": {"a": "Big", "b": "Small"}}


def report(path):
    return check_source(str(path), 200, Progress())


@pytest.mark.parametrize(
    ("item", "words"),
    [
        (problem("x / 7", part={"tolerance": 0}), "no printed key would earn full marks"),
        (problem("s - 1", {"x": [1.00033, 1.5]}, steps={"s": "sqrt(x)"}), "printed in the worked solution"),
        (
            problem("t", {"x": [1.00033, 1.5]}, steps={"s": "sqrt(x)", "t": "s - 1"}),
            "a hand calculation gives",
        ),
        (problem("c / x - 1", {"x": [2.99e8, 1e8]}), "c = 299 792 458"),
        (problem("Ci(x)", {"x": [0.3, 2]}, part={"tolerance": "1%"}), "a hand calculation gives"),
        (problem("U / R", VOLTS, "{{ U }}", {"unit": "A"}), 'depends on "R"'),
        (
            problem(
                "x", {"x": {"from": 1, "to": 9, "step": 0.1}, "n": {"formula": "x", "round": 1}}, "{{ n }}"
            ),
            'depends on "x"',
        ),
        (problem("effective_height(l, lam)", WIRE, "See", {"unit": "m"}, figure="pattern"), 'depends on "l"'),
        (problem("x", text={"en": "{{ x }}", "uk": "Без числа"}), 'shows in "uk"'),
        (problem("U * R", VOLTS, part={"unit": "A"}), "dimension"),
        (problem("U / R", VOLTS), "it has no unit"),
        (problem("U + R", VOLTS, part={"unit": "V"}), "dimensions do not agree"),
        (problem(part={"mistakes": [{"answer": "1.01 * x"}]}), "can never be told from the key"),
        (problem("a", {"x": [1, 2]}, part={"options": {"a": "{{ x }}", "b": "2"}}), "options collide"),
        (problem(text=r"{{ x }} $\frak{1}{$"), "does not typeset"),
        (problem(text=r"{{ x }} $\lambda"), "does not typeset"),
        (problem(text={"en": "{{ x }}", "uk": "{{ x }}"}, hints=[{"en": "Think"}]), 'no text in "uk"'),
    ],
)
def test_failures_name_the_problem_and_a_draw(bank, item, words):
    [failure] = [each for each in map(str, report(bank(item)).failures) if words in each][:1]
    assert 'problem "p"' in failure and " = " in failure


@pytest.mark.parametrize(
    "item",
    [
        problem("sqrt(60 * U^2 / R) / 2", VOLTS, part={"unit": "V"}),
        problem("120 * pi * l / lam", WIRE, part={"unit": "ohm"}),
        problem("sin(2 * l / lam)", WIRE, "See the figure.", figure="current"),
        problem("2 * l", {"l": WIRE["l"]}, "See the figure.", {"unit": "m"}, figure="dipole"),
    ],
)
def test_fair_problems_pass(bank, item):
    result = report(bank(item))
    assert (result.failures, result.warnings) == ((), ())


@pytest.mark.parametrize(
    ("item", "words"),
    [
        (problem("1000 + x / 100"), "hardly varies"),
        (problem("a if x > 10 else b", part=CHOICE), "nearly always right"),
    ],
)
def test_warnings(bank, item, words):
    result = report(bank(item))
    assert not result.failures and words in str(result.warnings[0])


def test_the_command_prints_a_table_and_fails_by_status(bank):
    result = cli("check", bank(problem(given={"x": {"from": 1, "to": 10}}, require=["x > 5"])))
    assert result.returncode == 0
    assert result.stdout.splitlines()[1].split() == ["p", "10", "50%", "6", "to", "10", "ok"]
    assert cli("check", bank(problem(text="Hidden"))).returncode == 1
