"""Reads one row of a table of answers: whose it is, its variant and its answers."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from generator.base.messages import Joined, Message, MessageError, listed
from generator.base.suggestions import shorten
from generator.kinds.typed.text import is_blank
from generator.people.identity.directory import MAX_NAME, Directory
from generator.people.identity.matching import Match, RowMatcher, signature_among
from generator.people.identity.names import clean
from generator.people.responses.answer_tables import AnswerTable
from generator.people.responses.attempt import Attempt, MixedVariant
from generator.people.responses.variants import variant_number
from generator.people.roster.non_students import numbers_the_columns
from generator.people.tables import Row, Source
from generator.record import Issued, Student, Variant


@dataclass(frozen=True)
class Response:
    row: int
    variant: Variant | MixedVariant
    student: Student | None
    answers: dict[str, str]
    """By label."""
    source: Source
    attempt: Attempt | None = None
    """Only if it comes from Moodle. Its variant is then a mixed one."""

    @property
    def key(self) -> tuple[Source, int]:
        """Different for each response."""
        return self.source, self.row

    @property
    def is_blank(self) -> bool:
        return all(map(is_blank, self.answers.values()))

    @property
    def who(self) -> str | Message:
        """What to call its student in a message."""
        name = self.student and (self.student.name or self.student.id or self.student.email)
        return name or Message("student.variant", variant=self.variant.variant)

    def caption(self, text: Callable[..., str]) -> str:
        """Which variant or attempt it is. `text` is `Language.text`, which templates know as `t`."""
        if self.attempt:
            return text("attempts.caption", started=self.attempt.started)
        return text("sheet.variant", number=self.variant.variant)


class ReadRow(NamedTuple):
    response: Response
    seat: int | None
    """The variant that the roster gives its student."""
    is_signed: bool
    """The row itself says whose it is."""
    warnings: Joined


def read_row(row: Row, found: AnswerTable, issued: Issued, known: Directory) -> ReadRow:
    """The row as a response. It raises `MessageError` with the cause if the row cannot be graded."""
    _check_cells(row, found)
    count = len(issued.variants)
    signature, number = found.signature(row), _stated_variant(row, found, count)
    if any(len(text) > MAX_NAME for text in (*signature.names, *signature.emails, signature.student.id)):
        raise MessageError(Message("responses.long-name", limit=MAX_NAME))
    if signature.is_empty:
        signature = signature_among([clean(row.cell(column)[:MAX_NAME]) for column in found.spare], known)
    if not signature.is_empty:
        student, seat, about_student = RowMatcher(signature, number, known).match()
    else:
        student, seat, about_student = _owner_of_variant(number, found, known)
    about_variant = None
    if number is None:
        number = 1 if count == 1 else seat
        if number is None and about_student:
            raise MessageError(Message("responses.no-variant-either", cause=about_student))
        if number is None:
            raise MessageError(Message("responses.no-variant"))
        if found.variant_column is not None and count > 1:
            about_variant = Message("responses.rosters-variant", variant=number)
    elif student and seat not in (None, number):
        about_variant = Message("responses.other-variant", name=student.name, given=seat, stated=number)
    variant = issued.variants[number - 1]
    answers = {part.label: found.answer(row, part) for part in variant.parts}
    response = Response(row.number, variant, student, answers, found.table.source)
    return ReadRow(response, seat, not signature.is_empty, listed([about_student, about_variant], " "))


def _owner_of_variant(number: int | None, found: AnswerTable, known: Directory) -> Match:
    student = known.students.get(number or 0)
    if not student:
        return Match(None, None)
    warning = Message("responses.unsigned", name=student.name) if found.has_signed_rows else None
    return Match(student, number, warning)


def _stated_variant(row: Row, found: AnswerTable, count: int) -> int | None:
    text = row.cell(found.variant_column)
    if not text and found.variant_above is None:
        return None
    number = variant_number(text) if text else found.variant_above
    if number is None or not 1 <= number <= count:
        raise MessageError(Message("responses.unknown-variant", variant=shorten(text) or number, last=count))
    return number


def _check_cells(row: Row, found: AnswerTable) -> None:
    header, delimiter = found.header, found.table.delimiter
    if row is found.rows[0] and numbers_the_columns(row) and len(row.filled) >= len(header.filled):
        has_a_number_for_a_name = bool(found.who.names or found.who.emails)
        if has_a_number_for_a_name or (len(row.filled) > 5 and row.filled[0] == "1"):
            raise MessageError(Message("responses.numbers-the-columns"))
    if delimiter and len(row.cells) > len(header.cells):
        has_split_number = delimiter == "," and any(
            re.search("[0-9]$", left) and re.match("[0-9]", right) for left, right in pairwise(row.cells[1:])
        )
        if has_split_number or row.runs_past(header):
            raise MessageError(Message("responses.extra-cells", delimiter=delimiter.replace("\t", "Tab")))
