"""`dipolequiz scan`."""

import json
from pathlib import Path
from typing import Annotated

import typer

from generator.cli.console import default_workers, reporting, say


def scan(
    directory: Annotated[Path, typer.Argument(metavar="DIR", help="The folder that build wrote.")],
    files: Annotated[
        list[Path],
        typer.Argument(metavar="FILE...", help="PDFs, pictures, or folders of them, in any order."),
    ],
    as_json: Annotated[
        bool, typer.Option("--json", help="Print every reading and its route as JSON.")
    ] = False,
    workers: Annotated[
        int | None,
        typer.Option(min=1, max=61, metavar="N", help="Processes that read; by default one per core."),
    ] = None,
) -> None:
    """Read scans or photos of filled answer sheets."""
    with reporting() as progress:
        from generator.workflow.scan.job import run

        report = run(directory, files, progress, workers or default_workers())
    for warning in report.warnings:
        say(f"warning: {warning}")
    print(json.dumps(report.answers) if as_json else report.summary)
