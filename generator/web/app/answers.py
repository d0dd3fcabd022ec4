"""The Answers tab: takes scans and tables, and shows who is missing."""

from http import HTTPStatus
from pathlib import Path

from flask import abort, request
from flask.typing import ResponseReturnValue

from generator.base.file_names import readable
from generator.base.messages import Message, QuizError, listed
from generator.grading.attendance import register
from generator.people.identity.names import clean
from generator.record import Variant
from generator.typeset.answers import unit_name
from generator.web.app.pages import confirm, exam, exam_blueprint, go_to, marking_state, page
from generator.web.app.site import site
from generator.web.app.transfers import MAX_ANSWERS_BYTES, receive_files
from generator.web.app.wording import worded
from generator.web.review.queues import counts
from generator.workflow.course import answers
from generator.workflow.course.field_errors import about_field
from generator.workflow.course.giving import files_of
from generator.workflow.course.issued import issued_facts
from generator.workflow.course.typed_answers import save_typed, typed_rows
from generator.workflow.review.session import State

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
        tables=_tables(),
        waiting=answers.waiting_files(files),
        is_for_moodle=bool(files_of(files, "mbz")),
        max_bytes=MAX_ANSWERS_BYTES,
    )


def _tables() -> dict[str, Path]:
    """By their whole paths, since two of them may have the same name."""
    return {readable(str(path.resolve())): path for path in answers.given_tables(exam())}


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
    details = [Message("ui.answers.discard-loses", names=names)]
    confirm(Message("ui.answers.discard-question"), details, Message("ui.answers.discard"))
    answers.discard_waiting(exam())
    site().forget(exam().name, "answers")
    return go_to("answers.show")


def _read_waiting() -> ResponseReturnValue:
    site().start(exam(), "answers", answers.take_in, exam(), site().workers)
    return go_to("answers.show")


@routes.get("/typing")
def typing() -> ResponseReturnValue:
    """The form for one student's answers. For a variant with no name, the address may say whose."""
    site().refuse_if_busy(exam().name)
    state = marking_state()
    variant = _named_variant(state)
    rows = typed_rows(exam(), state, variant)
    scanned = [each.paper.response.student for each in state.examined if each.script.pages]
    return page(
        "answers_typing",
        variant=variant,
        rows=rows,
        row=next((row for row in rows if variant.student or row["name"] == request.args.get("name")), {}),
        has_scans=variant.student is not None and variant.student in scanned,
        unit_of=lambda part: unit_name(part, state.theme.language),
    )


@routes.post("/typing")
def save_typing() -> ResponseReturnValue:
    files, name = exam(), clean(request.form.get("name", ""))
    site().refuse_if_busy(files.name)
    with site().changing, about_field("name"):
        state = marking_state()
        variant = _named_variant(state)
        is_unseen = not variant.student and name != request.args.get("name")
        if is_unseen and any(row["name"] == name for row in typed_rows(files, state, variant)):
            question = Message("ui.answers.retype-question", name=name)
            confirm(question, [Message("ui.answers.retype-loses")], Message("ui.answers.retype"))
        student = save_typed(files, state, variant, request.form, worded(Message("ui.answers.typed-table")))
    site().forget(files.name, "answers")
    return go_to("answers.show", Message("ui.answers.typed-saved", name=student.name))


def _named_variant(state: State) -> Variant:
    variants, number = state.issued.variants, request.args.get("variant", 0, type=int)
    return variants[number - 1] if 1 <= number <= len(variants) else abort(HTTPStatus.NOT_FOUND)


@routes.post("/forget")
def forget() -> ResponseReturnValue:
    files = exam()
    site().refuse_if_busy(files.name)
    table = _tables().get(request.form.get("table", "")) or abort(HTTPStatus.NOT_FOUND)
    question = Message("ui.answers.forget-question", name=table.name)
    confirm(question, [Message("ui.answers.forget-loses")], Message("ui.answers.forget"))
    with site().changing:
        answers.forget_table(files, table)
    site().forget(files.name, "answers")
    return go_to("answers.show")
