"""The issued exam as a Moodle quiz."""

import hashlib
from collections.abc import Sequence
from functools import partial
from html import escape
from weakref import WeakKeyDictionary

from generator.base.forks import shared_out
from generator.base.language import Language
from generator.base.numbers import concise
from generator.exports.format import Export
from generator.exports.moodle.differences import differences
from generator.exports.moodle.model import MoodleQuestion, Quiz, RandomSlot, as_name
from generator.exports.moodle.questions import QuestionWriter
from generator.exports.pools import Drawn, Place, places
from generator.record import Issued

_QUIZZES: WeakKeyDictionary[Export, Quiz] = WeakKeyDictionary()
_SLOT_TITLE_LENGTH = 100
_WORTH_SHARING = 500
"""Fewer questions than this are written sooner by one process."""


def quiz_of(export: Export) -> Quiz:
    """Made once for both formats of a build, so its warnings are given once too."""
    if export not in _QUIZZES:
        _QUIZZES[export] = _quiz(export)
    return _QUIZZES[export]


def _quiz(export: Export) -> Quiz:
    issued, language = export.issued, export.theme.language
    writer = QuestionWriter(issued, export.theme)
    exam_places = places(issued)
    questions = _questions(exam_places, writer, export.workers)
    slots = [
        RandomSlot(
            _slot_name(number, len(exam_places), place, language),
            place.points,
            {problem: questions[problem] for problem in place.drawn},
        )
        for number, place in enumerate(exam_places, 1)
    ]
    export.warnings.extend(differences(exam_places))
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


def _questions(
    exam_places: Sequence[Place], writer: QuestionWriter, workers: int
) -> dict[str, tuple[MoodleQuestion, ...]]:
    """The variants of each problem, by its id."""

    def written(variants: Sequence[Drawn], points: float) -> tuple[MoodleQuestion, ...]:
        return tuple(writer.question(each.question, each.variant, points) for each in variants)

    tasks = {
        problem: partial(written, variants, place.points)
        for place in exam_places
        for problem, variants in place.drawn.items()
    }
    count = sum(len(variant.questions) for variant in writer.issued.variants)
    results = shared_out(list(tasks.values()), workers if count >= _WORTH_SHARING else 1)
    return dict(zip(tasks, results, strict=True))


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
