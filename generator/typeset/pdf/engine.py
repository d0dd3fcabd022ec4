"""What the engines that turn HTML into PDF have in common.

Pages and results travel as files, so that a worker that dies can leave no half-sent message behind.
"""

import json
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
    def submit(self, page: Path) -> "Future[None]":
        """Start to write the page's PDF and facts beside it."""

    @abstractmethod
    def close(self) -> None:
        """Stop all work at once, and leave no process behind."""


def write_facts(page: Path, facts: list[PageFacts]) -> None:
    page.with_suffix(".json").write_text(json.dumps(facts), encoding="ascii")


def read_facts(page: Path) -> list[PageFacts]:
    return [PageFacts(*each) for each in json.loads(page.with_suffix(".json").read_bytes())]
