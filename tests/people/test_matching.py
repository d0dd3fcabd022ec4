"""Which student a row of answers belongs to."""

import pytest

from generator.record import Student

ANN = Student(id="011", name="Ann Mary Lee", email="ann@example.org")
BO = Student(id="12", name="Bo Kim", email="bo@example.org")
OTHER_BO = Student(id="13", name="Bo Kim")
HEADER = "variant,id,name,email,1a,1b,2\n"


@pytest.fixture
def exam(exam_for):
    return exam_for(ANN, BO, OTHER_BO)


@pytest.mark.parametrize("who", ["011,,", "11,,", ",,ANN@example.org", ",Lee Ann,", ",Lee A. M.,"])
def test_any_one_detail_finds_the_student_under_another_variant(read, exam, who):
    [response], [warning] = read(f"{HEADER}2,{who},1,2,3", exam)
    assert (response.student, response.variant.variant) == (ANN, 2)
    assert "Ann Mary Lee was given variant 1" in warning


def test_a_row_that_names_nobody_is_the_owner_of_its_variant(read, exam):
    [response], warnings = read(f"{HEADER}2,,,,1,2,3", exam)
    assert (response.student, response.answers, warnings) == (BO, {"1a": "1", "1b": "2", "2": "3"}, [])


def test_the_variant_tells_namesakes_apart(read, exam):
    responses, warnings = read(f"{HEADER}3,,Bo Kim,,1,2,3\n2,,Bo Kim,,1,2,3", exam)
    assert ([each.student for each in responses], warnings) == ([OTHER_BO, BO], [])


def test_namesakes_are_not_guessed_at(read, exam):
    [response], [warning] = read(f"{HEADER}1,,Bo Kim,,1,2,3", exam)
    assert response.student == Student(name="Bo Kim") and "Bo Kim" in warning


def test_an_id_tells_namesakes_apart(read, exam):
    [response], _ = read(f"{HEADER}2,13,Bo Kim,,1,2,3", exam)
    assert response.student == OTHER_BO


def test_an_email_fills_a_gap_in_the_roster_and_replaces_nothing(read, exam):
    responses, _ = read(f"{HEADER}2,12,,home@example.org,1,2,3\n3,13,,kim@example.org,1,2,3", exam)
    assert [each.student.email for each in responses] == ["bo@example.org", "kim@example.org"]


def test_a_stranger_is_not_the_owner_of_the_variant(read, exam):
    [response], [warning] = read(f"{HEADER}3,,Di Fox,,1,2,3", exam)
    assert response.student == Student(name="Di Fox") and "Di Fox is not in the class list" in warning


@pytest.mark.parametrize(
    ("first", "second"), [("1,7,Di,", "2,7,Di,"), ("1,,,di@example.org", "2,,,DI@example.org")]
)
def test_only_the_first_row_of_a_student_is_graded(read, exam_for, first, second):
    [response], [warning] = read(f"{HEADER}{first},1,2,3\n{second},4,5,6", exam_for(None, None))
    assert response.row == 2 and "already in row 2" in warning


def test_a_blank_row_does_not_hide_a_later_one(read, exam):
    responses, warnings = read(f"{HEADER}2,011,,,,,\n1,011,,,1,2,3", exam)
    assert (responses[-1].student, responses[-1].answers["2"], warnings) == (ANN, "3", [])


def test_without_a_roster_one_name_under_two_variants_is_two_students(read, exam_for):
    responses, _ = read(f"{HEADER}1,,Bo Kim,,1,2,3\n2,,Bo Kim,,1,2,3", exam_for(None, None))
    assert [each.variant.variant for each in responses] == [1, 2]


def test_a_second_nameless_row_is_not_given_to_the_owner(read, exam):
    responses, [warning] = read(f"{HEADER}1,,,,1,2,3\n1,,,,4,5,6", exam)
    assert [each.student for each in responses] == [ANN, None] and "without a name" in warning


@pytest.mark.parametrize("variant", ["0", "4", "two"])
def test_an_unknown_variant_is_reported(read, exam, variant):
    responses, [warning] = read(f"{HEADER}{variant},,,,1,2,3", exam)
    assert responses == [] and f'the variant "{variant}" is unknown' in warning


def test_the_group_tells_namesakes_apart(read, exam_for):
    in_a, in_b = (Student(name="Bo Kim", group=group, id=f"{group}7") for group in "AB")
    [response], _ = read("variant,name,group,1a,1b,2\n1,Bo Kim,B,1,2,3", exam_for(ANN, in_a, in_b))
    assert response.student == in_b


@pytest.mark.parametrize("name", ["Ann Mary Lee", "Ann Marry Lee"])
def test_a_like_name_with_another_id_is_somebody_else(read, exam, name):
    [response], [warning] = read(f"{HEADER}1,77,{name},,1,2,3", exam)
    assert response.student == Student(id="77", name=name) and "not in the class list" in warning


def test_a_row_with_the_details_of_two_students_does_not_go_to_a_third(read, exam):
    [response], [warning] = read(f"{HEADER}3,12,Ann Lee,,1,2,3", exam)
    assert response.student == Student(name="Ann Lee") and "different students" in warning


def test_a_strange_name_beside_a_known_email_is_reported(read, exam):
    [response], [warning] = read(f"{HEADER}1,,Di Fox,ann@example.org,1,2,3", exam)
    assert response.student == ANN and 'also names "Di Fox"' in warning


def test_a_signed_row_comes_before_a_nameless_one_of_its_variant(read, exam):
    responses, _ = read(f"{HEADER}1,,,,1,2,3\n1,,Ann Lee,,4,5,6", exam)
    assert [(each.student, each.answers["2"]) for each in responses] == [(None, "3"), (ANN, "6")]


def test_a_nameless_row_among_signed_ones_is_reported(read, exam):
    responses, [warning] = read(f"{HEADER}1,,Ann Lee,,4,5,6\n2,,,,1,2,3", exam)
    assert responses[1].student == BO and "names nobody, and is credited to Bo Kim" in warning


@pytest.mark.parametrize(
    ("typed", "credited"), [("Ivan Petrenk", "Ivan Petrenko"), ("Ivan Petrov", "Ivan Petrov")]
)
def test_a_slip_in_a_name_is_told_from_another_surname(read, exam_for, typed, credited):
    [response], _ = read(f"{HEADER}1,,{typed},,1,2,3", exam_for(Student(name="Ivan Petrenko"), BO))
    assert response.student.name == credited
