"""What the engines that turn HTML into PDF have in common.

An engine reads a page from a file, and writes its PDF beside it.
"""

from abc import ABC, abstractmethod
from concurrent.futures import Future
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


class Engine(ABC):
    draws_maths: bool
    """If not, maths and figures are stamped on to its pages afterwards."""
    batch: int
    """Sheets per job. It is fixed, so that the output is the same for any number of workers."""

    @abstractmethod
    def submit(self, page: Path) -> Future[list[PageFacts]]:
        """Start to write the page's PDF beside it. The result tells of each page of that PDF."""
