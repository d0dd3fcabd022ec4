"""How far an exam has come, by its files alone."""

from collections.abc import Iterable
from pathlib import Path
from typing import Literal

from generator.base.files import file_stamps
from generator.base.messages import QuizError
from generator.grading.decisions import DECISIONS
from generator.grading.regrade import REGRADE
from generator.people.seating import seat
from generator.record import Student
from generator.workflow.course.answers import given_tables, stored_pages, waiting_files
from generator.workflow.course.class_list import ClassList
from generator.workflow.course.exam_file import ExamFile
from generator.workflow.course.issued import issued_facts
from generator.workflow.course.layout import ExamFiles
from generator.workflow.grade.job import PAGES_WAIT, TO_REVIEW
from generator.workflow.review.tables import TABLES

Stage = Literal["empty", "no-class", "ready", "changed", "late", "given", "unread", "answered", "marked"]


def stage_of(files: ExamFiles) -> Stage:
    if not files.record.is_file():
        if ExamFile(files).is_empty:
            return "empty"
        return "ready" if ClassList(files).path and _is_class_readable(files) else "no-class"
    if waiting_files(files):
        return "unread"
    if _has_new_answers(files):
        return "marked" if are_grades_current(files) and not _has_unsettled(files) else "answered"
    if not _is_class_readable(files):
        return "no-class"
    if is_source_newer(files):
        return "changed"
    return "late" if students_without_sheets(files) else "given"


def _has_new_answers(files: ExamFiles) -> bool:
    """Whether any came in since the exam was last replaced."""
    came_in = _last_saved([files.instructor / TABLES, *stored_pages(files)])
    return came_in > _last_saved(files.instructor.glob("issued-replaced-*.json"))


def _is_class_readable(files: ExamFiles) -> bool:
    try:
        ClassList(files).roster()
    except QuizError:
        return False
    return True


def is_source_newer(files: ExamFiles) -> bool:
    """Whether the exam's file or one of the user's banks was saved after the last build."""
    if not files.source or not files.record.is_file():
        return False
    return _last_saved(ExamFile(files).own_files()) > _last_saved([files.record])


def students_without_sheets(files: ExamFiles) -> list[Student]:
    """Those of the class list whom the last build did not have, or had with other details."""
    issued = issued_facts(files)
    if not issued:
        return []
    seated = set(issued.students)
    return [student for student in ClassList(files).students() if student not in seated]


def students_off_the_list(files: ExamFiles) -> list[Student]:
    """Those who have a variant, and whom the class list has lost. They keep it."""
    issued = issued_facts(files)
    return seat(ClassList(files).students(), issued.seats)[1] if issued else []


def are_grades_current(files: ExamFiles) -> bool:
    """Whether nothing that the marks rest on was saved after the last grading."""
    folder = files.instructor
    # The folder of the review changes with each decision, and with each table that is given or left out.
    inputs = [files.record, folder / REGRADE, (folder / DECISIONS).parent, *stored_pages(files)]
    return _last_saved([*inputs, *given_tables(files)]) <= _last_saved([folder / TO_REVIEW])


def _has_unsettled(files: ExamFiles) -> bool:
    """Whether the last grading left a page for review, or listed any answer under the header of its `review.csv`."""
    if (files.instructor / PAGES_WAIT).exists():
        return True
    path = files.instructor / TO_REVIEW
    return path.is_file() and len(path.read_bytes().splitlines()) > 1


def _last_saved(paths: Iterable[Path]) -> int:
    return max((stamp[0] for stamp in file_stamps(paths).values()), default=0)
