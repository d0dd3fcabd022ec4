"""`dipolequiz review`."""

from typing import Annotated

import typer

from generator.base.messages import Message
from generator.cli.console import reporting, words
from generator.cli.options import Browser, Directory, Port, Responses, Templates


def review(
    directory: Directory,
    responses: Responses = None,
    lang: Annotated[
        str | None, typer.Option(metavar="uk|en", help=words(Message("cli.help.review-lang")))
    ] = None,
    port: Port = 0,
    browser: Browser = True,
    templates: Templates = None,
) -> None:
    with reporting():
        from generator.web.review.routes import review_app
        from generator.web.review.site import Review
        from generator.web.server import LocalServer

        site = Review(directory, responses or [], templates, lang)
        server = LocalServer(review_app(site), port)
        print(words(Message("cli.reviewing", url=server.url)), flush=True)
        server.run(browser)
