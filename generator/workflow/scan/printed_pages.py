"""Finds each answer sheet as it was handed out, so that the reader can subtract it from a scan."""

import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from generator.base.messages import QuizError
from generator.base.progress import Progress
from generator.exports.answer_sheets.printing import booklets
from generator.record import Issued
from generator.record.answer_sheets import AnswerSheet
from generator.scanning import locating, pictures, reader
from generator.scanning.pictures import Refused, Source
from generator.scanning.stored_pages import known_sheets
from generator.typeset.pdf.choose import Engines
from generator.typeset.pdf.printer import Printer
from generator.workflow.build.languages import theme_of_record

PrintedPages = dict[tuple[str, int, int], Source]
"""By edition, variant and leaf."""


@contextmanager
def printed_pages(instructor: Path, issued: Issued, sheets: Sequence[AnswerSheet]) -> Iterator[PrintedPages]:
    """The pages of `worksheets.pdf`. Sheets that it lacks are printed anew, into a file that lasts for the block."""
    found = _in_worksheets(instructor.resolve().parent / "students" / "worksheets.pdf", sheets)
    if editions := {sheet.edition for sheet in sheets if sheet.key not in found}:
        lacking = [sheet for sheet in known_sheets(issued) if sheet.edition in editions]
        with tempfile.TemporaryDirectory(prefix="dipolequiz-", ignore_cleanup_errors=True) as scratch:
            yield found | _printed_anew(issued, lacking, Path(scratch, "sheets.pdf"))
    else:
        yield found


def _in_worksheets(path: Path, sheets: Sequence[AnswerSheet]) -> PrintedPages:
    """Empty if the file is gone, or if somebody has added or removed pages, which moves the last sheet."""
    indexes = {sheet.key: sheet.pdf_page - 1 for sheet in sheets if sheet.pdf_page}
    if not indexes:
        return {}
    last = max(indexes, key=lambda key: indexes[key])
    try:
        pages = pictures.pages_in(path)
        if indexes[last] >= len(pages):
            return {}
        shown = reader.identify(locating.find_codes(pictures.load(pages[indexes[last]])))
    except Refused:
        return {}
    return {key: pages[index] for key, index in indexes.items()} if shown == last else {}


def _printed_anew(issued: Issued, sheets: Sequence[AnswerSheet], path: Path) -> PrintedPages:
    """With the bundled template. Empty if this computer can make no PDF."""
    in_order = sorted(sheets, key=lambda sheet: sheet.variant)
    progress = Progress()
    try:
        with Engines("auto", 1, progress) as engines:
            printer = Printer(engines, theme_of_record(issued, None), issued.images, progress)
            by_variant = booklets(issued.model_copy(update={"answer_sheets": tuple(in_order)}), printer)
            path.write_bytes(
                printer.bind([each for made in by_variant.values() for each in made], issued.title)
            )
    except QuizError:
        return {}
    return {sheet.key: Source(path, index, len(in_order)) for index, sheet in enumerate(in_order)}
