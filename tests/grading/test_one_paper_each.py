"""A student has one paper, wherever their work comes from, and two students never share one."""

from types import SimpleNamespace

import pytest

from generator import build, grade
from generator.people.responses.rows import Response
from generator.people.tables import Source
from generator.record import Student
from generator.workflow.review.merging import merge
from generator.workflow.review.submissions import Submission
from tests.grading.exams import FIXED_OHM
from tests.support import write

HEADER = "variant,id,name,1a,1b\n"
NO_ROSTER = SimpleNamespace(variants=[])


def scores(graded):
    return [(row["student"]["id"], row["score"]) for row in graded.results]


def test_an_id_that_lost_its_zeros_is_the_same_student(exam, tmp_path):
    first = write(tmp_path / "a.csv", HEADER + "1,00123,Ann Lee,200,8.8")
    second = write(tmp_path / "b.csv", HEADER + "2,123,Lee A.,1,1")
    graded = grade(exam.folder, [first, second], feedback=False)
    assert scores(graded) == [("00123", 3)] and "already in row 2" in graded.warnings[0]
    assert grade(exam.folder, write(first, HEADER + "1,123,Ann Lee,1,1"), feedback=False).warnings == ()


def test_two_students_whose_ids_differ_in_their_zeros(tmp_path, bank):
    roster = write(tmp_path / "r.csv", "id,name\n001234,Коваль Ігор\n1234,Bo Kim")
    built = build(bank(FIXED_OHM), roster=roster, formats=["moodle"], out=tmp_path / "o")
    assert "001234, 1234" in str(built.warnings[0])
    overrides = [
        {"student": "Ihor Koval", "part": "1a", "points": 1},
        {"student": "1234", "part": "1b", "points": 2},
    ]
    write(built.folder / "instructor" / "regrade.yaml", {"overrides": overrides})
    both = write(tmp_path / "a.csv", HEADER + "1,1234,Коваль І.,7,7\n2,1234,Bo Kim,7,7")
    assert scores(grade(built.folder, both, feedback=False)) == [("001234", 1), ("1234", 2)]
    graded = grade(built.folder, write(both, HEADER + "1,001234,,7,7"), feedback=False)
    assert scores(graded) == [("001234", 1)] and "matches nobody" in graded.warnings[0]


@pytest.mark.parametrize(
    ("one", "other", "variant", "papers"),
    [
        (Student(id="00123", name="Bo Kim"), Student(id="123", name="Bo Kim"), 2, 1),
        (Student(id="24017", name="Коваль Ігор"), Student(name="Ihor Koval"), 1, 1),
        (Student(id="24017", name="Bo Kim"), Student(name="Bo Kim"), 2, 2),
        (Student(id="24017", name="Bo Kim"), Student(id="24018", name="Bo Kim"), 1, 2),
        (Student(id="1", name="Bo Kim"), Student(id="1", name="Di Fox"), 2, 2),
    ],
)
def test_work_from_two_sources(one, other, variant, papers):
    def work(student, number):
        return [Submission(Response(2, SimpleNamespace(variant=number), student, {"1": "5"}, Source("a")))]

    merged, warnings = merge(work(one, 1), work(other, variant), NO_ROSTER)
    assert (len(merged), len(warnings)) == (papers, 2 - papers)
