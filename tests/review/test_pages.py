"""Whose a page is, and which of several counts."""

import pytest

from generator import QuizError


@pytest.fixture(autouse=True)
def without_the_open_part(office):
    office.regrade({"void": ["3"]})


def test_an_unnamed_sheet_is_never_credited_to_the_student_of_its_variant(office):
    office.scan("spare.jpg", 1, named=False)
    graded = office.grade()
    assert graded.results[0]["student"] is None and any("spare.jpg" in each for each in graded.warnings)
    instructor = office.review()
    assert "Type the student's name" in instructor.post(action="owner").text
    instructor.post(action="owner", name="ray bob")
    assert office.gradebook() == {"Bob Ray": 4} and office.grade().results[0]["student"]["id"] == "12"


def test_a_name_that_is_not_in_the_class_list_must_be_given_twice(office):
    office.scan("spare.jpg", 1, named=False)
    instructor = office.review().post(action="owner", name="Eve <b>Guest</b>")
    assert "Nobody in the class list fits" in instructor.text and office.gradebook() == {"": 4}
    assert "Eve <b>Guest</b>" in instructor.post(action="owner").text
    assert office.gradebook() == {"Eve <b>Guest</b>": 4}


def test_two_students_may_share_a_variant(office):
    office.scan("one.jpg", 1, named=False)
    office.scan("two.jpg", 1, {"2": "A"}, named=False)
    assert office.gradebook() == {}
    office.review().post(action="owner", name="Ann Lee").post(action="owner", code="13").post()
    assert office.gradebook() == {"Ann Lee": 4, "Cy Fox": 3}


def test_a_sheet_scanned_twice_waits_for_a_choice_and_keeps_its_decisions(office):
    office.scan("first.jpg", 1, {"2": "A"})
    instructor = office.review().post()
    office.scan("second.jpg", 1, {"2": "C"}, batch=2)
    assert office.gradebook() == {}
    instructor.go("/").post('value="keep"', 1, action="keep")
    assert instructor.path == "/glance" and office.gradebook() == {}
    instructor.undo().post('value="keep"', 0, action="keep")
    assert office.gradebook() == {"Ann Lee": 3}


def test_a_page_that_was_not_read_is_reported_until_it_is_set_aside(office):
    office.scan("smudge.jpg", 2, status="unreadable", readings=())
    with pytest.raises(QuizError, match="no scanned page can be graded"):
        office.grade()
    office.scan("ann.jpg", 1)
    assert any("smudge.jpg" in each for each in office.grade().warnings)
    office.review().post('value="aside"', action="aside")
    assert not any("smudge.jpg" in each for each in office.grade().warnings)


def test_scans_and_tables_are_graded_together_and_no_student_twice(office):
    office.scan("ann.jpg", 1)
    office.scan("bob.jpg", 2)
    typed = office.table("Ann Lee,,,,\nBob Ray,200,1,A,\nCy Fox,200,8.8,A,")
    graded = office.grade(typed)
    scores = {row["student"]["name"]: row["score"] for row in graded.results}
    assert scores == {"Ann Lee": 4, "Bob Ray": 1, "Cy Fox": 3} and len(graded.results) == 3
    assert any("Bob Ray is in both" in each for each in graded.warnings)
    assert office.gradebook() == {"Ann Lee": 4, "Bob Ray": 4, "Cy Fox": 3}


def test_a_page_that_cannot_be_placed_stays_as_it_was(office):
    office.scan("smudge.jpg", 2, status="unreadable", readings=())
    instructor = office.review()
    assert (
        "all four corners"
        in instructor.post('id="placing"', action="place", sheet="2-1", corners="0.1,0.1").text
    )
    assert (
        "could not be read" in instructor.post('id="placing"', action="place", sheet="2-1", corners="").text
    )
    assert "Which sheet is this?" in instructor.go("/").text


def test_a_typed_name_is_matched_in_either_alphabet(office):
    office.scan("spare.jpg", 1, named=False)
    office.review().post(action="owner", name="Парк Ді")
    assert office.gradebook() == {"Di Park": 4}
