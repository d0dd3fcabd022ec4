"""What a change to a bank would do to the folder's exams."""

import contextlib
from collections.abc import Iterator
from pathlib import Path

from generator.authoring.editor.bank_file import bank_with
from generator.bank.exam import Exam, read_exam
from generator.bank.library import Bank
from generator.base.messages import Message, QuizError, without_place
from generator.base.yaml_editing import YamlText
from generator.draw.issue import issue
from generator.record import Issued
from generator.record.storage import read_record
from generator.subjects.registry import load_language
from generator.workflow.build.changes import first_change
from generator.workflow.course.banks import bank_at, bank_files
from generator.workflow.course.exam_file import ExamFile, title_of
from generator.workflow.course.layout import find_exams


def _exams_on(root: Path, bank_file: Path) -> Iterator[ExamFile]:
    """The exams that load today and take problems from this file."""
    for files in find_exams(root).values():
        with contextlib.suppress(QuizError):
            file = ExamFile(files)
            if bank_file.resolve() in map(Path.resolve, file.own_files()) and file.exam:
                yield file


def exams_asking(root: Path, bank_file: Path, problem_id: str) -> list[ExamFile]:
    return [file for file in _exams_on(root, bank_file) if file.exam and _asks(file.exam, problem_id)]


def rebuild_warnings(root: Path, changed: YamlText, ids: set[str]) -> list[Message]:
    """A warning for each issued exam that could no longer be built again. `ids` are the problem's old and new one.

    An exam that would not even load is an error.
    """
    warnings = []
    for file in _exams_on(root, Path(changed.name)):
        before, after = file.exam, _with_change(file, changed)
        assert before
        if file.files.record.is_file() and any(_asks(exam, each) for exam in (before, after) for each in ids):
            issued, _ = read_record(file.files.record)
            change = _first_change(after, issued)
            if change and change != _first_change(before, issued):
                warnings.append(Message("editor.stops-rebuild", exam=title_of(file.files), change=change))
    return warnings


def _asks(exam: Exam, problem_id: str) -> bool:
    return any(problem.id == problem_id for problem in exam.problems)


def _with_change(file: ExamFile, changed: YamlText) -> Exam:
    def bank_of(path: Path) -> Bank:
        is_changed = Path(changed.name).resolve() in map(Path.resolve, bank_files(path))
        return bank_with(path, changed) if is_changed else bank_at(path)

    try:
        return read_exam(file.path, file.yaml.document, bank_of)
    except QuizError as error:
        cause = without_place(error.message)
        raise QuizError(Message("editor.breaks-exam", exam=title_of(file.files), cause=cause)) from error


def _first_change(exam: Exam, issued: Issued) -> Message | None:
    students = [variant.student for variant in issued.variants]
    try:
        again, _ = issue(exam, issued.seed, load_language(issued.language), students, None, issued)
    except QuizError as error:
        return without_place(error.message)
    return first_change(issued, again)
