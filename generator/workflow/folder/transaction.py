"""Changes the files of a folder all together, or not at all, even if the process is killed.

New files are first written into a staging folder, and old ones are linked into it. A journal then lists the moves.
While the journal exists the change has not happened, and `undo` puts every old file back.
"""

import contextlib
import hashlib
import itertools
import os
import shutil
from collections.abc import Iterable
from pathlib import Path, PurePosixPath, PureWindowsPath
from typing import Annotated

from pydantic import AfterValidator, BaseModel, TypeAdapter, ValidationError

from generator.base.files import write_error
from generator.base.messages import Place
from generator.base.signals import uninterrupted

_JOURNAL = "journal.json"


def digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def digest_of(path: Path) -> str | None:
    """None if there is no such file."""
    if not path.is_file():
        return None
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def unused_name(folder: Path, pattern: str) -> str:
    """The pattern with the first number in its `{}` that names no file yet."""
    names = (pattern.replace("{}", str(number)) for number in itertools.count(1))
    return next(name for name in names if not (folder / name).exists())


def _inside(name: str) -> str:
    """Folders get passed around, and a journal in one must not reach outside it."""
    for path in (PurePosixPath(name), PureWindowsPath(name)):
        if path.anchor or ".." in path.parts:
            raise ValueError("it leads out of the folder")
    return name


class _Move(BaseModel):
    name: Annotated[str, AfterValidator(_inside)]
    number: int
    """Of its files in the staging folder."""
    old: str | None
    new: str | None
    """The digests of the file before and after; None where there is none."""


_MOVES = TypeAdapter(list[_Move])


class Transaction:
    """Collect changes with `write`, `copy` and `remove`, then `commit`. Always call `undo` afterwards."""

    def __init__(self, folder: Path, stage: Path) -> None:
        self.folder, self.stage = folder, stage
        self.moves: list[_Move] = []

    def write(self, name: str, content: bytes, known_digest: str | None = None) -> None:
        staged = self._add(name, known_digest or digest(content))
        staged.write_bytes(content)
        # Records and readings cannot be made again, so they outlast a power cut too.
        if name.endswith(".json"):
            _flush(staged)

    def copy(self, source: str, name: str) -> None:
        shutil.copy2(self.folder / source, self._add(name, digest_of(self.folder / source)))

    def remove(self, name: str) -> None:
        self._add(name, None)

    def _add(self, name: str, new: str | None) -> Path:
        self.stage.mkdir(parents=True, exist_ok=True)
        move = _Move(name=name, number=len(self.moves), old=digest_of(self.folder / name), new=new)
        self.moves.append(move)
        if move.old:
            _link(self.folder / name, self._backup(move))
        return self._staged(move)

    def _staged(self, move: _Move) -> Path:
        return self.stage / str(move.number)

    def _backup(self, move: _Move) -> Path:
        return self.stage / f"{move.number}.old"

    def commit(self) -> None:
        # Removals come first: where case does not count, a new name may be a removed one.
        self.moves.sort(key=lambda move: move.new is not None)
        draft = self.stage / "draft"
        draft.write_bytes(_MOVES.dump_json(self.moves))
        _flush(draft)
        with uninterrupted():
            draft.replace(self.stage / _JOURNAL)
            for move in self.moves:
                self._apply(move)
            (self.stage / _JOURNAL).unlink()
        self._remove_empty_folders(move for move in self.moves if move.new is None)

    def _apply(self, move: _Move) -> None:
        target = self.folder / move.name
        try:
            if move.new is None:
                target.unlink(missing_ok=True)
            else:
                target.parent.mkdir(parents=True, exist_ok=True)
                self._staged(move).replace(target)
        except OSError as error:
            raise write_error(error, target) from error

    def undo(self) -> bool:
        """Take back a change that was not finished, if there is one, and remove the staging folder."""
        journal = self.stage / _JOURNAL
        with uninterrupted():
            is_unfinished = journal.exists()
            if is_unfinished:
                moves = self._read_journal()
                for move in reversed(moves):
                    self._restore(move)
                self._remove_empty_folders(moves)
                journal.unlink()
            shutil.rmtree(self.stage, ignore_errors=True)
        return is_unfinished

    def _read_journal(self) -> list[_Move]:
        try:
            return _MOVES.validate_json((self.stage / _JOURNAL).read_bytes())
        except ValidationError as error:
            raise Place(str(self.stage)).error(
                "the notes of an interrupted command are damaged. Move this folder away, and build again."
            ) from error

    def _restore(self, move: _Move) -> None:
        """It may itself be interrupted, and be run again."""
        target = self.folder / move.name
        now = digest_of(target)
        if now == move.old:
            return
        if now not in (None, move.new):  # Somebody has saved it since.
            target.replace(
                target.parent / unused_name(target.parent, f"{target.stem}-edited-{{}}{target.suffix}")
            )
        if move.old is None:
            target.unlink(missing_ok=True)
        elif self._backup(move).exists():
            target.parent.mkdir(parents=True, exist_ok=True)
            self._backup(move).replace(target)

    def _remove_empty_folders(self, moves: Iterable[_Move]) -> None:
        inner = {parent for move in moves for parent in PurePosixPath(move.name).parents if parent.name}
        remove_if_empty(self.folder / each for each in sorted(inner, reverse=True))


def _flush(path: Path) -> None:
    with path.open("r+b") as file, contextlib.suppress(OSError):
        os.fsync(file.fileno())


def _link(file: Path, backup: Path) -> None:
    """The file stays in place, so that no name is ever without its file."""
    try:
        backup.hardlink_to(file.resolve())
    except OSError:
        shutil.copy2(file, backup)


def remove_if_empty(folders: Iterable[Path]) -> None:
    for folder in folders:
        with contextlib.suppress(OSError):
            folder.rmdir()
