"""Draws a draft once: its sheet and solution, the value of each field, and the marks of answers that are tried."""

import contextlib
import keyword
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import NamedTuple

from markupsafe import Markup

from generator.authoring.editor.draft import Draft
from generator.authoring.editor.notes import KeyPath, Note, note_of
from generator.authoring.editor.printed_formulas import as_in_bank
from generator.authoring.editor.unfinished import read_unfinished
from generator.authoring.sample import sample_context, sample_theme
from generator.base.language import Language
from generator.base.markup import one_line
from generator.base.messages import LANGUAGES, MessageError, QuizError
from generator.base.random_stream import Stream
from generator.draw.question import write_question
from generator.draw.sampler import Sampler
from generator.formula.functions import CONSTANTS
from generator.formula.notation import Notation, symbol
from generator.formula.parser import parse
from generator.formula.symbols import default_symbol
from generator.grading.marking import mark_question
from generator.kinds.kind import DrawnPart, with_english_strings
from generator.problem.model import Problem
from generator.problem.solve import Draw
from generator.record import Figure, Question
from generator.typeset.answers import unit_name
from generator.typeset.maths.mathml import to_mathml
from generator.typeset.media import WebMedia
from generator.typeset.page_media import PageMedia
from generator.typeset.pages import Theme
from generator.workflow.build.texts import text_faults

_ATTEMPTS = 2000
"""Fewer than a build makes, so that a hopeless condition is reported within a second."""
_NAME = re.compile(r"(?<![\w.])[^\W\d]\w*\b(?!\s*\()")


@dataclass(frozen=True)
class View:
    """What the author looks at."""

    language: str
    draw: int = 0
    formulas: Sequence[str] = ()
    """Those to be typeset."""
    answers: Sequence[str] = ()
    """What was typed for each part."""
    fixed: Mapping[str, str] = field(default_factory=dict)
    """Givens that are to have these numbers, in their own units."""
    names: Sequence[str] = ()
    """All that the form defines, also where a fault keeps them from being read."""


class TriedPart(NamedTuple):
    label: str
    unit: str
    verdict: str
    """A class of the style sheet; empty while nothing is typed."""
    words: str
    feedback: str
    """HTML."""


@dataclass
class Preview:
    notes: list[Note]
    is_whole: bool = False
    page: str = ""
    """The HTML of the sheet and the solution."""
    values: list[tuple[KeyPath, str]] = field(default_factory=list)
    formulas: dict[str, str] = field(default_factory=dict)
    """MathML, by the formula as it was typed."""
    cures: dict[str, str] = field(default_factory=dict)
    """What was probably meant by each formula that cannot be read."""
    parts: list[TriedPart] = field(default_factory=list)


class _Media(PageMedia):
    """Keeps each picture in its place, since the editor shows only pieces of the page."""

    def picture(self, figure: Figure) -> Markup:
        return WebMedia.picture(self, figure)


def preview_of(draft: Draft, view: View) -> Preview:
    document, theme = draft.document(), _theme(view.language)
    for name, value in view.fixed.items():
        if isinstance(given := document.data.get("given", {}).get(name), dict):
            kept = {key: given[key] for key in ("unit", "symbol") if key in given}
            document.data["given"][name] = kept | {"value": value}
    problem, notes = read_unfinished(document)
    preview = Preview(notes, formulas=_typeset(view.formulas, problem, theme.language))
    if notes:
        preview.cures = {each: cure for each in view.formulas if (cure := as_in_bank(each, view.names))}
    if problem:
        try:
            _show(problem, view, theme, preview)
        except MessageError as error:
            preview.notes = preview.notes or [note_of(error.message)]
    return preview


@cache
def _theme(code: str) -> Theme:
    return sample_theme(code) if code in LANGUAGES else Theme(with_english_strings(code))


