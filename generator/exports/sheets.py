"""Worksheets and answer keys, as HTML and as PDF."""

from collections import Counter
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from generator.base.errors import QuizError
from generator.record import Issued, Variant
from generator.typeset.answers import tolerance_text
from generator.typeset.pages import Theme

if TYPE_CHECKING:
    from generator.typeset.pdf.printer import Printer

_SUMMARY_BATCH = 60


def _context(issued: Issued, theme: Theme) -> dict[str, Any]:
    """The tolerance that most parts have is stated once, in the header; the others beside their boxes."""
    parts = [part for part in issued.variants[0].parts if part.tolerance and part.tolerance.relative]
    counts = Counter(filter(None, (tolerance_text(part, theme.language) for part in parts)))
    usual = counts.most_common(1)[0][0] if counts else ""
    return {"exam": issued, "usual_tolerance": usual, "variants": (), "formula_sheets": (), "summary": ()}


def _formula_sheets(issued: Issued) -> list[Any]:
    return [issued.formula_sheet] if issued.formula_sheet else []


def worksheets_html(issued: Issued, theme: Theme) -> bytes:
    context = _context(issued, theme) | {
        "variants": issued.variants,
        "formula_sheets": _formula_sheets(issued),
    }
    return theme.html("worksheets.html.j2", issued.images, **context)


def keys_html(issued: Issued, theme: Theme) -> bytes:
    context = _context(issued, theme) | {"variants": issued.variants, "summary": issued.variants}
    return theme.html("keys.html.j2", issued.images, **context)


@dataclass(frozen=True)
class Pdfs:
    worksheets: bytes
    keys: bytes
    singles: list[tuple[Variant, bytes]]
    """Each variant's own worksheet, if asked for."""


def pdfs(issued: Issued, printer: "Printer", split: bool) -> Pdfs:
    """The formula sheet is laid out once, and bound into every variant."""
    from generator.typeset.pdf.book import Booklet

    context, text = _context(issued, printer.theme), printer.theme.language.text
    variants = issued.variants
    solutions = printer.lay_out("Keys", "keys.html.j2", "variants", variants, **context)
    formulas = printer.lay_out(
        "Formulas", "worksheets.html.j2", "formula_sheets", _formula_sheets(issued), **context
    )
    summary = printer.lay_out("Answers", "keys.html.j2", "summary", variants, batch=_SUMMARY_BATCH, **context)
    questions = printer.lay_out("Worksheets", "worksheets.html.j2", "variants", variants, **context)
    printer.finish()
    if not len(questions) == len(solutions) == len(variants):
        raise QuizError('the templates must start each variant on a new page, with the macro "start".')
    names = [text("sheet.variant", number=variant.variant) for variant in variants]
    appendix = [leaf for sheet in formulas for leaf in sheet]
    worksheets = [Booklet(name, leaves + appendix) for name, leaves in zip(names, questions, strict=True)]
    keys = [
        Booklet(text("sheet.answers"), [leaf for sheet in summary for leaf in sheet]),
        *(
            Booklet(f"{name} · {text('sheet.solutions')}", leaves)
            for name, leaves in zip(names, solutions, strict=True)
        ),
    ]
    singles = zip(variants, worksheets, strict=True) if split else ()
    return Pdfs(
        printer.bind(worksheets, issued.title, duplex=True),
        printer.bind(keys, f"{issued.title}: {text('sheet.answers')}"),
        [(variant, printer.bind([booklet], issued.title)) for variant, booklet in singles],
    )
