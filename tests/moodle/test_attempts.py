"""Marking the attempts in Moodle's reports. Every expected mark is worked out by hand from the keys below."""

import html
import json
import re
import shutil
from pathlib import Path

import pytest

from benchmarks.moodle_reports import ENGLISH_COLUMNS, question_texts, report_rows, save, who, without_token
from generator import QuizError, build, grade
from generator.base.spreadsheet import Sheet, workbook_bytes
from generator.web.review.routes import review_app
from generator.web.review.site import Review
from generator.workflow.grade.feedback import Feedback
from tests.grading.exams import FIXED_OHM, METAL, WHY, table, text_of, verdicts
from tests.support import write

SQUARE = {
    "id": "square",
    "given": {"k": {"from": 2, "to": 90}},
    "text": "There are {{ k }} squares of side $a$.",
    "ask": [
        {"id": "n", "type": "integer", "prompt": "How many sides?", "answer": "4 * k"},
        {"id": "S", "type": "expression", "prompt": "Area of one?", "variables": {"a": {"from": 1, "to": 5}},
         "answer": "a^2"},
        WHY["ask"][0],
    ],
}  # fmt: skip
"""One essay of 1 + 1 + 3 points. With `FIXED_OHM` (1 + 2) and `METAL` (1), the quiz has 9."""
RIGHT = "part 1: 200; part 2: 8.8"
KEYS = (RIGHT, "pure silver", "-")


class Quiz:
    def __init__(self, out):
        self.out, self.folder, self.texts = out, out / "instructor", question_texts(out)

    def sides(self, variant):
        return 4 * int(re.search(r"There are (\d+)", self.texts[f"square-v{variant}"])[1])

    def attempt(self, name, ohm="-", metal="-", square="-", variant=2, **details):
        texts = [self.texts[each] for each in ("ohm-v1", "metal-v3", f"square-v{variant}")]
        return [who(name, **details), *map(list, zip(texts, (ohm, metal, square), KEYS, strict=True))]

    def report(self, *attempts, maximum=9, **form):
        return save(self.out.parent / "report.csv", report_rows(attempts, maximum, **form))

    def marks(self, *rows):
        rows = report_rows([[each[0], [], [], []] for each in rows], 9, columns=())[:1] + [
            [*a, *b] for a, b in rows
        ]
        rows[0] += ["Q. 1 /3.00", "Q. 2 /1.00", "Q. 3 /5.00"]
        return save(
            self.out.parent / "marks.csv", [*rows, ["Overall average", *[""] * 6, "1", "1", "1", "1"]]
        )

    def grade(self, *tables, **options):
        return grade(self.out, list(tables), **{"feedback": False, **options})


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    folder = tmp_path_factory.mktemp("attempts")
    bank = write(folder / "bank.yaml", [FIXED_OHM, METAL, SQUARE])
    return build(bank, variants=3, seed="1", formats=["moodle"], out=folder / "out").folder


@pytest.fixture
def quiz(built, tmp_path):
    return Quiz(Path(shutil.copytree(built, tmp_path / "out")))


def reasons(result):
    return [(each["part"], each["reason"]) for each in result["attempts"][0]["differences"]]


def decide(quiz, report, screen, **fields):
    """Fills in the first card of a screen, and returns that screen's words."""
    client = review_app(Review(quiz.out, [report])).test_client()
    page = client.get(f"/{screen}", base_url="http://127.0.0.1").text
    hidden = dict(re.findall(r'name="(token|key)" value="([^"]*)"', page))
    posted = client.post(f"/{screen}", base_url="http://127.0.0.1", data=hidden | fields)
    assert posted.status_code == 303, text_of(posted.text)
    return text_of(page)


def test_answers_are_marked_as_on_paper_and_each_difference_has_its_reason(quiz):
    graded = quiz.grade(
        quiz.report(
            quiz.attempt("Ann", "part 1: 0,2 A; part 2: 8,8", "pure silver", grade="1.00"),
            quiz.attempt("Bob", "частина 1: 100; частина 2: 4.4", "cast lead", grade="0.50"),
            quiz.attempt("Cy", "part 1: 200 A; part 2: ≈8.8", grade="1.00"),
            quiz.attempt(
                "Di", square=f"a) {quiz.sides(3)}\n\nb) a*a\n\nc)", variant=3, grade="Not yet graded"
            ),
        )
    )
    ann, bob, cy, di = graded.results
    assert [each["score"] for each in graded.results] == [4, 2, 2, 2]
    assert all(each["variant"] is None and each["complete"] and each["max"] == 9 for each in graded.results)
    assert verdicts(bob) == ["wrong", "follow-through", "wrong", "blank", "blank", "blank"]
    assert reasons(ann) == [("1a", "comma"), ("1b", "comma")]
    assert reasons(bob) == [("1b", "follow_through")]
    assert reasons(cy) == [("1a", "unit"), ("1b", "notation")]
    assert reasons(di) == [("3", "essay")]
    assert graded.warnings == ()
    assert "1b 8,8 · Moodle dropped the decimal comma. 0 2" in text_of(quiz.folder / "report.html")


