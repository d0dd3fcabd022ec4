"""Eight students sit a quiz on a real Moodle, and its reports are marked. See test_real_moodle.py for how to run it."""

import json
import subprocess

import pytest

from generator import build, grade
from generator.base.spreadsheet import csv_bytes
from generator.record import read_issued
from generator.subjects.registry import load_language
from generator.workflow.folder.opening import open_exam
from generator.workflow.review.session import ReviewSession
from tests.moodle.cases import KINDS
from tests.moodle.students import answers_to
from tests.moodle.test_real_moodle import JUDGE, pytestmark
from tests.support import write

__all__ = ["pytestmark"]

SITTERS = 8
DOWNLOADS = [("csv", "en"), ("csv", "uk"), ("excel", "uk"), ("ods", "en"), ("html", "uk"), ("json", "en")]
SUFFIXES = {"excel": "xlsx"}


def every_kind(folder, **keys):
    banks = [
        write(folder / name, (KINDS.parent / name).read_text("utf-8"))
        for name in (KINDS.name, "every-kind.yaml")
    ]
    return write(folder / "exam.yaml", {"banks": [bank.name for bank in banks], "shuffle": True, **keys})


def papers_in(out, *tables):
    with open_exam(out) as exam:
        state = ReviewSession(exam, tables).state()
    return {each.paper.student.email: each.paper for each in state.examined}, state.warnings


def marks_from_a_table(out, questions, given, sat, folder):
    """By student and ID number, the credits that the same answers earn in a table, with a row for each question."""
    labels = read_issued(out / "instructor" / "issued.json").labels
    rows, names = [["email", "variant", *labels]], {}
    for student, attempt in enumerate(sat):
        for idnumber in attempt["drawn"]:
            parts = zip(questions[idnumber].parts, given[student][idnumber], strict=True)
            typed = {part.label: each.typed or "-" for part, each in parts}
            names[student, idnumber] = email = f"{student}.{idnumber}@example.com"
            rows.append([email, idnumber.rpartition("-v")[2], *(typed.get(label, "") for label in labels)])
    (folder / "typed.csv").write_bytes(csv_bytes(rows))
    papers, _ = papers_in(out, folder / "typed.csv")
    credits = {}
    for (student, idnumber), email in names.items():
        marks = [
            papers[email].parts[part.label].mark.credit if email in papers else 0
            for part in questions[idnumber].parts
        ]
        chosen = [each.credit for each in given[student][idnumber]]
        credits[student, idnumber] = [
            mark if own is None else own for mark, own in zip(marks, chosen, strict=True)
        ]
    return credits


def sit_and_check(out, folder, has_tokens=True):
    """A ninth student does not finish. The teacher gives the first a mark by hand for question 1."""
    record = read_issued(out / "instructor" / "issued.json")
    language = load_language(record.language, None)
    questions = {
        f"{each.problem}-v{variant.variant}": each
        for variant in record.variants
        for each in variant.questions
    }
    given, sitters = [], []
    for student in range(SITTERS + 1):
        answers = {name: answers_to(each, record, language, student) for name, each in questions.items()}
        given.append({name: own for name, (own, _) in answers.items()})
        sitters.append(
            {
                "lang": "uk" if student > 3 else "en",
                "responses": {name: response for name, (_, response) in answers.items()},
                "finishes": student < SITTERS,
                "by_hand": {} if student else {1: 0.25},
            }
        )
    reports = [folder / f"responses-{lang}.{SUFFIXES.get(kind, kind)}" for kind, lang in DOWNLOADS]
    grades = [folder / "marks-uk.csv", folder / "marks-en.json"]
    downloads = [("responses", *each) for each in DOWNLOADS] + [
        ("overview", "csv", "uk"),
        ("overview", "json", "en"),
    ]
    job = {
        "file": str(out / "instructor" / "moodle-quiz.mbz"),
        "sitters": sitters,
        "downloads": [
            {"file": str(path), "mode": mode, "format": kind, "lang": lang}
            for path, (mode, kind, lang) in zip(reports + grades, downloads, strict=True)
        ],
    }
    with subprocess.Popen(
        ["php", JUDGE], stdin=subprocess.PIPE, stdout=subprocess.PIPE, encoding="utf-8"
    ) as moodle:
        print(json.dumps(job), file=moodle.stdin, flush=True)
        sat = json.loads(moodle.stdout.readline())
        assert isinstance(sat, list), sat
        expected = marks_from_a_table(out, questions, given, sat[:SITTERS], folder)
        for report in reports:
            papers, warnings = papers_in(out, report)
            assert [warning.code for warning in warnings] == ["attempts.unfinished"], report.name
            assert len(papers) == SITTERS
            for student, attempt in enumerate(sat[:SITTERS]):
                credits = [expected[student, idnumber] for idnumber in attempt["drawn"]]
                check_paper(papers[attempt["email"]], attempt, credits, has_tokens)
        for marks in grades:
            papers, warnings = papers_in(out, reports[0], marks)
            by_hand = [
                (email, number)
                for email, paper in papers.items()
                for number, mark in enumerate(paper.response.attempt.marks, 1)
                if mark.is_by_hand
            ]
            assert by_hand == [(sat[0]["email"], 1)], marks.name
        grade(out, [reports[0], grades[0]], feedback=False)
        print(out / "instructor" / "grades.csv", file=moodle.stdin, flush=True)
        imported = json.loads(moodle.stdout.read())
    assert imported["complaints"] == []
    scores = [papers[attempt["email"]].score for attempt in sat[:SITTERS]]
    assert imported["grades"] == [*(pytest.approx(score, abs=0.0051) for score in scores), None]
    assert all(imported["comments"][:SITTERS]) and not imported["comments"][SITTERS]
    return [papers[attempt["email"]] for attempt in sat[:SITTERS]]


def check_paper(paper, attempt, credits, has_tokens):
    mixed = paper.response.variant
    assert paper.is_complete, [paper.parts[label] for label in paper.pending]
    tied = [
        f"{each.problem}-v{origin.variant}"
        for each, origin in zip(mixed.questions, mixed.origins, strict=True)
    ]
    assert tied == attempt["drawn"] or not has_tokens
    for question, own, mark, share in zip(
        mixed.questions, credits, paper.response.attempt.marks, attempt["shares"], strict=True
    ):
        marked = [paper.parts[part.label] for part in question.parts]
        typed = [each.typed for each in marked]
        assert [each.mark.credit for each in marked] == pytest.approx(own), (question.problem, typed)
        if mark.credits:
            assert mark.share == pytest.approx(share or 0, abs=1e-6), (question.problem, typed)


@pytest.mark.parametrize(("source", "language"), [("midterm", "en"), ("final", "uk")])
def test_a_bundled_exam(tmp_path, source, language):
    out = build(source, variants=4, seed="1", lang=language, formats=["mbz"], out=tmp_path / "out").folder
    papers = sit_and_check(out, tmp_path)
    assert len({paper.score for paper in papers}) > 2


@pytest.mark.parametrize(("language", "typed_formulas"), [("en", False), ("uk", True)])
def test_every_kind_of_part(tmp_path, language, typed_formulas):
    exam = every_kind(tmp_path, typed_formulas=typed_formulas)
    out = build(exam, variants=3, seed="1", lang=language, formats=["mbz"], out=tmp_path / "out").folder
    papers = sit_and_check(out, tmp_path)
    # The second student's interface is English, and they type commas: the quiz's language decides.
    with_commas = papers[1].response
    causes = {cause for mark in with_commas.attempt.marks for cause in mark.causes}
    assert ("comma" in causes) == (language == "en")
