"""Reading files as people really save them, and saying why one cannot be written."""

import codecs
import errno
import re
import unicodedata
from pathlib import Path

from generator.base.errors import Place, QuizError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)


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
    encoding = _encoding(data)
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        raise _unknown_encoding(name, data.count(b"\n", 0, error.start) + 1) from error
    # Cyrillic letters glued to Latin ones, and no Cyrillic word, are the accents of a Western code page.
    if encoding == "cp1251" and not re.search("[А-яІіЇїЄєҐґ]{3}", text):
        accent = re.search("[A-Za-z][А-я]|[А-я][A-Za-z]{2}", text)
        if accent:
            raise _unknown_encoding(name, text.count("\n", 0, accent.start()) + 1)
    text = text.lstrip("\ufeff").rstrip("\x1a")
    return unicodedata.normalize("NFC", text.replace("\r\n", "\n").replace("\r", "\n"))


def _unknown_encoding(name: str, line: int) -> Exception:
    return Place(name, line).error("this is not text in UTF-8, UTF-16 or Windows-1251. Save it as UTF-8.")


def _encoding(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    # UTF-16 without a mark has a zero byte in every space, digit and Latin letter.
    sample = data[:4000]
    zeros_at_even, zeros_at_odd = sample[0::2].count(0), sample[1::2].count(0)
    if max(zeros_at_even, zeros_at_odd) > len(sample) / 40:
        return "utf-16-be" if zeros_at_even > zeros_at_odd else "utf-16-le"
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        # UTF-8 with a few damaged bytes must be refused, not read as another code page.
        guess = data.decode("utf-8", "replace")
        damaged = guess.count("\ufffd")
        sound = sum(character > "\x7f" for character in guess) - damaged
        return "utf-8" if sound > damaged else "cp1251"
    return "utf-8"
