"""Draws a whole exam into its record."""

from collections.abc import Sequence

from generator import record
from generator.bank.entry import listed_in
from generator.bank.exam import Exam
from generator.base.language import Language
from generator.base.messages import Message
from generator.base.progress import Progress
from generator.draw.continuing import as_issued, with_what_was_printed
from generator.draw.draw_questions import QuestionDrawer
from generator.draw.preamble import conventions, formula_sheet, static
from generator.draw.question import images_of
from generator.draw.question_positions import question_positions
from generator.draw.theory import theories_of
from generator.record import FORMAT, Issued, Student, Variant


def issue(
    exam: Exam,
    seed: str,
    language: Language,
    students: Sequence[Student | None],
    progress: Progress | None = None,
    old: Issued | None = None,
) -> tuple[Issued, list[Message]]:
    """Draw a variant for each of `students`, and give the warnings. `old` is a record of this seed to carry on."""
    if old:
        exam = as_issued(exam, old)
    places = question_positions(exam, seed, len(students), old)
    advance = (progress or Progress()).task(Message("draw.drawing"), len(places))
    drawer = QuestionDrawer(places, exam, seed, language, old)
    for place in places:
        drawer.draw(place)
        advance()
    issued = record_of(exam, seed, language, _variants(students, drawer))
    if old and drawer.has_kept:
        issued = with_what_was_printed(issued, old, exam)
    warnings = drawer.warnings()
    if old and exam.spread and not exam.is_bundled and not any(variant.picks for variant in old.variants):
        warnings.append(Message("draw.spread-came-later"))
    return issued, warnings


def _variants(students: Sequence[Student | None], drawer: QuestionDrawer) -> tuple[Variant, ...]:
    questions, picks = drawer.questions, drawer.picks
    length = len(questions) // len(students)
    variants = []
    for number, student in enumerate(students, 1):
        places = [(number, position) for position in range(1, length + 1)]
        own_picks = {questions[place].problem: picks[place] for place in places if place in picks}
        paper = tuple(questions[place] for place in places)
        variants.append(Variant(variant=number, student=student, picks=own_picks, questions=paper))
    return tuple(variants)


def record_of(exam: Exam, seed: str, language: Language, variants: tuple[Variant, ...]) -> Issued:
    asked = set(exam.problems)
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
        typed_formulas=exam.typed_formulas,
        working_space=_working_space(exam),
        theory={
            problem.id: theory.title.get(language.code)
            for theory in theories_of(exam)
            for problem in listed_in(theory.entries, asked)
        },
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
    """The height of blank space for each problem. One in several pools gets the most that any of them gives."""
    heights: dict[str, float] = {}
    for slot in exam.slots:
        height = exam.space if slot.space is None else slot.space
        for problem in slot.problems:
            heights[problem.id] = max(height, heights.get(problem.id, 0.0))
    return {problem: height for problem, height in heights.items() if height}
