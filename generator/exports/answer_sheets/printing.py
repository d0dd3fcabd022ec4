"""Prints answer sheets: the template gives the heading and the example, and `shapes` all the rest."""

import zlib
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace

from generator.base.messages import Message, QuizError
from generator.exports.answer_sheets import shapes
from generator.record import Issued, Variant
from generator.record.answer_sheets import AnswerSheet
from generator.typeset.answers import unit_name
from generator.typeset.pdf.book import Booklet, LaidOutPage
from generator.typeset.pdf.printer import Printer

_TEMPLATE = "answer_sheet.html.j2"


@dataclass(frozen=True)
class _Item:
    sheet: AnswerSheet
    variant: Variant
    leaves: int


def booklets(issued: Issued, printer: Printer) -> dict[int, list[Booklet]]:
    """Print each variant's answer sheets. Each is a booklet, so that two-sided printing leaves its back empty."""
    variants = {variant.variant: variant for variant in issued.variants}
    sheets = [sheet for sheet in issued.answer_sheets if sheet.variant in variants]
    counts = Counter((sheet.edition, sheet.variant) for sheet in sheets)
    items = [_Item(sheet, variants[sheet.variant], counts[sheet.edition, sheet.variant]) for sheet in sheets]
    label = Message("pdf.answer-sheets")
    laid_out = printer.lay_out(label, _TEMPLATE, "items", items, in_blocks=True, exam=issued) if items else []
    printer.finish()
    if len(laid_out) != len(items) or not all(map(_is_one_page, laid_out, sheets)):
        raise QuizError(Message("pdf.answer-sheet-template", template=_TEMPLATE, paper=issued.paper))
    text = printer.theme.language.text
    made: dict[int, list[Booklet]] = {number: [] for number in variants}
    for item, (page,) in zip(items, laid_out, strict=True):
        printer.progress.stop_if_cancelled()
        name = f"{text('sheet.variant', number=item.sheet.variant)} · {text('answer_sheet.title')}"
        made[item.sheet.variant].append(Booklet(name, [_stamped(page, item, printer)], footer=False))
    return made


def _is_one_page(pages: Sequence[LaidOutPage], sheet: AnswerSheet) -> bool:
    size = [float(edge) / shapes.POINTS_PER_MM for edge in list(pages[0].page.mediabox)[2:]]
    return len(pages) == 1 and all(
        abs(got - wanted) < 1 for got, wanted in zip(size, sheet.size, strict=True)
    )


def _stamped(page: LaidOutPage, item: _Item, printer: Printer) -> LaidOutPage:
    units = {part.label: unit_name(part, printer.theme.language) for part in item.variant.parts}
    drawn = shapes.code_operators(item.sheet) + printer.stamper.writer.shapes(
        shapes.field_shapes(item.sheet, units)
    )
    from_the_top = f"q 1 0 0 1 0 {float(page.page.mediabox[3]):.2f} cm\n{drawn}Q\n"
    return replace(page, stamps=zlib.compress(zlib.decompress(page.stamps) + from_the_top.encode()))
