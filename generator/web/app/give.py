"""The Give tab: makes the exam, and hands out its files."""

from dataclasses import replace
from http import HTTPStatus
from pathlib import Path

from flask import Response, abort, g, request
from flask.typing import ResponseReturnValue

from generator.base.messages import Message, QuizError
from generator.exports.registry import FORMATS
from generator.web.app.pages import confirm, exam, exam_blueprint, go_to, page
from generator.web.app.site import site
from generator.web.app.transfers import send, send_zip
from generator.web.server import ENGINE_LOCK
from generator.workflow.assignment.sheets import SHEETS
from generator.workflow.course import giving, stage
from generator.workflow.course.answers import given_tables, stored_pages
from generator.workflow.course.class_list import ClassList
from generator.workflow.course.exam_file import ExamFile
from generator.workflow.course.handing_back import latest, personal_files
from generator.workflow.course.issued import issued_facts
from generator.workflow.course.layout import is_inside
from generator.workflow.course.pdf_pages import contents_of, page_count, page_picture
from generator.workflow.course.questions import restore_questions
from generator.workflow.course.regrading import has_discounted_parts
from generator.workflow.folder.artifacts import ANSWERS, RESPONSES

routes = exam_blueprint("give")

_REFUSALS = ("build.would-change-issued", "build.files-without-record")
_INSTRUCTOR_FILES = [Path(name).name for name in (ANSWERS, RESPONSES, SHEETS)]
_PAGES_AT_ONCE = 2


@routes.get("")
def show() -> ResponseReturnValue:
    files = exam()
    if job := site().running(files.name):
        return page("busy", job=job)
    job = site().ended(files.name, "give")
    if refusal := _refusal():
        return page("replace", refusal=refusal, losses=_losses(), issued=issued_facts(files))
    file = ExamFile(files) if files.source else None
    if file and file.is_empty and not files.record.is_file():
        return page("not_yet", needs="problems")
    made, class_list = _made(), ClassList(files)
    return page(
        "give",
        job=job,
        file=file,
        issued=issued_facts(files),
        students=class_list.students(),
        is_assignment=class_list.is_worksheet(),
        made=made,
        pages=page_count(made["worksheets.pdf"]) if "worksheets.pdf" in made else 0,
        has_discounted_parts=has_discounted_parts(files),
        is_changed=stage.is_source_newer(files),
        newcomers=stage.students_without_sheets(files),
        has_personal_files=bool(_personal_files()),
    )


def _refusal() -> Message | None:
    """Why the last build did not replace what the folder holds."""
    job = site().ended(exam().name, "give")
    error = job.process.error if job else None
    return error.message if isinstance(error, QuizError) and error.message.code in _REFUSALS else None


def _losses() -> list[Message]:
    """What replacing the issued exam would cost."""
    files, issued = exam(), issued_facts(exam())
    losses = [Message("ui.give.loses-sheets", count=len(issued.variants))] if issued else []
    if pages := len(stored_pages(files)):
        losses.append(Message("ui.give.loses-scans", count=pages))
    if tables := len(given_tables(files)):
        losses.append(Message("ui.give.loses-tables", count=tables))
    return losses


def _made() -> dict[str, Path]:
    """The files that can be fetched, by their names."""
    files = exam()
    paths = [path for name in FORMATS for path in giving.files_of(files, name)]
    made = {path.name: path for path in (*paths, *files.output.glob("students/worksheets-only-*.pdf"))}
    return made | {name: path for name in _INSTRUCTOR_FILES if (path := latest(files, name))}


def _personal_files() -> list[Path]:
    return personal_files(exam().output / "students" / "individual")


def _start(options: giving.Options) -> ResponseReturnValue:
    site().start(exam(), "give", giving.give, exam(), options, site().workers)
    return go_to("give.show")


@routes.post("/make")
def make() -> ResponseReturnValue:
    form = request.form
    formats = [name for name in form.get("formats", "").split(",") if name in FORMATS]
    return _start(giving.Options(formats, "answer_sheets" in form, "split" in form, language=g.language))


@routes.post("/afresh")
def afresh() -> ResponseReturnValue:
    confirm(Message("ui.give.afresh-question"), _losses(), Message("ui.give.replace"))
    return _start(giving.Options((), force=True, has_new_numbers=True))


@routes.post("/decide")
def decide() -> ResponseReturnValue:
    """Answer the question that a refused build has raised."""
    files, job, issued = exam(), site().ended(exam().name, "give"), issued_facts(exam())
    if job and _refusal() and "replace" in request.form:
        _, options, _ = job.arguments
        return _start(replace(options, force=True))
    site().forget(files.name, "give")
    if "restore" in request.form and issued and issued.slots:
        with site().changing:
            restore_questions(ExamFile(files), issued.slots)
        return go_to("problems.show", Message("ui.give.restored"))
    return go_to("give.show")


@routes.post("/reprint")
def reprint() -> ResponseReturnValue:
    variant = request.form.get("variant", 0, type=int)
    site().start(exam(), "give", giving.reprint, exam(), [variant], site().workers)
    return go_to("give.show")


@routes.get("/files/<name>")
def file(name: str) -> ResponseReturnValue:
    if name == "individual.zip":
        return send_zip(_personal_files(), f"{exam().name}-{name}")
    return send(_made().get(name), f"{exam().name}-{name}", "save" in request.args)


def _pdf(name: str) -> Path:
    path = _made().get(name)
    if not path or path.suffix != ".pdf" or not is_inside(path, site().root):
        abort(HTTPStatus.NOT_FOUND)
    return path


@routes.get("/look/<name>")
def look(name: str) -> ResponseReturnValue:
    with ENGINE_LOCK:
        contents = contents_of(_pdf(name))
    first = min(max(1, request.args.get("page", 1, type=int)), contents.pages)
    shown = range(first, min(first + _PAGES_AT_ONCE, contents.pages + 1))
    return page("look", name=name, contents=contents, shown=shown, step=_PAGES_AT_ONCE)


@routes.get("/look/<name>/<int:number>.png")
def picture(name: str, number: int) -> ResponseReturnValue:
    path = _pdf(name)
    with ENGINE_LOCK:
        if not 1 <= number <= contents_of(path).pages:
            abort(HTTPStatus.NOT_FOUND)
        return Response(page_picture(path, number), mimetype="image/png")
