"""Joins laid-out sheets into one PDF, with their stamps, footers and blank backs."""

import hashlib
import io
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache

from pikepdf import Array, Dictionary, Name, Object, ObjectStreamMode, OutlineItem, Page, Pdf

from generator.base.language import Language
from generator.figures.drawing import Label
from generator.typeset.pdf.operators import FONT, OperatorWriter
from generator.typeset.pdf.rasters import Raster

MARK = "<!--mark-->"
"""A text may hold this, to learn on which page it is printed."""

_FOOTER_INSET = 56.0
_FOOTER_HEIGHT = 28.0


@dataclass(frozen=True, eq=False)
class Resource:
    """A font, a picture or a graphics state that a block uses."""

    kind: str
    name: str
    value: Object
    source: Pdf
    """It must stay open for as long as the value is used."""


@dataclass(frozen=True)
class LaidOutPage:
    """A laid-out page, with the operators that draw its maths and figures, or all of its blocks."""

    source: Pdf
    page: Page
    stamps: bytes
    """Deflated."""
    resources: tuple[Resource, ...] | None = None
    """Of its blocks, if it is made of blocks. Then `page` gives only its size."""
    rasters: tuple[Raster, ...] = ()
    marks: int = 0
    """How many times `MARK` stands on it."""


@dataclass(frozen=True)
class Booklet:
    """Pages that are numbered from 1 and go to one person."""

    name: str
    pages: Sequence[LaidOutPage]
    footer: bool = True
    footer_inset: float = _FOOTER_INSET
    codes: Sequence[str] = ()
    """Operators to draw beside the footer of each page, and then of the blank back."""


def bind(
    booklets: Sequence[Booklet], writer: OperatorWriter, language: Language, title: str, duplex: bool = False
) -> bytes:
    """Join the booklets into one PDF. With `duplex`, each booklet starts on a new sheet of paper."""
    pdf = Pdf.new()
    maker = _PageMaker(pdf)
    pages: list[Page] = []
    starts = []
    for booklet in booklets:
        starts.append(len(pages))
        count = len(booklet.pages)
        for number, laid_out in enumerate(booklet.pages, 1):
            position = language.text("sheet.page", page=number, pages=count)
            pages.append(maker.page(laid_out, _footer(writer, booklet, number, position)))
        if duplex and count % 2:
            footer = _footer(writer, booklet, count + 1, language.text("sheet.blank"))
            pages.append(maker.blank(booklet.pages[-1], footer))
    for key, value in writer.font(pdf).items():
        maker.font[key] = value
    pdf.pages.extend(pages)
    if len(booklets) > 1:
        with pdf.open_outline() as outline:
            outline.root.extend(
                OutlineItem(each.name, start) for each, start in zip(booklets, starts, strict=True)
            )
    pdf.docinfo.Title = title
    pdf.Root.Lang = language.code
    output = io.BytesIO()
    pdf.save(output, deterministic_id=True, object_stream_mode=ObjectStreamMode.generate)
    return output.getvalue()


class _PageMaker:
    """Makes the pages of one file, which share what they can."""

    def __init__(self, pdf: Pdf) -> None:
        self.pdf = pdf
        self.font = pdf.make_indirect(Dictionary())  # Filled in at the end, when its glyphs are known.
        self.save_state = pdf.make_stream(b"q\n")
        self.restore_state = pdf.make_stream(b"\nQ\n")
        self.shared_resources = cache(self._shared_resources)
        self.raster = cache(lambda raster: raster.stream(pdf))
        self.pictures: dict[bytes, Object] = {}

    def page(self, laid_out: LaidOutPage, footer: bytes) -> Page:
        contents: list[Object] = [
            self.pdf.make_stream(laid_out.stamps, Filter=Name.FlateDecode),
            self.pdf.make_stream(footer),
        ]
        if laid_out.resources is not None:
            return self._page(laid_out, self.shared_resources(laid_out.resources, laid_out.rasters), contents)
        source = self.pdf.copy_foreign(laid_out.page.obj)
        named = [
            (kind, name, value)
            for kind, values in source.Resources.items()
            if isinstance(values, Dictionary)
            for name, value in values.items()
        ]
        contents = [self.save_state, *_streams(source), self.restore_state, *contents]
        return self._page(laid_out, self._resources(named, laid_out.rasters), contents)

    def blank(self, last: LaidOutPage, footer: bytes) -> Page:
        return self._page(last, self.shared_resources((), ()), [self.pdf.make_stream(footer)])

    def _page(self, laid_out: LaidOutPage, resources: Object, contents: Sequence[Object]) -> Page:
        size = [float(edge) for edge in laid_out.page.mediabox]
        page = Dictionary(Type=Name.Page, MediaBox=size, Resources=resources, Contents=contents)
        return Page(self.pdf.make_indirect(page))

    def _shared_resources(self, resources: tuple[Resource, ...], rasters: tuple[Raster, ...]) -> Object:
        named = [(each.kind, each.name, self.pdf.copy_foreign(each.value)) for each in resources]
        return self.pdf.make_indirect(self._resources(named, rasters))

    def _resources(self, named: list[tuple[str, str, Object]], rasters: tuple[Raster, ...]) -> Dictionary:
        """Merge the engine's resources, each with its kind and name, with those of the stamps."""
        kinds: dict[str, dict[str, Object]] = defaultdict(dict)
        for kind, name, value in named:
            kinds[kind][name] = self._once(value) if kind == "/XObject" else value
        kinds["/XObject"].update((raster.name, self.raster(raster)) for raster in rasters)
        kinds["/Font"][FONT] = self.font
        return Dictionary({kind: Dictionary(values) for kind, values in kinds.items() if values})

    def _once(self, drawn: Object) -> Object:
        """Give the first copy of a picture, since an engine embeds it anew in each batch of sheets."""
        if drawn.get(Name.Subtype) != Name.Image:
            return drawn
        digest = hashlib.sha256(f"{drawn.Width} {drawn.Height}".encode())
        digest.update(drawn.read_raw_bytes())
        if Name.SMask in drawn:
            digest.update(drawn.SMask.read_raw_bytes())
        return self.pictures.setdefault(digest.digest(), drawn)


def _streams(page: Object) -> list[Object]:
    contents = page.Contents
    return list(contents.as_list()) if isinstance(contents, Array) else [contents]


def _footer(writer: OperatorWriter, booklet: Booklet, number: int, right: str) -> bytes:
    """Draw a page's footer. Browsers can neither restart page numbers nor repeat a heading in the margin."""
    width = float(booklet.pages[:number][-1].page.mediabox[2])
    labels = [
        Label(booklet.footer_inset, -_FOOTER_HEIGHT, writer.known(booklet.name), "start"),
        Label(width - booklet.footer_inset, -_FOOTER_HEIGHT, writer.known(right), "end"),
    ]
    codes = booklet.codes[number - 1] if booklet.codes else ""
    return (writer.shapes(labels) + codes).encode() if booklet.footer else b""
