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
    from generator.workflow.build.job import Built
    from generator.workflow.grade.job import Graded

__all__ = ["QuizError", "build", "grade", "load_bank"]


def load_bank(source: str | PathLike[str]) -> "Bank":
    """Load and validate a bank: a YAML file, a folder of them, or the name of a bundled one.

    Each of the result's `problems` has an `id`, `tags` and a `difficulty`.
    """
    from generator.bank.library import find_source, read_bank, read_documents

    path = find_source(source)
    return read_bank(path, read_documents(path))


def build(
    source: str | PathLike[str],
    *,
    variants: int | None = None,
    roster: str | PathLike[str] | None = None,
    seed: str | None = None,
    lang: str | None = None,
    formats: Sequence[str] = ("pdf", "html", "moodle"),
    out: str | PathLike[str] | None = None,
    only: Sequence[int] = (),
    split: bool = False,
    force: bool = False,
    templates: str | PathLike[str] | None = None,
    answer_sheets: bool = False,
) -> "Built":
    """Do what `dipolequiz build` does, in this process. The result has `folder`, `files` and `warnings`."""
    from generator.workflow.build.job import run
    from generator.workflow.build.request import Request

    names = formats.split(",") if isinstance(formats, str) else formats
    request = Request(
        source,
        variants=variants,
        roster=roster,
        seed=seed,
        lang=lang,
        formats=names,
        out=out,
        only=only,
        split=split,
        force=force,
        templates=templates,
        answer_sheets=answer_sheets,
    )
    return run(request, Progress())


def grade(
    directory: str | PathLike[str],
    responses: str | PathLike[str] | Sequence[str | PathLike[str]] | None = None,
    *,
    scale: str | float | None = None,
    feedback: bool = True,
    templates: str | PathLike[str] | None = None,
) -> "Graded":
    """Do what `dipolequiz grade` does, in this process. The result has `results`, `files` and `warnings`.

    `responses` is a table of answers, or several. With none, it grades what was scanned and reviewed.
    """
    from generator.workflow.grade.job import run

    overrides = None if templates is None else Path(templates)
    names = [responses] if isinstance(responses, str | PathLike) else responses or []
    tables = [Path(name) for name in names]
    return run(Path(directory), tables, Progress(), scale=scale, feedback=feedback, templates=overrides)
