"""Draws a whole exam into its record."""

from collections.abc import Callable, Sequence

from generator import record
from generator.bank.exam import Exam
from generator.base.language import Language
from generator.draw.continuing import as_issued, with_what_was_printed
from generator.draw.dealer import Dealer
from generator.draw.preamble import conventions, formula_sheet, static
from generator.draw.question import images_of
from generator.record import FORMAT, Issued, Student, Variant


def issue(
    exam: Exam,
    seed: str,
    language: Language,
    students: Sequence[Student | None],
    advance: Callable[[], None] = lambda: None,
    old: Issued | None = None,
) -> tuple[Issued, list[str]]:
    """A variant for each entry of `students`, and the warnings. `old` is the record to carry on, of the same seed."""
    if old:
        exam = as_issued(exam, old)
    dealer = Dealer(exam, seed, language, old)
    for student in students:
        dealer.deal(student)
        advance()
    issued = record_of(exam, seed, language, tuple(dealer.variants))
    if old and dealer.has_kept:
        issued = with_what_was_printed(issued, old, exam)
    return issued, dealer.warnings()


def record_of(exam: Exam, seed: str, language: Language, variants: tuple[Variant, ...]) -> Issued:
    return Issued(
        format=FORMAT,
        seed=seed,
        language=language.code,
        name=exam.name,
        title=exam.title.get(language.code),
        course=exam.course.get(language.code) if exam.course else "",
        instructions=static(exam.instructions, language),
        conventions=conventions(exam, language),
        paper=exam.paper,
        follow_through=exam.follow_through,
        formula_sheet=formula_sheet(exam, language),
        images=images_of(exam.problems),
        time_limit=exam.time_limit,
        attempts=exam.attempts,
        working_space=_working_space(exam),
        slots=tuple(
            record.Slot(
                problems=tuple(problem.id for problem in slot.problems), count=slot.count, points=slot.points
            )
            for slot in exam.slots
        ),
        shuffle=exam.shuffle,
        variants=variants,
    )


def _working_space(exam: Exam) -> dict[str, float]:
    """A problem that several pools hold gets the most that any of them gives."""
    heights: dict[str, float] = {}
    for slot in exam.slots:
        height = exam.space if slot.space is None else slot.space
        for problem in slot.problems:
            heights[problem.id] = max(height, heights.get(problem.id, 0.0))
    return {problem: height for problem, height in heights.items() if height}
