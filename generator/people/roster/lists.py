"""Finds the lists of students on a sheet: under a title, one below another, side by side, or with no header."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise

from generator.people.columns.chosen import ChosenColumns
from generator.people.columns.detection import ColumnFinder, most
from generator.people.columns.student_columns import Columns
from generator.people.columns.titles import NAME_ROLES, Role, roles_in, title_of, with_titles_from_above
from generator.people.identity.directory import Directory
from generator.people.identity.names import EMAIL, clean, is_full_name, is_list_number, is_written_as_a_name
from generator.people.roster.non_students import group_in, is_heading
from generator.people.tables import Row, Table
from generator.people.tables.table import MAX_CELLS

_NO_HEADER = Row(0, [])


@dataclass(frozen=True)
class StudentList:
    table: Table
    header: Row
    """Without cells where the list has none."""
    rows: list[Row]
    columns: Columns
    number_column: int | None = None
    above: list[Row] = field(default_factory=list)
    """The rows between the top of the sheet and the header."""
    other_names: tuple[int, ...] = ()
    """Columns that hold names too, and are not read."""
    is_header_guessed: bool = False
    """It is one unknown word, which may also be a student's surname."""


def find_lists(table: Table) -> list[StudentList]:
    """The lists on a sheet; none if no column holds names."""
    rows = table.rows
    starts = _header_indexes(rows)
    if not starts or _is_a_subheading(rows, starts[0]):
        return _without_known_titles(table)
    lists: list[StudentList] = []
    above = rows[: starts[0]]
    for start, end in pairwise([*starts, len(rows)]):
        header, body = rows[start], rows[start + 1 : end]
        if not body:
            above = [*above, header]
            continue
        if above and len(above[-1].filled) > 1 and roles_in(above[-1]) & NAME_ROLES:
            header, above = with_titles_from_above(header, above[-1]), above[:-1]
        if table.delimiter == "," and len(header.cells) == 1 and _is_one_column(body):
            body = _joined(body)
        for span in _side_by_side(header):
            lists.append(_list(table, _only(span, [header])[0], _only(span, body), _only(span, above)))
        above = []
    return [each for each in lists if each.columns.identifying]


def lists_with_columns(table: Table, chosen: ChosenColumns) -> list[StudentList]:
    """The lists on a sheet whose columns the user has named. No cell is joined or moved, so that letters hold."""
    rows = table.rows
    starts = [index for index, row in enumerate(rows) if chosen.are_titled_in(row)] or _header_indexes(rows)
    if not starts:
        first = next((index for index, row in enumerate(rows) if len(row.filled) > 1), 0)
        starts = [first] if _differs_from_those_below(rows[first], rows[first + 1 :]) else []
    lists = [] if starts else [_list(table, _NO_HEADER, rows, [])]
    for start, end in pairwise([*starts, len(rows)]):
        lists.append(_list(table, rows[start], rows[start + 1 : end], [] if lists else rows[:start]))
    return [
        replace(each, columns=chosen.over(each.columns, each.header, each.rows), other_names=())
        for each in lists
        if each.rows
    ]


def _header_indexes(rows: list[Row]) -> list[int]:
    indexes: list[int] = []
    for index, row in enumerate(rows):
        neighbours = rows[max(0, index - 1) : index] + rows[index + 1 : index + 2]
        if not indexes:
            is_header = _is_header(row, neighbours)
        elif row.filled == rows[indexes[-1]].filled:
            is_header = True
        else:
            is_header = index + 1 < len(rows) and _is_header(row, neighbours) and _may_start_a_new_list(row)
        if is_header:
            indexes.append(index)
    return indexes


def _is_a_subheading(rows: list[Row], index: int) -> bool:
    """Whether it is a line such as "Students of the evening course" in the middle of a list that has no header."""
    title, *others = rows[index].filled
    names = [row for row in rows[:index] if is_full_name(row.filled[-1]) and not is_heading(row.filled[-1])]
    return not others and not title_of(title).is_plain and len(names) > 2


