"""`dipolequiz scan`."""

import json
from pathlib import Path
from typing import Annotated

import typer

from generator.base.messages import Message
from generator.cli.console import default_workers, reporting, warn, words
from generator.cli.options import Directory, Workers


def scan(
    directory: Directory,
    files: Annotated[list[Path], typer.Argument(metavar="FILE", help=words(Message("cli.help.scans")))],
    as_json: Annotated[bool, typer.Option("--json", help=words(Message("cli.help.scan-json")))] = False,
    workers: Workers = None,
) -> None:
    with reporting() as progress:
        from generator.workflow.scan.job import run

        report = run(directory, files, progress, workers or default_workers())
    warn(report.warnings)
    if as_json:
        print(json.dumps(report.answers))
    else:
        print(words(Message("cli.scanned", summary=report.summary, directory=directory)))
        if report.advice:
            print(words(report.advice))
