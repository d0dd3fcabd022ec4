import datetime
import json

import pytest
from openpyxl import load_workbook

from generator import QuizError, build, grade
from generator.workflow.grade.feedback import Feedback
from tests.grading.exams import FIXED_OHM, OHM, table, text_of
from tests.support import cli_here, pdf_pages, problem, record_in, write


def test_a_class_from_roster_to_marks(tmp_path, bank, any_engine):
    roster = write(tmp_path / "roster.csv", "ID;ПІБ\n" + "\n".join(f"{n:03};Студент {n}" for n in range(10)))
    out = build(bank(OHM), roster=roster, lang="uk", formats=["html"], out=tmp_path / "out").folder
    (tmp_path / "bank.yaml").unlink()
    path = out / "instructor" / "responses.xlsx"
    workbook, expected = load_workbook(path), []
    for number, variant in enumerate(record_in(out)["variants"]):
        u, r = variant["questions"][0]["given"].values()
        typed, verdicts, score = [
            ((f"{u / r:.4f} А", f"{u * u / r:.3g}"), ("correct", "correct"), 3),
            ((f"{3000 * u / r:.1f}", f"{3 * u * u / r:.3g}"), ("wrong", "follow-through"), 2),
            ((f"I = {1000 * u / r:.1f}", f"{u * u / r / 2:.3g} Вт"), ("correct", "mistake"), 1.5),
            (("", f"{u * u / r:.3g}"), ("blank", "correct"), 2),
            (("не знаю", "1 чи 2"), ("unreadable", "unreadable"), 0),
        ][number % 5]
        for column, text in enumerate(typed, 4):
            workbook.active.cell(number + 2, column, text.replace(".", ","))
        expected.append((verdicts, score))
    workbook.save(path)
    filled = path.read_bytes()
    result = cli_here("grade", out, path, "--json", "--scale", "ects", "--workers", 1)
    assert [
        (tuple(p["verdict"] for p in row["parts"].values()), row["score"])
        for row in json.loads(result.stdout)
    ] == expected
    assert path.read_bytes() == filled
    folder = out / "instructor"
    assert [(row[0], *row[4:]) for row in table(folder / "grades.csv")[1:4]] == [
        ("000", "100", "A"),
        ("001", "67", "D"),
        ("002", "50", "FX"),
    ]
    assert len(table(folder / "review.csv")) == 1 + 4
    [sheet] = (folder / "feedback").glob("003-*.pdf")
    assert all(
        text in pdf_pages(sheet)[0] for text in ("Студент 2", "1,5 / 3", "No half for direct current.")
    )
    assert len(list((folder / "feedback").iterdir())) == 20
    report = text_of(folder / "report.html")
    assert "No half for direct current. 2" in report and "Середнє: 57 %" in report


def test_bad_rows_are_reported_and_the_rest_graded(exam):
    graded = exam(
        "Timestamp,Name,Variant,1\u0430,1b. Power?\nt,Ann,1,200,8.8\n"
        "t,Bo,9,1,1\nt,Ann,1,5,5\nt,Cy,1,200,8,8\nt,Di,1,200,1\n"
    )
    assert [(row["student"]["name"], row["score"], row["max"]) for row in graded.results] == [
        ("Ann", 3, 3),
        ("Di", 1, 3),
    ]
    for warning, words in zip(
        graded.warnings,
        ('row 3: the variant "9"', "row 4: Ann is already in row 2", "row 5: it has more cells"),
        strict=True,
    ):
        assert words in warning


def test_a_number_turned_into_a_date(exam):
    path = exam.folder / "responses.xlsx"
    workbook = load_workbook(path)
    workbook.active["D2"], workbook.active["E2"] = datetime.datetime(2026, 5, 1), 8.8
    workbook.active["D2"].number_format = "d.mmm"
    workbook.save(path)
    parts = grade(exam.folder.parent, path, feedback=False).results[0]["parts"]
    assert (parts["1a"]["verdict"], parts["1b"]["verdict"]) == ("unreadable", "correct")
    assert "date" in table(exam.folder / "review.csv")[1][6]


