"""What the engines that turn HTML into PDF have in common."""

from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from generator.base.messages import QuizError

Rectangle = tuple[float, float, float, float]
"""Left, top, right and bottom, in points from the top left corner of the page."""


class PageFacts(NamedTuple):
    anchors: dict[str, Rectangle]
    """The elements that have an id."""
    cut_off: str = ""
    """A text that runs off the page."""
    tied_to_last: bool = False
    tied_to_next: bool = False
    """For a page that holds one block: whether its style avoids a page break before it, and after it."""


class EngineMissing(QuizError):
    """No PDF can be made on this computer, as it is set up."""


class Engine(NamedTuple):
    lay_out: Callable[[Path], list[PageFacts]]
    """Runs in a worker. It writes an HTML file's PDF beside it, and tells of each page of that PDF."""
    prepare: Callable[[str], bytes]
    """Makes the HTML file of a page that has empty boxes, so that `lay_out` can tell where they are."""
    draws_maths: bool
    """Whether it draws maths and figures itself on a sheet that is laid out whole. If not, they are stamped on."""
    batch: int
    """Sheets per job. It is fixed, so that the output is the same for any number of workers."""
    blocks_in_a_job: int
    """At most. Each job embeds the fonts once more."""
