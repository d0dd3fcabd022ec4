"""What a subject gives the engine: functions, tables, figures, conventions and an explorer."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from pathlib import Path
from typing import Any, NamedTuple

from generator.base.language import Language
from generator.base.messages import Message
from generator.base.numbers import Grid
from generator.figures.drawing import Drawing


class Sentence(NamedTuple):
    """An interface string for a worked solution, with maths in `$…$`."""

    string: str
    """Its key, such as `cases.series`."""
    fields: Mapping[str, Decimal | str]


class GraphReading(NamedTuple):
    """What a student reads off a graph on the sheet."""

    figure: str
    """The same graph with the reading marked, for the solution."""
    arguments: tuple[float, ...]
    """Of that figure."""
    numbers: Mapping[str, Decimal]
    """By name, with as many digits as the graph gives."""
    unit: str = ""
    """Of the numbers."""
    formula: str = "y"
    """The function in terms of them."""
    needs_ratio: bool = False
    """Whether the function's `ratio` must be worked out first."""


ReadGraph = Callable[[Sequence[Any], Sequence[Any]], GraphReading | None]
"""It gets the figure's arguments and the function's, and gives None if the figure does not show that value."""


@dataclass(frozen=True)
class Function:
    """A function that formulas may call. It takes SI values, and raises `ValueError` where it is undefined."""

    call: Callable[..., Any]
    parameters: tuple[str, ...] = ("x",)
    arity: range | None = None
    """If it is not simply one argument for each parameter."""
    unit: str = ""
    """Of the result; "same" is the unit of the arguments."""
    symbol: str = ""
    """TeX."""
    definition: str = ""
    """The formula that a worked solution shows, and a hand calculation uses, in its place."""
    lengths: tuple[str, ...] = ()
    """The parameters that are lengths, all in any one unit. The others are pure numbers or angles."""
    ratio: str = ""
    """If it is written and tabulated with the ratio of its first two arguments, the TeX of that ratio."""
    table: Grid | None = None
    """The arguments at which the formula sheet tabulates it."""
    table_places: int | None = None
    """The decimal places of the table's entries; by default they have four figures."""
    cost: int = 5
    """Roughly its time in additions, so that a hopeless search for a draw ends in seconds."""
    graphs: Mapping[str, ReadGraph] = field(default_factory=dict)
    """How it is read from each figure that shows it, by the figure's name."""
    case: Callable[..., Sentence] | None = None
    """If it gives a word: why it gives that word for these arguments."""


@dataclass(frozen=True)
class FigureKind:
    """A figure that a bank may ask for by name. Its alternative text is the string `figures.<name>`."""

    draw: Callable[[Language, Sequence[Any], Sequence[str]], Drawing]
    """It gets the arguments' SI values and, if the figure is `labelled`, their printed forms."""
    parameters: tuple[str, ...]
    required: int
    """How many of the parameters must be given."""
    labelled: bool = False
    """It prints its arguments beside the drawing, so they are rounded like values in the text."""
    ratio: bool = False
    """It shows only the ratio of its two arguments."""
    words: tuple[str, ...] = ()
    """The words that may stand for an argument without quotes."""
    fault: Callable[[Sequence[Any]], Message | str | None] = lambda _arguments: None
    """Why it cannot be drawn with these arguments, if it cannot."""
    legend: Callable[[Sequence[Any]], Sequence[Sentence]] | None = None
    """What its arguments are, for the solution of a choice that turns on them."""
    marks: tuple[str, ...] = ()
    """The figures that it repeats with a reading marked. A key prints it alone."""


@dataclass(frozen=True)
class Subject:
    name: str
    """A sheet that uses its functions prints the string `conventions.<name>`, if there is one."""
    functions: Mapping[str, Function] = field(default_factory=dict)
    figures: Mapping[str, FigureKind] = field(default_factory=dict)
    folder: Path | None = None
    """Holds `strings/<language>/`, and an explorer's `practice/explorer.html.j2` and `practice/explorer.js`."""
    covers: tuple[str, ...] = ()
    """Other conventions that its own already state, such as `light`."""
    explorer: Callable[[Language], Any] | None = None
    """Makes the data, fit for JSON, that its explorer shows on the practice page."""
