"""The gaps of a cloze question."""

import math
import re
from collections.abc import Callable, Sequence
from fractions import Fraction

from generator.base.numbers import concise
from generator.exports.moodle.bands import answers, plain
from generator.record import Part


def gaps(parts: Sequence[Part], html: Callable[[str], str]) -> list[list[str]]:
    """For each part its gap, or its two. `html` renders rich text."""
    shares = [Fraction(part.points / (len(part.boxes) or 1)).limit_denominator(10_000) for part in parts]
    # Weights must be whole; the quiz slot sets the question's mark, so only their proportions matter.
    scale = math.lcm(*(share.denominator for share in shares))
    return [_gaps(part, max(1, int(share * scale)), html) for part, share in zip(parts, shares, strict=True)]


def _gaps(part: Part, weight: int, html: Callable[[str], str]) -> list[str]:
    def gap(kind: str, options: list[tuple[float, str, str]]) -> str:
        written = (
            _grade(credit) + text + (f"#{escape(html(note))}" if note else "")
            for credit, text, note in options
        )
        return f"{{{weight}:{kind}:{'~'.join(written)}}}"

    if part.options:
        # Radio buttons, as maths does not show in a drop-down. Without percentages, check boxes follow our rule.
        options = [
            (o.right if part.several else o.credit, escape(html(o.text)), o.feedback) for o in part.options
        ]
        return [gap("MULTIRESPONSE" if part.several else "MULTICHOICE_V", options)]
    return [
        gap(
            "NUMERICAL",
            [(each.credit, f"{each.value}:{each.tolerance}", each.feedback) for each in answers(box)],
        )
        for box in part.boxes
    ]


def _grade(credit: float) -> str:
    return "=" if credit == 1 else f"%{plain(concise(100 * credit, 7))}%" if credit else ""


def escape(html: str) -> str:
    """HTML as an option or feedback inside a gap, whose parser decodes entities once."""
    html = re.sub(r"^[=%]|~|\\$", lambda match: f"&#{ord(match[0])};", html)
    return html.replace("&", "&amp;").replace("#", r"\#").replace("}", r"\}")
