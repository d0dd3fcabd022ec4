"""Grades an exam of the folder, and finds the files that came of it."""

import zipfile
from pathlib import Path
from typing import IO, NamedTuple

from generator.base.messages import Message
from generator.base.progress import Progress
from generator.workflow.course.layout import ExamFiles
from generator.workflow.grade import job as grade


class HandedBack(NamedTuple):
    warnings: tuple[Message, ...]
    advice: Message | None


def hand_back(files: ExamFiles, scale: str, solutions: bool, workers: int, progress: Progress) -> HandedBack:
    graded = grade.run(files.output, [], progress, scale=scale or None, solutions=solutions, workers=workers)
    warnings = (
        Message("course.no-pdf") if each.code == "pdf.not-written" else each
        for each in graded.warning_messages
    )
    return HandedBack(tuple(warnings), graded.advice_message)


def latest(files: ExamFiles, name: str) -> Path | None:
    """The instructor's file of this name. If the user has edited it, a job has written the new one beside it."""
    path = files.instructor / name
    candidates = [
        each for each in (path, *path.parent.glob(f"{path.stem}-new*{path.suffix}")) if each.is_file()
    ]
    return max(candidates, key=lambda each: each.stat().st_mtime, default=None)


def personal_files(folder: Path) -> list[Path]:
    """One file for each student: a PDF, or a page if no PDF could be made."""
    return sorted(folder.glob("[0-9]*.pdf")) or sorted(folder.glob("[0-9]*.html"))


def write_zip(paths: list[Path], output: IO[bytes]) -> None:
    with zipfile.ZipFile(output, "w", strict_timestamps=False) as archive:
        for path in paths:
            archive.write(path, path.name)