def _is_header(row: Row, neighbours: list[Row]) -> bool:
    roles = roles_in(row)
    if not roles & NAME_ROLES or any(EMAIL.fullmatch(cell) for cell in row.filled):
        return False
    columns = [column for column, cell in enumerate(row.cells) if title_of(cell).role in NAME_ROLES]
    # "Student" may also be what a column of roles says in every row.
    if any(all(other.cell(column) == row.cell(column) for column in columns) for other in neighbours):
        return False
    titles = [row.cell(column) for column in columns]
    is_plain = any(title_of(title).is_plain for title in titles)
    return is_plain or len(roles) > 1 or not any(map(is_heading, titles))


def _may_start_a_new_list(row: Row) -> bool:
    """Below a list, the word "name" is likelier in a student's row, or in brackets under a signature."""
    if any(cell.startswith("(") for cell in row.filled):
        return False
    return len(roles_in(row)) > 1 or all(title_of(cell).is_plain for cell in row.filled)


def _side_by_side(header: Row) -> list[range]:
    """The columns of each list: a header that repeats its title of the names has several."""
    titles = [title_of(cell) for cell in header.cells]
    first = next(column for column, title in enumerate(titles) if title.role in NAME_ROLES)
    repeats = [column for column, cell in enumerate(header.cells) if cell.strip() == header.cell(first)]
    lead = first - next(column for column, cell in enumerate(header.cells) if cell.strip())
    return _spans([max(column - lead, previous + 1) for previous, column in pairwise(repeats)])


def _spans(cuts: list[int]) -> list[range]:
    """All columns, cut before each of the given ones."""
    return [range(start, end) for start, end in pairwise([0, *cuts, MAX_CELLS])]


def _only(span: range, rows: list[Row]) -> list[Row]:
    """The rows with the cells outside the span emptied, and without those that this leaves empty."""
    cut = (Row(row.number, [""] * span.start + row.cells[span.start : span.stop]) for row in rows)
    return [row for row in cut if row.filled]


def _list(table: Table, header: Row, rows: list[Row], above: list[Row]) -> StudentList:
    width = max((len(row.filled) for row in rows), default=0)
    # A line across the list, such as a group's name or a total, says nothing about its columns.
    full_rows = [row for row in rows if len(row.filled) > 1]
    finder = ColumnFinder(
        header, full_rows if width > 1 and 2 * len(full_rows) >= len(rows) else rows, Directory()
    )
    columns = finder.columns()
    unused = [column for column in finder.titles if column not in columns.identifying]
    counters = [
        column
        for column in (*finder.titled(Role.NUMBER), *finder.titled(None)[:1])
        if column < min(columns.identifying, default=0) and most(finder.cells[column], is_list_number)
    ]
    second_names = [name for name in columns.names[1:] if not _repeats(name[0], columns, finder.rows)]
    other_names = tuple(name[0] for name in (*second_names, *finder.name_like(unused)))
    return StudentList(table, header, rows, columns, next(iter(counters), None), above, other_names)


def _repeats(column: int, columns: Columns, rows: Sequence[Row]) -> bool:
    """Whether a second column of names is about the same students as the first, as a sortable name is."""
    listed = Directory([columns.student(row) for row in rows])
    cells = [row.cell(column) for row in rows if row.cell(column)]
    return not most(cells, lambda cell: is_full_name(cell) and not listed.with_name(cell))


def _is_one_column(rows: list[Row]) -> bool:
    """Whether commas only part a surname from a name, as in "Lee, Ann", or the words of a title."""
    split = [row for row in rows if len(row.filled) > 1]
    has_details = any(re.search("[0-9@]", "".join(row.cells)) for row in split)
    is_mostly_split = 2 * len(split) > len(rows)
    are_pairs = all(len(row.filled) == 2 and not all(map(is_full_name, row.filled)) for row in split)
    return not is_mostly_split or (are_pairs and not has_details)


