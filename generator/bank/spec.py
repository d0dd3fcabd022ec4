"""The keys of bank and exam files. These are stored formats: keys may be added, never changed.

The docstrings of the fields become the descriptions in the JSON Schema.
"""

from typing import Annotated, Any, Literal

from pydantic import Field

from generator.base.fields import (
    Identifier,
    NumberOrFormula,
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

MAX_LIST = 50


class ChoiceSpec(Spec):
    value: Scalar
    """A number or a word."""
    text: Versions | None = None
    """What is printed in place of the value."""


class GivenSpec(Spec):
    start: NumberOrFormula | None = Field(None, alias="from")
    """The first value of a range: a number in its unit, or a formula in SI over earlier givens."""
    to: NumberOrFormula | None = None
    """The last value of a range, likewise."""
    step: Positive | None = None
    """The spacing of a range; by default its last decimal place."""
    choose: list[Annotated[ChoiceSpec, shorthand(under("value"), Typed | ChoiceSpec)]] | None = Field(
        None, min_length=1
    )
    """Values to draw one from."""
    value: Scalar | None = None
    """A fixed value in its unit: a number, a word, or a formula of numbers such as 4 * pi * 1e-7."""
    formula: Scalar | None = None
    """Derives the value from earlier ones, in SI."""
    round: Positive | None = None
    """Round a derived value to a multiple of this, in its unit."""
    unit: str = ""
    """Such as MHz, ohm or mV/m."""
    symbol: Versions | None = None
    """TeX for the worked solution."""
    length: Whole | None = Field(None, alias="list", ge=1, le=MAX_LIST)
    """Draw a list of this many values."""
    rows: list[dict[str, Versions]] | None = Field(None, min_length=1)
    """Rows to draw one from. Each column is a name; "text" is what is printed for the row."""
    units: dict[str, str] = {}
    """Of the columns."""
    symbols: dict[str, Versions] = {}
    """Of the columns."""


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
    theory: Versions | None = None
    """A text that teaches this file's topic, for the practice page and the handout."""
    theory_figure: Figures = []
    """They stand before the theory's first heading that has text before it, or else at its end."""
    explore: str | None = None
    """The subject whose explorer is added to the practice page."""
    problems: list[ProblemSpec] = []
