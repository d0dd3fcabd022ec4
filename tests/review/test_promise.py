"""No mark is taken away until the instructor has seen the handwriting."""

import random

from openpyxl import load_workbook

from tests.grading.exams import text_of
from tests.review.office import RIGHT, WRITING


def test_what_would_lose_a_mark_is_pending_until_it_is_seen(office):
    office.scan("ann.jpg", 1, {"1b": "", "2": "A"})
    assert office.verdicts() == [["correct", "pending", "pending", "pending"]]
    assert office.gradebook() == {}
    marks = load_workbook(office.instructor / "grades.xlsx").active
    assert [cell.value for cell in marks[2]][3:] == ["Incomplete", 7, None, 1, None, None, None]
    assert "Incomplete papers, left out of these figures: 1" in text_of(office.instructor / "report.html")
    assert office.review().post().path == "/marks"
    assert office.verdicts() == [["correct", "blank", "wrong", "blank"]]
    assert office.gradebook() == {"Ann Lee": 1}


def test_a_correction_is_marked_as_if_typed_and_feeds_follow_through(office):
    office.scan("ann.jpg", 1, {"1a": ("800", "scribble"), "1b": "13.2"})
    office.review().post(text="300").post()
    assert office.verdicts() == [["wrong", "follow-through", "correct", "blank"]]


def test_a_correction_sends_back_a_later_answer_that_had_passed_unseen(office):
    office.scan("ann.jpg", 1, {"1a": ("300", "faint"), "1b": "13.2"})
    office.review().post(text="200")
    assert office.verdicts()[0][:2] == ["correct", "pending"]


def test_a_void_answer_is_still_seen_if_a_later_one_may_follow_from_it(office):
    office.regrade({"void": ["1a", "3"]})
    office.scan("ann.jpg", 1, {"1a": ("800", "scribble"), "1b": "13.2"})
    instructor = office.review().go("/glance").post()
    assert office.gradebook() == {}
    instructor.post(text="300")
    assert office.gradebook() == {"Ann Lee": 3}


def test_an_answer_on_a_leaf_that_was_not_scanned_is_never_taken_for_blank(office):
    office.regrade({"void": ["3"]})
    office.scan("ann.jpg", 1, {"2": None})
    instructor = office.review()
    assert "has not been scanned" in instructor.text
    assert "Type the answer" in instructor.post().text and office.gradebook() == {}
    instructor.post(action="blank")
    assert office.gradebook() == {"Ann Lee": 3}


def test_a_stray_enter_does_not_confirm_what_the_student_corrected(office):
    office.scan("ann.jpg", 1, {"1a": ("800", "correction")})
    assert "Type the answer" in office.review().post().text
    assert office.verdicts()[0][0] == "pending"


def test_in_any_order_of_work_only_seen_answers_lose_marks_and_the_end_is_as_typed(office):
    chance = random.Random(3)
    written = {"1a": ["200", "300", ""], "1b": ["8.8", "13.2", "4.4"], "2": ["B", "A", ""]}
    truths = [{label: chance.choice(texts) for label, texts in written.items()} for _ in range(4)]
    for variant, truth in enumerate(truths, 1):
        misread = {label: "C" if label == "2" else "7" for label in truth if chance.random() < 0.4}
        office.scan(f"{variant}.jpg", variant, truth | misread | {"3": WRITING})
    instructor = office.review()
    while waiting := [(each, label) for each in office.site.session.state().examined for label in each.needs]:
        for each in office.site.session.state().examined:
            for label, marked in each.paper.parts.items():
                assert marked.mark.credit == 1 or marked.is_pending or label in each.rulings
        each, label = chance.choice(waiting)
        instructor.go(f"/answer?key={each.answers[label].key}")
        truth = truths[each.paper.response.variant.variant - 1]
        instructor.post(**{"text": truth[label]} if label in truth else {"action": "blank"})
    scanned = office.verdicts()
    names = [variant.student.name for variant in office.issued.variants]
    rows = [
        ",".join([name, *(RIGHT | truth | {"3": "-"}).values()])
        for name, truth in zip(names, truths, strict=True)
    ]
    office.table("\n".join(rows))
    typed = office.grade(office.root / "typed.csv").results
    assert {row["source"] for row in typed} == {str(office.root / "typed.csv")}
    assert scanned == [[part["verdict"] for part in row["parts"].values()] for row in typed]
