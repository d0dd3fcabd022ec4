"""Choices, short answers, matchings and essays as parts."""

import html
import re
from dataclasses import replace
from decimal import Decimal
from typing import Any

from generator.base.letters import LETTERS
from generator.base.messages import Message, listed
from generator.base.suggestions import shorten
from generator.importing.feedback import Feedback, best_share
from generator.importing.questions import Answer, Question, SourceText, Unusable
from generator.importing.texts import Texts
from generator.kinds.typed.words import spellings_of

_ROUNDING = Decimal("0.001")
"""Moodle stores a third as 0.3333333."""
_WILDCARD = re.compile(r"(?<!\\)\*")
_TIMES = re.compile(r"(?<=[\d)])\*(?=[\w(])|(?<=\w)\*(?=[\d(])")
"""A wildcard that its author meant as a sign of multiplication."""
_SIGN = re.compile(r"[^\w\s'’ʼ.,!?-]")
_LINES_IN_A_CENTIMETRE = 2.5
_MOST_CENTIMETRES = 16


def choice_part(question: Question, texts: Texts, feedback: Feedback) -> dict[str, Any]:
    by_text: dict[str, Answer] = {}
    for answer in question.answers:
        text = texts.markdown(answer.text, "option", answer)
        if text in by_text:
            texts.notes.append(Message("importing.repeated-option", text=shorten(text)))
        if text and (text not in by_text or answer.share > by_text[text].share):
            by_text[text] = answer
    if not 2 <= len(by_text) <= len(LETTERS):
        raise Unusable(Message("importing.option-count", found=len(by_text), most=len(LETTERS)))
    answers = dict(zip(LETTERS.lower(), by_text.values(), strict=False))
    right = _only_right(answers, texts.notes) if question.is_single else _all_right(answers, texts.notes)
    for key in right:
        feedback.of_right(answers[key])
    mistakes = [
        feedback.mistake(key, answer, has_credit=question.is_single)
        for key, answer in answers.items()
        if key not in right
    ]
    return {
        "options": dict(zip(answers, by_text, strict=True)),
        "answer": right[0] if question.is_single else right,
        "shuffle": None if question.is_shuffled else False,
        "mistakes": [mistake for mistake in mistakes if len(mistake) > 1],
    }


def _only_right(answers: dict[str, Answer], notes: list[Message]) -> list[str]:
    best = best_share(list(answers.values()), notes)
    first, *others = (key for key, answer in answers.items() if answer.share == best)
    if others:
        notes.append(Message("importing.several-keys", keys=listed([first, *others])))
    return [first]


def _all_right(answers: dict[str, Answer], notes: list[Message]) -> list[str]:
    right = [key for key, answer in answers.items() if answer.share > 0]
    if not right:
        raise Unusable(Message("importing.no-right-answer"))
    if any(abs(abs(answer.share) - Decimal(1) / len(right)) > _ROUNDING for answer in answers.values()):
        notes.append(Message("importing.tick-rule"))
    return right


def truth_part(question: Question, texts: Texts, feedback: Feedback) -> dict[str, Any]:
    answers = {answer.text.text.lower(): answer for answer in question.answers}
    if answers.keys() - {"true", "false"}:  # Moodle would guess which is which; their own words are safer.
        return choice_part(replace(question, is_single=True, is_shuffled=False), texts, feedback)
    options = tuple(
        replace(
            answers.get(word, Answer(SourceText(), Decimal(0))), text=SourceText(texts.language.text(key))
        )
        for word, key in (("true", "imported.is_true"), ("false", "imported.is_false"))
    )
    return choice_part(replace(question, answers=options, is_single=True, is_shuffled=False), texts, feedback)


def text_part(question: Question, texts: Texts, feedback: Feedback) -> dict[str, Any]:
    spellings: dict[str, Answer] = {}
    for answer in question.answers:
        pattern = answer.text.text
        text = " ".join(_WILDCARD.sub(" ", _TIMES.sub(r"\\*", pattern)).replace(r"\*", "*").split())
        if not text:
            feedback.of_anything_else(answer)
            continue
        if _WILDCARD.search(pattern):
            texts.notes.append(Message("importing.wildcard", pattern=shorten(pattern), text=shorten(text)))
        if answer.share > 0 and _has_ignored_sign(text):
            texts.notes.append(Message("importing.signs-ignored", text=shorten(text)))
        spellings.setdefault(text, answer)
    best = best_share(list(spellings.values()), texts.notes)
    right = [text for text, answer in spellings.items() if answer.share == best]
    mistakes = []
    for text, answer in spellings.items():
        if text in right:
            feedback.of_right(answer)
        elif any(_are_alike(text, each, question.uses_case) for each in right):
            texts.notes.append(Message("importing.same-as-right", text=shorten(text)))
        else:
            mistakes.append(feedback.mistake(text, answer))
    return {
        "type": "text",
        "answer": right if len(right) > 1 else right[0],
        "case_sensitive": True if question.uses_case else None,
        "mistakes": mistakes,
    }


def _are_alike(one: str, other: str, uses_case: bool) -> bool:
    return bool(spellings_of(one, uses_case) & spellings_of(other, uses_case))


def _has_ignored_sign(text: str) -> bool:
    """Whether the marker would not miss one of its signs, apart from those of an ordinary sentence."""
    signs = set(_SIGN.findall(text))
    return any(_are_alike(text, text.replace(sign, gap), False) for sign in signs for gap in ("", " "))


def matching_part(question: Question, texts: Texts, feedback: Feedback) -> dict[str, Any]:
    pairs = [
        (
            texts.markdown(text, "option"),
            texts.markdown(SourceText(html.unescape(match), "plain_text"), "option"),
        )
        for text, match in question.pairs
    ]
    if any(text and not match for text, match in pairs) or not any(text for text, _ in pairs):
        raise Unusable(Message("importing.no-right-answer"))
    return {
        "type": "matching",
        "pairs": [{"text": text, "match": match} for text, match in pairs if text],
        "others": [match for text, match in pairs if match and not text],
    }


def essay_part(question: Question, texts: Texts, feedback: Feedback) -> dict[str, Any]:
    model = texts.markdown(question.grader_info, "feedback")
    if template := texts.markdown(question.response_template, "feedback"):
        texts.notes.append(Message("importing.response-template", text=shorten(template, 200)))
    centimetres = min(round(question.response_lines / _LINES_IN_A_CENTIMETRE), _MOST_CENTIMETRES)
    return {
        "type": "open",
        "answer": model or texts.language.text("imported.no_model_answer"),
        "space": f"{centimetres} cm" if centimetres > 4 else None,
    }
