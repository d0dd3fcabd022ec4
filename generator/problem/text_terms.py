"""`{{ a | term }}`: a coefficient as a person writes it, so that 1x² + (−1)x + 0 becomes x² − x."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from generator.problem.text_slots import CLOSE, OPEN, TEX_TOKEN

_OPENERS = ("{", "(", "[", r"\{", r"\left", r"\begin", r"\langle", r"\lvert")
_CLOSERS = ("}", ")", "]", r"\}", r"\right", r"\end", r"\rangle", r"\rvert")
_SIGNS = ("+", "-", "−")
_TIMES = (r"\cdot", r"\times", "·", "*")
_SPACES = (r"\,", r"\;", r"\:", r"\!", r"\ ", "~")
_SEPARATOR = re.compile(
    r"[=,;:≤≥≠≈]|&\w+;|\\\\|\\(q?quad|[lg]eq?(slant)?|[lg]t|neq?|approx|equiv|sim|to|in|mid|over|(Left)?[Rr]ightarrow"
    r"|implies|iff|text|mbox|(display|text)style|[bp]mod)"
)
"""No term reaches across one of these."""


class Coefficient(NamedTuple):
    """All that matters of a number for how its term is written."""

    is_negative: bool
    size: str
    """`0` or `1`, or empty for any other."""

    @classmethod
    def of(cls, printed: str) -> "Coefficient":
        size = re.fullmatch(r"−?([01])([.,]0*)?", printed)
        return cls(printed.startswith("−"), size[1] if size else "")


def with_tidy_terms(tex: str, coefficients: Mapping[int, Coefficient]) -> tuple[str, set[int]]:
    """Escaped TeX with the terms of those slots tidied, and the slots whose sign now stands in front of them."""
    unsigned = set()
    # From the right, so that a term that vanishes finds the next one with its final sign.
    for number in sorted(coefficients, reverse=True):
        matches = [each for each in TEX_TOKEN.finditer(tex) if each[0] not in _SPACES]
        words = [each[0] for each in matches]
        if (slot := f"{OPEN}{number}{CLOSE}") not in words:
            continue
        at = words.index(slot)
        end = _end_of_term(words, at)
        has_sign = at > 0 and words[at - 1] in _SIGNS
        first = at - has_sign
        is_first = _starts_a_sum(words, first)
        factors = words[at + 1 : end]
        if not (has_sign or is_first) or factors[:1] in (["^"], ["!"]):
            continue  # It is not the coefficient of its term.
        head, coefficient = tex[: matches[first].start()], coefficients[number]
        if coefficient.size == "0":
            following = words[end] if end < len(words) else ""
            last = end if is_first and following == "+" else end - 1
            is_alone = is_first and following not in (*_SIGNS, r"\pm", r"\mp")
            tex = f"{head}{'0' if is_alone else ''}{tex[matches[last].end() :]}"
            continue
        is_minus = coefficient.is_negative != (has_sign and words[first] != "+")
        sign = "-" if is_minus else "" if is_first else "+"
        start = matches[at].start()
        if coefficient.size == "1" and factors and factors[0] not in ("/", r"\div"):
            start = matches[at + 1].end() if factors[0] in _TIMES else matches[at + 1].start()
        tex = f"{head}{sign} {tex[start:]}"
        unsigned.add(number)
    return tex, unsigned


def _starts_a_sum(words: list[str], position: int) -> bool:
    if position == 0 or words[position - 4 : position - 2] == [r"\begin", "{"]:
        return True
    before = words[position - 1]
    if before == "}" and "{" in words[:position]:
        opening = position - 1 - words[position - 1 :: -1].index("{")
        return bool(opening and _SEPARATOR.fullmatch(words[opening - 1]))  # Such as \text{if }.
    opens_bars = before == "|" and words[:position].count("|") % 2 == 1
    return before in _OPENERS or opens_bars or bool(_SEPARATOR.fullmatch(before))


def _end_of_term(words: list[str], start: int) -> int:
    """The position of the first token after the term that starts there."""
    depth = 0
    is_inside_bars = words[:start].count("|") % 2 == 1
    for position in range(start + 1, len(words)):
        word, following = words[position], "".join(words[position + 1 : position + 2])
        if words[position - 1] in (r"\left", r"\right", "^", "_") and word != "{":
            continue
        is_full_stop = word == "." and not following.isdigit()
        ends = word in (*_SIGNS, r"\pm", r"\mp", *_CLOSERS) or _SEPARATOR.fullmatch(word) or is_full_stop
        if not depth and (ends or (word == "|" and is_inside_bars)):
            return position
        if word == "|":
            depth += -1 if words[start:position].count("|") % 2 else 1
        depth += (word in _OPENERS) - (word in _CLOSERS)
    return len(words)
