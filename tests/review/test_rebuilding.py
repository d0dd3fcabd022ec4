"""Which decisions outlast a rebuild, and that a build counts those which do not."""

import pytest

from generator import QuizError, build
from tests.grading.exams import FIXED_OHM, METAL, WHY
from tests.review.office import WRITING
from tests.support import write


def changed(problem, index=0, **fields):
    parts = [part | fields if number == index else part for number, part in enumerate(problem["ask"])]
    return problem | {"ask": parts}


def rebuild(office, *problems, **options):
    """Returns the warnings about decisions."""
    bank = write(office.root / "bank.yaml", list(problems))
    built = build(bank, formats=["html"], out=office.folder, **options)
    return [str(each) for each in built.warnings if "in the review" in str(each)]


def test_a_change_of_points_keeps_what_was_transcribed_and_the_share_that_was_given(office):
    office.scan("ann.jpg", 1, {"1a": ("800", "scribble"), "3": WRITING})
    instructor = office.review().post(text="200").post(rubric=["0"])
    doubled = [line | {"points": 2 * line["points"]} for line in WHY["ask"][0]["rubric"]]
    for points in (5, 2):
        assert rebuild(office, changed(FIXED_OHM, points=points), METAL, changed(WHY, rubric=doubled)) == []
        assert office.gradebook() == {"Ann Lee": points + 2 + 1 + 4}
    assert instructor.go("/").undo().path == "/open" and office.gradebook() == {}


def test_a_decision_from_before_a_rebuild_can_be_replaced_or_removed(office):
    instructor = office.review(office.table("Ann Lee,200,8.8,B,It rubs")).post(action="right")
    rebuild(office, FIXED_OHM, METAL, changed(WHY, points=6, rubric=[]))
    instructor.go("/marks").follow("paper").follow("answer", 3).post(points="1")
    assert office.gradebook() == {"Ann Lee": 5}
    instructor.follow("answer", 3).post(action="reopen")
    assert office.gradebook() == {}


def test_an_added_question_and_a_corrected_roster_keep_the_decisions_on_a_table(office):
    office.review(office.table("Ann Lee,two hundred,8.8,B,It rubs")).post(text="200").post(action="right")
    roster = write(
        office.root / "roster.csv", (office.root / "roster.csv").read_text().replace("11,", "011,")
    )
    assert rebuild(office, FIXED_OHM, METAL, WHY, METAL | {"id": "again"}, roster=roster) == []
    assert office.gradebook() == {"Ann Lee": 7}


def test_a_verdict_does_not_outlive_its_right_answer_and_a_transcription_does(office):
    rows = "Ann Lee,two hundred,8.8,B,-\nBob Ray,a fifth,8.8,B,-"
    office.review(office.table(rows)).post(action="right").post(text="200")
    other = changed(FIXED_OHM, answer="2 * U / R")
    with pytest.raises(QuizError, match="1 decision that you made in the review would no longer count"):
        rebuild(office, other, METAL, WHY)
    [warning] = rebuild(office, other, METAL, WHY, force=True)
    assert warning.startswith("1 decision that")
    assert [row[0] for row in office.verdicts()] == ["wrong", "unreadable"]
    assert rebuild(office, FIXED_OHM, METAL, WHY, force=True) == []
    assert office.gradebook() == {"Ann Lee": 4, "Bob Ray": 4}


def test_a_transcription_does_not_outlive_its_unit(office):
    office.review(office.table("Ann Lee,two hundred,8.8,B,-")).post(text="200")
    assert len(rebuild(office, changed(FIXED_OHM, unit="A"), METAL, WHY, force=True)) == 1
    assert office.verdicts()[0][0] == "unreadable"


def test_ticks_do_not_outlive_their_rubric(office):
    rows = "Ann Lee,200,8.8,B,It rubs\nBob Ray,200,8.8,B,Magic"
    office.review(office.table(rows)).post(rubric=["0"]).post(action="wrong")
    assert len(rebuild(office, FIXED_OHM, METAL, changed(WHY, rubric=WHY["ask"][0]["rubric"][::-1]))) == 1
    assert office.gradebook() == {"Bob Ray": 4}


def test_a_mark_does_not_pass_to_another_student_who_gets_the_variant(office):
    office.review(office.table("Ann Lee,200,8.8,B,")).post(action="right")
    roster = write(office.root / "roster.csv", "id,name\n21,Eve Late\n")
    rebuild(office, FIXED_OHM, METAL, WHY, roster=roster, force=True)
    assert not office.grade(office.table("Eve Late,200,8.8,B,")).results[0]["complete"]


def test_a_new_draw_counts_the_decisions_on_its_pages(office):
    office.scan("spare.jpg", 1, {"1a": ("800", "scribble")}, named=False)
    office.review().post(action="owner", name="Ann Lee").post(text="200")
    [warning] = rebuild(office, FIXED_OHM, METAL, WHY, seed="2", force=True)
    assert warning.startswith("2 decisions that")


def test_a_decision_does_not_pass_to_a_new_crop_of_the_same_picture(office):
    corners = ((0.1, 0.1), (0.9, 0.1), (0.9, 0.9), (0.1, 0.9))
    office.scan("ann.jpg", 1, {"1a": ("800", "scribble")}, corners=corners)
    office.review().post(text="200")
    assert office.verdicts()[0][0] == "correct"
    office.scan("ann.jpg", 1, {"1a": ("800", "scribble")}, corners=(*corners[2:], *corners[:2]))
    assert office.verdicts()[0][0] == "pending"
