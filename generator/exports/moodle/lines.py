"""Makes TeX fit a phone. MathJax breaks no line, so a long formula is handed to it in pieces."""

import re
from collections.abc import Iterator

LINE = 14.0
"""The width of a question on a 360 px phone, in the ems of its maths."""

_TOKEN = re.compile(r"\\[a-zA-Z]+|\\.|\S", re.DOTALL)
_OPENING = {"{", r"\left", r"\begin"}
_CLOSING = {"}", r"\right", r"\end"}
_SPACES = {r"\quad", r"\qquad"}
_RELATIONS = {"=", "<", ">", r"\approx", r"\le", r"\ge", r"\leq", r"\geq", r"\Rightarrow"}
_OPERATORS = _RELATIONS | {"+", "-", r"\pm", r"\cdot", r"\times"}
_BEFORE_OPERAND = _OPERATORS | {"", "^", "_", "(", "[", ",", r"\not", r"\right"}
"""After one of these, a sign is no place to break."""
_REACH_ON = re.compile(
    r"\\(\\|(over|atop|choose|tag|color|rm|bf|it|sf|tt|cal|[a-z]+style|def|let|newcommand)(?![a-zA-Z]))"
)
"""These act on all that follows them, so a formula with one stays whole."""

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


def formulas(tex: str) -> list[str]:
    """The formulas that an author has set side by side with wide spaces."""
    found, start = [], 0
    for token, _ in _outer_tokens(tex):
        # A condition that ends in a colon stays with its formula.
        if token[0] in _SPACES and not tex[start : token.start()].rstrip("} ").endswith(":"):
            found.append(tex[start : token.start()])
            start = token.end()
    return [each for each in (*found, tex[start:]) if each.strip()]


def pieces(tex: str) -> list[str]:
    """The formula, cut before its relations and operators."""
    cuts = []
    for token, previous in _outer_tokens(tex):
        before = tex[: token.start()]
        # An operator with no space before it may be a command's argument.
        stands_free = before.endswith(" ") and before.strip("{} ")
        if token[0] in _OPERATORS and previous not in _BEFORE_OPERAND and stands_free:
            cuts.append(token.start())
    first, *rest = (tex[start:end] for start, end in zip([0, *cuts], [*cuts, len(tex)], strict=True))
    # An empty group before an operator keeps the space around it.
    return [first, *(f"{{}} {piece}" for piece in rest)]


def fits(tex: str) -> bool:
    """Most formulas are too short to need measuring."""
    return len(tex) * _LETTER <= LINE or width(tex) <= LINE


def width(tex: str) -> float:
    """An estimate, in ems."""
    return _group_width(iter(_TOKEN.findall(tex)))


def _outer_tokens(tex: str) -> Iterator[tuple[re.Match[str], str]]:
    """Each token outside all groups, with the text of the one before it."""
    if _REACH_ON.search(tex):
        return
    depth, previous = 0, ""
    for token in _TOKEN.finditer(tex):
        if token[0] in _OPENING:
            depth += 1
        elif token[0] in _CLOSING:
            depth -= 1
        elif depth == 0:
            yield token, previous
        previous = token[0]


def _group_width(tokens: Iterator[str]) -> float:
    total = 0.0
    for token in tokens:
        if token == "}":
            break
        total += _token_width(token, tokens)
    return total


def _token_width(token: str, tokens: Iterator[str]) -> float:
    """With its arguments, which it takes from `tokens`."""
    if token == "{":
        return _group_width(tokens)
    if token in _FRACTIONS:
        above = _token_width(next(tokens, ""), tokens)
        below = _token_width(next(tokens, ""), tokens)
        return max(above, below) + _FRACTION_MARGIN
    if token in ("^", "_"):
        return _SCRIPT * _token_width(next(tokens, ""), tokens)
    return _WIDTHS.get(token, _LETTER)
