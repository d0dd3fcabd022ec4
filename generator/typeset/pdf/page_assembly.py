"""Has each shape of block laid out once, and puts sheets together from them. `blocks.py` says why."""

import math
from collections import defaultdict
from collections.abc import Iterable, Sequence
from concurrent.futures import Future
from pathlib import Path

from generator.typeset.pdf import blocks
from generator.typeset.pdf.blocks import Block, Row, Shape
from generator.typeset.pdf.book import LaidOutPage
from generator.typeset.pdf.rendered_blocks import RenderedBlock, plates_of
from generator.typeset.pdf.stamping import Press

_BLOCKS_IN_A_JOB = 200
"""At most. Each job embeds the fonts once more."""

_Order = tuple[Shape, str]
"""A shape, and the digits that it is laid out with."""


class Compositor:
    def __init__(self, press: Press, head: str, rows: Iterable[Row]) -> None:
        """The engine starts at once."""
        self.press, self.head = press, head
        self.uses: dict[Shape, dict[str, None]] = defaultdict(dict)
        for row in rows:
            for block in row:
                self.uses[block.shape][block.digits] = None
        self.plates: dict[_Order, RenderedBlock] = {}
        self.general: dict[Shape, RenderedBlock] = {}
        """The plates that take any digits."""
        self.too_tall: set[Shape] = set()
        self.room = 0.0
        self.jobs: list[tuple[list[_Order], Future[None], Path]] = []
        self._submit([(shape, _first_digits(list(uses))) for shape, uses in self.uses.items()])

    def _submit(self, orders: list[_Order]) -> None:
        jobs = math.ceil(len(orders) / _BLOCKS_IN_A_JOB)
        for job in range(jobs):
            batch = orders[job * len(orders) // jobs : (job + 1) * len(orders) // jobs]
            self.jobs.append((batch, *self.press.submit(blocks.document(self.head, batch).encode())))

    def finish(self) -> None:
        """A shape whose digits are not painted in the order of its text is laid out again for each use."""
        self._collect()
        again = []
        for (shape, digits), plate in self.plates.items():
            if plate.digits == digits == blocks.probe(len(digits)):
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
            for (shape, digits), plate in zip(orders, plates_of(pdf, pages, f"b{page.stem}."), strict=True):
                if plate:
                    self.plates[shape, digits] = plate
                else:
                    self.too_tall.add(shape)
        self.jobs = []

    def can_print(self, sheet: Sequence[Row]) -> bool:
        """Not if a block is taller than a page: only the engine can break that."""
        return not any(block.shape in self.too_tall for row in sheet for block in row)

    def leaves(self, sheet: Sequence[Row]) -> list[LaidOutPage]:
        plates = [[self._plate(block) for block in row] for row in sheet]
        extents = [max(plate.extent for plate in row) for row in plates]
        leaves = []
        for page in blocks.paginate(extents, self.room):
            lenders = tuple(dict.fromkeys(plate.lender for index in page for plate in plates[index]))
            drawn = self.press.new_page(lenders[0].page)
            down = 0.0
            for index in page:
                drawn.add(f"q 1 0 0 1 0 {-down:.2f} cm\n")
                for block, plate in zip(sheet[index], plates[index], strict=True):
                    digits = block.digits if block.shape in self.general else plate.digits
                    drawn.add(f"q\n{plate.printed(digits)}\nQ\n")
                    for stamp, box in zip(block.stamps, plate.boxes, strict=True):
                        drawn.stamp(stamp, box)
                drawn.add("Q\n")
                down += extents[index].height
            leaves.append(drawn.leaf(lenders[0].source, lenders))
        return leaves

    def _plate(self, block: Block) -> RenderedBlock:
        return self.general.get(block.shape) or self.plates[block.shape, block.digits]


def _first_digits(uses: list[str]) -> str:
    return uses[0] if len(uses) == 1 else blocks.probe(len(uses[0]))
