"""Proves that an author's texts can be printed, so that a fault is reported by its line before any drawing."""

import re
from collections.abc import Collection, Iterable, Iterator
from contextlib import suppress
from os import PathLike

from generator.bank.exam import Exam
from generator.base.messages import Message, QuizError
from generator.base.suggestions import shorten
from generator.problem.model import Problem
from generator.problem.text import TEX, Localised, Text, formulas
from generator.typeset.maths.faults import MathsError
from generator.typeset.maths.mathml import doubts_about, to_mathml
from generator.typeset.pages import Theme, make_theme


def checked_theme(exam: Exam, lang: str | None, templates: str | PathLike[str] | None) -> Theme:
    """The theme in which the exam is to be printed, once each of its texts is known to print."""
    theme = make_theme(lang or exam.default_language, templates or None, exam.templates)
    for fault in text_faults(exam.strings, exam.problems, theme.language.code, in_print=False):
        raise fault
    return theme


def text_faults(
    strings: Iterable[Localised], problems: Iterable[Problem], language: str, in_print: bool
) -> Iterator[QuizError]:
    """Each text that is missing in the language or whose maths does not typeset; `in_print` tries the PDF's too."""
    symbols = _symbols(problems)
    for string in strings:
        try:
            for tex in _formulas(string, symbols, language):
                _typeset(tex, in_print)
            if isinstance(string, Text):
                _check_dollars(string, language)
        except MathsError as error:
            yield string.place.error(error.message)
        except QuizError as error:
            yield error


def maths_warnings(
    strings: Iterable[Localised], problems: Iterable[Problem], language: str, formats: Collection[str]
) -> list[Message]:
    """Where the maths of the texts will not look as it does in TeX, in one of those formats."""
    symbols, warnings = _symbols(problems), []
    for string in strings:
        with suppress(QuizError):  # `text_faults` reports it.
            for tex in _formulas(string, symbols, language):
                warnings += [
                    Message("maths.doubt", tex=shorten(tex), cause=doubt.cause).at(string.place)
                    for doubt in doubts_about(tex)
                    if not doubt.formats or any(each in formats for each in doubt.formats)
                ]
    return list(dict.fromkeys(warnings))


def _symbols(problems: Iterable[Problem]) -> set[Localised]:
    return {variable.symbol for problem in problems for variable in problem.variables.values()}


def _formulas(string: Localised, symbols: set[Localised], language: str) -> Iterable[str]:
    source = string.get(language)
    if isinstance(string, Text):
        return formulas(string.outline(language))
    return [source] if string in symbols else []


def _check_dollars(text: Text, language: str) -> None:
    rich = text.outline(language)
    if command := re.search(r"\$[^$]{0,60}?(\\[a-zA-Z]{2,}|[_^]\{)", TEX.sub("", rich)):
        raise MathsError(command[0], Message("maths.unclosed"))


def _typeset(tex: str, in_print: bool) -> None:
    if in_print:
        from generator.typeset.maths.layout import typeset

        typeset(tex, False)  # It makes the same MathML first.
    else:
        to_mathml(tex)