def test_six_sixths_are_full_marks(tmp_path, bank):
    bank(problem(given={"x": 5}, ask=[{"id": f"p{n}", "prompt": "?", "answer": "x"} for n in range(6)]))
    exam = write(tmp_path / "e.yaml", {"banks": "bank.yaml", "questions": [{"id": "p", "points": 1}]})
    out = build(exam, formats=["moodle"], out=tmp_path / "out").folder
    [row] = grade(
        out, write(tmp_path / "a.csv", "variant,1a,1b,1c,1d,1e,1f\n1,5,5,5,5,5,5"), scale=100, feedback=False
    ).results
    assert (row["score"], row["max"], table(out / "instructor" / "grades.csv")[1][4]) == (1, 1, "100.00")


def test_formulas_and_markup_stay_text(exam):
    exam("variant,name,1a,1b\n1,=1+1,@SUM(A1),-x<b>\n2,+Bo,=A1,1\n")
    for name in ("grades.csv", "review.csv"):
        assert not [
            cell for row in table(exam.folder / name) for cell in row if cell.startswith(tuple("=+-@"))
        ]
    cells = [cell for sheet in load_workbook(exam.folder / "grades.xlsx") for row in sheet for cell in row]
    assert {cell.data_type for cell in cells if cell.value in ("=1+1", "=A1")} == {"s"}
    assert "-x&lt;b&gt;" in (exam.folder / "report.html").read_text(encoding="utf-8")


def test_regrading_lasts(exam):
    answers = "variant,name,1a,1b\n1,Ann,208,x\n2,Bo,100,1\n"
    assert [row["score"] for row in exam(answers).results] == [0, 0]
    decisions = "tolerance: {1a: 5%}\noverrides:\n- {variant: 1, part: 1b, answer: 8.8}\n"
    decisions += "- {student: bo, part: 1b, credit: 50%}\n"
    path = write(exam.folder / "regrade.yaml", decisions)
    for _ in range(2):
        assert [row["score"] for row in exam(answers).results] == [3, 1]
    assert path.read_text(encoding="utf-8") == decisions
    write(path, "void: [ohm/P]\noverrides:\n")
    assert [(row["score"], row["max"]) for row in exam("variant,1a,1b\n1,200,1").results] == [(1, 1)]
    write(path, "\nvoid: [7]")
    with pytest.raises(QuizError, match=r"regrade.yaml:2: .*no question"):
        exam(answers)


def test_the_table_of_answers_is_never_overwritten(exam):
    path = write(exam.folder / "grades.csv", "variant,1a,1b\n1,200,8.8")
    with pytest.raises(QuizError, match="Rename"):
        grade(exam.folder.parent, path, feedback=False)
    assert path.read_text(encoding="utf-8").startswith("variant")


def test_the_report_gives_the_discrimination_and_names_nobody_for_one_match(tmp_path, bank):
    out = build(
        bank(problem(given={"x": [10, 100, 1000]}), problem(id="q", given={"x": 7})),
        variants=3,
        formats=["moodle"],
        out=tmp_path / "o",
    ).folder
    keys = [variant["questions"][0]["given"]["x"] for variant in record_in(out)["variants"]]
    rows = f"variant,name,1,2\n1,Ann,{keys[0]},7\n2,Bo,{keys[2]},1\n3,Cy,{keys[2]},1\n"
    grade(out, write(tmp_path / "a.csv", rows), feedback=False)
    report = text_of(out / "instructor" / "report.html")
    assert "Bo" not in report and "No paper matches another" in report
    # The correlation of (1, 0, 1) with (1, 0, 0) is 1/2.
    assert "1. p 3 67 % 0.5" in report


