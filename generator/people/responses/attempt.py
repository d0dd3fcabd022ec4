"""What an attempt in Moodle has that a paper has not: questions from several variants, and Moodle's own marks."""

from collections.abc import Hashable, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from generator.record.questions import HasQuestions, Question


class Origin(NamedTuple):
    """Where a question stands in the record."""

    variant: int
    position: int
    """Counted from 0."""


@dataclass(frozen=True)
class MixedVariant(HasQuestions):
    """Questions that were each drawn by themselves. It stands where a paper has its variant, and has no number."""

    questions: tuple[Question, ...]
    """Labelled by their numbers in Moodle's reports, and with the points that they have there."""
    origins: tuple[Origin | None, ...]
    """None where the question was not recognised."""
    variant: None = None
    student: None = None


class MoodleMark(NamedTuple):
    """What Moodle gave for one question."""

    share: float | None
    """Of the question's points. None while it waits for the teacher, or if no report tells it."""
    credits: tuple[float, ...] = ()
    """What Moodle's own rules give for each part. An essay has none."""
    causes: tuple[str, ...] = ()
    """For each part, why Moodle may read its answer otherwise: the end of a key `attempts.why_…`, or nothing."""
    is_by_hand: bool = False
    cause: str = ""
    """Why there are no `credits`: the end of such a key too."""


@dataclass(frozen=True)
class Attempt:
    account: Hashable
    """The same for all the attempts of one user of Moodle."""
    fingerprint: str
    """The same in every download of this attempt."""
    started: str
    """As the report has it."""
    maximum: float
    """The quiz's, in the gradebook."""
    step: float
    """The value of the last decimal place of `grade`."""
    grade: float | None
    """Moodle's, out of `maximum`. None while an essay waits."""
    marks: tuple[MoodleMark, ...]
    """For each question."""
    doubts: Mapping[str, str]
    """By label, why the instructor must look at an answer: the end of a key `attempts.doubt_…`."""
