"""Has each shape of block laid out once, and puts sheets together from them. `blocks.py` says why."""

import math
from collections import defaultdict
from collections.abc import Iterable, Sequence
from concurrent.futures import Future
from pathlib import Path

from pikepdf import Page, Pdf

from generator.typeset.pdf import blocks
from generator.typeset.pdf.blocks import Block, Row, Shape
from generator.typeset.pdf.book import MARK, LaidOutPage
from generator.typeset.pdf.engine import PageFacts
from generator.typeset.pdf.rendered_blocks import BlockReader, RenderedBlock
from generator.typeset.pdf.stamping import StampedPage, Stamper

_Sample = tuple[Shape, str]
"""A shape, and the digits that it is laid out with."""


class PageAssembler:
    """Makes the sheets of one template. Call `finish` before `can_print` and `pages`."""

    def __init__(self, stamper: Stamper, head: str, rows: Iterable[Row]) -> None:
        """Send each shape of block in `rows` to the engine."""
        self.stamper, self.head = stamper, head
        self.uses: dict[Shape, dict[str, None]] = defaultdict(dict)
        for row in rows:
            for block in row:
                self.uses[block.shape][block.digits] = None
        self.rendered: dict[_Sample, RenderedBlock] = {}
        self.general: dict[Shape, RenderedBlock] = {}
        """The blocks that take any digits."""
        self.unusable: set[Shape] = set()
        self.blank: tuple[Pdf, Page]
        """A page of the sheets' size."""
        self.room = 0.0
        self.jobs: list[tuple[list[_Sample], Future[list[PageFacts]], Path]] = []
        self._submit([(shape, _first_digits(list(uses))) for shape, uses in self.uses.items()])

    def _submit(self, samples: list[_Sample]) -> None:
        engine = self.stamper.engines.get()
        jobs = math.ceil(len(samples) / engine.blocks_in_a_job)
        for job in range(jobs):
            batch = samples[job * len(samples) // jobs : (job + 1) * len(samples) // jobs]
            self.jobs.append((batch, *self.stamper.submit(engine.prepare(blocks.document(self.head, batch)))))

    def finish(self) -> None:
        """Wait for the engine. A shape whose digits are painted out of order is laid out again for each use."""
        self._collect()
        again = []
        for (shape, digits), rendered in self.rendered.items():
            if rendered.digits == digits == blocks.probe(len(digits)):
                self.general[shape] = rendered
            else:
                again += [(shape, own) for own in self.uses[shape] if own != digits]
        self._submit(again)
        self._collect()

    def _collect(self) -> None:
        for samples, done, page in self.jobs:
            pdf, facts = self.stamper.collect(done, page)
            reader = BlockReader(pdf, facts, f"b{page.stem}.")
            if reader.is_to_scale:
                self.room, self.blank = reader.room, (pdf, reader.pages[0])
            all_rendered = reader.read([shape for shape, _ in samples])
            for (shape, digits), rendered in zip(samples, all_rendered, strict=True):
                if rendered:
                    self.rendered[shape, digits] = rendered
                else:
                    self.unusable.add(shape)
        self.jobs = []

    def can_print(self, sheet: Sequence[Row]) -> bool:
        """Whether every block could be read. If not, the engine must lay the sheet out whole."""
        return not any(block.shape in self.unusable for row in sheet for block in row)

    def pages(self, sheet: Sequence[Row]) -> list[LaidOutPage]:
        rendered_rows = [[self._rendered_block(block) for block in row] for row in sheet]
        extents = [max(rendered.extent for rendered in row) for row in rendered_rows]
        source, blank = self.blank
        pages = []
        for page in blocks.paginate(extents, self.room):
            on_page = [rendered for index in page for rendered in rendered_rows[index]]
            resources = tuple(dict.fromkeys([each for rendered in on_page for each in rendered.resources]))
            drawn = StampedPage(self.stamper, blank)
            down = 0.0
            for index in page:
                for block, rendered in zip(sheet[index], rendered_rows[index], strict=True):
                    digits = block.digits if block.shape in self.general else rendered.digits
                    drawn.operators.append(f"q 1 0 0 1 0 {rendered.depth - down:.2f} cm\n")
                    drawn.operators.append(f"q\n{rendered.operators.filled(digits)}\nQ\n")
                    for stamp, box in zip(block.stamps, rendered.boxes, strict=True):
                        drawn.stamp(stamp, box)
                    drawn.operators.append("Q\n")
                down += extents[index].height
            marks = sum(block.shape.html.count(MARK) for index in page for block in sheet[index])
            pages.append(drawn.finished(source, marks, resources))
        return pages

    def _rendered_block(self, block: Block) -> RenderedBlock:
        return self.general.get(block.shape) or self.rendered[block.shape, block.digits]


def _first_digits(uses: list[str]) -> str:
    return uses[0] if len(uses) == 1 else blocks.probe(len(uses[0]))
