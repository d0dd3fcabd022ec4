"""The files of an exam's folder, and which of the earlier ones a build makes obsolete."""

from collections.abc import Collection
from pathlib import Path

from generator.exports.registry import FORMATS

RECORD = "instructor/issued.json"
ANSWERS = "instructor/answers.csv"
RESPONSES = "instructor/responses.xlsx"

_SINGLES = "students/individual/[0-9]*.pdf"
_REPRINTS = ("students/worksheets-only-*", "instructor/keys-only-*")


def is_split(folder: Path) -> bool:
    return any(folder.glob(_SINGLES))


def obsolete(folder: Path, written: Collection[str], record_changed: bool) -> list[Path]:
    """A file printed from a different record must go, or it would be a wrong key beside the right ones."""
    outdated = FORMATS if record_changed else written
    patterns = [pattern for name in outdated for pattern in FORMATS[name].patterns]
    if record_changed:
        patterns += [_SINGLES, *_REPRINTS]
    return [path for pattern in patterns for path in folder.glob(pattern)]
