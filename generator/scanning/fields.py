"""Reads every part of a straightened sheet."""

from collections.abc import Mapping, Sequence
from typing import Literal

from generator.record.answer_sheets import AnswerSheet, Cell, SheetField, bounds
from generator.scanning import spelling
from generator.scanning.boxes import read_boxes
from generator.scanning.combs import read_comb
from generator.scanning.components import holds_writing
from generator.scanning.frames import Row
from generator.scanning.masks import Pixels
from generator.scanning.store import Comb, Doubt, Reading, Region

_ALTERNATIVES = 3
_WORTH_OFFERING = 1e-3


def fields_of(sheet: AnswerSheet, label: str) -> list[SheetField]:
    return [field for field in sheet.fields if field.label == label]


def is_framed(fields: Sequence[SheetField], rows: Mapping[Cell, Row]) -> bool:
    """Whether a part's frames were found. The frame of the corrections is light, and a copier may drop it."""
    for field in [field for field in fields if field.role != "free"] or fields:
        for top in {cell.top for cell in field.cells}:
            cells = [cell for cell in field.cells if cell.top == top]
            if not rows[cells[0]].shows(cells):
                return False
    return True


def read_part(
    sheet: AnswerSheet, label: str, rows: Mapping[Cell, Row], decimal: str
) -> tuple[Reading, list[Pixels]]:
    """The reading, and the pixels of the page whose ink it explains."""
    explained: list[Pixels] = []
    fields = fields_of(sheet, label)
    kind: Literal["number", "options", "free"] = "free"
    text = ""
    alternatives: list[str] = []
    combs: list[Comb] = []
    doubts: set[Doubt] = set() if is_framed(fields, rows) else {"frame"}
    for field in fields:
        if field.role == "options":
            kind = "options"
            text, found, pixels = read_boxes(rows, field)
            doubts |= found
            explained += pixels
        elif field.role != "free":
            kind = "number"
            comb, found, pixels = read_comb(rows[field.cells[0]], field)
            explained += pixels
            combs.append(comb)
            doubts |= found
        elif any(holds_writing(rows[cell], cell) for cell in field.cells):
            doubts.add("correction" if len(fields) > 1 else "writing")
    if combs:
        text, *alternatives = _numbers(combs, decimal)
        if not spelling.is_well_formed(spelling.likeliest(combs)):
            doubts.add("malformed")

    area = crop_area(sheet, label, with_corrections=bool(doubts) or not text)
    snapped = area._replace(top=area.top + rows[fields[0].cells[0]].drop)
    area = area.grown(0, 4) if "frame" in doubts else snapped
    reading = Reading(
        label=label,
        kind=kind,
        text=text,
        alternatives=tuple(alternatives[:_ALTERNATIVES]),
        doubts=tuple(sorted(doubts)),
        combs=tuple(combs),
        crop=f"part-{sheet.labels.index(label) + 1}.jpg",
        box=region_of(area, sheet),
    )
    return reading, explained


def region_of(area: Cell, sheet: AnswerSheet) -> Region:
    width, height = sheet.size
    return area.left / width, area.top / height, area.width / width, area.height / height


def area_of(region: Region, sheet: AnswerSheet) -> Cell:
    return Cell(*(share * side for share, side in zip(region, sheet.size * 2, strict=True)))


def crop_area(sheet: AnswerSheet, label: str, with_corrections: bool) -> Cell:
    """The area of a part's picture. An empty space for corrections is left out, so the handwriting shows larger."""
    fields = fields_of(sheet, label)
    whole = bounds([cell for field in fields for cell in field.cells])
    left, right = whole.left - 9, whole.right + 3
    if len(fields) > 1 and not with_corrections:
        right = fields[-1].cells[0].left - 1
    return Cell(left, whole.top - 3, right - left, whole.height + 6)


def _numbers(combs: Sequence[Comb], decimal: str) -> list[str]:
    """The likely readings that make a number, best first. If none does, the signs as they stand."""
    texts = [
        spelling.spell(signs, decimal)
        for signs, chance in spelling.ranked(combs)
        if chance >= _WORTH_OFFERING and spelling.is_well_formed(signs)
    ]
    return list(dict.fromkeys(texts)) or [spelling.spell(spelling.likeliest(combs), decimal)]
