"""A number that is offered as a choice among wrong ones."""

from typing import Any, Literal

from pydantic import Field

from generator import record
from generator.base.fields import Whole
from generator.base.language import Language
from generator.base.letters import LETTERS
from generator.base.random_stream import Stream
from generator.kinds.distractors import offered_numbers
from generator.kinds.keys import FormulaPartSpec
from generator.kinds.marks import Mark, Marking
from generator.kinds.number import DrawnNumber, Number
from generator.kinds.option_marking import grading_of, mark_ticks


class ChoicesSpec(FormulaPartSpec):
    type: Literal["number"] = "number"
    choices: Whole = Field(ge=2, le=10)
    """Offer the number as a choice among this many."""


class DrawnChoices(DrawnNumber):
    def fields(self, language: Language, stream: Stream) -> dict[str, Any]:
        key = self.bands[0]
        mistakes = list(self.mistakes())
        mistaken_values = [value.real / self.unit.factor for _, value in mistakes]
        numbers = offered_numbers(key, mistaken_values, self.part.settings.spec.choices, stream)
        options = []
        for letter, index in zip(LETTERS, stream.permutation(len(numbers)), strict=False):
            number, source = numbers[index]
            is_right = index == 0
            mistake = None if source is None else mistakes[source][0]
            options.append(
                record.Option(
                    letter=letter,
                    text=self.unit.text(number, language),
                    value=key.value if is_right else float(number),
                    **grading_of(is_right, mistake, self.draw, language),
                )
            )
        answer = next(option.letter for option in options if option.right)
        return {"answer": answer, "tolerance": self.tolerance, "options": tuple(options)}


class Choices(Number):
    name = "choices"
    keys = ChoicesSpec
    is_chosen_by_key = True
    drawn = DrawnChoices
    twin = "options"

    def mark(self, part: record.Part, typed: str, marking: Marking) -> Mark:
        return mark_ticks(part, typed, marking)
