"""`grades.csv`, which Moodle's gradebook imports as it is.

Moodle refuses a whole file for one row whose student it cannot find, or one grade above the item's maximum.
"""

import csv
import io
from collections.abc import Sequence
from decimal import Decimal
from typing import NamedTuple

from generator.base.numbers import to_step
from generator.base.spreadsheet import Cell, csv_bytes
from generator.grading.papers import Paper, Scale
from generator.record import Issued, Student

GRADES = "grades.csv"
UNMATCHED = "grades-unmatched.csv"
"""The rows that Moodle could not match, if there are any."""

_ID, _EMAIL = "ID number", "Email address"
_NOBODY = Student(name="")


class Gradebook(NamedTuple):
    files: dict[str, bytes]
    advice: str
    """How to import it; empty if Moodle could match nobody."""
    warnings: list[str]


def gradebook(papers: Sequence[Paper], issued: Issued, scale: Scale) -> Gradebook:
    """An empty paper has no row, so it overwrites no grade."""
    papers = [paper for paper in papers if not paper.is_empty]
    # On a tie the address wins: a class list's ids are often not those in Moodle.
    column = max((_EMAIL, _ID), key=lambda name: sum(1 for paper in papers if _identity(paper, name)))
    matched = [paper for paper in papers if _identity(paper, column)]
    if not matched:
        return Gradebook({GRADES: _table(papers, issued, scale)}, "", [])
    files, warnings = {GRADES: _table(matched, issued, scale)}, []
    if unmatched := [paper for paper in papers if not _identity(paper, column)]:
        files[UNMATCHED] = _table(unmatched, issued, scale)
        warnings.append(
            f'Moodle would refuse {GRADES} for a row with no "{column}", so {UNMATCHED} has the marks of: '
            f"{', '.join(map(_name, unmatched))}. Enter them in Moodle by hand."
        )
    maxima = sorted({_hundredths(paper.maximum) for paper in matched})
    if scale.top is None and len(maxima) > 1:
        warnings.append(
            f"the papers are out of {maxima[0]:f} to {maxima[-1]:f} points, and a gradebook has one maximum. "
            "Grade with --scale 100 to put them on one scale."
        )
    maximum = maxima[-1] if scale.top is None else _hundredths(scale.top)
    advice = f'To import {GRADES} into Moodle, make a grade item with the maximum {maximum:f}, and map by "{column}".'
    return Gradebook(files, advice, warnings)


def students_in(grades: bytes) -> set[tuple[str, ...]]:
    """Who has a row in one of these files."""
    rows = list(csv.reader(io.StringIO(grades.decode("utf-8", "replace"), newline=None)))
    return {tuple(cells[:4]) for cells in rows[1:]}


def _table(papers: Sequence[Paper], issued: Issued, scale: Scale) -> bytes:
    header: list[Cell] = [_ID, _EMAIL, "Full name", "Variant", issued.title]
    if scale.ects:
        header.append("ECTS")
    rows = [header]
    for paper in papers:
        student = _student(paper)
        rows.append(
            [student.id, student.email, student.name, paper.response.variant.variant, scale.grade(paper)]
        )
        if scale.ects:
            rows[-1].append(scale.letter(paper))
    return csv_bytes(rows)


def _student(paper: Paper) -> Student:
    return paper.response.student or _NOBODY


def _identity(paper: Paper, column: str) -> str:
    return _student(paper).email if column == _EMAIL else _student(paper).id


def _name(paper: Paper) -> str:
    return _student(paper).name or f"variant {paper.response.variant.variant}"


def _hundredths(points: float) -> Decimal:
    """Rounded as a grade is, so that full marks never pass the maximum."""
    return to_step(round(points, 7), Decimal("0.01")).normalize()
