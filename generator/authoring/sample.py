"""What the template of a sample needs: one question as a sheet of its own."""

from functools import cache
from typing import Any

from generator.bank.exam import Exam, Slot
from generator.base.language import ANY_LANGUAGE, Language
from generator.draw.issue import record_of
from generator.exports.sheets import usual_tolerance
from generator.problem.model import Problem
from generator.problem.text import Localised
from generator.record import Question, Variant
from generator.typeset.pages import Theme, make_theme


@cache
def sample_theme(language: str) -> Theme:
    return make_theme(language, None)


def sample_context(problem: Problem, question: Question, language: Language) -> dict[str, Any]:
    title = Localised({ANY_LANGUAGE: problem.id}, problem.place)
    exam = Exam(problem.id, title, (), (Slot((problem,), problem.place),), formula_sheet=False)
    variant = Variant(variant=1, questions=(question,))
    record = record_of(exam, "", language, (variant,))
    return {
        "exam": record,
        "variants": [variant],
        "formula_sheets": (),
        "usual_tolerance": usual_tolerance(record, language),
    }
