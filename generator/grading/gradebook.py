"""The marks as tables: a workbook for the instructor, and a CSV file for Moodle's gradebook."""

import csv
from collections.abc import Sequence

from generator.base.language import Language
from generator.base.spreadsheet import Cell, Sheet, csv_bytes, workbook_bytes
from generator.grading.papers import Paper, Scale
from generator.record import Issued, Student
from generator.typeset.answers import key_text

_NOBODY = Student(name="")


def _who(paper: Paper) -> list[Cell]:
    student = paper.response.student or _NOBODY
    return [paper.response.variant.variant, student.id, student.name]


def _header(language: Language, *keys: str) -> list[Cell]:
    return [language.text(f"grading.{key}") for key in ("variant", "id", "name", *keys)]


def review_rows(papers: Sequence[Paper], language: Language) -> list[list[Cell]]:
    """The unreadable answers, under a header."""
    return [_header(language, "row", "part", "typed", "cause", "key")] + [
        [
            *_who(paper),
            paper.response.row,
            label,
            each.typed,
            language.text(f"reading.{each.mark.cause}"),
            key_text(each.part, language),
        ]
        for paper in papers
        for label, each in paper.parts.items()
        if each.mark.verdict == "unreadable" and not each.void
    ]


def grades_workbook(papers: Sequence[Paper], issued: Issued, scale: Scale, language: Language) -> bytes:
    labels = issued.labels
    scaled = ["grade"] * (scale.top is not None) + ["letter"] * scale.ects
    marks: list[list[Cell]] = [[*_header(language, "score", "max", "percent", *scaled), *labels]]
    verdicts: list[list[Cell]] = [[*_header(language), *labels]]
    for paper in papers:
        totals: list[Cell] = [round(paper.score, 4), round(paper.maximum, 4), round(100 * paper.share, 1)]
        totals += (scale.grade(paper), scale.letter(paper))[: len(scaled)]
        parts = [paper.parts.get(label) for label in labels]
        points = [*totals, *(round(each.earned, 4) if each and not each.void else None for each in parts)]
        marks.append([*_who(paper), *([None] * len(points) if paper.is_empty else points)])
        words = [
            each and language.text(f"grading.{'void' if each.void else each.mark.verdict}") for each in parts
        ]
        verdicts.append([*_who(paper), *words])
    sheets = {"marks": marks, "verdicts": verdicts, "review": review_rows(papers, language)}
    return workbook_bytes({language.text(f"grading.{name}"): Sheet(rows, 3) for name, rows in sheets.items()})


def grades_csv(papers: Sequence[Paper], issued: Issued, scale: Scale) -> bytes:
    """Moodle matches students by ID number or email. An empty paper has no row, so it overwrites no grade."""
    rows: list[list[Cell]] = [
        ["ID number", "Email address", "Full name", "Variant", issued.title, *["ECTS"] * scale.ects]
    ]
    for paper in papers:
        if not paper.is_empty:
            student = paper.response.student or _NOBODY
            grade: list[Cell] = [scale.grade(paper), *[scale.letter(paper)] * scale.ects]
            rows.append([student.id, student.email, student.name, paper.response.variant.variant, *grade])
    return csv_bytes(rows)


def students_in(grades: bytes) -> set[tuple[str, ...]]:
    """Who has a row in a file from `grades_csv`."""
    _, *rows = grades.decode("utf-8", "replace").splitlines() or [""]
    return {tuple(cells[:4]) for cells in csv.reader(rows)}
