"""Accounts for all the ink on a sheet: each stroke is explained by a reading, or is shown to the instructor."""

from collections.abc import Mapping, Sequence

import numpy as np
from PIL import Image

from generator.record.answer_sheets import AnswerSheet, Cell, bounds
from generator.scanning import fields, frames
from generator.scanning.frames import Row
from generator.scanning.masks import Mask, Pixels
from generator.scanning.network import Floats
from generator.scanning.quality import PALE, judge_quality
from generator.scanning.store import Doubt, Page, Reading
from generator.scanning.stray_ink import find_leftovers
from generator.scanning.streaks import erase_streaks
from generator.scanning.subtraction import subtract

_AROUND_INK = 2.0
"""How much paper is shown around stray ink, in millimetres."""


def read_ink(
    page: Page,
    sheet: AnswerSheet,
    darkness: Floats,
    rows: Mapping[Cell, Row],
    printed: Image.Image | None,
    decimal: str,
) -> Page:
    """The page with its readings, and with whatever ink they leave unexplained."""
    if printed is None:
        readings = [fields.read_part(sheet, label, rows, decimal)[0] for label in sheet.labels]
        return page.model_copy(update={"readings": tuple(readings), "is_compared": False})

    scan = darkness.copy()
    subtracted = subtract(scan, printed)
    if erase_streaks(scan, subtracted):
        rows = frames.snap(scan, list(rows))
    parts = [fields.read_part(sheet, label, rows, decimal) for label in sheet.labels]
    poor, broken = judge_quality(subtracted, sheet)
    readings = [_doubted(reading, "faint") if reading.label in broken else reading for reading, _ in parts]
    palest = PALE * subtracted.contrast if poor == "cluttered" else 0
    leftovers = find_leftovers(scan, subtracted, _explained(parts, sheet, scan), sheet, palest)
    # On a sheet with no printed name, the heading is for writing in, and the instructor reads it.
    in_heading = leftovers.in_heading if sheet.named else []
    if poor:
        readings = [_doubted(reading, "poor") for reading in readings]
    else:
        readings = _with_stray_ink(readings, leftovers.stray, sheet)
    regions = [
        fields.region_of(_with_paper_around(box, sheet), sheet) for box in in_heading + leftovers.stray
    ]
    found = {
        "readings": tuple(readings),
        "stray_ink": tuple(regions),
        "is_name_changed": bool(in_heading),
        "poor": poor,
        "is_compared": leftovers.is_compared,
    }
    return page.model_copy(update=found)


def _explained(parts: Sequence[tuple[Reading, list[Pixels]]], sheet: AnswerSheet, scan: Floats) -> Mask:
    """The instructor sees the whole crop of a reading that is in doubt."""
    explained = np.zeros(scan.shape, bool)
    for reading, pixels in parts:
        for rows, columns in pixels:
            # Straightening a row leaves out a column here and there.
            explained[rows, columns] = explained[rows, columns + 1] = True
        if reading.doubts:
            explained[frames.window(fields.area_of(reading.box, sheet))] = True
    return explained


def _with_stray_ink(readings: Sequence[Reading], stray: Sequence[Cell], sheet: AnswerSheet) -> list[Reading]:
    """Each stroke is shown with the nearest answer. Unless it lies in that one's fields, it may be meant as any."""
    crops = [fields.area_of(reading.box, sheet) for reading in readings]
    shown = list(readings)
    is_anywhere = False
    for box in stray:
        middle = box.top + box.height / 2
        index = int(np.argmin([max(crop.top - middle, middle - crop.bottom) for crop in crops]))
        own = bounds(
            [cell for field in fields.fields_of(sheet, readings[index].label) for cell in field.cells]
        )
        is_anywhere |= bounds([own.grown(3, 3), box]) != bounds([own.grown(3, 3)])
        crop = bounds([fields.area_of(shown[index].box, sheet), _with_paper_around(box, sheet)])
        shown[index] = _doubted(shown[index], "outside").model_copy(
            update={"box": fields.region_of(crop, sheet)}
        )
    return [reading.model_copy(update={"has_stray_ink_on_page": is_anywhere}) for reading in shown]


def _with_paper_around(box: Cell, sheet: AnswerSheet) -> Cell:
    grown, (width, height) = box.grown(_AROUND_INK, _AROUND_INK), sheet.size
    left, top = max(grown.left, 0), max(grown.top, 0)
    return Cell(left, top, min(grown.right, width) - left, min(grown.bottom, height) - top)


def _doubted(reading: Reading, doubt: Doubt) -> Reading:
    return reading.model_copy(update={"doubts": tuple(sorted({*reading.doubts, doubt}))})
