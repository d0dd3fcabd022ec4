"""Has each shape of block laid out once, and puts sheets together from them. `blocks.py` says why."""

from collections import defaultdict
from collections.abc import Sequence
from concurrent.futures import Future
from pathlib import Path

from generator.typeset.pdf import blocks
from generator.typeset.pdf.blocks import Block, Shape
from generator.typeset.pdf.book import Leaf
from generator.typeset.pdf.plates import Plate, plates_of
from generator.typeset.pdf.press import Press

_BLOCKS_IN_A_JOB = 250

_Order = tuple[Shape, str]
"""A shape, and the digits that it is laid out with."""


class Compositor:
    def __init__(self, press: Press, head: str, sheets: Sequence[Sequence[Block]]) -> None:
        """The engine starts at once."""
        self.press, self.head = press, head
        self.uses: dict[Shape, dict[str, None]] = defaultdict(dict)
        for sheet in sheets:
            for block in sheet:
                self.uses[block.shape][block.digits] = None
        self.plates: dict[_Order, Plate | None] = {}
        self.general: dict[Shape, Plate | None] = {}
        """The plates that take any digits, and None for the shapes that are taller than a page."""
        self.room = 0.0
        self.jobs: list[tuple[list[_Order], Future[None], Path]] = []
        self._submit([(shape, _first_digits(list(uses))) for shape, uses in self.uses.items()])

    def _submit(self, orders: list[_Order]) -> None:
        for start in range(0, len(orders), _BLOCKS_IN_A_JOB):
            batch = orders[start : start + _BLOCKS_IN_A_JOB]
            self.jobs.append((batch, *self.press.submit(blocks.document(self.head, batch).encode())))

    def finish(self) -> None:
        """A shape whose digits are not painted in the order of its text is laid out again for each use."""
        self._collect()
        again = []
        for (shape, digits), plate in self.plates.items():
            if not plate or plate.digits == digits == blocks.probe(len(digits)):
                self.general[shape] = plate
            else:
                again += [(shape, own) for own in self.uses[shape] if own != digits]
        self._submit(again)
        self._collect()

    def _collect(self) -> None:
        for orders, done, page in self.jobs:
            pdf, pages = self.press.collect(done, page)
            _, top, _, bottom = pages[0].anchors["ruler"]
            self.room = bottom - top
            self.plates.update(zip(orders, plates_of(pdf, pages, f"b{page.stem}."), strict=True))
        self.jobs = []

    def leaves(self, sheet: Sequence[Block]) -> list[Leaf] | None:
        """None if a block is taller than a page, and so only the engine can break it."""
        plates, texts = [], []
        for shape, digits, _ in sheet:
            is_general = shape in self.general
            plate = self.general[shape] if is_general else self.plates[shape, digits]
            if not plate:
                return None
            plates.append(plate)
            texts.append(plate.printed(digits if is_general else plate.digits))
        leaves = []
        for page in blocks.paginate(plates, self.room):
            first = plates[page[0]].lender
            drawn = self.press.new_page(first.page)
            down = 0.0
            for index in page:
                drawn.add(f"q 1 0 0 1 0 {-down:.2f} cm q\n{texts[index]}\nQ\n")
                for stamp, box in zip(sheet[index].stamps, plates[index].boxes, strict=True):
                    drawn.stamp(stamp, box)
                drawn.add("Q\n")
                down += plates[index].height
            leaves.append(
                drawn.leaf(first.source, tuple(dict.fromkeys(plates[index].lender for index in page)))
            )
        return leaves


def _first_digits(uses: list[str]) -> str:
    return uses[0] if len(uses) == 1 else blocks.probe(len(uses[0]))
