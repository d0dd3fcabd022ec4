"""The comment that a student reads beside their grade in Moodle's gradebook."""

import re
from html import escape

from generator.base.language import Language
from generator.base.markup import without_tags
from generator.base.numbers import concise
from generator.grading.papers import Marked, Paper


def comment_on(paper: Paper, language: Language) -> str:
    """HTML, with a line for each part that is not simply right. Moodle shows a line break as one."""
    key = "attempts.comment" if paper.response.attempt else "attempts.comment_on_paper"
    lines = [language.text(key, score=_points(paper.score, language), most=_points(paper.maximum, language))]
    remarks = [_remark(each, language) for each in paper.parts.values() if _needs_remark(each)]
    return "\n".join([*map(escape, lines), *remarks])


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
