"""The columns that the user names, as in `name=B+C,email=Address`. They outrank the guess."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from generator.base.letters import latin
from generator.base.messages import Message, QuizError, listed
from generator.base.suggestions import shorten
from generator.people.columns.student_columns import Columns
from generator.people.identity.names import clean
from generator.people.tables import Row

ROLES = ("name", "id", "email", "group")

_NEXT_ROLE = re.compile(r"[,;]\s*(?=\w+\s*=)")
"""A title may have a comma in it."""


@dataclass(frozen=True)
class ChosenColumns:
    by_role: Mapping[str, str]
    """A letter or a title; several with `+` between them for a name; nothing where there is no such column."""

    @staticmethod
    def parse(text: str) -> "ChosenColumns":
        by_role: dict[str, str] = {}
        for item in _NEXT_ROLE.split(text):
            role, sign, column = (each.strip() for each in item.partition("="))
            if not sign or role.lower() not in ROLES or role.lower() in by_role:
                raise QuizError(Message("roster.bad-columns", text=shorten(item), roles=listed(ROLES)))
            by_role[role.lower()] = column
        return ChosenColumns(by_role)

    def are_titled_in(self, row: Row) -> bool:
        """Whether this row has a title that was named, and so is a header."""
        wanted = [each for text in self.by_role.values() for each in (text, *text.split("+"))]
        return any(_by_title(each, row) is not None for each in wanted)

    def over(self, guess: Columns, header: Row, rows: Sequence[Row]) -> Columns:
        """The guess with the named columns put in. A column that is named serves no other role."""
        found = {role: _columns(role, text, header, rows) for role, text in self.by_role.items()}
        taken = {column for columns in found.values() for column in columns}

        def columns_for(role: str, *guessed: int | None) -> tuple[int, ...]:
            return found.get(role, tuple(each for each in guessed if each is not None and each not in taken))

        name = columns_for("name", *next(iter(guess.names), ()))
        return Columns(
            names=(name,) if name else (),
            emails=columns_for("email", *guess.emails),
            id=next(iter(columns_for("id", guess.id)), None),
            group=next(iter(columns_for("group", guess.group)), None),
        )


def _columns(role: str, text: str, header: Row, rows: Sequence[Row]) -> tuple[int, ...]:
    is_in_parts = role == "name" and _by_title(text, header) is None
    wanted = text.split("+") if is_in_parts else [text]
    return tuple(_column(each.strip(), header, rows) for each in wanted if text)


def _column(wanted: str, header: Row, rows: Sequence[Row]) -> int:
    """A title comes first, since `ID` is also the letters of a column."""
    from openpyxl.utils import column_index_from_string

    if (column := _by_title(wanted, header)) is not None:
        return column
    if re.fullmatch("[A-Z]{1,2}", letters := latin(wanted.upper())):
        column = column_index_from_string(letters) - 1
        if any(row.cell(column) for row in (header, *rows)):
            return column
    titles = Message("roster.titles-are", titles=listed(header.filled, most=20)) if header.filled else None
    raise QuizError(Message("roster.no-such-column", column=shorten(wanted), titles=titles))


def _by_title(wanted: str, header: Row) -> int | None:
    """One letter always means a column's letter: a cell with an initial in it is no title."""
    title = clean(wanted).casefold()
    if len(title) < 2 and title.isalpha():
        return None
    titles = [clean(cell).casefold() for cell in header.cells]
    return titles.index(title) if title and title in titles else None
