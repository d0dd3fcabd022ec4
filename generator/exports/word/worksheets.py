"""The worksheets, laid out as templates/worksheets.html.j2 lays out the PDF."""

from collections.abc import Callable
from html import escape

from generator.base.numbers import concise
from generator.exports.sheets import usual_tolerance, worksheet_strings
from generator.exports.word.blocks import (
    INDENT,
    TEXT_WIDTH,
    Block,
    Cell,
    Paragraph,
    Row,
    Table,
    keep_together,
    stacked,
    written,
)
from generator.exports.word.figures import Figures, Pictures
from generator.exports.word.formula_sheet import formulas, lookup_tables
from generator.exports.word.markup import STRONG, Look, run, tab
from generator.exports.word.package import WordFile
from generator.exports.word.statements import options, prompt, statement, student_line
from generator.exports.word.text import Placement, blocks_of, prepend_runs
from generator.record import Issued, Part, Question, Variant
from generator.typeset.answers import tolerance_text, unit_name
from generator.typeset.pages import Theme

_POINTS_PER_MM = 72 / 25.4

_BOX, _MARGIN = 122.0, 28.0
_PROMPT = TEXT_WIDTH - INDENT - _BOX - _MARGIN
"""The columns of a part, in points."""
_LINE = 22.0
"""The height of a space for one line of writing."""
_TALLEST = 620.0
"""Word would cut off a row that is taller than a page."""


def _space_height(millimetres: float) -> float:
    """The height of a space to write in, in points."""
    return min(max(millimetres * _POINTS_PER_MM, _LINE), _TALLEST)


def worksheets_docx(issued: Issued, theme: Theme, pictures: Pictures, advance: Callable[[], None]) -> bytes:
    file = WordFile(theme, issued.title, issued.paper, duplex=True)
    writer = _Worksheets(issued, Figures(pictures, file))
    sheet = issued.formula_sheet
    tables = list(written(lookup_tables(sheet, theme.language))) if sheet and sheet.tables else []
    for variant in issued.variants:
        name = theme.language.text("sheet.variant", number=variant.variant)
        file.add_section(name, [*written(writer.variant(variant)), *tables])
        advance()
    return file.finish()


class _Worksheets:
    def __init__(self, issued: Issued, figures: Figures) -> None:
        self.issued, self.figures, self.file = issued, figures, figures.file
        self.language = self.file.theme.language
        self.text = worksheet_strings(issued, self.language)
        self.usual_tolerance = usual_tolerance(issued, self.file.theme.language)

    def variant(self, variant: Variant) -> list[Block]:
        blocks = [*self._head(variant), *self._rules(variant)]
        for question in variant.questions:
            blocks += self._question(question)
        if self.issued.formula_sheet:
            blocks += formulas(self.issued.formula_sheet, self.file)
        return blocks

    def _head(self, variant: Variant) -> list[Block]:
        name = self.text("sheet.variant", number=variant.variant)
        title = Paragraph("Heading1", [run(self.issued.title), tab(), run(name, Look("Variant"))])
        course = [Paragraph("Course", [run(self.issued.course)])] if self.issued.course else []
        total = self.language.number(concise(variant.points))
        score = [tab(), run(f"{self.text('sheet.score')} {'_' * 9} / {total}")]
        if variant.student:
            who = Paragraph("Student", [run(student_line(variant.student), STRONG), *score])
        else:
            blanks = [run(f"{self.text('sheet.name')} "), tab(), run(f" {self.text('sheet.group')} "), tab()]
            who = Paragraph("BlankStudent", [*blanks, *score])
        return [*course, title, who]

    def _rules(self, variant: Variant) -> list[Block]:
        sentences = []
        if self.issued.time_limit:
            minutes = self.language.number(concise(self.issued.time_limit))
            sentences.append(self.text("sheet.time", minutes=minutes))
        if any(part.boxes for part in variant.parts):
            sentences.append(self.text("sheet.units"))
        if self.usual_tolerance:
            sentences.append(self.text("sheet.tolerance", tolerance=self.usual_tolerance))
        sentences.append(self.text("sheet.margin"))
        placement = Placement("Instructions")
        general = f"{self.issued.conventions} {escape(' '.join(filter(None, sentences)))}"
        blocks = blocks_of(self.issued.instructions, self.file, placement) + blocks_of(
            general, self.file, placement
        )
        if self.issued.answer_sheets:
            blocks.append(Paragraph(placement.style, [run(self.text("answer_sheet.reminder"), STRONG)]))
        return [*blocks, Paragraph("Rule")]

    def _question(self, question: Question) -> list[Block]:
        blocks = statement(question, self.figures)
        style = "Part" if len(question.parts) > 1 else "Prompt"
        rows = [row for part in question.parts for row in self._part(part, question, style)]
        if height := self.issued.working_space.get(question.problem):
            rows.append(Row([Cell([Paragraph("Normal")], span=3)], _space_height(height)))
        parts = Table("Layout", [_PROMPT, _BOX, _MARGIN], rows, INDENT)
        *earlier, last = blocks
        if isinstance(last, Table) and last.style == parts.style:
            return keep_together([*earlier, stacked(last, parts)])
        return keep_together([*blocks, parts])

    def _part(self, part: Part, question: Question, style: str) -> list[Row]:
        points = Cell([Paragraph("Points", [run(f"[{self.language.number(concise(part.points, 3))}]")])])
        width = _PROMPT + _BOX
        if self.issued.answer_sheets:
            return [Row([Cell(self._prompt(part, question, style, width), span=2), points])]
        if part.space:
            room = Row([Cell([Paragraph("Normal")])], _space_height(part.space.height))
            space = Table("WritingSpace", [width - 1], [room])
            return [Row([Cell([*self._prompt(part, question, style, width), space], span=2), points])]
        is_letter = part.options and not part.several
        unit = [run(unit_name(part, self.language))] if part.boxes else []
        box = Paragraph("LetterBox" if is_letter else "AnswerBox", unit)
        return [Row([Cell(self._prompt(part, question, style, _PROMPT)), Cell([box]), points])]

    def _prompt(self, part: Part, question: Question, style: str, width: float) -> list[Block]:
        placement = Placement("Prompt", 0, width)
        notes = []
        if self.issued.answer_sheets and part.boxes and (unit := unit_name(part, self.language)):
            notes.append(f"[{unit}]")
        if len(part.boxes) == 2:
            notes.append(self.text("sheet.complex"))
        tolerance = tolerance_text(part, self.language)
        if tolerance not in ("", self.usual_tolerance):
            notes.append(f"({tolerance})")
        blocks = prompt(part, self.file, placement, *notes)
        prepend_runs(blocks, placement).style = style
        return blocks + options(part, question, self.file, placement)
