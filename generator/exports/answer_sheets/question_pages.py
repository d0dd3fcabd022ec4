"""Prints a code on each question page, by which `scan` keeps it with its answer sheet. Lengths are millimetres."""

import re
from dataclasses import replace

from generator.exports.answer_sheets.shapes import POINTS_PER_MM, qr_operators
from generator.record import Issued, Question, Variant
from generator.record.answer_sheets import CODE_INSET, Cell
from generator.record.page_codes import PageCode
from generator.typeset.pdf.book import MARK, Booklet, LaidOutPage

_SIDE = 14.0
_ABOVE_THE_EDGE = 8.0
_CLEAR = 2.0

STYLE = f"""
@page {{ margin-bottom: {_ABOVE_THE_EDGE + _SIDE + _CLEAR}mm !important; }}
.part .box, .part .area {{ border: none !important; }}
"""
"""For any template: the codes find bare paper, and no frame asks for an answer."""


def with_marked_questions(variant: Variant) -> Variant:
    """The variant with a mark in each question's text, so that any template shows on which page that begins."""

    def marked(question: Question) -> Question:
        return question.model_copy(update={"text": re.sub("^(<p>)?", rf"\1{MARK}", question.text)})

    return variant.model_copy(update={"questions": tuple(map(marked, variant.questions))})


def with_codes(booklet: Booklet, issued: Issued, variant: Variant) -> Booklet:
    """The booklet with codes on its pages, and on the page for rough work that may follow them."""
    edition = next(sheet.edition for sheet in issued.answer_sheets if sheet.variant == variant.variant)
    pages = [*booklet.pages, replace(booklet.pages[-1], marks=0)]
    are_all_found = sum(page.marks for page in pages) == len(variant.questions)
    operators, before = [], 0
    for number, page in enumerate(pages, 1):
        here = page.marks if are_all_found else 0
        operators.append(_in_the_corners(PageCode(edition, variant.variant, number, before, here), page))
        before += here
    return replace(booklet, codes=operators, footer_inset=(CODE_INSET + _SIDE + 2 * _CLEAR) * POINTS_PER_MM)


def _in_the_corners(code: PageCode, page: LaidOutPage) -> str:
    """PDF operators whose origin is the page's bottom left corner."""
    width = float(page.page.mediabox[2]) / POINTS_PER_MM
    lefts = (CODE_INSET, width - CODE_INSET - _SIDE)
    return "".join(
        qr_operators(code.text, Cell(left, -_ABOVE_THE_EDGE - _SIDE, _SIDE, _SIDE)) for left in lefts
    )
