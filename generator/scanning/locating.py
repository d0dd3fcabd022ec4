"""Finds a sheet in a picture by its QR codes, and straightens it."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np
import zxingcpp
from numpy.typing import NDArray
from PIL import Image, ImageChops, ImageFilter
from scipy import ndimage

from generator.base.messages import Message
from generator.record.answer_sheets import AnswerSheet, Cell, CornerCode
from generator.record.page_codes import CODES_ON_A_PAGE, PageCode
from generator.scanning.digits import PX_PER_MM
from generator.scanning.masks import Mask
from generator.scanning.network import Floats
from generator.scanning.pictures import Refused

Points = NDArray[np.float64]
View = NDArray[np.float64]
"""A 3 × 3 projective map from millimetres on the sheet to pixels of the picture."""
Found = Mapping[CornerCode, Points]
"""The outline of each code in the picture, clockwise from the code's own top left."""

_MOST_CODES = 6
"""A sheet has four, and a photo may show an edge of the one beneath."""
_WORST_FIT_MM = 3
"""Outlines that disagree by more are not those of one flat sheet: a mirror image turns each code over."""
_PALEST_PRINT = 0.5
"""A mirrored code that is paler is seen through the paper. A darker one is in a mirrored photo."""
_ROOM_TO_WRITE_MM = 6
_PAPER_MM = 9
"""Wider than any ink, a filled box included, and narrower than a shadow."""


class Codes(NamedTuple):
    corners: dict[CornerCode, Points]
    """Those of answer sheets."""
    of_pages: list[tuple[PageCode, Points]]
    """Those of question pages, with their outlines."""
    show_through: float = 0.0
    """The darkness, from 0 to 1, of any codes that show through from the other side of the paper."""


def find_codes(picture: Image.Image) -> dict[CornerCode, Points]:
    return find_all_codes(picture).corners


def find_all_codes(picture: Image.Image) -> Codes:
    corners: dict[CornerCode, Points] = {}
    of_pages: list[tuple[PageCode, Points]] = []
    for attempt in _attempts(picture):
        found, scale = _decode(attempt), np.divide(picture.size, attempt.size)
        for code, outline in found.corners.items():
            corners.setdefault(code, outline * scale)
        if len(found.of_pages) > len(of_pages):
            of_pages = [(each, outline * scale) for each, outline in found.of_pages]
        if len(corners) >= 4 or (len(of_pages) >= CODES_ON_A_PAGE and not corners):
            break
    codes = Codes(corners, of_pages)
    show_through = _show_through(picture, codes)
    return Codes({}, [], show_through) if show_through else codes


def _attempts(picture: Image.Image) -> Iterator[Image.Image]:
    """The picture as it is; smoothed, against speckles; then sharpened and at another scale, against blur.

    Last comes a picture with the shape of a fax, stretched: not every file says that its dots are oblong.
    """
    yield picture
    yield picture.filter(ImageFilter.BoxBlur(1))
    scale = 2 if max(picture.size) < 1800 else 0.6
    size = (max(1, round(picture.width * scale)), max(1, round(picture.height * scale)))
    yield picture.resize(size, Image.Resampling.BICUBIC).filter(ImageFilter.UnsharpMask(3, 150, 0))
    short, long = sorted(picture.size)
    if 1.45 < long / short < 1.65:
        stretched = (long, 2 * short) if picture.width == long else (2 * short, long)
        yield picture.resize(stretched, Image.Resampling.BILINEAR)


def _decode(picture: Image.Image) -> Codes:
    corners, of_pages = [], []
    only_qr = zxingcpp.BarcodeFormats(zxingcpp.BarcodeFormat.QRCode)
    for barcode in zxingcpp.read_barcodes(picture, formats=only_qr, try_invert=False):
        at = barcode.position
        points = (at.top_left, at.top_right, at.bottom_right, at.bottom_left)
        outline = np.array([(point.x, point.y) for point in points], float)
        if corner := CornerCode.parse(barcode.text):
            corners.append((corner, outline))
        elif code := PageCode.parse(barcode.text):
            of_pages.append((code, outline))
    if len(corners) > _MOST_CODES:
        raise Refused(Message("scan.several-sheets"))
    return Codes(dict(corners), of_pages)


