"""Asks the network about the ink of each cell, and notes the ink that its answer does not explain."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from generator.record.answer_sheets import CLEAR, Cell, SheetField
from generator.scanning import digits
from generator.scanning.components import Component, joined, paint
from generator.scanning.digits import LETTER, PX_PER_MM, SCRIBBLE, SIGNS
from generator.scanning.network import Floats

_LEAST_CHANCE = 1e-6
_RARE = 0.03
"""The network was trained on far more scribbles and letters than sheets hold, so their odds are cut to this share."""
_RARE_AT_THE_END = 0.15
"""The same for a letter in the last cell, which may be a unit."""
_SMALLEST, _LARGEST = 0.68, 1.5
"""The size of a digit, against the others of its number."""
_TALLEST_AT_LINE, _WIDEST_AT_LINE = 1.15, 1.28
"""The same for a digit that reaches a line of its cell."""

# In millimetres.
_BREAK = 0.5
"""A pen may skip this far within one stroke."""
_BREAK_AT_LINE = 1.0
"""Erasing a printed line may leave a gap this wide."""
_SPECK = 1.1
_DOT = 1.4
_STANDS_OUT = 1.0
_OUT_OF_LINE = 1.9
_AT_LINE = 0.3
_OVER_A_SIDE = 0.85
"""Many a wide digit leans over a side of its cell by less."""


class Sign(NamedTuple):
    chances: dict[str, float]
    """Likeliest first."""
    body: Component
    """Its largest stroke, with the pieces that have broken off it."""
    box: Cell
    """Around all its ink but the specks."""
    loose: list[Component]
    """The other ink of its cell, if the sign reads the same without that."""

    @property
    def text(self) -> str:
        return next(iter(self.chances))


def read_signs(written: Mapping[int, Sequence[Component]], field: SheetField) -> dict[int, Sign]:
    """Read the sign in each written cell. Both mappings go by the cell's index."""
    return {
        index: _sign(pieces, field, _RARE_AT_THE_END if index == max(written) else _RARE)
        for index, pieces in written.items()
    }


def _sign(pieces: Sequence[Component], field: SheetField, letters_share: float) -> Sign:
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
    whole, *without = (_ranked(each, field, letters_share) for each in digits.probabilities(glyphs))
    text = next(iter(whole))
    spare = [other for other, chances in zip(others, without, strict=True) if chances.get(text, 0) > 0.9]
    loose = [other for other in spare if not _is_own_stroke(other, body, text)]
    return Sign(whole, body, joined([body, *others]).box, loose + dots)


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


def _ranked(chances: Floats, field: SheetField, letters_share: float) -> dict[str, float]:
    """A letter counts as a scribble. So does a j, except in an imaginary part."""
    odds = dict(zip(SIGNS, chances.tolist(), strict=True))
    letters = odds.pop(LETTER) + (0 if field.role == "im" else odds.pop("j"))
    odds[SCRIBBLE] = odds[SCRIBBLE] * _RARE + letters * letters_share
    total = sum(odds.values())
    shares = {sign: odds[sign] / total for sign in sorted(odds, key=lambda sign: -odds[sign])}
    return {sign: float(f"{share:.4g}") for sign, share in shares.items() if share >= _LEAST_CHANCE}


def has_extra_mark(signs: Mapping[int, Sign], field: SheetField) -> bool:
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
    boxes = {index: sign.box for index, sign in sorted(signs.items()) if sign.text.isdigit()}
    return len(boxes) > 1 and any(_is_odd(index, signs[index].text, boxes, field) for index in boxes)


def _stands_out(other: Component, body: Component) -> float:
    """How far it reaches beyond the box of the body."""
    outer, inner = other.box, body.box
    return max(
        inner.left - outer.left, outer.right - inner.right, inner.top - outer.top, outer.bottom - inner.bottom
    )


def _may_be_separator(other: Component, body: Component) -> bool:
    return other.box.top > body.box.top + 0.55 * body.box.height and _stands_out(other, body) > 0


def _is_odd(index: int, digit: str, boxes: Mapping[int, Cell], field: SheetField) -> bool:
    """Whether a digit does not match the others of its number. `boxes` are those of all the digits, by cell.

    A stray stroke or a small letter beside a number may read as a digit, and a stroke on a digit enlarges it.
    """
    box, others = boxes[index], [box for each, box in boxes.items() if each != index]
    size, sizes = max(box.width, box.height), [max(other.width, other.height) for other in others]
    is_large = size > _LARGEST * max(sizes)
    is_small_end = index in (min(boxes), max(boxes)) and size < _SMALLEST * np.median(sizes)
    # Any upright stroke reads as a 1, and after a number it hardly changes the value. A real 1 stands in line.
    line = np.median([(other.top, other.bottom) for other in others], axis=0)
    is_stray_one = (
        index == max(boxes) and digit == "1" and np.abs(line - (box.top, box.bottom)).max() > _OUT_OF_LINE
    )
    first = field.cells[0]
    cell = first._replace(left=CLEAR + index * first.width, top=CLEAR)
    return bool(is_large or is_small_end or is_stray_one or _is_stretched_to_a_line(box, others, cell))


def _is_stretched_to_a_line(box: Cell, others: Sequence[Cell], cell: Cell) -> bool:
    inside = cell.grown(_OVER_A_SIDE, -_AT_LINE)
    is_tall = box.height > _TALLEST_AT_LINE * max(other.height for other in others)
    # A 1 does not show how wide its writer's digits are, but its height does.
    is_wide = box.width > _WIDEST_AT_LINE * max(max(other.width, 0.8 * other.height) for other in others)
    reaches_top_or_bottom = box.top < inside.top or box.bottom > inside.bottom
    reaches_a_side = box.left < inside.left or box.right > inside.right
    return (is_tall and reaches_top_or_bottom) or (is_wide and reaches_a_side)
