"""`dipolequiz practice` and `dipolequiz theory`."""

from pathlib import Path
from typing import Annotated

import typer

from generator.base.messages import Message
from generator.cli.console import default_workers, reporting, warn, words
from generator.cli.options import Lang, Source, Templates, Workers


def practice(
    source: Source,
    lang: Lang = None,
    out: Annotated[
        Path | None, typer.Option(metavar="FILE", help=words(Message("cli.help.practice-out")))
    ] = None,
    templates: Templates = None,
    workers: Workers = None,
) -> None:
    with reporting() as progress:
        from generator.workflow.practice.job import run

        page = run(source, lang, out, templates, progress, workers or default_workers())
    warn(page.warning_messages)
    print(words(page.path))


def theory(
    source: Source,
    lang: Lang = None,
    out: Annotated[Path | None, typer.Option(metavar="FILE", help=words(Message("cli.theory.out")))] = None,
    templates: Templates = None,
) -> None:
    with reporting() as progress:
        from generator.workflow.practice.handout import run

        handout = run(source, lang, out, templates, progress)
    warn(handout.warnings)
    print(words(handout.files[0]))
