"""Whether two sets of details are about one student."""

from generator.base.messages import Message, Value, listed
from generator.base.suggestions import shorten
from generator.people.identity.names import id_key, is_list_number, is_same_name, name_key
from generator.record import Student


def described(student: Student) -> Value:
    """A student in a message, with the details that tell namesakes apart."""
    code = Message("student.id", id=shorten(student.id)) if student.id else None
    details = listed([code, shorten(student.email) or None, shorten(student.group) or None])
    if student.name and details.items:
        return Message("student.with-details", name=shorten(student.name), details=details)
    return shorten(student.name) or details


def ids_agree(one: Student, other: Student) -> bool:
    return bool(one.id and other.id) and id_key(one.id) == id_key(other.id)


def ids_differ(one: Student, other: Student) -> bool:
    return bool(one.id and other.id) and not ids_agree(one, other)


def emails_agree(one: Student, other: Student) -> bool:
    return bool(one.email) and one.email.casefold() == other.email.casefold()


def emails_differ(one: Student, other: Student) -> bool:
    return bool(one.email and other.email) and not emails_agree(one, other)


def groups_differ(one: Student, other: Student) -> bool:
    return bool(one.group and other.group) and one.group != other.group


def has_only_a_name(student: Student) -> bool:
    return not (student.id or student.email)


def is_same_student(one: Student, other: Student) -> bool:
    """Ids decide, then emails. Names decide only between two who have neither.

    Two lists may both have a number 7, so under so short an id the names must agree too.
    """
    if one.id and other.id:
        is_short = is_list_number(one.id) or is_list_number(other.id)
        names_differ = bool(one.name and other.name) and not is_same_name(one.name, other.name)
        return ids_agree(one, other) and not (is_short and names_differ)
    if has_only_a_name(one) and has_only_a_name(other):
        return name_key(one.name) == name_key(other.name) and not groups_differ(one, other)
    return emails_agree(one, other)


def may_be_same_student(one: Student, other: Student) -> bool:
    """Whether one name can be written as the other, and no id says otherwise. It takes more to be sure."""
    return is_same_name(one.name, other.name) and not ids_differ(one, other)
