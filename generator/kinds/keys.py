"""The keys that parts have in a bank. Each kind's own model adds to one of these.

The docstrings of the fields become the descriptions in the JSON Schema.
"""

from decimal import Decimal
from typing import Annotated, Any

from pydantic import Field

from generator.base.fields import (
    Amount,
    Credit,
    Identifier,
    InvalidValue,
    NumberOrFormula,
    Positive,
    Scalar,
    Tolerance,
    Typed,
    Versions,
    shorthand,
    under,
)
from generator.base.language import ANY_LANGUAGE
from generator.base.messages import Message
from generator.base.validation import Spec


class StepSpec(Spec):
    formula: Scalar | None = None
    """A formula over SI values."""
    value: NumberOrFormula | None = None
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


Steps = dict[str, Annotated[StepSpec, shorthand(under("formula"), Typed | StepSpec)]]


class FeedbackSpec(Spec):
    feedback: Versions | None = None
    """Names the misconception."""
    credit: Credit = 0.0
    """Such as 25%."""


class MistakeSpec(FeedbackSpec):
    answer: Scalar
    """The formula that a mistaken student uses, or the key of a wrong option."""


class PartSpec(Spec):
    """What every part has."""

    id: Identifier
    """Later parts use its answer under this name."""
    prompt: Versions = {ANY_LANGUAGE: ""}
    """What the part asks. A problem's only part may leave that to the text."""
    points: Positive = Decimal(1)
    steps: Steps = {}
    """Steps of this part alone, which may use earlier answers."""

    def parts(self) -> list["PartSpec"]:
        """The parts that these keys put on a sheet."""
        return [self]

    @property
    def shuffle_id(self) -> str:
        """Parts with the same one get their options in the same order."""
        return self.id


def _answer(value: Any) -> Any:
    if isinstance(value, dict) or (isinstance(value, list) and not all(isinstance(v, str) for v in value)):
        raise InvalidValue(Message("kinds.bad-answer"))
    return value


class QuantitySpec(PartSpec):
    """A part whose answer is computed."""

    answer: Annotated[str | list[str], shorthand(_answer, Typed | list[Typed])]
    """A formula over SI values; for a choice an option's key, a formula that gives one, or a list of them."""
    unit: str = ""
    """The unit in which the answer is asked for."""
    symbol: Versions | None = None
    """TeX for the worked solution."""
    mistakes: list[MistakeSpec] = Field([], max_length=20)


class FormulaPartSpec(QuantitySpec):
    """A part whose answer is computed, and need not be met exactly."""

    tolerance: Tolerance = Amount(0.02, True)
    """2% by default; a bare number is absolute, in the part's unit."""
    shuffle: bool = True
    """Whether options are shuffled."""
