"""The columns that a user names outrank the guess."""

import pytest

from generator import QuizError
from generator.people.roster.reading import read_roster
from tests.support import cli_here, problem, record_in, write

REGISTRAR = """\
200-11-0007 ,HALE ,TOM ,J , , , ,thale@x.edu ,thale
200-11-0008 ,OKAFOR ,NIA ,B , , , ,nokafor@x.edu ,nokafor
"""
WITH_TUTORS = """\
Весняний семестр
ID;Прізвище, ім’я;Куратор;Потік
17;Коваль Ігор;Гнатюк Марта;A
18;Бондар Анна;Мороз Петро;B
"""


def students(tmp_path, text, columns):
    roster = read_roster(write(tmp_path / "class.csv", text), columns)
    return [(each.name, each.id, each.email, each.group) for each in roster.students]


@pytest.mark.parametrize("columns", ["name=C+B,id=A", "Name = c + b; id = a", "name=С+В,id=А,email=H"])
def test_letters_in_a_list_with_no_header(tmp_path, columns):
    assert students(tmp_path, REGISTRAR, columns) == [
        ("TOM HALE", "200-11-0007", "thale@x.edu", ""),
        ("NIA OKAFOR", "200-11-0008", "nokafor@x.edu", ""),
    ]


@pytest.mark.parametrize(
    "columns, first",
    [
        ("name=куратор,group=", ("Гнатюк Марта", "17", "", "")),
        ("name=Прізвище, ім’я,id=ID,group=Потік", ("Коваль Ігор", "17", "", "A")),
        ("name=C,id=,group=A", ("Гнатюк Марта", "", "", "17")),
        ("group=ID", ("Коваль Ігор", "", "", "17")),
    ],
)
def test_titles_and_letters_under_a_heading(tmp_path, columns, first):
    found = students(tmp_path, WITH_TUTORS, columns)
    assert len(found) == 2 and found[0] == first


@pytest.mark.parametrize(
    "columns, words",
    [
        ("name=Z", 'no column "Z"'),
        ("name=Студент", "Куратор"),
        ("nmae=B", "name, id"),
        ("B", "does not name"),
    ],
)
def test_a_column_that_is_not_there_is_an_error(tmp_path, columns, words):
    with pytest.raises(QuizError, match=words):
        students(tmp_path, WITH_TUTORS, columns)


def test_the_command_takes_them(tmp_path, bank):
    roster, out = write(tmp_path / "class.csv", REGISTRAR), tmp_path / "out"
    options = ["--roster", roster, "--columns", "name=C+B", "--format", "html", "--out", out]
    assert cli_here("build", bank(problem()), *options).exit_code == 0
    assert [each["student"]["name"] for each in record_in(out)["variants"]] == ["TOM HALE", "NIA OKAFOR"]
