"""Draws a whole exam into its record."""

from collections.abc import Callable, Sequence

from generator import record
from generator.bank.exam import Exam
from generator.base.language import Language
from generator.base.stream import Stream
from generator.draw.pools import choose_problems
from generator.draw.preamble import conventions, formula_sheet, static
from generator.draw.question import images_of, write_question
from generator.draw.sampler import Sampler
from generator.record import FORMAT, Issued, Student, Variant


def issue(
    exam: Exam,
    seed: str,
    language: Language,
    students: Sequence[Student | None],
    advance: Callable[[], None] = lambda: None,
) -> tuple[Issued, list[str]]:
    """A variant for each entry of `students`, and the warnings."""
    samplers = {problem: Sampler(problem) for problem in exam.problems}
    variants = []
    for number, student in enumerate(students, 1):
        questions = []
        for position, (problem, slot) in enumerate(choose_problems(exam, seed, number), 1):
            stream = Stream(seed, "exam", problem.id, number)
            questions.append(
                write_question(samplers[problem].next(stream), position, language, stream, slot.points)
            )
        variants.append(Variant(variant=number, student=student, questions=tuple(questions)))
        advance()
    warnings = [
        f"{problem.place}: it has only {len(sampler.issued)} different combination(s) of values, "
        "so some variants repeat them. Widen its ranges to give each variant its own."
        for problem, sampler in samplers.items()
        if sampler.exhausted and sampler.total > 1
    ]
    return record_of(exam, seed, language, tuple(variants)), warnings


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
