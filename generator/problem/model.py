"""A problem as the rest of the program sees it: validated, parsed and frozen."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from typing import Any

from generator.base.messages import Place
from generator.formula.functions import OF_LISTS
from generator.formula.parser import expand
from generator.formula.tree import Node
from generator.problem.domains import Domain
from generator.problem.figure import Figure
from generator.problem.text import Localised, Text
from generator.units.unit import Unit


@dataclass(frozen=True, eq=False)
class Variable:
    """A given, a step or a part's answer: drawn from `domain`, or computed by `formula`."""

    name: str
    unit: Unit
    symbol: Localised
    place: Place
    domain: Domain = ()
    formula: Node | None = None
    round: Decimal | None = None
    note: Text | None = None
    show: bool = True
    constant: bool = False
    """Its author gave its value, which its formula holds in SI."""
    length: int = 0
    """How many values are drawn, if it is a list."""
    row_of: str = ""
    """If it is a column of `rows`, the given that chooses the row."""

    @cached_property
    def alternatives(self) -> int:
        """How many values its domain holds."""
        return (len(self.domain) or 1) if isinstance(self.domain, tuple) else self.domain.count

    @cached_property
    def size(self) -> int:
        """In how many ways it can be drawn."""
        return 1 if self.row_of else int(self.alternatives ** (self.length or 1))

    @cached_property
    def inputs(self) -> frozenset[str]:
        return self.formula.names() if self.formula else frozenset()


@dataclass(frozen=True, eq=False)
class Condition:
    formula: Node
    source: str
    place: Place


@dataclass(frozen=True, eq=False)
class Mistake:
    formula: Node
    feedback: Text | None
    credit: float
    place: Place


@dataclass(frozen=True, eq=False)
class Part:
    id: str
    kind: str
    """Its name in `kinds.registry`."""
    prompt: Text
    steps: tuple[Variable, ...]
    answer: Variable
    points: float
    mistakes: tuple[Mistake, ...]
    settings: Any
    """What only its kind understands."""
    texts: tuple[Text, ...]
    """What the sheet prints besides the prompt."""
    is_quantity: bool
    """Whether the answer is a number in its unit, to which the worked solution leads."""
    shuffle_id: str
    """Parts with the same one get their options in the same order."""


@dataclass(frozen=True, eq=False)
class Problem:
    id: str
    title: Localised
    topic: Localised
    tags: tuple[str, ...]
    difficulty: int
    place: Place
    givens: tuple[Variable, ...]
    steps: tuple[Variable, ...]
    conditions: tuple[Condition, ...]
    text: Text
    figures: tuple[Figure, ...]
    parts: tuple[Part, ...]
    hints: tuple[Text, ...]
    solution: Text | None
    solution_figures: tuple[Figure, ...]
    strings: tuple[Localised, ...]
    """Every title, symbol and text in the problem."""

    @cached_property
    def variables(self) -> dict[str, Variable]:
        """In the order in which they are computed."""
        of_parts = [variable for part in self.parts for variable in (*part.steps, part.answer)]
        return {variable.name: variable for variable in (*self.givens, *self.steps, *of_parts)}

    @cached_property
    def drawn(self) -> tuple[Variable, ...]:
        return tuple(given for given in self.givens if given.formula is None)

    @cached_property
    def counts_exactly(self) -> bool:
        """Whether an answer must have every digit right, so that no whole number on the way may be rounded."""
        return any(part.kind == "integer" for part in self.parts)

    def sheet_texts(self) -> Iterator[Text]:
        """The texts that a student sees before answering."""
        yield self.text
        yield from (figure.caption for figure in self.figures if figure.caption)
        for part in self.parts:
            yield part.prompt
            yield from part.texts

    def printed_in(self, language: str | None) -> frozenset[str]:
        """The names whose values stand on the sheet, in that language or in any."""
        in_texts = [text.printed(language) for text in self.sheet_texts()]
        names = frozenset().union(*in_texts, *(figure.inputs for figure in self.figures if figure.labelled))
        # Whoever is told the row can look its columns up.
        return names.union(given.name for given in self.givens if given.row_of in names)

    @cached_property
    def printed(self) -> frozenset[str]:
        return self.printed_in(None)

    @cached_property
    def visible(self) -> tuple[str, ...]:
        """The names that make one draw's sheet differ from another's."""
        shaping = [text.tested() for text in self.sheet_texts()] + [figure.inputs for figure in self.figures]
        return tuple(sorted(self.printed.union(*shaping)))

    def is_worked_out(self, name: str) -> bool:
        """Whether a student computes this value, rather than reads it off the sheet."""
        return self.variables[name].formula is not None and name not in self.printed

    def closure(self, names: Iterable[str], descend: Callable[[str], bool]) -> set[str]:
        """The names, and what each is computed from, as far down as `descend` allows."""
        found = set(names)
        for name, variable in reversed(self.variables.items()):
            if name in found and descend(name):
                found |= variable.inputs
        return found

    @cached_property
    def worked_out(self) -> tuple[Variable, ...]:
        """What a student computes on the way to the answers, and the answers, in order."""
        needed = self.closure((part.answer.name for part in self.parts), self.is_worked_out)
        return tuple(
            each for name, each in self.variables.items() if name in needed and self.is_worked_out(name)
        )

    @cached_property
    def nodes(self) -> frozenset[Node]:
        """Of the formulas that a student works out, both as they are and with their functions written out."""
        formulas = [variable.formula for variable in self.worked_out if variable.formula]
        return frozenset(node for each in formulas for tree in (each, expand(each)) for node in tree.walk())

    @cached_property
    def built_ins(self) -> frozenset[str]:
        """The constants and functions that a student needs."""
        return frozenset(node.leaf if node.op == "constant" else node.op for node in self.nodes)

    @cached_property
    def has_lists(self) -> bool:
        formulas = [variable.formula for variable in self.variables.values() if variable.formula]
        return any(given.length for given in self.givens) or any(
            each.uses("list", *OF_LISTS) for each in formulas
        )
