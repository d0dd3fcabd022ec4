"""The Review tab: the review's own screens, in the app's frame."""

from collections.abc import Mapping

from flask import g, get_template_attribute, request
from flask.typing import ResponseReturnValue
from markupsafe import Markup

from generator.web.app.pages import exam, exam_blueprint, marking_state, page
from generator.web.app.site import site
from generator.web.review.routes import review_blueprint
from generator.workflow.course.answers import has_answers

routes = exam_blueprint("review")
routes.register_blueprint(review_blueprint(lambda: site().review(exam(), g.language)), name="screens")


@routes.before_request
def wait_for_answers() -> ResponseReturnValue | None:
    """Show something else while there is nothing to review, or it is still being read."""
    if request.method != "GET" or request.endpoint != "review.screens.page":
        return None
    if job := site().running(exam().name):
        return page("busy", job=job)
    if not exam().record.is_file():
        return page("not_yet", needs="exam")
    if not has_answers(exam()):
        return page("not_yet", needs="answers")
    marking_state()
    return None


def frame_of_review() -> Mapping[str, Markup]:
    return {
        name: get_template_attribute("app/bar.html.j2", macro)()
        for name, macro in (("head", "head"), ("top", "bar"), ("finished", "after_review"))
    }
