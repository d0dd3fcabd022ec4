"""`dipolequiz practice`."""

from pathlib import Path
from typing import Annotated

import typer

from generator.cli.console import reporting
from generator.cli.options import Lang, Source, Templates


def practice(
    source: Source,
    lang: Lang = None,
    out: Annotated[
        Path | None, typer.Option(metavar="FILE", help="By default output/NAME/practice.html.")
    ] = None,
    templates: Templates = None,
) -> None:
    """Write one offline page on which students test themselves."""
    with reporting() as progress:
        from generator.workflow.practice.job import run

        path = run(source, lang, out, templates, progress)
    print(path)
