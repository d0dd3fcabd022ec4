"""Changes a library for a while. The calling program may use it too, and must find it as it was."""

import threading
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from typing import Any

_ONE_AT_A_TIME = threading.RLock()


@contextmanager
def patched(*changes: tuple[Any, str, Any]) -> Iterator[None]:
    """Set attributes inside a `with` block. Each change is an object, its attribute's name, and the new value."""
    with _ONE_AT_A_TIME, ExitStack() as stack:
        for owner, name, value in changes:
            stack.callback(setattr, owner, name, getattr(owner, name))
            setattr(owner, name, value)
        yield
