"""Where things stand on a printed answer sheet. Lengths are millimetres from the page's top left corner."""

import re
from collections.abc import Sequence
from typing import Literal, NamedTuple

from generator.record.base import Record

Role = Literal["number", "exponent", "re", "im", "re-exponent", "im-exponent", "options", "free"]

CODE_SIDE = 16.0
CODE_INSET = 12.0
CLEAR = 2.5
"""Nothing is printed this near to a comb, so any ink there is the student's."""

_CODE = re.compile("DQ([A-Z2-7]{8})([0-9]{4})([0-9]{2})([0-3])")


class Cell(NamedTuple):
    left: float
    top: float
    width: float
    height: float

    @property
    def right(self) -> float:
        return self.left + self.width

    @property
    def bottom(self) -> float:
        return self.top + self.height

    def grown(self, sideways: float, vertically: float) -> "Cell":
        return Cell(
            self.left - sideways,
            self.top - vertically,
            self.width + 2 * sideways,
            self.height + 2 * vertically,
        )


class SheetField(Record):
    """A comb, a row of boxes to cross, or a free space. Beside a comb or boxes, a free space is for corrections."""

    label: str
    role: Role
    cells: tuple[Cell, ...]


class CornerCode(NamedTuple):
    """What a QR code says. Any one of the four identifies the page."""

    edition: str
    variant: int
    leaf: int
    corner: int
    """Clockwise from 0, the top left."""

    @property
    def text(self) -> str:
        """Capitals and digits only, and so few that they fit the coarsest QR code."""
        return f"DQ{self.edition}{self.variant:04}{self.leaf:02}{self.corner}"

    @classmethod
    def parse(cls, text: str) -> "CornerCode | None":
        match = _CODE.fullmatch(text)
        return cls(match[1], int(match[2]), int(match[3]), int(match[4])) if match else None


class AnswerSheet(Record):
    """One leaf. A variant with many parts has several."""

    variant: int
    pdf_page: int | None = None
    """In `worksheets.pdf`, counted from 1. None while that file is not made."""
    leaf: int = 1
    edition: str
    """A digest of the exam, the variant's values, its student and this layout. The QR codes repeat it."""
    named: bool
    """Whether the student's name is printed. If not, there is a line for it."""
    size: tuple[float, float]
    fields: tuple[SheetField, ...]

    @property
    def key(self) -> tuple[str, int, int]:
        """What its codes say of it."""
        return self.edition, self.variant, self.leaf

    @property
    def labels(self) -> list[str]:
        return list(dict.fromkeys(field.label for field in self.fields))

    @property
    def codes(self) -> dict[CornerCode, Cell]:
        """Clockwise from the top left."""
        near = CODE_INSET
        right, bottom = (side - CODE_INSET - CODE_SIDE for side in self.size)
        places = ((near, near), (right, near), (right, bottom), (near, bottom))
        return {
            CornerCode(self.edition, self.variant, self.leaf, corner): Cell(left, top, CODE_SIDE, CODE_SIDE)
            for corner, (left, top) in enumerate(places)
        }

    @property
    def heading(self) -> Cell:
        """The title, the variant and the name."""
        return Cell(CODE_INSET - 2, CODE_INSET - 2, self.size[0] - 2 * CODE_INSET + 4, 34)


def bounds(cells: Sequence[Cell]) -> Cell:
    """The smallest rectangle around the cells."""
    left, top = min(cell.left for cell in cells), min(cell.top for cell in cells)
    right, bottom = max(cell.right for cell in cells), max(cell.bottom for cell in cells)
    return Cell(left, top, right - left, bottom - top)
