"""A student, as the roster gave them."""

from generator.record.base import Record


class Student(Record):
    id: str = ""
    name: str
    email: str = ""
    group: str = ""
