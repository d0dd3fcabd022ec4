"""The comment that a student reads beside their grade in Moodle's gradebook."""

import re
from collections.abc import Iterator
from html import escape

from generator.base.language import Language
from generator.base.markup import without_tags
from generator.base.numbers import concise
from generator.grading.papers import Marked, Paper


def comment_on(paper: Paper, language: Language) -> str:
    """HTML, with a line for each part that is not simply right, or for which Moodle gave less."""
    key = "attempts.comment" if paper.response.attempt else "attempts.comment_on_paper"
    lines = [language.text(key, score=_points(paper.score, language), most=_points(paper.maximum, language))]
    gained = set(_not_full_in_moodle(paper))
    remarks = [
        _remark(each, language)
        for label, each in paper.parts.items()
        if label in gained or _needs_remark(each)
    ]
    return "<br>".join([*map(escape, lines), *remarks])  # Moodle drops a line break that stands before a tag.


def _not_full_in_moodle(paper: Paper) -> Iterator[str]:
    """The labels of the parts that the student may not have seen as right in Moodle."""
    if attempt := paper.response.attempt:
        for question, moodle in zip(paper.response.variant.questions, attempt.marks, strict=True):
            is_by_parts = moodle.credits and not moodle.is_by_hand
            credits = moodle.credits if is_by_parts else [moodle.share or 0.0] * len(question.parts)
            yield from (
                part.label for part, credit in zip(question.parts, credits, strict=True) if credit < 1
            )


def _needs_remark(marked: Marked) -> bool:
    return marked.void or marked.mark.verdict != "correct" or bool(marked.note)


def _remark(marked: Marked, language: Language) -> str:
    """It goes by the question's title too, since a shuffled quiz showed the student another number."""
    mark = marked.mark
    name = escape(" ".join(filter(None, [marked.part.label, marked.question.title])))
    if marked.void:
        return f"<b>{name}</b>: {escape(language.text('grading.void'))}."
    points = f"{_points(marked.earned, language)}/{_points(marked.worth, language)}"
    sentences = [f"{escape(language.text(mark.verdict_key))} ({points})."]
    if mark.cause:
        sentences.append(escape(mark.explanation(language)))
    sentences += [_inline(text) for text in mark.feedback]
    sentences.append(escape(marked.note))
    return f"<b>{name}</b>: {' '.join(filter(None, sentences))}"


def _inline(rich: str) -> str:
    """On one line, with its maths as MathJax takes it."""
    text = re.sub("<tex(?: display)?>", r"\\(", rich).replace("</tex>", r"\)")
    return " ".join(without_tags(re.sub("</(?:p|li|td|th)>|<br>", " ", text)).split())


def _points(points: float, language: Language) -> str:
    return language.number(concise(round(points, 2), 6))
