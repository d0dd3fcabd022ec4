"""Which columns say who a row is, judged by their cells as well as by their titles."""

import re
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass

from generator.people.directory import Directory
from generator.people.names import (
    EMAIL,
    clean,
    is_full_name,
    is_list_number,
    is_written_as_a_name,
    plain_id,
    without_marker,
    words,
)
from generator.people.tables import Row
from generator.people.titles import Role, companions, title_of
from generator.record import Student

MAX_NAME = 200
SAMPLE = 300
"""So many rows are enough to tell what a column holds."""
MOMENT = re.compile(
    r"[0-9]{1,4}[-./][0-9]{1,2}[-./][0-9]{2,4}\b.*|[0-9]{4}-.*T.*|.*\b[0-9]{1,2}:[0-9]{2}\b.*"
)

_NOTHING = re.compile(r"(?i)[\W_]*|n/?a|#n/a|nan|none|null|н/?д|немає|нет|anonymous|анонім\w*")
_CODE = re.compile(r"(?!0[0-9]{9}$|380[0-9]{9}$)[^\W\d]{0,4}[ -]?[0-9][0-9/-]{2,}[0-9]")
"""An id of four digits or more that is not a phone number."""
_EMAIL_BESIDE_A_NAME = re.compile(rf"[\s,;<(–—-]*{EMAIL.pattern}[>);,]*")

Name = tuple[int, ...]
"""The columns whose cells make up a name, in its order."""


@dataclass(frozen=True)
class Columns:
    names: tuple[Name, ...] = ()
    """The likeliest first. A form may have both the name of the account and a typed one."""
    emails: tuple[int, ...] = ()
    id: int | None = None
    group: int | None = None

    @property
    def identifying(self) -> list[int]:
        found = [column for name in self.names for column in name] + list(self.emails)
        return found if self.id is None else [*found, self.id]

    def names_in(self, row: Row) -> list[str]:
        return [text for name in self.names if (text := _name(row, name))]

    def emails_in(self, row: Row) -> list[str]:
        cells = [_detail(row, column) for column in self.emails]
        beside_names = [row.cell(column) for name in self.names for column in name]
        found = [address[0] if (address := EMAIL.search(cell)) else cell for cell in cells if cell]
        return found + [address for cell in beside_names for address in EMAIL.findall(cell)]

    def student(self, row: Row) -> Student:
        return Student(
            id=plain_id(_detail(row, self.id)),
            name=next(iter(self.names_in(row)), ""),
            email=next(iter(self.emails_in(row)), ""),
            group=_detail(row, self.group),
        )


def _detail(row: Row, column: int | None) -> str:
    text = clean(row.cell(column))
    return "" if _NOTHING.fullmatch(text) else text


def _name(row: Row, name: Name) -> str:
    parts = [clean(row.cell(column)) for column in name]
    text = " ".join(part for part in parts if part.strip("-–— "))
    if "@" in text and len(text) <= MAX_NAME:
        text = _EMAIL_BESIDE_A_NAME.sub("", text).strip(' "')
    return without_marker(text)


def most(cells: Sequence[str], test: Callable[[str], object]) -> bool:
    return 2 * sum(bool(test(cell)) for cell in cells) > len(cells)


