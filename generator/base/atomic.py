"""Writes a file whole or not at all, and waits for a file that another program holds for a moment."""

import errno
import os
import secrets
import time
from collections.abc import Callable
from pathlib import Path
from typing import ParamSpec, TypeVar

Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")

_PAUSES = (0.02, 0.05, 0.1, 0.2, 0.4, 0.8)


def with_retries(
    action: Callable[Arguments, Result], *args: Arguments.args, **kwargs: Arguments.kwargs
) -> Result:
    """Call `action`, and call it again for about 1.5 s while it raises PermissionError.

    On Windows a virus scanner or OneDrive opens each new file, which cannot be moved or removed meanwhile.
    """
    for pause in _PAUSES:
        try:
            return action(*args, **kwargs)
        except PermissionError:
            time.sleep(pause)
    return action(*args, **kwargs)


def write_atomically(path: Path, content: bytes) -> None:
    """Write a file so that, even after a kill or a power cut, it holds the old content or all of the new."""
    draft = path.with_name(f".{path.name}.{secrets.token_hex(4)}.new")
    path.parent.mkdir(parents=True, exist_ok=True)
    try:
        with draft.open("xb") as file:
            file.write(content)
            file.flush()
            _flush_to_disk(file.fileno())
        with_retries(draft.replace, path)
    finally:
        with_retries(draft.unlink, missing_ok=True)


def _flush_to_disk(descriptor: int) -> None:
    try:
        os.fsync(descriptor)
    except OSError as error:
        # Some network drives cannot do it.
        if error.errno not in (errno.EINVAL, errno.ENOTSUP, errno.ENOSYS):
            raise
