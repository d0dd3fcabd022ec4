"""Who a row is about: the columns that say so, and the spellings of one name."""

import re
from collections import Counter
from dataclasses import dataclass
from functools import lru_cache

from generator.base.letters import latin
from generator.people.tables import Row
from generator.record import Student

_HEADERS = {
    "name": "name|full name|student|student name|your name|піб|піп|піб студента|піб здобувача|студент|здобувач"
    "|повне ім'я|прізвище та ім'я|прізвище і ім'я|прізвище ім'я|прізвище ім'я по батькові"
    "|прізвище ім'я та по батькові|прізвище та ініціали|прізвище ім'я по батькові студента|фио",
    "first": "first name|given name|ім'я|имя",
    "last": "last name|surname|family name|прізвище|фамилия",
    "middle": "middle name|по батькові",
    "id": "id|id number|student id|student number|код|ідентифікатор|ідентифікаційний номер|індивідуальний номер"
    "|залікова|залікова книжка|номер залікової|номер залікової книжки|№ залікової|№ залікової книжки"
    "|номер студентського|студентський квиток",
    "email": "email|email address|електронна пошта|електронна адреса|адреса електронної пошти|ел пошта|пошта",
    "group": "group|groups|група|групи",
    "variant": "variant|variant number|variant no|варіант|номер варіанта|номер варіанту|№ варіанта|№ варіанту|вариант"
    "|your variant|ваш варіант",
}


def _skeleton(header: str) -> str:
    return re.sub(r"[\W_ʼ]", "", latin(header.upper()))


_ROLES = {_skeleton(word): role for role, words in _HEADERS.items() for word in words.split("|")}


@dataclass(frozen=True)
class Columns:
    roles: dict[str, int]
    surname_first: bool

    @classmethod
    def of(cls, header: Row) -> "Columns":
        roles: dict[str, int] = {}
        for column, cell in enumerate(header.cells):
            if role := _ROLES.get(_skeleton(cell)):
                roles.setdefault(role, column)
        if "last" in roles and "first" not in roles and header.cell(roles.get("name")).lower() == "name":
            roles["first"] = roles.pop("name")
        return cls(roles, not header.cell(roles.get("last")).isascii())

    @property
    def has_names(self) -> bool:
        return bool(self.roles.keys() & {"name", "first", "last"})

    def student(self, row: Row) -> Student:
        def cell(role: str) -> str:
            return clean(row.cell(self.roles.get(role)))

        order = ("last", "first", "middle") if self.surname_first else ("first", "middle", "last")
        name = cell("name") or " ".join(filter(None, map(cell, order)))
        return Student(id=cell("id"), name=name, email=cell("email"), group=cell("group"))


def clean(text: str) -> str:
    """On one line, without invisible characters or the apostrophe that guards a cell from a spreadsheet."""
    text = re.sub("[\x00-\x08\x0e-\x1f\x7f\u200b\u200e\u200f\u2060\ufeff\ufffe\uffff]", "", text)
    return re.sub("^'(?=[-=+@])", "", " ".join(text.split()))


@lru_cache(maxsize=16_384)
def _words(student: Student) -> list[str]:
    return re.findall(r"[\w'-]+", student.name_key)


def is_same_name(one: Student, other: Student, least: int = 2) -> bool:
    """In any word order, with initials, or without the patronymic, as long as `least` words are left."""
    short, full = sorted((_words(one), _words(other)), key=len)
    if set(short).isdisjoint(full):
        return False
    shared = Counter(short) & Counter(full)
    rest = list((Counter(full) - shared).elements())
    for word in (Counter(short) - shared).elements():
        initials = [each for each in rest if word[0].isalpha() and (word == each[0] or each == word[0])]
        if not initials:
            return False
        rest.remove(initials[0])
    return (len(short) >= least or not rest) and (max(map(len, shared)) > 1 or short == full)
