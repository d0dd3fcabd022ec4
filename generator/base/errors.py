"""The one error that users see, worded like a compiler's."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from difflib import get_close_matches


class QuizError(Exception):
    """A fault that the user can mend. The message gives the place, the cause and the cure."""


@dataclass(frozen=True)
class Place:
    """Where something stands in a user's file."""

    file: str
    line: int | None = None
    subject: str = ""

    def __str__(self) -> str:
        position = self.file if self.line is None else f"{self.file}:{self.line}"
        return f"{position}: {self.subject}" if self.subject else position

    def about(self, subject: str) -> "Place":
        return replace(self, subject=subject)

    def error(self, message: str) -> QuizError:
        return QuizError(f"{self}: {message}")


def did_you_mean(word: str, known: Iterable[str]) -> str:
    """A sentence that offers the nearest known word, with a leading space; empty if none is near."""
    by_lower_case = {name.lower(): name for name in known}
    nearest = get_close_matches(word[:100].lower(), by_lower_case, n=1)
    return f' Did you mean "{by_lower_case[nearest[0]]}"?' if nearest else ""


def shorten(text: str, length: int = 60) -> str:
    """A user's text on one line, cut to fit into a message."""
    line = " ".join(text.split())
    return line if len(line) <= length else line[: length - 1] + "…"
