"""Hands pages to the engine, takes its results back, and stamps maths and figures on to them."""

import io
import zlib
from collections.abc import Mapping
from concurrent.futures import Future
from functools import lru_cache
from pathlib import Path

from pikepdf import Page, Pdf

from generator.base.language import Language
from generator.base.suggestions import shorten
from generator.record import Figure, Image
from generator.typeset.fonts import beyond_ascii
from generator.typeset.media import drawing_of
from generator.typeset.pdf.book import FontSource, LaidOutPage
from generator.typeset.pdf.choose import Engines
from generator.typeset.pdf.engine import PageFacts, Rectangle, read_facts
from generator.typeset.pdf.operators import Ink, placed
from generator.typeset.pdf.placeholders import Formulas, Stamp
from generator.typeset.pdf.rasters import Raster, raster_of

_EFFORT = 3
"""Of zlib's nine. Its usual six take twice as long, for a sixth less."""


class Press:
    def __init__(self, engines: Engines, language: Language, images: Mapping[str, Image]) -> None:
        self.engines, self.language, self.images = engines, language, images
        self.ink = Ink()
        self.characters: set[str] = set()
        """Of all the text that takes the system's fonts where the bundled ones end."""
        self.warnings: list[str] = []
        self.drawing = lru_cache(maxsize=512)(self._drawing)
        self.rasters: dict[Figure, Raster] = {}

    def submit(self, html: bytes) -> tuple["Future[None]", Path]:
        self.characters |= beyond_ascii(html)
        page = self.engines.scratch_file()
        page.write_bytes(html)
        return self.engines.get().submit(page), page

    def collect(self, done: "Future[None]", page: Path) -> tuple[Pdf, list[PageFacts]]:
        done.result()
        pdf = Pdf.open(io.BytesIO(page.with_suffix(".pdf").read_bytes()))
        pages = read_facts(page)
        for suffix in (".html", ".pdf", ".json"):
            page.with_suffix(suffix).unlink()
        cut_off = next((facts.cut_off for facts in pages if facts.cut_off), None)
        if cut_off:
            self.warnings.append(
                f'the text "{shorten(cut_off, 30)}" runs off the right edge of the PDF\'s page, so not all of it is '
                "printed. Make its table narrower, or put spaces into its longest words."
            )
        return pdf, pages

    def new_page(self, page: Page) -> "Stamping":
        return Stamping(self, page)

    def _drawing(self, figure: Figure) -> tuple[float, str]:
        """Its width and its operators."""
        drawing = drawing_of(figure, self.language)
        return drawing.width, self.ink.shapes(drawing.shapes)

    def raster(self, figure: Figure) -> Raster:
        uncaptioned = Figure(image=figure.image, labels=figure.labels)
        if uncaptioned not in self.rasters:
            self.rasters[uncaptioned] = raster_of(uncaptioned, self.images, f"/picture{len(self.rasters)}")
            self.characters.update(*self.rasters[uncaptioned].words)
        return self.rasters[uncaptioned]


class Stamping:
    """What is drawn on to one of the engine's pages."""

    def __init__(self, press: Press, page: Page) -> None:
        self.press, self.page = press, page
        self.height = float(page.mediabox[3])
        self.operators: list[str] = []
        self.rasters: dict[Raster, None] = {}

    def add(self, operators: str) -> None:
        self.operators.append(operators)

    def stamp(self, stamp: Stamp, box: Rectangle) -> None:
        """Fill a box; what the page made narrower than it asked to be is scaled down."""
        left, top, right, bottom = box
        if isinstance(stamp, Formulas):
            width, height, depth, _ = stamp.room
            baseline = self.height - bottom + (bottom - top) * depth / (height + depth)
            self.add(placed((right - left) / width, left, baseline, self.press.ink.formulas(stamp.pieces)))
        elif stamp.image:
            self._picture(self.press.raster(stamp), box)
        else:
            width, operators = self.press.drawing(stamp)
            self.add(placed((right - left) / width, left, self.height - top, operators))

    def _picture(self, raster: Raster, box: Rectangle) -> None:
        """Its labels lie under it as invisible text, so that they can be searched for and read aloud."""
        left, top, right, bottom = box
        self.rasters[raster] = None
        if raster.words:
            self.add(placed(1, left, self.height - top, self.press.ink.unseen(raster.words, right - left)))
        matrix = f"{right - left:.2f} 0 0 {bottom - top:.2f} {left:.2f} {self.height - bottom:.2f}"
        self.add(f"q {matrix} cm {raster.name} Do Q\n")

    def leaf(self, source: Pdf, lenders: tuple[FontSource, ...] = ()) -> LaidOutPage:
        return LaidOutPage(
            source,
            self.page,
            zlib.compress("".join(self.operators).encode(), _EFFORT),
            lenders,
            tuple(self.rasters),
        )
