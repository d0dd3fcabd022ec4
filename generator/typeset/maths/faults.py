"""Why a formula is refused, or will not look as it does in TeX."""

from typing import NamedTuple

from generator.base.messages import Message, QuizError
from generator.base.suggestions import shorten


class MathsError(QuizError):
    def __init__(self, tex: str, cause: Message) -> None:
        super().__init__(Message("maths.fault", tex=shorten(tex), cause=cause))
        self.tex, self.cause = tex, cause

    def __reduce__(self) -> tuple[object, ...]:
        return type(self), (self.tex, self.cause)


class Doubt(NamedTuple):
    cause: Message
    formats: tuple[str, ...] = ()
    """The names of the only formats that it is about; none means all."""
