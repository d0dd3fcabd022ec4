"""Imports questions into a new bank of the folder, and makes a bank's practice page and handout."""

import contextlib
import shutil
from pathlib import Path

from generator.bank.exam import source_name
from generator.base.progress import Progress
from generator.workflow.course.banks import bank_at
from generator.workflow.course.layout import OUTPUT, OWN_BANKS
from generator.workflow.course.names import unused_path
from generator.workflow.folder.output import Published
from generator.workflow.importing import job as importing
from generator.workflow.practice import handout
from generator.workflow.practice import job as practice


def import_bank(root: Path, uploads: Path, progress: Progress) -> importing.Imported:
    """Import all files of the temporary folder `uploads`, which is then removed. The first one names the bank."""
    try:
        names = sorted(Path(path.name) for path in uploads.iterdir())
        with contextlib.chdir(uploads):  # So that the report gives the files' names alone.
            return importing.run(names, unused_path(root / OWN_BANKS, f"{names[0].stem}.yaml"), progress)
    finally:
        shutil.rmtree(uploads, ignore_errors=True)


def practice_page_of(root: Path, bank: Path) -> Path:
    return root / OUTPUT / source_name(bank) / "practice.html"


def make_practice_page(root: Path, bank: Path, language: str, progress: Progress) -> practice.PracticePage:
    return practice.run(
        str(bank), _if_written_in(language, bank), practice_page_of(root, bank), None, progress
    )


def handout_of(root: Path, bank: Path) -> Path:
    return root / OUTPUT / source_name(bank) / "theory.pdf"


def make_handout(root: Path, bank: Path, language: str, progress: Progress) -> Published:
    return handout.run(str(bank), _if_written_in(language, bank), handout_of(root, bank), None, progress)


def _if_written_in(language: str, bank: Path) -> str | None:
    return language if language in (bank_at(bank).languages or (language,)) else None
