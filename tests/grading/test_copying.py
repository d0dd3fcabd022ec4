import random

import pytest

from benchmarks.copying import Setting, exam_for, trial
from generator import build, grade
from tests.grading.exams import text_of
from tests.support import problem, record_in, write


def test_simulated_honest_classes_are_not_accused_and_a_copied_paper_is_found():
    issued = exam_for(Setting("midterm", 12, 12), seed=0)
    assert [trial(issued, 12, seed) for seed in range(6)] == [(False, True)] * 6


@pytest.fixture
def report_on(tmp_path, bank):
    """Takes the variants, and how each of 20 students answers given every variant's keys."""

    def run(variants, answers_of):
        problems = [problem("x * 1.37", id=f"p{number}") for number in range(6)]
        out = build(
            bank(*problems), variants=variants, seed="1", formats=["moodle"], out=tmp_path / "o"
        ).folder
        keys = [
            [each["given"]["x"] * 1.37 for each in own["questions"]] for own in record_in(out)["variants"]
        ]
        lines = ["variant,name,1,2,3,4,5,6"]
        for row in range(20):
            answers = ",".join(f"{value:.4g}" for value in answers_of(row, keys))
            lines.append(f"{row % variants + 1},Student{row:02},{answers}")
        grade(out, write(tmp_path / "a.csv", "\n".join(lines)), feedback=False)
        return text_of(out / "instructor" / "report.html").partition("Possible copying")[2]

    return run


def test_a_classmate_who_was_merely_right_is_not_named(report_on):
    report = report_on(4, lambda row, keys: keys[2 if row == 5 else row % 4])
    assert "Student05 (Variant 2) the key of variant 3 1, 2, 3, 4, 5, 6" in report
    assert report.count("Student") == 1


def test_within_one_variant_rare_wrong_numbers_count_and_a_shared_habit_does_not(report_on):
    def answers_of(row, keys):
        if row in (0, 1):
            return [2 * key for key in keys[0][:4]] + keys[0][4:]
        chance = random.Random(8 if row == 9 else row)
        return [
            key * chance.uniform(1.1, 1.9) if chance.random() < 0.5 or row in (8, 9) else key
            for key in keys[0]
        ]

    report = report_on(1, answers_of)
    assert "Student08" in report and "Student09" in report and report.count("Student") == 2
