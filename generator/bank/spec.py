"""The keys of bank and exam files. These are stored formats: keys may be added, never changed.

The docstrings of the fields become the descriptions in the JSON Schema.
"""

from typing import Annotated, Any, Literal

from pydantic import Field

from generator.base.fields import (
    Credit,
    Identifier,
    Number,
    Positive,
    Scalar,
    Scalars,
    Typed,
    Versions,
    Whole,
    as_number,
    one_or_more,
    shorthand,
    under,
)
from generator.base.validation import Spec
from generator.kinds.keys import Steps

MAX_VARIANTS = 5000
MAX_QUESTIONS = 500


class ChoiceSpec(Spec):
    value: Scalar
    """A number or a word."""
    text: Versions | None = None
    """What is printed in place of the value."""


class GivenSpec(Spec):
    start: Number | None = Field(None, alias="from")
    """The first value of a range."""
    to: Number | None = None
    """The last value of a range."""
    step: Positive | None = None
    """The spacing of a range; by default its last decimal place."""
    choose: list[Annotated[ChoiceSpec, shorthand(under("value"), Typed | ChoiceSpec)]] | None = Field(
        None, min_length=1
    )
    """Values to draw one from."""
    value: Scalar | None = None
    """A fixed value."""
    formula: Scalar | None = None
    """Derives the value from earlier ones, in SI."""
    round: Positive | None = None
    """Round a derived value to a multiple of this, in its unit."""
    unit: str = ""
    """Such as MHz, ohm or mV/m."""
    symbol: Versions | None = None
    """TeX for the worked solution."""


def _given(value: Any) -> Any:
    if isinstance(value, dict):
        return value
    return {
        "choose" if isinstance(value, list) else "formula" if as_number(value) is None else "value": value
    }


class FigureSpec(Spec):
    draw: str | None = None
    """A subject's figure, with its arguments in brackets."""
    file: str | None = None
    """A PNG, JPEG or SVG file in the bank's folder."""
    caption: Versions | None = None


def _figure(value: Any) -> Any:
    is_file = isinstance(value, str) and "." in value and not value.rstrip().endswith(")")
    return under("file" if is_file else "draw")(value)


_Figure = Annotated[FigureSpec, shorthand(_figure, str | FigureSpec)]
Figures = Annotated[list[_Figure], one_or_more(_Figure), Field(max_length=8)]


class ProblemSpec(Spec):
    id: Identifier
    """Exams refer to the problem by it, and its random numbers depend on it."""
    title: Versions | None = None
    tags: Scalars = []
    difficulty: Whole = Field(1, ge=1, le=3)
    given: dict[str, Annotated[GivenSpec, shorthand(_given, Typed | list[Typed] | GivenSpec)]] = {}
    """The drawn values, in their own units."""
    steps: Steps = {}
    """In order; they make the worked solution."""
    require: Scalars = []
    """Conditions that every draw must meet."""
    text: Versions
    """Markdown with $maths$; {{ name }} prints a value with its unit."""
    figure: Figures = []
    ask: list[Any] = Field(min_length=1, max_length=26)
    """The parts. Each has the keys of its kind."""
    hints: Annotated[list[Versions], one_or_more(Versions)] = []
    solution: Versions | None = None
    """Prose before the derived steps."""
    solution_figure: Figures = []


class BankSpec(Spec):
    format: Literal["1", 1] = 1
    title: Versions | None = None
    """In a folder, the topic of this file's problems; the bank's own title is in the file with no problems."""
    language: str | None = None
    """The language of texts that are plain strings."""
    conventions: Versions | None = None
    """Printed on every sheet: a text, or a subject's name for its own."""
    formula_sheet: Versions | None = None
    """The text of the formula sheet."""
    tables: Scalars = []
    """Functions to tabulate on the formula sheet, such as Si and Ci."""
    explore: str | None = None
    """The subject whose explorer is added to the practice page."""
    problems: list[ProblemSpec] = []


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
    formula_sheet: bool = False
    paper: Literal["A4", "Letter"] = "A4"
    follow_through: Credit = 1.0
    """The credit for an answer that is right given the student's own earlier ones."""
    templates: str | None = None
    """A folder whose templates and strings replace the bundled ones."""
