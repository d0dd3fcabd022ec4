"""What the engines that turn HTML into PDF have in common.

Pages and results travel as files, so that a worker that dies can leave no half-sent message behind.
"""

import json
from abc import ABC, abstractmethod
from concurrent.futures import Future
from pathlib import Path

from generator.base.errors import QuizError

Rectangle = tuple[float, float, float, float]
"""Left, top, right and bottom, in points from the top left corner of the page."""
Anchors = list[dict[str, Rectangle]]
"""For each page, the elements that have an id."""


class EngineMissing(QuizError):
    """No PDF can be made on this computer, as it is set up."""


class Engine(ABC):
    draws_maths: bool
    """If not, maths and figures are stamped on to its pages afterwards."""
    batch: int
    """Sheets per job. It is fixed, so that the output is the same for any number of workers."""

    @abstractmethod
    def submit(self, page: Path) -> "Future[None]":
        """Start to write the page's PDF and anchors beside it."""

    @abstractmethod
    def close(self) -> None:
        """Stop all work at once, and leave no process behind."""


def write_anchors(page: Path, anchors: Anchors) -> None:
    page.with_suffix(".json").write_text(json.dumps(anchors), encoding="ascii")


def read_anchors(page: Path) -> Anchors:
    anchors: Anchors = json.loads(page.with_suffix(".json").read_bytes())
    return anchors
