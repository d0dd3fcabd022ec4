"""The issued exam as a Moodle quiz, and what the instructor should know of where the two differ."""

import hashlib
from collections.abc import Iterable, Iterator, Sequence
from html import escape
from weakref import WeakKeyDictionary

from generator.base.language import Language
from generator.base.numbers import concise
from generator.exports.format import Export
from generator.exports.moodle.inputs import needs_teacher
from generator.exports.moodle.model import Quiz, RandomSlot, as_name
from generator.exports.moodle.questions import QuestionWriter
from generator.exports.pools import Place, places
from generator.record import Issued, Question

_QUIZZES: WeakKeyDictionary[Export, Quiz] = WeakKeyDictionary()
_SLOT_TITLE_LENGTH = 100


def quiz_of(export: Export) -> Quiz:
    """Made once for both formats of a build, so its warnings are given once too."""
    if export not in _QUIZZES:
        _QUIZZES[export] = _quiz(export)
    return _QUIZZES[export]


def _quiz(export: Export) -> Quiz:
    issued, language = export.issued, export.theme.language
    writer = QuestionWriter(issued, export.theme)
    exam_places = places(issued)
    slots = []
    for number, place in enumerate(exam_places, 1):
        problems = {
            problem: tuple(writer.question(each.question, each.variant, place.points) for each in variants)
            for problem, variants in place.drawn.items()
        }
        slots.append(
            RandomSlot(_slot_name(number, len(exam_places), place, language), place.points, problems)
        )
        if len(place.worth) > 1:
            export.warnings.append(
                f"in Moodle, question {number} has one mark, {place.points:g}, but on paper its problems have "
                f'{place.worth[0]:g} to {place.worth[-1]:g} points. Give its pool "points" to make the two agree.'
            )
    export.warnings.extend(
        _stand_ins(question for variant in issued.variants for question in variant.questions)
    )
    return Quiz(
        name=as_name(issued.title) or issued.name,
        category=f"{as_name(issued.title)} ({issued.language})",
        intro=writer.media.finish(_intro(issued, slots, language)),
        sheet=writer.sheet(),
        questions_heading=as_name(language.text("moodle.questions")),
        slots=tuple(slots),
        shuffle=issued.plan().shuffle,
        seconds=round(60 * (issued.time_limit or 0)),
        attempts=issued.attempts or 1,
        fingerprint=_fingerprint(issued),
    )


def _slot_name(number: int, count: int, place: Place, language: Language) -> str:
    """Moodle sorts categories by name, and the quiz's editing page shows only this name for a slot."""
    title = " | ".join(variants[0].question.title or problem for problem, variants in place.drawn.items())
    if len(title) > _SLOT_TITLE_LENGTH:
        title = title[:_SLOT_TITLE_LENGTH] + "…"
    padded = str(number).zfill(len(str(count)))
    points = language.number(concise(place.points))
    return as_name(language.text("moodle.slot", number=padded, name=title, points=points))


def _intro(issued: Issued, slots: Sequence[RandomSlot], language: Language) -> str:
    points = language.number(concise(sum(slot.points for slot in slots)))
    paragraphs = (issued.course, language.text("moodle.intro", questions=len(slots), points=points))
    return "".join(f"<p>{escape(paragraph)}</p>" for paragraph in paragraphs if paragraph)


def _fingerprint(issued: Issued) -> str:
    """Not of the seed, which is short enough to be found again from its hash."""
    about = (issued.name, issued.language, [question.text for question in issued.variants[0].questions])
    return hashlib.sha256(repr(about).encode()).hexdigest()[:16]


def _stand_ins(questions: Iterable[Question]) -> Iterator[str]:
    """A warning for each way in which Moodle asks something otherwise than the paper does."""
    choices, texts, essays, mixed = set(), set(), set(), set()
    for question in questions:
        by_teacher = [needs_teacher(part) for part in question.parts]
        if all(by_teacher):
            essays.add(question.problem)
        elif any(by_teacher):
            mixed.add(question.problem)
        else:
            for part in question.parts:
                if part.space and part.space.accepted:
                    texts.add(f"{question.problem}.{part.id}")
                elif part.space:
                    choices.add(f"{question.problem}.{part.id}")
    for names, difference in (
        (
            choices,
            "these parts are a choice between the key and wrong answers, as Moodle cannot mark them typed",
        ),
        (
            texts,
            "these parts take only the listed spellings, and a near miss earns nothing until you override it",
        ),
        (essays, "these problems are essays, which you mark by hand"),
        (
            mixed,
            "these problems are each one essay, of which you mark every part by hand, as one part needs you",
        ),
    ):
        if names:
            yield f"in Moodle, {difference}: {', '.join(sorted(names))}."
