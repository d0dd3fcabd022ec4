"""`dipolequiz app`."""

from pathlib import Path
from typing import Annotated, Literal

import typer

from generator.base.messages import Message
from generator.cli.console import default_workers, reporting, words
from generator.cli.options import Browser, Port


def open_app(
    folder: Annotated[
        Path | None, typer.Argument(metavar="DIR", help=words(Message("cli.open-app.folder")))
    ] = None,
    lang: Annotated[
        Literal["en", "uk"] | None, typer.Option(metavar="uk|en", help=words(Message("cli.open-app.lang")))
    ] = None,
    port: Port = 0,
    browser: Browser = True,
) -> None:
    def announce(url: str) -> None:
        print(words(Message("cli.open-app.address", url=url)), flush=True)

    with reporting():
        from generator.web.app.running import run_app

        run_app(folder or Path(), lang, port, default_workers(), browser, announce)
