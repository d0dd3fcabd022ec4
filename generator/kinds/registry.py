"""Every kind of part, by name."""

from typing import Any

from generator import record
from generator.base.messages import Message, QuizError
from generator.kinds.choices import Choices
from generator.kinds.expression.kind import Expression
from generator.kinds.integer import Integer
from generator.kinds.kind import DrawnPart, Kind
from generator.kinds.matching import Matching
from generator.kinds.number import ComplexNumber, Number
from generator.kinds.open import Open
from generator.kinds.options import Options
from generator.kinds.text import ShortText
from generator.kinds.tolerance_warnings import loose_tolerance
from generator.problem.model import Problem
from generator.problem.solve import Draw

KINDS: dict[str, Kind[Any]] = {
    kind.name: kind
    for kind in (
        Number(),
        ComplexNumber(),
        Options(),
        Choices(),
        Integer(),
        Expression(),
        ShortText(),
        Open(),
        Matching(),
    )
}


def draw_parts(draw: Draw) -> list[DrawnPart]:
    return [KINDS[part.kind].drawn(part, draw) for part in draw.problem.parts]


def part_warnings(problem: Problem) -> list[Message]:
    warnings: list[Message] = []
    for part in problem.parts:
        kind = KINDS[part.kind]
        warnings += [*kind.warnings(part), *loose_tolerance(problem, part, kind.drawn)]
    return warnings


def kind_in_record(part: record.Part) -> Kind[Any]:
    name = part.kind or implied_kind(part)
    if name not in KINDS:
        raise QuizError(Message("kinds.unknown-in-record", kind=name))
    return KINDS[name]


def implied_kind(part: record.Part) -> str:
    """The kind that a part's boxes or options suggest. A record names the kind only if it is another."""
    if part.options:
        return "choices" if part.tolerance else "options"
    return "complex" if len(part.boxes) == 2 else "number"
