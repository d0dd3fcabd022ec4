"""Who keeps which variant when the roster changes."""

import pytest

from generator.people import seating
from generator.people.seating import seat
from generator.record import Student

ANN = Student(id="11", name="Ann Lee", email="ann@example.org")
BO = Student(id="12", name="Bo Kim", email="bo@example.org")
CY = Student(id="13", name="Cy Day", email="cy@example.org")


def seating_warnings(*arguments):
    return list(map(str, seating.seating_warnings(*arguments)))


@pytest.mark.parametrize(
    ("old", "new"),
    [
        (Student(name="Ann Lee", email="ann@example.org"), Student(name="Ann Fox", email="Ann@Example.org")),
        (Student(name="Ann Lee", id="11"), Student(name="Ann Fox", id="11")),
        (Student(name="Ann Lee"), Student(name="ANN  LEE", id="11", group="B")),
        (Student(name="Ann Lee", id="11"), Student(name="Lee A.")),
        (Student(name="Лук’яненко Ія Іллівна"), Student(name="Ія Лук'яненко")),
    ],
    ids=["email", "id", "name", "initials", "no patronymic"],
)
def test_a_student_is_recognised_by_any_one_detail(old, new):
    assert seat([CY, new, BO], [BO, old]) == ([BO, new, CY], [])


@pytest.mark.parametrize("field", ["id", "email", "group"])
def test_namesakes_keep_their_own_variants_in_any_order(field):
    first, second = (
        Student(name="Ann Lee", **{field: value}) for value in ("a@example.org", "b@example.org")
    )
    assert seat([second, first], [first, second]) == ([first, second], [])


def test_namesakes_with_ids_keep_their_variants_when_their_group_changes():
    before = [Student(name="Ann Lee", id="1"), Student(name="Ann Lee", id="2")]
    after = [Student(name="Ann Lee", id="1", group="B"), Student(name="Ann Lee", id="2", group="B")]
    assert seat(after[::-1], before) == (after, [])


def test_namesakes_without_details_have_a_variant_each():
    twin = Student(name="Ann Lee")
    assert seat([twin, twin, twin], [twin, BO, twin]) == ([twin, BO, twin, twin], [BO])


def test_one_of_two_namesakes_without_details_keeps_the_first_variant():
    twin, listed = Student(name="Ann Lee"), Student(name="Ann Lee", group="B")
    assert seat([listed], [twin, twin]) == ([listed, twin], [twin])


def test_a_renumbered_list_moves_nobody():
    before = [Student(id="1", name="Bo Kim"), Student(id="2", name="Cy Day")]
    ann, bo, cy = (Student(id=str(n), name=each.name) for n, each in enumerate([ANN, BO, CY], 1))
    assert seat([ann, bo, cy], before) == ([bo, cy, ann], [])


@pytest.mark.parametrize(
    ("before", "roster"),
    [
        ([Student(name="Ann Lee", id="11")], [Student(name="Lee A.", id="12")]),
        ([Student(name="Ann Lee"), Student(name="Amy Lee")], [Student(name="Lee A.")]),
        ([Student(name="Lee A.")], [Student(name="Ann Lee"), Student(name="Amy Lee")]),
        ([Student(name="Ann Lee")], [Student(name="Amy Lee")]),
        ([Student(name="Ann Lee")], [Student(name="Ann")]),
        ([Student(name="Ann B. Lee")], [Student(name="A. B.")]),
        ([Student(name="Ann Mary Lee")], [Student(name="Lee A. A.")]),
    ],
)
def test_a_doubtful_likeness_takes_nobodys_variant(before, roster):
    assert seat(roster, before) == ([*before, *roster], before)


def test_newcomers_fill_the_unnamed_variants_in_order():
    assert seat([BO, CY, ANN], [None, ANN, None, None]) == ([BO, ANN, CY, None], [])


def test_the_warnings_name_who_left_who_came_and_the_spares():
    left, came, spares = seating_warnings([ANN, None, BO, None], [ANN, CY, BO, None], [BO])
    assert "Bo Kim" in left and "not in the class list" in left
    assert "Cy Day (2)" in came and "Ann" not in came
    assert spares.startswith("1 variant from")


