"""`dipolequiz build`."""

import re
from pathlib import Path
from typing import Annotated

import typer

from generator.cli.console import default_workers, list_files, reporting, say
from generator.cli.options import Lang, PdfEngine, Source, Templates, Workers


def build(
    source: Source,
    variants: Annotated[
        int | None, typer.Option(metavar="N", help="How many; by default the exam's, else 1.")
    ] = None,
    roster: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="Students, as a table (XLSX, CSV, ODS, XLS, Word) or a list."),
    ] = None,
    seed: Annotated[
        str | None, typer.Option(metavar="TEXT", help="The same seed gives the same numbers.")
    ] = None,
    lang: Lang = None,
    formats: Annotated[
        str | None,
        typer.Option(
            "--format",
            metavar="LIST",
            help="From pdf,html,moodle,mbz,canvas,docx; by default the first four.",
        ),
    ] = None,
    out: Annotated[Path | None, typer.Option(metavar="DIR", help="By default output/NAME.")] = None,
    only: Annotated[
        str | None, typer.Option(metavar="N,N", help="Reprint these variants as they were issued.")
    ] = None,
    split: Annotated[bool, typer.Option("--split", help="Also write a PDF for each student.")] = False,
    force: Annotated[bool, typer.Option("--force", help="Replace values that were already issued.")] = False,
    answer_sheets: Annotated[
        bool, typer.Option("--answer-sheets", help="Give each variant a leaf that can be scanned.")
    ] = False,
    templates: Templates = None,
    pdf_engine: PdfEngine = "auto",
    workers: Workers = None,
) -> None:
    """Make worksheets, answer keys and a Moodle quiz."""
    if only is not None and not re.fullmatch(r"\s*\d{1,9}(\s*,\s*\d{1,9})*\s*", only):
        raise typer.BadParameter(
            "write variant numbers with commas between them, as in 3,17.", param_hint="--only"
        )
    with reporting() as progress:
        from generator.workflow.build.job import run
        from generator.workflow.build.request import Request

        request = Request(
            source,
            variants=variants,
            roster=roster,
            seed=seed,
            lang=lang,
            formats=None if formats is None else [name.strip().lower() for name in formats.split(",")],
            out=out,
            only=[int(number) for number in only.split(",")] if only else (),
            split=split,
            force=force,
            templates=templates,
            pdf_engine=pdf_engine,
            workers=workers or default_workers(),
            answer_sheets=answer_sheets,
        )
        if fault := request.fault():
            raise typer.BadParameter(fault)
        built = run(request, progress)
    for warning in built.warnings:
        say(f"warning: {warning}")
    print(list_files(built.files))
