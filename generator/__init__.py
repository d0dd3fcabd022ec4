"""dipolequiz: randomized, auto-graded worksheets and quizzes from YAML problem banks.

The names in `__all__`, `generator.physics` and `generator.subjects` are public. Everything else is private.
"""

from collections.abc import Sequence
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING

from generator.base.messages import QuizError
from generator.base.progress import Progress

if TYPE_CHECKING:
    from generator.bank.library import Bank
    from generator.typeset.pdf.choose import EngineName
    from generator.workflow.build.job import Built
    from generator.workflow.grade.job import Graded

__all__ = ["QuizError", "build", "grade", "load_bank"]


def load_bank(source: str | PathLike[str]) -> "Bank":
    """Load and validate a bank: a YAML file, a folder of them, or the name of a bundled one.

    Each of the result's `problems` has an `id`, `tags` and a `difficulty`.
    """
    from generator.bank import library

    return library.load_bank(library.find_source(source))


def build(
    source: str | PathLike[str],
    *,
    variants: int | None = None,
    roster: str | PathLike[str] | None = None,
    columns: str | None = None,
    seed: str | None = None,
    lang: str | None = None,
    formats: Sequence[str] | None = ("pdf", "html", "moodle"),
    out: str | PathLike[str] | None = None,
    only: Sequence[int] = (),
    split: bool = False,
    force: bool = False,
    templates: str | PathLike[str] | None = None,
    answer_sheets: bool = False,
    pdf_engine: "EngineName" = "auto",
    workers: int = 1,
) -> "Built":
    """Make an exam's files. The result has `folder`, `files` and `warnings`.

    The arguments are the options of `dipolequiz build`, with two other defaults: `formats` lacks "mbz" (None gives
    the command's formats), and `workers` is 1, not one for each core.
    If no PDF engine is found, the other files are written, and then QuizError is raised with the warnings as its notes.
    """
    from generator.workflow.build.job import run
    from generator.workflow.build.request import Request

    names = formats.split(",") if isinstance(formats, str) else formats
    request = Request(
        source,
        variants=variants,
        roster=roster,
        columns=columns,
        seed=seed,
        lang=lang,
        formats=names,
        out=out,
        only=only,
        split=split,
        force=force,
        templates=templates,
        answer_sheets=answer_sheets,
        pdf_engine=pdf_engine,
        workers=workers,
    )
    built = run(request, Progress())
    if built.no_engine:
        for warning in built.warnings:
            built.no_engine.add_note(warning)
        raise built.no_engine
    return built


def grade(
    directory: str | PathLike[str],
    responses: str | PathLike[str] | Sequence[str | PathLike[str]] | None = None,
    *,
    scale: str | float | None = None,
    feedback: bool = True,
    solutions: bool = False,
    templates: str | PathLike[str] | None = None,
    pdf_engine: "EngineName" = "auto",
    workers: int = 1,
) -> "Graded":
    """Mark the students' answers, and write the marks. The result has `results`, `files` and `warnings`.

    `responses` is a table of answers, or several. With none, it grades what was scanned and reviewed, and the tables
    that were last given. The other arguments are the options of `dipolequiz grade`; `workers` is as in `build`.
    """
    from generator.workflow.grade.job import run

    overrides = None if templates is None else Path(templates)
    names = [responses] if isinstance(responses, str | PathLike) else responses or []
    tables = [Path(name) for name in names]
    return run(
        Path(directory),
        tables,
        Progress(),
        scale=scale,
        feedback=feedback,
        solutions=solutions,
        templates=overrides,
        pdf_engine=pdf_engine,
        workers=workers,
    )
