"""What a given is drawn from."""

from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import Any, NamedTuple

from generator.base.messages import Message
from generator.base.numbers import Grid
from generator.formula import exact_ops
from generator.formula.evaluate import Undefined, evaluate
from generator.formula.tree import Node
from generator.problem.text import Text
from generator.units.unit import Unit

MAX_RANGE = 10**12


class Choice(NamedTuple):
    value: Decimal | str
    text: Text | None = None


@dataclass(frozen=True)
class Span:
    """A range with a formula, which gives an SI value, for one end or both."""

    start: Decimal | Node
    end: Decimal | Node
    step: Decimal
    unit: Unit
    count: int = 1
    """About how many values it holds at its widest."""

    def formulas(self) -> list[Node]:
        return [end for end in (self.start, self.end) if isinstance(end, Node)]

    def grid(self, values: Mapping[str, Any]) -> Grid:
        """Its values in one draw, if any. A computed start goes up to the step's last decimal place."""
        start, end = self.start, self.end
        if isinstance(start, Node):
            start = self._in_places(start, values, self.step, "ceil")
        if isinstance(end, Node):
            end = self._in_places(end, values, start + self.step, "floor")
        if max(abs(start), abs(end)) / self.step > 10 * MAX_RANGE:
            raise Undefined(Message("problem.range-too-long", limit=f"{MAX_RANGE:.0e}"))
        return Grid(start, self.step, max(0, Fraction(end - start) // Fraction(self.step) + 1))

    def _in_places(self, formula: Node, values: Mapping[str, Any], like: Decimal, rounding: str) -> Decimal:
        value = evaluate(formula, values)
        if not isinstance(value, float):
            raise Undefined(Message("problem.range-not-real"))
        last_place = Decimal(1).scaleb(min(0, int(like.as_tuple().exponent)))
        return exact_ops.multiples(exact_ops.in_unit(value, self.unit), last_place, rounding)[0]


Domain = Grid | Span | tuple[Choice, ...]
