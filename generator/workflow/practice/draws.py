"""The draws of one problem, as the practice page holds them."""

import base64
import gzip
import json
from itertools import islice
from typing import Any, NamedTuple

from generator.bank.exam import Exam
from generator.base.random_stream import Stream
from generator.draw.question import images_of, write_question
from generator.draw.sampler import Sampler
from generator.grading.practice_data import parts_data
from generator.problem.model import Problem
from generator.record import Image, Question
from generator.typeset.fonts import beyond_ascii
from generator.typeset.page_media import PageMedia
from generator.typeset.pages import Theme

DRAWS = 20


class ScrollingMedia(PageMedia):
    """Formulas and figures for a page that scrolls, where nothing has to fit the width of paper."""

    is_paged = False


class Packed(NamedTuple):
    text: str
    characters: set[str]
    """Those beyond ASCII in the data, which the page's fonts must have."""


class Draws(NamedTuple):
    number: int
    packed: Packed
    pictures: dict[str, Image]
    """Those that the page must store."""


def packed(data: Any) -> Packed:
    """Compress data for the page. Draws of one problem differ in little but digits, and shrink tenfold."""
    text = json.dumps(data, ensure_ascii=False, separators=(",", ":")).encode()
    return Packed(base64.b64encode(gzip.compress(text, 6, mtime=0)).decode(), beyond_ascii(text))


def draws_of(exam: Exam, theme: Theme, index: int) -> Draws:
    problem = exam.problems[index]
    media = ScrollingMedia(theme.language, images_of((problem,)))
    draws = [
        {
            "html": theme.fragment("practice/question.html.j2", media, question=question),
            "parts": parts_data(question, theme.language, media),
        }
        for question in _questions(problem, theme)
    ]
    return Draws(len(draws), packed(draws), media.stored)


def _questions(problem: Problem, theme: Theme) -> list[Question]:
    """Distinct draws of a problem. No seed goes into them, so the page says nothing about any exam."""
    sampler, stream, seen = Sampler(problem), Stream("practice", problem.id), set[object]()
    questions = []
    for parts in islice(sampler.search(stream, lambda draw: draw.fingerprint() not in seen), DRAWS):
        seen.add(parts[0].draw.fingerprint())
        questions.append(write_question(parts, 1, theme.language, stream.branch(len(seen))))
    if not questions:
        raise sampler.failure()
    return questions