def test_the_csv_fits_the_quiz_and_holds_no_empty_grade(quiz):
    report = quiz.report(
        quiz.attempt("Ann", "part 1: 200; part 2: 4.4", grade="16.67"),
        quiz.attempt("Blank"),
        quiz.attempt("Waits", square="a)\nb)\nc) Friction.", grade="Not yet graded"),
        quiz.attempt("Busy", is_finished=False),
        [["Lee", "Absent", "absent@example.com", *"-----"], *[list("---")] * 3],
        maximum=100,
    )
    graded = quiz.grade(report, scale=5)
    header, ann, blank = table(quiz.folder / "grades.csv")
    assert header[5:] == ["Feedback", "Grade/5"]
    assert (ann[1], ann[4], ann[6], blank[4]) == ("ann@example.com", "16.67", "0.83", "0.00")
    assert "<b>1b</b>: A known mistake (0.5/2). No half for direct current." in ann[5]
    assert [each["student"]["name"] for each in graded.results] == ["Lee Ann", "Lee Blank", "Lee Waits"]
    assert "in progress or was never submitted: Lee Busy" in graded.warnings[0]
    assert "maximum is 100" in graded.advice


def test_the_comment_has_a_line_for_a_part_that_gained_points(quiz):
    quiz.grade(quiz.report(quiz.attempt("Ann", "part 1: 0.2 A; part 2: 8.8", "pure silver", grade="3.00")))
    total, first, *others = table(quiz.folder / "grades.csv")[1][5].split("<br>")
    assert ("4 of 9" in total, first) == (True, "<b>1a</b>: Correct (1/1).")
    assert [line[:6] for line in others] == ["<b>3a<", "<b>3b<", "<b>3c<"]


def test_the_best_attempt_after_marking_counts(quiz):
    first = quiz.attempt("Ann", "part 1: 200,0; part 2: 8,8")
    second = quiz.attempt("Ann", metal="pure silver", minute=30, grade="1.00")
    [result] = quiz.grade(quiz.report(first, second)).results
    assert (result["score"], [each["counts"] for each in result["attempts"]]) == (3, [True, False])
    hopeless = quiz.attempt("Ann", square="a)\nb)\nc) Heat.", minute=40, grade="Not yet graded")
    assert quiz.grade(quiz.report(hopeless, first)).results[0]["complete"]
    hopeful = quiz.attempt("Ann", "-", "pure silver", "a)\nb)\nc) Heat.", minute=40, grade="Not yet graded")
    assert not quiz.grade(quiz.report(first, hopeful)).results[0]["complete"]
    assert table(quiz.folder / "grades.csv")[1:] == []


def test_marks_given_by_hand_are_taken_from_the_grades_report(quiz):
    essay = f"a) {quiz.sides(2)}\nb) a\nc) Heat."
    ann = quiz.attempt("Ann", "part 1: 200; part 2: 8,8", "soft iron", essay, grade="4.50")
    report = quiz.report(ann)
    assert "Grades report too" in quiz.grade(report).warnings[0]
    graded = quiz.grade(report, quiz.marks((ann[0], ["1.00", "0.50", "3.00"])))
    [result] = graded.results
    # Moodle's own 1 for the first question is no mark by hand.
    assert [part["credit"] for part in result["parts"].values()] == pytest.approx([1, 1, 0.5, 1, 0, 2 / 3])
    assert reasons(result) == [("1b", "comma"), ("2", "by_hand"), ("3", "by_hand")]
    [warning] = graded.warnings
    assert "given by hand: Lee Ann, question 2." in warning
    of_another_attempt = quiz.marks((who("Ann", minute=5), ["1.00", "0.50", "3.00"]))
    assert "could not be found in the Grades" in quiz.grade(report, of_another_attempt).warnings[0]


def test_a_quiz_without_tokens_is_matched_by_text_and_key(quiz):
    quiz.texts = {name: without_token(text) for name, text in quiz.texts.items()}
    attempts = [
        quiz.attempt(f"S{each}", RIGHT, "pure silver", f"a) {quiz.sides(each)} b) a^2 c)", each)
        for each in (1, 2, 3)
    ]
    attempts[2][1][2] = "part 1: 201; part 2: 8.8"
    results = quiz.grade(quiz.report(*attempts)).results
    assert [(each["score"], each["complete"]) for each in results] == [(6, True), (6, True), (3, False)]


