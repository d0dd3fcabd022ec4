"""What `scan` keeps of each page, in `scans/<id>/` beside the issued record.

This is a stored format. A field may be added with a default; any other change needs a new `FORMAT`.
Routes are not stored: they depend on the key and on the instructor's corrections, so `routing` works them out.
"""

from pathlib import Path
from typing import Literal

from pydantic import BaseModel, ConfigDict, Field

from generator.base.messages import Message
from generator.base.stored_json import read_stored

FORMAT: Literal[1] = 1
FOLDER = "scans"
PAGE = "page.json"
PICTURE = "picture.jpg"
"""The page as it came, in grey; a question page is turned upright. Every page that could be opened has one."""
UPRIGHT = "upright.jpg"
"""The page straightened. Every page that was read has one."""
HEADING = "heading.jpg"
"""The top of the straightened page, with the name."""

Status = Literal["read", "unreadable", "foreign", "blank", "questions"]
Doubt = Literal[
    "frame",  # The printed frame was not found where it should be.
    "malformed",  # The signs make no number.
    "scribble",  # Something is struck out, or is no sign.
    "outside",  # There is ink beside the cells.
    "correction",  # There is ink in the space for corrections.
    "faint",  # A mark may have been rubbed out.
    "filled",  # A box holds something other than a cross or a tick.
    "writing",  # A free space holds writing, which only a person can read.
    "extra",  # The cells hold a mark that no sign explains, such as a comma on a line.
    "poor",  # The page is a poor scan.
]
Poor = Literal[
    "faint",  # The writing has broken up into dots, as pencil does in a black and white scan.
    "cluttered",  # Pale marks cover the page, as when its back shows through.
]
Point = tuple[float, float]
Region = tuple[float, float, float, float]
"""Left, top, width and height, as shares of the upright page."""


class Stored(BaseModel):
    model_config = ConfigDict(frozen=True, allow_inf_nan=False, defer_build=True)


class Comb(Stored):
    role: str
    cells: tuple[dict[str, float], ...]
    """For each cell, the chance of each sign that it may hold, likeliest first. An empty cell has none."""

    @property
    def signs(self) -> tuple[str, ...]:
        return tuple(next(iter(cell), "") for cell in self.cells)


class Reading(Stored):
    """What the reader made of one part's answer. It never saw the key."""

    label: str
    kind: Literal["number", "options", "free"]
    text: str
    """As a student would type it: `73,1`, `7.96e-5`, `73-j42` or `AC`. Empty for a blank, and for free writing."""
    alternatives: tuple[str, ...] = ()
    """The next likeliest texts."""
    doubts: tuple[Doubt, ...] = ()
    combs: tuple[Comb, ...] = ()
    crop: str = Field(pattern=r"^[\w-]+\.jpg$")
    """The name of the picture of the handwriting."""
    box: Region
    """Where the crop was taken."""
    has_stray_ink_on_page: bool = False
    """Whether its page has `stray_ink`, which may be meant as this answer."""

    @property
    def is_blank(self) -> bool:
        return not self.text and not self.doubts


class Page(Stored):
    format: Literal[1] = FORMAT
    id: str = Field(pattern="^[0-9a-f]{16}$")
    """A digest of the picture: the same whenever it is scanned, under any name."""
    source: str
    """For people: `pile.pdf, page 3`."""
    batch: int
    """Which run of `scan` brought it, from 1."""
    position: int
    """Its place in that run, from 1."""
    status: Status
    variant: int | None = None
    leaf: int | None = None
    """Both are known for a page that was read, and for an unreadable one that still showed a code."""
    edition: str = ""
    named: bool = False
    """Whether the sheet bears the printed name of its variant's student. If not, somebody must say whose it is."""
    by_hand: bool = False
    """Whether the instructor gave its variant or its corners."""
    corners: tuple[Point, ...] = ()
    """The middles of its QR codes, clockwise from the sheet's top left, as shares of the picture's width and height."""
    readings: tuple[Reading, ...] = ()
    stray_ink: tuple[Region, ...] = ()
    """The ink that is neither printed nor explained by a reading."""
    is_name_changed: bool = False
    """Whether a sheet with a printed name has writing in its heading, so that it may be somebody else's."""
    poor: Poor | None = None
    is_compared: bool = False
    """Whether all of the page was compared with the page that was printed. If not, stray ink may be missed."""
    number: int | None = None
    """Of a question page in its variant, from 1."""
    questions: tuple[int, ...] = ()
    """The numbers of the questions that begin on it."""

    def to_json(self) -> bytes:
        return self.model_dump_json().encode() + b"\n"


def page_folder(folder: Path, page_id: str) -> Path:
    """Where a page's pictures are. `folder` is the one that holds `issued.json`."""
    return folder / FOLDER / page_id


def stored_pages(folder: Path) -> list[Page]:
    """Every page as it was stored, in the order of scanning. `read_stored_pages` also checks them."""
    pages = [read_page(path) for path in (folder / FOLDER).glob(f"[0-9a-f]*/{PAGE}")]
    return sorted(pages, key=lambda page: (page.batch, page.position))


def read_page(path: Path) -> Page:
    return read_stored(path, Page, Message("review.scan-again", folder=path.parent))
