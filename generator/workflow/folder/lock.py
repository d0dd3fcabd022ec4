"""Lets one job at a time work in a folder. The system releases the lock when its process ends, however it ends.

The filelock package would leave its file behind on Linux and macOS, and fails on a drive that answers ENOLCK.
"""

import contextlib
import errno
import os
import sys
import threading
import time
from collections.abc import Iterator
from pathlib import Path

from generator.base.atomic import with_retries
from generator.base.messages import Message, Place

_TRIES, _PAUSE = 40, 0.05
"""Two seconds are enough for a job that is only saving."""

_THREAD_LOCKS: dict[Path, threading.Lock] = {}
"""They keep the threads of this process apart, even on a drive that has no locks."""


@contextlib.contextmanager
def locked(path: Path, guarded: Path) -> Iterator[None]:
    """Hold the lock file `path`, which exists only meanwhile. `guarded` is the folder that a message names."""
    busy = Place(str(guarded)).error(Message("folder.busy"))
    thread_lock = _THREAD_LOCKS.setdefault(path.resolve(), threading.Lock())
    if not thread_lock.acquire(timeout=_TRIES * _PAUSE):
        raise busy
    try:
        for _ in range(_TRIES):
            descriptor = _acquire(path)
            if descriptor is not None:
                break
            time.sleep(_PAUSE)
        else:
            raise busy
        try:
            yield
        finally:
            _release(path, descriptor)
    finally:
        thread_lock.release()


def _acquire(path: Path) -> int | None:
    path.parent.mkdir(parents=True, exist_ok=True)
    try:
        descriptor = with_retries(os.open, path, os.O_RDWR | os.O_CREAT, 0o666)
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
    """Unlock and remove the file. Windows removes no open file; elsewhere it must go while it is still locked."""
    if sys.platform == "win32":
        os.close(descriptor)
    with contextlib.suppress(OSError):
        path.unlink()
    if sys.platform != "win32":
        os.close(descriptor)
