"""A vector drawing, as figures make it and as the SVG and PDF writers read it.

Lengths are points; the origin is the top left corner and y grows downwards.
"""

import re
from dataclasses import dataclass
from typing import Literal

Point = tuple[float, float]

_SUBSCRIPT_OR_NOT = re.compile(r"_\{([^}]*)\}|((?:(?!_\{).)+)")
"""What stands in `_{…}`, or else the text up to the next `_{`."""
_ITALIC_OR_NOT = re.compile(r"\*([^*]+)\*|([^*]+)")
"""What stands between stars, or else the text up to the next star."""


@dataclass(frozen=True)
class Line:
    """Straight segments through the points. Ink runs from 0 (paper) to 1 (black): no colour, for copiers."""

    points: tuple[Point, ...]
    width: float = 0.6
    """0 draws no outline."""
    ink: float = 1.0
    dash: tuple[float, ...] = ()
    closed: bool = False
    fill: float | None = None


@dataclass(frozen=True)
class Run:
    text: str
    italic: bool
    subscript: bool


@dataclass(frozen=True)
class Label:
    """One horizontal line of text on the baseline `y`. `*l*` is italic and `_{in}` a subscript."""

    x: float
    y: float
    text: str
    anchor: Literal["start", "middle", "end"] = "middle"
    size: float = 9.0

    @property
    def share_before_anchor(self) -> float:
        return {"start": 0, "middle": 0.5, "end": 1}[self.anchor]

    def runs(self) -> list[Run]:
        runs = []
        for subscript, on_the_line in _SUBSCRIPT_OR_NOT.findall(self.text):
            for italic, upright in _ITALIC_OR_NOT.findall(subscript or on_the_line):
                runs.append(Run(italic or upright, italic=bool(italic), subscript=bool(subscript)))
        return runs


SUBSCRIPT_SIZE = 0.72
SUBSCRIPT_DROP = 0.22
"""Both as shares of the label's size."""


@dataclass(frozen=True)
class Drawing:
    width: float
    height: float
    shapes: tuple[Line | Label, ...]
    """Painted in order."""
