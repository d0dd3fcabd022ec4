"""`dipolequiz import`."""

import json
from collections import Counter
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from generator.base.messages import Message
from generator.cli.console import print_files, reporting, say, warn, words

if TYPE_CHECKING:
    from generator.workflow.importing.job import Imported


def import_questions(
    files: Annotated[
        list[Path], typer.Argument(metavar="FILE", help=words(Message("cli.importing.help-files")))
    ],
    out: Annotated[Path, typer.Option(metavar="BANK.yaml", help=words(Message("cli.importing.help-out")))],
    as_json: Annotated[bool, typer.Option("--json", help=words(Message("cli.importing.help-json")))] = False,
) -> None:
    with reporting() as progress:
        from generator.workflow.importing.job import run

        imported = run(files, out, progress)
    if as_json:
        entries = [
            {"name": each.name, "id": each.id, "result": each.result, "notes": list(map(words, each.notes))}
            for each in imported.outcomes
        ]
        print(json.dumps(entries, indent=1))
    else:
        _print_report(imported)
    warn(imported.warnings)
    if imported.bank is None:
        say(Message("cli.importing.nothing"))
        raise typer.Exit(1)


def _print_report(imported: "Imported") -> None:
    for each in imported.outcomes:
        headings = {
            "same": Message("cli.importing.same", name=each.name, id=each.id),
            "changed": Message("cli.importing.changed", name=each.name, id=each.id),
            "skipped": Message("cli.importing.skipped", name=each.name, place=each.place),
        }
        print(words(headings[each.result]))
        for note in each.notes:
            print(f"    {words(note)}")
    counts = Counter(each.result for each in imported.outcomes)
    totals = Message(
        "cli.importing.totals", same=counts["same"], changed=counts["changed"], skipped=counts["skipped"]
    )
    print(f"\n{words(totals)}")
    if imported.bank:
        print_files([imported.bank, *imported.pictures])
