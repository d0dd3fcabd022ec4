"""Worksheets and answer keys, as HTML and as PDF."""

from collections import Counter
from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from generator.base.language import Language
from generator.base.messages import Message, QuizError
from generator.exports.format import Export, Format
from generator.exports.names import personal_name
from generator.record import Issued, Variant
from generator.typeset.answers import tolerance_text
from generator.typeset.pages import Theme

if TYPE_CHECKING:
    from generator.typeset.pdf.book import Booklet
    from generator.typeset.pdf.printer import Printer

_SUMMARY_BATCH = 60


def usual_tolerance(issued: Issued, language: Language) -> str:
    """The tolerance that most parts have. It is stated once, in the header; the others beside their boxes."""
    parts = [part for part in issued.variants[0].parts if part.tolerance and part.tolerance.relative]
    counts = Counter(filter(None, (tolerance_text(part, language) for part in parts)))
    return counts.most_common(1)[0][0] if counts else ""


def worksheet_strings(issued: Issued, language: Language) -> Callable[..., str]:
    """`language.text`, but with answer sheets no string asks for an answer on the worksheet, in any template."""

    def text(key: str, /, **values: Any) -> str:
        if issued.answer_sheets and key == "sheet.units":
            return ""
        if issued.answer_sheets and key == "sheet.complex":
            return language.text("answer_sheet.complex")
        return language.text(key, **values)

    return text


def individual_pdf(variant: Variant) -> str:
    """The path of the file that holds all that one student is handed."""
    return f"students/individual/{personal_name(variant.variant, variant.student)}.pdf"


def _context(issued: Issued, theme: Theme) -> dict[str, Any]:
    usual = usual_tolerance(issued, theme.language)
    context = {"exam": issued, "usual_tolerance": usual, "variants": (), "formula_sheets": (), "summary": ()}
    return context | {"t": worksheet_strings(issued, theme.language)}


def _formula_sheets(issued: Issued) -> list[Any]:
    return [issued.formula_sheet] if issued.formula_sheet else []


def _html_files(export: Export) -> dict[str, bytes]:
    issued, theme = export.issued, export.theme
    context = _context(issued, theme) | {"variants": issued.variants}
    for_students = context | {"formula_sheets": _formula_sheets(issued)}
    for_instructor = context | {"summary": issued.variants}
    advance = export.progress.task(Message("pdf.web-pages"), 2)
    files = {}
    for path, template, own_context in (
        (f"students/worksheets{export.suffix}.html", "worksheets.html.j2", for_students),
        (f"instructor/keys{export.suffix}.html", "keys.html.j2", for_instructor),
    ):
        files[path] = theme.html(template, issued.images, export.progress, **own_context)
        advance()
    return files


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
            files[individual_pdf(variant)] = printer.bind(handout, issued.title, duplex=len(handout) > 1)
    export.warnings.extend(printer.warnings())
    return files


def _with_answer_sheets(
    export: Export, worksheets: list["Booklet"], printer: "Printer"
) -> list[list["Booklet"]]:
    """What each variant's student is handed. It notes where each answer sheet stands in the two-sided file."""
    if not export.issued.answer_sheets:
        return [[booklet] for booklet in worksheets]
    from generator.exports.answer_sheets.printing import booklets
    from generator.exports.answer_sheets.question_pages import with_codes

    sheets, handouts, pages = booklets(export.issued, printer), [], 0
    for variant, worksheet in zip(export.issued.variants, worksheets, strict=True):
        handouts.append([with_codes(worksheet, export.issued, variant), *sheets[variant.variant]])
        for number, booklet in enumerate(handouts[-1]):
            if number:
                export.answer_sheet_pages[variant.variant, number] = pages + 1
            pages += len(booklet.pages) + len(booklet.pages) % 2
    return handouts


def _booklets(issued: Issued, printer: "Printer") -> tuple[list["Booklet"], list["Booklet"]]:
    """The worksheets, and the keys. The formula sheet is laid out once, and bound into every variant."""
    from generator.exports.answer_sheets import question_pages
    from generator.typeset.pdf.book import Booklet

    context, text = _context(issued, printer.theme), printer.theme.language.text
    variants = asked = issued.variants
    style = ""
    if issued.answer_sheets:
        asked, style = tuple(map(question_pages.with_marked_questions, variants)), question_pages.STYLE
    # The engine lays the worksheets out while the keys' many formulas are typeset.
    questions = printer.lay_out(
        Message("pdf.worksheets"),
        "worksheets.html.j2",
        "variants",
        asked,
        in_blocks=True,
        style=style,
        **context,
    )
    formulas = printer.lay_out(
        Message("pdf.formulas"),
        "worksheets.html.j2",
        "formula_sheets",
        _formula_sheets(issued),
        style=style,
        **context,
    )
    summary = printer.lay_out(
        Message("pdf.answers"),
        "keys.html.j2",
        "summary",
        variants,
        batch=_SUMMARY_BATCH,
        in_blocks=True,
        **context,
    )
    solutions = printer.lay_out(
        Message("pdf.keys"), "keys.html.j2", "variants", variants, in_blocks=True, **context
    )
    printer.finish()
    if not len(questions) == len(solutions) == len(variants):
        raise QuizError(Message("pdf.no-start-macro"))
    appendix = [page for sheet in formulas for page in sheet]
    worksheets = []
    keys = [Booklet(text("sheet.answers"), [page for sheet in summary for page in sheet])]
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
