"""Changes the files of a folder all together, or not at all."""

import contextlib
import itertools
import os
import shutil
from collections.abc import Iterable, Mapping
from pathlib import Path

from generator.base.errors import shorten
from generator.base.files import write_error
from generator.base.signals import uninterrupted

_STAGE = ".dipolequiz-staging"


def publish(folder: Path, files: Mapping[str, bytes], remove: Iterable[Path] = ()) -> list[Path]:
    """Write `files`, by their paths relative to `folder`, and delete those of `remove` that they do not replace.

    Everything is first written aside, so a full disk changes nothing; a file that then cannot be replaced,
    such as a PDF that a viewer holds open, puts the others back.
    """
    stage = folder / _STAGE
    targets = [folder / name for name in files]
    created = [path for path in (folder, *folder.parents) if not os.path.lexists(path)]
    current = folder
    try:
        shutil.rmtree(stage, ignore_errors=True)
        stage.mkdir(parents=True)
        for index, (current, content) in enumerate(zip(targets, files.values(), strict=True)):  # noqa: B007
            (stage / str(index)).write_bytes(content)
        with uninterrupted():
            _swap(stage, targets, sorted(set(remove) - set(targets)))
    except OSError as error:
        raise write_error(error, current) from error
    finally:
        with uninterrupted():
            shutil.rmtree(stage, ignore_errors=True)
            _remove_if_empty(created)
    return targets


def removal_warnings(
    folder: Path, files: Mapping[str, bytes], remove: Iterable[Path], reason: str
) -> list[str]:
    """Names the files that `publish` would delete."""
    names = sorted({path.relative_to(folder).as_posix() for path in remove} - files.keys())
    return (
        [f"{len(names)} file(s) were removed, since {reason}: {shorten(', '.join(names), 200)}"]
        if names
        else []
    )


def unused_name(folder: Path, pattern: str) -> str:
    """The pattern with the first number in its `{}` that names no file yet."""
    return next(name for name in map(pattern.format, itertools.count(1)) if not (folder / name).exists())


def _swap(stage: Path, targets: list[Path], obsolete: list[Path]) -> None:
    undo: list[tuple[Path, Path | None]] = []
    for index, target in enumerate([*targets, *obsolete]):
        backup = stage / f"{index}.old" if target.is_file() else None
        try:
            target.parent.mkdir(parents=True, exist_ok=True)
            if backup:
                _keep(target, backup)
            if index < len(targets):
                (stage / str(index)).replace(target)
            else:
                target.unlink(missing_ok=True)
        except OSError as error:
            for done, kept in reversed(undo):
                with contextlib.suppress(OSError):
                    kept.replace(done) if kept else done.unlink()
            _remove_if_empty(path.parent for path in targets)
            raise write_error(error, target) from error
        undo.append((target, backup))
    _remove_if_empty(path.parent for path in obsolete)


def _keep(file: Path, backup: Path) -> None:
    """The file stays in place, so that even a power cut leaves no name without its file."""
    try:
        backup.hardlink_to(file)
    except OSError:
        shutil.copy2(file, backup)


def _remove_if_empty(folders: Iterable[Path]) -> None:
    for folder in folders:
        with contextlib.suppress(OSError):
            folder.rmdir()
