"""Unpacks ZIPs of pictures and PDFs, a piece at a time and within limits.

A file is unpacked under a number, never under its name in the ZIP, so no name can lead out of the folder.
"""

import itertools
import tempfile
import zipfile
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from generator.base.file_names import names_in_zip, readable
from generator.base.files import write_error
from generator.base.messages import Message
from generator.base.progress import Progress
from generator.scanning import pictures
from generator.scanning.pictures import Refused, Source

MAX_FILES = 10_000
MAX_FILE_BYTES = 500_000_000
MAX_BYTES = 5_000_000_000
"""Like `MAX_FILES`, for one ZIP together with those inside it."""
MAX_DEPTH = 2
"""A student may hand in a ZIP, which then stands inside Moodle's."""

_PIECE = 1_000_000
_IS_ENCRYPTED = 0x1
_DOCUMENT_MARKS = {"[Content_Types].xml", "mimetype"}
"""Word's and LibreOffice's files are ZIPs too."""


class Skipped(NamedTuple):
    name: str
    cause: Message


def is_zip(path: Path) -> bool:
    try:
        with path.open("rb") as file:
            return file.read(4) in (b"PK\x03\x04", b"PK\x05\x06")
    except OSError:
        return False


def pages_in_zip(path: Path, folder: Path, progress: Progress) -> Iterator[Source | Skipped]:
    """The pages of each file in natural order. They are unpacked into `folder`, which the caller removes."""
    unpacker = _Unpacker(Path(tempfile.mkdtemp(dir=folder)), progress)
    return unpacker.pages(path, readable(str(path)), depth=0)


class _Unpacker:
    def __init__(self, folder: Path, progress: Progress) -> None:
        self.folder, self.progress = folder, progress
        self._files_left, self._bytes_left = MAX_FILES, MAX_BYTES
        self._numbers = itertools.count()

    def pages(self, path: Path, name: str, depth: int) -> Iterator[Source | Skipped]:
        try:
            if not is_zip(path):
                yield from (replace(page, file_name=name) for page in pictures.pages_in(path))
            elif depth == MAX_DEPTH:
                raise Refused(Message("zip.too-deep"))
            else:
                yield from self._pages_of_members(path, name, depth)
        except Refused as refusal:
            yield Skipped(name, refusal.message)

    def _pages_of_members(self, path: Path, name: str, depth: int) -> Iterator[Source | Skipped]:
        try:
            archive = zipfile.ZipFile(path)
        except Exception as error:  # zipfile fails on damaged files with errors of every kind.
            raise Refused(Message("zip.damaged")) from error
        with archive:
            for inner_name, member in self._members(archive):
                self.progress.stop_if_cancelled()
                try:
                    unpacked = self._unpack(archive, member)
                except Refused as refusal:
                    yield Skipped(f"{name}/{inner_name}", refusal.message)
                else:
                    yield from self.pages(unpacked, f"{name}/{inner_name}", depth + 1)

    def _members(self, archive: zipfile.ZipFile) -> list[tuple[str, zipfile.ZipInfo]]:
        """The files to unpack. zipfile never gives more than a file's stated size, so the sizes can be trusted."""
        if _DOCUMENT_MARKS.intersection(archive.namelist()):
            raise Refused(Message("scan.no-picture"))
        members = [
            (name, member)
            for name, member in zip(names_in_zip(archive), archive.infolist(), strict=True)
            if not name.endswith("/") and not any(map(_is_hidden, name.split("/")))
        ]
        size = sum(member.file_size for _, member in members if member.file_size <= MAX_FILE_BYTES)
        if not members:
            raise Refused(Message("zip.empty"))
        if len(members) > self._files_left:
            raise Refused(Message("zip.too-many-files", limit=MAX_FILES))
        if size > self._bytes_left:
            raise Refused(Message("zip.too-large", limit=MAX_BYTES // 1_000_000))
        self._files_left -= len(members)
        self._bytes_left -= size
        return sorted(members, key=lambda each: pictures.natural_order(each[0]))

    def _unpack(self, archive: zipfile.ZipFile, member: zipfile.ZipInfo) -> Path:
        if member.flag_bits & _IS_ENCRYPTED:
            raise Refused(Message("zip.password"))
        if member.file_size > MAX_FILE_BYTES:
            raise Refused(Message("zip.large-file", limit=MAX_FILE_BYTES // 1_000_000))
        path = self.folder / str(next(self._numbers))
        try:
            with path.open("wb") as file:
                file.writelines(_pieces(archive, member))
        except OSError as error:
            raise write_error(error, self.folder) from error
        return path


def _pieces(archive: zipfile.ZipFile, member: zipfile.ZipInfo) -> Iterator[bytes]:
    # zipfile unpacks a piece of the other methods whole, however much memory that takes.
    if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise Refused(Message("zip.unknown-method"))
    try:
        with archive.open(member) as file:
            while piece := file.read(_PIECE):
                yield piece
    except Exception as error:
        raise Refused(Message("zip.damaged")) from error


def _is_hidden(part: str) -> bool:
    return part not in (".", "..") and pictures.is_hidden(part)
