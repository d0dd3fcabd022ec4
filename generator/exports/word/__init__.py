"""Worksheets and keys for Word. `docs/word.md` says what they hold, and how Word and LibreOffice differ."""

from functools import partial

from generator.base.forks import shared_out
from generator.exports.format import Export, Format


def _write(export: Export) -> dict[str, bytes]:
    from generator.exports.word.figures import Pictures
    from generator.exports.word.keys import keys_docx
    from generator.exports.word.worksheets import worksheets_docx

    issued, theme = export.issued, export.theme
    if issued.answer_sheets:
        export.warnings.append(
            "the Word file has no answer sheets, as an edit could spoil them for scanning. Print those from the PDF."
        )
    pictures = Pictures(issued, theme.language, export.workers)
    tasks = [partial(write, issued, theme, pictures) for write in (keys_docx, worksheets_docx)]
    keys, worksheets = shared_out(tasks, export.workers)
    return {
        f"students/worksheets{export.suffix}.docx": worksheets,
        f"instructor/keys{export.suffix}.docx": keys,
    }


DOCX = Format("docx", _write, ("students/worksheets.docx", "instructor/keys.docx"), reprints=True)
