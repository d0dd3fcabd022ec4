"""`dipolequiz grade`."""

import json
from pathlib import Path
from typing import Annotated

import typer

from generator.cli.console import default_workers, list_files, reporting, say
from generator.cli.options import PdfEngine, Templates, Workers


def grade(
    directory: Annotated[Path, typer.Argument(metavar="DIR", help="The folder that build wrote.")],
    responses: Annotated[
        Path, typer.Argument(help="The filled responses.xlsx, or a CSV file of the same shape.")
    ],
    as_json: Annotated[bool, typer.Option("--json", help="Print every student's marks as JSON.")] = False,
    scale: Annotated[
        str | None, typer.Option(metavar="N|ects", help="Also give grades out of N, or ECTS letters.")
    ] = None,
    feedback: Annotated[bool, typer.Option(help="Write a feedback sheet for each student.")] = True,
    templates: Templates = None,
    pdf_engine: PdfEngine = "auto",
    workers: Workers = None,
) -> None:
    """Mark a table of students' answers."""
    with reporting() as progress:
        from generator.workflow.grade import run

        graded = run(
            directory,
            responses,
            progress,
            scale=scale,
            feedback=feedback,
            templates=templates,
            pdf_engine=pdf_engine,
            workers=workers or default_workers(),
        )
    for warning in graded.warnings:
        say(f"warning: {warning}")
    print(
        json.dumps(graded.results)
        if as_json
        else f"{len(graded.results)} row(s) graded.\n{list_files(graded.files)}"
    )
