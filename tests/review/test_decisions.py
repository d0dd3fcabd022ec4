"""Typed answers and open parts; and how decisions are kept, undone and tied to what was seen."""

import os
import sys
from http import HTTPStatus

import pytest

from generator import QuizError, build, grade
from generator.workflow.grade.feedback import Feedback
from tests.grading.exams import FIXED_OHM, METAL, WHY, text_of
from tests.review.office import WRITING, Instructor
from tests.support import write


def test_an_unreadable_answer_is_settled_once_for_all_who_gave_it(office):
    instructor = office.review(office.table("Ann Lee,two hundred,8.8,B,-\nBob Ray,two  hundred,8.8,B,-"))
    assert "The same answer from 2 students" in instructor.text
    assert '"2 or 3" cannot be marked' in instructor.post(text="2 or 3").text
    instructor.post(text="0,2 A")
    assert office.gradebook() == {"Ann Lee": 4, "Bob Ray": 4}


def test_open_parts_are_marked_by_the_rubric_with_like_answers_together(office, monkeypatch):
    answers = ["Electrons collide with ions", "By magic", "The electrons collided with the ions", ""]
    students = [variant.student.name for variant in office.issued.variants]
    rows = [f"{name},200,8.8,B,{answer}" for name, answer in zip(students, answers, strict=True)]
    instructor = office.review(office.table("\n".join(rows)))
    assert "Electrons hit the lattice." in instructor.text and "Tick what" in instructor.post().text
    assert "from 0 to 3" in instructor.post(points="3.5").text
    instructor.post(points="", rubric=["0"], note="Where does <the energy> go?")
    assert answers[2] in instructor.text
    instructor.post(rubric=["0", "1"]).post(action="wrong")
    assert "from the student's paper" in instructor.text
    instructor.post(points="0,5")
    assert office.gradebook() == {"Ann Lee": 6, "Bob Ray": 4, "Cy Fox": 7, "Di Park": 4.5}
    office.regrade({"overrides": [{"student": "12", "part": 3, "points": 1}]})
    monkeypatch.setattr(Feedback, "pdf_files", lambda *arguments: {})
    grade(office.folder)
    assert "5 / 7" in text_of(next(office.instructor.glob("feedback/002-*.html")))
    sheet = text_of(next(office.instructor.glob("feedback/001-*.html")))
    assert "2 / 2 Names the collisions 0 / 1 Names the energy" in sheet and "<the energy>" in sheet


def test_a_decision_follows_its_row_and_lapses_when_the_cell_is_edited(office):
    ann, bob = "Ann Lee,200,8.8,B,It rubs", "Bob Ray,200,8.8,B,Magic"
    office.review(office.table(f"{ann}\n{bob}")).post(action="right").post(action="wrong")
    office.table(f"{bob}\n{ann.replace(',B,', ',A,')}")
    assert office.gradebook() == {"Bob Ray": 4, "Ann Lee": 6}
    office.table(f"{bob} of ions\n{ann}")
    assert office.gradebook() == {"Ann Lee": 7}


def test_decisions_outlast_a_late_student_but_not_new_numbers(office):
    office.review(office.table("Ann Lee,200,8.8,B,It rubs")).post(action="right")
    roster = write(office.root / "late.csv", (office.root / "roster.csv").read_text() + "15,Eve Late\n")
    build(office.root / "bank.yaml", roster=roster, formats=["html"], out=office.folder)
    instructor = office.review()
    assert office.gradebook() == {"Ann Lee": 7}
    other = FIXED_OHM | {"given": FIXED_OHM["given"] | {"U": {"value": 55, "unit": "V"}}}
    bank = write(office.root / "bank.yaml", [other, METAL, WHY])
    build(bank, roster=roster, formats=["html"], out=office.folder, force=True)
    assert "the exam has changed" in instructor.go("/").text
    assert not office.grade(office.root / "typed.csv").results[0]["complete"]


def test_undo_goes_back_step_by_step_even_after_a_restart(office):
    office.scan("ann.jpg", 1, {"1a": ("800", "scribble"), "3": WRITING})
    office.review().post(text="200").post(action="right")
    assert office.gradebook() == {"Ann Lee": 7}
    instructor = office.review().undo()
    assert instructor.path == "/open" and office.verdicts() == [["correct"] * 3 + ["pending"]]
    assert instructor.undo().path == "/confirm" and office.verdicts()[0][0] == "pending"


