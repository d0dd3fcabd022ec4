"""What a worksheet and a key print alike: a question's statement, a part's options, a student's name."""

from collections.abc import Callable
from html import escape

from generator.base.xmltext import Element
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
from generator.exports.word.markup import EMPHASIS, STRONG, run, tab
from generator.exports.word.package import WordFile
from generator.exports.word.text import Placement, append_runs, blocks_of, prepend_runs
from generator.record import Part, Question, Student
from generator.typeset.parts import is_self_lettered, is_short, sharing_list

STATEMENT = Placement("QuestionText", INDENT)

Prompts = Callable[[Placement], list[Block]]

_OPTIONS_INDENT, _LETTER_WIDTH = 12.0, 16.0


def statement(question: Question, figures: Figures, prompts: Prompts = lambda placement: []) -> list[Block]:
    """The question's number, text and figures, and any prompts, kept on the page of what follows."""
    file = figures.file
    if not figures.pictures.media.beside(question.figures):
        blocks = _numbered(question, file, STATEMENT) + figures.below(question.figures) + prompts(STATEMENT)
        return keep_with_next(blocks)
    # A floating picture would overlap the answer boxes in LibreOffice.
    picture, width = figures.beside(question.figures[0])
    placement = STATEMENT._replace(width=TEXT_WIDTH - width)
    text = Cell(_numbered(question, file, placement) + prompts(placement))
    return keep_with_next([Table("Layout", [placement.width, width], [Row([text, picture])])])


def _numbered(question: Question, file: WordFile, placement: Placement) -> list[Block]:
    blocks = blocks_of(question.text, file, placement)
    prepend_runs(blocks, placement).style = "Question"
    return blocks


def prompt(part: Part, file: WordFile, placement: Placement, *notes: str) -> list[Block]:
    """What the part asks, then in italics how to answer it."""
    note = f" <em>{part.space.note}</em>" if part.space and part.space.note else ""
    blocks = blocks_of(part.prompt + note, file, placement)
    if part.several:
        notes = (file.theme.language.text("sheet.several"), *notes)
    if notes:
        append_runs(blocks, placement, run(" " + " ".join(notes), EMPHASIS))
    return blocks


def options(part: Part, question: Question, file: WordFile, placement: Placement) -> list[Block]:
    """The part's options. A list that several parts share comes once, after the last of them."""
    sharing = sharing_list(part, question.parts)
    if part is not sharing[-1]:
        return []
    if len(sharing) == 1:
        return _options(part, file, placement)
    heading = file.theme.language.text("sheet.shared_list", first=sharing[0].label, last=part.label)
    return blocks_of(f"<em>{escape(heading)}</em>", file, placement) + _options(part, file, placement)


def _options(part: Part, file: WordFile, placement: Placement) -> list[Block]:
    """Short ones share a line."""
    left = placement.indent + _OPTIONS_INDENT
    own = Placement("Option", left + _LETTER_WIDTH, placement.width)
    texts = [blocks_of(option.text, file, own) for option in part.options]
    firsts = [prepend_runs(blocks, own) for blocks in texts]
    letters = [run(option.letter, STRONG) for option in part.options]
    are_short = all(is_short(option.text) for option in part.options)
    if are_short and all(len(blocks) == 1 for blocks in texts):
        line: list[Element] = []
        for letter, first in zip(letters, firsts, strict=True):
            lead = [] if is_self_lettered(part) else [letter, run("\xa0\xa0")]
            line += [run("\u2003 "), *lead, *first.content]
        return (
            [Paragraph("OptionsInLine", line[1:], indent=left if placement.indent else None)] if line else []
        )
    for letter, first in zip(letters, firsts, strict=True):
        first.content[:0] = [letter, tab()]
        first.indent = own.indent if placement.indent else None
    return [block for blocks in texts for block in blocks]


def student_line(student: Student) -> str:
    return ", ".join(filter(None, (student.name, student.group, student.id)))
