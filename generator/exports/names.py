"""The name of a file that belongs to one student."""

import re

from generator.record import Student


def personal_name(variant: int, student: Student | None) -> str:
    """The variant's number and its student's name, in characters that every file system takes."""
    words = re.findall(r"[\w’'-]+", student.name) if student else []
    return "-".join([f"{variant:03}", *words])[:80]
