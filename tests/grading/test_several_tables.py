import shutil

import pytest
from openpyxl import load_workbook

from generator import QuizError, build, grade
from tests.grading.exams import FIXED_OHM, table
from tests.support import problem, write

HEADER = "variant,name,1a,1b\n"


def scores(graded):
    return {row["student"]["name"]: row["score"] for row in graded.results}


def test_tables_are_graded_together_and_a_student_in_two_only_once(exam, tmp_path):
    first = write(tmp_path / "first.csv", HEADER + "1,Ann,200,8.8")
    second = write(tmp_path / "second.csv", HEADER + "2,Bo,200,1\n1,Ann,1,1")
    graded = grade(exam.folder, [first, second], feedback=False)
    assert scores(graded) == {"Ann": 3, "Bo": 1}
    [warning] = graded.warnings
    assert "second.csv" in warning and "Ann is already in row 2 of" in warning


def test_an_override_reaches_one_of_two_rows_that_have_one_number(exam, tmp_path):
    tables = [write(tmp_path / f"{name}.csv", f"{HEADER}1,{name},1,1") for name in ("Ann", "Bo")]
    write(exam.folder / "regrade.yaml", {"overrides": [{"student": "Bo", "part": "1b", "points": "1,5"}]})
    assert scores(grade(exam.folder, tables, feedback=False)) == {"Ann": 0, "Bo": 1.5}


def test_with_no_table_the_last_ones_are_read_again_even_after_a_move(exam, tmp_path):
    with pytest.raises(QuizError, match="nothing to grade"):
        grade(exam.folder)
    grade(exam.folder, write(exam.folder / "typed.csv", HEADER + "1,Ann,200,1"), feedback=False)
    moved = shutil.move(tmp_path / "out", tmp_path / "moved")
    typed = write(moved / "instructor" / "typed.csv", HEADER + "1,Ann,200,8.8")
    assert scores(grade(moved, feedback=False)) == {"Ann": 3}
    typed.unlink()
    with pytest.raises(QuizError, match=r"typed\.csv: this table was graded earlier"):
        grade(moved)


def test_the_last_table_is_not_marked_by_another_key(tmp_path, bank):
    options = {"formats": ["moodle"], "out": tmp_path / "out"}
    out = build(bank(problem()), seed="1", **options).folder
    grade(out, write(tmp_path / "a.csv", "variant,1\n1,5"), feedback=False)
    build(bank(problem()), seed="2", force=True, **options)
    with pytest.raises(QuizError, match=r"the exam has changed since a\.csv"):
        grade(out)


def test_an_edited_workbook_of_marks_is_kept(exam):
    exam(HEADER + "1,Ann,200,1")
    path = exam.folder / "grades.xlsx"
    workbook = load_workbook(path)
    workbook.active["K2"] = "Ask her about 1b"
    workbook.save(path)
    [warning] = exam(HEADER + "1,Ann,200,8.8").warnings
    assert "grades-new.xlsx" in warning and load_workbook(path).active["K2"].value == "Ask her about 1b"
    assert load_workbook(exam.folder / "grades-new.xlsx").active["D2"].value == 3


def test_a_student_who_writes_an_absent_classmates_variant_keeps_the_marks(tmp_path, bank):
    roster = write(
        tmp_path / "r.csv", "id,name,email\n11,Ільченко Ада,a@uni.example\n12,Сорока Лев,s@uni.example"
    )
    out = build(bank(FIXED_OHM), roster=roster, formats=["moodle"], out=tmp_path / "o").folder
    form = write(tmp_path / "form.csv", "Позначка часу,Як вас звати?,Варіант,1a,1b\nt,Лев Сорока,1,200,1")
    [warning] = grade(out, form, feedback=False).warnings
    assert "was given variant 2" in warning
    assert table(out / "instructor" / "grades.csv")[1:] == [
        ["12", "s@uni.example", "Сорока Лев", "1", "1.00"]
    ]


def test_the_workbook_has_the_groups_of_the_roster(tmp_path, bank):
    roster = write(tmp_path / "class.csv", "Name,Group\nAnn Lee,RT-31\nBo Chen,RT-32\n")
    build(bank(problem()), roster=roster, formats=["html"], out=tmp_path / "out")
    grade(tmp_path / "out", write(tmp_path / "a.csv", "name,1\nAnn Lee,0\nBo Chen,0"), feedback=False)
    for sheet in load_workbook(tmp_path / "out" / "instructor" / "grades.xlsx").worksheets[:2]:
        assert [row[2:4] for row in sheet.values] == [
            ("Name", "Group"),
            ("Ann Lee", "RT-31"),
            ("Bo Chen", "RT-32"),
        ]


def test_every_student_with_an_unreadable_answer_is_named_and_keeps_a_row(exam, tmp_path):
    unsettled = [f"Student {letter * 4}" for letter in "abcdefghijklmno"]
    rows = [f"1,{name},200,?!" for name in unsettled]
    graded = grade(
        exam.folder, write(tmp_path / "a.csv", HEADER + "\n".join([*rows, "2,Bo,200,1"])), feedback=False
    )
    [warning] = [each for each in graded.warnings if "may still rise" in each]
    assert all(f"{name} (1b)" in warning for name in unsettled) and "Bo" not in warning
    assert len(scores(graded)) == 16 and all(row["complete"] for row in graded.results)
