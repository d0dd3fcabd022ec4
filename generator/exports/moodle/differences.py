"""What the instructor should know of where Moodle asks or marks otherwise than the paper."""

from collections.abc import Iterator, Sequence

from generator.base.messages import Message
from generator.exports.differences import Differences
from generator.exports.moodle.inputs import is_too_long, needs_teacher
from generator.exports.pools import Pool
from generator.record import Question


def differences(pools: Sequence[Pool]) -> Iterator[Message]:
    """One warning for each pool whose points differ, and one for each kind of substitute."""
    found = Differences()
    for number, pool in enumerate(pools, 1):
        if len(pool.paper_points) > 1:
            least, most = pool.paper_points[0], pool.paper_points[-1]
            yield Message("moodle.points", number=number, points=pool.points, least=least, most=most)
        for variants in pool.drawn.values():
            for drawn in variants:
                _note_substitutes(drawn.question, found)
    yield from found.warnings()


def _note_substitutes(question: Question, found: Differences) -> None:
    by_teacher = [needs_teacher(part) for part in question.parts]
    if any(by_teacher):
        found.note(Message("moodle.essay") if all(by_teacher) else Message("moodle.mixed"), question.problem)
        return
    for part in question.parts:
        name = f"{question.problem}.{part.id}"
        if part.space:
            found.note(Message("moodle.spelling") if part.space.accepted else Message("moodle.choice"), name)
        for box in part.boxes:
            if is_too_long(box):
                found.note(Message("moodle.digits"), name)
            elif box.period:
                found.note(Message("moodle.period"), name)
