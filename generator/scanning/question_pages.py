"""Recognises a question page by its code, and turns it upright. Nothing on it is read."""

from collections import Counter
from collections.abc import Collection

from PIL import Image

from generator.scanning import store
from generator.scanning.locating import Codes
from generator.scanning.reader import Scanned, jpeg
from generator.scanning.store import Page


def is_question_page(codes: Codes, as_sheet: Page) -> bool:
    """A photo may show a corner of the page beneath, of either kind. `as_sheet` is the try at an answer sheet."""
    return as_sheet.status != "read" and len(codes.of_pages) >= max(1, len(codes.corners))


def keep(picture: Image.Image, page: Page, codes: Codes, editions: Collection[str]) -> Scanned:
    """`page` says where the picture came from. All of it is kept, since a student may write anywhere."""
    [(code, _)] = Counter(code for code, _ in codes.of_pages).most_common(1)
    top_left, top_right, *_ = next(outline for each, outline in codes.of_pages if each == code)
    right, down = top_right - top_left
    turn = (0 if right > 0 else 180) if abs(right) > abs(down) else (90 if down > 0 else 270)
    if code.edition in editions:
        first = code.questions_before + 1
        known = {
            "status": "questions",
            "variant": code.variant,
            "edition": code.edition,
            "number": code.number,
            "questions": tuple(range(first, first + code.questions_here)),
        }
        page = page.model_copy(update=known)
    return Scanned(page, {store.PICTURE: jpeg(picture.rotate(turn, expand=True), quality=70)})
