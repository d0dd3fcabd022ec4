"""What the scanner relies on, as vector shapes: codes, frames and the lettering beside them.

No PDF engine and no template can move these, so they are exactly where the record says.
"""

from collections.abc import Iterator, Mapping
from itertools import groupby
from typing import Literal

import numpy as np
import zxingcpp

from generator.base.letters import LETTERS
from generator.figures.drawing import Label, Line
from generator.record.answer_sheets import CLEAR, CODE_INSET, AnswerSheet, Cell, SheetField, bounds

POINTS_PER_MM = 72 / 25.4

_FRAME_WIDTH = 0.7
"""In points. A thinner line breaks up in a black and white scan at 150 dpi."""
_SIZE = 11.0
_CLEAR = CLEAR + 0.6
_COMPONENTS = {"re": "Re", "im": "Im"}
_BOLD = str.maketrans("0123456789abcdefghijklmnopqrstuvwxyz", "𝟎𝟏𝟐𝟑𝟒𝟓𝟔𝟕𝟖𝟗𝐚𝐛𝐜𝐝𝐞𝐟𝐠𝐡𝐢𝐣𝐤𝐥𝐦𝐧𝐨𝐩𝐪𝐫𝐬𝐭𝐮𝐯𝐰𝐱𝐲𝐳")


def code_operators(sheet: AnswerSheet) -> str:
    return " ".join(qr_operators(code.text, cell) for code, cell in sheet.codes.items())


def qr_operators(text: str, cell: Cell) -> str:
    """PDF operators, from the origin downwards. A code is one path, so its squares show no seams."""
    barcode = zxingcpp.create_barcode(text, zxingcpp.BarcodeFormat.QRCode, ec_level="M")
    modules = np.asarray(barcode.to_image(add_quiet_zones=False)) == 0
    step = cell.width * POINTS_PER_MM / len(modules)
    left, top = cell.left * POINTS_PER_MM, cell.top * POINTS_PER_MM
    operators = [f"q {step:.4f} 0 0 {-step:.4f} {left:.2f} {-top:.2f} cm 0 g"]
    for y, row in enumerate(modules):
        x = 0
        for is_dark, run in groupby(row):
            length = len(list(run))
            if is_dark:
                operators.append(f"{x} {y} {length} 1 re")
            x += length
    return " ".join([*operators, "f Q\n"])


def field_shapes(sheet: AnswerSheet, units: Mapping[str, str]) -> Iterator[Line | Label]:
    """The frames and lettering of a sheet's fields. `units` are the printed units, by label."""
    for label, group in groupby(sheet.fields, key=lambda field: field.label):
        fields = list(group)
        first = fields[0].cells[0]
        yield _text(CODE_INSET, first._replace(height=min(first.height, 11)), label.translate(_BOLD))
        for field in fields:
            if field.role == "free" and len(fields) == 1:
                yield _frame(first)
                yield _unit(first, units.get(label, ""))
            elif field.role == "free":
                yield from (_frame(cell, light=True) for cell in field.cells)
            elif field.role == "options":
                yield from _boxes(field)
            else:
                yield from _comb(field, units.get(label, ""))


def _boxes(field: SheetField) -> Iterator[Line | Label]:
    for letter, box in zip(LETTERS, field.cells, strict=False):
        yield _frame(box)
        yield _text(box.left - 2, box, letter, "end")


def _comb(field: SheetField, unit: str) -> Iterator[Line | Label]:
    comb = bounds(field.cells)
    yield _frame(comb)
    for cell in field.cells[1:]:
        yield Line((_point(cell.left, cell.top), _point(cell.left, cell.bottom)), _FRAME_WIDTH)
    if field.role in _COMPONENTS:
        yield _text(comb.left - _CLEAR, comb, _COMPONENTS[field.role], "end", 9.5)
    if field.role.endswith("exponent"):
        # The ten stands low, so that the comb after it reads as its power.
        yield _text(comb.left - _CLEAR, comb._replace(top=comb.top + 4), "× 10", "end", 12)
        yield _unit(comb, unit)


def _unit(after: Cell, unit: str) -> Label:
    """A field's unit. A long one is set smaller, to stay clear of the next frame."""
    return _text(after.right + _CLEAR, after, unit, size=min(_SIZE, 105 / max(len(unit), 1)))


def _frame(cell: Cell, light: bool = False) -> Line:
    corners = (
        (cell.left, cell.top),
        (cell.right, cell.top),
        (cell.right, cell.bottom),
        (cell.left, cell.bottom),
    )
    points = tuple(_point(x, y) for x, y in corners)
    return Line(points, 0.4, ink=0.55, closed=True) if light else Line(points, _FRAME_WIDTH, closed=True)


def _text(
    x: float, beside: Cell, text: str, anchor: Literal["start", "end"] = "start", size: float = _SIZE
) -> Label:
    """A label that is level with the middle of a cell."""
    left, middle = _point(x, beside.top + beside.height / 2)
    return Label(left, middle + size / 3, text, anchor, size)


def _point(x: float, y: float) -> tuple[float, float]:
    return x * POINTS_PER_MM, y * POINTS_PER_MM
