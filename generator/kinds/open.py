"""An answer in the student's own words, which a person marks by a model answer and a rubric."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Any, Literal, Self

from pydantic import Field, model_validator

from generator import record
from generator.base.fields import Millimetres, Positive, Versions
from generator.base.language import Language
from generator.base.markup import one_line
from generator.base.messages import Message
from generator.base.numbers import concise
from generator.base.random_stream import Stream
from generator.base.validation import Spec
from generator.kinds.keys import PartSpec
from generator.kinds.kind import Asked, DrawnPart, Kind, Scope, placeholder
from generator.kinds.marks import Mark, Marking
from generator.problem.reader import Reader
from generator.problem.text import Text
from generator.record.parts import Criterion


class CriterionSpec(Spec):
    text: Versions
    points: Positive = Decimal(1)


class OpenSpec(PartSpec):
    type: Literal["open"]
    answer: Versions
    """A model answer."""
    space: Millimetres = 40.0
    """The height to write in, such as 6 cm."""
    rubric: list[CriterionSpec] = Field([], max_length=20)
    """What the points are given for. They add up to the part's."""

    @model_validator(mode="after")
    def _points_from_rubric(self) -> Self:
        if self.rubric and "points" not in self.model_fields_set:
            return self.model_copy(update={"points": sum(line.points for line in self.rubric)})
        return self


@dataclass(frozen=True)
class _Settings:
    model: Text
    height: float
    rubric: tuple[tuple[Text, float], ...]
    """Each line with its share of the points."""


class DrawnOpen(DrawnPart):
    def accepts(self, value: Any) -> bool:
        return True

    def tells_apart(self, value: Any) -> bool:
        return False

    def fields(self, language: Language, stream: Stream) -> dict[str, Any]:
        settings: _Settings = self.part.settings
        model = self.draw.render(settings.model, language)
        rubric = tuple(
            Criterion(text=self.draw.render(text, language), share=share) for text, share in settings.rubric
        )
        # In per cent, since an exam may give the problem other points than its bank does.
        lines = "".join(
            f"<li>{line.text} ({language.number(concise(100 * line.share, 3))}\xa0%)</li>" for line in rubric
        )
        guide = f"<ul>{lines}</ul>" if lines else ""
        space = record.Space(key=model, height=settings.height, guide=guide, rubric=rubric)
        return {"answer": one_line(model), "space": space}

    @classmethod
    def summary(cls, draws: Sequence[Self]) -> Message:
        return Message("kinds.marked-by-person")


class Open(Kind[OpenSpec]):
    name = "open"
    keys = OpenSpec
    drawn = DrawnOpen

    def read(self, spec: OpenSpec, scope: Scope, reader: Reader) -> Asked:
        total = sum(line.points for line in spec.rubric)
        if spec.rubric and total != spec.points:
            raise reader.at("rubric").place.error(
                Message("kinds.rubric-total", total=total, points=spec.points)
            )
        rubric = tuple(
            (
                reader.at("rubric", index, "text").text(line.text, scope.everything, inline=True),
                float(line.points / total),
            )
            for index, line in enumerate(spec.rubric)
        )
        model = reader.at("answer").text(spec.answer, scope.everything)
        return Asked(
            placeholder("text", ()), settings=_Settings(model, spec.space, rubric), is_quantity=False
        )

    def mark(self, part: record.Part, typed: str, marking: Marking) -> Mark:
        return Mark("pending")