class Survey:
    """The columns of one table. `known` are the students whom its rows may be about."""

    def __init__(
        self, header: Row, rows: Sequence[Row], known: Directory, taken: Collection[int] = ()
    ) -> None:
        self.header, self.rows, self.known = header, rows[:SAMPLE], known
        width = max(len(row.cells) for row in (header, *self.rows))
        ignored = {*taken, *companions(header)}
        self.titles = {
            column: title_of(header.cell(column)) for column in range(width) if column not in ignored
        }
        self.cells = {
            column: [text[:MAX_NAME] for row in self.rows if (text := _detail(row, column))]
            for column in self.titles
        }

    def columns(self) -> Columns:
        emails = self._emails()
        names = self._names([column for column in self.titles if column not in emails])
        without_id = Columns(names, emails, group=next(iter(self.titled(Role.GROUP)), None))
        return Columns(names, emails, self._id(without_id), without_id.group)

    def titled(self, role: Role | None) -> list[int]:
        """Those with a plain title first."""
        found = [column for column, title in self.titles.items() if title.role is role]
        return sorted(found, key=lambda column: not self.titles[column].is_plain)

    def _is_constant(self, cells: list[str]) -> bool:
        """Such as the name of whoever typed all the rows in."""
        return len(cells) > 2 and len(set(cells)) == 1 and len(cells) == len(self.rows)

    def _emails(self) -> tuple[int, ...]:
        def is_email(cell: str) -> bool:
            is_login = cell.islower() and self.known.with_email(cell) and not self.known.with_name(cell)
            return bool(is_login or EMAIL.fullmatch(cell.removeprefix("mailto:").strip("<>;,")))

        found: list[int] = []
        for column in dict.fromkeys([*self.titled(Role.EMAIL), *self.titles]):
            role, cells = self.titles[column].role, self.cells[column]
            if role is Role.EMAIL:
                fits = not cells or any("@" in cell or is_email(cell) for cell in cells)
            elif role is Role.OTHER:
                fits = not found and most(cells, self.known.with_email) and most(cells, is_email)
            else:
                fits = most(cells, is_email)
            if fits and not self._is_constant(cells):
                found.append(column)
        return tuple(found)

    def _names(self, free: list[int]) -> tuple[Name, ...]:
        titled = [name for name in self._titled_names(free) if self._may_be_names(name)]
        untitled = [column for column in free if not any(column in name for name in titled)]
        guesses = self._runs(untitled) + [(column,) for column in untitled]
        hits = {name: self._hits(name) for name in titled + guesses}
        titled.sort(key=lambda name: -hits[name])
        best_guess = max(guesses, key=lambda name: hits[name], default=None)
        if best_guess and hits[best_guess] > 2 * max((hits[name] for name in titled), default=0):
            return (best_guess, *titled)
        if any(self._texts(name) for name in titled):
            return tuple(titled)
        return (*self.name_like(untitled)[:1], *titled)

    def _texts(self, name: Name) -> list[str]:
        return [text[:MAX_NAME] for row in self.rows if (text := _name(row, name))]

    def _may_be_names(self, name: Name) -> bool:
        texts = self._texts(name)
        return not most(texts, lambda text: not re.search(r"[^\W\d]", text) and self.known.with_id(text))

    def _hits(self, name: Name) -> int:
        """How many different students of the exam it names, if only by one word such as the surname."""
        if not self.known.students:
            return 0
        texts = {text for text in self._texts(name) if re.search(r"[^\W\d]{2}", text)}
        whole = sum(bool(self.known.with_name(text)) for text in texts)
        by_one_word = sum(bool(self.known.with_word(" ".join(words(text)))) for text in texts)
        return 3 * whole + by_one_word

    def _titled_names(self, free: list[int]) -> list[Name]:
        def first_titled(role: Role) -> int | None:
            return next((column for column in self.titled(role) if column in free), None)

        whole = [column for column in self.titled(Role.NAME) if column in free]
        last, first, middle = map(first_titled, (Role.LAST, Role.FIRST, Role.MIDDLE))
        if last is not None and first is None and whole and not self._contains(whole[0], last):
            first = whole.pop(0)  # "Name" beside "Surname"
        elif first is not None and last is None and whole and self._is_name_part(whole[0]):
            last = whole.pop(0)  # "Name" beside "Vorname"
        is_surname_first = not self.header.cell(last).isascii()
        order = (last, first, middle) if is_surname_first else (first, middle, last)
        in_parts = tuple(column for column in order if column is not None)
        plain = [(column,) for column in whole if self.titles[column].is_plain]
        wordy = [(column,) for column in whole if not self.titles[column].is_plain]
        found = [*plain, in_parts, *wordy] if first is not None or last is not None else [*plain, *wordy]
        return [self._with_untitled_parts(name) for name in found]

    def _contains(self, whole: int, part: int) -> bool:
        return any(
            set(words(row.cell(part))) < set(words(row.cell(whole))) for row in self.rows if row.cell(part)
        )

    def _with_untitled_parts(self, name: Name) -> Name:
        """One title may be merged over the columns of the surname, the first name and the patronymic."""
        if len(name) > 1 or not self._is_name_part(name[0]):
            return name
        while len(name) < 3 and not self.header.cell(name[-1] + 1) and self._holds_names(name[-1] + 1):
            name = (*name, name[-1] + 1)
        return name

    def _holds_names(self, column: int) -> bool:
        cells = self.cells.get(column, [])
        is_well_filled = 2 * len(cells) >= len(self.rows)
        return is_well_filled and most(cells, is_written_as_a_name) and not self._is_constant(cells)

    def _is_name_part(self, column: int) -> bool:
        return self._holds_names(column) and not most(self.cells[column], is_full_name)

    def _runs(self, columns: list[int]) -> list[Name]:
        """Neighbours that each hold a part of a name."""
        runs: list[Name] = []
        for column in columns:
            if self.titles[column].role is not None:
                continue
            continues_a_run = runs and runs[-1][-1] == column - 1 and len(runs[-1]) < 3
            if continues_a_run and self._holds_names(column):
                runs[-1] = (*runs[-1], column)
            elif self._is_name_part(column):
                runs.append((column,))
        return [run for run in runs if len(run) > 1]

    def name_like(self, columns: list[int]) -> list[Name]:
        """The columns without a telling title whose cells are written as full names are."""
        runs = self._runs(columns)
        single = [
            (column,)
            for column in columns
            if self.titles[column].role is None
            and not any(column in run for run in runs)
            and most(self.cells[column], is_full_name)
            and not self._is_constant(self.cells[column])
        ]
        return sorted([*runs, *single])

    def _id(self, others: Columns) -> int | None:
        def hits(column: int) -> int:
            return sum(bool(self.known.with_id(cell)) for cell in self.cells[column])

        free = [column for column in self.titles if column not in others.identifying]
        titled = [
            column
            for column in self.titled(Role.ID)
            if column in free and not self._is_shared(column) and not self._counts_responses(column, others)
        ]
        if self.known.students:
            guesses = [
                column
                for column in free
                if most(
                    self.cells[column], lambda cell: self.known.with_id(cell) and not is_list_number(cell)
                )
            ]
        else:
            guesses = [column for column in self.titled(None) if column in free and self._holds_codes(column)]
        return max(
            titled + guesses, key=lambda column: (hits(column), bool(self.cells[column])), default=None
        )

    def _is_shared(self, column: int) -> bool:
        """The code of a group or a course, rather than of a student."""
        cells = self.cells[column]
        return (
            len(cells) > 2 and 3 * len(set(cells)) <= len(cells) and not any(map(self.known.with_id, cells))
        )

    def _holds_codes(self, column: int) -> bool:
        cells = [plain_id(cell) for cell in self.cells[column]]
        are_different = len(set(cells)) == len(cells) and 2 * len(cells) > len(self.rows)
        return are_different and most(
            cells, lambda cell: _CODE.fullmatch(cell) and not MOMENT.fullmatch(cell)
        )

    def _counts_responses(self, column: int, others: Columns) -> bool:
        """A form numbers its responses under "ID", which are then not the ids of students."""
        cells = self.cells[column]
        start_and_end = [self.cells.get(column + offset, []) for offset in (1, 2)]
        if column == 0 and all(most(moments, MOMENT.fullmatch) for moments in start_and_end):
            return most(cells, is_list_number)
        if len(cells) < 2 or not all(map(is_list_number, cells)):
            return False
        agreements = []
        for row in self.rows:
            stated = others.student(row)
            named = self.known.with_email(stated.email) or self.known.with_name(stated.name[:MAX_NAME])
            if named and row.cell(column):
                agreements.append(bool(named & self.known.with_id(row.cell(column))))
        return agreements.count(False) > max(1, agreements.count(True))
