"""Reads tables of answers, and accounts for each of their rows and sheets."""

import re
from collections.abc import Hashable, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

from generator.base.file_names import readable
from generator.base.messages import Place, QuizError
from generator.base.suggestions import shorten
from generator.people.columns.student_columns import MAX_NAME
from generator.people.columns.titles import Role, roles_in, title_of
from generator.people.identity.directory import Directory
from generator.people.identity.matching import Claim, claim_among, identify
from generator.people.identity.names import clean, id_key, name_key
from generator.people.responses.answer_tables import AnswerTable, find_answer_tables
from generator.people.responses.variants import variant_number
from generator.people.roster.non_students import numbers_the_columns
from generator.people.tables import Row, Source, Table, read_tables
from generator.people.wording import quoted
from generator.record import Issued, Student, Variant

__all__ = ["Response", "Source", "read_all_responses", "read_responses"]

_NO_SOURCE = Source("")


@dataclass(frozen=True)
class Response:
    row: int
    variant: Variant
    student: Student | None
    answers: dict[str, str]
    """By label."""
    source: Source = _NO_SOURCE

    @property
    def key(self) -> tuple[Source, int]:
        """Different for each response."""
        return self.source, self.row

    @property
    def place(self) -> Place:
        return _place(self.source, self.row)

    @property
    def is_blank(self) -> bool:
        return not any(answer.strip("-–— ") for answer in self.answers.values())


class _Read(NamedTuple):
    response: Response
    seat: int | None
    """The variant that the roster gives its student."""
    is_signed: bool
    """The row itself says whose it is."""


class _NotGraded(Exception):
    """Its one argument says why."""


def read_responses(path: Path, issued: Issued) -> tuple[list[Response], list[str]]:
    """The rows that can be marked, and a message for each row or sheet that cannot or that raises a doubt."""
    return read_all_responses([path], issued)


def read_all_responses(
    paths: Sequence[Path], issued: Issued, earlier: Sequence[Response] = ()
) -> tuple[list[Response], list[str]]:
    """The same for several files, after the `earlier` responses. No student is graded twice."""
    reader = _Reader(issued)
    read = [_Read(each, reader.seat_of(each), is_signed=True) for each in earlier]
    files: dict[Path, Path] = {}
    for path in paths:
        files.setdefault(path.resolve(), path)
    for path in files.values():
        read += reader.file(path)
    responses = reader.without_repeats(read)
    return responses, reader.in_order(list(files.values()))


def _place(source: Source, row: int) -> Place:
    return source.place(row).about(f"row {row}")


