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
from generator.typeset.pdf.operators import FONT, Ink
from generator.typeset.pdf.rasters import Raster

_FOOTER_INSET = 56.0
_FOOTER_HEIGHT = 28.0


@dataclass(frozen=True, eq=False)
class FontSource:
    """A document whose fonts other pages use, under names that begin with the prefix."""

    prefix: str
    source: Pdf
    page: Page


@dataclass(frozen=True)
class LaidOutPage:
    """A laid-out page, with the operators that draw its maths and figures, or all of its blocks."""

    source: Pdf
    page: Page
    stamps: bytes
    """Deflated."""
    lenders: tuple[FontSource, ...] = ()
    """If any, the page gives only its size."""
    rasters: tuple[Raster, ...] = ()


@dataclass(frozen=True)
class Booklet:
    """Pages that are numbered from 1 and go to one person."""

    name: str
    leaves: Sequence[LaidOutPage]
    footer: bool = True


def bind(
    booklets: Sequence[Booklet], ink: Ink, language: Language, title: str, duplex: bool = False
) -> bytes:
    """With `duplex`, each booklet starts on a new sheet of paper."""
    pdf = Pdf.new()
    binder = _Binder(pdf)
    pages: list[Page] = []
    starts = []
    for booklet in booklets:
        starts.append(len(pages))
        count = len(booklet.leaves)
        for number, leaf in enumerate(booklet.leaves, 1):
            footer = _footer(ink, leaf, booklet, language.text("sheet.page", page=number, pages=count))
            pages.append(binder.page(leaf, footer))
        if duplex and count % 2:
            last = booklet.leaves[-1]
            pages.append(binder.blank(last, _footer(ink, last, booklet, language.text("sheet.blank"))))
    for key, value in ink.font(pdf).items():
        binder.font[key] = value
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


class _Binder:
    """Makes the pages of one file, which share what they can."""

    def __init__(self, pdf: Pdf) -> None:
        self.pdf = pdf
        self.font = pdf.make_indirect(Dictionary())  # Filled in at the end, when its glyphs are known.
        self.save_state = pdf.make_stream(b"q\n")
        self.restore_state = pdf.make_stream(b"\nQ\n")
        self.borrowed = cache(self._borrowed)
        self.raster = cache(lambda raster: raster.stream(pdf))
        self.pictures: dict[bytes, Object] = {}

    def page(self, leaf: LaidOutPage, footer: bytes) -> Page:
        contents = [self.pdf.make_stream(leaf.stamps, Filter=Name.FlateDecode), self.pdf.make_stream(footer)]
        if leaf.lenders:
            return self._page(leaf, self.borrowed(leaf.lenders, leaf.rasters), contents)
        source = self.pdf.copy_foreign(leaf.page.obj)
        resources = self._resources([("", source.Resources)], leaf.rasters)
        return self._page(
            leaf, resources, [self.save_state, *_streams(source), self.restore_state, *contents]
        )

    def blank(self, last: LaidOutPage, footer: bytes) -> Page:
        return self._page(last, self.borrowed((), ()), [self.pdf.make_stream(footer)])

    def _page(self, leaf: LaidOutPage, resources: Object, contents: Sequence[Object]) -> Page:
        size = [float(edge) for edge in leaf.page.mediabox]
        page = Dictionary(Type=Name.Page, MediaBox=size, Resources=resources, Contents=contents)
        return Page(self.pdf.make_indirect(page))

    def _borrowed(self, lenders: tuple[FontSource, ...], rasters: tuple[Raster, ...]) -> Object:
        sources = [(lender.prefix, self.pdf.copy_foreign(lender.page.obj).Resources) for lender in lenders]
        return self.pdf.make_indirect(self._resources(sources, rasters))

    def _resources(self, sources: list[tuple[str, Object]], rasters: tuple[Raster, ...]) -> Dictionary:
        """Those of the sources, each name with its prefix, and those of the stamps."""
        kinds: dict[str, dict[str, Object]] = defaultdict(dict)
        for prefix, resources in sources:
            for kind, named in resources.items():
                if isinstance(named, Dictionary):
                    kinds[kind].update((f"/{prefix}{name[1:]}", each) for name, each in named.items())
        kinds["/XObject"] = {name: self._once(each) for name, each in kinds["/XObject"].items()}
        kinds["/XObject"].update((raster.name, self.raster(raster)) for raster in rasters)
        kinds["/Font"][FONT] = self.font
        return Dictionary({kind: Dictionary(named) for kind, named in kinds.items() if named})

    def _once(self, drawn: Object) -> Object:
        """An engine embeds a picture anew in each batch of sheets."""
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


def _footer(ink: Ink, leaf: LaidOutPage, booklet: Booklet, right: str) -> bytes:
    """Drawn here, because browsers can neither restart page numbers nor repeat a heading in the margin."""
    width = float(leaf.page.mediabox[2])
    labels = [
        Label(_FOOTER_INSET, -_FOOTER_HEIGHT, ink.known(booklet.name), "start"),
        Label(width - _FOOTER_INSET, -_FOOTER_HEIGHT, ink.known(right), "end"),
    ]
    return ink.shapes(labels).encode() if booklet.footer else b""
