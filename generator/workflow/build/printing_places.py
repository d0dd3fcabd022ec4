"""Finds the file, line and problem of a fault that shows only when the pages are laid out."""

import html
from collections.abc import Iterator
from contextlib import contextmanager

from generator.bank.exam import Exam
from generator.base.messages import Message, Place, QuizError, verbatim
from generator.exports.format import Export
from generator.problem.model import Problem
from generator.record import Issued, Question
from generator.typeset.maths.faults import MathsError
from generator.workflow.folder.artifacts import RECORD

_QUOTED = {
    "maths.fault": "tex",
    "pdf.maths-too-wide": "maths",
    "pdf.text-cut-off": "text",
    "pdf.no-font": "characters",
    "pdf.not-in-figure-font": "characters",
}
"""The messages that quote what is printed, and the value in which they do."""


@contextmanager
def with_places(export: Export, exam: Exam | None) -> Iterator[None]:
    """Gives their places to the faults and warnings of the formats. A reprint has no exam, only its record."""
    try:
        yield
    except MathsError as error:
        raise QuizError(_placed(error.message, export.issued, exam)) from error
    export.warnings[:] = [_placed(warning, export.issued, exam) for warning in export.warnings]


def _placed(message: Message, issued: Issued, exam: Exam | None) -> Message:
    if message.place or message.code not in _QUOTED:
        return message
    name = _QUOTED[message.code]
    quoted = str(message.values[name]).removesuffix("…").removeprefix("{}").lstrip(" =")
    place = next(_places(quoted[:1] if name == "characters" else quoted, issued, exam), None)
    return message.at(place) if place else message


def _places(quoted: str, issued: Issued, exam: Exam | None) -> Iterator[Place]:
    """Where it is written, and then where it is printed with values in it."""
    for string in exam.strings if exam else ():
        if _holds(list(string.versions.values()), quoted):
            yield string.place
    problems = {problem.id: problem for problem in exam.problems} if exam else {}
    for question in (each for variant in issued.variants for each in variant.questions):
        if not _holds(question.model_dump(), quoted):
            continue
        if problem := problems.get(question.problem):
            yield from (
                place
                for place, printed in _sources(question, problem, issued.language)
                if _holds(printed, quoted)
            )
        yield problem.place if problem else Place(RECORD, None, verbatim(question.problem))


def _sources(question: Question, problem: Problem, language: str) -> Iterator[tuple[Place, object]]:
    """What the question prints, piece by piece, with the place from which each piece comes."""
    yield problem.text.place, question.text
    if problem.solution:
        yield problem.solution.place, question.solution
    by_symbol = {each.symbol.get(language): each.place for each in problem.variables.values()}
    for step in (*question.steps, *(step for part in question.parts for step in part.steps)):
        if step.chain and step.chain[0] in by_symbol:
            yield by_symbol[step.chain[0]], step.chain
    for written, part in zip(problem.parts, question.parts, strict=False):
        yield written.prompt.place, part.prompt
        yield written.answer.place, part.model_dump()


def _holds(data: object, quoted: str) -> bool:
    """Whether any text in the data has the quoted one in it."""
    if isinstance(data, str):
        return quoted in " ".join(html.unescape(data).split())
    if isinstance(data, dict):
        data = list(data.values())
    return isinstance(data, list | tuple) and any(_holds(each, quoted) for each in data)
