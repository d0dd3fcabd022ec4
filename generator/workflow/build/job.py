"""The main job: from an exam or bank to the files of every format that is asked for."""

from contextlib import AbstractContextManager, closing, nullcontext
from dataclasses import dataclass
from pathlib import Path

from generator.bank.exam import Exam
from generator.base.messages import Message, QuizError, verbatim
from generator.base.progress import Progress
from generator.exports.answer_sheets.editions import with_pdf_pages
from generator.exports.format import Export
from generator.record.storage import sealed
from generator.typeset.pdf.choose import Engines
from generator.typeset.pdf.engine import EngineMissing
from generator.workflow.assignment.sheets import SHEETS, SheetsOut, sheets_out
from generator.workflow.build.issuing import issue_exam
from generator.workflow.build.printing_places import with_places
from generator.workflow.build.reprint import reprinted
from generator.workflow.build.request import Request
from generator.workflow.build.tables import tables
from generator.workflow.folder import artifacts
from generator.workflow.folder.output import open_folder
from generator.workflow.folder.spool import Spool


@dataclass(frozen=True)
class Built:
    folder: Path
    files: tuple[Path, ...]
    warning_messages: tuple[Message, ...]
    no_engine: EngineMissing | None = None
    """Why no PDF was made. The other files are written all the same, and the caller must report this."""
    sheets_zip: Path | None = None
    """The ZIP to upload, if the class list is the grading worksheet of an assignment in Moodle."""
    advice_message: Message | None = None
    """What to do with it."""

    @property
    def warnings(self) -> tuple[str, ...]:
        """The warnings as the command prints them in English."""
        return tuple(verbatim(warning).worded("en", "cli") for warning in self.warning_messages)


def run(request: Request, progress: Progress) -> Built:
    """Make all files, then save them together. A fault or a cancellation before that changes nothing."""
    if fault := request.fault():
        raise QuizError(fault)
    sheets = SheetsOut({}, [], [])
    with open_folder(request.folder) as folder, closing(Spool()) as files:
        with _engines(request, progress) as engines:
            if request.only:
                export = reprinted(request, folder, progress, engines)
                _, no_engine = _write_formats(request, export, None, files)
                obsolete = []
            else:
                issuing = issue_exam(request, folder, progress, files)
                split = request.split or bool(issuing.assignment) or artifacts.is_split(folder.path)
                export = Export(
                    issuing.issued, issuing.theme, progress, engines, split=split, warnings=issuing.warnings
                )
                made, no_engine = _write_formats(request, export, issuing.exam, files)
                table_files, table_warnings = tables(issuing.issued, folder, issuing.record_changed)
                export.warnings.extend(table_warnings)
                record = sealed(with_pdf_pages(issuing.issued, export.answer_sheet_pages))
                files.add({**table_files, artifacts.RECORD: record})
                obsolete = artifacts.obsolete(folder.path, made, issuing.record_changed)
                sheets = sheets_out(
                    issuing.assignment, issuing.issued, files, folder.path, issuing.record_changed
                )
                files.add(sheets.files)
                obsolete += sheets.obsolete
        progress.stop_if_cancelled()
        written, notes = folder.publish(files, obsolete, Message("build.outdated-files"))
    warnings = (*folder.warnings, *export.warnings, *sheets.warnings, *notes)
    sheets_zip = folder.path / SHEETS if sheets.advice else None
    return Built(folder.path, tuple(written), warnings, no_engine, sheets_zip, sheets.advice)


def _engines(request: Request, progress: Progress) -> AbstractContextManager[Engines | None]:
    """The PDF engines, if a format needs them. They start now, so that they load while the exam is drawn."""
    if any(each.needs_engine for each in request.chosen_formats):
        return Engines(request.pdf_engine, request.workers, progress)
    return nullcontext()


def _write_formats(
    request: Request, export: Export, exam: Exam | None, files: Spool
) -> tuple[list[str], EngineMissing | None]:
    """Add each format's files, and give the names of those that were made. Only PDF needs an engine."""
    made, no_engine = [], None
    advance = export.progress.task(Message("build.making-files"), len(request.chosen_formats))
    for each in request.chosen_formats:
        try:
            with with_places(export, exam):
                files.add(each.write(export))
            made.append(each.name)
        except EngineMissing as missing:
            no_engine = missing
        advance()
    return made, no_engine
