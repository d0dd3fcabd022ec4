"""The files of an exam's folder, and which of the earlier ones a build makes obsolete."""

from collections.abc import Collection
from pathlib import Path

from generator.base.messages import Place
from generator.exports.registry import FORMATS

RECORD = "instructor/issued.json"
ANSWERS = "instructor/answers.csv"
RESPONSES = "instructor/responses.xlsx"

_SINGLES = "students/individual/[0-9]*.pdf"
_REPRINTS = ("students/worksheets-only-*", "instructor/keys-only-*")


def find_record(directory: Path) -> Path:
    """`directory` is the folder that build wrote, or its `instructor` folder."""
    for path in (directory / RECORD, directory / "issued.json"):
        if path.is_file():
            return path
    usual = Path("output", directory.stem)
    guess = f", such as {usual}" if (usual / RECORD).is_file() else ""
    raise Place(str(directory)).error(f"there is no {RECORD} here. Give the folder that build wrote{guess}.")


def is_split(folder: Path) -> bool:
    return any(folder.glob(_SINGLES))


def exam_files(folder: Path) -> list[Path]:
    """Those whose names are the ones that a build writes."""
    tables = [folder / name for name in (ANSWERS, RESPONSES) if (folder / name).exists()]
    return sorted([*obsolete(folder, (), record_changed=True), *tables])


def obsolete(folder: Path, written: Collection[str], record_changed: bool) -> list[Path]:
    """A file printed from a different record must go, or it would be a wrong key beside the right ones."""
    outdated = FORMATS if record_changed else written
    patterns = [pattern for name in outdated for pattern in FORMATS[name].patterns]
    if record_changed:
        patterns += [_SINGLES, *_REPRINTS]
    return [path for pattern in patterns for path in folder.glob(pattern)]
