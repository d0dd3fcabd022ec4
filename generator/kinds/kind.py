"""What a kind of part must know: its bank keys, which draws suit it, what it records, and how it is marked."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any, Generic, Protocol, Self, TypeVar

from generator import record
from generator.base.language import Language, bundled_language
from generator.base.messages import Message
from generator.base.random_stream import Stream
from generator.formula.evaluate import Undefined
from generator.formula.guarded_floats import approximate
from generator.formula.tree import Node, name, word
from generator.kinds.keys import MistakeSpec, PartSpec, QuantitySpec
from generator.kinds.marks import Mark, Marking
from generator.problem.model import Mistake, Part, Variable
from generator.problem.reader import Reader
from generator.problem.solve import Draw, Reason, Rejected
from generator.problem.text import Text
from generator.units.quantity import Quantity

Keys = TypeVar("Keys", bound=PartSpec)


class Scope(Protocol):
    """The names of the problem that is being read."""

    statement: list[str]
    """Those that a text on the sheet may print."""
    everything: list[str]
    """Those that a solution or feedback may print."""
    known: dict[str, Variable]
    """The values that are defined so far, in order."""

    def formula(self, source: str, reader: Reader, words: Collection[str] = ()) -> Node:
        """Parse a formula over the names that are defined so far."""

    def through_steps(self, formula: Node, reader: Reader) -> Node:
        """Write out the steps that depend on the variable of a derivative or an integral."""


@dataclass(frozen=True)
class Asked:
    """A part's own keys, parsed."""

    answer: Node
    unit: str = ""
    symbol: dict[str, str] | None = None
    mistakes: tuple[Mistake, ...] = ()
    settings: Any = None
    """Whatever else the kind needs to draw the part."""
    texts: tuple[Text, ...] = ()
    """What the sheet prints besides the prompt."""
    is_quantity: bool = True
    """Whether the answer is a number in `unit`, to which the worked solution leads."""


class DrawnPart(ABC):
    """A part in one draw. Making one raises `Rejected` if the draw does not suit the part."""

    monotony = Message("kinds.answer-hardly-varies")
    """What `check` says if one answer earns full marks in nearly every draw."""

    def __init__(self, part: Part, draw: Draw) -> None:
        self.part, self.draw = part, draw
        self.value = draw.values[part.answer.name]

    def reject(self, reason: Reason, cause: Message, cure: Message) -> Rejected:
        return Rejected(reason, self.part.answer.place, cause, cure, self.draw)

    def mistakes(self) -> Iterator[tuple[Mistake, Any]]:
        """Each mistake that can be told from the key in this draw, with its result."""
        return ((mistake, value) for mistake, value in self.defined_mistakes() if self.tells_apart(value))

    def defined_mistakes(self) -> Iterator[tuple[Mistake, Any]]:
        for mistake in self.part.mistakes:
            try:
                value = approximate(mistake.formula, self.draw.values)
            except Undefined:
                continue
            yield mistake, value

    def printed_key(self) -> Quantity | None:
        """The result that the worked solution ends with, if it is a number."""
        return None

    def derivation(self, language: Language) -> tuple[record.Step, ...]:
        """The last lines of the worked solution, for an answer that is not a number."""
        return ()

    def warnings(self) -> Iterable[Message]:
        """For `check`: what in this draw may be marked otherwise than the author means."""
        return ()

    @classmethod
    def summary(cls, draws: Sequence[Self]) -> Message:
        """For `check`: how the answer varies over many draws."""
        return Message("kinds.different", count=len({each.value for each in draws}))

    @abstractmethod
    def accepts(self, value: Any) -> bool:
        """Whether a student who arrives at this SI value gets full marks."""

    @abstractmethod
    def tells_apart(self, value: Any) -> bool:
        """Whether a student who arrives at this SI value can be told from one who is right."""

    @abstractmethod
    def fields(self, language: Language, stream: Stream) -> dict[str, Any]:
        """Its own fields of `record.Part`: `answer`, one of `boxes`, `options` and `space`, and any `details`."""


class Kind(ABC, Generic[Keys]):
    name: str
    """What a bank writes under `type`, and the record under `kind`."""
    keys: type[Keys]
    is_chosen_by_key = False
    """If so, a part is of this kind when it has a key called `name`, and needs no `type`."""
    drawn: type[DrawnPart]
    twin = ""
    """The practice page marks it by the template `practice/kinds/TWIN.js`. By default that is `name`."""

    @abstractmethod
    def read(self, spec: Keys, scope: Scope, reader: Reader) -> Asked:
        """Parse the part's own keys."""

    @abstractmethod
    def mark(self, part: record.Part, typed: str, marking: Marking) -> Mark:
        """Mark an answer that is not blank, from the record alone. It may raise `Unreadable`."""

    def page_data(self, part: record.Part, statement: str, language: Language) -> Any:
        """What its twin needs besides the record's fields, as JSON. The twin finds it in `part.question`."""
        return None

    def warnings(self, part: Part) -> Iterable[Message]:
        """Warnings, each with its place, about what is valid but hardly what the author means."""
        return ()


def with_english_strings(code: str) -> Language:
    """A language in which to try out an author's texts, whether or not its own strings are installed."""
    return Language(code, bundled_language("en").strings)


def placeholder(what: str, inputs: Iterable[str]) -> Node:
    """A formula for an answer that has no value of its own: a list of a word and the values that it depends on.

    So `check` and follow-through see those values, and a formula that takes the answer for a number fails.
    """
    return Node("list", (word(what), *map(name, inputs)))


def read_quantity(spec: QuantitySpec, scope: Scope, reader: Reader, settings: Any) -> Asked:
    """Parse a part whose answer and mistakes are each one formula."""
    if isinstance(spec.answer, list):
        raise reader.at("answer").place.error(Message("kinds.list-of-answers"))
    answer = scope.formula(spec.answer, reader.at("answer"))
    mistakes = read_mistakes(spec.mistakes, scope.formula, scope, reader)
    return Asked(answer, spec.unit, spec.symbol, mistakes, settings)


def read_mistakes(
    specs: Sequence[MistakeSpec], parse: Callable[[str, Reader], Node], scope: Scope, part: Reader
) -> tuple[Mistake, ...]:
    mistakes = []
    for index, spec in enumerate(specs):
        reader = part.at("mistakes", index)
        formula = parse(spec.answer, reader.at("answer"))
        feedback = reader.at("feedback").optional_text(spec.feedback, scope.everything)
        mistakes.append(Mistake(formula, feedback, spec.credit, reader.place))
    return tuple(mistakes)
