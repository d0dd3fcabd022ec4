"""The keys of bank and exam files. These are stored formats: keys may be added, never changed.

The docstrings of the fields become the descriptions in the JSON Schema.
"""

from decimal import Decimal
from typing import Annotated, Any, Literal

from pydantic import Field

from generator.base.fields import (
    Amount,
    Credit,
    Identifier,
    Number,
    Positive,
    Scalar,
    Scalars,
    Tolerance,
    Typed,
    Versions,
    Whole,
    as_number,
    one_or_more,
    shorthand,
)
from generator.base.validation import Spec

MAX_VARIANTS = 5000
MAX_QUESTIONS = 500


def _under(key: str) -> Any:
    return lambda value: value if isinstance(value, dict) else {key: value}


class ChoiceSpec(Spec):
    value: Scalar
    """A number or a word."""
    text: Versions | None = None
    """What is printed in place of the value."""


class StepSpec(Spec):
    formula: Scalar | None = None
    """A formula over SI values."""
    value: Number | None = None
    """Instead of a formula: a constant in its own unit, which students know or find on the formula sheet."""
    unit: str = ""
    """The unit in which it is printed."""
    round: Positive | None = None
    """Round to a multiple of this, in its unit."""
    symbol: Versions | None = None
    """TeX for the worked solution."""
    note: Versions | None = None
    """Words before this step in the worked solution."""
    show: bool = True
    """Whether the worked solution shows this step."""


class GivenSpec(Spec):
    start: Number | None = Field(None, alias="from")
    """The first value of a range."""
    to: Number | None = None
    """The last value of a range."""
    step: Positive | None = None
    """The spacing of a range; by default its last decimal place."""
    choose: list[Annotated[ChoiceSpec, shorthand(_under("value"), Typed | ChoiceSpec)]] | None = Field(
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


Steps = dict[str, Annotated[StepSpec, shorthand(_under("formula"), Typed | StepSpec)]]


class MistakeSpec(Spec):
    answer: Scalar
    """The formula that a mistaken student uses, or the key of a wrong option."""
    feedback: Versions | None = None
    """Names the misconception."""
    credit: Credit = 0.0
    """Such as 25%."""


class OptionSpec(Spec):
    text: Versions
    last: bool = False
    """Keep it at the end, as for "none of these"."""


def _option(value: Any) -> Any:
    return value if isinstance(value, dict) and ("text" in value or "last" in value) else {"text": value}


def _options(value: Any) -> Any:
    if isinstance(value, list) and all(isinstance(item, str) for item in value):
        if len(set(value)) < len(value):
            raise ValueError("an option is listed twice. Remove one.")
        return {item: item for item in value}
    return value


_Options = dict[str, Annotated[OptionSpec, shorthand(_option, Versions | OptionSpec)]]


def _answer(value: Any) -> Any:
    if isinstance(value, dict) or (isinstance(value, list) and not all(isinstance(v, str) for v in value)):
        raise ValueError("an answer is a formula, an option's key or a list of keys.")
    return value


class PartSpec(Spec):
    id: Identifier
    """Later parts use its answer under this name."""
    prompt: Versions
    answer: Annotated[str | list[str], shorthand(_answer, Typed | list[Typed])]
    """A formula over SI values; for a choice an option's key, a formula that gives one, or a list of them."""
    type: Literal["number", "complex"] = "number"
    unit: str = ""
    """The unit in which the answer is asked for."""
    tolerance: Tolerance = Amount(0.02, True)
    """2% by default; a bare number is absolute, in the part's unit."""
    points: Positive = Decimal(1)
    symbol: Versions | None = None
    """TeX for the worked solution."""
    steps: Steps = {}
    """Steps of this part alone, which may use earlier answers."""
    mistakes: list[MistakeSpec] = Field([], max_length=20)
    options: Annotated[_Options, shorthand(_options, _Options | list[Typed])] | None = Field(
        None, min_length=2, max_length=26
    )
    """Makes it a choice: the text of each option, by key."""
    shuffle: bool = True
    """Whether the options are shuffled."""
    choices: Whole | None = Field(None, ge=2, le=10)
    """Offer the number as a choice among this many."""


class FigureSpec(Spec):
    draw: str | None = None
    """A subject's figure, with its arguments in brackets."""
    file: str | None = None
    """A PNG, JPEG or SVG file in the bank's folder."""
    caption: Versions | None = None


def _figure(value: Any) -> Any:
    is_file = isinstance(value, str) and "." in value and not value.rstrip().endswith(")")
    return _under("file" if is_file else "draw")(value)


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
    ask: list[PartSpec] = Field(min_length=1, max_length=26)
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
    questions: list[Annotated[QuestionSpec, shorthand(_under("id"), str | int | QuestionSpec)]] | None = (
        Field(None, min_length=1, max_length=MAX_QUESTIONS)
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
