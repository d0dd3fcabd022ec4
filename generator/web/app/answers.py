"""The Answers tab: takes scans and tables, and shows who is missing."""

from http import HTTPStatus

from flask import abort, request
from flask.typing import ResponseReturnValue

from generator.base.file_names import readable
from generator.base.messages import Message, QuizError, listed
from generator.grading.attendance import register
from generator.typeset.answers import unit_name
from generator.web.app.pages import confirm, exam, exam_blueprint, go_to, marking_state, page, worded
from generator.web.app.site import site
from generator.web.app.transfers import MAX_ANSWERS_BYTES, receive_files
from generator.web.review.queues import counts
from generator.workflow.course import answers
from generator.workflow.course.faults import about_field
from generator.workflow.course.giving import files_of
from generator.workflow.course.issued import issued_facts
from generator.workflow.course.typed_answers import save_typed, typed_row

routes = exam_blueprint("answers")


@routes.get("")
def show() -> ResponseReturnValue:
    files = exam()
    if job := site().running(files.name):
        return page("busy", job=job)
    if not (issued := issued_facts(files)):
        return page("not_yet", needs="exam")
    state, fault = None, None
    if answers.has_answers(files):
        try:
            state = marking_state()
        except QuizError as error:
            fault = error.message
    return page(
        "answers",
        job=site().ended(files.name, "answers"),
        issued=issued,
        state=state,
        fault=fault,
        lines=register([each.paper for each in state.counted], state.issued) if state else [],
        pages=sum(each.page.status not in ("blank", "foreign") for each in state.pages) if state else 0,
        unsettled=sum(counts(state).values()) if state else 0,
        tables=answers.given_tables(files),
        waiting=answers.waiting_files(files),
        is_for_moodle=bool(files_of(files, "mbz")),
        max_bytes=MAX_ANSWERS_BYTES,
    )


@routes.post("/upload")
def upload() -> ResponseReturnValue:
    files = exam()
    if not files.record.is_file():
        abort(HTTPStatus.NOT_FOUND)
    with about_field("file"), site().changing:
        site().refuse_if_busy(files.name)
        receive_files(answers.waiting_folder(files), MAX_ANSWERS_BYTES)
        return _read_waiting()


@routes.post("/waiting")
def waiting() -> ResponseReturnValue:
    if "discard" not in request.form:
        return _read_waiting()
    site().refuse_if_busy(exam().name)
    names = listed((path.name for path in answers.waiting_files(exam())), most=8)
    details: list[Message | None] = [Message("ui.answers.discard-loses", names=names)]
    confirm(Message("ui.answers.discard-question"), details, Message("ui.answers.discard"))
    answers.discard_waiting(exam())
    site().forget(exam().name, "answers")
    return go_to("answers.show")


def _read_waiting() -> ResponseReturnValue:
    site().start(exam(), "answers", answers.take_in, exam(), site().workers)
    return go_to("answers.show")


@routes.route("/typing", methods=["GET", "POST"])
def typing() -> ResponseReturnValue:
    """One student's answers, typed in."""
    files = exam()
    site().refuse_if_busy(files.name)
    with site().changing:
        state, number = marking_state(), request.args.get("variant", 0, type=int)
        if not 1 <= number <= len(state.issued.variants):
            abort(HTTPStatus.NOT_FOUND)
        variant = state.issued.variants[number - 1]
        if request.method == "POST":
            title = worded(Message("ui.answers.typed-table"))
            with about_field("name"):
                student = save_typed(files, state, variant, request.form, title)
            site().forget(files.name, "answers")
            return go_to("answers.show", Message("ui.answers.typed-saved", name=student.name))
    scanned = [each.paper.response.student for each in state.examined if each.script.pages]
    return page(
        "answers_typing",
        variant=variant,
        row=typed_row(files, state, variant),
        has_scans=variant.student is not None and variant.student in scanned,
        unit_of=lambda part: unit_name(part, state.theme.language),
    )


@routes.post("/forget")
def forget() -> ResponseReturnValue:
    files = exam()
    site().refuse_if_busy(files.name)
    tables = {readable(path.name): path for path in answers.given_tables(files)}
    table = tables.get(request.form.get("table", "")) or abort(HTTPStatus.NOT_FOUND)
    question = Message("ui.answers.forget-question", name=table.name)
    confirm(question, [Message("ui.answers.forget-loses")], Message("ui.answers.forget"))
    with site().changing:
        answers.forget_table(files, table)
    site().forget(files.name, "answers")
    return go_to("answers.show")
