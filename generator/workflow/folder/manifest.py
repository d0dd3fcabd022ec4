"""Which files of a folder dipolequiz wrote, and whether they are still as it wrote them."""

import contextlib
import io
import json
import re
import unicodedata
import zipfile
from collections.abc import Iterable
from enum import Enum, auto
from pathlib import Path

from pydantic import BaseModel

from generator.base.archive import without_dates
from generator.base.atomic import with_retries
from generator.base.file_names import readable
from generator.base.messages import Message, Place, QuizError
from generator.base.stored_json import parse_stored
from generator.workflow.folder.transaction import digest, digest_of

_UNKNOWN = ""


class FileState(Enum):
    ABSENT = auto()
    UNTOUCHED = auto()
    EDITED = auto()
    UNKNOWN = auto()
    """It was there before the manifest, so it may have been edited."""
    FOREIGN = auto()


class _Stored(BaseModel):
    files: dict[str, str]


class Manifest:
    def __init__(self, folder: Path, path: Path) -> None:
        """Read the manifest at `path`. One that is missing or damaged lists nothing, which keeps every file."""
        self.folder = folder
        self.warnings: list[Message] = []
        self._digests: dict[str, str] = {}
        if path.exists():
            text = with_retries(path.read_text, encoding="utf-8-sig", errors="replace")
            text = _with_readable_names(text)
            try:
                self._digests = parse_stored(
                    text, Place(str(path)), _Stored, Message("folder.manifest-cure")
                ).files
            except QuizError as error:
                self.warnings.append(error.message)

    def written(self, name: str) -> str | None:
        """The digest that the file had when it was written; None if it is not listed."""
        return self._digests.get(_key(name))

    def state(self, name: str) -> FileState:
        now, written = digest_of(self.folder / name), self.written(name)
        if now is None:
            return FileState.ABSENT
        if written is None:
            return FileState.FOREIGN
        if written == _UNKNOWN:
            return FileState.UNKNOWN
        return FileState.UNTOUCHED if now == written else FileState.EDITED

    def add(self, name: str, its_digest: str) -> None:
        self._digests[_key(name)] = its_digest

    def forget(self, name: str) -> None:
        self._digests.pop(_key(name), None)

    def add_unknown(self, names: Iterable[str]) -> None:
        """List files that dipolequiz may have written, and that somebody may have edited."""
        for name in names:
            self._digests[_key(name)] = _UNKNOWN

    def inherit(self, names: Iterable[str]) -> None:
        """As `add_unknown`, but a workbook with no dates in it counts as untouched: a spreadsheet dates what it saves."""
        for name in names:
            self.add_unknown([name])
            if name.endswith(".xlsx") and _is_undated(content := (self.folder / name).read_bytes()):
                self.add(name, digest(content))

    def to_json(self) -> bytes:
        return json.dumps({"files": self._digests}, indent=1, sort_keys=True).encode() + b"\n"


def _key(name: str) -> str:
    """The name as it is listed. Some file systems hand a name back in another Unicode form."""
    return unicodedata.normalize("NFC", readable(name))


def _with_readable_names(text: str) -> str:
    """Decode the names that are not UTF-8. An earlier release stored them as escapes that pydantic refuses."""
    with contextlib.suppress(ValueError):
        return re.sub(r'"[^"]*\\udc[^"]*"', lambda name: json.dumps(readable(json.loads(name[0]))), text)
    return text


def _is_undated(workbook: bytes) -> bool:
    try:
        with zipfile.ZipFile(io.BytesIO(workbook)) as archive:
            is_modest = sum(entry.file_size for entry in archive.infolist()) < 200_000_000
        return is_modest and without_dates(io.BytesIO(workbook)) == workbook
    except (zipfile.BadZipFile, OSError, RuntimeError):
        return False
