"""`dipolequiz review`."""

from pathlib import Path
from typing import Annotated

import typer

from generator.cli.console import reporting
from generator.cli.options import Templates

Directory = Annotated[Path, typer.Argument(metavar="DIR", help="The folder that build wrote.")]
Responses = Annotated[
    list[Path] | None,
    typer.Argument(
        metavar="[RESPONSES]...",
        help="Tables of typed answers, such as the filled responses.xlsx. By default, those that were last given.",
    ),
]


def review(
    directory: Directory,
    responses: Responses = None,
    lang: Annotated[
        str | None, typer.Option(metavar="uk|en", help="The language of the page; by default the exam's.")
    ] = None,
    port: Annotated[int, typer.Option(min=0, max=65535, metavar="N", help="By default any free one.")] = 0,
    browser: Annotated[bool, typer.Option(help="Open the page in the browser.")] = True,
    templates: Templates = None,
) -> None:
    """Confirm scanned answers, settle unreadable ones and mark open parts, in the browser."""
    with reporting():
        from generator.web.review.site import Review
        from generator.web.server import LocalServer

        site = Review(directory, responses or [], templates, lang)
        with LocalServer(site, port) as server:
            print(f"Reviewing at {server.url} (Ctrl-C stops it; every decision is saved at once)", flush=True)
            server.run(browser)
