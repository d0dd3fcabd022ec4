"""One drawn problem, with its figures and its worked solution."""

import math
from typing import TYPE_CHECKING

from generator.record.base import Record, Rich
from generator.record.parts import Complex, Part, Step


class Figure(Record):
    """A subject's figure with its SI arguments, or a picture among the record's `images`."""

    name: str = ""
    arguments: tuple[float | str, ...] = ()
    labels: tuple[str, ...] = ()
    """The arguments as printed, where the figure shows them."""
    image: str = ""
    caption: Rich = ""


class Question(Record):
    problem: str
    title: str = ""
    tags: tuple[str, ...] = ()
    difficulty: int = 1
    given: dict[str, float | str | Complex]
    text: Rich
    figures: tuple[Figure, ...] = ()
    parts: tuple[Part, ...]
    hints: tuple[Rich, ...] = ()
    solution: Rich = ""
    steps: tuple[Step, ...] = ()
    """The steps that come before those of the parts."""
    solution_figures: tuple[Figure, ...] = ()

    @property
    def points(self) -> float:
        return sum(part.points for part in self.parts)

    def worth(self, points: float) -> "Question":
        """The same question for these points, which its parts share in their proportions."""
        if math.isclose(points, self.points):
            return self
        parts = (
            part.model_copy(update={"points": part.points * points / self.points}) for part in self.parts
        )
        return self.model_copy(update={"parts": tuple(parts)})


class HasQuestions:
    """What a variant and an attempt in Moodle have in common."""

    if TYPE_CHECKING:  # Pydantic would make this the first field of a stored variant.
        questions: tuple[Question, ...]

    @property
    def parts(self) -> list[Part]:
        return [part for question in self.questions for part in question.parts]

    @property
    def points(self) -> float:
        return sum(question.points for question in self.questions)
