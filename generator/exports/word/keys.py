"""The keys, laid out as templates/keys.html.j2 lays out the PDF: every answer, then each variant's solutions."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from html import escape

from generator.base.numbers import concise
from generator.base.xmltext import Element
from generator.exports.word import equations
from generator.exports.word.blocks import (
    INDENT,
    TEXT_WIDTH,
    Block,
    Cell,
    Paragraph,
    Row,
    Table,
    keep_together,
    keep_with_next,
    written,
)
from generator.exports.word.figures import Figures, Pictures
from generator.exports.word.markup import EMPHASIS, STRONG, run
from generator.exports.word.package import WordFile
from generator.exports.word.statements import options, prompt, statement, student_line
from generator.exports.word.text import EM, Placement, append_runs, blocks_of, prepend_runs
from generator.record import Issued, Mistake, Option, Part, Question, Step, Variant, WrongText
from generator.typeset.answers import key_text, range_text, rows_of
from generator.typeset.media import with_equals
from generator.typeset.pages import Theme
from generator.typeset.parts import is_essay, is_self_lettered, without_repeated_figures

_COLUMNS = 7
_FIGURE_SCALE = 0.85
_PROSE = Placement("Solution", INDENT)
_STEP = Placement("Step", 34.0)
_RESULT = Placement("Result", 34.0)
_MARKING = Placement("Marking", 34.0)


def keys_docx(issued: Issued, theme: Theme, pictures: Pictures, advance: Callable[[], None]) -> bytes:
    text = theme.language.text
    file = WordFile(theme, f"{issued.title}: {text('sheet.answers')}", issued.paper)
    writer = _Keys(issued, Figures(pictures, file, _FIGURE_SCALE))
    file.add_section(text("sheet.answers"), written(writer.summary()))
    for variant in issued.variants:
        name = f"{text('sheet.variant', number=variant.variant)} · {text('sheet.solutions')}"
        file.add_section(name, written(writer.solutions(variant, name)))
        advance()
    return file.finish()


def _whose(variant: Variant) -> str:
    return f" · {student_line(variant.student)}" if variant.student else ""


def _label(part: Part) -> list[Element]:
    return [run(part.label, STRONG), run("\u2002")]


class _Keys:
    def __init__(self, issued: Issued, figures: Figures) -> None:
        self.issued, self.figures, self.file = issued, figures, figures.file
        self.language = self.file.theme.language
        self.text = self.language.text

    def summary(self) -> list[Block]:
        title = f"{self.issued.title}: {self.text('sheet.answers').lower()}"
        blocks: list[Block] = [
            Paragraph("Heading1", [run(title)]),
            Paragraph("Note", [run(self.text("sheet.ranges"))]),
        ]
        for variant in self.issued.variants:
            name = run(self.text("sheet.variant", number=variant.variant), STRONG)
            rows = [Row([Cell([Paragraph("Summary", [name, run(_whose(variant))])], _COLUMNS)])]
            for parts in rows_of(variant.parts, _COLUMNS):
                cells = [self._summary_cell(part) for part in parts]
                cells += [Cell([]) for _ in range(_COLUMNS - sum(cell.span for cell in cells))]
                rows.append(Row(cells))
            blocks += keep_together([Table("SummaryTable", [TEXT_WIDTH / _COLUMNS] * _COLUMNS, rows)])
            blocks.append(Paragraph("SummaryRange"))
        return blocks

    def _summary_cell(self, part: Part) -> Cell:
        # As plain text, since an equation could not wrap in so narrow a cell.
        key = (
            run(self.text("sheet.by_hand"), EMPHASIS)
            if is_essay(part)
            else run(key_text(part, self.language))
        )
        blocks: list[Block] = [Paragraph("Summary", [*_label(part), key])]
        if accepted := range_text(part, self.language):
            blocks.append(Paragraph("SummaryRange", [run(accepted)]))
        return Cell(blocks, span=len(part.boxes) or 1)

    def solutions(self, variant: Variant, name: str) -> list[Block]:
        blocks: list[Block] = [Paragraph("Heading1", [run(name + _whose(variant))])]
        for question in variant.questions:
            blocks += self._solution(without_repeated_figures(question))
        return blocks

    def _solution(self, question: Question) -> list[Block]:
        """The whole question, then the working, in which each part ends with its answer."""
        blocks = [
            Paragraph("QuestionRule"),
            *statement(question, self.figures, partial(self._prompts, question)),
        ]
        working = blocks_of(question.solution, self.file, _PROSE)
        working += self.figures.below(question.solution_figures)
        working += self._steps(question.steps)
        if working or any(part.steps for part in question.parts):
            blocks += [Paragraph("SolutionHeading", [run(self.text("sheet.solution"))]), *working]
        for part in question.parts:
            blocks += self._steps(part.steps)
            keep_with_next(blocks[-1:])
            blocks += self._result(part, is_alone=len(question.parts) == 1)
            for credit in self._credits(part):
                blocks += blocks_of(credit, self.file, _MARKING)
        return blocks

    def _prompts(self, question: Question, placement: Placement) -> list[Block]:
        blocks: list[Block] = []
        for part in question.parts:
            asked = prompt(part, self.file, placement)
            if len(question.parts) > 1:
                prepend_runs(asked, placement, *_label(part))
            blocks += asked + options(part, question, self.file, placement)
        return blocks

    def _steps(self, steps: Sequence[Step]) -> list[Block]:
        blocks: list[Block] = []
        for step in steps:
            note = blocks_of(step.note, self.file, _PROSE)
            if step.chain:
                lines = equations.displayed(with_equals(step.chain), _STEP.room / EM, "left")
                blocks += keep_together([*note, *(Paragraph(_STEP.style, [line]) for line in lines)])
            else:
                blocks += note
        return blocks

    def _result(self, part: Part, is_alone: bool) -> list[Block]:
        key = part.space.key if part.space else f"<strong>{escape(key_text(part, self.language))}</strong>"
        if part.options:
            texts = "; ".join(option.text for option in part.options if option.right)
            key = f"<strong>{texts}</strong>" if is_self_lettered(part) else f"{key} — {texts}"
        blocks = blocks_of(key, self.file, _RESULT)
        lead = self.text("sheet.answer") if is_alone else self.text("sheet.answer_to", label=part.label)
        prepend_runs(blocks, _RESULT, run(f"{lead} "))
        if accepted := range_text(part, self.language):
            append_runs(blocks, _RESULT, run(f" ({self.text('sheet.accepted')} {accepted})"))
        append_runs(blocks, _RESULT, run(f" [{self.language.number(concise(part.points, 3))}]"))
        return blocks + blocks_of(self._guide(part), self.file, _MARKING)

    def _guide(self, part: Part) -> str:
        """Rich text for the person who marks: a rubric in points, or the formulas that earn a share."""
        if not part.space or not part.space.rubric:
            return part.space.guide if part.space else ""
        lines = (
            f"<li>{line.text} [{self.language.number(concise(line.share * part.points, 3))}]</li>"
            for line in part.space.rubric
        )
        return f"<ul>{''.join(lines)}</ul>"

    def _credits(self, part: Part) -> Iterator[str]:
        """Rich text for each wrong answer that earns a share of the points."""
        for answer, mistake in self._known_mistakes(part):
            if mistake.credit:
                percent = self.language.number(concise(100 * mistake.credit))
                sentence = escape(self.text("sheet.credit", percent=percent)).replace("{answer}", answer)
                yield f"{sentence} {mistake.feedback}"

    def _known_mistakes(self, part: Part) -> Iterator[tuple[str, Mistake | Option | WrongText]]:
        """Each with its answer as rich text."""
        components = ("Re ", "Im ") if len(part.boxes) > 1 else ("",)
        for component, box in zip(components, part.boxes, strict=False):
            yield from (
                (component + self.language.number(concise(each.value)), each) for each in box.mistakes
            )
        yield from ((option.letter, option) for option in part.options if not option.right)
        if part.space:
            yield from ((f"<em>{escape(', '.join(each.texts))}</em>", each) for each in part.space.mistakes)
