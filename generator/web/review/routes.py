"""The review's addresses. Its pages link to each other by relative ones, so they work under any prefix."""

import re
from collections.abc import Callable
from http import HTTPStatus

from flask import Blueprint, Flask, Response, abort, request
from flask.typing import ResponseReturnValue

from generator.scanning.store import page_folder
from generator.typeset.fonts import faces
from generator.web.review.forms import Fields
from generator.web.review.site import Review
from generator.web.server import guarded_app

_PICTURE = re.compile(r"([0-9a-f]{16})/([\w-]{1,60}\.jpg)", re.ASCII)


def review_app(review: Review) -> Flask:
    app = guarded_app(review.theme.language.code)
    app.register_blueprint(review_blueprint(lambda: review))
    return app


def review_blueprint(find_review: Callable[..., Review]) -> Blueprint:
    """`find_review` is called with the variables of the prefix, as in `url_prefix="/exams/<exam>/review"`."""
    routes = Blueprint("review", __name__)
    fonts = {path.name: path for path in faces().values()}

    @routes.route("/", methods=["GET", "POST"])
    @routes.route("/<screen>", methods=["GET", "POST"])
    def page(screen: str = "", **prefix: str) -> ResponseReturnValue:
        is_post = request.method == "POST"
        fields = Fields((request.form if is_post else request.args).to_dict(flat=False))
        return find_review(**prefix).respond(screen, fields, is_post)

    @routes.get("/style.css", defaults={"file": "style.css"})
    @routes.get("/viewer.css", defaults={"file": "viewer.css"})
    @routes.get("/viewer.js", defaults={"file": "viewer.js"})
    @routes.get("/keys.js", defaults={"file": "keys.js"})
    @routes.get("/corners.js", defaults={"file": "corners.js"})
    def source(file: str, **prefix: str) -> Response:
        kind = "text/css" if file.endswith(".css") else "text/javascript"
        return Response(find_review(**prefix).theme.source(f"review/{file}"), mimetype=kind)

    @routes.get("/fonts.css")
    def font_rules(**prefix: str) -> Response:
        rules = [f"@font-face{{{face};src:url(fonts/{path.name})}}" for face, path in faces().items()]
        return Response("\n".join(rules), mimetype="text/css")

    @routes.get("/fonts/<file>")
    def font(file: str, **prefix: str) -> Response:
        if file not in fonts:
            abort(HTTPStatus.NOT_FOUND)
        return Response(
            fonts[file].read_bytes(), headers={"Cache-Control": "max-age=86400"}, mimetype="font/ttf"
        )

    @routes.get("/picture/<path:file>")
    def picture(file: str, **prefix: str) -> Response:
        match = _PICTURE.fullmatch(file)
        path = page_folder(find_review(**prefix).session.folder, match[1]) / match[2] if match else None
        if not path or not path.is_file():
            abort(HTTPStatus.NOT_FOUND)
        return Response(path.read_bytes(), mimetype="image/jpeg")

    return routes
