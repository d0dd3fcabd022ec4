"""Finds which question of the record was drawn, from its text in a report."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

from generator.base.language import Language
from generator.exports.moodle.inputs import with_typed_formulas
from generator.exports.moodle.summaries import (
    downloaded_forms,
    never_deleted,
    numbers_in,
    summary_of,
    wording,
)
from generator.exports.moodle.tokens import Token, code_of, token_in
from generator.grading.attempts.quiz_question import QuizQuestion
from generator.people.responses.attempt import Origin
from generator.record import Issued, Part, Question
from generator.typeset.media import alt_text

_BETWEEN_PIECES = "\n\x01"


class Recognition(NamedTuple):
    asked: QuizQuestion | None
    """None unless the question is known, or all that it may be are marked alike."""
    candidates: Sequence[QuizQuestion] = ()
    token: Token | None = None
    has_other_key: bool = False
    """Whether Moodle's right answer is not the record's: one of the two was changed after the restore."""

    @property
    def gap_order(self) -> tuple[int, ...]:
        return self.token.gap_order if self.token else ()


class QuestionFinder:
    def __init__(self, issued: Issued, language: Language) -> None:
        self._language = language
        self._all = [
            QuizQuestion(question, Origin(variant.variant, position))
            for variant in issued.variants
            for position, question in enumerate(variant.questions)
        ]
        self._known: dict[tuple[str, str | None], Recognition] = {}
        self._pieces: dict[QuizQuestion, list[list[str]]] = {}

    def recognise(self, text: str, key: str | None) -> Recognition:
        """`key` is the cell with the right answer, if the report has one."""
        if (text, key) not in self._known:
            token = token_in(text)
            if token and token.code in self._with_code:
                self._known[text, key] = self._by_token(token, text, key)
            else:
                self._known[text, key] = self._by_text(text, key)._replace(token=token)
        return self._known[text, key]

    def _by_token(self, token: Token, text: str, key: str | None) -> Recognition:
        candidates = self._with_code[token.code]
        numbers = set(numbers_in(text))
        # A teacher who edits a number in Moodle leaves the token as it was.
        unedited = [each for each in candidates if _has_numbers(each.question, numbers)]
        if len(unedited) != 1:
            return Recognition(None, candidates, token)
        [asked] = unedited
        return Recognition(
            asked, candidates, token, key is not None and not asked.has_key(key, token.gap_order)
        )

    def _by_text(self, text: str, key: str | None) -> Recognition:
        """For a quiz that was exported before questions had tokens, or a question whose token is not known."""
        near = [each for number in {"", *numbers_in(text)} for each in self._with_number.get(number, ())]
        words = wording(text)
        candidates = sorted((each for each in near if self._is_in(each, words)), key=lambda each: each.origin)
        fitting = [each for each in candidates if key is None or each.has_key(key)]
        if fitting and all(_marking(each.question) == _marking(fitting[0].question) for each in fitting[1:]):
            return Recognition(_common_to(fitting), candidates)
        return Recognition(None, fitting or candidates)

    @cached_property
    def _with_code(self) -> dict[str, list[QuizQuestion]]:
        """Both ways of asking a formula are known, since the exam may have been changed after the restore."""
        found = defaultdict(list)
        for asked in self._all:
            codes = {code_of(asked.question, asked.origin.variant): asked}
            if not asked.is_essay and (typed := with_typed_formulas(asked.question)) is not asked.question:
                codes[code_of(typed, asked.origin.variant)] = QuizQuestion(typed, asked.origin)
            for code, each in codes.items():
                found[code].append(each)
        return found

    @cached_property
    def _with_number(self) -> dict[str, list[QuizQuestion]]:
        """Each question under the rarest number of its statement, so that a text is compared with few of them."""
        numbers = [numbers_in(never_deleted(summary_of(asked.question.text))) for asked in self._all]
        counts = Counter(number for own in numbers for number in own)
        found = defaultdict(list)
        for asked, own in zip(self._all, numbers, strict=True):
            found[min(own, key=counts.__getitem__, default="")].append(asked)
        return found

    def _is_in(self, asked: QuizQuestion, words: str) -> bool:
        """Whether the text has the question's own words in their order. What a template adds may be anything."""
        if asked not in self._pieces:
            whole = _BETWEEN_PIECES.join([*self._texts(asked), ""])
            self._pieces[asked] = [
                list(map(wording, form.split(_BETWEEN_PIECES))) for form in downloaded_forms(whole)
            ]
        return any(_has_in_order(words, pieces) for pieces in self._pieces[asked])

    def _texts(self, asked: QuizQuestion) -> Iterator[str]:
        yield summary_of(asked.question.text)
        for figure in asked.question.figures:
            yield alt_text(figure, self._language)
            yield summary_of(figure.caption)
        for part in asked.as_marked.parts:
            yield summary_of(part.prompt)
            if asked.is_essay:
                yield "\n".join(f"{option.letter} {summary_of(option.text)}" for option in part.options)
            else:
                yield "; ".join(summary_of(option.text).strip() for option in part.options)


def _has_in_order(words: str, pieces: Sequence[str]) -> bool:
    """The last piece is empty, unless the download has deleted all that came after it."""
    position = 0
    for piece in pieces[:-1]:
        start = words.find(piece, position)
        if start < 0:
            return False
        position = start + len(piece)
    return words.endswith(pieces[-1], position)


def _has_numbers(question: Question, numbers: set[str]) -> bool:
    texts = [question.text, *(part.prompt for part in question.parts)]
    return numbers.issuperset(numbers_in(never_deleted("\n".join(map(summary_of, texts)))))


def _marking(question: Question) -> object:
    """All that decides what an answer earns."""
    is_followed = any(part.follow for part in question.parts)
    return question.problem, [_part_marking(part, is_followed) for part in question.parts]


def _part_marking(part: Part, is_followed: bool) -> object:
    options = [(each.text, each.right, each.credit, is_followed and each.value) for each in part.options]
    return part.id, part.unit, part.answer, part.boxes, options, part.space, part.details, part.follow


def _common_to(twins: Sequence[QuizQuestion]) -> QuizQuestion:
    """The first of the questions, without the pictures and explanations that may be those of another."""
    first, *others = (each.question for each in twins)
    if not others:
        return twins[0]
    empty = {"figures": (), "solution": "", "steps": (), "solution_figures": ()}
    update: dict[str, object] = {
        name: nothing
        for name, nothing in empty.items()
        if any(getattr(each, name) != getattr(first, name) for each in others)
    }
    parts = zip(*(each.question.parts for each in twins), strict=True)
    update["parts"] = tuple(_common_part(own) for own in parts)
    return QuizQuestion(first.model_copy(update=update), twins[0].origin)


def _common_part(twins: Sequence[Part]) -> Part:
    part = twins[0]
    if any(each.steps != part.steps for each in twins):
        part = part.model_copy(update={"steps": ()})
    if any(each.options != part.options for each in twins):
        options = tuple(each.model_copy(update={"mistake": False, "feedback": ""}) for each in part.options)
        part = part.model_copy(update={"options": options})
    return part
