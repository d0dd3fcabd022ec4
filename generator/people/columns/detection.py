"""Which columns say who a row is, judged by their cells as well as by their titles."""

import re
from collections.abc import Callable, Collection, Sequence

from generator.people.columns.student_columns import Columns, Name, detail_in, name_in
from generator.people.columns.titles import Role, companions, speaks_of_students, title_of
from generator.people.identity.directory import MAX_NAME, Directory
from generator.people.identity.names import (
    EMAIL,
    is_full_name,
    is_list_number,
    is_written_as_a_name,
    plain_id,
    words,
)
from generator.people.roster.non_students import group_in
from generator.people.tables import Row

SAMPLE = 300
"""So many rows are enough to tell what a column holds."""
MOMENT = re.compile(
    r"[0-9]{1,4}[-./][0-9]{1,2}[-./][0-9]{2,4}\b.*|[0-9]{4}-.*T.*|.*\b[0-9]{1,2}:[0-9]{2}\b.*"
)
_CODE = re.compile(r"(?!0[0-9]{9}$|380[0-9]{9}$)#?[^\W\d]{0,4}[ -]?[0-9][0-9/-]{2,}[0-9]")
"""An id of four digits or more that is not a phone number."""


def _is_name_in_any_case(text: str) -> bool:
    return len(text.split()) <= 3 and is_full_name(text.title())


def _may_be_a_surname(text: str) -> bool:
    return len(text) > 2 and text.istitle() and is_written_as_a_name(text)


def most(cells: Sequence[str], test: Callable[[str], object]) -> bool:
    return 2 * sum(bool(test(cell)) for cell in cells) > len(cells)


class ColumnFinder:
    """Finds what the columns of one table hold. `known` are the students whom its rows may be about."""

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
            column: [text[:MAX_NAME] for row in self.rows if (text := detail_in(row, column))]
            for column in self.titles
        }

    def columns(self) -> Columns:
        emails = self._emails()
        names = self._names([column for column in self.titles if column not in emails])
        without_id = Columns(names, emails, group=self._group())
        return Columns(names, emails, self._id(without_id), without_id.group)

    def _group(self) -> int | None:
        def is_shared_code(cells: list[str]) -> bool:
            return most(cells, group_in) and 2 * len(set(cells)) <= len(cells)

        guesses = [column for column in self.titled(None) if is_shared_code(self.cells[column])]
        return next(iter([*self.titled(Role.GROUP), *guesses]), None)

    def titled(self, role: Role | None) -> list[int]:
        """The columns whose titles have this role, those with a plain title first."""
        found = [column for column, title in self.titles.items() if title.role is role]
        return sorted(found, key=lambda column: not self.titles[column].is_plain)

    def _is_constant(self, cells: list[str]) -> bool:
        """Whether every row says the same, such as the name of whoever typed all the rows in."""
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
            elif role in (Role.OTHER, Role.SOMEBODY_ELSE):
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
        hits = {name: self.hits(name) for name in titled + guesses}
        titled.sort(key=lambda name: (hits[name], self._credibility(name)), reverse=True)
        best_guess = max(guesses, key=lambda name: hits[name], default=None)
        if best_guess and hits[best_guess] > 2 * max((hits[name] for name in titled), default=0):
            return (best_guess, *titled)
        if not any(self._texts(name) for name in titled):
            return (*(self.name_like(untitled) or self._names_against_the_title(untitled))[:1], *titled)
        is_shared = not hits[titled[0]] and self._is_shared_name(titled[0])
        own = [name for name in self.name_like(untitled) if is_shared and not self._is_shared_name(name)]
        return tuple(own[:1] or titled)

    def _credibility(self, name: Name) -> tuple[bool, bool]:
        """Which of several titles of names to believe, where no roster can tell."""
        return most(self._texts(name), is_full_name), speaks_of_students(self.header.cell(name[0]))

    def _is_shared_name(self, name: Name) -> bool:
        """Whether its title says more than "name" and its cells repeat, as under "Team name"."""
        texts = self._texts(name)
        return not self.titles[name[0]].is_plain and 3 * len(set(texts)) <= 2 * len(texts)

    def _names_against_the_title(self, columns: list[int]) -> list[Name]:
        """The columns that have a different name in nearly every row, if only a surname, or in small letters."""
        found: list[Name] = []
        for column in columns:
            role, cells = self.titles[column].role, self.cells[column]
            if role in (Role.SOMEBODY_ELSE, Role.GROUP) or 4 * len(set(cells)) < 3 * len(self.rows):
                continue
            may_be_surnames = self.known.students and most(cells, _may_be_a_surname)
            is_likely = role is None and (may_be_surnames or most(cells, _is_name_in_any_case))
            if is_likely or most(cells, is_full_name):
                found.append((column,))
        return found

    def _texts(self, name: Name) -> list[str]:
        return [text[:MAX_NAME] for row in self.rows if (text := name_in(row, name))]

    def _may_be_names(self, name: Name) -> bool:
        texts = self._texts(name)
        return not most(texts, lambda text: not re.search(r"[^\W\d]", text) and self.known.with_id(text))

    def hits(self, name: Name) -> int:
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
        """The name with the untitled columns after it: one title may be merged over all its parts."""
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

        def is_known_id(cell: str) -> bool:
            return bool(self.known.with_id(cell)) and not is_list_number(cell)

        free = [column for column in self.titles if column not in others.identifying]
        titled = [
            column
            for column in self.titled(Role.ID)
            if column in free and not self._is_shared(column) and not self._counts_responses(column, others)
        ]
        if self.known.students:
            guesses = [column for column in free if most(self.cells[column], is_known_id)]
        else:
            guesses = [column for column in self.titled(None) if column in free and self._holds_codes(column)]
        return max(
            titled + guesses, key=lambda column: (hits(column), bool(self.cells[column])), default=None
        )

    def _is_shared(self, column: int) -> bool:
        """Whether it holds the code of a group or a course, rather than of a student."""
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
        """Whether it only numbers the responses, as a form does under "ID"."""
        cells = self.cells[column]
        start_and_end = [self.cells.get(column + offset, []) for offset in (1, 2)]
        if column == 0 and all(most(moments, MOMENT.fullmatch) for moments in start_and_end):
            return most(cells, is_list_number)
        if len(cells) < 2 or not all(map(is_list_number, cells)):
            return False
        agreements = []
        for row in self.rows:
            named = self.known.named_by(others.student(row))
            if named and row.cell(column):
                agreements.append(bool(named & self.known.with_id(row.cell(column))))
        return agreements.count(False) > max(1, agreements.count(True))
