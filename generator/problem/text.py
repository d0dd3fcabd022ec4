"""An author's text: Markdown with `$…$` maths, `{{ value }}` and `{% if %}`, in one or several languages.

Values go in last, in place of tokens, so Markdown runs once per text and no value is ever read as markup.
"""

import html
import re
from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any, NamedTuple

from jinja2 import Template, TemplateError, TemplateSyntaxError, nodes
from jinja2.sandbox import ImmutableSandboxedEnvironment
from markdown_it import MarkdownIt
from mdit_py_plugins.dollarmath import dollarmath_plugin

from generator.base.errors import Place, shorten, unknown_name
from generator.base.language import ANY_LANGUAGE

MAX_LENGTH = 20_000

TEX = re.compile("<tex( display)?>(.*?)</tex>", re.DOTALL)
"""Maths in rich text: whether it is displayed, and its escaped TeX."""

_VALUE = re.compile(r"\{\{\s*(?P<name>[^\W\d]\w*)\s*(?P<bare>\|\s*number\s*)?\}\}")
"""`{{ name }}` or `{{ name | number }}`."""
_TOKEN = re.compile("\ue000(\\d+)\ue001")
"""The number of a slot, between two private characters."""
_STATEMENT = re.compile(r"\{%.*?%\}", re.DOTALL)
_MATHS = re.compile(r"(?<!\\)\$\$?.+?(?<!\\)\$\$?", re.DOTALL)
"""From one or two unescaped dollars to the next."""
_CODE = "`[^`]*`"
_STAR_IN_A_WORD = r"(?<=[^\W_])\*(?=[^\W_])"
_STAR = re.compile(f"(?P<kept>{_MATHS.pattern}|{_CODE})|{_STAR_IN_A_WORD}", re.DOTALL)
_TWO_PRICES = re.compile(r"(?<!\S)\$([\d\ue000][^$\n]*\s)\$(?=[\d\ue000])")
"""Two dollars, each after a space and before a number or a value."""
_PICTURE = re.compile(r"!\[[^\]]*\]\(")
_LATIN_UNIT = "[kMGmcμnp]?(?:Hz|m|Ω|V|A|W|F|H|s)|dB[idm]?|rad"
_CYRILLIC_UNIT = "(?:мк|[кМГмснп])?(?:Гц|м|Ом|В|А|Вт|Ф|Гн|с)|дБ[ідм]?|рад"
_BEFORE_UNIT = re.compile(rf"(?<=\d) (?=%|(?:{_LATIN_UNIT}|{_CYRILLIC_UNIT})\b)")
"""The space between a number and its unit."""
_ALLOWED = (nodes.Output, nodes.TemplateData, nodes.If, nodes.Name, nodes.Const, nodes.Compare, nodes.Operand)
_LOGIC = (nodes.And, nodes.Or, nodes.Not, nodes.Neg)

# Values are substituted here, not by Jinja, whose other delimiters would clash with TeX's braces.
_JINJA = ImmutableSandboxedEnvironment(
    variable_start_string="\ue002",
    variable_end_string="\ue003",
    comment_start_string="\ue004",
    comment_end_string="\ue005",
    keep_trailing_newline=True,
)


class Slot(NamedTuple):
    """A place where a value is printed."""

    name: str
    with_unit: bool
    in_maths: bool = False
    raised: bool = False
    """A power follows it."""


@dataclass(frozen=True)
class _Version:
    source: str
    """With a token in place of each slot."""
    slots: tuple[Slot, ...]
    template: Template | None
    tested: frozenset[str]


@dataclass(frozen=True, eq=False)
class Localised:
    """A string in each language, or one for all."""

    versions: Mapping[str, str]
    place: Place

    def __bool__(self) -> bool:
        return any(self.versions.values())

    def key(self, language: str) -> str:
        if ANY_LANGUAGE in self.versions:
            return ANY_LANGUAGE
        if language not in self.versions:
            raise self.place.error(
                f'there is no text in "{language}". Add "{language}: …" here, '
                f"or use --lang {next(iter(self.versions))}."
            )
        return language

    def get(self, language: str) -> str:
        return self.versions[self.key(language)]


@dataclass(frozen=True, eq=False)
class Text(Localised):
    compiled: Mapping[str, _Version]
    inline: bool

    def printed(self, language: str | None = None) -> set[str]:
        """The names whose values it prints, in that language or in any."""
        return {slot.name for version in self._versions(language) for slot in version.slots}

    def tested(self, language: str | None = None) -> set[str]:
        """The names that choose its wording."""
        return {name for version in self._versions(language) for name in version.tested}

    def _versions(self, language: str | None) -> list[_Version]:
        return [each for code, each in self.compiled.items() if language is None or code in (language, "")]

    def render(self, language: str, values: Mapping[str, Any], show: Callable[[Slot], str]) -> str:
        """Rich text; `show` gives the safe HTML or escaped TeX of a value."""
        version = self.compiled[self.key(language)]
        source = version.source
        if version.template:
            try:
                source = version.template.render({name: _settled(values[name]) for name in version.tested})
            except (TemplateError, TypeError) as error:
                raise self.place.error(f"a condition cannot be decided: {error}.") from error
        pieces = _pieces(source, version.slots, self.inline)
        return "".join(piece if isinstance(piece, str) else show(piece) for piece in pieces)

    def outline(self, language: str) -> str:
        """Rich text with every branch of its conditions, and 1 for each value."""
        version = self.compiled[self.key(language)]
        pieces = _pieces(_STATEMENT.sub("", version.source), version.slots, self.inline)
        return "".join(piece if isinstance(piece, str) else _stand_in(piece) for piece in pieces)


