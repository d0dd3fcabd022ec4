"""`dipolequiz build`."""

import re
from pathlib import Path
from typing import Annotated

import typer

from generator.base.messages import Message
from generator.cli.console import default_workers, print_files, reporting, warn, words
from generator.cli.options import Lang, PdfEngine, Source, Templates, Workers


def build(
    source: Source,
    variants: Annotated[
        int | None, typer.Option(metavar="N", help=words(Message("cli.help.variants")))
    ] = None,
    roster: Annotated[
        Path | None, typer.Option(metavar="FILE", help=words(Message("cli.help.roster")))
    ] = None,
    columns: Annotated[
        str | None, typer.Option(metavar="LIST", help=words(Message("cli.help.columns")))
    ] = None,
    seed: Annotated[str | None, typer.Option(metavar="TEXT", help=words(Message("cli.help.seed")))] = None,
    lang: Lang = None,
    formats: Annotated[
        str | None, typer.Option("--format", metavar="LIST", help=words(Message("cli.help.formats")))
    ] = None,
    out: Annotated[Path | None, typer.Option(metavar="DIR", help=words(Message("cli.help.out")))] = None,
    only: Annotated[str | None, typer.Option(metavar="N,N", help=words(Message("cli.help.only")))] = None,
    split: Annotated[bool, typer.Option("--split", help=words(Message("cli.help.split")))] = False,
    force: Annotated[bool, typer.Option("--force", help=words(Message("cli.help.force")))] = False,
    answer_sheets: Annotated[
        bool, typer.Option("--answer-sheets", help=words(Message("cli.help.answer-sheets")))
    ] = False,
    templates: Templates = None,
    pdf_engine: PdfEngine = "auto",
    workers: Workers = None,
) -> None:
    if only is not None and not re.fullmatch(r"\s*\d{1,9}(\s*,\s*\d{1,9})*\s*", only):
        raise typer.BadParameter(words(Message("cli.bad-variant-numbers")))
    with reporting() as progress:
        from generator.workflow.build.job import run
        from generator.workflow.build.request import Request

        request = Request(
            source,
            variants=variants,
            roster=roster,
            columns=columns,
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
            raise typer.BadParameter(words(fault))
        built = run(request, progress)
        warn(built.warning_messages)
        print_files(built.files)
        if built.advice_message:
            print(words(built.advice_message))
        if built.no_engine:
            raise built.no_engine
