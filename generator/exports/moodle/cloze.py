"""The gaps of a cloze question: their weights, and the source that Moodle reads them from."""

import math
import re
from collections.abc import Sequence
from fractions import Fraction

from generator.exports.moodle.model import Answer, Choice, Cloze, Gap, Numerical, ShortAnswer
from generator.exports.moodle.numbers import mark

_PLACEHOLDER = re.compile(r"\{#(\d+)\}")
_SYNTAX = re.compile(r"^[=%]|~|\\$")
"""What a gap's parser would act on, and has no escape for."""


def weights(points: Sequence[float]) -> list[int]:
    """Whole numbers in the same proportions: the points themselves where they are whole."""
    shares = [Fraction(each).limit_denominator(10_000) for each in points]
    scale = math.lcm(*(share.denominator for share in shares))
    whole = [max(1, int(share * scale)) for share in shares]
    common = math.gcd(*whole) if scale > 1 else 1
    return [weight // common for weight in whole]


def with_sources(text: str, cloze: Cloze) -> str:
    return _PLACEHOLDER.sub(lambda place: gap_source(cloze.gaps[int(place[1]) - 1]), text)


def gap_source(gap: Gap) -> str:
    answers = gap.input.answers
    match gap.input:
        case Numerical():
            kind, texts = "NUMERICAL", [f"{answer.text}:{answer.tolerance}" for answer in answers]
        case ShortAnswer(case_sensitive=case_sensitive):
            kind = "SHORTANSWER_C" if case_sensitive else "SHORTANSWER"
            texts = [_escaped_text(answer.text) for answer in answers]
        case Choice(several=False):
            # Radio buttons, as maths does not show in a drop-down.
            kind, texts = "MULTICHOICE_V", [_escaped(answer.text) for answer in answers]
        case Choice():
            kind, texts = "MULTIRESPONSE", [_escaped(answer.text) for answer in answers]
            # Told only which are right, Moodle shares the mark out by our rule.
            answers = tuple(answer._replace(credit=float(answer.credit > 0)) for answer in answers)
    options = [_option(answer, text) for answer, text in zip(answers, texts, strict=True)]
    return f"{{{gap.weight}:{kind}:{'~'.join(options)}}}"


def _option(answer: Answer, text: str) -> str:
    if answer.credit == 1:
        text = f"={text}"
    elif answer.credit:
        text = f"%{mark(100 * answer.credit)}%{text}"
    return f"{text}#{_escaped(answer.feedback)}" if answer.feedback else text


def without_gap_syntax(text: str) -> str:
    """The same to a browser, and safe as an option or a feedback of a gap."""
    return _SYNTAX.sub(lambda match: f"&#{ord(match[0])};", text)


def _escaped_text(text: str) -> str:
    """Plain text, which only the parser decodes."""
    return without_gap_syntax(_escaped(text))


def _escaped(text: str) -> str:
    """Escapes HTML for a gap. The parser decodes entities once, so they are written twice."""
    return text.replace("&", "&amp;").replace("#", r"\#").replace("}", r"\}")
