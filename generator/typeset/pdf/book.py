"""Joins laid-out sheets into one PDF, with their stamps, footers and blank backs."""

import io
from collections.abc import Sequence
from dataclasses import dataclass

from pikepdf import Array, Dictionary, Name, Object, ObjectStreamMode, OutlineItem, Page, Pdf

from generator.base.language import Language
from generator.figures.drawing import Label
from generator.typeset.pdf.ink import FONT, Ink

_FOOTER_INSET = 56.0
_FOOTER_HEIGHT = 28.0


@dataclass(frozen=True)
class Leaf:
    """A laid-out page, with the operators that draw its maths and figures."""

    source: Pdf
    page: Page
    stamps: bytes
    """Deflated."""


@dataclass(frozen=True)
class Booklet:
    """Pages that are numbered from 1 and go to one person."""

    name: str
    leaves: Sequence[Leaf]
    footer: bool = True


def bind(
    booklets: Sequence[Booklet], ink: Ink, language: Language, title: str, duplex: bool = False
) -> bytes:
    """With `duplex`, each booklet starts on a new sheet of paper."""
    pdf = Pdf.new()
    font = pdf.make_indirect(Dictionary())  # Filled in at the end, when its glyphs are known.
    save_state = pdf.make_stream(b"q\n")
    restore_state = pdf.make_stream(b"\nQ\n")
    pages: list[Dictionary] = []
    starts = []
    for booklet in booklets:
        starts.append(len(pages))
        count = len(booklet.leaves)
        for number, leaf in enumerate(booklet.leaves, 1):
            source = pdf.copy_foreign(leaf.page.obj)
            footer = _footer(ink, leaf, booklet, language.text("sheet.page", page=number, pages=count))
            stamps = pdf.make_stream(leaf.stamps, Filter=Name.FlateDecode)
            contents = [save_state, *_streams(source), restore_state, stamps, pdf.make_stream(footer)]
            pages.append(_page(leaf, _with_font(source.Resources, font), contents))
        if duplex and count % 2:
            last = booklet.leaves[-1]
            footer = _footer(ink, last, booklet, language.text("sheet.blank"))
            pages.append(_page(last, _with_font(Dictionary(), font), [pdf.make_stream(footer)]))
    for key, value in ink.font(pdf).items():
        font[key] = value
    for page in pages:
        pdf.pages.append(Page(pdf.make_indirect(page)))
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


def _streams(page: Object) -> list[Object]:
    contents = page.Contents
    return list(contents.as_list()) if isinstance(contents, Array) else [contents]


def _with_font(resources: Object, font: Object) -> Dictionary:
    """A copy of a page's resources, with the font of the stamps added."""
    fonts = dict(resources.get(Name.Font, Dictionary()).items())
    copy = Dictionary(dict(resources.items()))
    copy.Font = Dictionary({**fonts, FONT: font})
    return copy


def _page(leaf: Leaf, resources: Dictionary, contents: list[Object]) -> Dictionary:
    size = [float(edge) for edge in leaf.page.mediabox]
    return Dictionary(Type=Name.Page, MediaBox=size, Resources=resources, Contents=contents)


def _footer(ink: Ink, leaf: Leaf, booklet: Booklet, right: str) -> bytes:
    """Drawn here, because browsers can neither restart page numbers nor repeat a heading in the margin."""
    width = float(leaf.page.mediabox[2])
    labels = [
        Label(_FOOTER_INSET, -_FOOTER_HEIGHT, booklet.name, "start"),
        Label(width - _FOOTER_INSET, -_FOOTER_HEIGHT, right, "end"),
    ]
    return ink.shapes(labels).encode() if booklet.footer else b""
