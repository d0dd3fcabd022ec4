"""What the instructor should know of where Moodle asks or marks otherwise than the paper."""

from collections.abc import Iterator, Sequence

from generator.exports.moodle.inputs import is_too_long, needs_teacher
from generator.exports.pools import Place
from generator.record import Question

_CHOICE = "these formulas are chosen from among the key and its mistakes, as Moodle cannot mark a typed one"
_SPELLING = "these parts take only the listed spellings, and a near miss earns nothing until you override it"
_DIGITS = "these whole numbers are too long to be marked as numbers, so only their exact digits earn anything"
_PERIOD = "these parts take answers between minus and plus their modulo, and the student is told so"
_ESSAY = "these problems are essays, which you mark by hand"
_MIXED = "these problems are each one essay, of which you mark every part by hand, as one part needs you"


def differences(places: Sequence[Place]) -> Iterator[str]:
    """One warning for each place whose points differ, and one for each kind of stand-in."""
    names: dict[str, dict[str, None]] = {}
    for number, place in enumerate(places, 1):
        if len(place.worth) > 1:
            yield (
                f"in Moodle, question {number} has one mark, {place.points:g}, but on paper its problems have "
                f'{place.worth[0]:g} to {place.worth[-1]:g} points. Give its pool "points" to make the two agree.'
            )
        for variants in place.drawn.values():
            for drawn in variants:
                for difference, name in _stand_ins(drawn.question):
                    names.setdefault(difference, {})[name] = None
    for difference, own in names.items():
        yield f"in Moodle, {difference}: {', '.join(own)}."


def _stand_ins(question: Question) -> Iterator[tuple[str, str]]:
    """Each with the name of the problem or part that it is about."""
    by_teacher = [needs_teacher(part) for part in question.parts]
    if any(by_teacher):
        yield _ESSAY if all(by_teacher) else _MIXED, question.problem
        return
    for part in question.parts:
        name = f"{question.problem}.{part.id}"
        if part.space:
            yield _SPELLING if part.space.accepted else _CHOICE, name
        for box in part.boxes:
            if is_too_long(box):
                yield _DIGITS, name
            elif box.period:
                yield _PERIOD, name
