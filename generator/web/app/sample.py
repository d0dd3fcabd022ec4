"""One problem as a student sees it, with its solution folded away. The app shows it in a frame."""

from flask import Response, request

from generator.authoring.sample import sample_context, sample_theme
from generator.base.messages import LANGUAGES, Message
from generator.problem.model import Problem
from generator.typeset.pages import Theme
from generator.web.app.wording import sentence, worded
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
            return Response(
                _page(problem, sample_theme(next(iter(written_in), language)), draw), headers=headers
            )
    except Exception as error:
        return Response(sentence(message_of(error)), headers=headers, mimetype="text/plain")


def _page(problem: Problem, theme: Theme, draw: int) -> bytes:
    questions = sample_questions(problem, 1, theme, draw + 1)
    context = sample_context(problem, questions[draw % len(questions)], theme.language)
    heading = worded(Message("ui.problems.solution"))
    return theme.html("app/sample.html.j2", context["exam"].images, heading=heading, **context)