def test_a_late_student_needs_no_warning():
    assert seating_warnings([ANN], [ANN, BO], []) == []


def numbered(*names):
    return [Student(id=str(number), name=name) for number, name in enumerate(names, 1)]


def test_a_second_group_with_the_same_ids_gets_new_variants():
    first, second = numbered("Ann Lee", "Bo Kim", "Cy Day"), numbered("Di Fox", "Bo Ray", "Ed Orr")
    assert seat(second, first) == ([*first, *second], first)


def test_a_changed_surname_keeps_its_variant_by_its_number_in_the_list():
    before, after = numbered("Ann Lee", "Bo Kim", "Cy Day"), numbered("Ann Fox", "Bo Kim", "Cy Day")
    assert seat(after, before) == (after, [])
    [warning] = seating_warnings(before, after, [])
    assert "variant 1 was for Ann Lee (id 1) and is now for Ann Fox (id 1)" in warning


def test_a_newcomer_does_not_inherit_a_variant_with_a_number_in_the_list():
    before, after = numbered("Ann Lee", "Bo Kim", "Cy Day"), numbered("Di Fox", "Bo Kim", "Cy Day")
    assert seat(after, before) == ([*before, after[0]], before[:1])


@pytest.mark.parametrize("classmates", [[], [ANN, CY]], ids=["another group", "the same group"])
def test_a_namesake_with_another_id_and_email_gets_a_new_variant(classmates):
    namesake = Student(id="52", name="Bo Kim", email="kim@example.org")
    seats, absent = seat([namesake, *classmates], [ANN, BO, CY])
    assert seats == [ANN, BO, CY, namesake] and BO in absent


def test_a_known_name_in_the_list_of_another_group_is_reported():
    before = [Student(name=name) for name in ("Ann Lee", "Bo Kim", "Cy Day")]
    seats, absent = seat([Student(name=name) for name in ("Di Fox", "Bo Kim", "Ed Orr")], before)
    assert "already have a variant: Bo Kim (2)" in " ".join(seating_warnings(before, seats, absent))


def test_a_renumbered_list_does_not_hide_a_changed_name():
    before = numbered(*(f"Student {letter}" for letter in range(60)), "Ann Lee")
    after = [each.model_copy(update={"id": f"7{each.id}"}) for each in before[:-1]]
    [warning] = seating_warnings(before, [*after, Student(id="61", name="Ann Fox")], [])
    assert "is now for Ann Fox" in warning


@pytest.mark.parametrize(
    ("old", "new"),
    [
        (Student(name="Ann Lee", id="24017"), Student(name="Ann Fox", id="24017")),
        (Student(name="Мельник"), Student(name="Мельник Оксана")),
    ],
    ids=["id", "a surname alone"],
)
def test_a_student_is_recognised_without_any_classmate(old, new):
    assert seat([new], [BO, old]) == ([BO, new], [BO])


def test_an_email_that_two_students_share_tells_neither():
    old, fox, ray = (Student(name=name, email="home@example.org") for name in ("Ann Lee", "Di Fox", "Ed Ray"))
    assert seat([fox, ray], [old]) == ([old, fox, ray], [old])


def test_an_email_passes_no_variant_to_another_name_and_id():
    other = Student(id="77", name="Di Fox", email=ANN.email)
    assert seat([other], [ANN]) == ([ANN, other], [ANN])


def test_a_namesake_at_the_same_place_of_another_list_is_told_by_the_email():
    before = [ANN, BO, CY]
    namesake, other = BO.model_copy(update={"email": "kim@example.org"}), Student(id="11", name="Di Fox")
    assert seat([other, namesake], before) == ([*before, other, namesake], before)


def test_namesakes_keep_their_variants_by_their_groups_when_ids_are_added():
    before = [Student(name="Ann Lee", group=group) for group in "AB"]
    after = [Student(name="Ann Lee", group=group, id=f"{group}2401") for group in "AB"]
    assert seat(after[::-1], before) == (after, [])
