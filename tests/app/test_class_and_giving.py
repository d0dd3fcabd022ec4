"""The Class and Give tabs."""

import re
import threading
import time

import pytest

from generator import QuizError
from generator.workflow.course import giving
from generator.workflow.folder.transaction import Transaction
from tests.app.lecturer import ROSTER, Lecturer
from tests.grading.exams import WHY
from tests.support import pdf_pages, problem, record_in, snapshot, write


def students(lecturer):
    return [tuple(variant["student"].values()) for variant in record_in(lecturer.output)["variants"]]


def test_a_column_and_a_row_are_corrected(lecturer):
    table = "Name,Tutor,Code\nAnn Lee,Max Born,1011\nBob Ray,Eva Hart,1012\n"
    lecturer.with_exam().go("students").upload("students/upload", {"list.csv": table}).go(
        "students?columns=1"
    )
    assert re.search(r'column-A">.*?"name" selected', lecturer.page)
    assert "at least one column" in lecturer.post("students/columns", **{"column-C": "id"}).error_beside(
        "columns"
    )
    lecturer.post("students/columns", **{"column-B": "name", "column-C": "id"}).post(
        "give/make", formats="html"
    )
    assert students(lecturer) == [("1011", "Max Born", "", ""), ("1012", "Eva Hart", "", "")]
    lecturer.go("students").post("students/correct", index=1, name="Eva Harte", id="1012", group="R-1")
    lecturer.post("students/correct", index=0, version="old", remove="yes")
    assert "changed in another window" in lecturer.text
    lecturer.post("give/make")
    assert students(lecturer) == [("1011", "Max Born", "", ""), ("1012", "Eva Harte", "", "R-1")]
    assert (lecturer.output / "class" / "list.csv").read_text() == table


def test_lists_are_pasted_joined_and_shared(lecturer, root):
    lecturer.with_exam().go("students").post("students/paste", names="1. Коваль Ірина\r\n2. Бойко Олег")
    lecturer.upload("students/upload?add=1", {"more.csv": ROSTER})
    assert "5 students" in lecturer.text
    assert "not added again: Бойко Олег" in lecturer.post("students/paste?add=1", names="Бойко Олег").text
    assert "in the list already" in lecturer.post(
        "students/add", name="Ann Lee", id="1011", email="ann@uni.edu"
    ).error_beside("new")
    lecturer.go("students?replace=1").upload("students/upload", {"photo.png": b"\x89PNG"})
    assert (
        lecturer.error_beside("file").startswith("photo.png: ")
        and "5 students" in lecturer.go("students").text
    )
    write(root / "other.yaml", lecturer.file.read_text())
    assert "Коваль Ірина" in lecturer.post("/exams/other/students/borrow", other="test").text


def test_a_late_student_gets_sheets_alone_and_nobody_elses_change(lecturer, any_engine):
    before = record_in(lecturer.with_variants("pdf").output)["variants"]
    assert "Not on any sheet yet: Di Park" in lecturer.post("students/add", name="Di Park").go("give").text
    lecturer.post("give/make")
    assert record_in(lecturer.output)["variants"][:3] == before
    name = re.search(r'files/(worksheets-only[^"]*)"', lecturer.page)[1]
    text = " ".join(pdf_pages(lecturer.output / "students" / name))
    assert "Di Park" in text and "Ann Lee" not in text
    assert lecturer.client.get("/exams/test/give/look/worksheets.pdf/1.png").data.startswith(b"\x89PNG")


def test_issued_variants_are_replaced_only_after_a_question_that_names_the_loss(lecturer):
    before = snapshot(lecturer.with_answers().output / "instructor")
    lecturer.go("problems").post("problems/change", index=0, remove="yes").post("give/make")
    assert '"Resistor" would no longer be question 1' in lecturer.text
    assert "3 present variants" in lecturer.text and "1 table of answers" in lecturer.text
    assert snapshot(lecturer.output / "instructor") == before

    lecturer.post("give/decide", restore="yes").post("give/make")
    assert "The exam is ready" in lecturer.text and "Papers 2" in lecturer.go("answers").text

    lecturer.go("problems").post("problems/change", index=0, remove="yes").post("give/make")
    lecturer.post("give/decide", replace="yes")
    assert [each["problem"] for each in record_in(lecturer.output)["variants"][0]["questions"]] == ["metal"]
    assert (lecturer.output / "instructor" / "issued-replaced-1.json").exists()
    assert "no answers yet" in lecturer.go("/").text


def test_a_warning_names_its_problem_by_title(lecturer, root):
    write(root / "mine.yaml", [problem(given={"x": {"choose": [1, 2]}}, title="Few"), WHY | {"title": "Why"}])
    lecturer.with_exam("banks: [mine.yaml]\nvariants: 3\n").post("give/make", formats="moodle")
    assert "Problem “Few”: it has only 2" in lecturer.text and "report: Why." in lecturer.text
    assert "mine.yaml" not in lecturer.text


def test_starting_afresh_and_fewer_variants_ask_first(lecturer):
    lecturer.with_exam().go("students").post("students/unnamed", variants=3).post("give/make", formats="html")
    seed = record_in(lecturer.output)["seed"]
    assert "variant 3 would be lost" in lecturer.post("students/unnamed", variants=2).post("give/make").text
    assert "3 present variants" in lecturer.post("give/decide").post("give/afresh").text
    assert record_in(lecturer.output)["seed"] == seed
    record = record_in(lecturer.post("give/afresh", confirmed="yes").output)
    assert record["seed"] != seed and len(record["variants"]) == 2


def test_a_running_job_shows_its_step_blocks_changes_and_can_be_stopped(lecturer, monkeypatch):
    has_begun, real = threading.Event(), giving.build.run

    def slow(request, progress):
        progress.task(giving.Message("build.making-files"), 4)
        has_begun.set()
        while not (progress._folder / "cancel").exists():
            time.sleep(0.01)
        return real(request, progress)

    monkeypatch.setattr(giving.build, "run", slow)
    lecturer.with_class().client.post("/exams/test/give/make", data={"formats": "html"})
    assert has_begun.wait(30)
    assert lecturer.client.get("/progress?of=test").json["label"] == "Making the files: 0 of 4"
    assert "Making the variants" in lecturer.go("marks").text and "in progress" in lecturer.go("/").text
    assert "in progress will be stopped" in lecturer.client.post("/quit").text
    lecturer.client.post("/exams/test/students/add", data={"name": "Di Park"})
    assert "still in progress" in lecturer.go("students").text and "3 students" in lecturer.text
    assert "You stopped it" in lecturer.post("/cancel", of="test").go("give").text
    assert not (lecturer.output / "instructor").exists()


def test_a_build_that_was_killed_while_saving_is_taken_back_at_the_next_start(lecturer):
    sheets = lecturer.with_variants().output / "students" / "worksheets.html"
    issued = sheets.read_bytes()
    transaction = Transaction(lecturer.output, lecturer.output / ".dipolequiz" / "staging")
    transaction.write("students/worksheets.html", b"of a record that was never saved")
    transaction.write("instructor/issued.json", b"{}")
    transaction._staged(transaction.moves[1]).unlink()
    with pytest.raises(QuizError):
        transaction.commit()
    assert sheets.read_bytes() != issued
    assert Lecturer(lecturer.root).client.get("/exams/test/give/files/worksheets.html").data == issued
