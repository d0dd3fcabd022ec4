"""Draws a whole exam into its record."""

from collections.abc import Sequence
from functools import partial

from generator import record
from generator.bank.exam import Exam
from generator.base.forks import shared_out
from generator.base.language import Language
from generator.base.progress import Progress
from generator.draw.continuing import as_issued, with_what_was_printed
from generator.draw.draw_questions import Dealt, deal
from generator.draw.preamble import conventions, formula_sheet, static
from generator.draw.question import images_of
from generator.draw.question_positions import QuestionPosition, independent, spots_of
from generator.record import FORMAT, Issued, Student, Variant

_WORTH_SHARING = 400
"""Fewer questions than this are drawn sooner by one process."""


def issue(
    exam: Exam,
    seed: str,
    language: Language,
    students: Sequence[Student | None],
    progress: Progress | None = None,
    old: Issued | None = None,
    workers: int = 1,
) -> tuple[Issued, list[str]]:
    """A variant for each entry of `students`, and the warnings. `old` is the record to carry on, of the same seed."""
    if old:
        exam = as_issued(exam, old)
    was_spread = old is not None and any(variant.picks for variant in old.variants)
    spots = spots_of(exam, seed, len(students), old)
    groups = _in_working_order(independent(spots, exam.spread or was_spread))
    advance = (progress or Progress()).task("Drawing", len(groups))
    tasks = [partial(deal, group, exam, seed, language, old) for group in groups]
    dealt = shared_out(tasks, workers if len(spots) >= _WORTH_SHARING else 1, advance)
    issued = record_of(exam, seed, language, _variants(students, dealt))
    if old and any(each.has_kept for each in dealt):
        issued = with_what_was_printed(issued, old, exam)
    warnings = [warning for each in dealt for warning in each.warnings]
    if old and exam.spread and not was_spread and not exam.is_bundled:
        warnings.append(
            "the variants that were issued before spread was turned on keep their numbers. "
            "If nobody has their sheets, add --force to spread them too."
        )
    return issued, warnings


def _in_working_order(groups: list[list[QuestionPosition]]) -> list[list[QuestionPosition]]:
    """Workers start from both ends. The short groups are in the middle, so that they end together."""
    longest_first = sorted(groups, key=_size, reverse=True)
    return [*longest_first[::2], *reversed(longest_first[1::2])]


def _size(group: list[QuestionPosition]) -> int:
    return sum(len(spot.problem.variables) + len(spot.problem.worked_out) for spot in group)


def _variants(students: Sequence[Student | None], dealt: list[Dealt]) -> tuple[Variant, ...]:
    questions = {place: question for each in dealt for place, question in each.questions.items()}
    picks = {place: pick for each in dealt for place, pick in each.picks.items()}
    length = len(questions) // len(students)
    variants = []
    for number, student in enumerate(students, 1):
        places = [(number, position) for position in range(1, length + 1)]
        own_picks = {questions[place].problem: picks[place] for place in places if place in picks}
        paper = tuple(questions[place] for place in places)
        variants.append(Variant(variant=number, student=student, picks=own_picks, questions=paper))
    return tuple(variants)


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