def _stand_in(slot: Slot) -> str:
    return "{1}" if slot.in_maths else "1"


def _settled(value: Any) -> Any:
    return float(f"{value:.12g}") if isinstance(value, float) else value


def compile_text(
    versions: Mapping[str, str], place: Place, known: Collection[str], inline: bool = False
) -> Text:
    compiled = {code: _compile(source, place, known) for code, source in versions.items()}
    return Text(versions, place, compiled, inline)


def _compile(source: str, place: Place, known: Collection[str]) -> _Version:
    if len(source) > MAX_LENGTH:
        raise place.error(f"the text is longer than the limit of {MAX_LENGTH} characters. Shorten it.")
    slots: list[Slot] = []

    def token(match: re.Match[str]) -> str:
        slots.append(
            Slot(match["name"], with_unit=not match["bare"], raised=source.startswith("^", match.end()))
        )
        return f"\ue000{len(slots) - 1}\ue001"

    source = _as_markdown(_VALUE.sub(token, source))
    # Double braces that touch what they hold are TeX's, if they stand in maths.
    prose = _MATHS.sub("", source)
    stray = re.search(r"\{\{\s[^{}]*\}\}", source) or re.search(r"\{\{.{0,50}", prose)
    if stray:
        raise place.error(
            f'"{shorten(stray[0])}" is not allowed: only the name of a value may stand in {{{{ }}}}. '
            "Define the value under given, and print it by name."
        )
    if _PICTURE.search(source):
        raise place.error('a text cannot hold a picture. Use "figure: name.png" in the problem.')
    template, tested = _conditions(source, place) if "{%" in source else (None, frozenset())
    for name in [slot.name for slot in slots] + sorted(tested):
        if name not in known:
            raise place.error(unknown_name("name", name, known))
    return _Version(source, tuple(slots), template, tested)


def _as_markdown(source: str) -> str:
    """`\\(…\\)` and `\\[…\\]` become maths; "$5 and $7" does not, and "2*l*f" does not become italics."""
    source = _TWO_PRICES.sub(r"\\$\1\\$", source)
    for opening, closing, dollars in ((r"\(", r"\)", "$"), (r"\[", r"\]", "$$")):
        source = re.sub(
            rf"(?s)(?<!\\)\\{opening}([^$]{{1,2000}}?)\\{closing}", rf"{dollars}\1{dollars}", source
        )
    return _STAR.sub(lambda match: match["kept"] or r"\*", source)


def _conditions(source: str, place: Place) -> tuple[Template, frozenset[str]]:
    try:
        tree = _JINJA.parse(source)
        if not all(isinstance(node, _ALLOWED + _LOGIC) for node in tree.find_all(nodes.Node)):
            raise place.error(
                "only {% if %}, {% elif %} and {% else %} with comparisons are allowed in a text. "
                "Compute anything else under given."
            )
        return _JINJA.from_string(source), frozenset(node.name for node in tree.find_all(nodes.Name))
    except TemplateSyntaxError as error:
        raise place.error(f"a {{% … %}} tag is wrong: {error.message}") from error
    except (RecursionError, SyntaxError, ValueError) as error:
        raise place.error("a condition is too large or nested too deeply. Simplify it.") from error


@lru_cache(maxsize=8192)
def _pieces(source: str, slots: tuple[Slot, ...], inline: bool) -> tuple[str | Slot, ...]:
    markdown = _markdown()
    rich: str = (markdown.renderInline(source.strip()) if inline else markdown.render(source)).strip()
    if rich.startswith("<p>") and rich.endswith("</p>") and rich.count("<p>") == 1:
        rich = rich[3:-4]
    pieces: list[str | Slot] = []
    for index, stretch in enumerate(re.split("(?s)(<tex[ >].*?</tex>)", rich)):
        in_maths = index % 2 == 1
        if not in_maths:
            stretch = _tied(stretch)
        for position, piece in enumerate(_TOKEN.split(stretch)):
            is_slot = position % 2 == 1 and int(piece) < len(slots)
            pieces.append(slots[int(piece)]._replace(in_maths=in_maths) if is_slot else piece)
    return tuple(pieces)


def _tied(prose: str) -> str:
    """No line breaks before a unit or a dash, or around the equals sign that follows a symbol."""
    prose = _BEFORE_UNIT.sub("\xa0", prose)
    prose = re.sub("^ = ", "\xa0=\xa0", prose)
    return prose.replace(" — ", "\xa0— ")


def maths(tex: str, display: bool = False) -> str:
    """TeX as rich text."""
    opening = "<tex display>" if display else "<tex>"
    return f"{opening}{html.escape(tex, quote=False)}</tex>"


def formulas(rich: str) -> Iterator[str]:
    return (html.unescape(match[2]) for match in TEX.finditer(rich))


@cache
def _markdown() -> MarkdownIt:
    markdown = MarkdownIt("commonmark", {"html": False, "xhtmlOut": False}).enable("table")
    markdown.disable(["image", "code", "fence", "reference"])
    markdown.validateLink = lambda url: url.startswith(("https:", "http:", "mailto:"))  # type: ignore[method-assign]
    markdown.use(dollarmath_plugin, allow_labels=False, double_inline=True)

    def render_maths(_renderer: Any, tokens: Any, index: int, *_: Any) -> str:
        return maths(" ".join(tokens[index].content.split()), tokens[index].type != "math_inline")

    for rule in ("math_inline", "math_inline_double", "math_block"):
        markdown.add_render_rule(rule, render_maths)
    return markdown
