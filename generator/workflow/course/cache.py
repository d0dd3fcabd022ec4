"""Keeps what was read from files until one of them is saved."""

import threading
from collections.abc import Callable, Hashable, Iterable
from pathlib import Path
from typing import Generic, TypeVar

from generator.base.files import file_stamps

Value = TypeVar("Value")


class FileCache(Generic[Value]):
    def __init__(self) -> None:
        self._kept: dict[Hashable, tuple[object, Value]] = {}
        self._locks: dict[Hashable, threading.Lock] = {}

    def get(self, key: Hashable, files: Iterable[Path], read: Callable[[], Value]) -> Value:
        """The value of `read`, which rests on `files`. Threads that want the same key share one reading."""
        with self._locks.setdefault(key, threading.Lock()):
            stamps = file_stamps(files)  # Taken first, so that a change during the reading is not missed.
            if key not in self._kept or self._kept[key][0] != stamps:
                self._kept[key] = stamps, read()
            return self._kept[key][1]
