"""A folder that a command writes into. Only files that dipolequiz wrote, and nobody has edited, are ever replaced."""

import contextlib
import itertools
import os
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from generator.base.files import write_error
from generator.base.suggestions import shorten
from generator.workflow.folder.lock import locked
from generator.workflow.folder.manifest import Manifest, State
from generator.workflow.folder.transaction import Transaction, digest, digest_of, remove_if_empty, unused_name

_OWN = ".dipolequiz"
_LEDGER = f"{_OWN}/written.json"
_STAGE = f"{_OWN}/staging"


class Published(NamedTuple):
    files: list[Path]
    warnings: list[str]


class Folder:
    """It exists while its lock is held; see `open_folder`."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.warnings: list[str] = []
        """What opening it brought to light."""
        if Transaction(path, path / _STAGE).undo():
            self.warnings.append(
                f"{path}: the last command was stopped while it saved. Its changes are taken back."
            )
        self.ledger = Manifest(path, path / _LEDGER)

    def name_of(self, path: Path) -> str:
        return path.relative_to(self.path).as_posix()

    def is_replaceable(self, name: str) -> bool:
        return self.ledger.state(name) in (State.ABSENT, State.UNTOUCHED)

    def publish(self, files: Mapping[str, bytes], remove: Iterable[Path] = (), reason: str = "") -> Published:
        """Write `files`, by their paths in the folder, and take away those of `remove` that they do not replace.

        `reason` ends the sentence "files were removed, since". A fault leaves every file as it was.
        """
        change, current = _Change(self), self.path
        try:
            for name in sorted({self.name_of(path) for path in remove} - files.keys()):
                current = self.path / name
                change.remove(name)
            for name, content in files.items():
                current = self.path / name
                change.write(name, content)
            change.swap.write(_LEDGER, self.ledger.to_json())
            change.swap.commit()
        except OSError as error:
            raise write_error(error, current) from error
        finally:
            change.swap.undo()
            self.ledger = Manifest(self.path, self.path / _LEDGER)
        return Published(change.written, change.warnings(reason))


class _Change:
    """Decides what happens to each file, and remembers what the user must be told."""

    def __init__(self, folder: Folder) -> None:
        self.folder, self.path, self.ledger = folder, folder.path, folder.ledger
        self.swap = Transaction(self.path, self.path / _STAGE)
        self.shelf = unused_name(self.path, "kept/{}")
        self.written: list[Path] = []
        self.removed: list[str] = []
        self.shelved: list[str] = []
        self.notes: list[str] = []

    def remove(self, name: str) -> None:
        state = self.ledger.state(name)
        if state in (State.ABSENT, State.FOREIGN):
            return
        if state is not State.UNTOUCHED:
            self._shelve(name)
        self.swap.remove(name)
        self.ledger.forget(name)
        self.removed.append(name)

    def write(self, name: str, content: bytes) -> None:
        """An edited sheet or table steps aside, so that the usual name never holds an outdated key.

        An edited workbook stays, since it is meant to be typed into, and so does any file of the user's own.
        """
        state, new = self.ledger.state(name), digest(content)
        if state in (State.ABSENT, State.UNTOUCHED) or digest_of(self.path / name) == new:
            self._put(name, content, new)
        elif state is State.EDITED and self.ledger.written(name) == new:
            self.notes.append(
                f"{self.path / name} was edited, and is left as it is. Delete it to get it anew."
            )
        elif state is State.FOREIGN or name.endswith(".xlsx"):
            beside = self._beside(name)
            why = "was not written by dipolequiz" if state is State.FOREIGN else "was edited"
            self.notes.append(
                f"{self.path / name} {why}, and is kept. The new one is {PurePosixPath(beside).name}."
            )
            self._put(beside, content, new)
        else:
            self._shelve(name)
            self._put(name, content, new)

    def _put(self, name: str, content: bytes, its_digest: str) -> None:
        self.swap.write(name, content, its_digest)
        self.ledger.add(name, its_digest)
        self.written.append(self.path / name)

    def _shelve(self, name: str) -> None:
        self.swap.copy(name, f"{self.shelf}/{name}")
        self.shelved.append(name)

    def _beside(self, name: str) -> str:
        path = PurePosixPath(name)
        endings = itertools.chain(["new"], (f"new-{number}" for number in itertools.count(2)))
        names = (str(path.with_stem(f"{path.stem}-{ending}")) for ending in endings)
        return next(filter(self.folder.is_replaceable, names))

    def warnings(self, reason: str) -> list[str]:
        warnings = list(self.notes)
        if self.removed and reason:
            warnings.append(
                f"{len(self.removed)} file(s) were removed, since {reason}: {_listed(self.removed)}"
            )
        if self.shelved:
            warnings.append(
                f"{len(self.shelved)} earlier file(s) were edited, or come from a release that did not note what "
                "it wrote. So that nothing is lost, they are kept in "
                f"{self.path / self.shelf}: {_listed(self.shelved)}"
            )
        return warnings


def _listed(names: list[str]) -> str:
    return shorten(", ".join(names), 200)


@contextlib.contextmanager
def open_folder(path: Path) -> Iterator[Folder]:
    """Lock a folder, and make it whole if a command was killed in it. If it is new and stays empty, it goes again."""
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


def publish_files(path: Path, files: Mapping[str, bytes]) -> Published:
    """Write files whose names the user chose. What had such a name, and is not known to be untouched, is kept."""
    with open_folder(path) as folder:
        folder.ledger.doubt(name for name in files if not folder.is_replaceable(name))
        written, warnings = folder.publish(files)
    return Published(written, folder.warnings + warnings)
