"""A folder that a command writes into. Only files that dipolequiz wrote, and nobody has edited, are ever replaced."""

import contextlib
import itertools
import os
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from generator.base.files import write_error
from generator.base.messages import Message, Place, QuizError, listed
from generator.workflow.folder.lock import locked
from generator.workflow.folder.manifest import FileState, Manifest
from generator.workflow.folder.transaction import Transaction, digest, digest_of, remove_if_empty, unused_name

_OWN = ".dipolequiz"
_MANIFEST = f"{_OWN}/written.json"
_STAGING = f"{_OWN}/staging"
_MOST_LISTED = 8


class Published(NamedTuple):
    files: list[Path]
    warnings: list[Message]


class Folder:
    """A locked folder, whose files may be changed. Get one from `open_folder`."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.warnings: list[Message] = []
        """What was found when it was opened."""
        if Transaction(path, path / _STAGING).undo():
            self.warnings.append(Message("folder.recovered").at(Place(str(path))))
        self.manifest = Manifest(path, path / _MANIFEST)
        self.warnings += self.manifest.warnings

    def name_of(self, path: Path) -> str:
        return path.relative_to(self.path).as_posix()

    def is_replaceable(self, name: str) -> bool:
        return self.manifest.state(name) in (FileState.ABSENT, FileState.UNTOUCHED)

    def publish(
        self, files: Mapping[str, bytes], remove: Iterable[Path] = (), reason: Message | None = None
    ) -> Published:
        """Write `files`, by their paths in the folder, and take away those of `remove` that they do not replace.

        `reason` is a sentence on why files are removed; without it, no warning names them.
        A fault leaves every file as it was.
        """
        change, current = _Change(self), self.path
        try:
            for name in sorted({self.name_of(path) for path in remove} - files.keys()):
                current = self.path / name
                change.remove(name)
            for name, content in files.items():
                current = self.path / name
                change.write(name, content)
            change.transaction.write(_MANIFEST, self.manifest.to_json())
            change.transaction.commit()
        except OSError as error:
            raise write_error(error, current) from error
        finally:
            change.transaction.undo()
            self.manifest = Manifest(self.path, self.path / _MANIFEST)
        return Published(change.written, change.warnings(reason))


class _Change:
    """Decides what happens to each file, and remembers what the user must be told."""

    def __init__(self, folder: Folder) -> None:
        self.folder, self.path, self.manifest = folder, folder.path, folder.manifest
        self.transaction = Transaction(self.path, self.path / _STAGING)
        self.kept_folder = unused_name(self.path, "kept/{}")
        self.written: list[Path] = []
        self.removed: list[str] = []
        self.kept: list[str] = []
        self.notes: list[Message] = []

    def remove(self, name: str) -> None:
        state = self.manifest.state(name)
        if state in (FileState.ABSENT, FileState.FOREIGN):
            return
        if state is not FileState.UNTOUCHED:
            self._keep_copy(name)
        self.transaction.remove(name)
        self.manifest.forget(name)
        self.removed.append(name)

    def write(self, name: str, content: bytes) -> None:
        """Write a file, and keep what the user had under its name.

        An edited sheet or table is moved away, so that the usual name never holds an outdated key.
        An edited workbook stays, since it is meant to be typed into, and so does any file of the user's own.
        """
        state, new = self.manifest.state(name), digest(content)
        if state in (FileState.ABSENT, FileState.UNTOUCHED) or digest_of(self.path / name) == new:
            self._put(name, content, new)
        elif state is FileState.EDITED and self.manifest.written(name) == new:
            self.notes.append(Message("folder.edited-left", file=self.path / name))
        elif state is FileState.FOREIGN or name.endswith(".xlsx"):
            beside = self._beside(name)
            new_name = PurePosixPath(beside).name
            if state is FileState.FOREIGN:
                self.notes.append(Message("folder.foreign-kept", file=self.path / name, new=new_name))
            else:
                self.notes.append(Message("folder.edited-kept", file=self.path / name, new=new_name))
            self._put(beside, content, new)
        else:
            self._keep_copy(name)
            self._put(name, content, new)

    def _put(self, name: str, content: bytes, its_digest: str) -> None:
        self.transaction.write(name, content, its_digest)
        self.manifest.add(name, its_digest)
        self.written.append(self.path / name)

    def _keep_copy(self, name: str) -> None:
        self.transaction.copy(name, f"{self.kept_folder}/{name}")
        self.kept.append(name)

    def _beside(self, name: str) -> str:
        path = PurePosixPath(name)
        endings = itertools.chain(["new"], (f"new-{number}" for number in itertools.count(2)))
        names = (str(path.with_stem(f"{path.stem}-{ending}")) for ending in endings)
        return next(filter(self.folder.is_replaceable, names))

    def warnings(self, reason: Message | None) -> list[Message]:
        warnings = list(self.notes)
        if self.removed and reason:
            names = listed(self.removed, most=_MOST_LISTED)
            warnings.append(Message("folder.removed", count=len(self.removed), names=names, reason=reason))
        if self.kept:
            names, folder = listed(self.kept, most=_MOST_LISTED), self.path / self.kept_folder
            warnings.append(Message("folder.kept", count=len(self.kept), names=names, folder=folder))
        return warnings


@contextlib.contextmanager
def open_folder(path: Path) -> Iterator[Folder]:
    """Lock a folder, and take back the changes of a job that was killed in it. A new one that stays empty is removed."""
    created = [each for each in (path, *path.parents) if not os.path.lexists(each)]
    try:
        with contextlib.ExitStack() as stack:
            try:
                stack.enter_context(locked(path / _OWN / "lock", path))
                folder = Folder(path)
            except OSError as error:
                raise write_error(error, Path(error.filename or path)) from error
            yield folder
    finally:
        remove_if_empty([path / _OWN, *created])


def recover(path: Path) -> None:
    """Take back the changes of a job that was killed while it saved, for one who reads the folder without opening it."""
    if any(path.glob(f"{_STAGING}*")):
        with contextlib.suppress(QuizError), open_folder(path):  # If it is locked, that job is still saving.
            pass


def publish_files(path: Path, files: Mapping[str, bytes]) -> Published:
    """Write files whose names the user chose. What had such a name, and is not known to be untouched, is kept."""
    with open_folder(path) as folder:
        folder.manifest.add_unknown(name for name in files if not folder.is_replaceable(name))
        written, warnings = folder.publish(files)
    return Published(written, folder.warnings + warnings)
