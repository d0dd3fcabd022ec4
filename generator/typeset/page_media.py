"""Maths, figures and tables on a whole page that a browser shows or prints."""

from collections.abc import Mapping, Sequence

from markupsafe import Markup

from generator.base.language import Language
from generator.record import Figure, Image
from generator.typeset.maths.breaks import side_by_side, summands
from generator.typeset.media import LINE, WebMedia, with_equals

_SMALL = 4_000
"""A picture of no more characters than this stands wherever it is used."""
_SURELY_FITS = 60
"""Characters of TeX."""


class PageMedia(WebMedia):
    """Shows maths and figures on a whole page, at whose end each large picture is stored once."""

    is_paged = True

    def __init__(self, language: Language, images: Mapping[str, Image]) -> None:
        super().__init__(language, images)
        self.stored: dict[str, Image] = {}

    def displayed(self, tex: str) -> str:
        formulas = "".join(f"<span>{self._wrapping([each])}</span>" for each in side_by_side(tex))
        return f'<span class="displayed several">{formulas}</span>'

    def chain(self, terms: Sequence[str]) -> Markup:
        return Markup(self._wrapping(with_equals(terms)))

    def _wrapping(self, terms: Sequence[str]) -> str:
        return "<wbr>".join([self.maths(piece, display=True) for term in terms for piece in summands(term)])

    def picture(self, figure: Figure) -> Markup:
        image = self.images[figure.image]
        if len(image.base64) <= _SMALL or figure.labels:
            return super().picture(figure)
        from generator.typeset.pictures import natural_size, printed_size

        self.stored[figure.image] = image
        return Markup(
            '<svg class="picture" role="img" aria-label="{}" width="{:g}pt" height="{:g}pt" '
            'viewBox="0 0 {:g} {:g}"><use href="#picture-{}"></use></svg>'
        ).format(
            self.language.text("sheet.picture"), *printed_size(image), *natural_size(image), figure.image
        )


class BrowserPrintMedia(PageMedia):
    """Shrinks a formula that is wider than the page, which a browser neither wraps nor shrinks."""

    def maths(self, tex: str, display: bool = False) -> str:
        markup = super().maths(tex, display)
        if len(tex) <= _SURELY_FITS:
            return markup
        from generator.typeset.maths.faults import MathsError
        from generator.typeset.maths.layout import typeset

        try:
            scale = LINE / typeset(tex, display).width
        except MathsError:  # The browser knows more of MathML.
            return markup
        self.note_shrinking(tex, scale)
        return markup if scale >= 1 else f'<span style="font-size:{scale:.0%}">{markup}</span>'
