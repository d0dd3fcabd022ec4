"""How a page shows maths and figures. Templates call these methods, whatever the format."""

import html
import re
from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from functools import lru_cache

from markupsafe import Markup

from generator.bank.text import TEX
from generator.base.language import Language
from generator.draw.record import Figure, Image
from generator.outputs.drawing import Drawing
from generator.outputs.maths.mathml import to_mathml

_WIDE = 260
"""A figure wider than this many points does not fit beside the text."""
_PIECES = re.compile(rf"{TEX.pattern}|<[^>]*>|(?<=\xa0)([^\s<&/]+/[^\s<&]+)", re.DOTALL)
"""Maths; a tag, which stays as it is; and a unit such as mV/m, which needs a word joiner after its slash."""


class Media(ABC):
    def __init__(self, language: Language, images: Mapping[str, Image]) -> None:
        self.language, self.images = language, images

    def rich(self, text: str) -> Markup:
        """Rich text of the record as HTML."""
        return Markup(_PIECES.sub(self._piece, text))

    def _piece(self, match: re.Match[str]) -> str:
        display, tex, unit = match.groups()
        if tex is not None:
            return (self.displayed if display else self.maths)(html.unescape(tex))
        return unit.replace("/", "/\u2060") if unit else match[0]

    def displayed(self, tex: str) -> str:
        return f'<span class="displayed">{self.maths(tex, display=True)}</span>'

    def chain(self, terms: Sequence[str]) -> Markup:
        """Equal terms, which may wrap before each equals sign."""
        return Markup("<wbr>".join(self.maths(term, display=True) for term in with_equals(terms)))

    def figure(self, figure: Figure) -> Markup:
        if figure.image:
            image = self.images[figure.image]
            return Markup('<img src="{}" alt="{}">').format(
                self.source(image), self.language.text("sheet.picture")
            )
        return Markup(self.built_in(figure))

    def beside(self, figures: Sequence[Figure]) -> bool:
        """Whether the figures fit beside the text."""
        is_single = len(figures) == 1 and bool(figures[0].name) and not figures[0].caption
        return is_single and drawing_of(figures[0], self.language).width <= _WIDE

    def source(self, image: Image) -> str:
        kind = {"png": "png", "jpg": "jpeg", "svg": "svg+xml"}[image.suffix]
        return f"data:image/{kind};base64,{image.base64}"

    def finish(self, page: str) -> str:
        """The last touch to a whole page."""
        return page

    @abstractmethod
    def maths(self, tex: str, display: bool = False) -> str: ...

    @abstractmethod
    def built_in(self, figure: Figure) -> str: ...


class WebMedia(Media):
    """For browsers: MathML and inline SVG, with no script and no link to anything."""

    def maths(self, tex: str, display: bool = False) -> str:
        return to_mathml(tex, display)

    def built_in(self, figure: Figure) -> str:
        return svg_of(figure, self.language)


def with_equals(terms: Sequence[str]) -> list[str]:
    return [terms[0], *(f"{{}} = {term}" for term in terms[1:])]


def drawing_of(figure: Figure, language: Language) -> Drawing:
    from generator.outputs.figures import draw_figure

    return draw_figure(figure, language)


def alt_text(figure: Figure, language: Language) -> str:
    from generator.outputs.figures import describe_figure

    return describe_figure(figure, language)


@lru_cache(maxsize=2048)
def svg_of(figure: Figure, language: Language) -> str:
    from generator.outputs.svg import to_svg

    return to_svg(drawing_of(figure, language), alt_text(figure, language))
