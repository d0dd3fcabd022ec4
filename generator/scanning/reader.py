"""Reads one picture into a page to store: the readings, and the pictures that go with them."""

import hashlib
import io
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from PIL import Image
from scipy import ndimage

from generator.record.answer_sheets import AnswerSheet, Cell
from generator.scanning import fields, frames, locating, store
from generator.scanning.accounting import read_ink
from generator.scanning.components import EIGHT_NEIGHBOURS
from generator.scanning.digits import Floats
from generator.scanning.frames import Mask, Row
from generator.scanning.locating import Found, View
from generator.scanning.store import Page, Point, Reading

_BLANK_SHARE = 0.0006
"""A blank back has less ink than this within its border, and none of it is a stroke."""
_STROKE = 0.012
"""About 3 mm, as a share of the length within the border."""
_BORDER = 0.08
_BORDER_INK = 0.003
"""The border is this share of each side. It may hold so much ink: a footer, a staple and punched holes."""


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
    return hashlib.sha256(str(picture.size).encode() + picture.tobytes()).hexdigest()[:16]


def identify(found: Found) -> tuple[str, int, int] | None:
    """The edition, variant and leaf that most codes name: a photo may show a corner of the sheet beneath."""
    votes = Counter((code.edition, code.variant, code.leaf) for code in found)
    return votes.most_common(1)[0][0] if votes else None


def unidentified(picture: Image.Image, page: Page, show_through: float) -> Scanned:
    """Mark a picture that has no code at all as blank or unreadable. What shows through is no writing."""
    is_ink = locating.without_shadows(picture) > max(0.25, show_through + 0.1)
    down, across = (round(_BORDER * side) for side in is_ink.shape)
    inside = is_ink[down : picture.height - down, across : picture.width - across]
    is_paper = np.median(np.asarray(picture.reduce(8))) > 128
    is_bare = is_ink.mean() < _BORDER_INK and inside.mean() < _BLANK_SHARE and not _has_a_stroke(inside)
    status = "blank" if is_paper and is_bare else "unreadable"
    return Scanned(page.model_copy(update={"status": status}), {})


def _has_a_stroke(is_ink: Mask) -> bool:
    labels, _ = ndimage.label(is_ink, EIGHT_NEIGHBOURS)
    lengths = [max(side.stop - side.start for side in piece) for piece in ndimage.find_objects(labels)]
    return bool(max(lengths, default=0) > _STROKE * max(is_ink.shape))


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
    boxes = {store.HEADING: fields.region_of(sheet.heading, sheet)}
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