def _show_through(picture: Image.Image, codes: Codes) -> float:
    """The darkness of codes that are seen through the paper, else 0. They are pale, and lie as in a mirror."""
    outlines = [*codes.corners.values()] or [outline for _, outline in codes.of_pages]
    darkest = max((_contrast(picture, outline) for outline in outlines), default=0)
    if darkest > _PALEST_PRINT:
        return 0
    if len(outlines) < 2:
        return darkest
    # The decoder takes a mirrored code's columns for its rows.
    first, second = outlines[:2]
    between = second.mean(axis=0) - first.mean(axis=0)
    seem_level = abs(between @ (first[1] - first[0])) > abs(between @ (first[3] - first[0]))
    are_level = len({code.corner // 2 for code in list(codes.corners)[:2]}) < 2
    return 0 if seem_level == are_level else darkest


def _contrast(picture: Image.Image, outline: Points) -> float:
    (left, top), (right, bottom) = outline.min(axis=0), outline.max(axis=0)
    ink, paper = np.percentile(np.asarray(picture.crop((left, top, right + 1, bottom + 1))), (5, 95))
    return float(1 - ink / max(paper, 1))


def views_from_codes(sheet: AnswerSheet, found: Found) -> list[View]:
    """Views that fit the codes, the likeliest first. One or two show little perspective, so a flat view is tried."""
    if not found:
        return []
    cells = list(sheet.codes.values())
    on_sheet = np.vstack([_outline(cells[code.corner]) for code in found])
    seen = np.vstack(list(found.values()))
    if len(found) == 4:
        return [view_from_corners(sheet, np.array([found[code].mean(axis=0) for code in sorted(found)]))]
    if len(found) == 3:
        view = _projective(on_sheet, seen)
        error = np.abs(_mapped(seen, np.linalg.pinv(view).astype(float)) - on_sheet).max()
        return [view] if error < _WORST_FIT_MM else []
    return [_similar(on_sheet, seen), _projective(on_sheet, seen)]


def view_from_corners(sheet: AnswerSheet, corners: Points) -> View:
    """The view that puts the middles of the codes at these pixels."""
    return _projective(_middles(sheet), corners)


def is_outline(corners: Sequence[tuple[float, float]]) -> bool:
    """Whether four points run clockwise around an area, in or near the unit square."""
    if len(corners) != 4 or not np.all(np.abs(np.array(corners) - 0.5) < 1):
        return False
    sides = np.roll(corners, -1, axis=0) - np.array(corners)
    following = np.roll(sides, -1, axis=0)
    return bool(np.all(sides[:, 0] * following[:, 1] - sides[:, 1] * following[:, 0] > 0.01))


def views_of_a_full_page(sheet: AnswerSheet, picture: Image.Image) -> list[View]:
    """Views in which the paper fills the picture, either way up, for a copier's scan whose codes are lost."""
    paper, frame = _outline(Cell(0, 0, *sheet.size)), _outline(Cell(0, 0, *picture.size))
    turns = (0, 2) if picture.height > picture.width else (1, 3)
    return [_projective(paper, np.roll(frame, turn, axis=0)) for turn in turns]


def corners_in_picture(sheet: AnswerSheet, view: View) -> Points:
    return _mapped(_middles(sheet), view)


def is_cut_off(sheet: AnswerSheet, corners: Sequence[tuple[float, float]]) -> bool:
    """Whether a picture lacks a strip of the sheet that is wide enough to write in. `corners` are as in `Page`.

    A sheet that is fed in askew loses only thin wedges, so the middle of each side is tested.
    """
    outline = _outline(Cell(0, 0, *sheet.size).grown(-_ROOM_TO_WRITE_MM, -_ROOM_TO_WRITE_MM))
    middles = (outline + np.roll(outline, 1, axis=0)) / 2
    return not in_picture(middles, sheet, corners).all()


def in_picture(points: Points, sheet: AnswerSheet, corners: Sequence[tuple[float, float]]) -> Mask:
    """For each point of the sheet, whether the picture shows it. `corners` are as in `Page`."""
    shares = _mapped(points, view_from_corners(sheet, np.array(corners)))
    return np.asarray((np.abs(shares - 0.5) <= 0.5).all(axis=1))


def _mapped(points: Points, view: View) -> Points:
    moved = np.column_stack([points, np.ones(len(points))]) @ view.T
    return np.asarray(moved[:, :2] / moved[:, 2:])


def _middles(sheet: AnswerSheet) -> Points:
    return np.array([_outline(cell).mean(axis=0) for cell in sheet.codes.values()])


def _outline(cell: Cell) -> Points:
    return np.array(
        [(cell.left, cell.top), (cell.right, cell.top), (cell.right, cell.bottom), (cell.left, cell.bottom)],
        float,
    )


def _projective(source: Points, target: Points) -> View:
    equations: list[Sequence[float]] = []
    for (x, y), (u, v) in zip(source, target, strict=True):
        equations += [(x, y, 1, 0, 0, 0, -u * x, -u * y), (0, 0, 0, x, y, 1, -v * x, -v * y)]
    solution = np.linalg.lstsq(np.array(equations), target.ravel())[0]
    return np.append(solution, 1).reshape(3, 3)


def _similar(source: Points, target: Points) -> View:
    """A turn, a scale and a shift: a straight line through the points as complex numbers."""
    z, w = (points[:, 0] + 1j * points[:, 1] for points in (source, target))
    turn, shift = np.linalg.lstsq(np.column_stack([z, np.ones(len(z))]), w)[0]
    return np.array([[turn.real, -turn.imag, shift.real], [turn.imag, turn.real, shift.imag], [0, 0, 1]])


def darkness(picture: Image.Image, sheet: AnswerSheet, view: View) -> Floats:
    """The sheet upright at `PX_PER_MM`, without its shadows: 0 is paper, and 1 is black."""
    width, height = (round(side * PX_PER_MM) for side in sheet.size)
    per_pixel = view @ np.diag([1 / PX_PER_MM, 1 / PX_PER_MM, 1])
    upright = picture.transform(
        (width, height),
        Image.Transform.PERSPECTIVE,
        per_pixel.ravel()[:8].tolist(),
        Image.Resampling.BILINEAR,
        fillcolor=255,
    )
    return without_shadows(upright)


def without_shadows(picture: Image.Image) -> Floats:
    half_millimetres = np.asarray(picture.reduce(PX_PER_MM // 2))
    paper = ndimage.grey_closing(half_millimetres, size=(2 * _PAPER_MM + 1,) * 2)
    smooth = Image.fromarray(np.maximum(paper, 1)).resize(picture.size, Image.Resampling.BILINEAR)
    darkening = np.asarray(ImageChops.subtract(smooth, picture))
    return np.asarray(np.divide(darkening, np.asarray(smooth), dtype=np.float32))
