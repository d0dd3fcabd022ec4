"""Where a long line of maths may wrap. A browser wraps no formula, so the pieces are set one by one."""

import re
from collections.abc import Iterator

_TOKEN = re.compile(r"\\[a-zA-Z]+|\\.|[{}]| [-+] ")
_DEPTHS = {"{": 1, "}": -1, r"\left": 1, r"\right": -1, r"\begin": 1, r"\end": -1}
_SWITCHES = re.compile(r"\\(over|atop|choose|color|rm|bf|it|(display|text|script)style)\b")
"""These act on all the rest of a formula."""
_ENDS_A_TERM = re.compile(r"[\w)\]}|!°]$")
_FITS_A_PHONE = 70
"""In characters of TeX."""


def side_by_side(tex: str) -> list[str]:
    """The formulas of a line, which its author parted with a comma or semicolon and a wide space."""
    formulas = []
    start = 0
    for token in _outermost(tex):
        before = tex[start : token.start()].strip()
        if token[0] in (r"\quad", r"\qquad") and before.endswith((",", ";")):
            formulas.append(before)
            start = token.end()
    return [each for each in (*formulas, tex[start:].strip()) if each]


def summands(tex: str) -> list[str]:
    """A long sum in pieces, each with its sign in front."""
    if len(tex) <= _FITS_A_PHONE:
        return [tex]
    pieces = []
    start = 0
    for token in _outermost(tex):
        if token[0] in (" + ", " - ") and _ENDS_A_TERM.search(tex, start, token.start()):
            pieces.append(tex[start : token.start()])
            start = token.start()
    first, *rest = (*pieces, tex[start:])
    return [first, *("{}" + piece for piece in rest)]


def _outermost(tex: str) -> Iterator[re.Match[str]]:
    """The commands and signs that stand in no group."""
    if _SWITCHES.search(tex):
        return
    depth = 0
    for token in _TOKEN.finditer(tex):
        depth += _DEPTHS.get(token[0], 0)
        if not depth:
            yield token
