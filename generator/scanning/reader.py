"""Reads one picture into a page to store: the readings, and the pictures that go with them."""

import io
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from PIL import Image

from generator.base.digests import short_digest
from generator.record.answer_sheets import AnswerSheet, Cell
from generator.scanning import fields, frames, locating, store
from generator.scanning.accounting import read_ink
from generator.scanning.blank_pages import is_blank
from generator.scanning.frames import Row
from generator.scanning.locating import Found, View
from generator.scanning.network import Floats
from generator.scanning.store import Page, Point, Reading


@dataclass(frozen=True)
class Scanned:
    page: Page
    pictures: dict[str, bytes]
    """By file name."""


class _Fit(NamedTuple):
    view: View
    darkness: Floats
    rows: dict[Cell, Row]
    framed: float
    """The share of the parts whose frames were found."""


def picture_id(picture: Image.Image) -> str:
    return short_digest(str(picture.size).encode() + picture.tobytes())


def identify(found: Found) -> tuple[str, int, int] | None:
    """The edition, variant and leaf that most codes name: a photo may show a corner of the sheet beneath."""
    votes = Counter((code.edition, code.variant, code.leaf) for code in found)
    return votes.most_common(1)[0][0] if votes else None


def unidentified(picture: Image.Image, page: Page, show_through: float) -> Scanned:
    """Mark a picture that has no code at all as blank or unreadable."""
    status = "blank" if is_blank(picture, show_through) else "unreadable"
    return Scanned(page.model_copy(update={"status": status}), {})


def read_sheet(
    picture: Image.Image,
    page: Page,
    sheet: AnswerSheet,
    found: Found,
    decimal: str,
    printed: Image.Image | None,
    corners: Sequence[Point] = (),
) -> Scanned:
    """Read a picture as this sheet. `page` says where it came from; `corners`, as in `Page`, overrule the codes.

    `printed` is the sheet as it was handed out.
    """
    identity = identify(found)
    found = {code: outline for code, outline in found.items() if code[:3] == identity}
    if corners:
        views = [locating.view_from_corners(sheet, np.array(corners) * picture.size)]
    else:
        views = locating.views_from_codes(sheet, found)
    known = {"variant": sheet.variant, "leaf": sheet.leaf, "edition": sheet.edition, "named": sheet.named}
    is_located = bool(corners or (views and len(found) >= 3))
    fit = _best_fit(
        picture, sheet, views if is_located else views + locating.views_of_a_full_page(sheet, picture)
    )
    # Rows look alike. A loose view can be a whole row out, which shows only in one that finds no frame.
    if fit.framed < (0.5 if is_located else 1):
        return Scanned(
            page.model_copy(update=known | {"status": "unreadable", "readings": (), "corners": ()}), {}
        )

    page = read_ink(page.model_copy(update=known), sheet, fit.darkness, fit.rows, printed, decimal)
    middles = locating.corners_in_picture(sheet, fit.view) / picture.size
    read = {"status": "read", "corners": tuple(map(tuple, middles.round(5).tolist()))}
    return Scanned(page.model_copy(update=read), _pictures(fit.darkness, sheet, page.readings))


def _best_fit(picture: Image.Image, sheet: AnswerSheet, views: Sequence[View]) -> _Fit:
    fits = []
    for view in views:
        darkness = locating.darkness(picture, sheet, view)
        rows = frames.snap(darkness, [cell for field in sheet.fields for cell in field.cells])
        framed = [fields.is_framed(fields.fields_of(sheet, label), rows) for label in sheet.labels]
        fits.append(_Fit(view, darkness, rows, sum(framed) / len(framed)))
        if all(framed):
            break
    return max(fits, key=lambda fit: fit.framed)


def _pictures(darkness: Floats, sheet: AnswerSheet, readings: Sequence[Reading]) -> dict[str, bytes]:
    upright = Image.fromarray((255 - 255 * darkness).astype(np.uint8))
    boxes = {store.HEADING: fields.region_of(Cell(0, 0, sheet.size[0], sheet.heading.bottom), sheet)}
    boxes |= {reading.crop: reading.box for reading in readings}
    crops = {name: jpeg(_crop(upright, *box), quality=80) for name, box in boxes.items()}
    return crops | {store.UPRIGHT: jpeg(upright, quality=50)}


def _crop(page: Image.Image, left: float, top: float, width: float, height: float) -> Image.Image:
    return page.crop(
        (left * page.width, top * page.height, (left + width) * page.width, (top + height) * page.height)
    )


def jpeg(picture: Image.Image, quality: int) -> bytes:
    output = io.BytesIO()
    picture.save(output, "JPEG", quality=quality)
    return output.getvalue()
