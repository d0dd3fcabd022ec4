"""The lines of a class list that are not students: headings, totals, signatures and what an LMS adds."""

import re
from collections.abc import Sequence
from enum import Enum, auto
from typing import NamedTuple

from generator.people.columns.titles import STAFF
from generator.people.identity.names import is_full_name, is_list_number, is_written_as_a_name, words
from generator.people.tables import Row
from generator.record import Student

_GROUP_CODE = r"(?:[0-9]{1,3}-?)?[A-ZА-ЯІЇЄҐ]{1,5}[a-zа-яіїє]{0,2}[-–‑ ]{0,3}[0-9][\w./-]{0,10}"
_GROUP_WORD = r"(?i:група|группа|гр\.|group|section|підгрупа)"
_GROUP = re.compile(rf"{_GROUP_WORD}[:\s№]+(\S{{1,15}}?):?|({_GROUP_CODE}):?|(\S*[0-9]\S*) {_GROUP_WORD}:?")
_HEADING = re.compile(
    r"(?:груп+а|підгрупа|список|відомість|журнал|всього|усього|разом|всего|итого|середн(?:є|я оцінка|ій бал)"
    r"|group|class (?:list|average)|list of|roster|total|(?:overall )?average|points possible)\b"
    r"|.*\b(?:list|roster|міністерство|(?:університет|інститут|факультет|кафедр|семестр|спеціальніст)\w?"
    r"|university|faculty|department|semester)\b"
)
_OFFICE = re.compile(
    r"(?:декан|заступник|завідувач|зав|директор|методист|секретар|староста|dean of|head of)\b"
)
_BLANK_OR_LABEL = re.compile(r"__|^[^:]{2,40}:(?: |$)")
_NOTE = re.compile(r"\s*\(.*\)|\s[-–—]\s.*|[*+]+$")
"""As in "Ann Lee (monitor)"."""
_TEST_STUDENT = re.compile(
    r"(?:test|тестов\w+|пробний) (?:student|студент)|(?:student|студент) (?:test|тестов\w+)"
)
_MADE_UP_LOGIN = re.compile(r"(?=.*[a-f])[0-9a-f]{32,}")
_FIGURES = re.compile(r"[0-9][0-9\s.,/%–-]*(?:р\.?)?")
"""A date, a count or a range of marks."""
_THREE_PARTS = re.compile(r"(?i)[\w'’ʼ-]+ [\w'’ʼ-]+ [\w'’ʼ]+(?:[ое]вич|[іїое]вна)")
"""A surname, a first name and a patronymic, even if the surname is Декан."""


class LineKind(Enum):
    STUDENT = auto()
    ODD = auto()
    """Unlike the other students, but taken for one."""
    GROUP = auto()
    PART_OF_TABLE = auto()
    NAMELESS = auto()
    HEADING = auto()
    STAFF = auto()


class Line(NamedTuple):
    row: Row
    student: Student
    number: str = ""
    """Its cell in the column that numbers the list."""
    role: str = ""
    """Its cell in a column of roles."""

    @property
    def has_details(self) -> bool:
        has_id = re.search("[0-9]", self.student.id) and "__" not in self.student.id
        return bool(has_id or "@" in self.student.email or is_list_number(self.number))


def group_in(text: str) -> str:
    """The group, if the text is just a group's name."""
    found = _GROUP.fullmatch(text.strip())
    return next(filter(None, found.groups())) if found else ""


def is_heading(text: str) -> bool:
    return bool(_BLANK_OR_LABEL.search(text) or _HEADING.match(" ".join(words(text))))


def numbers_the_columns(row: Row) -> bool:
    """Whether it is the row "1, 2, 3" that official forms have under the header."""
    cells = [cell.removesuffix(".0") for cell in row.filled]
    if len(cells) < 2 or not all(map(is_list_number, cells)):
        return False
    first = int(re.sub(r"\D.*", "", cells[0]))
    return cells == [str(first + offset) for offset in range(len(cells))]


