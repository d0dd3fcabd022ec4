"""What the instructor decided on the review page, in `review/decisions.json`.

This is a stored format. A field may be added with a default; any other change needs a new format.
The file is a list of steps, so that the last can always be taken back.
"""

from collections.abc import Iterable
from functools import cached_property
from pathlib import Path
from typing import Annotated, Literal

from pydantic import Field

from generator.base.digests import short_digest
from generator.base.messages import Message
from generator.base.stored_json import read_stored
from generator.record import Record, Student

DECISIONS = "review/decisions.json"


class AnswerDecision(Record):
    """A decision about one answer."""

    text: str
    """What the answer says. It is marked as if this had been typed, and feeds follow-through."""
    credit: Annotated[float, Field(ge=0, le=1)] | None = None
    """Takes the place of the marker's."""
    rubric: tuple[int, ...] = ()
    """The rubric's lines that were met, counted from 0."""
    note: str = ""


class Placement(Record):
    """Which sheet a page is and where it lies, as the instructor gave them."""

    edition: str
    variant: int
    leaf: int
    corners: tuple[tuple[float, float], ...]


class PageDecision(Record):
    """The decisions about one scanned page."""

    is_aside: bool = False
    is_owner_given: bool = False
    owner: Student | None = None
    """None, once it is given, is a sheet that bears no name."""
    placement: Placement | None = None
    is_seen: bool = False
    """Whether the instructor has looked at all of a sheet that is empty, is a poor scan, or has stray ink."""
    solved: int | None = None
    """The variant that the sheet's student solved. It marks the answers, whatever variant is printed on the sheet."""
    working_for: int | None = None
    """A page without a code is kept with the question pages of this variant."""


class Step(Record):
    """One press of a key. None takes an earlier decision back."""

    screen: str
    """Where it was made, so that undoing it can lead back there."""
    answers: dict[str, AnswerDecision | None] = {}
    """By the digest of all that the instructor was shown; see `workflow.review.answers`."""
    pages: dict[str, PageDecision | None] = {}
    """By the page's id, which is a digest of its picture."""


class Decisions(Record):
    format: Literal[1]
    steps: tuple[Step, ...] = ()

    @cached_property
    def answers(self) -> dict[str, AnswerDecision]:
        """The latest decision under each key."""
        latest = {key: decision for step in self.steps for key, decision in step.answers.items()}
        return {key: decision for key, decision in latest.items() if decision}

    @cached_property
    def pages(self) -> dict[str, PageDecision]:
        """The latest decision about each page."""
        latest = {key: decision for step in self.steps for key, decision in step.pages.items()}
        return {key: decision for key, decision in latest.items() if decision}

    @cached_property
    def _step_numbers(self) -> dict[str, int]:
        return {key: number for number, step in enumerate(self.steps, 1) for key in step.answers}

    def latest_key(self, keys: Iterable[str]) -> str:
        """The one of an answer's keys that was decided or reopened last."""
        return max(keys, key=lambda key: self._step_numbers.get(key, 0))

    @cached_property
    def last_id(self) -> str:
        """Identifies this version of the decisions: the number of steps, and a digest of them."""
        return f"{len(self.steps)}-{short_digest(self.to_json(), 12)}"

    def have_changed_since(self, last_id: str, subjects: set[str]) -> bool:
        """Whether a step of that version was undone, or a later one is about any of these keys or pages."""
        digits = last_id.partition("-")[0]
        count = int(digits) if digits.isdecimal() else 0
        if Decisions(format=1, steps=self.steps[:count]).last_id != last_id:
            return True
        return any(subjects & {*step.answers, *step.pages} for step in self.steps[count:])

    def after(self, step: Step) -> "Decisions":
        return Decisions(format=1, steps=(*self.steps, step))

    def undone(self) -> "Decisions":
        return Decisions(format=1, steps=self.steps[:-1])

    def to_json(self) -> bytes:
        return self.model_dump_json(exclude_defaults=True).encode() + b"\n"


def read_decisions(folder: Path) -> Decisions:
    """Read the decisions. `folder` holds `issued.json`."""
    path = folder / DECISIONS
    if not path.exists():
        return Decisions(format=1)
    return read_stored(path, Decisions, Message("review.restore-decisions"))
