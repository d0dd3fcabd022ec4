"""Reads tables of answers, and accounts for each of their rows and sheets."""

from collections.abc import Callable, Hashable, Sequence
from dataclasses import replace
from pathlib import Path

from generator.base.file_names import readable
from generator.base.messages import Message, MessageError, Place, verbatim
from generator.base.suggestions import shorten
from generator.people.columns.titles import roles_in
from generator.people.identity.directory import Directory
from generator.people.identity.owners import Owners
from generator.people.identity.rules import has_only_a_name
from generator.people.responses.answer_tables import AnswerTable, find_answer_tables
from generator.people.responses.rows import ReadRow, Response, read_row
from generator.people.roster.worksheet import find_worksheet
from generator.people.tables import Row, Source, Table, read_tables
from generator.record import Issued

_Key = tuple[Hashable, int | None]
"""Whose a row is, and its variant where that alone tells two students apart."""


def read_all_responses(
    paths: Sequence[Path], issued: Issued, takes: Callable[[Table], bool] = lambda table: False
) -> tuple[list[Response], list[Message]]:
    """The rows that can be marked, one for each student, and a warning about each row or sheet in doubt.

    Each sheet is first offered to `takes`, which says whether another reader has taken it.
    """
    files: dict[Path, Path] = {}
    for path in paths:
        files.setdefault(path.resolve(), path)
    reader = _Reader(issued, takes)
    responses = reader.without_repeats([row for path in files.values() for row in reader.file(path)])
    order = {readable(str(path)): index for index, path in enumerate(files.values())}
    reader.warnings.sort(key=lambda each: (order[each[0].file], each[0].sheet, each[1]))
    return responses, [warning for _, _, warning in reader.warnings]


class _Reader:
    def __init__(self, issued: Issued, takes: Callable[[Table], bool]) -> None:
        self._takes = takes
        self._issued, self._known = issued, Directory.of(issued)
        self._owners = Owners(self._known)
        self.warnings: list[tuple[Source, int, Message]] = []

    def _warn(self, source: Source, row: int, warning: Message) -> None:
        self.warnings.append((source, row, warning.at(source.whole_row(row))))

    def file(self, path: Path) -> list[ReadRow]:
        tables, warnings = read_tables(path)
        self.warnings += [(Source(readable(str(path))), 0, warning) for warning in warnings]
        found: list[AnswerTable] = []
        refusal = None
        others = [table for table in tables if table.is_hidden or not self._takes(table)]
        for table in others:
            if find_worksheet(table):
                raise table.source.place().error(Message("assignment.worksheet-as-answers"))
            on_sheet = [] if table.is_hidden else find_answer_tables(table, self._issued, self._known)
            if on_sheet and all(map(self._has_variants, on_sheet)):
                found += on_sheet
                continue
            cause = _why_unusable(table, on_sheet)
            left_out = Message("responses.sheet-left-out", cause=cause).at(table.source.place())
            self.warnings.append((table.source, 0, left_out))
            if on_sheet or not refusal:
                refusal = cause
        if not found and len(others) < len(tables):
            return []
        if not found:
            cause, labels = refusal or Message("responses.empty"), shorten(", ".join(self._issued.labels))
            raise Place(str(path)).error(Message("responses.no-header", cause=cause, labels=labels))
        if not any(each.rows for each in found):
            raise Place(str(path)).error(Message("responses.no-rows"))
        return [read for each in found for read in self._table(each)]

    def _has_variants(self, found: AnswerTable) -> bool:
        is_stated = found.variant_column is not None or found.variant_above is not None
        follows_from_names = bool(self._known.students and found.who.identifying)
        return is_stated or follows_from_names or len(self._issued.variants) == 1

    def _table(self, found: AnswerTable) -> list[ReadRow]:
        source = found.table.source
        self.warnings += [(source, found.header.number, warning) for warning in found.warnings]
        read = []
        for row in found.rows:
            try:
                each = read_row(row, found, self._issued, self._known)
            except MessageError as error:
                self._warn(source, row.number, Message("responses.not-graded", cause=error.message))
                continue
            if each.warnings.items and not each.response.is_blank:
                self._warn(source, row.number, verbatim(each.warnings))
            read.append(each)
        return read

    def without_repeats(self, read: list[ReadRow]) -> list[Response]:
        """One response for each student: the first that has answers, a signed one before one that is not."""
        chosen: dict[_Key, Response] = {}
        for each in sorted(read, key=lambda each: (each.response.is_blank, not each.is_signed)):
            chosen.setdefault(self._key(each), each.response)
        responses = []
        for each in read:
            response, first = each.response, chosen[self._key(each)]
            if response is first:
                responses.append(response)
            elif response.student and not response.is_blank:
                where = first.source.row_seen_from(response.source, first.row)
                if each.is_signed:
                    warning = Message("responses.repeated", name=response.who, where=where)
                else:
                    warning = Message("responses.variant-taken", name=response.who, where=where)
                    responses.append(replace(response, student=None))
                self._warn(response.source, response.row, warning)
        self._warn_of_namesakes(chosen)
        return responses

    def _warn_of_namesakes(self, chosen: dict[_Key, Response]) -> None:
        first_of: dict[Hashable, Response] = {}
        for (owner, _), response in chosen.items():
            first = first_of.setdefault(owner, response)
            if first is not response and not response.is_blank:
                where = first.source.row_seen_from(response.source, first.row)
                warning = Message("responses.namesake", name=response.who, where=where)
                self._warn(response.source, response.row, warning)

    def _key(self, read: ReadRow) -> _Key:
        response, variant = read.response, read.response.variant.variant or 0
        if response.student is None:
            return "blank" if response.is_blank else response.key, variant
        may_be_a_namesake = read.seat is None and has_only_a_name(response.student)
        owner = self._owners.key(response.student, read.seat or variant)
        return owner, variant if may_be_a_namesake else None


def _why_unusable(table: Table, on_sheet: list[AnswerTable]) -> Message:
    if table.is_hidden:
        return Message("responses.hidden")
    if on_sheet:
        return Message("responses.no-variant-column", header=_titles(on_sheet[0].header))
    likeliest = max(table.rows[:30], key=lambda row: len(roles_in(row)))
    return Message("responses.no-answer-column", header=_titles(likeliest))


def _titles(header: Row) -> str:
    return shorten(", ".join(header.filled), 120)
