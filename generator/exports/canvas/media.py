"""Maths and figures as Canvas shows them: TeX for MathJax, and pictures that are files of the package."""

import html
import re
from collections.abc import Mapping, Sequence

from markupsafe import Markup

from generator.base.digests import short_digest
from generator.base.language import Language
from generator.base.markup import TAG
from generator.record import Figure, Image
from generator.typeset.bitmaps import bitmap_of
from generator.typeset.media import Media, alt_text, with_equals

_DPI = 150
_PIXELS_PER_POINT = 1.6
"""A little larger than on paper, as Canvas's text is."""
_DELIMITER = re.compile(rf"(?P<kept><tex[ >].*?</tex>|{TAG})|\\(?=[(\[])|\$(?=\$)", re.DOTALL)
r"""The first half of \(, \[ or $$ in an author's own words."""


class CanvasMedia(Media):
    def __init__(self, language: Language, images: Mapping[str, Image]) -> None:
        super().__init__(language, images)
        self.files: dict[str, bytes] = {}
        """By their paths in the package."""

    def rich(self, text: str) -> Markup:
        # MathJax finds no delimiter that a word joiner parts.
        safe = _DELIMITER.sub(lambda match: match["kept"] or match[0] + "\u2060", text)
        return super().rich(safe.replace("<table>", '<table border="1" cellpadding="4">'))

    def maths(self, tex: str, display: bool = False) -> str:
        style = r"\displaystyle " if display else ""
        return rf"\({style}{html.escape(tex, quote=False)}\)"

    def displayed(self, tex: str) -> str:
        style = "display:block;margin:.5em 0;text-align:center;overflow-x:auto"
        return f'<span style="{style}">{self.maths(tex, display=True)}</span>'

    def chain(self, terms: Sequence[str]) -> Markup:
        chain = " ".join(self.maths(term, display=True) for term in with_equals(terms))
        return Markup(f'<div style="margin:.5em 0">{chain}</div>')

    def figure(self, figure: Figure) -> Markup:
        """A bitmap in a file, as Canvas strips SVG and `data:` addresses. Its name tells nothing of what it shows."""
        bitmap = bitmap_of(figure, self.images, self.language, _DPI)
        path = f"figures/{short_digest(bitmap.data)}.{bitmap.suffix}"
        self.files[path] = bitmap.data
        tag = Markup('<img src="{}" alt="{}" width="{}" style="max-width:100%">')
        return tag.format(path, alt_text(figure, self.language), round(bitmap.width * _PIXELS_PER_POINT))

    def built_in(self, figure: Figure) -> str:
        return self.figure(figure)