def _joined(rows: list[Row]) -> list[Row]:
    return [Row(row.number, [", ".join(row.filled)]) for row in rows]


def _without_known_titles(table: Table) -> list[StudentList]:
    rows = table.rows
    if table.delimiter == "," and _is_one_column(rows):
        rows = _joined(rows)
    if len(rows) == 1 and any(all(map(test, rows[0].filled)) for test in (is_full_name, EMAIL.search)):
        return [_one_on_each_line(table, [Row(rows[0].number, [cell]) for cell in rows[0].filled])]
    unmarked = [_without_marker_cell(row) for row in rows]
    if all(len(row.cells) == 1 for row in unmarked):
        return [_one_on_each_line(table, unmarked)]
    start = next(index for index, row in enumerate(rows) if len(row.filled) > 1)
    if all(group_in(cell) for cell in rows[start].filled):
        return _under_groups(table, rows[start], rows[start + 1 :], rows[:start])
    if _differs_from_those_below(rows[start], rows[start + 1 :]):
        found = _list(table, rows[start], rows[start + 1 :], rows[:start])
    else:
        found = _list(table, _NO_HEADER, rows, [])
    if not found.columns.names:
        found = _with_single_words(found)
    return [found] if found.columns.identifying else []


def _without_marker_cell(row: Row) -> Row:
    """Its filled cells, but for a first one that is a number or a bullet."""
    first, *rest = row.filled
    is_marker = is_list_number(first) or (len(first) == 1 and not first.isalnum())
    return Row(row.number, rest if is_marker and rest else row.filled)


def _one_on_each_line(table: Table, rows: list[Row]) -> StudentList:
    first, rest = rows[0], rows[1:]
    is_a_title = title_of(first.cell(0)).is_plain or (
        len(rest) > 1
        and not group_in(first.cell(0))
        and len(clean(first.cell(0)).split()) == 1
        and all(is_full_name(clean(row.cell(0))) for row in rest)
    )
    if not is_a_title:
        return StudentList(table, _NO_HEADER, rows, Columns(names=((0,),)))
    if title_of(first.cell(0)).role is Role.ID:
        return StudentList(table, first, rest, Columns(id=0))
    is_unknown = title_of(first.cell(0)).role is None
    return StudentList(table, first, rest, Columns(names=((0,),)), is_header_guessed=is_unknown)


def _under_groups(table: Table, groups: Row, rows: list[Row], above: list[Row]) -> list[StudentList]:
    """Lists side by side, each headed only by its group."""
    starts = [column for column, cell in enumerate(groups.cells) if cell.strip()]
    spans = _spans(starts[1:])
    lists = [_list(table, _NO_HEADER, _only(span, rows), _only(span, [*above, groups])) for span in spans]
    return [each for each in lists if each.columns.names]


def _differs_from_those_below(row: Row, below: list[Row]) -> bool:
    """Whether a row is a header in unknown words: it has words where the others have numbers or emails."""

    def is_detail(cell: str) -> bool:
        return re.search("[0-9@]", cell) is not None

    if any(title_of(cell).is_plain and title_of(cell).role not in NAME_ROLES for cell in row.filled):
        return True
    if any(map(is_detail, row.filled)):
        return False
    return any(
        most([other.cell(column) for other in below], is_detail)
        for column, cell in enumerate(row.cells)
        if cell
    )


def _with_single_words(found: StudentList) -> StudentList:
    """The list with its column of single words as the names, if it has just one."""
    width = max((len(row.cells) for row in found.rows), default=0)
    candidates = [
        column
        for column in range(width)
        if title_of(found.header.cell(column)).role is None
        and most([row.cell(column) for row in found.rows[:100]], is_written_as_a_name)
    ]
    if len(candidates) != 1:
        return found
    return replace(found, columns=replace(found.columns, names=((candidates[0],),)))
