"""The first page: the folder's exams, and the ways to start a new one."""

from http import HTTPStatus
from pathlib import Path
from typing import NamedTuple

from flask import Blueprint, abort, g, request
from flask.typing import ResponseReturnValue

from generator.base.file_names import readable
from generator.base.messages import Message, QuizError
from generator.base.yamlfile import read_yaml
from generator.record import Student
from generator.web.app.pages import EXAM_PREFIX, confirm, exam, go_to, page
from generator.web.app.site import site
from generator.workflow.course import exams
from generator.workflow.course.answers import has_answers
from generator.workflow.course.class_list import ClassList
from generator.workflow.course.exam_file import title_of
from generator.workflow.course.field_errors import about_field
from generator.workflow.course.layout import REMOVED, ExamFiles, find_exams, ready_exams
from generator.workflow.course.stage import stage_of

routes = Blueprint("home", __name__)


class ListedExam(NamedTuple):
    files: ExamFiles
    title: str
    stage: str
    """Also "busy", and "broken" if its files cannot be read."""
    students: list[Student]
    last_changed: Path
    tab: str
    """Where its job shows its result, while one is running."""


@routes.get("/")
def show() -> ResponseReturnValue:
    listed = sorted(
        map(_listed, find_exams(site().root).values()), key=lambda each: -_time(each.last_changed)
    )
    ready = {path.stem: read_yaml(path).data for path in ready_exams()}
    ready = dict(sorted(ready.items(), key=lambda each: len(each[1]["questions"])))
    shown = page("home", exams=listed, ready=ready, root=readable(str(site().root)))
    site().read_ahead(None)
    return shown


def _listed(files: ExamFiles) -> ListedExam:
    job = site().running(files.name)
    try:
        stage: str = "busy" if job else stage_of(files)
    except QuizError:
        stage = "broken"
    paths = [files.instructor, *([files.source] if files.source and files.has_own_file else [])]
    tab = f"{job.kind}.show" if job else ""
    return ListedExam(files, title_of(files, g.language), stage, _students(files), max(paths, key=_time), tab)


def _time(path: Path) -> float:
    return path.stat().st_mtime if path.exists() else 0


def _students(files: ExamFiles) -> list[Student]:
    try:
        return ClassList(files).students()
    except QuizError:  # The Class tab says what is wrong.
        return []


@routes.post("/new")
def new() -> ResponseReturnValue:
    root = site().root
    with site().changing, about_field("title"):
        if "ready" in request.form:
            ready = {path.stem: path for path in ready_exams()}.get(request.form["ready"])
            name = exams.start_from_ready(root, ready or abort(HTTPStatus.NOT_FOUND), g.language)
        else:
            name = exams.start_empty(root, request.form.get("title", ""), g.language)
    return go_to("problems.show", exam=name)


@routes.post(f"{EXAM_PREFIX}/copy")
def copy() -> ResponseReturnValue:
    with site().changing:
        name = exams.copy_exam(exam())
    return go_to("students.show", Message("ui.home.copied"), exam=name)


@routes.post(f"{EXAM_PREFIX}/remove")
def remove() -> ResponseReturnValue:
    files = exam()
    site().refuse_if_busy(files.name)
    details = [
        Message("ui.home.remove-issued") if files.record.is_file() else None,
        Message("ui.home.remove-answers") if has_answers(files) else None,
        Message("ui.home.remove-keeps", folder=REMOVED),
    ]
    confirm(
        Message("ui.home.remove-question", title=title_of(files, g.language)),
        details,
        Message("ui.home.remove"),
    )
    with site().changing:
        folder = exams.remove_exam(files)
    site().forget(files.name, "give", "answers", "marks")
    return go_to("home.show", Message("ui.home.removed", folder=folder))
