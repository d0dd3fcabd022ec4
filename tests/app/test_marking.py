"""The Answers and Marks tabs. The exam's keys are 1a: 200 (1 point), 1b: 8.8 (2) and 2: B (1)."""

import io
import re
import shutil

import openpyxl
import pytest
from PIL import Image, ImageDraw

from benchmarks.moodle_reports import question_texts, report_rows, who
from benchmarks.scanning.hand import writer
from benchmarks.scanning.paper import Paper
from generator import grade
from generator.base.archive import zip_bytes
from generator.base.spreadsheet import csv_bytes
from generator.grading.decisions import PageDecision, Step
from generator.record import read_issued
from generator.workflow.folder.opening import open_exam
from generator.workflow.review.session import ReviewSession
from tests.assignment.course import PEOPLE, jpeg, members, save_rows, worksheet_rows
from tests.grading.exams import table

pytestmark = pytest.mark.usefixtures("no_feedback")


def scores(lecturer):
    return re.findall(r"(\w+) \w+ \d ([\d.]+ / \d)", lecturer.go("marks").text)


def test_a_later_table_outranks_an_earlier_and_can_be_left_out(lecturer):
    assert "Nothing yet from 1 student 3 Cy Fox" in lecturer.with_answers().text
    lecturer.upload(
        "answers/upload", {"t.csv": "name,1a,1b,2\nBob Ray,200,8.8,B\nCy Fox,1,1,B\n", "bad.csv": "x"}
    )
    assert (
        re.search('role="alert">bad.csv: ', lecturer.page) and "Every student’s work is here" in lecturer.text
    )
    assert sorted(scores(lecturer)) == [("Ann", "4 / 4"), ("Bob", "4 / 4"), ("Cy", "1 / 4")]
    later = re.search('name="table" value="(.*?t-2.csv)"', lecturer.go("answers").page)[1]
    assert "count for nobody" in lecturer.post("answers/forget", table=later).text
    lecturer.post("answers/forget", table=later, confirmed="yes")
    assert scores(lecturer) == [("Ann", "4 / 4"), ("Bob", "2 / 4")]


def test_widening_and_voiding_reach_the_command_and_can_be_taken_back(lecturer):
    lecturer.with_answers().go("marks?questions=1").post("marks/regrade", part="ohm/I", tolerance="1")
    assert "above 2 and below 100" in lecturer.error_beside("ohm/I")
    lecturer.post("marks/regrade", part="ohm/I", tolerance="4,5 %").post(
        "marks/regrade", part="metal/m", counting="void"
    )
    assert scores(lecturer) == [("Ann", "3 / 3"), ("Bob", "3 / 3")]
    assert [(row["score"], row["max"]) for row in grade(lecturer.output, feedback=False).results] == [
        (3, 3)
    ] * 2
    regrade = lecturer.output / "instructor" / "regrade.yaml"
    assert regrade.read_text().startswith("# Every grading reads this file")

    regrade.write_text("void: [1]  # misprinted\n")
    lecturer.post("marks/regrade", part="ohm/I", counting="")
    assert regrade.read_text() == "void: [ohm/P]  # misprinted\n"
    assert scores(lecturer) == [("Ann", "2 / 2"), ("Bob", "0 / 2")]


def test_files_come_after_a_word_on_what_is_unsettled_and_only_while_they_are_current(lecturer):
    lecturer.with_answers("Ann Lee,200,8.8,B\nBob Ray,2 or 3,,B\n").go("marks").post(
        "marks/make", scale="100"
    )
    gradebook = lecturer.output / "instructor" / "grades.csv"
    assert "1 answer or page still waits" in lecturer.text and not gradebook.exists()
    lecturer.post("marks/make", scale="100", confirmed="yes")
    assert [row[-1] for row in table(gradebook)[1:]] == [
        "100.00",
        "25.00",
    ] and "files/grades.csv" in lecturer.page
    assert "Ann Lee 1 4 / 4 100 100" in lecturer.text
    assert "Review and mark" in lecturer.go("/").text
    lecturer.go("marks").post("marks/regrade", part="ohm/I", counting="void")
    assert "marks have changed" in lecturer.text and "files/grades.csv" not in lecturer.page
    grade(lecturer.output, lecturer.output / "answers" / "t.csv", feedback=False)
    assert "See the marks" in lecturer.go("/").text and "files/grades.csv" in lecturer.go("marks").page


