"""Places a field for each part on as many leaves as a variant needs. Lengths are millimetres."""

from collections.abc import Sequence

from pydantic_core import to_json

from generator.base.digests import printed_digest
from generator.base.messages import Message, QuizError
from generator.record import Box, Issued, Part, Variant
from generator.record.answer_sheets import CODE_INSET, CODE_SIDE, AnswerSheet, Cell, Role, SheetField, bounds

PAPER = {"A4": (210.0, 297.0), "Letter": (215.9, 279.4)}
MAX_LEAVES = 99

_LEFT = 28.0
_TOP = 72.0
"""The heading and the example stand above it."""
_GAP = 3.5

_CELL_WIDTH, _CELL_HEIGHT = 8.0, 11.0
_SHORT_COMB, _LONG_COMB = 8, 13
_LONGEST_COMB = 85.0
_EXPONENT_CELLS = 3
_TIMES_TEN = 15.0
_UNIT = 24.0

_BOX, _BOX_PITCH, _BOXES_IN_A_ROW = 6.0, 15.0, 8
_BOX_ROW_HEIGHT = 8.0
_LEAST_SPACE = 14.0

_COMBS: dict[int, tuple[tuple[Role, Role], ...]] = {
    1: (("number", "exponent"),),
    2: (("re", "re-exponent"), ("im", "im-exponent")),
}


def lay_out(issued: Issued, variant: Variant) -> list[AnswerSheet]:
    size = PAPER[issued.paper]
    room = Cell(_LEFT, _TOP, size[0] - CODE_INSET - _LEFT, size[1] - CODE_INSET - CODE_SIDE - _GAP - _TOP)
    cells = _comb_length(variant.parts)
    leaves: list[list[SheetField]] = [[]]
    top = room.top
    for part in variant.parts:
        fields = _fields(part, room, top, cells)
        if _bottom(fields) > room.bottom and leaves[-1]:
            leaves.append([])
            fields = _fields(part, room, room.top, cells)
        leaves[-1] += fields
        top = _bottom(fields) + _GAP
    if len(leaves) > MAX_LEAVES:
        raise QuizError(Message("pdf.too-many-answer-sheets", count=len(leaves), limit=MAX_LEAVES))
    edition, named = _edition(issued, variant, leaves), variant.student is not None
    return [
        AnswerSheet(
            variant=variant.variant, leaf=leaf, edition=edition, named=named, size=size, fields=tuple(fields)
        )
        for leaf, fields in enumerate(leaves, 1)
    ]


def _comb_length(parts: Sequence[Part]) -> int:
    """One of two lengths for all of a variant's combs, so that none hints at its answer."""
    needs_more = any(_SHORT_COMB < _cells_needed(part) <= _LONG_COMB for part in parts)
    return _LONG_COMB if needs_more else _SHORT_COMB


def _cells_needed(part: Part) -> int:
    """How many cells a part's key takes, with one for a minus, whatever the sign."""
    return 1 + max((len(_digits(box)) for box in part.boxes), default=0)


def _digits(box: Box) -> str:
    """The digits to be written. An exact answer is written in full; any other may use the power of ten."""
    is_exact = box.whole or not box.tolerance
    number = abs(box.printed)
    return f"{number if is_exact else number.scaleb(-number.adjusted()).normalize():f}"


def _cell_width(cells: int) -> float:
    """A cell's width, to half a millimetre. Long combs have narrower cells."""
    return min(_CELL_WIDTH, 2 * _LONGEST_COMB // cells / 2)


def _bottom(fields: Sequence[SheetField]) -> float:
    return bounds([cell for field in fields for cell in field.cells]).bottom


def _fields(part: Part, room: Cell, top: float, cells: int) -> list[SheetField]:
    corrections_left = (
        room.left + cells * _cell_width(cells) + _TIMES_TEN + _EXPONENT_CELLS * _CELL_WIDTH + _UNIT
    )
    corrections = Cell(corrections_left, top, round(room.right - corrections_left, 1), _CELL_HEIGHT)
    if part.options:
        places = _boxes(len(part.options), corrections)
    elif part.boxes and _cells_needed(part) <= cells:
        places = _combs(len(part.boxes), cells, corrections)
    else:  # Also a number that is too long for any comb.
        wanted = round(part.space.height) if part.space else 0
        height = min(max(wanted, _LEAST_SPACE), int(room.height))
        width = room.width - _UNIT if part.unit else room.width
        places = {"free": [Cell(room.left, top, round(width, 1), height)]}
    return [SheetField(label=part.label, role=role, cells=tuple(each)) for role, each in places.items()]


def _combs(rows: int, cells: int, corrections: Cell) -> dict[Role, list[Cell]]:
    places: dict[Role, list[Cell]] = {}
    tops = [corrections.top + row * (_CELL_HEIGHT + _GAP) for row in range(rows)]
    for top, (digits, exponent) in zip(tops, _COMBS[rows], strict=True):
        places[digits] = _comb(_LEFT, top, cells)
        places[exponent] = _comb(places[digits][-1].right + _TIMES_TEN, top, _EXPONENT_CELLS)
    places["free"] = [corrections._replace(top=top) for top in tops]
    return places


def _comb(left: float, top: float, cells: int) -> list[Cell]:
    width = _cell_width(cells)
    return [Cell(left + index * width, top, width, _CELL_HEIGHT) for index in range(cells)]


def _boxes(count: int, corrections: Cell) -> dict[Role, list[Cell]]:
    top = corrections.top + (_BOX_ROW_HEIGHT - _BOX) / 2
    places = (divmod(index, _BOXES_IN_A_ROW) for index in range(count))
    boxes = [
        Cell(_LEFT + column * _BOX_PITCH, top + row * (_BOX_ROW_HEIGHT + _GAP), _BOX, _BOX)
        for row, column in places
    ]
    return {"options": boxes, "free": [corrections._replace(height=_BOX_ROW_HEIGHT)]}


def _edition(issued: Issued, variant: Variant, leaves: Sequence[Sequence[SheetField]]) -> str:
    """A code that differs whenever a sheet would be read or credited differently. Wording and points do not enter."""
    facts = [
        (issued.name, issued.title, issued.seed, issued.language, issued.paper),
        (variant.student.id, variant.student.name) if variant.student else None,
        [(question.problem, question.given) for question in variant.questions],
        [(part.answer, part.unit, [option.value for option in part.options]) for part in variant.parts],
        leaves,
    ]
    return printed_digest(to_json(facts))
