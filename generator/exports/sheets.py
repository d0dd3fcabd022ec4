"""Worksheets and answer keys, as HTML and as PDF."""

from collections import Counter
from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING, Any

from generator.base.forks import shared_out
from generator.base.language import Language
from generator.base.messages import QuizError
from generator.exports.format import Export, Format
from generator.exports.names import personal_name
from generator.record import Issued
from generator.typeset.answers import tolerance_text
from generator.typeset.page_media import PageMedia
from generator.typeset.pages import Theme
from generator.typeset.template_files import restyles
from generator.typeset.web_page import Draft, finished

if TYPE_CHECKING:
    from generator.typeset.pdf.book import Booklet
    from generator.typeset.pdf.printer import Printer

_SUMMARY_BATCH = 60
_HTML_BATCH = 30


def usual_tolerance(issued: Issued, language: Language) -> str:
    """The tolerance that most parts have is stated once, in the header; the others beside their boxes."""
    parts = [part for part in issued.variants[0].parts if part.tolerance and part.tolerance.relative]
    counts = Counter(filter(None, (tolerance_text(part, language) for part in parts)))
    return counts.most_common(1)[0][0] if counts else ""


def _context(issued: Issued, theme: Theme) -> dict[str, Any]:
    usual = usual_tolerance(issued, theme.language)
    return {"exam": issued, "usual_tolerance": usual, "variants": (), "formula_sheets": (), "summary": ()}


def _formula_sheets(issued: Issued) -> list[Any]:
    return [issued.formula_sheet] if issued.formula_sheet else []


def _html_files(export: Export) -> dict[str, bytes]:
    issued = export.issued
    starts = range(0, len(issued.variants), _HTML_BATCH)
    batches = [{"variants": issued.variants[start : start + _HTML_BATCH]} for start in starts]
    for_students = _drafts(
        export, "worksheets.html.j2", [*batches, {"formula_sheets": _formula_sheets(issued)}]
    )
    for_instructor = _drafts(export, "keys.html.j2", [{"summary": issued.variants}, *batches])
    workers = export.workers if len(batches) > 1 else 1
    drafts = shared_out([*for_instructor, *for_students], workers)
    return {
        f"students/worksheets{export.suffix}.html": finished(drafts[len(for_instructor) :]),
        f"instructor/keys{export.suffix}.html": finished(drafts[: len(for_instructor)]),
    }


def _drafts(export: Export, template: str, stretches: list[dict[str, Any]]) -> list[Callable[[], Draft]]:
    """A task for each stretch of a page. A user's template may do anything, so it renders the page at one go."""
    issued, theme = export.issued, export.theme
    if restyles(theme.overrides):
        merged = {name: items for stretch in stretches for name, items in stretch.items()}
        stretches = [merged | {"variants": issued.variants}]
    media = PageMedia(theme.language, issued.images)
    context = _context(issued, theme)
    return [partial(theme.draft, template, media, **context | stretch) for stretch in stretches]


def _pdf_files(export: Export) -> dict[str, bytes]:
    from generator.typeset.pdf.printer import Printer

    assert export.engines
    issued = export.issued
    printer = Printer(export.engines, export.theme, issued.images, export.progress)
    worksheets, keys = _booklets(issued, printer)
    handouts = _with_answer_sheets(export, worksheets, printer)
    everything = [booklet for handout in handouts for booklet in handout]
    keys_title = f"{issued.title}: {export.theme.language.text('sheet.answers')}"
    files = {
        f"students/worksheets{export.suffix}.pdf": printer.bind(everything, issued.title, duplex=True),
        f"instructor/keys{export.suffix}.pdf": printer.bind(keys, keys_title),
    }
    if export.split:
        for variant, handout in zip(issued.variants, handouts, strict=True):
            name = personal_name(variant.variant, variant.student)
            files[f"students/individual/{name}.pdf"] = printer.bind(
                handout, issued.title, duplex=len(handout) > 1
            )
    export.warnings.extend(printer.warnings())
    return files


def _with_answer_sheets(
    export: Export, worksheets: list["Booklet"], printer: "Printer"
) -> list[list["Booklet"]]:
    """What each variant's student is handed. It notes where each answer sheet stands in the two-sided file."""
    if not export.issued.answer_sheets:
        return [[booklet] for booklet in worksheets]
    from generator.exports.answer_sheets.printing import booklets

    sheets, handouts, pages = booklets(export.issued, printer), [], 0
    for variant, worksheet in zip(export.issued.variants, worksheets, strict=True):
        handouts.append([worksheet, *sheets[variant.variant]])
        for leaf, booklet in enumerate(handouts[-1]):
            if booklet is not worksheet:
                export.answer_sheet_pages[variant.variant, leaf] = pages + 1
            pages += len(booklet.leaves) + len(booklet.leaves) % 2
    return handouts


def _booklets(issued: Issued, printer: "Printer") -> tuple[list["Booklet"], list["Booklet"]]:
    """The worksheets, and the keys. The formula sheet is laid out once, and bound into every variant."""
    from generator.typeset.pdf.book import Booklet

    context, text = _context(issued, printer.theme), printer.theme.language.text
    variants = issued.variants
    solutions = printer.lay_out("Keys", "keys.html.j2", "variants", variants, in_blocks=True, **context)
    formulas = printer.lay_out(
        "Formulas", "worksheets.html.j2", "formula_sheets", _formula_sheets(issued), **context
    )
    summary = printer.lay_out(
        "Answers", "keys.html.j2", "summary", variants, batch=_SUMMARY_BATCH, in_blocks=True, **context
    )
    questions = printer.lay_out(
        "Worksheets", "worksheets.html.j2", "variants", variants, in_blocks=True, **context
    )
    printer.finish()
    if not len(questions) == len(solutions) == len(variants):
        raise QuizError('the templates must start each variant on a new page, with the macro "start".')
    appendix = [leaf for sheet in formulas for leaf in sheet]
    worksheets = []
    keys = [Booklet(text("sheet.answers"), [leaf for sheet in summary for leaf in sheet])]
    for variant, own_questions, own_solutions in zip(variants, questions, solutions, strict=True):
        name = text("sheet.variant", number=variant.variant)
        worksheets.append(Booklet(name, own_questions + appendix))
        keys.append(Booklet(f"{name} · {text('sheet.solutions')}", own_solutions))
    return worksheets, keys


HTML = Format(
    "html", _html_files, ("students/worksheets.html", "instructor/keys.html"), by_default=True, reprints=True
)
PDF = Format(
    "pdf",
    _pdf_files,
    ("students/worksheets.pdf", "instructor/keys.pdf"),
    by_default=True,
    reprints=True,
    needs_engine=True,
)
