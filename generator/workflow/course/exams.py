"""Starts an exam, copies one, and takes one off the list."""

import os
from pathlib import Path

from generator.base.atomic import with_retries
from generator.base.file_names import unused_stem
from generator.base.files import read_text, write_error
from generator.base.messages import Message, QuizError
from generator.base.yaml_editing import YamlText
from generator.base.yamlfile import MAX_BYTES
from generator.workflow.course.exam_file import ExamFile
from generator.workflow.course.layout import OUTPUT, REMOVED, ExamFiles, find_exams
from generator.workflow.course.names import name_from_title
from generator.workflow.folder.output import open_folder

_USUAL_VARIANTS = "30"


def start_empty(root: Path, title: str, language: str) -> str:
    """Write a new exam with no problems, and give its name."""
    if not title.strip():
        raise QuizError(Message("course.no-title"))
    keys = {"title": title.strip(), "language": language, "variants": _USUAL_VARIANTS, "spread": "true"}
    text = YamlText("", title)
    for key, value in (keys | {"formula_sheet": "true", "banks": [], "questions": []}).items():
        text = text.with_value(key, value)
    return _save_new(root, root, title, text)


def start_from_ready(root: Path, ready: Path, language: str) -> str:
    text = YamlText(read_text(ready, MAX_BYTES), str(ready)).with_value("language", language)
    return _save_new(root, root, text.data["title"][language], text)


def copy_exam(files: ExamFiles) -> str:
    """Write a new exam with the same problems. It has no class yet, and will get other numbers."""
    file = ExamFile(files)
    return _save_new(files.root, file.path.parent, files.name, file.yaml)


def remove_exam(files: ExamFiles) -> Path:
    """Move the exam's file and output into a new folder, from which the app can open them again. Gives that folder."""
    removed = files.root / REMOVED
    folder = removed / unused_stem(files.name, (path.name for path in removed.glob("*")))
    with open_folder(files.output):
        pass  # It raises an error if a command is working there.
    moves = {files.output: folder / OUTPUT / files.name} if files.output.exists() else {}
    if files.source and files.has_own_file:
        moves[files.source] = folder / files.source.name
    for old, new in moves.items():
        try:
            new.parent.mkdir(parents=True, exist_ok=True)
            with_retries(os.rename, old, new)
        except OSError as error:
            raise write_error(error, old) from error
    return folder


def _save_new(root: Path, folder: Path, title: str, text: YamlText) -> str:
    paths = [*folder.glob("*"), *(root / OUTPUT).glob("*")]
    taken = [OUTPUT, REMOVED, *find_exams(root), *(path.stem for path in paths)]
    name = unused_stem(name_from_title(title), taken)
    text.save(folder / f"{name}.yaml")
    return name
