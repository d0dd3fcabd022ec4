"""One problem as a student sees it, with its solution folded away. The app shows it in a frame."""

from functools import cache

from flask import Response, request

from generator.bank.exam import Exam, Slot
from generator.base.language import ANY_LANGUAGE
from generator.base.messages import LANGUAGES, Message
from generator.draw.issue import record_of
from generator.exports.sheets import usual_tolerance
from generator.problem.model import Problem
from generator.problem.text import Localised
from generator.record import Variant
from generator.typeset.pages import Theme, make_theme
from generator.web.app.pages import sentence, worded
from generator.web.preview import sample_questions
from generator.web.server import ENGINE_LOCK, message_of
from generator.workflow.course.banks import is_written_in

_MOST_DRAWS = 20
_POLICY = (
    "default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:; frame-ancestors 'self'"
)


def sample_response(problem: Problem, language: str) -> Response:
    """The address may say which `draw` to show."""
    written_in = [code for code in (language, *LANGUAGES) if is_written_in(problem, code)]
    draw = request.args.get("draw", 0, type=int) % _MOST_DRAWS
    headers = {"Content-Security-Policy": _POLICY}
    try:
        with ENGINE_LOCK:
            return Response(_page(problem, _theme(next(iter(written_in), language)), draw), headers=headers)
    except Exception as error:
        return Response(sentence(message_of(error)), headers=headers, mimetype="text/plain")


@cache
def _theme(language: str) -> Theme:
    return make_theme(language, None)


def _page(problem: Problem, theme: Theme, draw: int) -> bytes:
    questions = sample_questions(problem, 1, theme, draw + 1)
    variant = Variant(variant=1, questions=(questions[draw % len(questions)],))
    exam = Exam(
        problem.id,
        Localised({ANY_LANGUAGE: problem.id}, problem.place),
        (),
        (Slot((problem,), problem.place),),
    )
    record = record_of(exam, "", theme.language, (variant,))
    return theme.html(
        "app/sample.html.j2",
        record.images,
        exam=record,
        variants=[variant],
        formula_sheets=(),
        usual_tolerance=usual_tolerance(record, theme.language),
        heading=worded(Message("ui.problems.solution")),
    )
