"""The Banks page: every bank with its problems, its practice page and handout, and importing from Moodle."""

import shutil
from collections.abc import Callable
from http import HTTPStatus

from flask import Blueprint, Response, abort, g, request
from flask.typing import ResponseReturnValue

from generator.base.messages import LANGUAGES
from generator.web.app.pages import go_to, named_bank, page
from generator.web.app.sample import sample_response
from generator.web.app.site import JobKind, site
from generator.web.app.transfers import MAX_QUESTIONS_BYTES, new_upload_folder, receive_files, send
from generator.workflow.course import bank_jobs
from generator.workflow.course.banks import list_banks
from generator.workflow.course.field_errors import about_field

routes = Blueprint("banks", __name__, url_prefix="/banks")


@routes.get("")
def show() -> ResponseReturnValue:
    if job := site().running(""):
        return page("busy", job=job)
    root = site().root
    banks = list_banks(root)
    return page(
        "banks",
        banks=banks.values(),
        practice_pages={key: bank_jobs.practice_page_of(root, bank.path) for key, bank in banks.items()},
        handouts={key: bank_jobs.handout_of(root, bank.path) for key, bank in banks.items()},
        printed=site().ended("", "theory"),
        imported=site().ended("", "import"),
        practised=site().ended("", "practice"),
        max_bytes=MAX_QUESTIONS_BYTES,
    )


@routes.get("/problems")
def problems() -> ResponseReturnValue:
    return page("bank", listed=named_bank())


@routes.get("/sample")
def sample() -> Response:
    problems = {problem.id: problem for problem in named_bank().bank.problems}
    problem = problems.get(request.args.get("problem", "")) or abort(HTTPStatus.NOT_FOUND)
    language = request.args.get("language", "")
    return sample_response(problem, language if language in LANGUAGES else g.language)


def _start(kind: JobKind, function: Callable[..., object], *arguments: object) -> ResponseReturnValue:
    """Start a job, which gets the app's folder first. The page tells of the last job alone."""
    site().forget("", "import", "practice", "theory")
    site().start(None, kind, function, site().root, *arguments)
    return go_to("banks.show")


@routes.post("/import")
def import_bank() -> ResponseReturnValue:
    folder = new_upload_folder()
    try:
        with about_field("file"):
            receive_files(folder, MAX_QUESTIONS_BYTES)
            return _start("import", bank_jobs.import_bank, folder)
    except BaseException:
        shutil.rmtree(folder, ignore_errors=True)
        raise


@routes.post("/practice")
def make_practice() -> ResponseReturnValue:
    return _start("practice", bank_jobs.make_practice_page, named_bank().path, g.language)


@routes.get("/practice")
def practice() -> ResponseReturnValue:
    bank = named_bank().path
    return send(bank_jobs.practice_page_of(site().root, bank), f"{bank.stem}-practice.html", to_save=True)


@routes.post("/theory")
def make_handout() -> ResponseReturnValue:
    return _start("theory", bank_jobs.make_handout, named_bank().path, g.language)


@routes.get("/theory")
def handout() -> ResponseReturnValue:
    bank = named_bank().path
    return send(bank_jobs.handout_of(site().root, bank), f"{bank.stem}-theory.pdf")
