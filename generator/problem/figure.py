"""A problem's figure, as it is read from the bank."""

from dataclasses import dataclass
from typing import Literal

from generator.base.messages import Message, Place
from generator.formula.tree import Node
from generator.problem.text import Slot, Text
from generator.subjects.registry import FIGURES
from generator.units.unit import Unit


@dataclass(frozen=True)
class Axis:
    title: str
    """In the markup of a drawing's labels, without the unit."""
    unit: Unit
    is_logarithmic: bool = False


@dataclass(frozen=True, eq=False)
class Plot:
    curves: tuple[Node, ...]
    variable: str
    across: Axis
    up: Axis


@dataclass(frozen=True, eq=False)
class Figure:
    """A built-in figure with its arguments, or the content of a picture file."""

    place: Place
    caption: Text | None
    name: str = ""
    arguments: tuple[Node, ...] = ()
    """For a plot, the ends of its range, and then the places to be marked."""
    picture: bytes = b""
    suffix: Literal["png", "jpg", "svg"] = "png"
    slots: tuple[Slot, ...] = ()
    """The values that the picture's labels print, in order."""
    plot: Plot | None = None
    warnings: tuple[Message, ...] = ()

    @property
    def inputs(self) -> set[str]:
        names = {name for argument in self.arguments for name in argument.names()}
        names.update(slot.name for slot in self.slots)
        if self.plot:
            names |= {name for curve in self.plot.curves for name in curve.names()} - {self.plot.variable}
        return names

    @property
    def labelled(self) -> bool:
        """Whether it prints the values of its inputs."""
        return FIGURES[self.name].labelled if self.name else bool(self.slots)
