"""The one set of rules for who a student is."""

import pytest

from generator.people.identity.directory import Directory
from generator.people.identity.owners import Owners
from generator.record import Student

CLASS = [
    Student(id="00123", name="Коваль Ігор", email="koval@example.org"),
    Student(id="123", name="Ann Lee"),
    Student(id="0456", name="Ann Mary Lee"),
]


@pytest.mark.parametrize(
    ("name", "code", "variants"),
    [
        ("Ihor Koval", "", {1}),
        ("Коваль І.", "", {1}),
        ("ігор", "", {1}),
        ("KOVAL@example.org", "", {1}),
        ("00123", "", {1}),
        ("123", "", {2}),
        ("456", "", {3}),
        ("Ann Lee", "", {2}),
        ("Lee", "", {2, 3}),
        ("Ann Lee", "456", {3}),
        ("Ihor Koval", "00123", {1}),
        ("", "koval@example.org", {1}),
        ("Ihor Koval", "456", set()),
        ("Ivan Koval", "", set()),
    ],
)
def test_whom_the_instructor_means(name, code, variants):
    assert Directory(CLASS).meant_by(name, code) == variants


@pytest.mark.parametrize(
    ("one", "other", "is_one"),
    [
        (Student(id="00123", name="Bo Kim"), Student(id="123", name="Kim B."), True),
        (Student(id="00123", name="Bo Kim"), Student(id="123", name=""), True),
        (Student(id="24017", name="Bo Kim"), Student(id="24017", name="Bo Fox"), True),
        (Student(id="7", name="Bo Kim", email="b@x.org"), Student(name="", email="B@x.org"), True),
        (Student(name="Bo Kim"), Student(name="KIM Bo", group="B"), True),
        (Student(id="7", name="Bo Kim", email="b@x.org"), Student(name="Di Kim", email="b@x.org"), False),
        (Student(id="7", name="Bo Kim"), Student(id="7", name="Bo Fox"), False),
        (Student(id="24017", name="Bo Kim"), Student(id="24018", name="Bo Kim"), False),
        (Student(id="1", name="Bo Kim", email="b@x.org"), Student(id="2", name="", email="b@x.org"), False),
        (Student(name="Bo Kim", group="A"), Student(name="Bo Kim", group="B"), False),
    ],
)
def test_students_whom_no_roster_lists(one, other, is_one):
    for first, second in ((one, other), (other, one)):
        owners = Owners(Directory())
        assert (owners.key(first, 1) == owners.key(second, 2)) == is_one


@pytest.mark.parametrize(
    "roster",
    [
        [Student(id="001234", name="Bo Kim"), Student(id="1234", name="Di Fox")],
        [Student(id="1", name="Bo Kim", group="A"), Student(id="1", name="Bo Kim", group="B")],
        [Student(name="Bo Kim"), Student(name="Bo Kim")],
        [Student(name="Ann Lee"), Student(name="Ann Mary Lee")],
    ],
)
def test_two_students_of_a_roster_stay_two(roster):
    owners = Owners(Directory(roster))
    assert owners.key(roster[0], 1) != owners.key(roster[1], 2)
    assert not owners.may_be_one(*roster)


def test_a_student_is_found_in_a_roster_that_was_corrected():
    roster = Directory([Student(id="1", name="Di Fox", group="A"), Student(id="1", name="Ann Ray")])
    assert roster.entries_of(Student(id="1", name="Ann Lee")) == {2}
    assert roster.entries_of(Student(id="1", name="Bo Kim")) == set()


@pytest.mark.parametrize(
    ("name", "solved", "seat"),
    [("Di Fox", 1, 3), ("Di Fox", None, 3), ("Bo Kim", 2, 2), ("Bo Kim", 3, None), ("Ann Lee", 1, None)],
)
def test_the_seat_of_a_paper(name, solved, seat):
    roster = Directory([Student(name="Bo Kim"), Student(name="Bo Kim"), Student(name="Di Fox")])
    assert roster.seat_of(Student(name=name), solved) == seat