@pytest.mark.parametrize("has_token", [True, False])
def test_an_edited_question_waits_and_its_decision_outlives_a_second_download(quiz, has_token):
    text = quiz.texts["ohm-v1"].replace("44", "144")
    quiz.texts["ohm-v1"] = text if has_token else without_token(text)
    ann = quiz.attempt("Ann", RIGHT, "pure silver")
    report = quiz.report(ann, quiz.attempt("Blank", "part 1: ; part 2:"))
    graded = quiz.grade(report)
    assert [each["complete"] for each in graded.results] == [False, True]
    assert "1 answer could not be tied" in graded.warnings[0]
    page = decide(quiz, report, "open", points="2")
    assert "could not be tied to one variant" in page and "144" in page
    ann[0][4:6] = ["2 жовтня 2026  09:00", "2 жовтня 2026  10:00"]
    again = report.with_name("again.csv")
    save(again, report_rows([quiz.attempt("New", RIGHT), ann], 9))
    assert [(each["score"], each["complete"]) for each in quiz.grade(again).results] == [
        (0, False),
        (3, True),
    ]
    assert len(quiz.grade(report, again).results[1]["attempts"]) == 1


@pytest.mark.parametrize(
    ("cells", "pending"),
    [
        ({"ohm": "part 1: 200; part 2: 7; part 2: 8.8"}, ["1a", "1b"]),
        ({"square": "a)      b) (1 + a) * a - a      c)   Attachments: 1.png (2\xa0KB)"}, ["3a", "3c"]),
        ({"metal": "pure gold"}, ["2"]),
        ({"square": "8 and a^2"}, ["3a", "3b", "3c"]),
        ({"square": "a)\nb) a^2\nc)\nВкладення: фото 1.png (64.9\xa0Кб)"}, ["3a", "3c"]),
        ({"square": "a)\nb) a^2\nc)Attachments: 1.png (2\xa0KB)"}, ["3a", "3c"]),
    ],
)
def test_what_the_report_leaves_unclear_waits(quiz, cells, pending):
    [result] = quiz.grade(quiz.report(quiz.attempt("Ann", **cells))).results
    assert [label for label, part in result["parts"].items() if part["verdict"] == "pending"] == pending


def test_a_power_that_the_old_editor_may_have_lost_is_settled_in_the_review(quiz):
    quiz.texts = {name: without_token(text) for name, text in quiz.texts.items()}
    report = quiz.report(quiz.attempt("Ann", square="a)\xa0\n\nb)\xa0a2\n\nc)", grade="Not yet graded"))
    assert "a power may be lost" in decide(quiz, report, "typed", text="a^2")
    assert quiz.grade(report).results[0]["score"] == 1


def as_html(rows):
    cells = ("".join(f"<td>{html.escape(cell)}</td>" for cell in row) for row in rows)
    return f"<html><table border=1 cellspacing=0 cellpadding=3><tr>{'</tr><tr>'.join(cells)}</tr></table>".encode()


def as_json(rows):
    names = [re.sub("[^a-z0-9_-]", "", title.lower()) for title in rows[0]]
    return json.dumps([[dict(zip(names, row, strict=True)) for row in rows[1:]]]).encode()


OTHER_LANGUAGE = {
    "titles": ("Επώνυμο", "Όνομα", "Διεύθυνση", "Κατάσταση", "Αρχή", "Τέλος", "Χρόνος", "Βαθμός/9,00"),
    "columns": ("{}η ερώτηση", "{}η απάντηση", "{}η σωστή"),
}


@pytest.mark.parametrize(
    ("encode", "form"),
    [(as_html, {}), (as_json, {}), (lambda rows: workbook_bytes({"a": Sheet(rows)}), OTHER_LANGUAGE)],
)
def test_every_format_and_language_gives_the_same(quiz, tmp_path, encode, form):
    attempt = quiz.attempt("Ann", "Teil 1: 200; Teil 2:", "pure silver", "a)\nb) (2*a + a) * a/3\nc)")
    (tmp_path / "report").write_bytes(encode(report_rows([attempt], 9, **form)))
    assert quiz.grade(tmp_path / "report").results[0]["score"] == 3
    assert table(quiz.folder / "grades.csv")[1][1:5] == ["ann@example.com", "Lee Ann", "", "3.00"]


@pytest.mark.parametrize("form", [{"columns": ENGLISH_COLUMNS}, OTHER_LANGUAGE])
@pytest.mark.parametrize(
    ("kept", "words"),
    [
        ([1], 'Tick "question text"'),
        ([1, 2], 'Tick "question text"'),
        ([0, 2], 'Tick "response"'),
        ([0, 1], None),
    ],
)
def test_a_download_that_lacks_a_column_names_the_box(quiz, form, kept, words):
    first, *questions = quiz.attempt("Ann", "part 1: 200; part 2: 1")
    attempt = [first, *([cells[index] for index in kept] for cells in questions)]
    report = quiz.report(attempt, **form | {"columns": [form["columns"][index] for index in kept]})
    if words:
        with pytest.raises(QuizError, match=words):
            quiz.grade(report)
    else:
        assert quiz.grade(report).results[0]["score"] == 1


