"""Proves that an author's texts can be printed, so that a fault is reported by its line before any drawing."""

import re
from collections.abc import Iterable, Iterator
from os import PathLike

from generator.bank.exam import Exam
from generator.base.messages import Message, QuizError
from generator.problem.model import Problem
from generator.problem.text import TEX, Localised, Text, formulas
from generator.typeset.maths.mathml import MathsError, to_mathml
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
    symbols = {variable.symbol for problem in problems for variable in problem.variables.values()}
    for string in strings:
        try:
            source = string.get(language)
            if isinstance(string, Text):
                _check_text(string, language, in_print)
            elif string in symbols:
                _typeset(source, in_print)
        except MathsError as error:
            yield string.place.error(error.message)
        except QuizError as error:
            yield error


def _check_text(text: Text, language: str, in_print: bool) -> None:
    rich = text.outline(language)
    for tex in formulas(rich):
        _typeset(tex, in_print)
    if command := re.search(r"\$[^$]{0,60}?(\\[a-zA-Z]{2,}|[_^]\{)", TEX.sub("", rich)):
        raise MathsError(command[0], Message("maths.unclosed"))


def _typeset(tex: str, in_print: bool) -> None:
    to_mathml(tex)
    if in_print:
        from generator.typeset.maths.layout import typeset

        typeset(tex, False)
