"""Estimates how wide MathJax sets a formula, and whether that fits a phone."""

from collections.abc import Iterator
from functools import lru_cache

from generator.base.shapes import split_digits
from generator.base.tex import tokens

LINE = 14.0
"""The width of a question on a 360 px phone, in the ems of its maths."""

_RELATIONS = {"=", "<", ">", r"\approx", r"\le", r"\ge", r"\leq", r"\geq", r"\Rightarrow"}
_OPERATORS = _RELATIONS | {"+", "-", r"\pm", r"\times"}
_FRACTIONS = {r"\frac", r"\dfrac", r"\tfrac"}
_FUNCTIONS = {r"\sin", r"\cos", r"\tan", r"\cot", r"\ln", r"\log", r"\exp", r"\max", r"\min", r"\lim"}
_UNSEEN = {r"\text", r"\mathrm", r"\mathbf", r"\operatorname", r"\left", r"\right", r"\displaystyle"}
_WIDTHS = (
    dict.fromkeys(_OPERATORS, 1.25)
    | dict.fromkeys(_FUNCTIONS, 1.65)
    | dict.fromkeys(_UNSEEN, 0.0)
    | dict.fromkeys("()[]|,.", 0.4)
    | {r"\cdot": 0.75, r"\,": 0.2, r"\sqrt": 1.0, r"\int": 1.2, r"\quad": 1.0, r"\qquad": 2.0}
)
_LETTER, _SCRIPT, _FRACTION_MARGIN = 0.54, 0.72, 0.45


def fits(tex: str) -> bool:
    """Whether it fits a line. Most formulas are too short to need measuring."""
    return len(tex) * _LETTER <= LINE or width(tex) <= LINE


def width(tex: str) -> float:
    """An estimate, in ems. All digits are equally wide."""
    return _width_of_shape(split_digits(tex)[0])


@lru_cache(maxsize=4096)
def _width_of_shape(shape: bytes) -> float:
    return _group_width(iter(tokens(shape.decode())))


def _group_width(rest: Iterator[str]) -> float:
    total = 0.0
    for token in rest:
        if token == "}":
            break
        total += _token_width(token, rest)
    return total


def _token_width(token: str, rest: Iterator[str]) -> float:
    """The width of a token with its arguments, which it takes from `rest`."""
    if token == "{":
        return _group_width(rest)
    if token in _FRACTIONS:
        above = _token_width(next(rest, ""), rest)
        below = _token_width(next(rest, ""), rest)
        return max(above, below) + _FRACTION_MARGIN
    if token in ("^", "_"):
        return _SCRIPT * _token_width(next(rest, ""), rest)
    return _WIDTHS.get(token, _LETTER)