def _show(problem: Problem, view: View, theme: Theme, preview: Preview) -> None:
    language, stream, sampler = theme.language, Stream("editor", view.draw), Sampler(problem)
    faults = [
        fault.message for fault in text_faults(problem.strings, [problem], language.code, in_print=False)
    ]
    preview.notes += map(note_of, dict.fromkeys(faults))
    sampler.attempts = min(sampler.attempts, _ATTEMPTS)
    try:
        parts = sampler.next(stream)
    except QuizError:
        rejected = sampler.counts.most_common(1)[0][0]
        preview.values = _values(rejected.draw, language)
        raise
    preview.values = [*_values(parts[0].draw, language), *_mistake_values(parts, language)]
    question = write_question(parts, 1, language, stream.branch("question"))
    context = sample_context(problem, question, language)
    media = _Media(language, context["exam"].images)
    preview.page = theme.render("app/sample.html.j2", media, heading="", **context)
    preview.is_whole = not preview.notes
    if preview.is_whole:
        preview.parts = _tried(question, view.answers, media)


def _values(draw: Draw, language: Language) -> list[tuple[KeyPath, str]]:
    no_numbers = {part.answer for part in draw.problem.parts if not part.is_quantity}
    wording = {name: one_line(draw.render(text, language)) for name, text in draw.wording.items()}
    return [
        (variable.place.path, wording.get(name) or draw.plain(name, language))
        for name, variable in draw.problem.variables.items()
        if name in draw.values and variable not in no_numbers and not variable.row_of
    ]


def _mistake_values(parts: Sequence[DrawnPart], language: Language) -> Iterator[tuple[KeyPath, str]]:
    """What a student who makes each mistake would answer, in the part's unit."""
    for drawn in parts:
        if drawn.part.is_quantity:
            name = drawn.part.answer.name
            for mistake, value in drawn.defined_mistakes():
                mistaken = Draw(drawn.draw.problem, {name: value})
                yield (*mistake.place.path, "answer"), mistaken.plain(name, language)


def _typeset(formulas: Sequence[str], problem: Problem | None, language: Language) -> dict[str, str]:
    """Any name is taken, so that a formula shows even while the problem has faults."""
    variables, typeset = problem.variables if problem else {}, {}

    def symbol_of(name: str) -> str:
        versions = variables[name].symbol.versions if name in variables else {"": default_symbol(name)}
        return versions.get(language.code) or next(iter(versions.values()))

    notation = Notation(language, lambda name: symbol(symbol_of(name)), numeric=False)
    for formula in formulas:
        names = {name for name in _NAME.findall(formula) if not keyword.iskeyword(name)}
        with contextlib.suppress(MessageError):
            node = parse(formula, (names - {*CONSTANTS, "inf"}) | variables.keys())
            typeset[formula] = to_mathml(notation.write(node).text, True)
    return typeset


def _tried(question: Question, answers: Sequence[str], media: PageMedia) -> list[TriedPart]:
    language = media.language
    typed = [*answers, *[""] * len(question.parts)][: len(question.parts)]
    marks = mark_question(question.parts, typed, language, 1.0, statement=question.text)
    tried = []
    for part, mark in zip(question.parts, marks, strict=True):
        words = language.text(mark.verdict_key)
        if mark.verdict not in ("pending", "unreadable"):
            words += f" · {mark.credit:.0%}"
        pieces = [mark.explanation(language)] if mark.cause else []
        feedback = Markup(" ").join([*pieces, *map(media.rich, mark.feedback)])
        verdict = "" if mark.verdict == "blank" else mark.verdict
        unit = unit_name(part, language) if part.boxes else ""
        tried.append(TriedPart(part.label, unit, verdict, words, str(feedback)))
    return tried


def warm_up() -> None:
    """Preview a small problem, which loads the libraries and compiles the templates."""
    given = {"U": {"from": "1", "to": "9", "unit": "V"}}
    problem = {"id": "a", "given": given, "text": "$U$ = {{ U }}", "ask": [{"id": "x", "answer": "2 * U"}]}
    for language in LANGUAGES:
        preview_of(Draft(Path("bank.yaml"), "", problem), View(language, formulas=["2 * U"]))
