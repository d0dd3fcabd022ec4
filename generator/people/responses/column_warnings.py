"""What the instructor should check about the columns of a table of answers."""

import re

from generator.people.columns.detection import MOMENT, Survey, most
from generator.people.columns.student_columns import Columns
from generator.people.columns.titles import NAME_ROLES, Role
from generator.people.responses.labels import label_like, rivals
from generator.people.responses.variants import (
    is_variant,
    not_counting,
)
from generator.people.tables import Row
from generator.people.wording import column_name, listing, quoted


def doubts_about_answers(
    header: Row, labels: dict[str, list[int]], wanted: list[str], unused: list[int]
) -> list[str]:
    doubts = []
    if missing := [label for label in wanted if label not in labels]:
        doubts.append(f"there is no column for {', '.join(missing)}; those answers count as blank.")
    if foreign := [quoted(header.cell(column)) for column in label_like(header) if column in unused]:
        doubts.append(f"these columns match no part of this exam, and are ignored: {listing(foreign)}.")
    for label, column in rivals(header, labels).items():
        if column in unused:
            doubts.append(
                f'the answers to {label} are read from "{label}", not from {column_name(header, column)}.'
            )
    return doubts


def doubts_about_students(survey: Survey, unused: list[int], variant_column: int | None) -> list[str]:
    def may_name(cell: str) -> bool:
        return not MOMENT.fullmatch(cell) and re.search(r"[^\W\d]{3}|(?<![.,0-9])[0-9]{4}", cell) is not None

    def may_be_places_in_the_list(column: int) -> bool:
        cells = survey.cells[column]
        is_titled_so = re.search("(?i)[№#]|номер|number", survey.header.cell(column))
        return bool(is_titled_so and cells) and cells != survey.cells.get(variant_column or 0)

    numbers = not_counting(survey, [*survey.titled(Role.NUMBER), *unused])
    columns = [column for column in unused if most(survey.cells[column], may_name)]
    columns += [column for column in numbers if column not in columns and may_be_places_in_the_list(column)]
    titles = [column_name(survey.header, column) for column in columns]
    if not titles:
        return []
    return [
        "no column names a student of the roster, so each row goes to the student of its variant. "
        f'If {listing(titles, " or ", most=4)} says whose row it is, head it "Name", "ID" or "Email".'
    ]


def doubts_about_variants(survey: Survey, unused: list[int], count: int) -> list[str]:
    titles = [
        column_name(survey.header, column)
        for column in not_counting(survey, unused)
        if not re.search("[0-9]", survey.header.cell(column))
        and most(survey.cells[column], lambda cell: is_variant(cell, count))
    ]
    if not titles or count == 1:
        return []
    return [
        f'no column is headed "variant". If {listing(titles, " or ", most=4)} gives the variant, head it so.'
    ]


def doubts_about_names(survey: Survey, who: Columns, unused: list[int]) -> list[str]:
    """A column that is read though it may not hold names, or one that is not though it names students."""

    def names_students(column: int) -> bool:
        return any(" " in cell and survey.known.with_name(cell) for cell in survey.cells[column])

    if not who.names or not survey.known.students:
        return []
    title = column_name(survey.header, who.names[0][0])
    if others := [column_name(survey.header, column) for column in unused if names_students(column)]:
        return [f"{listing(others, most=4)} names students too, but each row goes to the name in {title}."]
    is_a_guess = survey.titles[who.names[0][0]].role not in NAME_ROLES and not survey.hits(who.names[0])
    return [f"{title} is taken for the names. If it holds none, remove that column."] if is_a_guess else []
