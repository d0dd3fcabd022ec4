"""Reads a table of answers: a `variant` column, and a column for each label."""

import re
from collections.abc import Hashable
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path

from generator.base.errors import Place, shorten
from generator.base.letters import latin
from generator.people.names import Columns, is_same_name
from generator.people.tables import Row, Table, read_tables
from generator.record import Issued, Student, Variant

_HEADER_WITHIN = 30
_PREFIX = r"(?:q|question|питання|задача|завдання|№)? ?"
_EXACT = re.compile(rf"{_PREFIX}([0-9]+)[ .]?([^\W\d])?[.)]?")
_LEADING = re.compile(rf"{_PREFIX}([0-9]+)([^\W\d])?(?:[.):,] | [(\[–—-]).*")
_SPACED = re.compile(rf"{_PREFIX}([0-9]+)([^\W\d])? [^\W\d]{{2}}.*")


@dataclass(frozen=True)
class Response:
    row: int
    variant: Variant
    student: Student | None
    answers: dict[str, str]
    """By label."""


def read_responses(path: Path, issued: Issued) -> tuple[list[Response], list[str]]:
    """The rows that can be marked, and a message for each that cannot or that raises a doubt."""
    table, header, columns, labels = _find_header(path, issued.labels)
    problems = []
    if missing := [label for label in issued.labels if label not in labels]:
        problems.append(
            f"{Place(str(path), header.number)}: there is no column for {', '.join(missing)}; those answers count as blank."
        )
    responses: list[Response] = []
    seen: dict[Hashable, int] = {}
    for row in table.rows:
        if row.number <= header.number or row.cells == header.cells:
            continue
        place = Place(str(path), row.number, f"row {row.number}")
        try:
            variant = _variant(row, header, table, columns, issued)
        except ValueError as error:
            problems.append(f"{place}: {error} This row is not graded.")
            continue
        answers = {part.label: row.cell(labels.get(part.label)) for part in variant.parts}
        stated = columns.student(row)
        student, doubt = _student(stated, variant, issued)
        if doubt and any(answers.values()):
            problems.append(f"{place}: {doubt}")
        identity = student and (student.id or student.email.casefold() or (student.name_key, variant.variant))
        first = seen.setdefault(identity, row.number) if student and any(answers.values()) else row.number
        if student and first != row.number:
            if stated.id or stated.name or stated.email:
                problems.append(
                    f"{place}: {student.name or student.id or student.email} is already in row {first}. "
                    f"Remove one of the two; only row {first} is graded."
                )
                continue
            problems.append(
                f"{place}: the variant of {student.name} is already in row {first}, so this row is graded without a name."
            )
            student = None
        responses.append(Response(row.number, variant, student, answers))
    if not responses and not problems:
        raise Place(str(path)).error(
            "there are no rows under the header. Type the students' answers in first."
        )
    return responses, problems


def _find_header(path: Path, known: list[str]) -> tuple[Table, Row, Columns, dict[str, int]]:
    found = [
        (table, row, columns, _labels(row, known, path))
        for table in read_tables(path)
        for row in table.rows[:_HEADER_WITHIN]
        if "variant" in (columns := Columns.of(row)).roles
    ]
    if not any(labels for *_, labels in found):
        lacks = "no column for an answer" if found else 'no column headed "variant"'
        raise Place(str(path)).error(
            f"there is {lacks}. The header must read: variant, {shorten(', '.join(known))}"
        )
    return max(found, key=lambda each: len(each[3]))


def _labels(header: Row, known: list[str], path: Path) -> dict[str, int]:
    """A header that is just the label wins over one that only starts with it, as an online form's does."""
    labels: dict[str, int] = {}
    for pattern in (_EXACT, _LEADING, _SPACED):
        settled = set(labels)
        for column, cell in enumerate(header.cells):
            match = pattern.fullmatch(" ".join(cell.lower().split()))
            label = match[1] + latin(match[2] or "").replace("б", "b") if match else ""
            if label in known and label not in settled and labels.setdefault(label, column) != column:
                raise Place(str(path), header.number).error(
                    f'two columns are headed "{label}". Remove or rename one.'
                )
    return labels


def _variant(row: Row, header: Row, table: Table, columns: Columns, issued: Issued) -> Variant:
    if table.delimiter and len(row.cells) > len(header.cells):
        is_split = table.delimiter == "," and any(
            a[-1:].isdigit() and b[:1].isdigit() for a, b in pairwise(row.cells[1:])
        )
        if is_split or any(cell.strip() for cell in row.cells[len(header.cells) :]):
            raise ValueError(
                "it has more cells than the header. Put each answer that has a decimal comma in quotes."
            )
    text = row.cell(columns.roles["variant"])
    number = re.fullmatch(r"(?i)(?:variant|варіант|[vв№#])?\s*([0-9]{1,6})(?:[.,]0*)?", text)
    if not number or not 1 <= int(number[1]) <= len(issued.variants):
        raise ValueError(
            f'the variant "{shorten(text)}" is unknown: this exam has 1 to {len(issued.variants)}.'
        )
    return issued.variants[int(number[1]) - 1]


def _student(stated: Student, variant: Variant, issued: Issued) -> tuple[Student | None, str]:
    """Who the row is about, with the roster's details if it has them; and what the instructor should check."""
    if not (stated.id or stated.name or stated.email):
        return variant.student, ""
    for among in ([variant], issued.variants):
        found = [
            (each.variant, each.student) for each in among if each.student and _is_same(stated, each.student)
        ]
        if len(found) == 1:
            [(number, seated)] = found
            doubt = f"{seated.name} was given variant {number}. This row says {variant.variant}, and is graded so."
            student = seated.model_copy(update={"email": seated.email or stated.email})
            return student, doubt if number != variant.variant else ""
    seated_has_id = variant.student and (variant.student.id or variant.student.email)
    is_anonymous = seated_has_id and not (stated.id or stated.email)
    return (
        stated,
        f"{stated.name} is not in the roster, so grades.csv has no id for this row." if is_anonymous else "",
    )


def _is_same(stated: Student, seated: Student) -> bool:
    """Ids settle it. Without them an email does, or the name."""
    own_id, listed_id = stated.id.lstrip("0"), seated.id.lstrip("0")
    if own_id and listed_id:
        return own_id == listed_id
    same_email = bool(stated.email) and stated.email.casefold() == seated.email.casefold()
    return same_email or is_same_name(stated, seated)
