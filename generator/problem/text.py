"""An author's text: Markdown with `$…$` maths, `{{ value }}` and `{% if %}`, in one or several languages.

Values go in last, in place of tokens, so Markdown runs once per text and no value is ever read as markup.
"""

import html
import re
from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any

from jinja2 import Template, TemplateError, TemplateSyntaxError, nodes
from jinja2.sandbox import ImmutableSandboxedEnvironment

from generator.base.language import ANY_LANGUAGE
from generator.base.messages import Message, Place
from generator.base.numbers import without_noise
from generator.base.suggestions import shorten, unknown_name
from generator.figures.placeholder import PLACEHOLDER
from generator.problem.text_markdown import MATHS, as_markdown, doubts, maths, to_rich
from generator.problem.text_slots import (
    CLOSE,
    OPEN,
    TOKEN,
    MathsNeighbours,
    Slot,
    neighbour_after,
    neighbour_before,
    outside_words,
)
from generator.problem.text_terms import Coefficient, with_tidy_terms

__all__ = ["TEX", "Localised", "Slot", "Text", "compile_text", "formulas", "maths"]

MAX_LENGTH = 20_000
MAX_MATHS = 2_000
"""The time to lay a formula out grows with the square of its length."""

TEX = re.compile("<tex( display)?>(.*?)</tex>", re.DOTALL)
"""Maths in rich text: whether it is displayed, and its escaped TeX."""

_SLOT = re.compile(rf"{PLACEHOLDER.pattern}|\{{\{{\s*(?P<term>[^\W\d]\w*)\s*\|\s*term\s*\}}\}}")
"""Also `{{ name | term }}`, which the label of a picture cannot hold."""
_STATEMENT = re.compile(r"\{%.*?%\}", re.DOTALL)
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

_Coefficients = tuple[tuple[int, Coefficient], ...]
"""Each with the number of its slot."""


@dataclass(frozen=True)
class _Version:
    source: str
    """With a token in place of each slot."""
    slots: tuple[Slot, ...]
    template: Template | None
    tested: frozenset[str]
    doubts: tuple[Message, ...]


