"""Puts typed rows, Moodle's attempts and scanned sheets together, so that no student has two submissions."""

from collections.abc import Sequence
from pathlib import Path

from generator.base.language import Language
from generator.base.messages import Message
from generator.grading.attempts.reading import AttemptReader
from generator.people.identity.directory import Directory
from generator.people.identity.owners import Owners
from generator.people.responses.reading import read_all_responses
from generator.people.responses.rows import Response
from generator.record import Issued
from generator.workflow.review.submissions import Submission


def read_rows(
    tables: Sequence[Path], issued: Issued, language: Language
) -> tuple[list[Submission], list[Message]]:
    """The rows of the tables of answers, then the attempts in Moodle's reports of those who have no such row."""
    reader = AttemptReader(issued, language)
    typed, about_typed = read_all_responses(tables, issued, reader.takes)
    attempts, about_attempts = reader.responses()
    roster = Directory.of(issued)
    rows, about_both = merge(_seated(typed, roster), _seated(attempts, roster), issued)
    return rows, [*about_typed, *about_attempts, *about_both]


def _seated(rows: Sequence[Response], roster: Directory) -> list[Submission]:
    return [Submission(row, seat=roster.seat_of(row.student, row.variant.variant)) for row in rows]


def merge(
    first: Sequence[Submission], second: Sequence[Submission], issued: Issued
) -> tuple[list[Submission], list[Message]]:
    """Both lists as one. A student who is in both keeps the submission in `first`, unless that is an empty row."""
    owners = Owners(Directory.of(issued))

    def double(one: Submission, among: Sequence[Submission]) -> Submission | None:
        return next((other for other in among if other.has_work and _is_same(one, other, owners)), None)

    first = [one for one in first if one.has_work or not double(one, second)]
    kept, warnings = [], []
    for one in second:
        earlier = double(one, first)
        if not earlier:
            kept.append(one)
        elif one.has_work:
            who = one.response.who
            warnings.append(Message("grading.in-both", who=who, first=earlier.origin, second=one.origin))
    return [*first, *kept], warnings


def _is_same(submission: Submission, other: Submission, owners: Owners) -> bool:
    one, two = submission.response, other.response
    is_same_variant = one.variant.variant is not None and one.variant.variant == two.variant.variant
    if one.student and two.student:
        first = owners.key(one.student, one.variant.variant or 0)
        is_sure = first == owners.key(two.student, two.variant.variant or 0)
        return is_sure or (is_same_variant and owners.may_be_one(one.student, two.student))
    # An empty row only holds the place of its variant, so it gives way to a sheet that has no name yet.
    is_nameless = not one.student and not two.student
    return is_same_variant and (is_nameless or not submission.has_work)
