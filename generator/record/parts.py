"""A part of a question, in the neutral terms that every output understands."""

import math
from decimal import Decimal
from typing import Any, Self

from generator.record.base import Record, Rich, optional

_MOST_PERIODS = 1e6
"""Much further from the key, a float says too little about its place in the period."""


class Band(Record):
    """The values that count as `value`, in the part's unit."""

    value: float
    tolerance: float
    """Absolute."""
    period: float = optional(0.0)
    """If not 0, numbers that differ by a multiple of it are the same answer."""

    def holds(self, number: float) -> bool:
        """Both edges are inside; the slack only forgives binary rounding."""
        distance = number - self.value
        if self.period:
            if abs(distance) > _MOST_PERIODS * self.period:
                return False
            distance = math.remainder(distance, self.period)
        return abs(distance) <= self.tolerance + 1e-12 * max(abs(self.value), self.tolerance, self.period)

    def unrolled(self) -> list[Self]:
        """Bands without a period, for a system that has none.

        They are this one, its two neighbours, and those that reach between minus and plus one period.
        """
        if not self.period:
            return [self]
        reach = self.period + self.tolerance
        lowest = math.ceil((-reach - self.value) / self.period)
        highest = math.floor((reach - self.value) / self.period)
        turns = dict.fromkeys([0, -1, 1, *range(lowest, highest + 1)])
        return [self.model_copy(update={"value": self.value + n * self.period, "period": 0.0}) for n in turns]


class Mistake(Band):
    feedback: Rich = ""
    credit: float = 0.0


class Slip(Band):
    """What a calculator gives when it is used wrongly."""

    cause: str
    """A key of strings/*/reading.yaml."""


class Box(Band):
    """One number to be written: a whole answer, or a component of a complex one."""

    printed: Decimal
    """The key as it is printed."""
    whole: bool = optional(False)
    """Whether the answer is a whole number, which is printed with all of its digits."""
    mistakes: tuple[Mistake, ...] = ()
    """The first that matches wins."""
    slips: tuple[Slip, ...] = optional(())


class Tolerance(Record):
    """A part's tolerance as its author gave it: a share of the key, or an amount in the part's unit."""

    amount: float
    relative: bool

    def bands(self, key: float | complex, components: int, period: float = 0.0) -> tuple[Band, ...]:
        """A band for each component."""
        bands = []
        for value in (key.real, key.imag)[:components]:
            size = abs(value or key)  # A zero component takes its share of the modulus.
            if period and size > period:
                size %= period  # Whole turns do not widen a band.
            tolerance = self.amount * size if self.relative else self.amount
            bands.append(Band(value=value, tolerance=tolerance, period=period))
        return tuple(bands)


class Option(Record):
    letter: str
    text: Rich
    value: float | str
    """What a later formula sees if it is chosen: the option's key, or a number in the part's unit.

    It is a number where the part's formula gives one; true and false are 1 and 0.
    """
    right: bool = False
    mistake: bool = False
    feedback: Rich = ""
    credit: float = 0.0


class Complex(Record):
    re: float
    im: float


class FollowThrough(Record):
    """How to work a part out again from a student's own earlier answers.

    Formulas are `formula.tree.to_data` trees over SI values.
    """

    uses: tuple[str, ...]
    """Ids of the earlier parts that it depends on."""
    values: dict[str, float | str | Complex]
    """Every name that the formulas need, as it is in the key."""
    steps: tuple[tuple[str, Any], ...]
    """Names to compute again, in order, unless a student's answer stands for them."""
    answer: Any


class Step(Record):
    """A line of the worked solution."""

    note: Rich = ""
    chain: tuple[str, ...]
    """TeX of the terms that equal each other: symbol, formula, numbers put in, result."""


class Criterion(Record):
    """A line of a rubric."""

    text: Rich
    share: float
    """Of the part's points."""


class WrongText(Record):
    """What a mistaken student writes."""

    texts: tuple[str, ...]
    feedback: Rich = ""
    credit: float = 0.0


class Space(Record):
    """Free space, for an answer that is neither numbers nor a choice."""

    key: Rich
    """The answer as a key shows it."""
    height: float = 0.0
    """In millimetres; 0 is a single line."""
    note: Rich = ""
    """Tells the student what to write."""
    accepted: tuple[str, ...] = ()
    """If any, a system that can only compare texts may mark by these."""
    case_sensitive: bool = optional(False)
    """Whether capitals count in those texts."""
    mistakes: tuple[WrongText, ...] = ()
    """For a system that marks by `accepted`."""
    stand_in: tuple[Option, ...] = ()
    """If any, a system that cannot mark the part may offer this choice instead."""
    guide: Rich = ""
    """For a person who marks it."""
    rubric: tuple[Criterion, ...] = ()
    """What that person gives the points for; `guide` says the same as a text."""


class Part(Record):
    """Has `boxes` (one, or two for a complex number), `options` or `space`. Outputs need to know no more."""

    id: str
    label: str
    answer: float | Complex | str | tuple[str, ...]
    """The number, the right letters, or for free space the key as plain text."""
    unit: str = ""
    """As the bank wrote it; see `units.unit.parse_unit`."""
    points: float
    prompt: Rich
    tolerance: Tolerance | None = None
    boxes: tuple[Box, ...] = ()
    options: tuple[Option, ...] = ()
    names: tuple[str, ...] = ()
    """The names under which later formulas use this part's answer."""
    follow: FollowThrough | None = None
    steps: tuple[Step, ...] = ()
    space: Space | None = optional(None)
    kind: str = optional("")
    """Who marks it; see `kinds.registry.kind_in_record`."""
    details: dict[str, Any] = optional({})
    """What only that kind understands."""

    @property
    def several(self) -> bool:
        """Whether the student is asked to tick every right option."""
        return isinstance(self.answer, tuple)
