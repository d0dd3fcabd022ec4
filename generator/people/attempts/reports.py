"""The rows of a quiz's report: whose attempt each is, and whether it was finished."""

import json
import re
from collections import Counter
from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from functools import cached_property

from generator.base.messages import Message
from generator.people.attempts.columns import Layout, find_layout, number_in
from generator.people.identity.directory import MAX_NAME, Directory
from generator.people.identity.matching import Match, RowMatcher, Signature
from generator.people.identity.names import clean
from generator.people.identity.rules import agree
from generator.people.tables import Row, Source, Table
from generator.record import Student

_NOTHING = ("", "-")


@dataclass(frozen=True)
class ReportRow:
    row: Row
    layout: Layout
    source: Source

    def cell(self, column: int) -> str:
        return self.row.unguarded(column)

    @cached_property
    def student(self) -> Student:
        stated = self.layout.who.student(self.row)
        return stated.model_copy(update={"name": stated.name[:MAX_NAME]})

    @cached_property
    def account(self) -> Hashable:
        """Moodle keeps addresses apart, and a user may change their name between two downloads."""
        details = tuple(clean(self.cell(column)) for column in self.layout.account)
        return self.student.email.casefold() or details

    @property
    def started(self) -> str:
        return " ".join(self.cell(self.layout.started).split())

    @property
    def is_finished(self) -> bool:
        """Until then the report shows none of its answers."""
        ended, total = self.cell(self.layout.started + 1), self.cell(self.layout.total)
        return ended not in _NOTHING and total != "-"

    @property
    def grade(self) -> float | None:
        return number_in(self.cell(self.layout.total))

    @property
    def times(self) -> Hashable:
        """What its times have in common in all languages: the minutes of the start and the end, and the duration."""
        started, total = self.layout.started, self.layout.total
        minutes = [re.findall("[0-9][:.h]([0-9]{2})", self.cell(column)) for column in (started, started + 1)]
        duration = re.findall("[0-9]+", self.cell(started + 2)) if started + 2 < total else []
        return *(found[-1] if found else "" for found in minutes), *duration

    @property
    def fingerprint(self) -> str:
        """No report numbers the attempts. This is part of the keys of stored decisions, so it must never change."""
        return json.dumps([self.account, self.times])

    def about(self, message: Message) -> Message:
        return message.at(self.source.whole_row(self.row.number))


@dataclass(frozen=True)
class Report:
    source: Source
    layout: Layout
    rows: list[ReportRow]
    """One for each attempt. Those who made none, and the line of averages, are left out."""


def find_report(table: Table) -> Report | None:
    layout = find_layout(table)
    if not layout:
        return None
    rows = [ReportRow(row, layout, table.source) for row in table.rows if row.number > layout.header.number]
    return Report(table.source, layout, [row for row in rows if row.started not in _NOTHING])


def students_of(rows: Sequence[ReportRow], known: Directory) -> tuple[dict[Hashable, Student], list[Message]]:
    """The student of each account, and the warnings. Each keeps Moodle's address, by which the marks go back."""
    firsts = {row.account: row for row in reversed(rows)}
    matches = {account: _match(row.student, known) for account, row in firsts.items()}
    claims = Counter(match.seat for match in matches.values())
    students, warnings = {}, []
    for account, row in reversed(firsts.items()):
        stated, (student, seat, warning) = row.student, matches[account]
        if student and seat and claims[seat] > 1 and not _is_sure(stated, known.students[seat]):
            student, warning = None, Message("attempts.namesakes", name=stated.name)
        if not student or not seat:
            student = stated
        students[account] = student.model_copy(
            update={"email": stated.email or student.email, "id": stated.id or student.id}
        )
        if warning:
            warnings.append(row.about(warning))
    return students, warnings


def _match(stated: Student, known: Directory) -> Match:
    names, emails = [stated.name] if stated.name else [], [stated.email] if stated.email else []
    return RowMatcher(Signature(stated, names, emails), None, known).match()


def _is_sure(stated: Student, listed: Student) -> bool:
    return agree(stated, listed, "email") or agree(stated, listed, "id")
