import pytest
from openpyxl import Workbook

from generator import QuizError
from generator.people.roster.reading import read_roster
from tests.people.cases import assert_warnings, cases, saved
from tests.support import write

EXPECTED = [("007", "Ґалаґан Мар’яна"), ("8", "Коваль Іван"), ("9", "Коваль Іван")]


def students(path):
    return [(student.id, student.name) for student in read_roster(path).students]


@pytest.mark.parametrize("case", cases("rosters.yaml"))
def test_a_list_as_it_is_written(tmp_path, case):
    roster = read_roster(saved(case, tmp_path))
    found = [", ".join(filter(None, (each.name, each.id, each.email))) for each in roster.students]
    assert found == case["students"]
    assert_warnings(roster.warnings, case)


def test_the_summary_says_who_was_found_where_and_what_was_skipped(tmp_path):
    path = write(tmp_path / "r.csv", "Spring\nNo;Surname;Name;Code\n1;2;3;4\n1;Lee;Ann;7001\n2;Kim;Bo;7002")
    assert str(read_roster(path).summary) == (
        f'{path}: 2 students, Ann Lee to Bo Kim; names from "Name" + "Surname", ids from "Code"; '
        'skipped row 1 "Spring", row 3 "1 2 3 4".'
    )


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "cp1251", "utf-16"])
@pytest.mark.parametrize("delimiter", [",", ";", "\t"])
def test_a_file_as_people_save_it(tmp_path, encoding, delimiter):
    rows = [
        ("Список групи, 2026",),
        (),
        ("№", "ID", "ПІБ"),
        *((str(n), *row) for n, row in enumerate(EXPECTED, 1)),
        ("", "", ""),
    ]
    (tmp_path / "r.csv").write_bytes("\r\n".join(delimiter.join(row) for row in rows).encode(encoding))
    assert students(tmp_path / "r.csv") == EXPECTED


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("піб\nКоваль Іван", ["Коваль Іван"]),
        ("Ім'я;ПРІЗВИЩЕ\nІван;Коваль", ["Коваль Іван"]),
        ("Прізвище,Ім’я,По батькові\nКоваль,Іван,Ілліч", ["Коваль Іван Ілліч"]),
        ('"First name","LAST NAME","Email address",Groups\nAnn,Lee,a@example.org,', ["Ann Lee"]),
        ("Ann Lee\n\nLee, Bo\nAnn Lee\n", ["Ann Lee", "Lee, Bo", "Ann Lee"]),
        ("Група РТ-21\nКоваль Іван\nСтароста: Коваль І.\nУсього 1", ["Коваль Іван"]),
        ("1. Ann Lee\n2. Bo Lee", ["Ann Lee", "Bo Lee"]),
    ],
)
def test_headers(tmp_path, text, names):
    assert [name for _, name in students(write(tmp_path / "r.csv", text))] == names


def test_a_workbook(tmp_path):
    workbook = Workbook()
    for row in [("Група 1",), (), ("ID", "ПІБ"), *((int(code), name) for code, name in EXPECTED)]:
        workbook.active.append(row)
    workbook.active["A4"].number_format = "000"
    workbook.save(tmp_path / "r.xlsx")
    assert students(tmp_path / "r.xlsx") == EXPECTED


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("", "no students"),
        ("id;name\n", "no students"),
        ("Name;Ann Lee;Bo Kim\nCode;7001;7002", "the names run along this row"),
        ("a;b;c\n", "header"),
        ("id,name\n1,Ann\n1,Bo", "belongs to Ann"),
        ('name\n"Ann\nBo', "not closed"),
    ],
)
def test_bad_rosters(tmp_path, text, words):
    with pytest.raises(QuizError, match=words):
        read_roster(write(tmp_path / "r.csv", text))
