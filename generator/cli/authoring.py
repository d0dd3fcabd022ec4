"""`dipolequiz check`, `list`, `new` and `preview`."""

import json
from collections.abc import Sequence
from pathlib import Path
from typing import Annotated, Literal

import typer

from generator.base.messages import Message, Value, listed
from generator.cli.console import default_workers, reporting, say, warn, words
from generator.cli.options import Browser, Lang, Port, Source, Templates, Workers


def check(
    sources: Annotated[list[str], typer.Argument(metavar="SOURCE", help=words(Message("cli.help.sources")))],
    draws: Annotated[
        int, typer.Option(min=1, max=100_000, metavar="N", help=words(Message("cli.help.draws", count=200)))
    ] = 200,
    workers: Workers = None,
) -> None:
    with reporting() as progress:
        from generator.authoring.check import check_source

        reports = [check_source(source, draws, progress, workers or default_workers()) for source in sources]
    for report in reports:
        rows = [
            (
                each.id,
                float(min(each.combinations, 1e300)),
                f"{each.accepted:.0%}",
                each.answers,
                each.verdict,
            )
            for each in report.problems
        ]
        _print_table(Message("cli.check-columns"), rows)
        if report.copying:
            print(words(report.copying))
    failures = [failure for report in reports for failure in report.failures]
    warnings = [warning for report in reports for warning in report.warnings]
    count = sum(len(report.problems) for report in reports)
    warn(warnings)
    for failure in failures:
        say(failure)
    found = []
    if failures:
        found.append(Message("cli.failures", count=len(failures)))
    if warnings:
        found.append(Message("cli.warnings", count=len(warnings)))
    outcome = listed(found) if found else Message("cli.all-passed")
    print(words(Message("cli.checked", count=count, outcome=outcome)))
    raise typer.Exit(1 if failures else 0)


def list_problems(
    source: Source = "dipole",
    as_json: Annotated[bool, typer.Option("--json", help=words(Message("cli.help.list-json")))] = False,
    lang: Lang = None,
) -> None:
    with reporting():
        from generator.authoring.catalogue import catalogue

        entries = catalogue(source, lang)
    if as_json:
        print(json.dumps([entry._asdict() for entry in entries], indent=1))
        return
    for topic in dict.fromkeys(entry.topic for entry in entries):
        own = sorted((entry for entry in entries if entry.topic == topic), key=lambda entry: entry.difficulty)
        print(f"\n{topic}")
        rows = [(entry.id, entry.difficulty, entry.title, listed(entry.tags)) for entry in own]
        _print_table(Message("cli.list-columns"), rows)


def new(
    path: Annotated[Path, typer.Argument(metavar="PATH", help=words(Message("cli.help.new-path")))],
    lang: Annotated[
        Literal["en", "uk"], typer.Option(metavar="uk|en", help=words(Message("cli.help.new-lang")))
    ] = "en",
) -> None:
    with reporting():
        from generator.authoring.starter import write_starter

        bank, exam = write_starter(path, lang)
    print(words(Message("cli.wrote-starter", bank=bank, exam=exam)))


def preview(
    source: Source,
    lang: Lang = None,
    draws: Annotated[
        int, typer.Option(min=1, max=20, metavar="N", help=words(Message("cli.help.draws", count=3)))
    ] = 3,
    port: Port = 0,
    browser: Browser = True,
    templates: Templates = None,
) -> None:
    with reporting():
        from generator.web.preview import Preview, preview_app
        from generator.web.server import LocalServer

        server = LocalServer(preview_app(Preview(source, lang, draws, templates)), port)
        print(words(Message("cli.previewing", url=server.url)), flush=True)
        server.run(browser)


def _print_table(header: Message, rows: Sequence[Sequence[Value]]) -> None:
    """Print aligned columns. The header's text has "|" between its titles."""
    lines = [words(header).split("|"), *([words(cell) for cell in row] for row in rows)]
    widths = [min(48, max(map(len, column))) for column in zip(*lines, strict=True)]
    for line in lines:
        print("  ".join(cell.ljust(width) for cell, width in zip(line, widths, strict=True)).rstrip())