def test_an_exam_whose_file_is_gone_can_still_be_marked(lecturer, root):
    shutil.move(lecturer.with_answers().file, root.parent)
    assert (
        "not in this folder" in lecturer.go("problems").text
        and "The exam is ready" in lecturer.go("give").text
    )
    assert len(scores(lecturer)) == 2


def test_an_assignment_gets_its_sheets_and_its_filled_worksheet(lecturer, tmp_path, any_engine):
    number, name, _ = PEOPLE[0]
    worksheet = save_rows(tmp_path / "worksheet.csv", worksheet_rows(PEOPLE[:1]))
    lecturer.with_exam().go("students").upload("students/upload", {"worksheet.csv": worksheet.read_bytes()})
    assert "grading worksheet" in lecturer.text and "?edit=" not in lecturer.page
    lecturer.post("give/make", formats="pdf", answer_sheets="true")
    assert 'id="assignment"' in lecturer.page
    [sheet] = members(io.BytesIO(lecturer.client.get("/exams/test/give/files/assignment-sheets.zip").data))
    assert f"_{number}_" in sheet

    [printed] = read_issued(lecturer.output / "instructor" / "issued.json").answer_sheets
    paper = Paper(lecturer.output / "students" / "worksheets.pdf", printed, writer(0))
    photo = jpeg(paper.fill({"1a": "200", "1b": "8.8", "2": "B"}).picture)
    submissions = zip_bytes([(f"{name}_{number}_assignsubmission_file/1.jpg", photo)])
    assert "Papers 1" in lecturer.upload("answers/upload", {"all.zip": submissions}).text
    assert "files/assignment-grades.csv" in lecturer.post("marks/make").page
    assert "20.00" in lecturer.client.get("/exams/test/marks/files/assignment-grades.csv").text


def test_credit_for_everybody_passes_over_the_absent_who_keep_their_row(lecturer):
    lecturer.with_answers("Cy Fox,200,8.8,A\nBob Ray,,,\n").go("marks?questions=1")
    assert "1 student loses points" in lecturer.post("marks/regrade", part="ohm/I", counting="void").text
    lecturer.post("marks/regrade", part="ohm/I", counting="")
    lecturer.post("marks/regrade", part="metal/m", counting="full_credit").post("marks/make")
    assert (
        "Ann Lee 1 nothing handed in Bob Ray 2 nothing handed in Cy Fox 3 4 / 4" in lecturer.go("marks").text
    )
    rows = list(openpyxl.load_workbook(lecturer.output / "instructor" / "grades.xlsx").active.values)
    assert [row[2:4] for row in rows[1:]] == [
        ("Ann Lee", "Nothing handed in"),
        ("Bob Ray", "Nothing handed in"),
        ("Cy Fox", 4),
    ]
    assert [row[2] for row in table(lecturer.output / "instructor" / "grades.csv")[1:]] == ["Cy Fox"]


def test_one_students_answers_are_typed_in_and_corrected(lecturer):
    def typed(variant, *answers):
        address = f"answers/typing?variant={variant}"
        return lecturer.go(address).post(address, **dict(zip(("1a", "1b", "2"), answers, strict=True)))

    lecturer.with_answers()
    assert "Every student’s work is here" in typed(3, "-200", "8,8", "b").text
    typed(2, "200", "8.8", "B")
    assert 'value="-200"' in lecturer.go("answers/typing?variant=3").page
    typed(3, "200", "8,8", "")
    assert scores(lecturer) == [("Ann", "4 / 4"), ("Bob", "4 / 4"), ("Cy", "3 / 4")]
    assert sorted(row["score"] for row in grade(lecturer.output, feedback=False).results) == [3, 4, 4]


def test_answers_typed_for_a_variant_with_no_name_are_not_lost_to_an_empty_form(lecturer):
    address, answers = "answers/typing?variant=1", {"1a": "200", "1b": "8.8", "2": "B"}
    lecturer.with_exam().post("give/make", formats="html").post(address, name="Ann Lee", **answers)
    assert "will be replaced" in lecturer.post(address, name="Ann Lee", **{"2": "A"}).text
    assert 'value="8.8"' in lecturer.go(f"{address}&name=Ann+Lee").page
    lecturer.post(f"{address}&name=Ann+Lee", name="Ann Lee", **answers | {"2": "A"})
    assert scores(lecturer) == [("Ann", "3 / 4")]


