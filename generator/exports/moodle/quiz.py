"""The issued exam as a Moodle quiz."""

from collections.abc import Sequence
from html import escape
from weakref import WeakKeyDictionary

from generator.base.digests import short_digest
from generator.base.language import Language
from generator.base.messages import Message
from generator.base.numbers import concise
from generator.exports.format import Export
from generator.exports.moodle.differences import differences
from generator.exports.moodle.inputs import with_typed_formulas
from generator.exports.moodle.model import Quiz, RandomSlot, as_name
from generator.exports.moodle.questions import QuestionWriter
from generator.exports.pools import Pool, pools_of
from generator.record import Issued

_QUIZZES: WeakKeyDictionary[Export, Quiz] = WeakKeyDictionary()
_SLOT_TITLE_LENGTH = 100


def quiz_of(export: Export) -> Quiz:
    """The quiz, made once for both formats of a build, so its warnings are given once too."""
    if export not in _QUIZZES:
        _QUIZZES[export] = _quiz(export)
    return _QUIZZES[export]


def _quiz(export: Export) -> Quiz:
    issued, language = export.issued, export.theme.language
    writer = QuestionWriter(issued, export.theme)
    pools = pools_of(_with_typed_formulas(issued) if issued.typed_formulas else issued)
    slots = []
    advance = export.progress.task(Message("exports.writing-moodle"), len(pools))
    for number, pool in enumerate(pools, 1):
        problems = {
            problem: tuple(writer.question(each.question, each.variant, pool.points) for each in variants)
            for problem, variants in pool.drawn.items()
        }
        slots.append(RandomSlot(_slot_name(number, len(pools), pool, language), pool.points, problems))
        advance()
    export.warnings.extend(differences(pools))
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
        language=issued.language.lower().replace("-", "_"),
        fingerprint=_fingerprint(issued),
    )


def _with_typed_formulas(issued: Issued) -> Issued:
    variants = tuple(
        variant.model_copy(update={"questions": tuple(map(with_typed_formulas, variant.questions))})
        for variant in issued.variants
    )
    return issued.model_copy(update={"variants": variants})


def _slot_name(number: int, count: int, pool: Pool, language: Language) -> str:
    """Its padded number, title and points. Moodle sorts by this name, and shows nothing else for a slot."""
    title = " | ".join(variants[0].question.title or problem for problem, variants in pool.drawn.items())
    if len(title) > _SLOT_TITLE_LENGTH:
        title = title[:_SLOT_TITLE_LENGTH] + "…"
    padded = str(number).zfill(len(str(count)))
    points = language.number(concise(pool.points))
    return as_name(language.text("moodle.slot", number=padded, name=title, points=points))


def _intro(issued: Issued, slots: Sequence[RandomSlot], language: Language) -> str:
    points = language.number(concise(sum(slot.points for slot in slots)))
    paragraphs = (issued.course, language.text("moodle.intro", questions=len(slots), points=points))
    return "".join(f"<p>{escape(paragraph)}</p>" for paragraph in paragraphs if paragraph)


def _fingerprint(issued: Issued) -> str:
    """A hash of the exam, and not of its seed, which is short enough to be found again from its hash."""
    about = (issued.name, issued.language, [question.text for question in issued.variants[0].questions])
    return short_digest(repr(about))
