"""The texts of Moodle's questions as those of one problem: with its maths, values, gaps and figures."""

import html
import re
from collections.abc import Callable
from typing import Any, Literal
from urllib.parse import quote, unquote

from lxml.html import defs
from markdown_it import MarkdownIt

from generator.base.language import Language
from generator.base.messages import Message, QuizError
from generator.base.suggestions import shorten
from generator.importing.html_to_markdown import Context, to_markdown
from generator.importing.markdown_line import PRIVATE, Pieces
from generator.importing.pictures import read_picture
from generator.importing.questions import ATTACHED, AUTO_FORMAT, NUMBERED_GAP, Answer, SourceText, Unusable
from generator.importing.wildcards import Wildcards
from generator.typeset.maths.layout import typeset

MAX_LENGTH = 200_000
"""Of a text's HTML, without the pictures in it."""
MAX_FIGURES = 8

Role = Literal["statement", "option", "feedback"]

_EMBEDDED = re.compile(r"data:image/[^\"'>)]*")
_SVG = re.compile(r"<svg\b(?:(?!<svg\b).)*?</svg>", re.DOTALL)
_MATHS = re.compile(
    r"(?P<code><(?P<tag>pre|code|math)\b.*?(?:</(?P=tag)>|\Z))"
    r"|\\\((?P<inline>(?:(?!\\\().)+?)\\\)"
    r"|(?<!\\)\\\[(?P<display>(?:(?!(?<!\\)\\\[).)+?)\\\]"
    r"|\$\$(?P<doubled>.+?)\$\$"
    r"|\[tex\](?P<tagged>(?:(?!\[tex\]).)+?)\[/tex\]"
    r"|(?P<environment>\\begin\{(?P<name>\w+\*?)\}(?:(?!\\begin\{(?P=name)\}).)*?\\end\{(?P=name)\})",
    re.DOTALL,
)
_DOLLARS = re.compile(r"(?<![\w$\\])\$(?=\S)([^$<>\n]+)(?<=\S)\$(?![\w$])")
"""Maths only on the sites that are set up for it, so it is believed only where TeX's own signs show."""
_TAG = re.compile(r"</?([A-Za-z][^\s<>/]*+)[^<>]*+>")
_NEWER_TAGS = {"main", "picture", "wbr", "bdi", "nolink", "math", "semantics", "annotation", "annotation-xml"}
_LANGUAGES = re.compile(
    r"""<span(?=[^<>]*class=["']multilang)[^<>]*\blang=["'](?P<code>[\w-]+)[^<>]*>(?P<text>[^<]*+(?:<(?!/?span)[^<]*+)*+)</span>"""
    r"|\{mlang (?P<mlang>[\w, -]+)\}(?P<mtext>(?:(?!\{mlang).)*+)\{mlang\}",
    re.DOTALL,
)