def test_a_stale_screen_changes_nothing(office):
    typed = office.table("Ann Lee,200,8.8,B,It rubs\nBob Ray,200,8.8,B,Magic")
    one = office.review(typed).post(action="right")
    office.review().post(action="wrong")
    assert one.undo().status == HTTPStatus.CONFLICT and office.gradebook() == {"Ann Lee": 7, "Bob Ray": 4}
    office.table("Ann Lee,200,8.8,B,It is hot")
    one.go("/")
    office.table("Ann Lee,200,8.8,B,It is cold")
    assert "Nothing was saved" in one.post(action="right").text and office.gradebook() == {}


def test_a_glance_in_another_tab_does_not_undo_a_correction(office):
    office.scan("ann.jpg", 1, {"2": "A"})
    one, other = office.review(), office.review()
    one.post(text=["B", ""])
    assert other.post().status == HTTPStatus.CONFLICT
    assert office.gradebook() == {"Ann Lee": 4}


def test_enter_in_a_stale_tab_does_not_restore_the_reading(office):
    office.regrade({"void": ["3"]})
    office.scan("ann.jpg", 1, {"1a": ("800", "scribble")})
    app = office.app()
    one, other = Instructor(app), Instructor(app)
    one.post(text="200")
    assert "Nothing was saved" in other.post().text and office.gradebook() == {"Ann Lee": 4}


def test_a_stale_tab_does_not_give_a_named_page_to_another_student(office):
    office.regrade({"void": ["3"]})
    office.scan("spare.jpg", 1, named=False)
    one, other = office.review(), office.review()
    one.post(action="owner", name="Bob Ray")
    assert "Nothing was saved" in other.post(action="owner", name="Cy Fox").text
    assert office.gradebook() == {"Bob Ray": 4}


def test_two_tabs_may_decide_different_answers_until_one_undoes(office):
    typed = office.table("Ann Lee,200,8.8,B,It rubs\nBob Ray,200,8.8,B,Magic")
    one, other = office.review(typed), office.review().go("/open?at=1")
    one.post(action="right")
    other.post(action="wrong")
    assert office.gradebook() == {"Ann Lee": 7, "Bob Ray": 4}
    one.go("/marks").follow("paper", 1).follow("answer", 3)
    other.undo()
    assert one.post(action="right").status == HTTPStatus.CONFLICT


@pytest.mark.parametrize("is_decided", [True, False])
def test_rejected_text_is_never_filled_into_another_students_answer(office, is_decided):
    office.scan("ann.jpg", 1, {"1a": ("800", "scribble")})
    office.scan("bob.jpg", 2, {"1a": ("900", "scribble")})
    stale = office.review()
    if is_decided:
        office.review().post(text="200")
    else:
        office.regrade({"overrides": [{"student": "11", "part": "1a", "answer": "200"}]})
    assert stale.post(text="2 or 3").status == HTTPStatus.CONFLICT and "2 or 3" not in stale.page


def test_a_screen_from_before_a_change_of_points_saves_nothing(office):
    stale = office.review(office.table("Ann Lee,200,8.8,B,It rubs"))
    other = WHY | {"ask": [WHY["ask"][0] | {"rubric": [], "points": 6}]}
    build(write(office.root / "bank.yaml", [FIXED_OHM, METAL, other]), formats=["html"], out=office.folder)
    assert stale.post(points="3").status == HTTPStatus.CONFLICT and office.gradebook() == {}


@pytest.mark.parametrize(
    ("content", "cause"), [('{"format": 1, "steps": [{"scr', "damaged"), ('{"format": 2}', "Upgrade")]
)
def test_decisions_that_cannot_be_read_stop_everything_and_are_not_overwritten(office, content, cause):
    office.scan("ann.jpg", 1, {"2": "A"})
    instructor = office.review()
    path = write(office.instructor / "review" / "decisions.json", content)
    assert cause in instructor.post().text and path.read_text() == content
    with pytest.raises(QuizError, match=cause):
        office.grade()


@pytest.mark.skipif(sys.platform != "linux", reason="other systems allow no such name")
def test_a_table_whose_name_is_in_windows_1251(office):
    typed = office.table("Ann Lee,200,8.8,B,It rubs", os.fsdecode("відповіді.csv".encode("cp1251")))
    assert "відповіді.csv" in office.review(typed).post(action="right").follow("paper").text
    assert office.gradebook() == {"Ann Lee": 7}
    assert office.grade().results[0]["source"].endswith("відповіді.csv")


def test_the_page_may_be_in_another_language_than_the_exam(office):
    office.scan("ann.jpg", 1, {"1a": ("800", "scribble")})
    instructor = office.review(lang="uk")
    assert "Що тут написано?" in instructor.text and "Current?" in instructor.text
    write(office.instructor / "review" / "decisions.json", "{")
    assert "Відновіть його з копії" in instructor.go("/").text