def attempt_of_ann(lecturer, ohm, total, edit=lambda text: text):
    """Moodle's Responses report with one attempt, whose second question is right."""
    texts = question_texts(lecturer.output)
    first = [edit(texts["ohm-v1"]), ohm, "part 1: 200; part 2: 8.8"]
    attempt = [who("Ann", grade=total), first, [texts["metal-v2"], "pure silver", "pure silver"]]
    return csv_bytes(report_rows([attempt], 4))


def marks_of_ann(first, total):
    """Moodle's Grades report on that attempt."""
    [titles] = report_rows([[who("Ann"), [], []]], 4, columns=())[:1]
    return csv_bytes([[*titles, "Q. 1 /3.00", "Q. 2 /1.00"], [*who("Ann", grade=total), first, "1.00"]])


def test_marks_given_in_moodle_come_in_with_its_grades_report_and_the_latest_counts(lecturer):
    def score():
        return grade(lecturer.output, feedback=False).results[0]["score"]

    lecturer.with_variants("moodle").go("answers")
    lecturer.upload("answers/upload", {"grades.csv": marks_of_ann("1.50", "2.50")})
    assert "together with the Responses report" in lecturer.text
    responses = attempt_of_ann(lecturer, "part 1: 1; part 2: 1", "2.50")
    lecturer.upload(
        "answers/upload", {"grades.csv": marks_of_ann("1.50", "2.50"), "responses.csv": responses}
    )
    assert score() == 2.5
    lecturer.upload("answers/upload", {"grades.csv": marks_of_ann("3.00", "4.00")})
    assert score() == 4
    assert "Wait until the quiz has closed" in lecturer.go("marks").post("marks/make").text
    assert "“Map from” to “Email address”" in lecturer.text


def test_a_table_that_is_given_again_outranks_those_that_came_between(lecturer):
    first = {"t.csv": "name,1a,1b,2\nBob Ray,200,8.8,B\n"}
    lecturer.with_variants().go("answers").upload("answers/upload", first)
    lecturer.upload("answers/upload", {"t.csv": "name,1a,1b,2\nBob Ray,1,1,B\n"})
    assert scores(lecturer.upload("answers/upload", first)) == [("Bob", "4 / 4")]
    assert len(list((lecturer.output / "answers").glob("*.csv"))) == 2


def test_a_voided_question_that_only_moodle_has_stays_void_when_another_is_voided(lecturer):
    lecturer.with_variants("moodle").go("answers")
    responses = attempt_of_ann(lecturer, "7", "1.00", edit=lambda _: "How many days has a week?")
    lecturer.upload("answers/upload", {"responses.csv": responses})
    (lecturer.output / "instructor" / "regrade.yaml").write_text("void: [1]\n")
    lecturer.go("marks?questions=1").post("marks/regrade", part="ohm/I", counting="void")
    [result] = grade(lecturer.output, feedback=False).results
    assert (result["score"], result["max"]) == (1, 1)


def test_an_exam_is_not_called_marked_while_a_page_waits(lecturer, any_engine):
    page = Image.new("L", (600, 850), "white")
    ImageDraw.Draw(page).rectangle((100, 100, 500, 400), fill="black")
    lecturer.with_class().post("give/make", formats="pdf", answer_sheets="true")
    lecturer.upload("answers/upload", {"t.csv": "name,1a,1b,2\nAnn Lee,200,8.8,B\n", "1.jpg": jpeg(page)})
    grade(lecturer.output, feedback=False)
    assert "Review and mark" in lecturer.go("/").text
    with open_exam(lecturer.output) as exam:
        session = ReviewSession(exam)
    [waiting] = session.state().pages
    aside = Step(screen="pages", pages={waiting.page.id: PageDecision(is_aside=True)})
    session.change_decisions(lambda decisions: decisions.model_copy(update={"steps": (aside,)}))
    grade(lecturer.output, feedback=False)
    assert "See the marks" in lecturer.go("/").text


def test_a_fault_in_the_regrading_refuses_no_table(lecturer):
    regrade = lecturer.with_variants().output / "instructor" / "regrade.yaml"
    regrade.write_text("void: [no-such-problem]\n")
    lecturer.go("answers").upload("answers/upload", {"t.csv": "name,1a,1b,2\nAnn Lee,200,8.8,B\n"})
    assert "no-such-problem" in lecturer.text
    regrade.unlink()
    assert scores(lecturer) == [("Ann", "4 / 4")]
