"""A file's name as text, and the names that every system allows."""

import itertools
import os
import re
import unicodedata
import zipfile
from collections.abc import Container, Iterable, Iterator
from contextlib import suppress

from generator.base.encodings import is_cyrillic

_IS_UTF_8 = 0x800
_UKRAINIAN_LETTER = re.compile("[А-яІіЇїЄєҐґ]")
_DEVICE = re.compile(r"(?i)(con|prn|aux|nul|com[0-9]|lpt[0-9])(\.|$)")


def is_device(name: str) -> bool:
    """Whether Windows keeps the name for a device, as it does "con" and "com1", with any suffix."""
    return bool(_DEVICE.match(name))


def numbered(name: str, separator: str = "-") -> Iterator[str]:
    """The name itself, then `name-2`, `name-3` and so on."""
    yield name
    for number in itertools.count(2):
        yield f"{name}{separator}{number}"


def unused_stem(stem: str, taken: Iterable[str]) -> str:
    """The stem, numbered if Windows or macOS would take it for one of those that are taken."""
    return _first_free(stem, set(map(_folded, taken)))


def distinct(names: Iterable[str]) -> list[str]:
    """The names, numbered where Windows or macOS would take two of them for one."""
    by_folded: dict[str, str] = {}
    for name in names:
        free = _first_free(name, by_folded)
        by_folded[_folded(free)] = free
    return list(by_folded.values())


def _first_free(name: str, folded: Container[str]) -> str:
    return next(each for each in numbered(name) if _folded(each) not in folded)


def _folded(name: str) -> str:
    """The name as file systems compare it. Windows compares capitals, and macOS folded forms (see ı)."""
    return unicodedata.normalize("NFKD", unicodedata.normalize("NFKD", name).upper().casefold())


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
