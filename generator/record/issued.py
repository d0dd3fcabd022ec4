"""The whole exam: its variants, and what is printed beside them."""

import re
from collections.abc import Iterable
from decimal import Decimal
from typing import Annotated, Literal

from pydantic import AfterValidator, Field, TypeAdapter

from generator.base.letters import LETTERS
from generator.record.answer_sheets import AnswerSheet
from generator.record.base import Record, Rich, optional
from generator.record.questions import HasQuestions, Question
from generator.record.slots import Plan, Slot, inferred_plan, stated_plan
from generator.record.students import Student

FORMAT: Literal[1] = 1


class Pick(Record):
    """What spreading chose for a question. With it a rebuild finds the draw again, though tolerances have changed."""

    draw: int = Field(ge=0, le=1_000_000)
    """Its place among the problem's fair draws."""
    shuffles: dict[str, int] = optional({})
    """By part: which shuffle its options have."""


class Variant(Record, HasQuestions):
    variant: int
    student: Student | None = None
    picks: dict[str, Pick] = optional({})
    """By problem, if the variant was spread."""
    questions: tuple[Question, ...]


class Table(Record):
    """A printed table of a function: the entry in a row and column is its value at their sum."""

    symbol: str
    argument: str
    """Both are TeX."""
    unit: str
    rows: tuple[Decimal, ...]
    columns: tuple[Decimal, ...]
    values: tuple[tuple[Decimal | None, ...], ...]


class FormulaSheet(Record):
    text: Rich = ""
    tables: tuple[Table, ...] = ()


class Image(Record):
    suffix: Literal["png", "jpg", "svg"]
    base64: Annotated[str, AfterValidator(lambda text: re.sub("[^A-Za-z0-9+/=]", "", text))]


class Issued(Record):
    format: Literal[1]
    seed: str
    language: str
    name: str
    title: str
    course: str = ""
    instructions: Rich = ""
    conventions: Rich = ""
    paper: Literal["A4", "Letter"] = "A4"
    follow_through: float = 1.0
    """The credit for an answer that is right given the student's own earlier ones."""
    formula_sheet: FormulaSheet | None = None
    images: dict[str, Image] = {}
    time_limit: float | None = optional(None)
    """In minutes."""
    attempts: int | None = optional(None)
    typed_formulas: bool = optional(False)
    """Whether Moodle asks for a formula to be typed even where it could offer a choice."""
    working_space: dict[str, float] = optional({})
    """By problem: the millimetres that are left free under it on the worksheet."""
    theory: dict[str, str] = optional({})
    """By problem: the title of the theory that feedback sends the student to."""
    slots: tuple[Slot, ...] = optional(())
    shuffle: bool = optional(False)
    """Read these two through `plan`, which also serves a record that lacks them."""
    strings: dict[str, str] = optional({})
    """The interface strings that came from the user's own folder."""
    variants: tuple[Variant, ...]
    answer_sheets: tuple[AnswerSheet, ...] = optional(())
    earlier_answer_sheets: tuple[AnswerSheet, ...] = optional(())
    """Printed before a change that left the values alone, such as an added part. They can still be scanned."""

    def plan(self) -> Plan:
        papers = [variant.questions for variant in self.variants]
        return stated_plan(self.slots, self.shuffle, papers) if self.slots else inferred_plan(papers)

    @property
    def labels(self) -> list[str]:
        """The labels of all variants, in order."""
        return sorted_labels(part.label for variant in self.variants for part in variant.parts)

    def to_json(self) -> bytes:
        return (
            TypeAdapter(Issued).dump_json(self, indent=1) + b"\n"
        )  # As a string it would be twice as large.


def sorted_labels(labels: Iterable[str]) -> list[str]:
    """Each once, in the order of the questions."""
    return sorted(set(labels), key=lambda label: (int(label.rstrip(LETTERS.lower())), label))
