"""Hands pages to the engine, takes its results back, and stamps maths and figures on to them."""

import io
import zlib
from collections.abc import Mapping
from concurrent.futures import Future
from pathlib import Path

from pikepdf import Page, Pdf

from generator.base.language import Language
from generator.base.messages import Message
from generator.base.suggestions import shorten
from generator.figures.drawing import Label
from generator.record import Figure, Image
from generator.typeset.fonts import beyond_ascii
from generator.typeset.media import drawing_of
from generator.typeset.pdf.book import LaidOutPage, Resource
from generator.typeset.pdf.choose import Engines
from generator.typeset.pdf.engine import PageFacts, Rectangle
from generator.typeset.pdf.operators import OperatorWriter, placed
from generator.typeset.pdf.placeholders import Formulas, Stamp
from generator.typeset.pdf.rasters import Raster, raster_of

_COMPRESSION = 4
"""zlib's usual level takes 1.7 times as long, for files that are an eighth smaller."""


class Stamper:
    """Has pages laid out, and holds what the stamps on all of them share."""

    def __init__(self, engines: Engines, language: Language, images: Mapping[str, Image]) -> None:
        self.engines, self.language, self.images = engines, language, images
        self.writer = OperatorWriter()
        self.characters: set[str] = set()
        """Of all the text that takes the system's fonts where the bundled ones end."""
        self.warnings: list[Message] = []
        self.rasters: dict[Figure, Raster] = {}

    def submit(self, html: bytes) -> tuple[Future[list[PageFacts]], Path]:
        self.characters |= beyond_ascii(html)
        return self.engines.submit(html)

    def collect(self, done: Future[list[PageFacts]], page: Path) -> tuple[Pdf, list[PageFacts]]:
        pages = self.engines.pool.result(done)
        pdf = Pdf.open(io.BytesIO(page.with_suffix(".pdf").read_bytes()))
        for suffix in (".html", ".pdf"):
            page.with_suffix(suffix).unlink()
        cut_off = next((facts.cut_off for facts in pages if facts.cut_off), None)
        if cut_off:
            self.warnings.append(Message("pdf.text-cut-off", text=shorten(cut_off, 30)))
        return pdf, pages

    def can_letter(self, stamp: Stamp) -> bool:
        """Whether the font of the stamps has every character of a built-in figure."""
        if isinstance(stamp, Formulas) or stamp.image:
            return True
        shapes = drawing_of(stamp, self.language).shapes
        text = "".join([shape.text for shape in shapes if isinstance(shape, Label)])
        return self.writer.known(text) == text

    def raster(self, figure: Figure) -> Raster:
        uncaptioned = Figure(image=figure.image, labels=figure.labels)
        if uncaptioned not in self.rasters:
            self.rasters[uncaptioned] = raster_of(uncaptioned, self.images, f"/picture{len(self.rasters)}")
            self.characters.update(*self.rasters[uncaptioned].words)
        return self.rasters[uncaptioned]


class StampedPage:
    """Collects what is drawn on to one of the engine's pages."""

    def __init__(self, stamper: Stamper, page: Page) -> None:
        self.stamper, self.page = stamper, page
        self.height = float(page.mediabox[3])
        self.operators: list[str] = []
        self.rasters: dict[Raster, None] = {}

    def stamp(self, stamp: Stamp, box: Rectangle) -> None:
        """Fill a box; what the page made narrower than it asked to be is scaled down."""
        left, top, right, bottom = box
        if isinstance(stamp, Formulas):
            width, height, depth, _ = stamp.room
            baseline = self.height - bottom + (bottom - top) * depth / (height + depth)
            self.operators.append(
                placed((right - left) / width, left, baseline, self.stamper.writer.formulas(stamp.pieces))
            )
        elif stamp.image:
            self._picture(self.stamper.raster(stamp), box)
        else:
            drawing = drawing_of(stamp, self.stamper.language)
            operators = self.stamper.writer.shapes(drawing.shapes)
            self.operators.append(placed((right - left) / drawing.width, left, self.height - top, operators))

    def _picture(self, raster: Raster, box: Rectangle) -> None:
        """Its labels lie under it as invisible text, so that they can be searched for and read aloud."""
        left, top, right, bottom = box
        self.rasters[raster] = None
        if raster.words:
            self.operators.append(
                placed(1, left, self.height - top, self.stamper.writer.unseen(raster.words, right - left))
            )
        matrix = f"{right - left:.2f} 0 0 {bottom - top:.2f} {left:.2f} {self.height - bottom:.2f}"
        self.operators.append(f"q {matrix} cm {raster.name} Do Q\n")

    def finished(self, source: Pdf, marks: int, resources: tuple[Resource, ...] | None = None) -> LaidOutPage:
        stamps = zlib.compress("".join(self.operators).encode(), _COMPRESSION)
        return LaidOutPage(source, self.page, stamps, resources, tuple(self.rasters), marks)
