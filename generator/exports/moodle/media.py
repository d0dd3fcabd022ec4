"""Maths and figures as Moodle shows them: TeX for MathJax, and files beside each text.

A question cannot bring a style sheet, so every style is inline.
"""

import base64
import html
import re
from collections.abc import Mapping, Sequence
from functools import cache, lru_cache

from markupsafe import Markup

from generator.base.language import Language
from generator.base.markup import split_at_tags
from generator.exports.moodle import tex_width
from generator.record import Figure, Image, Step
from generator.subjects.registry import FIGURES
from generator.typeset.maths.breaks import Break, pieces, side_by_side
from generator.typeset.media import Media, alt_text, is_wide, svg_of, with_equals

_EMOTICON = re.compile(r"\((?:[ynh]|heart|grr|martin)\)|[8B:;V|P]-[-()\[\]./|DoPX]|[:;][()]|\^-\^|xx-P|\( \)")
_MATHS = re.compile(r"(?s)(\\(?:\(.*?\\\)|\[.*?\\\]))")
_GAP_START = re.compile(r"\{(?=\d*:|#)")
_LESS_THAN = re.compile("&lt;(?! )")
"""Unless a space follows it, Moodle's reports take it for the start of a tag, and delete what follows."""
_BREAKS = (Break.BEFORE_RELATION, Break.BEFORE_SIGN, Break.BEFORE_PRODUCT)
_WRAPPING = "flex-wrap:wrap;align-items:baseline"
_STEP, _NOTE = '<div style="margin:.7em 0">', '<div style="margin-top:.7em">'
_STYLED = {
    '<div class="step">': _STEP,
    '<div class="note">': _NOTE,
    "<h3>": '<h3 style="font-size:1em;font-weight:bold;margin-top:1em">',
    "<figure>": '<figure style="margin:.7em 0">',
    "<table>": '<table class="table table-sm table-bordered w-auto" style="display:block;overflow-x:auto;border:0">',
}
"""Tags that the shared macros and an author's Markdown write, as they must be in Moodle."""
_PHONE_EM = 4.1
"""The size of Moodle's text, in hundredths of a 360 px screen."""
_SMALLEST_SCALE = 0.7


class MoodleMedia(Media):
    def __init__(self, language: Language, images: Mapping[str, Image]) -> None:
        super().__init__(language, images)
        self._files: dict[str, bytes] = {}
        self._decoded = cache(base64.b64decode)
        self._rich = lru_cache(maxsize=1024)(super().rich)

    def take_files(self) -> dict[str, bytes]:
        """By name, the files of the figures since the last call."""
        files, self._files = self._files, {}
        return files

    def rich(self, text: str) -> Markup:
        """Rich text as HTML, remembered since most texts come again in the next variant."""
        return self._rich(text)

    def maths(self, tex: str, display: bool = False) -> str:
        return _maths(tex, display)

    def displayed(self, tex: str) -> str:
        row = "".join(
            f"<span>{_maths(formula, True)}</span>" for formula in side_by_side(tex, is_narrow=True)
        )
        style = f"display:flex;{_WRAPPING};justify-content:center;gap:.6em 2em;margin:.7em 0"
        return f'<span style="{style}">{row}</span>'

    def chain(self, terms: Sequence[str]) -> Markup:
        return Markup(_wrapping(" ".join([_maths(term, True) for term in with_equals(terms)])))

    def steps(self, steps: Sequence[Step]) -> Markup:
        written = []
        for step in steps:
            if step.note:
                written.append(f"{_NOTE}{self.rich(step.note)}</div>")
            if step.chain:
                written.append(f"{_STEP}{self.chain(step.chain)}</div>")
        return Markup("\n".join(written))

    def figure(self, figure: Figure) -> Markup:
        image = str(super().figure(figure))
        if figure.name and not FIGURES[figure.name].legend and is_wide(figure, self.language):
            # Shrunk to a phone's width, a wide graph could not be read. A panel of options must be seen whole.
            image = image.replace("<img ", '<img style="max-width:none" ')
            return Markup(f'<span style="display:block;overflow-x:auto">{image}</span>')
        return Markup(image.replace("<img ", '<img style="max-width:100%" '))

    def built_in(self, figure: Figure) -> str:
        source = self._attach("svg", svg_of(figure, self.language).encode())
        return f'<img src="{source}" alt="{html.escape(alt_text(figure, self.language))}">'

    def source(self, image: Image) -> str:
        # All the variants that show a picture share one copy of it.
        return self._attach(image.suffix, self._decoded(image.base64))

    def _attach(self, suffix: str, content: bytes) -> str:
        name = f"figure{len(self._files) + 1}.{suffix}"
        self._files[name] = content
        return f"@@PLUGINFILE@@/{name}"

    def finish(self, page: str) -> str:
        """Keep Moodle from taking an author's text for a gap, an input box, a link or an emoticon."""
        parts = _MATHS.split(page.strip())
        parts[::2] = map(_escaped_for_filters, parts[::2])
        return "".join(parts).replace("$@", "$&#64;")


def _wrapping(maths: str) -> str:
    """A box in which the formulas wrap, with a gap between their lines."""
    return f'<span style="display:inline-flex;{_WRAPPING};row-gap:.4em">{maths}</span>'


@lru_cache(maxsize=8192)
def _maths(tex: str, display: bool) -> str:
    """In pieces that each fit a phone. One that cannot be cut is set smaller there."""
    style = r"\displaystyle " if display else ""
    if tex_width.fits(tex):
        return rf"\({style}{_safe(tex)}\)"
    written = []
    for piece in pieces(tex, _BREAKS):
        maths = rf"\({style}{_safe(piece)}\)"
        if not tex_width.fits(piece):
            maths = _shrunk(maths, tex_width.LINE / tex_width.width(piece))
        written.append(maths)
    # A line of terms then breaks between two of them before it breaks inside one.
    return _wrapping("".join(written)) if display else "<wbr>".join(written)


def _shrunk(maths: str, scale: float) -> str:
    """The formula in smaller type. One that would become too small to read scrolls instead."""
    style = f"font-size:min(1em,{_PHONE_EM * max(scale, _SMALLEST_SCALE):.2f}vw)"
    if scale < _SMALLEST_SCALE:
        style += ";display:inline-block;max-width:80vw;overflow-x:auto;padding:.3em 0"
    return f'<span style="{style}">{maths}</span>'


def _safe(tex: str) -> str:
    """With only paired braces, none of which looks like the start of a gap, and with no `<` that a report would drop."""
    if r"\{" in tex or r"\}" in tex:
        named = {r"\{": r"\lbrace ", r"\}": r"\rbrace "}
        tex = re.sub(r"\\.", lambda match: named.get(match[0], match[0]), tex)
    return _LESS_THAN.sub("&lt; ", html.escape(_GAP_START.sub("{ ", tex), quote=False))


def _unfiltered(match: re.Match[str]) -> str:
    return f'<span class="nolink">{match[0]}</span>'


@lru_cache(maxsize=8192)
def _escaped_for_filters(markup: str) -> str:
    """The markup between two formulas, with nothing left in it that Moodle's filters would act on."""
    markup = markup.replace("{", "&#123;").replace("}", "&#125;").replace("__", "_&#95;")
    parts = split_at_tags(markup, entities=True)
    parts[::2] = [_EMOTICON.sub(_unfiltered, text) for text in parts[::2]]
    parts[1::2] = [_STYLED.get(tag, tag) for tag in parts[1::2]]
    return "".join(parts)
