"""The mark that one answer earns."""

from collections.abc import Iterator
from typing import Any, Literal, NamedTuple

from generator.base.language import Language
from generator.kinds.typed.ticks import Lettering

Verdict = Literal[
    "correct", "partial", "follow-through", "mistake", "wrong", "blank", "unreadable", "pending"
]


class Mark(NamedTuple):
    verdict: Verdict
    credit: float = 0.0
    feedback: tuple[str, ...] = ()
    """Rich text for each mistake that was recognised."""
    cause: str = ""
    """A key of strings/*/reading.yaml."""
    value: Any = None
    """What later formulas see, in the part's unit."""
    read: str = ""
    """How the answer was read, as plain text."""
    ticks: str = ""
    """The letters of the options that were read."""


class Marking(NamedTuple):
    """What a kind needs to mark an answer, besides the part."""

    language: Language
    follow_ups: Iterator[Any]
    """The part's SI results from the student's own earlier answers. They are computed only if they are asked for."""
    follow_credit: float
    lettering: Lettering = ""
