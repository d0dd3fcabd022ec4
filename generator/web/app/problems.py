"""The Problems tab: the banks on one side, the exam on the other, and the sheet's header."""

from collections.abc import Sequence
from http import HTTPStatus

from flask import Response, abort, g, request, url_for
from flask.typing import ResponseReturnValue

from generator.bank.exam import Slot
from generator.base.messages import Message
from generator.web.app.pages import (
    back,
    exam,
    exam_blueprint,
    go_to_address,
    index_in,
    local_part,
    named_bank,
    page,
)
from generator.web.app.sample import sample_response
from generator.web.app.site import site
from generator.workflow.course import header, questions
from generator.workflow.course.banks import ListedBank, by_topic, fits, list_banks
from generator.workflow.course.exam_file import ExamFile
from generator.workflow.course.field_errors import about_field
from generator.workflow.course.issued import issued_facts

routes = exam_blueprint("problems")


@routes.get("")
def show() -> ResponseReturnValue:
    if not exam().source:
        return page("not_yet", needs="source")
    file, banks = ExamFile(exam()), list_banks(site().root)
    chosen = banks.get(request.args.get("bank", "")) or _usual_bank(file, banks)
    topics = {} if chosen.fault else by_topic(chosen.bank, g.language)
    wanted = [request.args["topic"]] if request.args.get("topic") in topics else topics
    level, words = request.args.get("level", 0, type=int), request.args.get("search", "")
    found = {topic: [problem for problem in topics[topic] if fits(problem, level, words)] for topic in wanted}
    return page(
        "problems",
        file=file,
        header=header.read_header(file, _language()),
        banks=banks,
        chosen=chosen,
        topics=topics,
        by_topic={topic: problems for topic, problems in found.items() if problems},
        asked={slot.problems[0] for slot in file.slots if len(slot.problems) == 1},
        total=_total(file.slots),
        issued=issued_facts(exam()),
    )


def _usual_bank(file: ExamFile, banks: dict[str, ListedBank]) -> ListedBank:
    """The bank that the exam took last, or else the first of the list."""
    last = [file.bank_path(name).resolve() for name in file.bank_names[-1:]]
    return next((bank for bank in banks.values() if bank.path.resolve() in last), next(iter(banks.values())))


def _total(slots: Sequence[Slot]) -> tuple[float, float]:
    """The least and the most points that a variant can be out of."""
    least = most = 0.0
    for slot in slots:
        points = sorted(slot.points or questions.points_of(problem) for problem in slot.problems)
        least, most = least + sum(points[: slot.count]), most + sum(points[-slot.count :])
    return least, most


def _language() -> str:
    issued = issued_facts(exam())
    return issued.language if issued else str(g.language)


def _file_as_shown() -> ExamFile:
    site().refuse_if_busy(exam().name)
    site().forget(exam().name, "give")  # What the last build said is about the exam as it was.
    return ExamFile(exam()).expect(request.form.get("version", ""))


@routes.post("/add")
def add() -> ResponseReturnValue:
    ids = request.form.getlist("one") or request.form.getlist("ticked")
    with site().changing:
        questions.add_problems(_file_as_shown(), named_bank(), ids, as_pool="pool" in request.form)
    return back()


@routes.post("/change")
def change() -> ResponseReturnValue:
    with site().changing:
        file = _file_as_shown()
        index, form = index_in(len(file.slots)), request.form
        if "remove" in form:
            questions.remove_question(file, index)
        elif "move" in form:
            questions.move_question(file, index, -1 if form["move"] == "up" else 1)
        elif "pick" in form:
            with about_field(f"pick-{index}"):
                questions.set_pick(file, index, form["pick"])
        else:
            with about_field(f"points-{index}"):
                questions.set_points(file, index, form.get("points", ""))
    return back()


@routes.get("/header")
def show_header() -> ResponseReturnValue:
    file = ExamFile(exam())
    return page("header", file=file, header=header.read_header(file, _language()))


@routes.post("/header")
def change_header() -> ResponseReturnValue:
    typed = dict.fromkeys(header.SWITCHES, "") | request.form.to_dict()
    with site().changing:
        header.change_header(_file_as_shown(), typed, _language())
    following = local_part(request.form.get("next") or url_for("problems.show"))
    return go_to_address(following, Message("ui.header.saved"))


@routes.get("/sample")
def sample() -> Response:
    """A problem of the exam as a student sees it."""
    file = ExamFile(exam())
    problems = {problem.id: problem for slot in file.slots for problem in slot.problems}
    problem = problems.get(request.args.get("problem", "")) or abort(HTTPStatus.NOT_FOUND)
    return sample_response(problem, header.read_header(file, _language())["language"])
