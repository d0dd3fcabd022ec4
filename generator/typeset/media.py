"""How a page shows maths and figures. Templates call these methods, whatever the format."""

import html
import re
from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from functools import lru_cache

from markupsafe import Markup

from generator.base.language import Language
from generator.base.markup import TAG
from generator.base.messages import Message, QuizError
from generator.base.suggestions import shorten
from generator.figures.drawing import Drawing
from generator.figures.svg import to_svg
from generator.problem.text import TEX
from generator.record import Figure, Image
from generator.subjects.registry import FIGURES
from generator.typeset.maths.mathml import to_mathml
from generator.typeset.wide_tables import fitted

LINE = 40.0
"""The ems that a line of a sheet surely holds."""
_BESIDE_A_BOX = 28.0
_SMALLEST_SCALE = 0.5
_WIDE = 260
"""A figure wider than this many points does not fit beside the text."""
_UNIT_WITH_SLASH = r"(?<=\xa0)([^\s<&/]+/[^\s<&]+)"
"""Such as mV/m, after the no-break space that follows its number."""
_PIECES = re.compile(f"{TEX.pattern}|{TAG}|{_UNIT_WITH_SLASH}", re.DOTALL)
_WORD_JOINER = "\u2060"


class Media(ABC):
    is_paged = False
    """Whether what is too wide would be cut off, and not scrolled to."""

    def __init__(self, language: Language, images: Mapping[str, Image]) -> None:
        self.language, self.images = language, images
        self.warnings: list[Message] = []

    def rich(self, text: str) -> Markup:
        """Rich text of the record as HTML."""
        if self.is_paged and "<table>" in text:
            text = fitted(text, LINE)
        return Markup(_PIECES.sub(self._piece, text))

    def narrow(self, text: str) -> Markup:
        """Rich text as HTML, for a text that stands beside an answer box."""
        return self.rich(fitted(text, _BESIDE_A_BOX) if "<table>" in text else text)

    def _piece(self, match: re.Match[str]) -> str:
        display, tex, unit = match.groups()
        if tex is not None:
            tex = html.unescape(tex)
            return self.displayed(tex) if display else self.maths(tex)
        if unit:
            return unit.replace("/", "/" + _WORD_JOINER)  # A line could otherwise break at the slash.
        return match[0]

    def displayed(self, tex: str) -> str:
        return f'<span class="displayed">{self.maths(tex, display=True)}</span>'

    def chain(self, terms: Sequence[str]) -> Markup:
        """Equal terms, which may wrap before each equals sign."""
        return Markup("<wbr>".join(self.maths(term, display=True) for term in with_equals(terms)))

    def figure(self, figure: Figure) -> Markup:
        return self.picture(figure) if figure.image else Markup(self.built_in(figure))

    def picture(self, figure: Figure) -> Markup:
        image = self.images[figure.image]
        if figure.labels:
            from generator.typeset.pictures import picture_of  # It loads lxml.

            image = picture_of(figure, self.images)
        return Markup('<img src="{}" alt="{}">').format(self.source(image), alt_text(figure, self.language))

    def note_shrinking(self, tex: str, scale: float) -> None:
        if scale < _SMALLEST_SCALE:
            self.warnings.append(Message("pdf.maths-too-wide", maths=shorten(tex, 30)))

    def beside(self, figures: Sequence[Figure]) -> bool:
        """Whether the figures fit beside the text."""
        if len(figures) != 1:
            return False
        figure = figures[0]
        if figure.image or figure.caption:
            return False
        return not is_wide(figure, self.language)

    def source(self, image: Image) -> str:
        return data_address(image)

    def finish(self, page: str) -> str:
        """Change a whole page after it is rendered."""
        return page

    @abstractmethod
    def maths(self, tex: str, display: bool = False) -> str: ...

    @abstractmethod
    def built_in(self, figure: Figure) -> str: ...


class WebMedia(Media):
    """Shows maths and figures in a browser: MathML and inline SVG, with no script and no link to anything."""

    def maths(self, tex: str, display: bool = False) -> str:
        return to_mathml(tex, display)

    def built_in(self, figure: Figure) -> str:
        return svg_of(figure, self.language)


def data_address(image: Image) -> str:
    kind = {"png": "png", "jpg": "jpeg", "svg": "svg+xml"}[image.suffix]
    return f"data:image/{kind};base64,{image.base64}"


def with_equals(terms: Sequence[str]) -> list[str]:
    return [*terms[:1], *(f"{{}} = {term}" for term in terms[1:])]


@lru_cache(maxsize=1024)
def drawing_of(figure: Figure, language: Language) -> Drawing:
    if figure.name not in FIGURES:
        raise QuizError(Message("pdf.unknown-figure", name=figure.name))
    return FIGURES[figure.name].draw(language, figure.arguments, figure.labels)


def is_wide(figure: Figure, language: Language) -> bool:
    return drawing_of(figure, language).width > _WIDE


def alt_text(figure: Figure, language: Language) -> str:
    """What kind of picture it is and what is written on it, never what is to be read off it."""
    kind = language.strings.get(f"figures.{figure.name}", language.text("sheet.picture"))
    return "; ".join(filter(None, (kind, *figure.labels)))


@lru_cache(maxsize=128)
def svg_of(figure: Figure, language: Language) -> str:
    return to_svg(drawing_of(figure, language), alt_text(figure, language))
