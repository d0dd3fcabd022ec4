"""Which problems a variant gets from the exam's pools."""

from collections.abc import Collection

from generator.bank.exam import Exam, Slot
from generator.base.matching import claim
from generator.base.messages import Message
from generator.base.random_stream import Stream
from generator.problem.model import Problem


def choose_problems(
    exam: Exam, seed: str, variant: int, last_resort: Collection[Problem] = ()
) -> list[tuple[Problem, Slot]]:
    """A variant's problems in their order on the sheet, none twice, each with the slot that it fills."""
    owners = _owners(exam, Stream(seed, "pools", variant), last_resort)
    chosen = [
        (problem, slot) for slot in exam.slots for problem in slot.problems if owners.get(problem) is slot
    ]
    if exam.shuffle:
        chosen.sort(key=lambda pair: _rank(Stream(seed, "order", variant, pair[0].id)))
    return chosen


def _rank(stream: Stream) -> int:
    return stream.below(2**64)


def _owners(exam: Exam, stream: Stream, last_resort: Collection[Problem]) -> dict[Problem, Slot]:
    """Give problems to slots. A pool takes those of lowest random rank that are still free."""
    owners = {slot.problems[0]: slot for slot in exam.slots if len(slot.problems) == 1}
    ranked = {
        slot: sorted(
            slot.problems, key=lambda each: (each in last_resort, _rank(stream.branch(index, each.id)))
        )
        for index, slot in enumerate(exam.slots)
        if len(slot.problems) > 1
    }

    for slot in ranked:
        if not all(claim(slot, lambda each: ranked.get(each, ()), owners) for _ in range(slot.count)):
            raise slot.place.error(Message("draw.pool-too-small"))
    return owners
