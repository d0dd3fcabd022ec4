"""The names of files that belong to one student."""

import re
import unicodedata
from collections.abc import Iterable

from generator.record import Student


def personal_name(variant: int, student: Student | None) -> str:
    """The variant's number and its student's name, in characters that every file system takes."""
    words = re.findall(r"[\w’'-]+", student.name) if student else []
    return "-".join([f"{variant:03}", *words])[:80]


def distinct(names: Iterable[str]) -> list[str]:
    """The names, numbered where Windows or macOS would take two of them for one."""
    taken: set[str] = set()
    result = []
    for name in names:
        candidate, copy = name, 1
        while _folded(candidate) in taken:
            copy += 1
            candidate = f"{name}-{copy}"
        taken.add(_folded(candidate))
        result.append(candidate)
    return result


def _folded(name: str) -> str:
    """The name as file systems compare it. Windows compares capitals, and macOS folded forms (see ı)."""
    return unicodedata.normalize("NFKD", unicodedata.normalize("NFKD", name).upper().casefold())
