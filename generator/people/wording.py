"""Students and lists of things in a message."""

from collections.abc import Sequence

from generator.base.suggestions import shorten
from generator.people.tables import Row
from generator.record import Student


def described(student: Student) -> str:
    """With the details that tell namesakes apart."""
    code = f"id {student.id}" if student.id else ""
    details = ", ".join(filter(None, (code, student.email, student.group)))
    if student.name and details:
        return f"{shorten(student.name)} ({shorten(details, 100)})"
    return shorten(student.name or details)


def listing(items: Sequence[str], separator: str = ", ", most: int = 40) -> str:
    shown = separator.join(items[:most])
    return shown if len(items) <= most else f"{shown} and {len(items) - most} more"


def quoted(text: str) -> str:
    return f'"{shorten(text)}"'


def column_name(header: Row, column: int) -> str:
    return quoted(header.cell(column)) if header.cell(column) else f"column {column + 1}"
