"""What the instructor is asked about a whole sheet: stray ink, a changed name, a poor scan, no answers."""

import re
import tarfile
from pathlib import Path

import pytest
from playwright.sync_api import expect

from generator import build
from generator.web.review.queues import counts
from tests.grading.exams import METAL, OHM, WHY
from tests.review.office import press, serving
from tests.support import write

EMPTY = {"1a": "", "1b": "", "2": ""}
MARGIN = ((0.01, 0.25, 0.05, 0.04),)
NAME = ((0.05, 0.11, 0.3, 0.03),)


def waiting(office):
    office.app()
    return {name: count for name, count in counts(office.site.session.state()).items() if count}


def said(office):
    return " ".join(office.grade().warnings)


def question_page(office, source, variant, number, questions=()):
    fields = {"status": "questions", "leaf": None, "readings": (), "number": number, "questions": questions}
    return office.scan(source, variant, **fields)


def in_view(instructor):
    """The ids of the viewer's pages, with a star before the one that is open."""
    pages = re.findall(r'class="page[^>]*data-page="picture/(\w+)/[^>]*?( hidden)?>', instructor.page)
    return [("" if hidden else "*") + page_id for page_id, hidden in pages]


def test_an_answer_in_a_margin_is_entered_beside_the_whole_page(office):
    office.regrade({"void": ["3"]})
    page = office.scan("ann.jpg", 1, {"1a": ("", "outside")}, stray_ink=MARGIN)
    instructor = office.review()
    assert (
        in_view(instructor) == [f"*{page.id}"]
        and 'class="ink" style="left: 1.0%; top: 25.0%' in instructor.page
    )
    assert "cannot be marked" in instructor.post(action="seen", text=["2 or 3", "8.8", "B", ""]).text
    assert instructor.post(action="seen", text=["200", "8.8", "B", ""]).path == "/marks"
    assert office.gradebook() == {"Ann Lee": 4}
    assert "Is this ink an answer?" in instructor.undo().text and office.gradebook() == {}


def test_a_paper_is_incomplete_until_its_stray_ink_was_seen_whatever_else_is_decided(office):
    office.regrade({"void": ["3"]})
    office.scan("ann.jpg", 1, {"1a": ("200", "outside")}, stray_ink=MARGIN)
    instructor = office.review().go("/confirm").post()
    assert office.gradebook() == {} and "you must look at it: ann.jpg" in said(office)
    instructor.post(action="seen")
    assert office.gradebook() == {"Ann Lee": 4}


def test_seeing_a_page_confirms_none_of_its_readings(office):
    office.scan("ann.jpg", 1, {"1a": ("", "poor"), "1b": ("", "poor"), "2": ("", "poor")}, poor="faint")
    instructor = office.review()
    assert "This scan is poor" in instructor.text and "scan it again in grey" in instructor.text
    instructor.post(action="seen")
    assert waiting(office) == {"confirm": 3, "glance": 1}


@pytest.fixture
def two_variants(office):
    """Each student has other numbers. The answers that are right in the variants 1 and 2."""
    bank = write(office.root / "bank.yaml", [OHM, METAL, WHY])
    build(bank, roster=office.root / "roster.csv", formats=["html"], out=office.folder, force=True)
    office.regrade({"void": ["2", "3"]})
    keys = [
        {part.label: f"{part.answer:.4g}" for part in each.parts[:2]} for each in office.issued.variants[:2]
    ]
    assert keys[0]["1a"] != keys[1]["1a"]
    return keys


@pytest.mark.parametrize("kept_their_questions", [False, True])
def test_students_who_swap_sheets_are_marked_by_the_variant_that_they_solved(
    office, two_variants, kept_their_questions
):
    written = two_variants[::-1] if kept_their_questions else two_variants
    for variant, answers in enumerate(written, 1):
        office.scan(f"{variant}.jpg", variant, answers, is_name_changed=True, stray_ink=NAME)
    assert office.gradebook() == {} and "may not belong" in said(office)
    instructor = office.review().post(action="owner", name="Bob Ray").post(action="owner", name="Ann Lee")
    if kept_their_questions:
        assert "Which variant did the student solve?" in instructor.text and office.gradebook() == {}
        instructor.post('name="solved"', 1, action="solved").post('name="solved"', 1, action="solved")
    graded = office.grade()
    marked_by = {row["student"]["name"]: row["variant"] for row in graded.results}
    assert marked_by == (
        {"Ann Lee": 1, "Bob Ray": 2} if kept_their_questions else {"Ann Lee": 2, "Bob Ray": 1}
    )
    assert graded.warnings == ("no answers have come in for variants 3 (Cy Fox); 4 (Di Park).",)
    assert office.gradebook() == {"Ann Lee": 3, "Bob Ray": 3}


def test_students_who_are_credited_anew_after_a_grading_have_not_lost_their_grades(office):
    office.regrade({"void": ["3"]})
    pages = [office.scan(f"{variant}.jpg", variant) for variant in (1, 2)]
    office.scan("spare.jpg", 3, named=False)
    assert len(office.gradebook()) == 2
    instructor = office.review().post(action="owner", name="Di Park")
    for page, name in zip(pages, ("Bob Ray", "Ann Lee"), strict=True):
        instructor.go(f"/page?id={page.id}").post(action="owner", name=name)
    warnings = said(office)
    assert "no grade" not in warnings and "no answers have come in for variant 3 (Cy Fox)." in warnings


