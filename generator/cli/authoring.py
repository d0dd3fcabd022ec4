"""`dipolequiz check`, `list`, `new` and `preview`."""

import json
from collections.abc import Sequence
from pathlib import Path
from typing import Annotated

import typer

from generator.cli.console import reporting, say
from generator.cli.options import Lang, Source, Templates


def check(
    sources: Annotated[list[str], typer.Argument(metavar="SOURCE...", help="Banks or exams.")],
    draws: Annotated[int, typer.Option(min=1, max=100_000, metavar="N", help="Draws of each problem.")] = 200,
) -> None:
    """Draw every problem many times, and prove that it is fair."""
    with reporting() as progress:
        from generator.authoring.check import check_source

        reports = [check_source(source, draws, progress) for source in sources]
    for report in reports:
        rows = [
            (
                each.id,
                f"{min(each.combinations, 1e300):.6g}",
                f"{each.accepted:.0%}",
                str(each.answers),
                str(each.verdict),
            )
            for each in report.problems
        ]
        _print_table(("problem", "combinations", "accepted", "answers", "result"), rows)
        if report.copying:
            print(report.copying)
    failures = [failure for report in reports for failure in report.failures]
    warnings = [warning for report in reports for warning in report.warnings]
    count = sum(len(report.problems) for report in reports)
    for message in [*(f"warning: {each}" for each in warnings), *failures]:
        say(str(message))
    found = []
    if failures:
        found.append(f"{len(failures)} failure(s)")
    if warnings:
        found.append(f"{len(warnings)} warning(s)")
    print(f"{count} problem(s) checked: {', '.join(found) or 'all passed'}.")
    raise typer.Exit(1 if failures else 0)


def list_problems(
    source: Source = "dipole",
    as_json: Annotated[
        bool, typer.Option("--json", help="Print id, title, topic, tags and difficulty.")
    ] = False,
    lang: Lang = None,
) -> None:
    """Show the problems by topic and difficulty."""
    with reporting():
        from generator.authoring.catalogue import catalogue

        entries = catalogue(source, lang)
    if as_json:
        print(json.dumps([entry._asdict() for entry in entries], indent=1))
        return
    for topic in dict.fromkeys(entry.topic for entry in entries):
        own = sorted((entry for entry in entries if entry.topic == topic), key=lambda entry: entry.difficulty)
        print(f"\n{topic}")
        _print_table(
            ("id", "difficulty", "title", "tags"),
            [(e.id, str(e.difficulty), e.title, ", ".join(e.tags)) for e in own],
        )


def new(path: Annotated[Path, typer.Argument(help="A new folder, or the name of a new bank file.")]) -> None:
    """Write a commented bank and exam to start from."""
    with reporting():
        from generator.authoring.starter import write_starter

        bank, exam = write_starter(path)
    print(f'Wrote {bank} and {exam}. Next:\n  dipolequiz preview "{bank}"\n  dipolequiz build "{exam}"')


def preview(
    source: Source,
    lang: Lang = None,
    draws: Annotated[int, typer.Option(min=1, max=20, metavar="N", help="Draws of each problem.")] = 3,
    port: Annotated[int, typer.Option(min=0, max=65535, metavar="N", help="By default any free one.")] = 0,
    browser: Annotated[bool, typer.Option(help="Open the page in the browser.")] = True,
    templates: Templates = None,
) -> None:
    """Show draws with their solutions in the browser, and refresh on every save."""
    with reporting():
        from generator.web.preview import Preview
        from generator.web.server import LocalServer

        with LocalServer(Preview(source, lang, draws, templates), port) as server:
            print(f"Previewing at {server.url} (Ctrl-C stops it)", flush=True)
            server.run(browser)


def _print_table(header: Sequence[str], rows: Sequence[Sequence[str]]) -> None:
    widths = [min(48, max(map(len, column))) for column in zip(header, *rows, strict=True)]
    for row in (header, *rows):
        print("  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True)).rstrip())
