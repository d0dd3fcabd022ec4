import random

import pytest

from generator import QuizError, build, grade
from tests.grading.exams import FIXED_OHM, WHY, table, verdicts
from tests.support import problem, write

DIFFERENCE = problem(
    given={"u": 100, "v": 99},
    ask=[
        {"id": "a", "prompt": "?", "answer": "u", "mistakes": [{"answer": "1.07 * u", "credit": "50%"}]},
        {"id": "b", "prompt": "?", "answer": "v"},
        {"id": "c", "prompt": "?", "answer": "a - b"},
    ],
)


def test_a_wider_tolerance_never_lowers_a_mark(tmp_path, bank):
    out = build(bank(DIFFERENCE), formats=["moodle"], out=tmp_path / "out").folder
    chance = random.Random(1)
    # The first student carries a wrong 104 and the exact 99, which is written down as 100.5.
    rows = [(104, 100.5, 5)]
    for _ in range(60):
        a, b = chance.randint(92, 108), chance.randint(92, 108)
        rows.append((a, b, chance.choice([a - b, a - 99, 100 - b, 1])))
    lines = [f"{number},{a},{b},{c}" for number, (a, b, c) in enumerate(rows, 1000)]
    answers = write(tmp_path / "a.csv", "\n".join(["id,1a,1b,1c", *lines]))

    def credits():
        results = grade(out, answers, feedback=False).results
        return [part["credit"] for row in results for part in row["parts"].values()]

    before = credits()
    assert before[:3] == [0, 1, 1]
    for tolerance in ({"1b": "9%"}, {"1": "0.1%"}, {"1a": "5%"}):
        write(out / "instructor" / "regrade.yaml", {"tolerance": tolerance})
        after = credits()
        assert all(new >= old for old, new in zip(before, after, strict=True))
    assert after[:3] == [1, 1, 1]


def test_a_wider_tolerance_keeps_the_period_of_an_angle(tmp_path, bank):
    angle = problem(given={"x": {"value": 100, "unit": "deg"}}, part={"unit": "deg", "modulo": 360})
    out = build(bank(angle), formats=["moodle"], out=tmp_path / "out").folder
    write(out / "instructor" / "regrade.yaml", {"tolerance": {"1": "5%"}})
    graded = grade(out, write(tmp_path / "a.csv", "name,1\nAnn,-256\nBo,-254"), feedback=False)
    assert [row["score"] for row in graded.results] == [1, 0]


@pytest.fixture
def with_open_part(tmp_path, bank):
    out = build(bank(FIXED_OHM, WHY), formats=["html"], out=tmp_path / "out").folder
    rows = "name,1a,1b,2\nAnn,200,8.8,It rubs\nBo,200,8.8,\nCy,200,8.8,-\nDi,,,"

    def run(regrade):
        write(out / "instructor" / "regrade.yaml", regrade)
        graded = grade(out, write(tmp_path / "a.csv", rows), feedback=False)
        return graded, {row[2]: row[4] for row in table(out / "instructor" / "grades.csv")[1:]}

    return run


def test_an_open_part_is_pending_until_it_is_marked(with_open_part):
    graded, gradebook = with_open_part("")
    assert [verdicts(row)[2] for row in graded.results] == ["pending", "pending", "blank", "blank"]
    assert gradebook == {"Cy": "3.00"}
    assert any("2 papers are incomplete" in warning and "Ann; Bo" in warning for warning in graded.warnings)
    overrides = [{"student": "Ann", "part": 2, "points": 2}, {"student": "Bo", "part": 2, "credit": "0%"}]
    assert with_open_part({"overrides": overrides})[1] == {"Ann": "5.00", "Bo": "3.00", "Cy": "3.00"}


def test_a_void_open_part_holds_no_paper_back(with_open_part):
    assert with_open_part({"void": [2]})[1] == {"Ann": "3.00", "Bo": "3.00", "Cy": "3.00"}


def test_a_tolerance_for_a_part_without_a_number_is_reported(with_open_part):
    graded, _ = with_open_part({"tolerance": {"1": "5%", "2": "5%"}})
    [warning] = [each for each in graded.warnings if "changes nothing" in each]
    assert '"2" has no answer that is a number' in warning


@pytest.mark.parametrize("points", [4, -1, "two"])
def test_points_that_a_part_cannot_earn_are_refused(with_open_part, points):
    with pytest.raises(QuizError, match=r"regrade.yaml:\d.*from 0 to 3"):
        with_open_part({"overrides": [{"student": "Ann", "part": 2, "points": points}]})
