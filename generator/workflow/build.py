"""The main job: from an exam or bank to the files of every format that is asked for."""

from collections.abc import Sequence
from contextlib import ExitStack, closing
from dataclasses import dataclass
from pathlib import Path

from generator.base.errors import QuizError
from generator.base.progress import Progress
from generator.exports.format import Export, Format
from generator.typeset.pdf.choose import Engines
from generator.typeset.pdf.engine import EngineMissing
from generator.workflow import artifacts
from generator.workflow.folder import publish, removal_warnings
from generator.workflow.issuing import issue_exam
from generator.workflow.reprint import reprinted
from generator.workflow.request import Request
from generator.workflow.spool import Spool


@dataclass(frozen=True)
class Built:
    folder: Path
    files: tuple[Path, ...]
    warnings: tuple[str, ...]


def run(request: Request, progress: Progress) -> Built:
    if fault := request.fault():
        raise QuizError(fault)
    folder, formats = request.folder, request.chosen_formats
    with closing(Spool()) as files:
        with ExitStack() as stack:
            engines = None
            if any(each.needs_engine for each in formats):
                engines = stack.enter_context(Engines(request.pdf_engine, request.workers, progress.tell))
            if request.only:
                issued, theme, suffix = reprinted(request)
                export = Export(issued, theme, progress, engines, suffix, request.split)
                _, no_engine = _write(formats, export, files)
                remove = []
            else:
                issuing = issue_exam(request, progress, files)
                split = request.split or artifacts.is_split(folder)
                export = Export(issuing.issued, issuing.theme, progress, engines, "", split, issuing.warnings)
                made, no_engine = _write(formats, export, files)
                remove = artifacts.obsolete(folder, made, issuing.record_changed)
        warnings = export.warnings + removal_warnings(
            folder, files, remove, "they came from the exam as it was before"
        )
        written = publish(folder, files, remove)
    if no_engine:
        for warning in warnings:
            progress.tell(f"warning: {warning}")
        raise no_engine
    return Built(folder, tuple(written), tuple(warnings))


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
