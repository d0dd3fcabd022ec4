"""Gives a record its answer sheets, and keeps those that were printed earlier readable."""

from collections.abc import Mapping

from generator.exports.answer_sheets.layout import lay_out
from generator.record import Issued


def with_answer_sheets(issued: Issued, old: Issued | None, keeps_pdf: bool) -> Issued:
    """Add answer sheets to a record. `old` is the record that this one carries on, if it does not replace it.

    An added part or a mended name gives a variant a new edition, while a student may hold the former one.
    `keeps_pdf` says that the `worksheets.pdf` of the old record may stay, and its page numbers with it.
    """
    printed = (*old.earlier_answer_sheets, *old.answer_sheets) if old else ()
    pages = {sheet.key: sheet.pdf_page for sheet in printed if keeps_pdf}
    sheets = [
        sheet.model_copy(update={"pdf_page": pages.get(sheet.key)})
        for variant in issued.variants
        for sheet in lay_out(issued, variant)
    ]
    editions = {(sheet.edition, sheet.variant) for sheet in sheets}
    earlier = [
        sheet.model_copy(update={"pdf_page": None})
        for sheet in printed
        if (sheet.edition, sheet.variant) not in editions
    ]
    return issued.model_copy(update={"answer_sheets": tuple(sheets), "earlier_answer_sheets": tuple(earlier)})


def with_pdf_pages(issued: Issued, pages: Mapping[tuple[int, int], int]) -> Issued:
    """Note each answer sheet's page in the PDF. `pages` go by variant and leaf, and are none without a PDF."""
    if not pages:
        return issued
    sheets = [
        sheet.model_copy(update={"pdf_page": pages[sheet.variant, sheet.leaf]})
        for sheet in issued.answer_sheets
    ]
    return issued.model_copy(update={"answer_sheets": tuple(sheets)})