class Texts:
    def __init__(
        self,
        wildcards: Wildcards,
        language: Language,
        store: Callable[[bytes, str], str],
        numbers_figures: bool,
    ) -> None:
        """`store` keeps a picture with that suffix, and gives its path in the bank."""
        self.wildcards, self.notes = wildcards, wildcards.notes
        self.language, self._store, self._numbers_figures = language, store, numbers_figures
        self.figures: list[Any] = []
        self.solution_figures: list[Any] = []

    def markdown(
        self, source: SourceText, role: Role, answer: Answer | None = None, has_gaps: bool = False
    ) -> str:
        """The text for the bank. `answer` is the one to which it belongs. Gaps stay as `{#1}`."""
        if not source.text:
            return ""
        pieces, embedded = Pieces(), list[str]()

        def set_aside(address: str) -> str:
            embedded.append(address)
            return f"embedded-{len(embedded) - 1}"

        def picture(address: str) -> str:
            addresses = {f"embedded-{index}": each for index, each in enumerate(embedded)}
            return self._picture(addresses.get(address, address), source, role)

        text = source.text
        if source.format != "plain_text":
            text = _EMBEDDED.sub(lambda match: set_aside(match[0]), text)
            text = _SVG.sub(
                lambda svg: f'<img src="{set_aside("data:image/svg+xml," + quote(svg[0]))}">', text
            )
        if len(text) > MAX_LENGTH:
            raise Unusable(Message("importing.long-text", limit=MAX_LENGTH))
        text = self._in_one_language(self._without_private(text))
        if has_gaps:
            text = NUMBERED_GAP.sub(lambda gap: pieces.keep(gap[0]), text)
        text = self.wildcards.filled(text, pieces.keep, answer, is_on_sheet=role != "feedback")
        text = _as_html(self._with_maths_kept(text, source.format, pieces), source.format)
        context = Context(pieces, self.notes, lambda tex: self._maths(tex, pieces), picture)
        return pieces.finished(to_markdown(text, context, is_inline=role == "option"), role == "option")

    def _without_private(self, text: str) -> str:
        def shown(entity: re.Match[str]) -> str:
            character = html.unescape(entity[0])
            return character if PRIVATE.match(character) else entity[0]

        text, count = PRIVATE.subn("□", re.sub(r"&#\w{1,12};?", shown, text))
        if count:
            self.notes.append(Message("importing.private-character"))
        return text

    def _in_one_language(self, text: str) -> str:
        versions = list(_LANGUAGES.finditer(text))
        if not versions:
            return text
        codes = [match["code"] or match["mlang"] for match in versions]
        kept = self.language.code if self.language.code in codes else codes[0]
        if len(set(codes)) > 1:
            self.notes.append(Message("importing.one-language", language=kept))

        def if_kept(version: re.Match[str]) -> str:
            if kept not in (version["code"], version["mlang"]):
                return ""
            return version["text"] or version["mtext"] or ""

        return _LANGUAGES.sub(if_kept, text)

    def _with_maths_kept(self, text: str, text_format: str, pieces: Pieces) -> str:
        def keep(tex: str, is_displayed: bool = False) -> str:
            if text_format != "plain_text":
                tex = html.unescape(_TAG.sub(lambda tag: " " if _is_html(tag[1]) else tag[0], tex))
            return pieces.keep(self._maths(tex, pieces, is_displayed))

        def kept(match: re.Match[str]) -> str:
            if match["code"]:
                return match[0]
            inline = match["inline"] or match["tagged"]
            return keep(inline or match["display"] or match["doubled"] or match[0], is_displayed=not inline)

        text = _MATHS.sub(kept, text)
        if any(re.search(r"\\[a-zA-Z]{2}|\^|_\{", tex) for tex in _DOLLARS.findall(text)):
            return _DOLLARS.sub(lambda match: keep(match[1]), text)
        return text

    def _maths(self, tex: str, pieces: Pieces, is_displayed: bool = False) -> str:
        """TeX between dollars; or as plain text, with a note, if it cannot be typeset."""
        tex = re.sub(r"\\(?:begin|end)\{(?:equation|displaymath)\*?\}", " ", tex)
        tex = re.sub(r"(?<!\\)[%$]", r"\\\g<0>", " ".join(tex.split()))
        tex = re.sub(r"(?<!\\)\\$", "", tex).strip()
        # Two braces before a name would be a value of the bank.
        tex = pieces.put_back(re.sub(r"\{(?=\{(?! \w+ (?:\| number )?\}\}))(?!\{\{ )", "{ ", tex))
        if not tex:
            return ""
        if NUMBERED_GAP.search(tex):
            raise Unusable(Message("importing.gap-in-maths"))
        try:
            typeset(re.sub(r"\{\{ [\w |]+ \}\}", "{1}", tex), False)
        except QuizError as error:
            self.notes.append(Message("importing.maths-as-text", cause=error.message))
            return re.sub(r"[*_`\[]|\\(?![a-zA-Z])", r"\\\g<0>", tex.replace(r"\$", ""))
        return f"$${tex}$$" if is_displayed else f"${tex}$"

    def _picture(self, address: str, source: SourceText, role: Role) -> str:
        """Add the picture to the problem's figures, and give the words that refer to it."""
        figures = self.solution_figures if role == "feedback" else self.figures
        try:
            picture = read_picture(address, source.files)
        except QuizError as error:
            name = shorten(unquote(address.removeprefix(f"{ATTACHED}/")))
            self.notes.append(Message("importing.picture-lost", name=name, cause=error.message))
            return "" if role == "feedback" else f" [{self.language.text('imported.no_picture')}] "
        file = self._store(picture.data, picture.suffix)
        files = [each["file"] if isinstance(each, dict) else each for each in figures]
        number = [*files, file].index(file) + 1
        if number > MAX_FIGURES:
            raise Unusable(Message("importing.many-pictures", limit=MAX_FIGURES))
        caption = self.language.text("imported.figure", number=number)
        is_numbered = role == "option" or (role == "statement" and self._numbers_figures)
        if file not in files:
            figures.append({"file": file, "caption": caption} if is_numbered else file)
        if role == "option":
            return f" {caption} "
        return f" ({caption}) " if is_numbered else ""


def _is_html(tag: str) -> bool:
    """Whether a browser knows the tag, or it is one of Word's or MathML's."""
    tag = tag.lower()
    return tag in defs.tags or tag in _NEWER_TAGS or bool(re.fullmatch(r"\w+:\w+", tag))


def _as_html(text: str, text_format: str) -> str:
    if text_format == "markdown":
        return str(MarkdownIt("commonmark").enable("table").render(text))
    if text_format == "plain_text":
        return html.escape(text).replace("\n", "<br>")
    if "<math" not in text:  # A browser would hide "<stdio.h>", which no author means.
        text = _TAG.sub(lambda tag: tag[0] if _is_html(tag[1]) else html.escape(tag[0]), text)
    if text_format == AUTO_FORMAT:
        text = re.sub(r"(?<!>)\n(?!\s*<)", "<br>", text)
    return text
