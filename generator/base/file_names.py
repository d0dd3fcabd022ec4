"""A file's name as text, and the names that every system allows."""

import itertools
import os
import re
import unicodedata
import zipfile
from collections.abc import Iterable
from contextlib import suppress

from generator.base.encodings import is_cyrillic

_IS_UTF_8 = 0x800
_UKRAINIAN_LETTER = re.compile("[А-яІіЇїЄєҐґ]")
_DEVICE = re.compile(r"(?i)(con|prn|aux|nul|com[0-9]|lpt[0-9])(\.|$)")


def is_device(name: str) -> bool:
    """Whether Windows keeps the name for a device, as it does "con" and "com1", with any suffix."""
    return bool(_DEVICE.match(name))


def unused_stem(stem: str, taken: Iterable[str]) -> str:
    """The stem, numbered if it is taken in any case of its letters."""
    folded = {name.casefold() for name in taken}
    candidates = itertools.chain([stem], (f"{stem}-{number}" for number in itertools.count(2)))
    return next(name for name in candidates if name.casefold() not in folded)


def readable(name: str) -> str:
    """Unpacking a Windows archive on Linux leaves names in Windows-1251 bytes, which no page or record can hold."""
    try:
        name.encode()
    except UnicodeEncodeError:
        return "/".join(map(_decoded, os.fsencode(name).split(b"/")))
    return name


def names_in_zip(archive: zipfile.ZipFile) -> list[str]:
    """The path of each member, with `/` between its parts. Windows and macOS do not say how they encode it."""
    members = archive.infolist()
    stored = {
        member: member.filename.encode("cp437")
        for member in members
        if not member.flag_bits & _IS_UTF_8 and member.filename == member.orig_filename.replace(os.sep, "/")
    }
    encoding = _encoding_of_names(b"\n".join(stored.values()))
    names = [
        stored[each].decode(encoding, "replace") if each in stored else each.filename for each in members
    ]
    return [unicodedata.normalize("NFC", name).replace("\\", "/") for name in names]


def _encoding_of_names(names: bytes) -> str:
    """UTF-8, or the Cyrillic code page of Windows or of its ZIPs, or else the format's own."""
    with suppress(UnicodeDecodeError):
        names.decode()
        return "utf-8"
    texts = {encoding: names.decode(encoding, "replace") for encoding in ("cp866", "cp1251")}
    likelier = max(texts, key=lambda encoding: len(_UKRAINIAN_LETTER.findall(texts[encoding])))
    has_letters = _UKRAINIAN_LETTER.search(texts[likelier])
    return likelier if has_letters and is_cyrillic(texts[likelier].encode("cp1251", "replace")) else "cp437"


def _decoded(name: bytes) -> str:
    try:
        return name.decode()
    except UnicodeDecodeError:
        return name.decode("cp1251", "replace")
