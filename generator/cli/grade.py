"""`dipolequiz grade`."""

import json
from typing import Annotated

import typer

from generator.base.messages import Message, listed
from generator.cli.console import default_workers, print_files, reporting, say, warn, words
from generator.cli.options import Directory, PdfEngine, Responses, Templates, Workers


def grade(
    directory: Directory,
    responses: Responses = None,
    as_json: Annotated[bool, typer.Option("--json", help=words(Message("cli.help.grade-json")))] = False,
    scale: Annotated[
        str | None, typer.Option(metavar="N|ects", help=words(Message("cli.help.scale")))
    ] = None,
    feedback: Annotated[bool, typer.Option(help=words(Message("cli.help.feedback")))] = True,
    solutions: Annotated[
        bool, typer.Option("--solutions", help=words(Message("cli.help.solutions")))
    ] = False,
    templates: Templates = None,
    pdf_engine: PdfEngine = "auto",
    workers: Workers = None,
) -> None:
    with reporting() as progress:
        from generator.workflow.grade.job import run

        graded = run(
            directory,
            responses or [],
            progress,
            scale=scale,
            feedback=feedback,
            solutions=solutions,
            templates=templates,
            pdf_engine=pdf_engine,
            workers=workers or default_workers(),
        )
    warn(graded.warning_messages)
    if as_json:
        print(json.dumps(graded.results))
        if graded.advice_message:
            say(graded.advice_message)
        return
    incomplete = sum(1 for result in graded.results if not result["complete"])
    remark = Message("cli.graded-incomplete", count=incomplete) if incomplete else None
    sources = listed(graded.source_messages)
    print(words(Message("cli.graded", count=len(graded.results), incomplete=remark, sources=sources)))
    print_files(graded.files)
    if graded.advice_message:
        print(words(graded.advice_message))