def test_a_report_that_cannot_be_used_names_the_cause(quiz, tmp_path):
    ann = quiz.attempt("Ann")
    (tmp_path / "greek.json").write_bytes(as_json(report_rows([ann], 9, **OTHER_LANGUAGE)))
    cases = {
        "together with the Responses": quiz.marks((ann[0], list("---"))),
        "Download the report as CSV": tmp_path / "greek.json",
        "moved or deleted": save(tmp_path / "cut.csv", [row[:7] + row[8:] for row in report_rows([ann], 9)]),
        "not those of this exam": quiz.report([ann[0], *[["Why? #AAAAAAAA", "5", "5"]] * 3]),
    }
    for words, path in cases.items():
        with pytest.raises(QuizError, match=words):
            quiz.grade(path)


def test_a_report_that_nobody_has_attempted_says_so(quiz, tmp_path):
    header, _ = report_rows([quiz.attempt("Ann", RIGHT)], 9)
    with pytest.raises(QuizError, match="this report has no attempts"):
        quiz.grade(save(tmp_path / "empty.csv", [header]))


def test_columns_put_before_the_names_are_passed_over(quiz, tmp_path):
    header, row = report_rows([quiz.attempt("Ann", RIGHT)], 9)
    [result] = quiz.grade(save(tmp_path / "moved.csv", [["", "№", *header], ["", "1", *row]])).results
    assert (result["student"]["name"], result["score"]) == ("Lee Ann", 3)


def test_a_report_without_tokens_whose_columns_were_moved_is_not_taken_for_typed_answers(quiz, tmp_path):
    quiz.texts = {name: without_token(text) for name, text in quiz.texts.items()}
    rows = [[*row[8:], *row[:8]] for row in report_rows([quiz.attempt("Ann", RIGHT)], 9)]
    with pytest.raises(QuizError, match="moved or deleted"):
        quiz.grade(save(tmp_path / "moved.csv", rows))


def test_feedback_shows_each_questions_own_variant_and_regrading_goes_by_moodles_numbers(quiz, monkeypatch):
    monkeypatch.setattr(Feedback, "pdf_files", lambda *_: {})
    write(quiz.folder / "regrade.yaml", "void: [2]\noverrides: [{student: Ann, part: 1b, points: 1}]")
    graded = quiz.grade(quiz.report(quiz.attempt("Ann", variant=3)), feedback=True, solutions=True)
    assert (graded.results[0]["score"], graded.results[0]["max"]) == (1, 8)
    page = text_of(quiz.folder / "feedback" / "000-Lee-Ann.html")
    assert f"There are {quiz.sides(3) // 4} squares" in page
    assert "Attempt in Moodle, 2 October 2026 9:00 AM" in page and "Variant" not in page


def test_a_student_with_a_typed_row_and_an_attempt_is_graded_once(quiz, tmp_path):
    typed = write(tmp_path / "typed.csv", "email,variant,1a,1b,2,3a,3b,3c\nann@example.com,1,200,,,,,-")
    graded = quiz.grade(
        typed, quiz.report(quiz.attempt("Ann", RIGHT, grade="3"), quiz.attempt("Bob", RIGHT, grade="3"))
    )
    assert [(each["variant"], each["score"]) for each in graded.results] == [(1, 1), (None, 3)]
    assert "is in both" in graded.warnings[0]


def test_a_typed_table_with_times_and_a_total_is_no_report(quiz, tmp_path):
    rows = "Name,Variant,Start,End,Total/9,1a,1b,2,3a,3b,3c\nAnn Lee,1,9:00,9:45,,200,,,,,-"
    assert quiz.grade(write(tmp_path / "typed.csv", rows)).results[0]["score"] == 1


def test_namesakes_keep_their_own_addresses(tmp_path):
    bank, roster = (
        write(tmp_path / "bank.yaml", [METAL]),
        write(tmp_path / "roster.csv", "Name\nLee Ann\nKim Bo"),
    )
    out = build(bank, roster=roster, formats=["moodle"], out=tmp_path / "out").folder
    text = question_texts(out)["metal-v2"]
    attempts = [[who("Ann"), [text, answer, "pure silver"]] for answer in ("pure silver", "cast lead")]
    attempts[1][0][2] = "other@example.com"
    grade(out, save(tmp_path / "report.csv", report_rows(attempts, 1)), feedback=False)
    rows = table(out / "instructor" / "grades.csv")[1:]
    assert [(row[1], row[4]) for row in rows] == [("ann@example.com", "1.00"), ("other@example.com", "0.00")]
