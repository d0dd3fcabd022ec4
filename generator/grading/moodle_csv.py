"""`grades.csv`, which Moodle's gradebook imports as it is.

Moodle refuses a whole file for one row whose student it cannot find, or one grade above the item's maximum.
"""

import csv
import io
from collections import Counter
from collections.abc import Callable, Hashable, Sequence
from decimal import Decimal
from functools import partial
from typing import NamedTuple

from generator.base.language import Language
from generator.base.messages import Message, listed, some_of
from generator.base.numbers import to_step
from generator.base.spreadsheet import Cell, csv_bytes
from generator.grading.attempts.comments import comment_on
from generator.grading.papers import Paper, Scale
from generator.people.identity.directory import Directory
from generator.people.identity.owners import Owners
from generator.record import Issued, Student

GRADES = "grades.csv"
UNMATCHED = "grades-unmatched.csv"
"""The rows that Moodle could not match, if there are any."""

_ID, _EMAIL = "ID number", "Email address"


class Gradebook(NamedTuple):
    files: dict[str, bytes]
    advice: Message | None
    """How to import it; None if Moodle could match nobody."""
    warnings: list[Message]


def gradebook(papers: Sequence[Paper], issued: Issued, scale: Scale, language: Language) -> Gradebook:
    """The files to import. A paper that is empty or incomplete has no row, since an empty grade would erase one.

    If any paper is an attempt in Moodle, the grades are for the quiz's own item: out of its maximum, with comments.
    """
    quiz_maxima = [paper.response.attempt.maximum for paper in papers if paper.response.attempt]
    quiz_maximum = quiz_maxima[-1] if quiz_maxima else None
    table = partial(_table, issued=issued, scale=scale, quiz_maximum=quiz_maximum, language=language)
    papers = [paper for paper in papers if paper.is_complete and not paper.is_empty]
    # On a tie the address wins: a class list's ids are often not those in Moodle.
    column = max((_EMAIL, _ID), key=lambda name: sum(1 for paper in papers if _cell(paper, name)))
    matched = [paper for paper in papers if _cell(paper, column)]
    if not matched:
        return Gradebook({GRADES: table(papers)}, None, [])
    files, warnings = {GRADES: table(matched)}, []
    if unmatched := [paper for paper in papers if not _cell(paper, column)]:
        files[UNMATCHED] = table(unmatched)
        names = listed(paper.response.who for paper in unmatched)
        warnings.append(Message("grading.unmatched", column=column, names=names))
    rows_with = Counter(_cell(paper, column).casefold() for paper in matched)
    if alike := [paper.response.who for paper in matched if rows_with[_cell(paper, column).casefold()] > 1]:
        warnings.append(Message("grading.same-key", column=column, names=some_of(alike)))
    if quiz_maxima:
        if len(set(quiz_maxima)) > 1:
            warnings.append(Message("attempts.several-quizzes", maximum=quiz_maximum))
        advice = Message("attempts.how-to-import", column=column, title=issued.title, maximum=quiz_maximum)
        return Gradebook(files, advice, warnings)
    maxima = sorted({_hundredths(paper.maximum) for paper in matched})
    if scale.top is None and len(maxima) > 1:
        warnings.append(Message("grading.several-maxima", least=maxima[0], most=maxima[-1]))
    maximum = maxima[-1] if scale.top is None else _hundredths(scale.top)
    return Gradebook(files, Message("grading.how-to-import", maximum=maximum, column=column), warnings)


def count_left_out(earlier: bytes, now: Sequence[bytes]) -> int:
    """How many students have a row in an earlier file of grades, and none in the new ones.

    A student's row may have another variant now, and a row without a name may have been given one.
    """
    owners = Owners(Directory())

    def whose(code: str, email: str, name: str) -> Hashable:
        return owners.key(Student(id=code, email=email, name=name), 0) if code or email or name else None

    def rows_in(grades: bytes) -> set[tuple[Hashable, str]]:
        rows = list(csv.reader(io.StringIO(grades.decode("utf-8", "replace"), newline=None)))
        padded = ([*cells, "", "", ""][:4] for cells in rows[1:] if cells)
        return {(whose(code, email, name), variant) for code, email, name, variant in padded}

    old, new = rows_in(earlier), {row for grades in now for row in rows_in(grades)}
    gone, come = old - new, new - old
    students = Counter(who for who, _ in gone if who) - Counter(who for who, _ in come)
    nameless = {variant for who, variant in gone if not who} - {variant for _, variant in come}
    return students.total() + len(nameless)


def _table(
    papers: Sequence[Paper], issued: Issued, scale: Scale, quiz_maximum: float | None, language: Language
) -> bytes:
    """For a quiz, the instructor's scale comes last, since Moodle refuses a grade above the quiz's maximum."""
    columns: list[tuple[str, Callable[[Paper], Cell]]] = [
        (_ID, lambda paper: paper.student.id),
        (_EMAIL, lambda paper: paper.student.email),
        ("Full name", lambda paper: paper.student.name),
        ("Variant", lambda paper: paper.response.variant.variant),
    ]
    if quiz_maximum is None:
        columns.append((issued.title, scale.grade))
    else:
        columns.append((issued.title, Scale(quiz_maximum).grade_for_moodle))
        columns.append(("Feedback", partial(comment_on, language=language)))
        if scale.top:
            columns.append((f"Grade/{scale.top:g}", scale.grade))
    if scale.ects:
        columns.append(("ECTS", scale.letter))
    header = [title for title, _ in columns]
    return csv_bytes([header, *([cell(paper) for _, cell in columns] for paper in papers)])


def _cell(paper: Paper, column: str) -> str:
    return paper.student.email if column == _EMAIL else paper.student.id


def _hundredths(points: float) -> Decimal:
    """The points rounded as a grade is, so that full marks never pass the maximum."""
    return to_step(round(points, 7), Decimal("0.01")).normalize()
