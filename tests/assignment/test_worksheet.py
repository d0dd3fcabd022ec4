import pytest

from generator import QuizError
from generator.base.spreadsheet import Sheet, workbook_bytes
from generator.people.roster.reading import read_roster
from generator.record import Student
from tests.assignment.course import PEOPLE, PREFIXES, TITLES, save_rows, worksheet_rows

STUDENTS = tuple(Student(name=name, email=email) for _, name, email in PEOPLE)
NOON = "Sunday, 20 December 2026, 12:04 PM"


@pytest.fixture
def read(tmp_path):
    return lambda rows, **form: read_roster(save_rows(tmp_path / "worksheet.csv", rows, **form))


def with_column(rows, place, title, *cells):
    cells = cells * len(rows) if len(cells) == 1 else cells
    return [[*row[:place], cell, *row[place:]] for row, cell in zip(rows, [title, *cells], strict=False)]


def codes(roster):
    return [warning.code for warning in roster.warnings]


def check(roster, language="en"):
    titles, worksheet = TITLES[language].split(","), roster.worksheet
    assert (roster.students, codes(roster), worksheet.prefix) == (STUDENTS, [], PREFIXES[language])
    assert list(dict(worksheet.titles).values()) == [titles[0], titles[1], titles[4], titles[8]]
    assert [(each.number, each.student, each.maximum) for each in worksheet.participants] == [
        (number, student, 20) for (number, *_), student in zip(PEOPLE, STUDENTS, strict=True)
    ]


@pytest.mark.parametrize(("language", "maximum"), [("en", "20.00"), ("uk", "20,00"), ("other", "20,000")])
def test_a_worksheet_is_read_in_any_language(read, language, maximum):
    check(read(worksheet_rows(language=language, maximum=maximum)), language)


def test_a_worksheet_that_a_spreadsheet_saved_again_is_the_same(read, tmp_path):
    rows = worksheet_rows(language="uk", maximum="20")
    check(read(rows, delimiter=";", encoding="cp1251"), "uk")
    check(read([["Група РА-21"], *rows, ["Разом", "4"]], delimiter="\t", encoding="utf-16"), "uk")
    numbers = [rows[0], *([*row[:5], 20.0, *row[6:]] for row in rows[1:])]
    (tmp_path / "saved.xlsx").write_bytes(workbook_bytes({"Notes": Sheet([["x"]]), "Marks": Sheet(numbers)}))
    check(read_roster(tmp_path / "saved.xlsx"), "uk")


@pytest.mark.parametrize("language", ["en", "other"])
def test_the_columns_of_other_settings_are_passed_over(read, language):
    rows = worksheet_rows(language=language)
    for row in rows[1:]:
        row[4], row[7], row[8], row[9] = "15.00", NOON, NOON, "-"
    rows = with_column(rows, 8, "Online text", "", "42", "", "at 10:30")
    rows = with_column(rows, 6, "Marking workflow state", "Not marked")
    rows = with_column(rows, 4, "Marker", "Tom Teacher", "Tom Teacher", "Sue Tutor", "")
    check(read(with_column(rows, 4, "Due date", NOON)), language)


def test_the_id_is_the_sites_id_number_and_never_the_identifier(read):
    roster = read(with_column(worksheet_rows(PEOPLE[:1]), 2, "ID number", "2024"))
    assert roster.students == (Student(id="2024", name="Коваль Ігор", email="ihor@example.com"),)
    assert roster.worksheet.participants[0].maximum == 20


def test_anonymous_participants_are_called_by_their_identifiers(read):
    roster = read([[row[0], *row[3:]] for row in worksheet_rows()])
    assert [student.name for student in roster.students] == [f"Participant {each[0]}" for each in PEOPLE]


def test_a_scale_or_teams_are_named_as_the_cause(read):
    by_scale = read(worksheet_rows(maximum="Fail\nPass"))
    assert (by_scale.students, by_scale.worksheet.titles) == (STUDENTS, None)
    assert codes(by_scale) == ["assignment.no-points"]
    in_teams = read(with_column(worksheet_rows(), 4, "Group", "A", "A", "B", "B"))
    assert (len(in_teams.students), in_teams.worksheet, codes(in_teams)) == (4, None, ["assignment.teams"])


def test_columns_in_another_order_give_the_students_and_say_that_no_grades_can_go_back(read):
    roster = read([row[::-1] for row in worksheet_rows(language="uk")])
    assert (roster.students, codes(roster)) == (STUDENTS, ["assignment.no-points"])


def test_rows_that_were_added_or_repeated(read):
    rows = worksheet_rows()
    check(read([*rows, rows[0], rows[1]]))
    check(read([rows[0], ["", "", "", "", "points"], *rows[1:]]))
    late = read([*rows, ["", "Cy Fox"]])
    assert (late.students[-1].name, len(late.worksheet.participants)) == ("Cy Fox", 4)
    assert codes(late) == ["assignment.no-identifier"]
    with pytest.raises(QuizError, match=r'csv:6: "Participant 31" is another student in row 2'):
        read([*rows, [rows[1][0], *rows[2][1:]]])


def test_a_class_list_with_numbered_ids_is_no_worksheet(read):
    roster = read(
        [["ID", "Name", "Year", "Fee"], ["KV1001", "Ann Lee", "2", "-"], ["KV1002", "Bob Ray", "2", "-"]]
    )
    assert (roster.worksheet, roster.students[0].id) == (None, "KV1001")
