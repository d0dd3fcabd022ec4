"""`grades.csv` has only rows that Moodle can match, and comes with the maximum to set."""

from generator import build, grade
from tests.grading.exams import table
from tests.moodle.cases import graded_class
from tests.support import problem, write


def test_a_student_whom_moodle_could_not_find_is_set_apart(tmp_path):
    roster = "Name,Email\nAnn Lee,ann@example.com\nBo Ng,bo@example.com\nCy Oh,"
    folder, graded = graded_class(tmp_path, roster)
    assert [(row[1], row[4]) for row in table(folder / "grades.csv")[1:]] == [
        ("ann@example.com", "3.00"),
        ("bo@example.com", "1.00"),
    ]
    assert [row[2] for row in table(folder / "grades-unmatched.csv")[1:]] == ["Cy Oh"]
    assert sum("Cy Oh" in warning and "by hand" in warning for warning in graded.warnings) == 1
    assert 'maximum 3, and map by "Email address"' in graded.advice


def test_the_column_that_names_more_students_is_used(tmp_path):
    roster = "ID,Name,Email\n007,Ann Lee,ann@example.com\n008,Bo Ng,\n009,Cy Oh,"
    folder, graded = graded_class(tmp_path, roster, scale=12.5)
    assert [(row[0], row[4]) for row in table(folder / "grades.csv")[1:]] == [
        ("007", "12.50"),
        ("008", "4.17"),
        ("009", "8.33"),
    ]
    assert not (folder / "grades-unmatched.csv").exists()
    assert 'maximum 12.5, and map by "ID number"' in graded.advice


def test_students_whom_moodle_would_take_for_one_are_named(tmp_path):
    roster = "Name,Email\nAnn Lee,lee@example.com\nBo Ng,bo@example.com\nCy Oh,Lee@example.com"
    [warning] = graded_class(tmp_path, roster)[1].warnings
    assert 'the same "Email address"' in warning and "Ann Lee; Cy Oh" in warning


def test_with_names_alone_everybody_has_a_row(tmp_path):
    folder, graded = graded_class(tmp_path, "Name\nAnn Lee\nBo Ng\nCy Oh")
    assert (len(table(folder / "grades.csv")), graded.advice) == (4, "")


def test_papers_with_different_maxima_need_a_scale(tmp_path):
    write(tmp_path / "bank.yaml", [problem(id="a"), problem(id="b", part={"points": 3})])
    exam = write(tmp_path / "exam.yaml", {"title": "T", "banks": ["bank.yaml"], "questions": [{"pick": 1}]})
    roster = write(
        tmp_path / "roster.csv", "ID,Name\n" + "".join(f"{n},Student {n}\n" for n in range(101, 109))
    )
    out = build(exam, roster=roster, seed="1", formats=["moodle"], out=tmp_path / "out").folder
    answers = write(tmp_path / "answers.csv", "variant,1\n" + "".join(f"{n},0\n" for n in range(1, 9)))
    assert any("out of 1 to 3 points" in each for each in grade(out, answers, feedback=False).warnings)
    assert not any("--scale" in each for each in grade(out, answers, scale=100, feedback=False).warnings)
