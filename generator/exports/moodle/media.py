"""Maths and figures as Moodle shows them: TeX for MathJax, and files embedded beside each text."""

import base64
import html
import re
from collections.abc import Mapping, Sequence
from functools import lru_cache

from markupsafe import Markup

from generator.base.language import Language
from generator.record import Figure, Image
from generator.typeset.media import Media, alt_text, svg_of, with_equals

_EMOTICON = re.compile(r"\((?:[ynh]|heart|grr|martin)\)|[8B:;V|P]-[-()\[\]./|DoPX]|[:;][()]|\^-\^|xx-P|\( \)")


class MoodleMedia(Media):
    def __init__(self, language: Language, images: Mapping[str, Image]) -> None:
        super().__init__(language, images)
        self.files: dict[str, str] = {}
        """Base64 by name, for the field that is being written."""

    def maths(self, tex: str, display: bool = False) -> str:
        style = r"\displaystyle " if display else ""
        return rf"\({style}{_safe(tex)}\)"

    def displayed(self, tex: str) -> str:
        return rf"\[{_safe(tex)}\]"

    def chain(self, terms: Sequence[str]) -> Markup:
        return Markup(" ".join(self.maths(term, display=True) for term in with_equals(terms)))

    def built_in(self, figure: Figure) -> str:
        svg = base64.b64encode(svg_of(figure, self.language).encode()).decode()
        source = self.source(Image.model_construct(suffix="svg", base64=svg))
        return Markup('<img src="{}" alt="{}" style="max-width:100%">').format(
            source, alt_text(figure, self.language)
        )

    def source(self, image: Image) -> str:
        name = f"figure{len(self.files) + 1}.{image.suffix}"
        self.files[name] = image.base64
        return f"@@PLUGINFILE@@/{name}"

    def finish(self, page: str) -> str:
        """Keep Moodle from taking an author's text for a gap, an input box or an emoticon."""
        pieces = re.split(r"(?s)(<[^>]*>|\\\(.*?\\\)|\\\[.*?\\\])", page.strip())
        pieces[::2] = map(_inert, pieces[::2])
        return "".join(pieces)


@lru_cache(maxsize=8192)
def _inert(text: str) -> str:
    text = text.replace("{", "&#123;").replace("}", "&#125;").replace("__", "_&#95;")
    parts = re.split(r"(&#?\w+;)", text)
    parts[::2] = [_EMOTICON.sub(r'<span class="nolink">\g<0></span>', part) for part in parts[::2]]
    return "".join(parts)


@lru_cache(maxsize=8192)
def _safe(tex: str) -> str:
    """With only paired braces, none of which looks like the start of a gap."""
    tex = re.sub(r"\\.", lambda match: {r"\{": r"\lbrace ", r"\}": r"\rbrace "}.get(match[0], match[0]), tex)
    return html.escape(re.sub(r"\{(?=\d*:|#)", "{ ", tex), quote=False)
