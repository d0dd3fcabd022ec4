"""The files of an exam's folder, and which of the earlier ones a build makes obsolete."""

from collections.abc import Collection
from pathlib import Path

from generator.base.messages import Message, Place
from generator.exports.registry import FORMATS

RECORD = "instructor/issued.json"
ANSWERS = "instructor/answers.csv"
RESPONSES = "instructor/responses.xlsx"

_SINGLES = "students/individual/[0-9]*.pdf"
_REPRINTS = ("students/worksheets-only-*", "instructor/keys-only-*")


def find_record(directory: Path) -> Path:
    """The path of the record. `directory` is the folder that a build wrote, or its `instructor` folder."""
    for path in (directory / RECORD, directory / "issued.json"):
        if path.is_file():
            return path
    usual = Path("output", directory.stem)
    guess = Message("folder.no-record-guess", folder=usual) if (usual / RECORD).is_file() else None
    raise Place(str(directory)).error(Message("folder.no-record", record=RECORD, guess=guess))


def is_split(folder: Path) -> bool:
    return any(folder.glob(_SINGLES))


def exam_files(folder: Path) -> list[Path]:
    """The files in a folder that have the names that a build writes."""
    tables = [folder / name for name in (ANSWERS, RESPONSES) if (folder / name).exists()]
    return sorted([*obsolete(folder, (), record_changed=True), *tables])


def obsolete(folder: Path, written: Collection[str], record_changed: bool) -> list[Path]:
    """The files that a build outdates. One printed from another record would be a wrong key beside the right ones."""
    outdated = FORMATS if record_changed else written
    patterns = [pattern for name in outdated for pattern in FORMATS[name].patterns]
    if record_changed:
        patterns += [_SINGLES, *_REPRINTS]
    return [path for pattern in patterns for path in folder.glob(pattern)]