class LineClassifier:
    """Tells what a line is by how it differs from the students of its own list."""

    def __init__(self, lines: Sequence[Line], header: Row) -> None:
        named = [line for line in lines if line.student.name and not numbers_the_columns(line.row)]
        sure = [line for line in named if line.has_details]
        names = [_NOTE.sub("", line.student.name) for line in sure or named]
        self._first_sure_row = sure[0].row.number if sure else 0
        self._all_have_details = 2 * len(sure) >= len(named) > 0
        self._is_numbered = 2 * sum(is_list_number(line.number) for line in named) > len(named)
        self._are_names = 2 * sum(map(is_written_as_a_name, names)) >= len(names)
        self._are_full_names = 2 * sum(map(is_full_name, names)) >= len(names)
        self._is_from_canvas = any(cell.startswith("SIS ") for cell in header.cells)

    def kind(self, line: Line) -> LineKind:
        name, cells = line.student.name, line.row.filled
        if len(cells) == 1 and group_in(cells[0]) and (self._are_names or is_heading(cells[0])):
            return LineKind.GROUP
        if numbers_the_columns(line.row) or self._is_added_by_canvas(line):
            return LineKind.PART_OF_TABLE
        if not name:
            is_somebody = line.student.id or line.student.email or any(map(is_full_name, cells))
            return (
                LineKind.NAMELESS
                if is_somebody and not any(map(is_heading, cells))
                else LineKind.PART_OF_TABLE
            )
        if STAFF.search(" ".join(words(line.role))) and "student" not in words(line.role):
            return LineKind.STAFF
        if line.has_details:
            return LineKind.HEADING if self._is_a_total(line) else LineKind.STUDENT
        return self._without_details(line)

    def _is_added_by_canvas(self, line: Line) -> bool:
        """Whether it is one of Canvas's rows about the columns, or its test student."""
        has_test_name = _TEST_STUDENT.fullmatch(" ".join(words(line.student.name)))
        has_test_login = any(map(_MADE_UP_LOGIN.fullmatch, line.row.filled)) and not line.student.email
        is_above_the_students = line.row.number < self._first_sure_row
        return self._is_from_canvas and bool(has_test_name or has_test_login or is_above_the_students)

    def _is_a_total(self, line: Line) -> bool:
        """Whether it is a total under the list, with figures where the students have numbers and ids."""
        name = line.student.name
        if line.student.email or is_full_name(name) or not self._are_names:
            return False
        is_one_small_word = name.islower() and name.isalpha() and self._are_full_names
        return bool(is_heading(name) or _FIGURES.fullmatch(name) or is_one_small_word)

    def _without_details(self, line: Line) -> LineKind:
        name = _NOTE.sub("", line.student.name) or line.student.name
        has_three_parts = _THREE_PARTS.fullmatch(name) and name == line.row.filled[0]
        if not has_three_parts and (is_heading(name) or _is_signature(line, name)):
            return LineKind.HEADING
        if not self._are_names:
            return LineKind.STUDENT
        is_one_word = self._are_full_names and len(name.split()) == 1 and not is_full_name(name)
        if is_one_word and line.row.number < self._first_sure_row:
            return LineKind.HEADING
        if _may_be_a_name(name):
            is_unnumbered = self._is_numbered and not line.number
            return LineKind.ODD if is_one_word or is_unnumbered else LineKind.STUDENT
        is_a_sentence = sum(word.islower() for word in name.split()) > 1
        lacks_what_the_others_have = self._all_have_details and not is_full_name(name.title())
        is_a_heading = is_a_sentence or _FIGURES.fullmatch(name) or lacks_what_the_others_have
        return LineKind.HEADING if is_a_heading else LineKind.ODD


def _is_signature(line: Line, name: str) -> bool:
    """Whether it names an office with its holder, in the cell of the name or in the first cell of the row."""
    cells = line.row.filled
    phrases = [" ".join(words(text)) for text in (name, cells[0])]
    names_an_office = any(_OFFICE.match(phrase) or STAFF.match(phrase) for phrase in phrases)
    follows_a_label = cells[0].endswith(":") or is_heading(line.number)
    has_a_line_to_sign = any("__" in cell for cell in cells) and not is_full_name(name)
    return names_an_office or follows_a_label or has_a_line_to_sign


def _may_be_a_name(text: str) -> bool:
    """Whether it is a name, also one with something after it ("Ann Lee 1001"), or typed without all its capitals."""
    if is_written_as_a_name(text) or is_full_name(" ".join(text.split()[:2])):
        return True
    is_carelessly_typed = (text.islower() and len(text.split()) <= 3) or _THREE_PARTS.fullmatch(text)
    return bool(is_carelessly_typed) and is_full_name(text.title())
