"""How many variants a build issues, and whose each is."""

from pathlib import Path

from generator.bank.exam import Exam
from generator.bank.exam_spec import MAX_VARIANTS
from generator.base.messages import Message, QuizError
from generator.base.progress import Progress
from generator.people.roster.participants import Worksheet
from generator.record import Issued, Student
from generator.workflow.build.request import Request

MAX_ISSUED_QUESTIONS = 100_000

Seats = list[Student | None]


def choose_seats(
    request: Request, exam: Exam, old: Issued | None, progress: Progress
) -> tuple[Seats, list[Message], Worksheet | None]:
    """The student of each variant, the warnings, and the class list as a grading worksheet if it is one."""
    worksheet = None
    seats: Seats = [variant.student for variant in old.variants] if old else []
    warnings: list[Message] = []
    if request.roster is not None:
        from generator.people.roster.reading import read_roster
        from generator.people.seating import seat, seating_warnings

        roster = read_roster(Path(request.roster), request.columns)
        progress.tell(roster.summary)
        before = [] if request.force else seats
        seats, absent = seat(roster.students, before)
        warnings = [*roster.warnings, *seating_warnings(before, seats, absent)]
        count, worksheet = len(seats), roster.worksheet
    elif request.variants is not None:
        count = request.variants
    else:
        count = _usual_count(exam, seats, request.force)
    limit = min(MAX_VARIANTS, MAX_ISSUED_QUESTIONS // sum(slot.count for slot in exam.slots))
    if not 1 <= count <= limit:
        raise QuizError(Message("seating.wrong-count", count=count, limit=limit))
    unnamed: Seats = [None] * (count - len(seats))
    return seats[:count] + unnamed, warnings, worksheet


def _usual_count(exam: Exam, earlier: Seats, force: bool) -> int:
    has_students = any(earlier)
    if has_students:
        return len(earlier)
    if force and exam.variants:
        return exam.variants
    return max(exam.variants or 1, len(earlier))
