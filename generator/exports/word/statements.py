"""What a worksheet and a key print alike: a question's statement, a part's options, a student's name."""

from generator.exports.word.blocks import (
    INDENT,
    TEXT_WIDTH,
    Block,
    Cell,
    Paragraph,
    Row,
    Table,
    keep_with_next,
)
from generator.exports.word.figures import Figures
from generator.exports.word.markup import STRONG, Element, run, tab
from generator.exports.word.package import WordFile
from generator.exports.word.text import Setting, blocks_of, opened
from generator.record import Part, Question, Student
from generator.typeset.pages import _is_short as is_short

STATEMENT = Setting("QuestionText", INDENT)

_OPTION_INDENT = 16.0


def statement(question: Question, figures: Figures) -> list[Block]:
    """The question's number, text and figures, kept on the page of what follows."""
    file = figures.file
    if not figures.fit_beside(question.figures):
        return keep_with_next(_numbered(question, file, TEXT_WIDTH) + figures.below(question.figures))
    # A floating picture would overlap the answer boxes in LibreOffice.
    picture, width = figures.beside(question.figures[0])
    text = Cell(_numbered(question, file, TEXT_WIDTH - width))
    return keep_with_next([Table("Layout", [TEXT_WIDTH - width, width], [Row([text, picture])])])


def _numbered(question: Question, file: WordFile, width: float) -> list[Block]:
    setting = STATEMENT._replace(width=width)
    blocks = blocks_of(question.text, file, setting)
    opened(blocks, setting).style = "Question"
    return blocks


def options(part: Part, file: WordFile, setting: Setting) -> list[Block]:
    """Short ones share a line."""
    own = Setting("Option", setting.indent + _OPTION_INDENT, setting.width)
    texts = [blocks_of(option.text, file, own) for option in part.options]
    firsts = [opened(blocks, own) for blocks in texts]
    letters = [run(option.letter, STRONG) for option in part.options]
    if all(is_short(option.text) for option in part.options) and all(len(blocks) == 1 for blocks in texts):
        line: list[Element] = []
        for letter, first in zip(letters, firsts, strict=True):
            line += [run("\u2003 "), letter, run("\xa0\xa0"), *first.content]
        return [Paragraph("OptionsInLine", line[1:], indent=setting.indent or None)] if line else []
    for letter, first in zip(letters, firsts, strict=True):
        first.content[:0] = [letter, tab()]
        first.indent = own.indent if setting.indent else None
    return [block for blocks in texts for block in blocks]


def student_line(student: Student) -> str:
    return ", ".join(filter(None, (student.name, student.group, student.id)))
