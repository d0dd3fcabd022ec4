"""Draws a whole exam into its record."""

from collections.abc import Callable, Iterator, Sequence

from generator.bank.exam import Exam, Slot
from generator.base.language import Language
from generator.base.stream import Stream
from generator.draw.preamble import conventions, formula_sheet, static
from generator.draw.question import images_of, write_question
from generator.draw.sampler import Sampler
from generator.problem.model import Problem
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
        chosen = list(_choose(exam, Stream(seed, "pools", number)))
        if exam.shuffle:
            chosen.sort(key=lambda pair: Stream(seed, "order", number, pair[0].id).below(2**64))
        questions = []
        for position, (problem, slot) in enumerate(chosen, 1):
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
        variants=variants,
    )


def _choose(exam: Exam, stream: Stream) -> Iterator[tuple[Problem, Slot]]:
    """A variant's problems, none twice. A pool takes those of lowest random rank that are still free."""
    owners = {slot.problems[0]: slot for slot in exam.slots if len(slot.problems) == 1}
    ranked = {
        slot: sorted(slot.problems, key=lambda problem: stream.branch(index, problem.id).below(2**64))
        for index, slot in enumerate(exam.slots)
        if len(slot.problems) > 1
    }

    def claim(slot: Slot, visited: set[Problem]) -> bool:
        """Take a free problem, or one from an overlapping pool that can take another instead."""
        candidates = [problem for problem in ranked.get(slot, ()) if owners.get(problem) is not slot]
        for problem in sorted(candidates, key=lambda each: each in owners):
            if problem not in visited:
                visited.add(problem)
                if problem not in owners or claim(owners[problem], visited):
                    owners[problem] = slot
                    return True
        return False

    for slot in ranked:
        if not all(claim(slot, set()) for _ in range(slot.count)):
            raise slot.place.error(
                "the other questions leave too few problems in this pool. Pick fewer, or widen it."
            )
    for slot in exam.slots:
        yield from ((problem, slot) for problem in slot.problems if owners.get(problem) is slot)
