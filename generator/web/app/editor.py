"""The editor's page, and the forms that lead to it and from it. What its script asks is in `editor_requests`."""

from http import HTTPStatus
from typing import Any

from flask import Blueprint, Response, abort, g, request, send_file, url_for
from flask.typing import ResponseReturnValue

from generator.authoring.editor import bank_file, exams, form
from generator.authoring.editor.bank_file import MY_PROBLEMS, Stored
from generator.base.messages import Message, QuizError, catalogue_texts, listed
from generator.base.yaml_editing import YamlText
from generator.typeset.fonts import faces
from generator.web.app.pages import confirm, go_to, named_bank, page
from generator.web.app.site import site
from generator.web.app.wording import worded
from generator.workflow.course import questions
from generator.workflow.course.banks import ListedBank
from generator.workflow.course.exam_file import ExamFile, title_of
from generator.workflow.course.exams import start_empty
from generator.workflow.course.layout import ExamFiles, find_exams, is_bundled

routes = Blueprint("editor", __name__, url_prefix="/editor")


def own_bank() -> ListedBank:
    """The user's bank that the address names. The one for new problems need not exist yet."""
    if request.args.get("bank", MY_PROBLEMS) == MY_PROBLEMS:
        return ListedBank(MY_PROBLEMS, site().root / MY_PROBLEMS)
    bank = named_bank()
    return abort(HTTPStatus.NOT_FOUND) if is_bundled(bank.path) else bank


def for_script(value: Any) -> Any:
    """A mapping travels as a list of pairs, since JavaScript would move keys that are numbers to the front."""
    if isinstance(value, dict):
        return {"pairs": [[key, for_script(each)] for key, each in value.items()]}
    return [for_script(each) for each in value] if isinstance(value, list) else value


def opened(bank: ListedBank, stored: Stored) -> dict[str, Any]:
    """What the script knows about a problem in its file."""
    data = YamlText(stored.source, str(stored.file)).data
    return {
        "bank": bank.key,
        "id": data.get("id", ""),
        "version": stored.version,
        "source": stored.source,
        "data": for_script(data),
    }


def _named_problem(bank: ListedBank) -> Stored:
    return bank_file.find_problem(bank.path, request.args.get("problem", "")) or abort(HTTPStatus.NOT_FOUND)


def _named_exam() -> ExamFiles | None:
    return find_exams(site().root).get(request.values.get("exam", ""))


@routes.get("")
def show() -> ResponseReturnValue:
    """With no problem in the address it is a new one. With an exam, the page belongs to that exam's tabs."""
    root, bank = site().root, own_bank()
    site().previewer.start()
    stored = _named_problem(bank) if "problem" in request.args else bank_file.new_place(bank.path)
    asking = exams.exams_asking(root, stored.file, request.args.get("problem", ""))
    if exam := _named_exam():
        g.exam, g.exam_name = exam, exam.name
        way_back = url_for("problems.show", bank=bank.key if stored.text else None)
    else:
        way_back = url_for("banks.problems", bank=bank.key) if stored.text else url_for("banks.show")
    setup = {
        "root": str(root),
        "stored": opened(bank, stored),
        "kinds": list(form.kinds().items()),
        "completions": form.completions(g.language),
        "words": catalogue_texts(g.language, "ui.editor"),
    }
    return page(
        "editor/page",
        setup=setup,
        way_back=way_back,
        fonts=faces(),
        exams=[each for each in find_exams(root).values() if each.source],
        is_asked=any(file.files == exam for file in asking),
        issued=[title_of(file.files, g.language) for file in asking if file.files.record.is_file()],
    )


@routes.get("/fonts/<int:index>")
def font(index: int) -> Response:
    paths = list(faces().values())
    response = send_file(paths[index] if index < len(paths) else abort(HTTPStatus.NOT_FOUND), "font/ttf")
    response.headers["Cache-Control"] = "private, max-age=86400"
    return response


@routes.post("/copy")
def copy() -> ResponseReturnValue:
    bank = named_bank()
    title, mark = worded(Message("editor.my-problems")), worded(Message("editor.copy-mark"))
    with site().changing:
        problem_id = bank_file.copy_problem(site().root, _named_problem(bank), title, mark)
    if not is_bundled(bank.path):
        key, notice = bank.key, Message("editor.copied")
    else:
        conventions = Message("editor.conventions-stay") if bank.bank.conventions else None
        key, notice = MY_PROBLEMS, Message("editor.copied-to-own", bank=title, conventions=conventions)
    return go_to("editor.show", notice, bank=key, problem=problem_id, exam=request.args.get("exam"))


@routes.post("/remove")
def remove() -> ResponseReturnValue:
    root, bank = site().root, own_bank()
    with site().changing:
        stored = _named_problem(bank)
        if asking := exams.exams_asking(root, stored.file, request.args["problem"]):
            titles = listed(title_of(file.files, g.language) for file in asking)
            raise QuizError(Message("editor.still-asked", exams=titles))
        confirm(Message("editor.remove-question"), [Message("editor.remove-keeps")], Message("editor.remove"))
        bank_file.remove_problem(root, stored)
    return go_to("banks.show", Message("editor.removed"))


@routes.post("/add")
def add_to_exam() -> ResponseReturnValue:
    """With no exam named, a new one is started."""
    root, bank = site().root, own_bank()
    with site().changing:
        _named_problem(bank)
        exam = _named_exam()
        if exam is None:
            name = start_empty(root, request.form.get("title", ""), g.language)
            exam = find_exams(root)[name]
        site().refuse_if_busy(exam.name)
        questions.add_problems(ExamFile(exam), bank, [request.args["problem"]], as_pool=False)
    return go_to("problems.show", exam=exam.name, bank=bank.key)
