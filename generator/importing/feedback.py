"""Where Moodle's feedback goes: a wrong answer's to a mistake, and the rest to the solution."""

import re
from collections.abc import Sequence
from decimal import Decimal
from typing import Any

from generator.base.messages import Message
from generator.base.suggestions import shorten
from generator.importing.questions import Answer, Question, SourceText, Unusable
from generator.importing.texts import Texts

_VERDICT_WORDS = 2
"""As in "Well done!"."""
_STOCK_WORDS = 6
"""As in "Your answer is partially correct.", which Moodle fills in by itself in every language."""


class Feedback:
    """Gathers the feedback of one problem."""

    def __init__(self, texts: Texts) -> None:
        self.texts, self.notes = texts, texts.notes
        self._paragraphs: list[str] = []

    def solution(self) -> str:
        return "\n\n".join(dict.fromkeys(self._paragraphs))

    def _unless_verdict(self, source: SourceText, most_words: int) -> str:
        """The text, unless it is a few words that only say whether the student was right."""
        text = self.texts.markdown(source, "feedback")
        is_verdict = len(text.split()) <= most_words and not re.search(r"[\d${]", text)
        return "" if is_verdict else text

    def add(self, text: str) -> None:
        if text:
            self._paragraphs.append(text)

    def of_question(self, question: Question) -> None:
        self.add(self.texts.markdown(question.general_feedback, "feedback"))
        for source in question.combined_feedback:
            self.add(self._unless_verdict(source, _STOCK_WORDS))

    def of_right(self, answer: Answer) -> None:
        self.add(self._unless_verdict(answer.feedback, _VERDICT_WORDS))

    def of_anything_else(self, answer: Answer) -> None:
        if text := self._unless_verdict(answer.feedback, _VERDICT_WORDS):
            self.notes.append(Message("importing.catch-all-feedback", text=shorten(text, 200)))
        if answer.share > 0:
            self.notes.append(Message("importing.catch-all-credit", credit=float(100 * answer.share)))

    def mistake(self, written: object, answer: Answer, has_credit: bool = True) -> dict[str, Any]:
        """The keys of a mistake, whose `answer` is `written`."""
        keys = {"answer": written}
        if text := self.texts.markdown(answer.feedback, "feedback"):
            keys["feedback"] = text
        if has_credit and answer.share > 0:
            keys["credit"] = percent(min(answer.share, Decimal(1)))
        if has_credit and answer.share < 0:
            self.notes.append(Message("importing.negative-marks"))
        return keys


def percent(share: Decimal) -> str:
    return f"{(100 * share).normalize():f}%"


def best_share(answers: Sequence[Answer], notes: list[Message]) -> Decimal:
    """The share of the mark that makes an answer the right one."""
    best = max((answer.share for answer in answers), default=Decimal(0))
    if best <= 0:
        raise Unusable(Message("importing.no-right-answer"))
    if best < 1:
        notes.append(Message("importing.no-full-marks", credit=float(100 * best)))
    return best
