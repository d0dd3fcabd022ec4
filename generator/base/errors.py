"""The one error that users see, worded like a compiler's."""

import unicodedata
from collections.abc import Collection, Iterable
from dataclasses import dataclass, replace

from generator.base.file_names import readable

_LOOK_ALIKES = str.maketrans("асеіјкорхуѕАВСЕНІКМОРТХ", "aceijkopxysABCEHIKMOPTX")


class QuizError(Exception):
    """A fault that the user can mend. The message gives the place, the cause and the cure."""


@dataclass(frozen=True)
class Place:
    """Where something stands in a user's file."""

    file: str
    line: int | None = None
    subject: str = ""

    def __str__(self) -> str:
        position = readable(self.file if self.line is None else f"{self.file}:{self.line}")
        return f"{position}: {self.subject}" if self.subject else position

    def about(self, subject: str) -> "Place":
        return replace(self, subject=subject)

    def error(self, message: str) -> QuizError:
        return QuizError(f"{self}: {message}")


def did_you_mean(word: str, known: Iterable[str]) -> str:
    """A sentence that offers the nearest known word, with a leading space; empty if none is near."""
    from difflib import get_close_matches

    by_lower_case = {name.lower(): name for name in known}
    nearest = get_close_matches(word[:100].lower(), by_lower_case, n=1)
    return f' Did you mean "{by_lower_case[nearest[0]]}"?' if nearest else ""


def shorten(text: str, length: int = 60) -> str:
    """A user's text on one line, cut to fit into a message."""
    line = " ".join(text.split())
    return line if len(line) <= length else line[: length - 1] + "…"


def unknown_name(kind: str, identifier: str, known: Collection[str]) -> str:
    """Why a name is unknown, with the look-alike letter or the nearest name if there is one."""
    for candidate in known:
        if candidate.translate(_LOOK_ALIKES) == identifier.translate(_LOOK_ALIKES):
            typed, meant = next((a, b) for a, b in zip(identifier, candidate, strict=True) if a != b)
            script, other = (unicodedata.name(letter).split()[0].title() for letter in (typed, meant))
            return (
                f'unknown {kind} "{identifier}": its "{typed}" is a {script} letter that looks like '
                f'the {other} "{meant}". Type "{candidate}".'
            )
    cure = (
        did_you_mean(identifier, known) or f" The known ones are: {shorten(', '.join(known), 600) or 'none'}."
    )
    return f'unknown {kind} "{shorten(identifier)}".{cure}'
