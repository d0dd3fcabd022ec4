"""Takes in scans and tables of answers, through `answers/` of the exam's output.

An upload waits in `answers/waiting/` until it has been read, so a job that is killed can be run again. A table then
stays in `answers/`, since every grading reads it. A scan is removed, since its pages are stored with the record.
"""

import contextlib
import json
import zipfile
from dataclasses import dataclass
from pathlib import Path

from generator.base.atomic import with_retries
from generator.base.files import write_bytes
from generator.base.messages import Message, QuizError
from generator.base.progress import Progress
from generator.people.attempts.reports import find_report
from generator.people.tables import read_tables
from generator.scanning import store
from generator.workflow.course.layout import ExamFiles
from generator.workflow.course.names import unused_path
from generator.workflow.folder.opening import OpenExam, open_exam
from generator.workflow.review.facts import read_earlier_facts
from generator.workflow.review.merging import read_rows
from generator.workflow.review.session import ReviewSession
from generator.workflow.review.tables import TABLES, last_tables

_TABLE_SUFFIXES = (
    ".csv",
    ".tsv",
    ".txt",
    ".xlsx",
    ".xlsm",
    ".xls",
    ".ods",
    ".docx",
    ".html",
    ".htm",
    ".json",
)


@dataclass(frozen=True)
class TakenIn:
    summaries: tuple[Message, ...]
    warnings: tuple[Message, ...]
    refusals: tuple[Message, ...]
    """Why a table, or all of the scans, could not be used."""


def waiting_folder(files: ExamFiles) -> Path:
    return files.output / "answers" / "waiting"


def waiting_files(files: ExamFiles) -> list[Path]:
    paths = waiting_folder(files).glob("*")
    return sorted(path for path in paths if not path.name.startswith(".") and not path.is_symlink())


def stored_pages(files: ExamFiles) -> list[Path]:
    return list((files.instructor / store.FOLDER).glob(f"*/{store.PAGE}"))


def given_tables(files: ExamFiles) -> list[Path]:
    """The tables that were last given, whether or not they still belong to the exam."""
    with contextlib.suppress(OSError, ValueError, KeyError, TypeError):
        return [
            files.instructor / name for name in json.loads((files.instructor / TABLES).read_bytes())["paths"]
        ]
    return []


def has_answers(files: ExamFiles) -> bool:
    return (files.instructor / TABLES).is_file() or bool(stored_pages(files))


def discard_waiting(files: ExamFiles) -> None:
    for path in waiting_files(files):
        with_retries(path.unlink, missing_ok=True)


def take_in(files: ExamFiles, workers: int, progress: Progress) -> TakenIn:
    """Read all that waits. A file that cannot be used does not stop the others."""
    summaries: list[Message] = []
    warnings: list[Message] = []
    refusals: list[Message] = []
    tables = sorted(filter(_is_table, waiting_files(files)), key=_is_grades_report)
    scans = [path for path in waiting_files(files) if path not in tables]
    advance = progress.task(Message("course.reading-tables"), len(tables))
    for path in tables:
        if refusal := _add_table(files, path):
            refusals.append(refusal)
        else:
            summaries.append(Message("course.table-read", name=path.name))
        advance()
    if scans:
        from generator.workflow.scan import job as scan

        try:
            # A page is stored under the path that was given, and the user knows only the file's name.
            with contextlib.chdir(waiting_folder(files)):
                report = scan.run(files.output, [Path(path.name) for path in scans], progress, workers)
        except QuizError as error:
            refusals.append(error.message)
            if error.message.code != "base.verbatim":  # The files are not at fault, so they wait on.
                return TakenIn(tuple(summaries), (), tuple(refusals))
        else:
            # What is left to review would be out of date after the first decision.
            summaries.append(Message(report.summary.code, **report.summary.values | {"left": None}))
            warnings += filter(_is_news, report.warnings)
        for path in scans:
            with_retries(path.unlink)
    return TakenIn(tuple(summaries), tuple(warnings), tuple(refusals))


def forget_table(files: ExamFiles, table: Path) -> None:
    """Grade without this table from now on. Its file stays."""
    with open_exam(files.output) as exam:
        others = [path for path in _tables_of(exam) if path.resolve() != table.resolve()]
        ReviewSession(exam, others).remember_tables()
        if not others:
            with_retries((files.instructor / TABLES).unlink, missing_ok=True)


def _add_table(files: ExamFiles, upload: Path) -> Message | None:
    """Add a table so that it outranks those given earlier. If it cannot be used, say why."""
    with open_exam(files.output) as exam:
        earlier, is_grades = _tables_of(exam), _is_grades_report(upload)
        language = exam.theme(None).language
        try:
            rows, _ = read_rows([*earlier, upload] if is_grades else [upload], exam.issued, language)
        except QuizError as error:
            with_retries(upload.unlink)
            return error.message
        content = upload.read_bytes()
        kept = next((path for path in earlier if path.read_bytes() == content), None)
        if not kept:
            kept = unused_path(upload.parent.parent, upload.name)
            write_bytes(kept, content)
        others = [path for path in earlier if path != kept]
        # Of typed tables the first counts, and of Moodle's reports the last.
        is_report = is_grades or any(row.response.attempt for row in rows)
        ReviewSession(exam, [*others, kept] if is_report else [kept, *others]).remember_tables()
        with_retries(upload.unlink)
    return None


def _is_grades_report(path: Path) -> bool:
    """Moodle's Grades report can be read only with a Responses report, so it is taken in after the other tables."""
    with contextlib.suppress(QuizError):
        reports = map(find_report, read_tables(path)[0])
        return any(report and report.layout.marks for report in reports)
    return False


def _is_news(warning: Message) -> bool:
    """Who is missing is shown apart. And a file that is read again, after a stop, repeats its own pages."""
    if warning.code == "scan.scanned-before":
        return warning.values["source"] != warning.values["first"]
    return warning.code != "scan.missing"


def _tables_of(exam: OpenExam) -> list[Path]:
    return last_tables(exam.instructor, exam.issued, read_earlier_facts(exam.instructor))[0]


def _is_table(path: Path) -> bool:
    if path.suffix.lower() == ".zip" and zipfile.is_zipfile(path):
        with contextlib.suppress(zipfile.BadZipFile), zipfile.ZipFile(path) as archive:
            return all(name.lower().endswith(".csv") for name in archive.namelist())
    return path.suffix.lower() in _TABLE_SUFFIXES
