"""Asks the network about the ink of each cell, and notes the ink that its answer does not explain."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from generator.record.answer_sheets import CLEAR, SheetField
from generator.scanning import digits
from generator.scanning.components import Component, joined, paint
from generator.scanning.digits import LETTER, PX_PER_MM, SCRIBBLE, SIGNS, Floats

_LEAST_CHANCE = 1e-6
_RARE = 0.03
"""The network was trained on far more scribbles and letters than sheets hold, so their odds are cut to this share."""
_LESS_RARE = 0.15
"""The same for the first cell, which a minus may share with a digit, and for a letter in the last: a unit."""
_SMALLEST, _LARGEST = 0.68, 1.5
"""The size of a digit, against the others of its number."""

# In millimetres.
_BREAK = 0.5
"""A pen may skip this far within one stroke."""
_BREAK_AT_LINE = 1.0
"""Erasing a printed line may leave a gap this wide."""
_SPECK = 1.1
_DOT = 1.4
_STANDS_OUT = 1.0
_OUT_OF_LINE = 1.9


class Sign(NamedTuple):
    chances: dict[str, float]
    """Likeliest first."""
    body: Component
    """Its largest stroke, with the pieces that have broken off it."""
    size: float
    """The longer side of all its ink, in millimetres."""
    loose: list[Component]
    """The other ink of its cell, if the sign reads the same without that."""

    @property
    def text(self) -> str:
        return next(iter(self.chances))


def read_signs(written: Mapping[int, Sequence[Component]], field: SheetField) -> dict[int, Sign]:
    """Read the sign in each written cell. Both mappings go by the cell's index."""
    signs = {}
    for index, pieces in written.items():
        scribble = _LESS_RARE if index == min(written) else _RARE
        letter = _LESS_RARE if index == max(written) else _RARE
        signs[index] = _sign(pieces, field, {SCRIBBLE: scribble, LETTER: letter})
    return signs


def _sign(pieces: Sequence[Component], field: SheetField, rarity: Mapping[str, float]) -> Sign:
    body, *rest = _strokes(pieces, field)
    # Only a j has a dot of its own. Any other is dust, or a point.
    least = 0 if field.role == "im" else _SPECK
    dots = [other for other in rest if other.length < least]
    others = [other for other in rest if other.length >= least]
    choices = [
        [body, *others],
        *([body, *others[:index], *others[index + 1 :]] for index in range(len(others))),
    ]
    glyphs = [digits.glyph(picture, top / PX_PER_MM - CLEAR) for picture, top in map(paint, choices)]
    whole, *without = (_ranked(each, field, rarity) for each in digits.probabilities(glyphs))
    text = next(iter(whole))
    spare = [other for other, chances in zip(others, without, strict=True) if chances.get(text, 0) > 0.9]
    loose = [other for other in spare if not _is_own_stroke(other, body, text)]
    return Sign(whole, body, joined([body, *others]).length, loose + dots)


def _strokes(pieces: Sequence[Component], field: SheetField) -> list[Component]:
    """The pieces, with those joined that nearly touch. The largest comes first."""
    strokes: list[Component] = []
    for piece in pieces:
        touched = [stroke for stroke in strokes if _are_one_stroke(piece, stroke, field)]
        strokes = [stroke for stroke in strokes if not any(stroke is each for each in touched)]
        strokes.append(joined([piece, *touched]))
    return sorted(strokes, key=lambda stroke: -stroke.area)


def _are_one_stroke(first: Component, second: Component, field: SheetField) -> bool:
    if _is_minus_before(first, second) or _is_minus_before(second, first):
        return False
    gap = first.distance(second)
    return gap <= _BREAK or (
        gap <= _BREAK_AT_LINE and _meets_line(first, field) and _meets_line(second, field)
    )


def _is_minus_before(bar: Component, digit: Component) -> bool:
    box, after = bar.box, digit.box
    is_level = box.width > max(_DOT, 1.8 * box.height)
    return is_level and box.left < after.left and after.top + 1 < box.top and box.bottom < after.bottom - 1


def _meets_line(piece: Component, field: SheetField) -> bool:
    cell = field.cells[0]
    x, y = piece.columns / PX_PER_MM - CLEAR, piece.rows / PX_PER_MM - CLEAR
    from_side = np.abs(x - (x / cell.width).round() * cell.width)
    return bool(min(from_side.min(), np.abs(y).min(), np.abs(y - cell.height).min()) < 0.6)


def _is_own_stroke(other: Component, body: Component, text: str) -> bool:
    """The flag of a 5 and the dot of a j stand apart by right."""
    return text in "5j" and other.box.bottom < body.box.top + 0.35 * body.box.height


def _ranked(chances: Floats, field: SheetField, rarity: Mapping[str, float]) -> dict[str, float]:
    """A letter counts as a scribble. So does a j, except in an imaginary part."""
    odds = dict(zip(SIGNS, chances.tolist(), strict=True))
    letters = odds.pop(LETTER) + (0 if field.role == "im" else odds.pop("j"))
    odds[SCRIBBLE] = odds[SCRIBBLE] * rarity[SCRIBBLE] + letters * rarity[LETTER]
    total = sum(odds.values())
    shares = {sign: odds[sign] / total for sign in sorted(odds, key=lambda sign: -odds[sign])}
    return {sign: float(f"{share:.4g}") for sign, share in shares.items() if share >= _LEAST_CHANCE}


def has_extra_mark(signs: Mapping[int, Sign]) -> bool:
    """Whether a cell holds more than its sign, a comma ends the number, or a digit is out of place."""
    if signs and signs[max(signs)].text == ",":
        return True
    has_separator = any(sign.text == "," for sign in signs.values())
    for sign in signs.values():
        for other in sign.loose:
            if other.length > _DOT and _stands_out(other, sign.body) > _STANDS_OUT:
                return True
            if not has_separator and _may_be_separator(other, sign.body):
                return True
    number = [sign for _, sign in sorted(signs.items()) if sign.text.isdigit()]
    return _has_odd_size(number) or _ends_in_a_stray_one(number)


def _stands_out(other: Component, body: Component) -> float:
    """How far it reaches beyond the box of the body."""
    outer, inner = other.box, body.box
    return max(
        inner.left - outer.left, outer.right - inner.right, inner.top - outer.top, outer.bottom - inner.bottom
    )


def _may_be_separator(other: Component, body: Component) -> bool:
    return other.box.top > body.box.top + 0.55 * body.box.height and _stands_out(other, body) > 0


def _has_odd_size(number: Sequence[Sign]) -> bool:
    """A stray stroke or a small letter beside a number may read as a digit, and one on a digit enlarges it."""
    sizes = [sign.size for sign in number]
    for index, size in enumerate(sizes):
        if others := sizes[:index] + sizes[index + 1 :]:
            is_end = index in (0, len(sizes) - 1)
            if size > _LARGEST * max(others) or (is_end and size < _SMALLEST * np.median(others)):
                return True
    return False


def _ends_in_a_stray_one(number: Sequence[Sign]) -> bool:
    """Any upright stroke reads as a 1, and after a number it hardly changes the value. A real 1 stands in line."""
    if len(number) < 2 or number[-1].text != "1":
        return False
    *others, last = ((sign.body.box.top, sign.body.box.bottom) for sign in number)
    return bool(np.abs(np.median(others, axis=0) - last).max() > _OUT_OF_LINE)
