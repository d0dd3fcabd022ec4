"""Maths and figures for an engine that cannot draw them: it lays out empty boxes, which are filled afterwards."""

import math
from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

from markupsafe import Markup

from generator.base.language import Language
from generator.record import Figure, Image
from generator.typeset.maths.breaks import summands
from generator.typeset.maths.layout import Formula, Shape, formula_of
from generator.typeset.media import LINE, Media, drawing_of, with_equals

_EM = 11.0
"""The font size in points at which a figure has its own size; a style sheet scales it with the font."""
_LINE_HEIGHT, _LINE_DEPTH, _CLEARANCE = 1.0, 0.45, 0.2
"""In ems. A formula that stands out of its line of text is kept this far from the next."""


class Room(NamedTuple):
    """What a box asks for, in ems."""

    width: float
    height: float
    depth: float
    style: str


class Formulas(NamedTuple):
    """Formulas that stand side by side in one box."""

    pieces: tuple[Formula, ...]
    room: Room


Stamp = Formulas | Figure


class PlaceholderMedia(Media):
    is_paged = True

    def __init__(self, language: Language, images: Mapping[str, Image], even_steps: bool = False) -> None:
        """With `even_steps`, the boxes of worked steps are equally wide, so that fewer blocks differ."""
        super().__init__(language, images)
        self.even_steps = even_steps
        self.stamps: list[Stamp] = []
        """The box of each has the id `stamp-` and its index."""

    def maths(self, tex: str, display: bool = False) -> str:
        return self._line([formula_of(tex, display)], tex, is_even=False)

    def chain(self, terms: Sequence[str]) -> Markup:
        """One box for each line, as boxes are what costs the engine time. A sum too long for a line is cut."""
        lines: list[list[tuple[Formula, str]]] = []
        room = 0.0
        for piece, tex in _fitting_pieces(terms):
            if not lines or piece.shape.layout.width > room:
                lines.append([])
                room = LINE
            lines[-1].append((piece, tex))
            room -= piece.shape.layout.width
        return Markup(
            "".join(self._line([piece for piece, _ in line], line[0][1], self.even_steps) for line in lines)
        )

    def built_in(self, figure: Figure) -> str:
        drawing = drawing_of(figure, self.language)
        return self._box(figure, f"width:{drawing.width / _EM:.3f}em;height:{drawing.height / _EM:.3f}em")

    def picture(self, figure: Figure) -> Markup:
        """An empty picture of the same size, so that a style sheet treats it as the real one."""
        from generator.typeset.pictures import natural_size, picture_of

        width, height = natural_size(picture_of(figure, self.images))
        empty = f"<svg xmlns='http://www.w3.org/2000/svg' width='{width:g}' height='{height:g}'/>"
        return Markup('<img id="{}" src="data:image/svg+xml,{}" alt="">').format(self._name(figure), empty)

    def _line(self, pieces: list[Formula], tex: str, is_even: bool) -> str:
        room = _room(tuple([piece.shape for piece in pieces]), is_even)
        if room.width > LINE:
            self.note_shrinking(tex, LINE / room.width)
        return self._box(Formulas(tuple(pieces), room), room.style)

    def _box(self, stamp: Stamp, style: str) -> str:
        return f'<x-stamp id="{self._name(stamp)}" style="{style}"></x-stamp>'

    def _name(self, stamp: Stamp) -> str:
        self.stamps.append(stamp)
        return f"stamp-{len(self.stamps) - 1}"


def _fitting_pieces(terms: Sequence[str]) -> Iterator[tuple[Formula, str]]:
    for term in with_equals(terms):
        whole = formula_of(term, True)
        if whole.shape.layout.width <= LINE:
            yield whole, term
        else:
            yield from ((formula_of(piece, True), piece) for piece in summands(term))


@lru_cache(maxsize=4096)
def _room(shapes: tuple[Shape, ...], is_even: bool) -> Room:
    width = sum(shape.layout.width for shape in shapes)
    height = max(0.1, *(shape.layout.height for shape in shapes))
    depth = max(shape.layout.depth for shape in shapes)
    if is_even:
        width = max(width, LINE)
        height, depth = math.ceil(10 * height) / 10, math.ceil(10 * depth) / 10
    else:
        height += _CLEARANCE if height > _LINE_HEIGHT else 0
        depth += _CLEARANCE if depth > _LINE_DEPTH else 0
    style = f"width:{width:.3f}em;height:{height + depth:.3f}em;vertical-align:{-depth:.3f}em"
    return Room(width, height, depth, style)
