"""What a worked solution says of the dipole: readings of its graphs, the case that applies, what a figure hides."""

import math
from collections.abc import Callable, Sequence
from decimal import Decimal
from typing import Any

from generator import physics
from generator.base.letters import LETTERS
from generator.base.numbers import concise, to_step
from generator.figures.axes import Scale
from generator.physics.field import half_power_angles
from generator.subjects.dipole.curves import USUAL
from generator.subjects.subject import GraphReading, ReadGraph, Sentence

_MOST_QUARTERS_IN_WORDS = 4
_PATTERNS = ("pattern", "pattern_cartesian", "pattern_graph")


def on_curve(
    curve: str,
    marked: str,
    function: Callable[..., float],
    step: str,
    unit: str = "",
    across: Scale = USUAL,
) -> dict[str, ReadGraph]:
    """A function of l/λ, read to the nearest `step`."""

    def read(_drawn: Sequence[Any], arguments: Sequence[Any]) -> GraphReading | None:
        ratio = arguments[0] / arguments[1]
        if not across.low <= ratio <= across.high:
            return None
        height = to_step(function(ratio, 1), Decimal(step))
        return GraphReading(marked, (ratio,), {"y": height}, unit, needs_ratio=True)

    return {curve: read}


def _on_pattern(
    read: Callable[..., GraphReading], figures: Sequence[str] = _PATTERNS
) -> dict[str, ReadGraph]:
    def of_the_same_wire(drawn: Sequence[Any], arguments: Sequence[Any]) -> GraphReading | None:
        return read(*arguments) if math.isclose(drawn[0] / drawn[1], arguments[0] / arguments[1]) else None

    return dict.fromkeys(figures, of_the_same_wire)


def _width(l: float, lam: float) -> GraphReading:
    first, second = (to_step(math.degrees(angle), Decimal(1)) for angle in half_power_angles(l / lam))
    return GraphReading("pattern_beamwidth", (l, lam), {"a": first, "b": second}, "deg", "b - a")


def side_lobe_height(l: float, lam: float) -> float:
    return float(10 ** (physics.side_lobe_level(l, lam) / 20))


def _side_lobe(formula: str) -> Callable[[float, float], GraphReading]:
    return lambda l, lam: GraphReading(
        "pattern_side_lobe",
        (l, lam),
        {"y": to_step(side_lobe_height(l, lam), Decimal("0.01"))},
        formula=formula,
    )


def _direction(l: float, lam: float, theta: float) -> GraphReading:
    height = to_step(physics.pattern_normalised(l, lam, theta), Decimal("0.01"))
    return GraphReading("pattern_reading", (l, lam, theta), {"y": height})


BEAMWIDTH = _on_pattern(_width)
SIDE_LOBE_HEIGHT = _on_pattern(_side_lobe("y"))
SIDE_LOBE_LEVEL = _on_pattern(_side_lobe("20 * log10(y)"))
DIRECTION = _on_pattern(_direction, _PATTERNS[1:])


def resonance_case(l: float, lam: float) -> Sentence:
    kind, ratio = physics.resonance_type(l, lam), l / lam
    if kind in ("series", "parallel"):
        quarters = round(4 * ratio)
        if quarters <= _MOST_QUARTERS_IN_WORDS:
            return Sentence(f"cases.quarters_{quarters}", {"x": concise(ratio)})
        sign = "=" if concise(ratio) == Decimal(quarters) / 4 else r"\approx"
        return Sentence(f"cases.{kind}", {"x": concise(ratio), "sign": sign, "n": Decimal(quarters)})
    below = math.floor(4 * ratio)
    ends = {"low": concise(below / 4), "high": concise((below + 1) / 4)}
    return Sentence(f"cases.{kind}", {"x": concise(ratio), **ends})


def thickness_case(lam: float, a: float) -> Sentence:
    return Sentence(f"cases.{physics.thickness_class(lam, a)}", {"ka": concise(2 * math.pi * a / lam)})


def lettered_ratios(ratios: Sequence[Any]) -> list[Sentence]:
    pairs = zip(LETTERS, ratios, strict=False)
    return [Sentence("cases.picture", {"letter": letter, "x": concise(ratio)}) for letter, ratio in pairs]


def lettered_circuits(kinds: Sequence[Any]) -> list[Sentence]:
    pairs = zip(LETTERS, kinds, strict=False)
    return [Sentence(f"cases.circuit_{kind}", {"letter": letter}) for letter, kind in pairs]


def numbered_curves(slendernesses: Sequence[Any]) -> list[Sentence]:
    pairs = enumerate(slendernesses, 1)
    return [Sentence("cases.curve", {"number": str(number), "x": concise(each)}) for number, each in pairs]
