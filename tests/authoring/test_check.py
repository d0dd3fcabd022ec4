import pytest

from generator.authoring.check import check_source
from generator.authoring.starter import write_starter
from generator.base.progress import Cancelled, Progress
from tests.support import cli, issued, problem

VOLTS = {"U": {"from": 1, "to": 50, "unit": "V"}, "R": {"from": 10, "to": 90, "unit": "ohm"}}
WIRE = {"l": {"from": 0.1, "to": 0.4, "step": 0.01, "unit": "m"}, "lam": {"choose": [1, 2], "unit": "m"}}
CHOICE = {"options": {"a": "Big", "b": "Small"}}


def report(path):
    return check_source(str(path), 200, Progress())


@pytest.mark.parametrize(
    ("item", "words"),
    [
        (problem("x / 7", part={"tolerance": 0}), "as it is printed, would not earn full marks"),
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


def test_a_failure_keeps_its_place_and_speaks_ukrainian(bank):
    given = {"U": {"value": 1.5, "unit": "V"}, "R": {"value": 20, "unit": "ohm"}}
    [failure] = report(bank(problem("U * R", given, part={"unit": "A"}))).failures
    assert failure.place.line
    assert failure.worded("uk").endswith("Це видно на таких значеннях: U = 1,5 V, R = 20 Ω.")


def test_a_check_can_be_cancelled_inside_a_problem(bank):
    class CancelledAtOnce(Progress):
        def show_task(self, label, steps):
            self.cancel()
            return lambda: pytest.fail("the problem was checked to its end")

    with pytest.raises(Cancelled):
        check_source(str(bank(problem())), 200, CancelledAtOnce())


def test_the_ukrainian_starter_has_the_same_problems(tmp_path):
    questions = {}
    for language in ("en", "uk"):
        _, exam = write_starter(tmp_path / language, language)
        questions[language] = issued(str(exam), lang=language).variants[0].questions
    assert [each.given for each in questions["uk"]] == [each.given for each in questions["en"]]
    assert questions["uk"][0].parts[0].prompt == "Знайдіть силу струму."
    assert check_source(str(exam), 10, Progress()).failures == ()
