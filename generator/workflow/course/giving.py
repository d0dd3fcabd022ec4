"""Builds an exam of the folder for its class, and lists the files that came of it."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from generator.base.messages import Message, QuizError
from generator.base.progress import Progress
from generator.exports.registry import FORMATS
from generator.workflow.build import job as build
from generator.workflow.build.issuing import new_seed
from generator.workflow.build.request import Request
from generator.workflow.course.class_list import ClassList
from generator.workflow.course.exam_file import ExamFile
from generator.workflow.course.issued import IssuedFacts, issued_facts
from generator.workflow.course.layout import ExamFiles


@dataclass(frozen=True)
class Options:
    """What the user asks to have made."""

    formats: Collection[str]
    answer_sheets: bool = False
    split: bool = False
    force: bool = False
    has_new_numbers: bool = False
    language: str | None = None
    """For an exam that names none and has not been built."""


@dataclass(frozen=True)
class Made:
    warnings: tuple[Message, ...]
    reprint: Path | None = None
    """The sheets of a few students alone: of those who came late, or who were asked for."""
    variants: tuple[int, ...] = ()


def _made_formats(files: ExamFiles) -> list[str]:
    return [name for name in FORMATS if files_of(files, name)]


def files_of(files: ExamFiles, format_name: str) -> list[Path]:
    return [path for pattern in FORMATS[format_name].patterns for path in sorted(files.output.glob(pattern))]


def give(files: ExamFiles, options: Options, workers: int, progress: Progress) -> Made:
    """Build the formats that are asked for, and again those that the folder has, since a change would outdate them."""
    file, roster = ExamFile(files), ClassList(files)
    if file.is_empty:
        raise QuizError(Message("course.no-problems"))
    before = issued_facts(files) if not options.force else None
    formats = {*options.formats, *_made_formats(files)} or {"pdf"}
    is_unnamed = before and not before.students and not roster.path
    has_language = files.record.exists() or file.yaml.data.get("language")
    request = Request(
        file.source,
        variants=_fewer_variants(file, len(before.variants)) if before and is_unnamed else None,
        roster=roster.path,
        columns=roster.columns,
        lang=None if has_language else _if_written_in(options.language, file),
        seed=new_seed() if options.has_new_numbers else None,
        formats=formats,
        out=files.output,
        split=options.split and "pdf" in formats,
        force=options.force,
        workers=workers,
        answer_sheets=options.answer_sheets and "pdf" in formats,
    )
    built = build.run(request, progress)
    if built.no_engine:
        build.run(
            replace(request, formats=["html"], split=False, answer_sheets=False, force=False, seed=None),
            progress,
        )
        return Made((Message("course.pages-instead-of-pdf"), *built.warning_messages))
    if before and before.students and "pdf" in formats and (late := _late_variants(before, files)):
        return replace(reprint(files, late, workers, progress), warnings=built.warning_messages)
    return Made(built.warning_messages)


def reprint(files: ExamFiles, variants: Sequence[int], workers: int, progress: Progress) -> Made:
    source = files.source or files.name
    request = Request(source, formats=["pdf"], out=files.output, only=variants, workers=workers)
    built = build.run(request, progress)
    if built.no_engine:
        raise QuizError(Message("course.no-pdf"))
    sheets = next(path for path in built.files if path.name.startswith("worksheets"))
    return Made(built.warning_messages, sheets, tuple(variants))


def _late_variants(before: IssuedFacts, files: ExamFiles) -> list[int]:
    """The variants that have a new student since `before`. There are none if all have."""
    after = issued_facts(files)
    assert after
    earlier = dict(enumerate(before.seats, 1))
    late = [number for number, student in enumerate(after.seats, 1) if student != earlier.get(number)]
    return late if len(late) < len(after.seats) else []


def _fewer_variants(file: ExamFile, issued: int) -> int | None:
    """The file's number of variants, if it was lowered since the build. A build would keep the others in silence."""
    wanted = file.exam.variants if file.exam and file.files.has_own_file else None
    is_newer = file.source.stat().st_mtime > file.files.record.stat().st_mtime
    return wanted if wanted and is_newer and wanted < issued else None


def _if_written_in(language: str | None, file: ExamFile) -> str | None:
    return language if file.exam and language in file.exam.languages else None
