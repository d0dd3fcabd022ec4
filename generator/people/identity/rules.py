"""Compares the details of two students, and gives those of one in a message."""

from collections.abc import Callable, Hashable
from typing import Literal

from generator.base.messages import Message, Value, listed
from generator.base.suggestions import shorten
from generator.people.identity.names import id_key, is_list_number, is_same_name, name_key
from generator.record import Student

Detail = Literal["id", "email", "name", "group"]
_KEYS: dict[Detail, Callable[[Student], Hashable]] = {
    "id": lambda student: id_key(student.id),
    "email": lambda student: student.email.casefold(),
    "name": lambda student: name_key(student.name),
    "group": lambda student: student.group,
}


def described(student: Student) -> Value:
    """A student in a message, with the details that tell namesakes apart."""
    code = Message("student.id", id=shorten(student.id)) if student.id else None
    details = listed([code, shorten(student.email) or None, shorten(student.group) or None])
    if student.name and details.items:
        return Message("student.with-details", name=shorten(student.name), details=details)
    return shorten(student.name) or details


def key_of(student: Student, *details: Detail) -> Hashable:
    """A key that is the same for all who agree in these details. None if the student lacks one of them."""
    keys = tuple(_KEYS[detail](student) for detail in details)
    return keys if all(keys) else None


def agree(one: Student, other: Student, detail: Detail) -> bool:
    """Whether both have this detail, and it is the same."""
    return key_of(one, detail) is not None and key_of(one, detail) == key_of(other, detail)


def differ(one: Student, other: Student, detail: Detail) -> bool:
    """Whether both have this detail, and it is not the same."""
    return bool(getattr(one, detail) and getattr(other, detail)) and not agree(one, other, detail)


def has_only_a_name(student: Student) -> bool:
    return not (student.id or student.email)


def is_same_student(one: Student, other: Student) -> bool:
    """Ids decide, then emails. Names decide only between two who have neither.

    Two lists may both have a number 7, and a family may share an email. So the names must agree too under so
    short an id, and where only one of the two has an id.
    """
    names_differ = bool(one.name and other.name) and not is_same_name(one.name, other.name)
    if one.id and other.id:
        is_short = is_list_number(one.id) or is_list_number(other.id)
        return agree(one, other, "id") and not (is_short and names_differ)
    if one.id or other.id:
        return agree(one, other, "email") and not names_differ
    if one.email or other.email:
        return agree(one, other, "email")
    return agree(one, other, "name") and not differ(one, other, "group")