def test_a_name_that_was_changed_on_one_leaf_is_asked_about_on_all(office):
    office.regrade({"void": ["3"]})
    office.scan("one.jpg", 1, {"2": None, "3": None}, is_name_changed=True, stray_ink=NAME)
    office.scan("two.jpg", 1, {"1a": None, "1b": None}, leaf=2)
    assert waiting(office) == {"pages": 2}
    office.review().post(action="printed")
    assert office.gradebook() == {"Ann Lee": 4}


def test_an_empty_sheet_is_one_question_with_the_question_pages_in_view(office):
    sheet, questions = office.scan("ann.jpg", 1, EMPTY), question_page(office, "q.jpg", 1, 1, (1, 2, 3))
    assert waiting(office) == {"pages": 1}
    assert "is empty, and its answers may be on the question pages: Ann Lee" in said(office)
    instructor = office.review()
    assert in_view(instructor) == [f"*{questions.id}", sheet.id]
    assert "Type the answers" in instructor.post(action="seen").text
    assert "You have typed answers" in instructor.post(action="zero", text=["200", "", "B", ""]).text
    assert instructor.post(action="seen").path == "/open" and in_view(instructor) == [f"*{questions.id}"]
    instructor.post(points="2")
    assert office.gradebook() == {"Ann Lee": 1 + 0 + 1 + 2}


def test_an_empty_sheet_ends_as_a_grade_of_zero_or_as_a_named_absence(office):
    for variant in (1, 2):
        office.scan(f"{variant}.jpg", variant, EMPTY)
    assert office.review().post(action="zero").post(action="absent").path == "/marks"
    assert office.gradebook() == {"Ann Lee": 0} and "variants 2 (Bob Ray); 3" in said(office)


def test_any_answer_opens_at_the_page_of_its_question_and_takes_a_partial_mark(office):
    office.regrade({"void": ["3"]})
    second, first = question_page(office, "b.jpg", 1, 2, (2, 3)), question_page(office, "a.jpg", 1, 1, (1,))
    question_page(office, "bob.jpg", 2, 1, (1,))
    office.scan("ann.jpg", 1, {"1b": "5"})
    assert waiting(office) == {"glance": 2} and "without an answer sheet" in said(office)
    instructor = office.review().post().follow("paper").follow("answer", 2)
    assert in_view(instructor) == [first.id, f"*{second.id}"]
    assert in_view(instructor.follow("paper").follow("answer", 1)) == [f"*{first.id}", second.id]
    instructor.post(points="1,5", note="The method is right.")
    assert office.gradebook() == {"Ann Lee": 3.5}


def test_students_who_share_a_variant_get_the_pages_that_lay_beside_their_sheets(office):
    kept = []
    for name in ("one", "two"):
        kept.append((question_page(office, f"{name}-q.jpg", 1, 1, (1, 2, 3)),))
        office.scan(f"{name}.jpg", 1, named=False)
    instructor = office.review().post(action="owner", name="Ann Lee").post(action="owner", name="Bob Ray")
    assert [each.script.question_pages for each in office.site.session.state().examined] == kept
    assert "check the handwriting" in instructor.go("/marks").follow("paper").text


def test_a_page_without_a_code_can_be_kept_as_working(office):
    office.scan("ann.jpg", 1)
    loose = office.scan("loose.jpg", 1, status="unreadable", readings=())
    instructor = office.review().post('id="placing"', action="working", sheet="1-1")
    assert in_view(instructor.go("/marks").follow("paper").follow("answer")) == [f"*{loose.id}"]
    assert "loose.jpg" not in said(office)


def test_the_keys_turn_pages_show_ink_and_settle_an_empty_sheet(office, tab):
    office.scan("ann.jpg", 1, EMPTY)
    question_page(office, "q.jpg", 1, 1, (1, 2, 3))
    office.scan("bob.jpg", 2, {"1a": ("", "outside")}, stray_ink=MARGIN)
    with serving(office.app()) as server:
        tab.goto(server.url)
        tab.keyboard.press("F4")
        expect(tab.locator(".viewer img:visible")).to_have_attribute("alt", "ann.jpg")
        press(tab, "2")
        tab.keyboard.press("F2")
        expect(tab.locator("dialog .ink")).to_be_visible()
        tab.keyboard.press("Escape")
        tab.locator('input[name="text"]').first.fill("200")
        press(tab, "Enter")
    assert office.verdicts() == [["blank"] * 4, ["correct"] * 3 + ["pending"]]


def test_whole_pages_are_settled_with_templates_that_were_copied_from_the_release(office):
    with tarfile.open(Path(__file__).with_name("templates-of-6182211.tar.xz")) as archive:
        archive.extractall(office.root / "own", filter="data")
    office.scan("ann.jpg", 1, EMPTY)
    question_page(office, "q.jpg", 1, 1, (1, 2, 3))
    assert (
        "Question page" in office.review(templates=office.root / "own").post(action="zero").go("/pages").text
    )
    assert office.gradebook() == {"Ann Lee": 0}
