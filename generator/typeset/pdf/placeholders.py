"""Maths and figures for an engine that cannot draw them: it lays out empty boxes, which are filled afterwards."""

from collections.abc import Mapping, Sequence

from markupsafe import Markup

from generator.base.language import Language
from generator.figures.drawing import Drawing
from generator.record import Figure, Image
from generator.typeset.maths.layout import Typeset, typeset
from generator.typeset.media import Media, drawing_of, with_equals

Stamp = tuple[Typeset, ...] | Drawing
"""Formulas side by side, or a figure."""

_EM = 11.0
"""The font size in points at which a figure has its own size; a style sheet scales it with the font."""
_LINE = 40.0
"""The ems that a line of the worked solution surely holds."""


class PlaceholderMedia(Media):
    def __init__(self, language: Language, images: Mapping[str, Image]) -> None:
        super().__init__(language, images)
        self.stamps: dict[str, Stamp] = {}
        """By the id of the box."""

    def maths(self, tex: str, display: bool = False) -> str:
        return self._line([typeset(tex, display)])

    def chain(self, terms: Sequence[str]) -> Markup:
        """One box for each line, as boxes are what costs the engine time."""
        lines: list[list[Typeset]] = [[]]
        for term in with_equals(terms):
            piece = typeset(term, True)
            if lines[-1] and piece.width + sum(each.width for each in lines[-1]) > _LINE:
                lines.append([])
            lines[-1].append(piece)
        return Markup("".join(map(self._line, lines)))

    def built_in(self, figure: Figure) -> str:
        drawing = drawing_of(figure, self.language)
        return self._box(drawing, f"width:{drawing.width / _EM:.3f}em;height:{drawing.height / _EM:.3f}em")

    def _line(self, pieces: list[Typeset]) -> str:
        width, height, depth = extent(pieces)
        style = f"width:{width:.3f}em;height:{height + depth:.3f}em;vertical-align:{-depth:.3f}em"
        return self._box(tuple(pieces), style)

    def _box(self, stamp: Stamp, style: str) -> str:
        name = f"stamp-{len(self.stamps)}"
        self.stamps[name] = stamp
        return f'<x-stamp id="{name}" style="{style}"></x-stamp>'


def extent(pieces: Sequence[Typeset]) -> tuple[float, float, float]:
    """The width, height and depth of formulas side by side."""
    width = sum(piece.width for piece in pieces)
    height = max(piece.height for piece in pieces)
    depth = max(piece.depth for piece in pieces)
    return width, max(height, 0.1), depth