class _Reader:
    def __init__(self, issued: Issued) -> None:
        self._issued = issued
        self._known = Directory([variant.student for variant in issued.variants])
        self._messages: list[tuple[Source, int, str]] = []

    def _warn(self, source: Source, row: int, text: str) -> None:
        self._messages.append((source, row, f"{_place(source, row)}: {text}"))

    def in_order(self, paths: list[Path]) -> list[str]:
        """The messages, by file, sheet and row."""
        files = {readable(str(path)): index for index, path in enumerate(paths)}
        self._messages.sort(key=lambda each: (files.get(each[0].file, -1), each[0].sheet, each[1]))
        return [text for _, _, text in self._messages]

    def seat_of(self, response: Response) -> int | None:
        seats = self._known.with_exact_name(response.student.name) if response.student else set()
        same = {seat for seat in seats if self._known.students[seat] == response.student}
        return response.variant.variant if response.variant.variant in same else min(same, default=None)

    def file(self, path: Path) -> list[_Read]:
        tables, warnings = read_tables(path)
        self._messages += [(Source(readable(str(path))), 0, warning) for warning in warnings]
        found: list[AnswerTable] = []
        refusal = None
        for table in tables:
            on_sheet = [] if table.is_hidden else find_answer_tables(table, self._issued, self._known)
            if on_sheet and all(map(self._has_variants, on_sheet)):
                found += on_sheet
                continue
            lack = self._lack(table, on_sheet)
            self._messages.append((table.source, 0, f"{table.source}: this sheet is left out: {lack}."))
            refusal = lack if on_sheet or not refusal else refusal
        if not found:
            raise self._without_a_header(path, refusal or "the file is empty")
        if not any(each.rows for each in found):
            raise Place(str(path)).error(
                "there are no rows under the header. Type the students' answers in first."
            )
        return [read for each in found for read in self._table(each)]

    def _has_variants(self, found: AnswerTable) -> bool:
        is_stated = found.variant_column is not None or found.variant_above is not None
        follows_from_names = bool(self._known.students and found.who.identifying)
        return is_stated or follows_from_names or len(self._issued.variants) == 1

    def _lack(self, table: Table, on_sheet: list[AnswerTable]) -> str:
        if table.is_hidden:
            return "it is hidden"
        likeliest = max(table.rows[:30], key=lambda row: len(roles_in(row)))
        header = on_sheet[0].header if on_sheet else likeliest
        lack = 'there is no column headed "variant"' if on_sheet else "there is no column for an answer"
        return f'{lack} in "{shorten(", ".join(header.filled), 120)}"'

    def _without_a_header(self, path: Path, lack: str) -> QuizError:
        labels = shorten(", ".join(self._issued.labels))
        return Place(str(path)).error(f"{lack}. The header must read: variant, {labels}")

    def _table(self, found: AnswerTable) -> list[_Read]:
        source = found.table.source
        self._messages += [(source, found.header.number, warning) for warning in found.warnings]
        has_signed_rows = any(not _claim(row, found).is_empty for row in found.rows)
        read = []
        for row in found.rows:
            try:
                _check_cells(row, found)
                each, doubts = self._row(row, found, has_signed_rows)
            except _NotGraded as cause:
                self._warn(source, row.number, f"{cause} This row is not graded.")
                continue
            if doubts and not each.response.is_blank:
                self._warn(source, row.number, " ".join(doubts))
            read.append(each)
        return read

    def _row(self, row: Row, found: AnswerTable, has_signed_rows: bool) -> tuple[_Read, list[str]]:
        claim, number = _claim(row, found), self._stated_variant(row, found)
        if any(len(text) > MAX_NAME for text in (*claim.names, *claim.emails, claim.student.id)):
            raise _NotGraded(f"its name, id or email is longer than the limit of {MAX_NAME} characters.")
        if claim.is_empty:
            claim = claim_among([clean(row.cell(column)[:MAX_NAME]) for column in found.spare], self._known)
        student: Student | None
        if claim.is_empty:
            student = self._known.students.get(number or 0)
            seat, doubt = number if student else None, ""
            if student and has_signed_rows:
                doubt = (
                    f"this row names nobody, and is credited to {student.name}, who was given its variant."
                )
        else:
            student, seat, doubt = identify(claim, number, self._known)
        doubts = [doubt] if doubt else []
        if number is None:
            number = 1 if len(self._issued.variants) == 1 else seat
            if number is None:
                raise _NotGraded(
                    " ".join([*doubts, "It has no variant." if doubts else "it has no variant."])
                )
            if found.variant_column is not None and len(self._issued.variants) > 1:
                doubts.append(f"this row has no variant, and is graded by the roster's, which is {number}.")
        elif student and seat not in (None, number):
            doubts.append(
                f"{student.name} was given variant {seat}. This row says {number}, and is graded so."
            )
        variant = self._issued.variants[number - 1]
        answers = {part.label: found.answer(row, part) for part in variant.parts}
        response = Response(row.number, variant, student, answers, found.table.source)
        return _Read(response, seat, is_signed=not claim.is_empty), doubts

    def _stated_variant(self, row: Row, found: AnswerTable) -> int | None:
        text, count = row.cell(found.variant_column), len(self._issued.variants)
        if not text and found.variant_above is None:
            return None
        number = variant_number(text) if text else found.variant_above
        if number is None or not 1 <= number <= count:
            raise _NotGraded(
                f"the variant {quoted(text or str(number))} is unknown: this exam has 1 to {count}."
            )
        return number

    def without_repeats(self, read: list[_Read]) -> list[Response]:
        """One response for each student: the first that has answers, a signed one before one that is not."""
        chosen: dict[Hashable, _Read] = {}
        for each in sorted(read, key=lambda each: (each.response.is_blank, not each.is_signed)):
            chosen.setdefault(_identity(each), each)
        responses = []
        for each in read:
            response, first = each.response, chosen[_identity(each)]
            if each is first:
                responses.append(response)
            elif response.student and not response.is_blank:
                name = response.student.name or response.student.id or response.student.email
                where = _seen_from(first.response, response)
                if each.is_signed:
                    text = f"{name} is already in {where}. Remove one of the two; only {where} is graded."
                else:
                    text = (
                        f"the variant of {name} is already in {where}, so this row is graded without a name."
                    )
                    responses.append(replace(response, student=None))
                self._warn(response.source, response.row, text)
        self._note_namesakes([each.response for each in chosen.values() if each.seat is None])
        return responses

    def _note_namesakes(self, unlisted: list[Response]) -> None:
        first_named: dict[tuple[str, ...], Response] = {}
        for response in unlisted:
            student = response.student
            if student and student.name and not (student.id or student.email or response.is_blank):
                first = first_named.setdefault(name_key(student.name), response)
                if first is not response:
                    where = _seen_from(first, response)
                    text = f"{student.name} is also in {where}, with another variant. Both rows are graded."
                    self._warn(response.source, response.row, text)


def _claim(row: Row, found: AnswerTable) -> Claim:
    who = found.who
    is_surname = any(title_of(found.header.cell(name[0])).role is Role.LAST for name in who.names)
    return Claim(who.student(row), who.names_in(row), who.emails_in(row), is_surname)


def _check_cells(row: Row, found: AnswerTable) -> None:
    header, delimiter = found.header, found.table.delimiter
    if row is found.rows[0] and numbers_the_columns(row) and len(row.filled) >= len(header.filled):
        has_a_number_for_a_name = bool(found.who.names or found.who.emails)
        if has_a_number_for_a_name or (len(row.filled) > 5 and row.filled[0] == "1"):
            raise _NotGraded("it only numbers the columns.")
    if delimiter and len(row.cells) > len(header.cells):
        has_split_number = delimiter == "," and any(
            re.search("[0-9]$", left) and re.match("[0-9]", right) for left, right in pairwise(row.cells[1:])
        )
        if has_split_number or any(cell.strip() for cell in row.cells[len(header.cells) :]):
            sign = "a decimal comma" if delimiter == "," else quoted(delimiter)
            raise _NotGraded(
                f"it has more cells than the header. Put each answer that has {sign} in quotes, "
                "and give each column a title."
            )


def _identity(read: _Read) -> Hashable:
    """The same for two responses of one student."""
    response, student = read.response, read.response.student
    if read.seat is not None:
        return "seat", read.seat
    if student is None:
        return ("blank", response.variant.variant) if response.is_blank else ("row", id(response))
    if student.id:
        return "id", id_key(student.id), name_key(student.name) if len(student.id) < 4 else None
    if student.email:
        return "email", student.email.casefold()
    return "name", name_key(student.name), response.variant.variant


def _seen_from(first: Response, other: Response) -> str:
    return f"row {first.row}" if first.source == other.source else f"row {first.row} of {first.source}"
