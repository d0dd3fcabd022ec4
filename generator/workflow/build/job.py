"""The main job: from an exam or bank to the files of every format that is asked for."""

from collections.abc import Sequence
from contextlib import AbstractContextManager, closing, nullcontext
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from generator.base.messages import QuizError
from generator.base.progress import Progress
from generator.exports.answer_sheets.editions import with_pdf_pages
from generator.exports.format import Export, Format
from generator.record.storage import sealed
from generator.typeset.pdf.choose import Engines
from generator.typeset.pdf.engine import EngineMissing
from generator.workflow.build.issuing import issue_exam
from generator.workflow.build.reprint import reprinted
from generator.workflow.build.request import Request
from generator.workflow.build.tables import tables
from generator.workflow.folder import artifacts
from generator.workflow.folder.output import Folder, open_folder
from generator.workflow.folder.spool import Spool


@dataclass(frozen=True)
class Built:
    folder: Path
    files: tuple[Path, ...]
    warnings: tuple[str, ...]


def run(request: Request, progress: Progress) -> Built:
    if fault := request.fault():
        raise QuizError(fault)
    with open_folder(request.folder) as folder, closing(Spool()) as files:
        with _engines(request, progress) as engines:
            made = _make(request, folder, progress, engines, files)
        written, notes = folder.publish(files, made.obsolete, "they came from the exam as it was before")
    warnings = (*folder.warnings, *made.warnings, *notes)
    if made.no_engine:
        for warning in warnings:
            progress.tell(f"warning: {warning}")
        raise made.no_engine
    return Built(folder.path, tuple(written), warnings)


def _engines(request: Request, progress: Progress) -> AbstractContextManager[Engines | None]:
    """They start now, so that they load while the exam is drawn."""
    if any(each.needs_engine for each in request.chosen_formats):
        return Engines(request.pdf_engine, request.workers, progress)
    return nullcontext()


class _Made(NamedTuple):
    obsolete: list[Path]
    warnings: list[str]
    no_engine: EngineMissing | None


def _make(
    request: Request, folder: Folder, progress: Progress, engines: Engines | None, files: Spool
) -> _Made:
    if request.only:
        export = reprinted(request, folder, progress, engines)
        _, no_engine = _write(request.chosen_formats, export, files)
        return _Made([], export.warnings, no_engine)
    issuing = issue_exam(request, folder, progress, files)
    split = request.split or artifacts.is_split(folder.path)
    export = Export(
        issuing.issued, issuing.theme, progress, engines, "", split, issuing.warnings, request.workers
    )
    names, no_engine = _write(request.chosen_formats, export, files)
    table_files, table_warnings = tables(issuing.issued, folder, issuing.record_changed)
    files.add(table_files)
    export.warnings.extend(table_warnings)
    if issuing.issued.answer_sheets:
        files.add({artifacts.RECORD: sealed(with_pdf_pages(issuing.issued, export.answer_sheet_pages))})
    return _Made(artifacts.obsolete(folder.path, names, issuing.record_changed), export.warnings, no_engine)


def _write(formats: Sequence[Format], export: Export, files: Spool) -> tuple[list[str], EngineMissing | None]:
    """The names of the formats that were made. Without a PDF engine the others are still worth having."""
    made, no_engine = [], None
    for each in formats:
        try:
            files.add(each.write(export))
            made.append(each.name)
        except EngineMissing as missing:
            no_engine = missing
    return made, no_engine
