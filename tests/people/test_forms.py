"""Tables of answers, as forms and instructors write them."""

import pytest

from generator import QuizError
from generator.people.responses.reading import read_all_responses
from generator.people.tables import Source
from generator.record import Student
from tests.people.cases import assert_warnings, cases, read_responses, saved
from tests.support import write

CLASS = (
    Student(id="24017", name="Мельник Оксана Іванівна", email="melnyk@example.org"),
    Student(id="24018", name="Ткачук Назар Петрович", email="tkachuk@example.org"),
    Student(id="24019", name="Швець Ліна Юріївна", email="shvets@example.org"),
)
FORMS = cases("forms.yaml")
USUAL_ROWS = FORMS[0].values[0]["rows"]
NUMBERED = [
    Student(id=str(number), name=name) for number, name in enumerate(["Ann Lee", "Bo Kim", "Cy Day"], 1)
]


@pytest.mark.parametrize("case", FORMS)
def test_a_table_as_it_is_written(tmp_path, exam_for, case):
    responses, warnings = read_responses(saved(case, tmp_path), exam_for(*CLASS))
    rows = [
        ", ".join([each.student.id or each.student.name, str(each.variant.variant), *each.answers.values()])
        for each in responses
    ]
    assert rows == case.get("rows", USUAL_ROWS)
    assert all(each.student in CLASS for each in responses if each.student.id)
    assert_warnings(warnings, case)


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("ID,Start,End,Name,1a\n1,1/2/26 9:00,1/2/26 9:30,Cy Day,5", ["Cy Day"]),
        ("ID,Start,End,Variant,1a\n1,1/2/26 9:00,1/2/26 9:30,3,5", ["Cy Day"]),
        ("ID,Name,1a\n1,Bo Kim,5\n2,Cy Day,5", ["Bo Kim", "Cy Day"]),
        ("ID,Variant,1a\n1,2,5\n2,3,5\n3,1,5", ["Ann Lee", "Bo Kim", "Cy Day"]),
        ("ID,Name,1a\n1,Ann Lee,5\n2,,5\n3,Cy Day,5", ["Ann Lee", "Bo Kim", "Cy Day"]),
    ],
)
def test_a_counter_is_told_from_ids_that_start_at_one(read, exam_for, text, names):
    responses, _ = read(text, exam_for(*NUMBERED))
    assert [each.student.name for each in responses] == names


def test_parts_lettered_in_cyrillic_run_in_its_order(read, exam_for):
    exam = exam_for(None)
    question = exam.variants[0].questions[0]
    parts = [question.parts[0].model_copy(update={"label": f"1{letter}"}) for letter in "abcd"]
    variant = exam.variants[0].model_copy(
        update={"questions": (question.model_copy(update={"parts": parts}),)}
    )
    exam = exam.model_copy(update={"variants": (variant,)})
    for header in ("1а,1б,1в,1г", "1А,1В,1С,1d"):
        [response], _ = read(f"variant,{header}\n1,5,6,7,8", exam)
        assert response.answers == {"1a": "5", "1b": "6", "1c": "7", "1d": "8"}


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("", "the file is empty"),
        ("variant,1a,1b,2\n", "no rows under the header"),
        ("name,1a,1b,2\nAnn Lee,1,2,3", 'no column headed "variant" in "name, 1a, 1b, 2"'),
        ("variant,name,Current,Power\n1,Ann Lee,2,2", 'no column for an answer in "variant, name, Current'),
        ("name,Ann Lee,Bo Kim\nvariant,1,2\n1a,5,8\n1b,6,9\n2,7,2", "run down column 1"),
        ("name,variant,part,answer\nAnn Lee,1,1a,5\nAnn Lee,1,1b,6\nAnn Lee,1,2,7", "run down column 3"),
        ("variant,1a,1a,2\n1,5,6,7", 'two columns are headed "1a"'),
    ],
)
def test_a_table_that_cannot_be_graded_is_refused(read, exam_for, text, words):
    with pytest.raises(QuizError, match=words):
        read(text, exam_for(None, None))


def test_several_files(tmp_path, exam_for):
    exam = exam_for(*CLASS)
    first = write(tmp_path / "a.csv", "variant,id,1a,1b,2\n1,24017,,,\n2,24018,2,2,2\n3,24019,,,")
    second = write(tmp_path / "b.csv", "ПІБ,1a,1b,2\nШвець Л.,3,3,3\nТкачук Н.,4,4,4\nМельник О.,5,5,5")
    responses, warnings = read_all_responses([first, second, first], exam)
    assert [(each.student, each.answers["2"], each.key) for each in responses] == [
        (CLASS[1], "2", (Source(str(first)), 3)),
        (CLASS[2], "3", (Source(str(second)), 2)),
        (CLASS[0], "5", (Source(str(second)), 4)),
    ]
    [twice] = map(str, warnings)
    assert (
        twice.startswith(f"{second}:3") and f"Ткачук Назар Петрович is already in row 3 of {first}" in twice
    )


def test_a_response_knows_its_sheet(tmp_path, exam_for):
    sheets = {"A": "variant | 1a | 1b | 2\n1 | 5 | 6 | 7", "B": "variant | 1a | 1b | 2\n2 | 5 | 6 | 7"}
    path = saved({"sheets": sheets}, tmp_path)
    responses, _ = read_responses(path, exam_for(None, None))
    assert [str(each.source) for each in responses] == [f"{path} [A]", f"{path} [B]"]
