"""The small code in each question, by which a report tells which variant was drawn.

Quizzes keep their tokens, so the way in which one is made must never change.
"""

import json
import re
from collections.abc import Sequence
from typing import NamedTuple

from generator.base.digests import printed_digest
from generator.exports.moodle.inputs import needs_teacher
from generator.record import Complex, Question

_LENGTH = 8
_TOKEN = re.compile(rf"#([A-Z2-7]{{{_LENGTH}}})((?:-[0-9]{{1,3}})*)(?!\w)")


class Token(NamedTuple):
    code: str
    gap_order: tuple[int, ...] = ()
    """For each gap in the text, which input it is, counted from 0. Only if a user's template has moved them."""


def code_of(question: Question, variant: int) -> str:
    """A hash of what was drawn and how it is asked. Wording, points and the key may be mended without changing it."""
    given = {name: _rounded(value) for name, value in question.given.items()}
    parts = [
        (part.id, part.unit, [_rounded(option.value) for option in part.options], needs_teacher(part))
        for part in question.parts
    ]
    facts = json.dumps([question.problem, variant, given, parts], sort_keys=True)
    return printed_digest(facts)


def _rounded(value: float | str | Complex) -> str:
    """Without the last digits, which may differ between machines and releases."""
    if isinstance(value, Complex):
        return f"{value.re:.9g} {value.im:.9g}"
    return value if isinstance(value, str) else f"{value:.9g}"


def with_token(text: str, code: str, gap_order: Sequence[int] = ()) -> str:
    """A question's HTML with its token. That comes first where a report may delete all that follows a `<`."""
    is_moved = list(gap_order) != sorted(gap_order)
    order = "".join(f"-{index}" for index in gap_order) if is_moved else ""
    token = f'<div style="text-align:right;font-size:.65em;color:#767676">#{code}{order}</div>'
    return f"{token}\n{text}" if re.search("&lt;(?! )", text) else f"{text}\n{token}"


def token_in(text: str) -> Token | None:
    """The last token in a question's text."""
    found = _TOKEN.findall(text)
    if not found:
        return None
    code, order = found[-1]
    return Token(code, tuple(map(int, order.split("-")[1:])))
