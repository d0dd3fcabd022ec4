"""The Class tab: who gets a variant."""

from http import HTTPStatus
from pathlib import Path

from flask import abort, g, request
from flask.typing import ResponseReturnValue

from generator.bank.exam_spec import MAX_VARIANTS
from generator.base.messages import Message, QuizError, listed, some_of, verbatim
from generator.people.identity.names import clean
from generator.people.roster.reading import read_roster
from generator.people.tables.table import MAX_BYTES
from generator.record import Student
from generator.web.app.pages import back, exam, exam_blueprint, go_to, index_in, page
from generator.web.app.site import site
from generator.web.app.transfers import receive_files, upload_folder
from generator.web.app.wording import worded
from generator.workflow.course import stage
from generator.workflow.course.class_list import DETAILS, ClassList
from generator.workflow.course.exam_file import ExamFile
from generator.workflow.course.field_errors import about_field
from generator.workflow.course.header import change_header
from generator.workflow.course.issued import issued_facts
from generator.workflow.course.layout import ExamFiles, find_exams

routes = exam_blueprint("students")


@routes.get("")
def show() -> ResponseReturnValue:
    files = exam()
    roster, issued = ClassList(files), issued_facts(files)
    try:
        read, students, fault = roster.roster(), roster.students(), None
    except QuizError as error:
        read, students, fault = None, [], error.message
    wants_columns = (
        roster.is_as_uploaded and "replace" not in request.args and (fault or "columns" in request.args)
    )
    file = ExamFile(files) if files.source else None
    seats = issued.seats if issued else []
    return page(
        "students",
        roster=roster,
        read=read,
        students=students,
        fault=fault,
        version=None if fault else roster.version(),
        columns=roster.sample(students) if wants_columns else [],
        variant_of={student: number for number, student in enumerate(seats, 1) if student},
        issued=issued,
        unlisted=stage.students_off_the_list(files) if students else [],
        variants=file.text_of("variants", "") if file else "",
        others=[other for other in find_exams(site().root).values() if other != files and _has_list(other)],
        max_bytes=MAX_BYTES,
    )


def _has_list(files: ExamFiles) -> bool:
    try:
        return ClassList(files).path is not None
    except QuizError:
        return False


def _list_to_change() -> ClassList:
    site().refuse_if_busy(exam().name)
    site().forget(exam().name, "give")
    return ClassList(exam())


@routes.post("/upload")
def upload() -> ResponseReturnValue:
    """Several files, such as one for each group, make one list."""
    with about_field("file"), upload_folder() as folder:
        paths = receive_files(folder, MAX_BYTES)
        with site().changing:
            return go_to("students.show", _take(paths, "add" in request.args))


@routes.post("/paste")
def paste() -> ResponseReturnValue:
    with about_field("names"), upload_folder() as folder, site().changing:
        if not request.form.get("names", "").strip():
            raise QuizError(Message("ui.students.no-names"))
        path = folder / f"{worded(Message('ui.students.pasted'))}.txt"
        path.write_bytes(request.form["names"].encode())
        return go_to("students.show", _take([path], "add" in request.args))


def _take(paths: list[Path], is_addition: bool) -> Message | None:
    """Make the files the list, or add them to it. Where files are joined, say how each was read."""
    roster = _list_to_change()
    if len(paths) == 1 and not is_addition:
        roster.use(paths[0])
        return None
    read = [read_roster(path) for path in paths]
    if any(each.worksheet for each in read):
        raise QuizError(Message("ui.students.worksheet-alone"))
    students = [student for each in read for student in each.students]
    messages = [message for each in read for message in (each.summary, *each.warnings)]
    if not is_addition:
        roster.write(students)
    elif present := roster.add(students):
        messages.append(Message("ui.students.not-added-again", names=some_of(each.name for each in present)))
    return verbatim(listed(messages, "\n"))


@routes.post("/borrow")
def borrow() -> ResponseReturnValue:
    other = find_exams(site().root).get(request.form.get("other", "")) or abort(HTTPStatus.NOT_FOUND)
    with about_field("other"), site().changing:
        _list_to_change().write(ClassList(other).students())
    return go_to("students.show")


@routes.post("/columns")
def columns() -> ResponseReturnValue:
    roles = {
        name.removeprefix("column-"): role
        for name, role in request.form.items()
        if name.startswith("column-")
    }
    with about_field("columns"), site().changing:
        _list_to_change().choose_columns(roles)
    return go_to("students.show")


@routes.post("/add")
def add() -> ResponseReturnValue:
    student = _typed_student()
    with about_field("new"), site().changing:
        roster = _list_to_change()
        roster.write([*roster.students(), student])
    return back(Message("ui.students.added", name=student.name))


@routes.post("/correct")
def correct() -> ResponseReturnValue:
    with site().changing:
        roster = _list_to_change()
        if request.form.get("version") != roster.version():
            raise QuizError(Message("course.changed-outside"))
        students = roster.students()
        index, is_removal = index_in(len(students)), "remove" in request.form
        with about_field("row"):
            roster.correct(index, None if is_removal else _typed_student())
    notice = Message("ui.students.removed", name=students[index].name) if is_removal else None
    return go_to("students.show", notice, _anchor=None if is_removal else f"row-{index}")


def _typed_student() -> Student:
    return Student(**{detail: clean(request.form.get(detail, "")) for detail in DETAILS})


@routes.post("/unnamed")
def unnamed() -> ResponseReturnValue:
    with site().changing, about_field("variants"):
        roster, count = _list_to_change(), request.form.get("variants", 0, type=int)
        if not 1 <= count <= MAX_VARIANTS:
            raise QuizError(Message("course.wrong-count", most=MAX_VARIANTS))
        change_header(ExamFile(exam()), {"variants": str(count)}, g.language)
        roster.clear()
    return go_to("give.show")
