"""Arguments that several commands take."""

from pathlib import Path
from typing import Annotated, Literal

import typer

Source = Annotated[
    str,
    typer.Argument(help="An exam file, a bank file or folder, or a bundled name such as midterm or dipole."),
]
Lang = Annotated[
    str | None, typer.Option(metavar="uk|en", help="By default the exam's or the bank's, else en.")
]
Templates = Annotated[
    Path | None,
    typer.Option(metavar="DIR", help="A folder whose templates and strings replace the bundled ones."),
]
PdfEngine = Annotated[
    Literal["auto", "weasyprint", "browser"],
    typer.Option(help="auto takes WeasyPrint where it loads, else Edge, Chrome or Chromium."),
]
Workers = Annotated[
    int | None,
    typer.Option(min=1, max=61, metavar="N", help="Processes that share the work; by default one per core."),
]
