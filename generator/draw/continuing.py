"""Carries an issued exam on. What it took from a bundled bank stays as it was issued, whatever a later release does
to that bank. What comes from the user's own files is drawn again, so that a change to them comes to light.
"""

from dataclasses import replace

from generator.bank.exam import Exam, Slot
from generator.base.messages import Place
from generator.problem.model import Problem
from generator.record import FormulaSheet, Issued, Question

_EXAM_FIELDS = (
    *("title", "course", "instructions", "paper", "follow_through"),
    *("time_limit", "attempts", "typed_formulas", "working_space"),
)
"""The fields of a record that come from the exam's file."""


def is_same_bundled_exam(exam: Exam, old: Issued) -> bool:
    asked = {question.problem for variant in old.variants for question in variant.questions}
    asked.update(name for slot in old.slots for name in slot.problems)
    return exam.is_bundled and old.name == exam.name and asked <= exam.bundled.keys()


def as_issued(exam: Exam, old: Issued) -> Exam:
    """The exam without the questions that a later release has put into it."""
    if is_same_bundled_exam(exam, old):
        plan = old.plan()
        slots = tuple(
            Slot(
                tuple(exam.bundled[name] for name in slot.problems), Place(exam.name), slot.count, slot.points
            )
            for slot in old.slots or plan.slots
        )
        return replace(exam, slots=slots, shuffle=plan.shuffle)
    if exam.asks_everything:
        asked = {question.problem for question in old.variants[0].questions}
        added = {problem for problem in exam.bundled.values() if problem.id not in asked}
        is_new_bank = len(added) == len(exam.bundled)
        if not is_new_bank:
            return replace(exam, slots=tuple(slot for slot in exam.slots if added.isdisjoint(slot.problems)))
    return exam


def kept_question(old: Question, problem: Problem, points: float | None) -> Question:
    """The question as it was issued, with the points that the exam gives it today."""
    return old.worth(points or sum(part.points for part in problem.parts))


def with_what_was_printed(new: Issued, old: Issued, exam: Exam) -> Issued:
    """Keep the old record's conventions, formulas, tables and pictures, which the kept questions rest on."""
    kept = {name: getattr(old, name) for name in _EXAM_FIELDS} if is_same_bundled_exam(exam, old) else {}
    is_all_bundled = all(bank.is_bundled for bank in exam.banks)
    if is_all_bundled:
        kept["conventions"] = old.conventions
    if old.formula_sheet and new.formula_sheet:
        printed = {table.symbol for table in old.formula_sheet.tables}
        added = [table for table in new.formula_sheet.tables if table.symbol not in printed]
        text = old.formula_sheet.text if is_all_bundled else new.formula_sheet.text
        kept["formula_sheet"] = FormulaSheet(text=text, tables=(*old.formula_sheet.tables, *added))
    questions = [question for variant in new.variants for question in variant.questions]
    shown = {figure.image for each in questions for figure in (*each.figures, *each.solution_figures)}
    kept["images"] = {name: image for name, image in old.images.items() if name in shown} | new.images
    return new.model_copy(update=kept)
