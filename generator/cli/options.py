"""Arguments that several commands take."""

from pathlib import Path
from typing import Annotated, Literal

import typer

from generator.base.messages import Message
from generator.cli.console import words

Source = Annotated[str, typer.Argument(metavar="SOURCE", help=words(Message("cli.help.source")))]
Directory = Annotated[Path, typer.Argument(metavar="DIR", help=words(Message("cli.help.directory")))]
Responses = Annotated[
    list[Path] | None, typer.Argument(metavar="RESPONSES", help=words(Message("cli.help.responses")))
]
Lang = Annotated[str | None, typer.Option(metavar="uk|en", help=words(Message("cli.help.lang")))]
Templates = Annotated[Path | None, typer.Option(metavar="DIR", help=words(Message("cli.help.templates")))]
PdfEngine = Annotated[
    Literal["auto", "weasyprint", "browser"],
    typer.Option(metavar="auto|weasyprint|browser", help=words(Message("cli.help.pdf-engine"))),
]
Port = Annotated[int, typer.Option(min=0, max=65535, metavar="N", help=words(Message("cli.help.port")))]
Browser = Annotated[bool, typer.Option(help=words(Message("cli.help.browser")))]
Workers = Annotated[
    int | None, typer.Option(min=1, max=61, metavar="N", help=words(Message("cli.help.workers")))
]
