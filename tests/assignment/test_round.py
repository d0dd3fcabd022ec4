import shutil

import pytest

import generator
from generator.base.archive import zip_bytes
from tests.assignment.course import PEOPLE, Course, build_exam, jpeg, members, save_rows, worksheet_rows
from tests.grading.exams import table, text_of
from tests.review.office import Office
from tests.support import cli_here, pdf_pages, write

HEADER = ["Ідентифікатор", "Повна назва", "Оцінка", "Востаннє змінювалося (оцінка)"]


@pytest.fixture(scope="module")
def built(tmp_path_factory, any_engine):
    root = tmp_path_factory.mktemp("assignment")
    return build_exam(root, save_rows(root / "worksheet.csv", worksheet_rows(language="uk", maximum="20,00")))


@pytest.fixture
def course(built, tmp_path):
    shutil.copytree(built.folder.parent, tmp_path, dirs_exist_ok=True)
    return Course(tmp_path)


def texts_by_number(path):
    """What Moodle would make of a ZIP: the number is the second piece of a folder's name."""
    texts = {}
    for name, content in members(path).items():
        (path.parent / "one.pdf").write_bytes(content)
        texts[int(name.split("_")[1])] = " ".join(pdf_pages(path.parent / "one.pdf"))
    return texts


def hand_in(course, *photos):
    """Each is the sender's folder, the variant of the sheet, and its two answers."""
    files = [
        (
            f"{sender}_assignsubmission_file/1.jpg",
            jpeg(course.paper(variant).fill({"1a": a, "1b": b}).picture),
        )
        for sender, variant, a, b in photos
    ]
    (course.root / "all.zip").write_bytes(zip_bytes(files))
    return course.scan(course.root / "all.zip")


def warned(result):
    return {warning.code: str(warning) for warning in result.warning_messages}


def grade_table(course, text, **options):
    return generator.grade(
        course.folder, write(course.root / "a.csv", text), **{"feedback": False, **options}
    )


def test_each_student_gets_their_own_sheet_and_no_key(built):
    assert (built.warnings, str(built.sheets_zip) in str(built.advice_message)) == ((), True)
    texts = texts_by_number(built.sheets_zip)
    assert len(texts) == 4
    for number, text in texts.items():
        assert [own for own, name, _ in PEOPLE if name.split()[0] in text] == [number]
        assert "Solution" not in text and "42.00" not in text


def test_a_photo_from_another_student_waits_for_review(course):
    report = hand_in(course, ("Коваль Ігор_31", 1, "42", "7"), ("Bob Ray_12", 3, "42", "1"))
    assert any("the sheet of Їжак Олена, but Bob Ray sent it" in str(each) for each in report.warnings)
    assert report.advice
    course.confirm_answers()
    graded = generator.grade(course.folder)
    assert table(graded.worksheet) == [HEADER, ["Учасник31", "Коваль Ігор", "20.00", ""]]
    assert [row[2] for row in table(course.instructor / "grades.csv")[1:]] == ["Коваль Ігор"]
    assert "Їжак Олена; Bob Ray" in warned(graded)["assignment.unsettled"]
    assert "Ann_Marie O'Lee" in warned(graded)["assignment.no-work"]
    assert "assignment.other-senders" in warned(graded)
    [(number, text)] = texts_by_number(graded.feedback_zip).items()
    assert (number, "Коваль Ігор" in text, "3 / 3" in text) == (31, True, True)

    assert "Bob Ray sent this page" in text_of(Office(course.root).app().test_client().get("/pages").text)
    course.give(course.pile.pages[0], course.issued.variants[3].student)
    course.confirm_answers()
    graded = generator.grade(course.folder, feedback=False)
    assert table(graded.worksheet)[2:] == [["Учасник12", "Bob Ray", "6.67", ""]]
    assert graded.feedback_zip is None and not (course.instructor / "assignment-feedback.zip").exists()


def test_a_sender_from_another_assignment_is_checked_by_name(course):
    for variant, sender in enumerate(["Ihor Koval_900", "Participant_901"], 1):
        Office(course.root).scan(f"{sender}_assignsubmission_file/1.jpg", variant, readings=())
    assert [each.need for each in course.session().state().pages] == [None, "owner"]


def test_only_settled_papers_of_participants_get_a_grade(course):
    graded = grade_table(
        course, "name,variant,1a,1b\nКоваль Ігор,1,1,1\nЇжак Олена,3,42,7 or 8\nBob Ray,4,,\nZoe Day,2,42,7"
    )
    assert table(graded.worksheet) == [HEADER, ["Учасник31", "Коваль Ігор", "0.00", ""]]
    assert "Їжак Олена" in warned(graded)["assignment.unsettled"]
    assert "Ann_Marie O'Lee; Bob Ray" in warned(graded)["assignment.no-work"]
    assert "Zoe Day" in warned(graded)["assignment.not-participants"]
    assert grade_table(course, "variant,1a,1b\n1,42,7 or 8").worksheet is None
    assert not (course.instructor / "assignment-grades.csv").exists()


def test_the_grade_is_out_of_the_assignments_maximum_whatever_the_scale(course):
    write(course.root / "a.csv", "variant,1a,1b\n2,1,7")
    result = cli_here("grade", course.folder, course.root / "a.csv", "--scale", "100", "--no-feedback")
    assert "Upload grading worksheet" in result.stdout and "out of 20" in result.stdout
    assert table(course.instructor / "assignment-grades.csv")[1][::2] == ["Учасник7", "13.33"]


def test_a_worksheet_given_as_answers_is_named(course):
    with pytest.raises(generator.QuizError, match="grading worksheet, which holds no answers"):
        generator.grade(course.folder, course.root / "worksheet.csv")


def test_later_worksheets_add_participants_and_move_nobody(tmp_path):
    course, twins = Course(tmp_path), [(5, "Ann Lee", ""), (6, "Ann Lee", "")]
    for people, maximum in ((twins, "3"), (twins[::-1], "3"), ([(9, "Cy Fox", "")], "30")):
        worksheet = save_rows(tmp_path / "w.csv", worksheet_rows(people, maximum=maximum))
        built = build_exam(tmp_path, worksheet, formats=["moodle"], answer_sheets=False)
    assert (built.sheets_zip, "assignment.needs-pdf" in warned(built)) == (None, True)
    graded = grade_table(course, "variant,1a,1b\n1,42,1\n2,1,7\n3,42,7")
    assert [row[::2] for row in table(graded.worksheet)[1:]] == [
        ["Participant 5", "1.00"],
        ["Participant 6", "2.00"],
        ["Participant 9", "30.00"],
    ]


def test_an_exam_that_is_replaced_leaves_no_old_sheets_to_upload(course):
    build_exam(course.root, None, formats=["moodle"], answer_sheets=False)
    assert (course.instructor / "assignment-sheets.zip").exists()
    others = write(course.root / "others.txt", "Zoe Day\nMax Orr\n")
    build_exam(course.root, others, formats=["moodle"], answer_sheets=False, force=True)
    assert not list(course.instructor.glob("assignment*"))
