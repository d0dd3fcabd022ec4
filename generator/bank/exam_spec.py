"""The keys of an exam file. It is a stored format: keys may be added, never changed.

The docstrings of the fields become the descriptions in the JSON Schema.
"""

from typing import Annotated, Literal

from pydantic import Field

from generator.base.fields import (
    Credit,
    Identifier,
    Millimetres,
    Minutes,
    Positive,
    Scalars,
    Versions,
    Whole,
    one_or_more,
    shorthand,
    under,
)
from generator.base.validation import Spec

MAX_VARIANTS = 5000
MAX_QUESTIONS = 500


class QuestionSpec(Spec):
    id: Identifier | None = None
    """One problem."""
    pick: Whole | None = Field(None, ge=1, le=MAX_QUESTIONS)
    """How many problems each variant takes from a pool."""
    among: Scalars = Field([], alias="from")
    """The ids in the pool; by default every problem."""
    tags: Scalars = []
    """The pool holds the problems that have all of these tags."""
    difficulty: Annotated[list[Whole], one_or_more(Whole)] = []
    """The pool holds the problems of these levels."""
    points: Positive | None = None
    """For each problem, shared among its parts in their proportions."""
    space: Millimetres | None = None
    """Room for working under each of these problems, such as 6 cm."""


class ExamSpec(Spec):
    format: Literal["1", 1] = 1
    title: Versions | None = None
    course: Versions | None = None
    instructions: Versions | None = None
    """Printed under the header of each sheet."""
    language: str | None = None
    variants: Whole | None = Field(None, ge=1, le=MAX_VARIANTS)
    banks: Scalars = Field(min_length=1, max_length=100)
    """Bundled names, or paths relative to this file."""
    questions: list[Annotated[QuestionSpec, shorthand(under("id"), str | int | QuestionSpec)]] | None = Field(
        None, min_length=1, max_length=MAX_QUESTIONS
    )
    """By default every problem, in order."""
    shuffle: bool = False
    """Whether each variant has its own order of questions."""
    spread: bool = False
    """Whether variants up to two apart must differ in their answers, and not only in their numbers."""
    formula_sheet: bool = False
    paper: Literal["A4", "Letter"] = "A4"
    follow_through: Credit = 1.0
    """The credit for an answer that is right given the student's own earlier ones."""
    templates: str | None = None
    """A folder whose templates and strings replace the bundled ones."""
    time_limit: Minutes | None = None
    """Such as 45 min: for the sheet's header and the LMS."""
    attempts: Whole | None = Field(None, ge=1, le=100)
    """How many times a student may sit the quiz in an LMS; by default once."""
    typed_formulas: bool = False
    """Whether Moodle asks for every formula to be typed, for `grade` to mark, and offers no choice of formulas."""
    space: Millimetres = 0.0
    """Room for working under each problem, such as 4 cm."""
    answer_sheets: bool = False
    """Whether each variant gets a leaf that can be scanned."""
