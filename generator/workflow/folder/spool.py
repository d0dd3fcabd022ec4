"""Holds finished files until all can be published: in memory while they are small, else in a temporary file."""

import contextlib
import os
import tempfile
from collections.abc import Iterator, Mapping
from pathlib import Path

from generator.base.files import write_error

IN_MEMORY = 20_000_000


class Spool(Mapping[str, bytes]):
    def __init__(self) -> None:
        self._file = tempfile.SpooledTemporaryFile(IN_MEMORY)  # noqa: SIM115
        self._places: dict[str, tuple[int, int]] = {}

    def add(self, files: Mapping[str, bytes]) -> None:
        try:
            for name, content in files.items():
                self._places[name] = self._file.seek(0, os.SEEK_END), self._file.write(content)
            self._file.flush()
        except OSError as error:
            raise write_error(error, Path(tempfile.gettempdir())) from error

    def close(self) -> None:
        with contextlib.suppress(OSError):  # What a full disk left unwritten is not needed.
            self._file.close()

    def __getitem__(self, name: str) -> bytes:
        start, size = self._places[name]
        self._file.seek(start)
        return self._file.read(size)

    def __iter__(self) -> Iterator[str]:
        return iter(self._places)

    def __len__(self) -> int:
        return len(self._places)
