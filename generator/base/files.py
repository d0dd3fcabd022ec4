"""Reading files as people really save them, and saying why one cannot be written."""

import errno
import unicodedata
from collections.abc import Iterable
from pathlib import Path

from generator.base.atomic import write_atomically
from generator.base.encodings import encoding_of, is_cyrillic
from generator.base.messages import Message, Place, QuizError, verbatim

_SYSTEM_CAUSES = {
    errno.ENOENT: Message("file.cause-missing"),
    errno.EACCES: Message("file.cause-denied"),
    errno.EPERM: Message("file.cause-denied"),
    errno.EISDIR: Message("file.cause-folder"),
    errno.ENOTDIR: Message("file.cause-not-a-folder"),
    errno.EEXIST: Message("file.cause-exists"),
    errno.ENAMETOOLONG: Message("file.cause-long-name"),
    errno.EROFS: Message("file.cause-read-only"),
    errno.ENOSPC: Message("file.cause-disk-full"),
}


def system_cause(error: Exception) -> Message:
    """Why the system refused, as a part of a sentence. A rare cause stays in the system's own words."""
    if not isinstance(error, OSError):
        return verbatim(str(error))
    return _SYSTEM_CAUSES.get(error.errno or 0) or verbatim(error.strerror or str(error))


def read_bytes(path: Path, limit: int) -> bytes:
    """The content of a file of at most `limit` bytes."""
    place = Place(str(path))
    try:
        if not path.is_file():
            raise place.error(Message("file.missing"))
        if path.stat().st_size > limit:
            raise place.error(Message("file.too-large", megabytes=limit / 1e6))
        return path.read_bytes()
    except OSError as error:
        raise place.error(Message("file.unreadable", cause=system_cause(error))) from error


def write_bytes(path: Path, content: bytes) -> None:
    """Write a file whole, or say why that cannot be done."""
    try:
        write_atomically(path, content)
    except OSError as error:
        raise write_error(error, path) from error


def write_error(error: OSError, path: Path) -> QuizError:
    if error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG):
        cause = Message("file.disk-full")
    elif isinstance(error, PermissionError):
        cause = Message("file.held-open")
    else:
        cause = Message("file.unwritable", cause=system_cause(error))
    return Place(str(path)).error(Message("file.not-written", cause=cause))


def file_stamps(paths: Iterable[Path]) -> dict[Path, tuple[int, int, int]]:
    """For each file that exists, a value that changes whenever it is saved."""
    stamps = {}
    for path in paths:
        try:
            status = path.stat()
        except OSError:
            continue
        stamps[path] = (status.st_mtime_ns, status.st_size, status.st_ino)
    return stamps


def read_text(path: Path, limit: int) -> str:
    return decode(read_bytes(path, limit), str(path))


def decode(data: bytes, name: str) -> str:
    """Text in composed form with plain line ends, from UTF-8, UTF-16 or Windows-1251."""
    encoding = encoding_of(data)
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        raise _unknown_encoding(name, data.count(b"\n", 0, error.start) + 1) from error
    if encoding == "cp1251" and not is_cyrillic(data):
        lines = enumerate(text.split("\n"), 1)
        raise _unknown_encoding(name, next(number for number, line in lines if not line.isascii()))
    text = text.lstrip("\ufeff").rstrip("\x1a")
    return unicodedata.normalize("NFC", text.replace("\r\n", "\n").replace("\r", "\n"))


def _unknown_encoding(name: str, line: int) -> QuizError:
    return Place(name, line).error(Message("file.unknown-encoding"))
