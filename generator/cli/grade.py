"""`dipolequiz grade`."""

import json
from typing import Annotated

import typer

from generator.cli.console import default_workers, list_files, reporting, say
from generator.cli.options import PdfEngine, Templates, Workers
from generator.cli.review import Directory, Responses


def grade(
    directory: Directory,
    responses: Responses = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print every student's marks as JSON.")] = False,
    scale: Annotated[
        str | None, typer.Option(metavar="N|ects", help="Also give grades out of N, or ECTS letters.")
    ] = None,
    feedback: Annotated[bool, typer.Option(help="Write a feedback sheet for each student.")] = True,
    templates: Templates = None,
    pdf_engine: PdfEngine = "auto",
    workers: Workers = None,
) -> None:
    """Mark what was scanned and reviewed, and tables of students' answers."""
    with reporting() as progress:
        from generator.workflow.grade.job import run

        graded = run(
            directory,
            responses or [],
            progress,
            scale=scale,
            feedback=feedback,
            templates=templates,
            pdf_engine=pdf_engine,
            workers=workers or default_workers(),
        )
    for warning in graded.warnings:
        say(f"warning: {warning}")
    if as_json:
        print(json.dumps(graded.results))
    else:
        incomplete = sum(1 for result in graded.results if not result["complete"])
        remark = f", {incomplete} of them incomplete" if incomplete else ""
        print(f"{len(graded.results)} row(s) graded{remark}. Read from: {', '.join(graded.sources)}")
        print(list_files(graded.files))
    if graded.advice:
        tell = say if as_json else print
        tell(graded.advice)