@pytest.mark.parametrize(
    ("header", "cells", "expected"),
    [
        ("name", "мар'яна ґалаґан", "007"),
        ("name,email", "Марʼяна,M@Uni.example", "007"),
        ("name,email", "Ґалаґан Мар’яна,home@mail.example", "007"),
        ("name", "Ґалаґан М.", "007"),
        ("name", "Мар’яна Ігорівна Ґалаґан", "007"),
        ("name", "Мар’яна", "007"),
        ("name", "Ґалаґан І.", ""),
        ("name,id", "Ґалаґан Мар’яна,8", "8"),
        ("name,email", "Ґалаґан Ігор,i@uni.example", ""),
    ],
)
def test_a_form_row_finds_its_student_in_the_roster(tmp_path, bank, header, cells, expected):
    roster = write(tmp_path / "r.csv", "id,name,email\n007,Ґалаґан Мар’яна,m@uni.example")
    out = build(bank(problem()), roster=roster, formats=["moodle"], out=tmp_path / "o").folder
    [row] = grade(out, write(tmp_path / "a.csv", f"variant,{header},1\n1,{cells},5"), feedback=False).results
    assert row["student"]["id"] == expected


def test_a_student_who_names_another_variant_is_reported(tmp_path, bank):
    roster = write(tmp_path / "r.csv", "id,name\n1,Ann Lee\n2,Bo Kim")
    out = build(bank(problem()), roster=roster, formats=["moodle"], out=tmp_path / "o").folder
    graded = grade(out, write(tmp_path / "a.csv", "Your variant,name,1 Find it\n1,Bo Kim,5"), feedback=False)
    assert (graded.results[0]["variant"], graded.results[0]["student"]["id"]) == (1, "2")
    assert len(graded.warnings) == 1 and "Bo Kim was given variant 2" in graded.warnings[0]


def test_a_second_table_loses_no_marks(exam):
    exam("variant,name,1a,1b\n1,Ann,200,1")
    assert exam("variant,name,1a,1b\n1,Ann,200,8.8").warnings == ()
    first = (exam.folder / "grades.csv").read_bytes()
    [warning] = exam("variant,name,1a,1b\n2,Bo,200,8.8").warnings
    assert "grades-earlier-1.csv" in warning and (exam.folder / "grades-earlier-1.csv").read_bytes() == first


def test_feedback_from_an_earlier_grading_is_not_removed_in_silence(exam, monkeypatch):
    monkeypatch.setattr(Feedback, "pdf_files", lambda *arguments: {})
    exam("variant,1a,1b\n1,200,1", feedback=True)
    own = write(exam.folder / "feedback" / "001-my-notes.html", "mine")
    [warning] = exam("variant,1a,1b\n1,200,8.8").warnings
    assert "feedback/001-row2.html" in warning and list(own.parent.iterdir()) == [own]


def test_the_exam_sets_the_credit_of_a_carried_answer(tmp_path, bank):
    bank(FIXED_OHM)
    exam = write(tmp_path / "e.yaml", {"banks": "bank.yaml", "follow_through": "40%"})
    out = build(exam, formats=["html"], out=tmp_path / "out").folder
    [row] = grade(out, write(tmp_path / "a.csv", "variant,1a,1b\n1,300,13.2"), feedback=False).results
    assert (row["parts"]["1b"]["verdict"], row["score"]) == ("follow-through", 0.8)


def test_an_empty_paper_has_no_row_in_the_gradebook(exam):
    exam("variant,name,1a,1b\n1,Ann,,\n2,Bo,1,1\n")
    assert [row[2] for row in table(exam.folder / "grades.csv")[1:]] == ["Bo"]


def test_both_sides_of_every_ects_boundary(exam):
    letters = {
        90: "A",
        89: "B",
        82: "B",
        81: "C",
        74: "C",
        73: "D",
        64: "D",
        63: "E",
        60: "E",
        59: "FX",
        35: "FX",
        34: "F",
    }
    overrides = [{"student": f"s{points}", "part": "1a", "credit": f"{points}%"} for points in letters]
    write(exam.folder / "regrade.yaml", {"void": "1b", "overrides": overrides})
    exam("variant,id,1a,1b\n" + "".join(f"1,s{points},1,1\n" for points in letters), scale="ects")
    assert {int(row[4]): row[5] for row in table(exam.folder / "grades.csv")[1:]} == letters
