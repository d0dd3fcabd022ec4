"""Reading files as people really save them, and saying why one cannot be written."""

import errno
import unicodedata
from pathlib import Path

from generator.base.encodings import encoding_of, is_cyrillic
from generator.base.messages import Place, QuizError


def read_bytes(path: Path, limit: int) -> bytes:
    """The content of a file of at most `limit` bytes."""
    place = Place(str(path))
    try:
        if not path.is_file():
            raise place.error("there is no such file. Check its name and folder.")
        if path.stat().st_size > limit:
            raise place.error(f"the file is larger than the limit of {limit / 1e6:g} MB. Make it smaller.")
        return path.read_bytes()
    except OSError as error:
        raise place.error(f"the file cannot be read: {error.strerror}.") from error


def write_error(error: OSError, path: Path) -> QuizError:
    if error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG):
        cause = "there is no room left on the disk. Free some space"
    elif isinstance(error, PermissionError):
        cause = "it is open in another program, or protected. Close it in your PDF viewer or spreadsheet"
    else:
        cause = f"it cannot be written ({error.strerror or error}). Check the folder"
    return Place(str(path)).error(f"{cause}, and run the command again. The earlier files are as they were.")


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


def _unknown_encoding(name: str, line: int) -> Exception:
    return Place(name, line).error("this is not text in UTF-8, UTF-16 or Windows-1251. Save it as UTF-8.")
