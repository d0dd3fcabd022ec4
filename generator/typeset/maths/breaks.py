"""Where a line of maths may break. Browsers, MathJax and LibreOffice break none, so each is given the pieces."""

import re
from collections.abc import Collection, Iterator
from enum import IntEnum
from functools import lru_cache
from itertools import pairwise

from generator.base.shapes import split_digits
from generator.base.tex import Token, placed_tokens
from generator.typeset.maths.elements import character_of

RELATIONS = frozenset("=≠<>≤≥≈≡∼≃≅∝≪≫→←↔⇒⇐⇔⟹⟺∈∉⊂⊃⊆⊇≢≰≱≮≯≉≁⊄⊈⇏⩽⩾")
SIGNS = frozenset("+−±∓")
PRODUCTS = frozenset("·⋅×")
OPERATORS = RELATIONS | SIGNS | PRODUCTS
PUNCTUATION = frozenset(",;:")
WIDE_SPACE = "\u2003"

_NEED_AN_OPERAND = OPERATORS | {"", "^", "_", "(", "[", r"\not", r"\right"}
_SYMBOLS = {"-": "−", r"\quad": WIDE_SPACE, r"\qquad": WIDE_SPACE}
_SWITCHES = re.compile(r"\\(\\|(over|atop|choose|tag|color|rm|bf|it|sf|tt|cal|[a-z]+style)(?![a-zA-Z]))")
"""These act on all that follows them, so a formula with one stays whole."""
_FITS_A_PHONE = 70
"""In characters of TeX."""


class Break(IntEnum):
    """The kinds of place at which a line may break, the best first."""

    BETWEEN_FORMULAS = 0
    BEFORE_RELATION = 1
    AFTER_PUNCTUATION = 2
    BEFORE_SIGN = 3
    BEFORE_PRODUCT = 4


def break_between(before: str, after: str) -> Break | None:
    """The kind of break that may come between two symbols, if any may."""
    if before in _NEED_AN_OPERAND:
        return None
    if after == WIDE_SPACE:
        return Break.BETWEEN_FORMULAS
    if after in RELATIONS:
        return Break.BEFORE_RELATION
    if before in PUNCTUATION:
        return Break.AFTER_PUNCTUATION
    if after in SIGNS:
        return Break.BEFORE_SIGN
    return Break.BEFORE_PRODUCT if after in PRODUCTS else None


def symbol_of(token: str) -> str:
    """The character that a token of TeX prints, or else the token."""
    return _SYMBOLS.get(token) or character_of(token)


def side_by_side(tex: str, is_narrow: bool = False) -> list[str]:
    """The formulas of a line: those parted by a comma or semicolon and a wide space.

    On a narrow page the space is enough, though a condition that ends in a colon stays with its formula.
    """
    formulas, start = [], 0
    for space in _breaks(tex, {Break.BETWEEN_FORMULAS}):
        before = tex[start : space.start]
        if before.rstrip().endswith((",", ";")) or (is_narrow and not before.rstrip("} ").endswith(":")):
            formulas.append(before)
            start = space.end
    return [each for each in (*formulas, tex[start:]) if each.strip()]


def pieces(tex: str, kinds: Collection[Break]) -> list[str]:
    """The formula, cut before its operators of those kinds."""
    cuts = _cuts(split_digits(tex)[0], tuple(kinds))
    first, *rest = (tex[start:end] for start, end in pairwise([0, *cuts, len(tex)]))
    # An empty group before an operator keeps the space around it.
    return [first, *(f"{{}} {piece}" for piece in rest)]


@lru_cache(maxsize=4096)
def _cuts(shape: bytes, kinds: tuple[Break, ...]) -> list[int]:
    tex = shape.decode()
    # An operator with no space before it may be a command's argument.
    return [token.start for token in _breaks(tex, kinds) if tex[token.start - 1] == " "]


def summands(tex: str) -> list[str]:
    """A long sum in pieces, each with its sign in front."""
    return [tex] if len(tex) <= _FITS_A_PHONE else pieces(tex, (Break.BEFORE_SIGN,))


def _breaks(tex: str, kinds: Collection[Break]) -> Iterator[Token]:
    """The tokens outside all groups before which the line may break in one of those ways."""
    if _SWITCHES.search(tex):
        return
    for before, token in pairwise(placed_tokens(tex)):
        is_inside = token.depth > 0 or not tex[: token.start].strip("{} ")
        if not is_inside and break_between(symbol_of(before.text), symbol_of(token.text)) in kinds:
            yield token
