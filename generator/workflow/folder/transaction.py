"""Changes the files of a folder all together, or not at all, even if the process is killed.

New files are first written into a staging folder, and old ones are linked into it. A journal then lists the moves.
While the journal exists the change has not happened, and `undo` puts every old file back.

Each transaction has a staging folder of its own. Windows cannot remove a link to an open file, so one may be left
behind, and whatever was later written under its name would land in the user's file.
"""

import contextlib
import hashlib
import itertools
import secrets
import shutil
from collections.abc import Iterable
from pathlib import Path, PurePosixPath, PureWindowsPath
from typing import Annotated

from pydantic import AfterValidator, BaseModel, RootModel

from generator.base.atomic import with_retries, write_atomically
from generator.base.files import write_error
from generator.base.messages import Message, Place
from generator.base.signals import uninterrupted
from generator.base.stored_json import parse_stored

_JOURNAL = "journal.json"


def digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def digest_of(path: Path) -> str | None:
    """The SHA-256 of a file, or None if there is no such file."""
    if not path.is_file():
        return None
    with with_retries(lambda: path.open("rb")) as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def unused_name(folder: Path, pattern: str) -> str:
    """The pattern with the first number in its `{}` that names no file yet."""
    names = (pattern.replace("{}", str(number)) for number in itertools.count(1))
    return next(name for name in names if not (folder / name).exists())


def _inside(name: str) -> str:
    """Refuse a name that leads out of the folder. Folders get passed around, so a journal is not trusted."""
    for path in (PurePosixPath(name), PureWindowsPath(name)):
        if path.anchor or ".." in path.parts:
            raise ValueError("it leads out of the folder")
    return name


class _Move(BaseModel):
    name: Annotated[str, AfterValidator(_inside)]
    number: int
    """It names the new file and the backup in the staging folder."""
    old: str | None
    new: str | None
    """The digests of the file before and after; None where there is none."""


_Journal = RootModel[list[_Move]]


class Transaction:
    """Collect changes with `write`, `copy` and `remove`, then `commit`. Always call `undo` afterwards."""

    def __init__(self, folder: Path, staging: Path) -> None:
        """The path of every staging folder begins with `staging`. The caller must hold the folder's lock."""
        self.folder, self.staging = folder, staging
        self.stage = staging.with_name(f"{staging.name}-{secrets.token_hex(4)}")
        self.moves: list[_Move] = []

    def write(self, name: str, content: bytes, known_digest: str | None = None) -> None:
        staged = self._add(name, known_digest or digest(content))
        # Records and readings cannot be made again, so they must outlast a power cut.
        if name.endswith(".json"):
            write_atomically(staged, content)
        else:
            staged.write_bytes(content)

    def copy(self, source: str, name: str) -> None:
        shutil.copy2(self.folder / source, self._add(name, digest_of(self.folder / source)))

    def remove(self, name: str) -> None:
        self._add(name, None)

    def _add(self, name: str, new: str | None) -> Path:
        self.stage.mkdir(parents=True, exist_ok=True)
        move = _Move(name=name, number=len(self.moves), old=digest_of(self.folder / name), new=new)
        self.moves.append(move)
        if move.old:
            _link(self.folder / name, _backup(self.stage, move))
        return self._staged(move)

    def _staged(self, move: _Move) -> Path:
        return self.stage / str(move.number)

    def commit(self) -> None:
        # Removals come first: where case does not count, a new name may be a removed one.
        self.moves.sort(key=lambda move: move.new is not None)
        journal = self.stage / _JOURNAL
        with uninterrupted():
            write_atomically(journal, _Journal(self.moves).model_dump_json().encode())
            for move in self.moves:
                self._apply(move)
            with_retries(journal.unlink)
        self._remove_empty_folders(move for move in self.moves if move.new is None)

    def _apply(self, move: _Move) -> None:
        target = self.folder / move.name
        try:
            if move.new is None:
                with_retries(target.unlink, missing_ok=True)
            else:
                target.parent.mkdir(parents=True, exist_ok=True)
                with_retries(self._staged(move).replace, target)
        except OSError as error:
            raise write_error(error, target) from error

    def undo(self) -> bool:
        """Take back any unfinished change, also a killed run's, and remove the staging folders. True if there was one."""
        was_unfinished = False
        with uninterrupted():
            for stage in list(self.staging.parent.glob(f"{self.staging.name}*")):
                if (stage / _JOURNAL).exists():
                    was_unfinished = True
                    moves = _read_journal(stage / _JOURNAL)
                    for move in reversed(moves):
                        self._restore(move, _backup(stage, move))
                    self._remove_empty_folders(moves)
                    with_retries((stage / _JOURNAL).unlink)
                shutil.rmtree(stage, ignore_errors=True)
        return was_unfinished

    def _restore(self, move: _Move, backup: Path) -> None:
        """Put one old file back. This may itself be interrupted, and be run again."""
        target = self.folder / move.name
        now = digest_of(target)
        if now == move.old:
            return
        if now not in (None, move.new):  # Somebody has saved it since.
            edited = unused_name(target.parent, f"{target.stem}-edited-{{}}{target.suffix}")
            with_retries(target.replace, target.parent / edited)
        if move.old is None:
            with_retries(target.unlink, missing_ok=True)
        elif backup.exists():
            target.parent.mkdir(parents=True, exist_ok=True)
            with_retries(backup.replace, target)

    def _remove_empty_folders(self, moves: Iterable[_Move]) -> None:
        inner = {parent for move in moves for parent in PurePosixPath(move.name).parents if parent.name}
        remove_if_empty(self.folder / each for each in sorted(inner, reverse=True))


def _backup(stage: Path, move: _Move) -> Path:
    return stage / f"{move.number}.old"


def _read_journal(path: Path) -> list[_Move]:
    text = with_retries(path.read_text, encoding="utf-8", errors="replace")  # Names keep their Unicode form.
    return parse_stored(text, Place(str(path)), _Journal, Message("folder.journal-cure")).root


def _link(file: Path, backup: Path) -> None:
    """Make a backup of a file. The file stays in place, so that no name is ever without its file."""
    try:
        backup.hardlink_to(file.resolve())
    except OSError:
        shutil.copy2(file, backup)


def remove_if_empty(folders: Iterable[Path]) -> None:
    for folder in folders:
        with contextlib.suppress(OSError):
            folder.rmdir()