@dataclass(frozen=True, eq=False)
class Localised:
    """A string in each language, or one for all."""

    versions: Mapping[str, str]
    place: Place
    doubts: Mapping[str, Message] = field(default_factory=dict, kw_only=True)
    """By language: why its file may not hold what was meant."""

    def warnings(self, language: str | None = None) -> list[Message]:
        """Where the sheet may not say what the author meant, in that language or in any."""
        return [each for code, each in self.doubts.items() if language is None or code in (language, "")]

    def __bool__(self) -> bool:
        return any(self.versions.values())

    def key(self, language: str) -> str:
        if ANY_LANGUAGE in self.versions:
            return ANY_LANGUAGE
        if language not in self.versions:
            raise self.place.error(
                Message("problem.text.no-language", language=language, other=next(iter(self.versions)))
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

    def warnings(self, language: str | None = None) -> list[Message]:
        found = [doubt.at(self.place) for version in self._versions(language) for doubt in version.doubts]
        return list(dict.fromkeys([*super().warnings(language), *found]))

    def after_values(self, language: str | None = None) -> Iterator[tuple[Slot, str]]:
        """Each place where it prints a value, with the source that follows."""
        for version in self._versions(language):
            spans = [match.span() for match in MATHS.finditer(version.source)]
            for token in TOKEN.finditer(version.source):
                in_maths = any(start < token.start() < end for start, end in spans)
                yield version.slots[int(token[1])]._replace(in_maths=in_maths), version.source[token.end() :]

    def _versions(self, language: str | None) -> list[_Version]:
        return [each for code, each in self.compiled.items() if language is None or code in (language, "")]

    def render(self, language: str, values: Mapping[str, Any], show: Callable[[Slot], str]) -> str:
        """Rich text; `show` gives the safe HTML or escaped TeX of a value."""
        version = self.compiled[self.key(language)]
        source = version.source
        if version.template:
            try:
                source = version.template.render(
                    {name: without_noise(values[name]) for name in version.tested}
                )
            except (TemplateError, TypeError) as error:
                raise self.place.error(Message("problem.text.undecided", detail=str(error))) from error
        if not version.slots:
            return "".join(map(str, _pieces(source, (), self.inline)))
        pieces = _pieces(source, version.slots, self.inline, _coefficients(version.slots, values, show))
        return "".join([piece if isinstance(piece, str) else show(piece) for piece in pieces])

    def outline(self, language: str) -> str:
        """Rich text with every branch of its conditions, and 1 for each value."""
        version = self.compiled[self.key(language)]
        pieces = _pieces(_STATEMENT.sub("", version.source), version.slots, self.inline)
        return "".join(piece if isinstance(piece, str) else _stand_in(piece) for piece in pieces)


def _coefficients(
    slots: tuple[Slot, ...], values: Mapping[str, Any], show: Callable[[Slot], str]
) -> _Coefficients:
    """Each `term` that is a real number, by the digits that it is printed with."""
    return tuple(
        (number, Coefficient.of(show(slot)))
        for number, slot in enumerate(slots)
        if slot.is_term and isinstance(values[slot.name], int | float)
    )


def _stand_in(slot: Slot) -> str:
    return "{1}" if slot.in_maths else "1"


def compile_text(
    versions: Mapping[str, str], place: Place, known: Collection[str], inline: bool = False
) -> Text:
    compiled = {code: _compile(source, place, known) for code, source in versions.items()}
    return Text(versions, place, compiled, inline)


def _compile(source: str, place: Place, known: Collection[str]) -> _Version:
    if len(source) > MAX_LENGTH:
        raise place.error(Message("problem.text.too-long", limit=MAX_LENGTH))
    slots: list[Slot] = []

    def token(match: re.Match[str]) -> str:
        is_term = bool(match["term"])
        slots.append(Slot(match["name"] or match["term"], not (match["bare"] or is_term), is_term=is_term))
        return f"{OPEN}{len(slots) - 1}{CLOSE}"

    source = source.replace(OPEN, "").replace(CLOSE, "")
    source = as_markdown(_SLOT.sub(token, source))
    _check_maths(source, place)
    # Double braces that touch what they hold are TeX's, if they stand in maths.
    prose = MATHS.sub("", source)
    stray = re.search(r"\{\{\s[^{}]*\}\}", source) or re.search(r"\{\{.{0,50}", prose)
    if stray:
        raise place.error(Message("problem.text.not-a-name", text=shorten(stray[0])))
    for number in TOKEN.findall(prose):
        if slots[int(number)].is_term:
            raise place.error(Message("problem.text.term-outside-maths", name=slots[int(number)].name))
    if _PICTURE.search(source):
        raise place.error(Message("problem.text.picture"))
    template, tested = _conditions(source, place) if "{%" in source else (None, frozenset())
    for name in [slot.name for slot in slots] + sorted(tested):
        if name not in known:
            raise place.error(unknown_name("name", name, known))
    return _Version(source, tuple(slots), template, tested, tuple(doubts(source)))


def _check_maths(markdown: str, place: Place) -> None:
    if len(markdown) <= MAX_MATHS:
        return
    for tex in formulas(to_rich(markdown, inline=False)):
        if len(tex) > MAX_MATHS:
            raise place.error(Message("problem.text.long-maths", tex=shorten(tex, 30), limit=MAX_MATHS))


def _conditions(source: str, place: Place) -> tuple[Template, frozenset[str]]:
    try:
        tree = _JINJA.parse(source)
        if not all(isinstance(node, _ALLOWED + _LOGIC) for node in tree.find_all(nodes.Node)):
            raise place.error(Message("problem.text.only-conditions"))
        return _JINJA.from_string(source), frozenset(node.name for node in tree.find_all(nodes.Name))
    except TemplateSyntaxError as error:
        raise place.error(Message("problem.text.wrong-tag", detail=error.message)) from error
    except (RecursionError, SyntaxError, ValueError) as error:
        raise place.error(Message("problem.text.large-condition")) from error


@lru_cache(maxsize=8192)
def _pieces(
    source: str, slots: tuple[Slot, ...], inline: bool, coefficients: _Coefficients = ()
) -> tuple[str | Slot, ...]:
    """The rich text, cut at its slots, each of which knows what stands beside it."""
    stretches = re.split("(?s)(<tex[ >].*?</tex>)", to_rich(source, inline))
    pieces: list[str | Slot] = []
    for index, stretch in enumerate(stretches):
        is_maths = index % 2 == 1
        if is_maths:
            pieces += _maths_pieces(stretch, slots, coefficients)
        else:
            maths_before = stretches[index - 1] if index else ""
            maths_after = stretches[index + 1] if index + 1 < len(stretches) else ""
            pieces += _prose_pieces(_with_unbreakable_spaces(stretch), slots, maths_before, maths_after)
    return tuple(pieces)


def _neighbours(rich_maths: str) -> MathsNeighbours:
    return MathsNeighbours(TEX.sub(r"\2", rich_maths))


def _maths_pieces(rich: str, slots: tuple[Slot, ...], coefficients: _Coefficients) -> Iterator[str | Slot]:
    if OPEN not in rich:
        yield rich
        return
    opening, _, content = outside_words(rich).removesuffix("</tex>").partition(">")
    tex, unsigned = with_tidy_terms(content, dict(coefficients))
    rich = f"{opening}>{tex}</tex>"
    neighbours = _neighbours(rich).of_slot
    start = 0
    for token in TOKEN.finditer(rich):
        number = int(token[1])
        before, after = neighbours.get(number, ("", ""))
        yield rich[start : token.start()]
        yield slots[number]._replace(
            in_maths=True, before=before, after=after, is_unsigned=number in unsigned
        )
        start = token.end()
    yield rich[start:]


def _prose_pieces(
    rich: str, slots: tuple[Slot, ...], maths_before: str, maths_after: str
) -> Iterator[str | Slot]:
    """Cut prose at its slots. A formula may run on from maths into prose, as in `$f = 1/${{ T }}`."""
    start = 0
    for token in TOKEN.finditer(rich):
        head, tail = rich[: token.start()], rich[token.end() :]
        before, after = neighbour_before(head), neighbour_after(tail)
        if maths_before and not head.strip():
            ending = _neighbours(maths_before).last
            before = ending if ending in ("plus", "minus", "times", "over") else ""
        if maths_after and not tail and _neighbours(maths_after).first == "power":
            after = "power"
        yield rich[start : token.start()]
        is_slot = int(token[1]) < len(slots)  # A token can be forged with HTML entities.
        yield slots[int(token[1])]._replace(before=before, after=after) if is_slot else token[1]
        start = token.end()
    yield rich[start:]


def _with_unbreakable_spaces(prose: str) -> str:
    """Forbid a line break before a unit or a dash, and around the equals sign that follows a symbol."""
    prose = _BEFORE_UNIT.sub("\xa0", prose)
    prose = re.sub("^ = ", "\xa0=\xa0", prose)
    return prose.replace(" — ", "\xa0— ")


def formulas(rich: str) -> Iterator[str]:
    return (html.unescape(match[2]) for match in TEX.finditer(rich))
