"""The theory of a bank or an exam, as a handout to print."""

from pathlib import Path

from generator.bank.exam import Exam, load_exam, source_name
from generator.base.messages import Message, Place
from generator.base.progress import Progress
from generator.draw.issue import record_of
from generator.draw.question import images_of
from generator.draw.theory import WrittenTheory, theories_of, write_theory
from generator.record import Image
from generator.typeset.pages import Theme
from generator.typeset.pdf.choose import Engines
from generator.workflow.build.texts import checked_theme, text_faults
from generator.workflow.folder.output import Published, publish_files

_TEMPLATE = "theory.html.j2"


def run(
    source: str, lang: str | None, out: Path | None, templates: Path | None, progress: Progress
) -> Published:
    """Write the handout, as a PDF or a web page by the name of `out`."""
    path = out or Path("output", source_name(source), "theory.pdf")
    is_pdf = path.suffix.lower() == ".pdf"
    if path.is_dir() or path.suffix.lower() not in (".pdf", ".html", ".htm"):
        raise Place(str(path)).error(Message("theory.bad-file-name"))
    exam = load_exam(source)
    if not theories_of(exam):
        raise Place(source).error(Message("theory.none"))
    theme = checked_theme(exam, lang, templates)
    texts, images = written_theories(exam, theme, in_print=is_pdf)
    record = record_of(exam, "", theme.language, ())
    warnings: list[Message] = []
    if is_pdf:
        from generator.typeset.pdf.book import Booklet
        from generator.typeset.pdf.printer import Printer

        with Engines("auto", 1, progress) as engines:
            printer = Printer(engines, theme, images, progress)
            label = Message("theory.printing")
            sheets = printer.lay_out(label, _TEMPLATE, "texts", texts, batch=len(texts), exam=record)
            printer.finish()
            name = theme.language.text("practice.theory")
            content = printer.bind(
                [Booklet(name, [page for sheet in sheets for page in sheet])], record.title
            )
            warnings = printer.warnings()
    else:
        content = theme.html(_TEMPLATE, images, texts=texts, exam=record)
    progress.stop_if_cancelled()
    published = publish_files(path.parent, {path.name: content})
    return Published(published.files, [*warnings, *published.warnings])


def written_theories(
    exam: Exam, theme: Theme, in_print: bool
) -> tuple[list[WrittenTheory], dict[str, Image]]:
    """The exam's theories in the theme's language, and their pictures. A text that cannot be printed is an error."""
    contents = tuple(theory.content for theory in theories_of(exam))
    strings = [string for content in contents for string in content.strings]
    for fault in text_faults(strings, (), theme.language.code, in_print):
        raise fault
    return [write_theory(theory, theme.language) for theory in theories_of(exam)], images_of(contents)
