"""What the instructor should check about the columns of a table of answers."""

import re
from collections.abc import Iterator

from generator.base.messages import Message, listed
from generator.people.columns.detection import MOMENT, ColumnFinder, most
from generator.people.columns.student_columns import Columns
from generator.people.columns.titles import NAME_ROLES, Role
from generator.people.responses.labels import competing_columns, label_like
from generator.people.responses.variants import is_variant, not_counting
from generator.people.tables import Row


def about_answers(
    header: Row, labels: dict[str, list[int]], wanted: list[str], unused: list[int]
) -> Iterator[Message]:
    if missing := [label for label in wanted if label not in labels]:
        yield Message("responses.no-column", labels=listed(missing))
    if foreign := [column for column in label_like(header) if column in unused]:
        yield Message("responses.foreign-columns", columns=header.titles(*foreign, most=40))
    for label, column in competing_columns(header, labels).items():
        if column in unused:
            yield Message("responses.competing-column", label=label, column=header.titles(column))


def about_students(finder: ColumnFinder, unused: list[int], variant_column: int | None) -> Iterator[Message]:
    """Warn of columns that may say whose a row is, in a table where none matches the roster."""

    def may_name(cell: str) -> bool:
        return not MOMENT.fullmatch(cell) and re.search(r"[^\W\d]{3}|(?<![.,0-9])[0-9]{4}", cell) is not None

    def may_be_places_in_the_list(column: int) -> bool:
        cells = finder.cells[column]
        is_titled_so = re.search("(?i)[№#]|номер|number", finder.header.cell(column))
        return bool(is_titled_so and cells) and cells != finder.cells.get(variant_column or 0)

    numbers = not_counting(finder, [*finder.titled(Role.NUMBER), *unused])
    columns = [column for column in unused if most(finder.cells[column], may_name)]
    columns += [column for column in numbers if column not in columns and may_be_places_in_the_list(column)]
    if columns:
        yield Message("responses.may-name-students", columns=finder.header.titles(*columns))


def about_variants(finder: ColumnFinder, unused: list[int], count: int) -> Iterator[Message]:
    columns = [
        column
        for column in not_counting(finder, unused)
        if not re.search("[0-9]", finder.header.cell(column))
        and most(finder.cells[column], lambda cell: is_variant(cell, count))
    ]
    if columns and count > 1:
        yield Message("responses.may-give-variant", columns=finder.header.titles(*columns))


def about_names(finder: ColumnFinder, who: Columns, unused: list[int]) -> Iterator[Message]:
    """Warn of a column that is read though it may not hold names, or is not though it names students."""

    def names_students(column: int) -> bool:
        return any(" " in cell and finder.known.with_name(cell) for cell in finder.cells[column])

    if not who.names or not finder.known.students:
        return
    name, titles = who.names[0], finder.header.titles
    if others := list(filter(names_students, unused)):
        yield Message("responses.more-names", others=titles(*others), used=titles(name[0]), count=len(others))
    elif finder.titles[name[0]].role not in NAME_ROLES and not finder.hits(name):
        yield Message("responses.names-guessed", column=titles(name[0]))
