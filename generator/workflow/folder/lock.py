"""One command at a time in a folder. The system lets go of the lock when its process ends, however it ends."""

import contextlib
import errno
import os
import sys
import time
from collections.abc import Iterator
from pathlib import Path

from generator.base.messages import Place

_TRIES, _PAUSE = 40, 0.05
"""Two seconds are enough for a command that is only saving."""


@contextlib.contextmanager
def locked(path: Path, guarded: Path) -> Iterator[None]:
    """Hold the lock file `path`, which exists only meanwhile. `guarded` is the folder that a message names."""
    for _ in range(_TRIES):
        descriptor = _acquire(path)
        if descriptor is not None:
            break
        time.sleep(_PAUSE)
    else:
        raise Place(str(guarded)).error(
            "another dipolequiz command is working in this folder. Nothing was changed. "
            "Run this one again when that one has finished."
        )
    try:
        yield
    finally:
        _release(path, descriptor)


def _acquire(path: Path) -> int | None:
    path.parent.mkdir(parents=True, exist_ok=True)
    try:
        descriptor = os.open(path, os.O_RDWR | os.O_CREAT, 0o666)
    except FileNotFoundError:  # Another command has just tidied its folder away.
        return None
    # The last holder removes the file, and a lock on a removed file guards nothing.
    with contextlib.suppress(FileNotFoundError):
        if _try_lock(descriptor) and os.path.samestat(os.fstat(descriptor), path.stat()):
            return descriptor
    os.close(descriptor)
    return None


def _try_lock(descriptor: int) -> bool:
    try:
        if sys.platform == "win32":
            import msvcrt

            msvcrt.locking(descriptor, msvcrt.LK_NBLCK, 1)
        else:
            import fcntl

            fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except OSError as error:
        is_held = error.errno in (errno.EAGAIN, errno.EACCES, errno.EDEADLK)
        return not is_held  # Some network drives have no locks at all, and must still be usable.
    return True


def _release(path: Path, descriptor: int) -> None:
    """Windows removes no file that is open. Elsewhere the file must go while it is still locked."""
    if sys.platform == "win32":
        os.close(descriptor)
    with contextlib.suppress(OSError):
        path.unlink()
    if sys.platform != "win32":
        os.close(descriptor)
