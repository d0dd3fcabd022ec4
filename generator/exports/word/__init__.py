"""Worksheets and keys for Word. `docs/word.md` says what they hold, and how Word and LibreOffice differ."""

from generator.base.messages import Message
from generator.exports.format import Export, Format


def _write(export: Export) -> dict[str, bytes]:
    from generator.exports.word.figures import Pictures
    from generator.exports.word.keys import keys_docx
    from generator.exports.word.worksheets import worksheets_docx

    issued, theme = export.issued, export.theme
    if issued.answer_sheets:
        export.warnings.append(Message("exports.word-without-answer-sheets"))
    advance = export.progress.task(Message("exports.writing-word"), 2 * len(issued.variants))
    pictures = Pictures(issued, theme.language)
    return {
        f"students/worksheets{export.suffix}.docx": worksheets_docx(issued, theme, pictures, advance),
        f"instructor/keys{export.suffix}.docx": keys_docx(issued, theme, pictures, advance),
    }


DOCX = Format("docx", _write, ("students/worksheets.docx", "instructor/keys.docx"), reprints=True)
