"""The Marks tab: the scores, changes to the marking, and the files to hand back."""

import re
from http import HTTPStatus
from pathlib import Path

from flask import abort, request, url_for
from flask.typing import ResponseReturnValue

from generator.base.fields import as_number
from generator.base.messages import Message, listed
from generator.grading.attendance import register
from generator.grading.moodle_csv import GRADES, UNMATCHED
from generator.grading.papers import Scale
from generator.web.app.pages import back, confirm, exam, exam_blueprint, go_to, marking_state, page
from generator.web.app.site import Job, site
from generator.web.app.transfers import send, send_zip
from generator.web.app.wording import sentence
from generator.web.review.queues import counts
from generator.workflow.assignment.marks import FEEDBACK_ZIP, WORKSHEET
from generator.workflow.course import regrading
from generator.workflow.course.answers import has_answers
from generator.workflow.course.field_errors import FieldError, about_field
from generator.workflow.course.handing_back import hand_back, latest, personal_files
from generator.workflow.course.stage import are_grades_current

routes = exam_blueprint("marks")

_RESULTS = (GRADES, UNMATCHED, "grades.xlsx", "report.html", "feedback.pdf", WORKSHEET, FEEDBACK_ZIP)


@routes.get("")
def show() -> ResponseReturnValue:
    files = exam()
    if job := site().running(files.name):
        return page("busy", job=job)
    if not files.record.is_file() or not has_answers(files):
        return page("not_yet", needs="answers" if files.record.is_file() else "exam")
    state = marking_state()
    handed_in = [each for each in state.counted if not each.paper.is_empty]
    shares = [each.paper.share for each in handed_in if each.paper.is_complete]
    papers = [each.paper for each in state.counted]
    job, made, is_current = site().ended(files.name, "marks"), _made(), are_grades_current(files)
    scale, solutions = job.arguments[1:3] if job else ("", False)
    return page(
        "marks",
        job=job,
        scale=scale,
        grading_scale=Scale.parse(scale) if job and job.process.result and scale and is_current else None,
        solutions=solutions,
        papers=handed_in,
        lines=[
            line
            for line in register(papers, state.issued)
            if line.is_absent or (line.paper and not line.paper.is_empty)
        ],
        submission_of={each.paper.response.key: each for each in handed_in},
        advice=_advice(job),
        mean=sum(shares) / len(shares) if shares else None,
        unsettled=sum(counts(state).values()),
        parts=regrading.part_results(files, state) if "questions" in request.args else None,
        made=made if is_current else {},
        has_feedback=bool(personal_files(files.instructor / "feedback")),
        was_graded=bool(made),
    )


def _advice(job: Job | None) -> str:
    """How to bring the marks into Moodle, with the names under which the files are saved."""
    if not job or not job.process.result or not job.process.result.advice:
        return ""
    names = "|".join(map(re.escape, (WORKSHEET, FEEDBACK_ZIP, GRADES)))
    return re.sub(names, lambda name: f"{exam().name}-{name[0]}", sentence(job.process.result.advice))


def _made() -> dict[str, Path]:
    return {name: path for name in _RESULTS if (path := latest(exam(), name))}


@routes.post("/make")
def make() -> ResponseReturnValue:
    scale, state = request.form.get("scale", ""), marking_state()
    if scale == "other":
        scale = request.form.get("top", "").strip()
        if not 0 < (as_number(scale) or 0) <= 1000:
            raise FieldError("top", Message("course.wrong-points", most=1000))
    if unsettled := sum(counts(state).values()):
        names = [each.paper.response.who for each in state.counted if not each.paper.is_complete]
        details = [
            Message("ui.marks.unsettled", count=unsettled),
            Message("ui.marks.without-mark", count=len(names), names=listed(names, most=12))
            if names
            else None,
            Message("ui.marks.unreadable-earn-nothing"),
        ]
        review = url_for("review.screens.page"), Message("ui.marks.review-first")
        confirm(Message("ui.marks.unsettled-question"), details, Message("ui.marks.make-anyway"), review)
    site().start(exam(), "marks", hand_back, exam(), scale, "solutions" in request.form, site().workers)
    return go_to("marks.show")


@routes.post("/regrade")
def regrade() -> ResponseReturnValue:
    files, state, form = exam(), marking_state(), request.form
    site().refuse_if_busy(files.name)
    parts = {part.name: part for part in regrading.part_results(files, state)}
    part = parts.get(form.get("part", "")) or abort(HTTPStatus.NOT_FOUND)
    with site().changing, about_field(part.name):
        if "tolerance" in form:
            regrading.set_tolerance(files, state, part, form["tolerance"])
        else:
            regrading.set_counting(files, state, part, form.get("counting", ""))
    marking_state()
    return back()


@routes.get("/files/<name>")
def file(name: str) -> ResponseReturnValue:
    if name == "feedback.zip":
        return send_zip(personal_files(exam().instructor / "feedback"), f"{exam().name}-{name}")
    return send(_made().get(name), f"{exam().name}-{name}")
