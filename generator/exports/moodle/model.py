"""A quiz in Moodle's terms. Moodle XML and the backup are two ways of writing it down."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

UPLOAD_LIMIT = 2_000_000
"""Just under PHP's stock 2 MB."""
PENALTY = "0.3333333"
"""Moodle's usual cost of a further try, in the modes that allow one."""

_ESSAY_OPTIONS = {
    "responserequired": "0",
    "responsefieldlines": "10",
    "attachments": "1",
    "attachmentsrequired": "0",
}
"""A student may type the answer, or attach a photograph of it."""

_GRADES = (
    "0 5 10 11.11111 12.5 14.28571 16.66667 20 25 30 33.33333 40 50 60 66.66667 70 75 80 83.33333 90 100"
)


class Html(NamedTuple):
    """A text, and by name the files that it shows."""

    text: str = ""
    files: Mapping[str, bytes] = {}


class Answer(NamedTuple):
    text: str
    """A number, an option's HTML, or a pattern of plain text."""
    credit: float
    feedback: str = ""
    tolerance: str = ""


@dataclass(frozen=True)
class Numerical:
    """The first answer that matches wins."""

    answers: tuple[Answer, ...]


@dataclass(frozen=True)
class Choice:
    answers: tuple[Answer, ...]
    several: bool
    numbering: str = "ABCD"
    """Or "none". A gap has none in any case."""


@dataclass(frozen=True)
class ShortAnswer:
    """The first answer that matches wins."""

    answers: tuple[Answer, ...]
    case_sensitive: bool = False


Input = Numerical | Choice | ShortAnswer


class Gap(NamedTuple):
    weight: int
    input: Input


@dataclass(frozen=True)
class Cloze:
    """The question's text has `{#1}` where the first gap stands, and so on."""

    gaps: tuple[Gap, ...]
    order: tuple[int, ...] = ()
    """For each gap, its place among the inputs of all the parts. A user's template may move them."""


@dataclass(frozen=True)
class Essay:
    guide: str
    """What the teacher sees while marking."""
    start: str
    """What the student's editor holds at first."""
    is_plain: bool = False
    """Whether the editor is a plain box. The other kind would report a raised 2 as an ordinary one."""

    @property
    def options(self) -> dict[str, str]:
        return {"responseformat": "plain" if self.is_plain else "editor", **_ESSAY_OPTIONS}


@dataclass(frozen=True)
class Description:
    """A text that asks nothing."""


Form = Input | Cloze | Essay | Description

QUESTION_TYPES = {
    Numerical: "numerical",
    Choice: "multichoice",
    ShortAnswer: "shortanswer",
    Cloze: "multianswer",
    Essay: "essay",
    Description: "description",
}


@dataclass(frozen=True)
class MoodleQuestion:
    name: str
    idnumber: str
    text: Html
    form: Form
    points: float = 0.0
    solution: Html = field(default_factory=Html)
    hints: tuple[str, ...] = ()
    tags: tuple[str, ...] = ()


@dataclass(frozen=True)
class RandomSlot:
    """A place in the quiz, which takes one of these questions."""

    name: str
    points: float
    problems: Mapping[str, tuple[MoodleQuestion, ...]]
    """The variants of each problem, by its id."""


@dataclass(frozen=True)
class Quiz:
    name: str
    category: str
    """The name of the category that holds all the rest."""
    intro: str
    sheet: MoodleQuestion | None
    """The instructions, conventions, formulas and tables."""
    questions_heading: str
    slots: tuple[RandomSlot, ...]
    shuffle: bool
    seconds: int
    """0 is no limit."""
    attempts: int
    language: str
    """The name of Moodle's language pack. It decides how Moodle reads a decimal comma."""
    fingerprint: str
    """Differs between exams, and gives away no seed."""


def as_name(text: str, length: int = 200) -> str:
    """The text as a name. Moodle strips what looks like a tag, and a restore takes `$@` for a link."""
    return text.replace("<", "‹").replace(">", "›").replace("$@", "$ @")[:length].strip()


@lru_cache(maxsize=256)
def listed_grade(credit: float) -> str | None:
    """The credit as one of the percentages that Moodle allows outside a cloze, if it is one."""
    for grade in _GRADES.split():
        if abs(float(grade) - 100 * abs(credit)) < 1e-3:
            return f"-{grade}" if credit < 0 else grade
    return None
