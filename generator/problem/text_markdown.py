"""Markdown as people write it in problems, where dollars may be money, stars may multiply and bars may be moduli."""

import html
import re
from collections.abc import Iterator
from functools import cache
from typing import Any

from markdown_it import MarkdownIt
from mdit_py_plugins.dollarmath import dollarmath_plugin

from generator.base.messages import Message
from generator.base.suggestions import shorten
from generator.problem.text_slots import CLOSE, OPEN, TOKEN

MATHS = re.compile(r"(?<!\\)\$\$?.+?(?<!\\)\$\$?", re.DOTALL)
"""From one or two unescaped dollars to the next."""

_TWO_PRICES = re.compile(rf"(?<!\S)\$([\d{OPEN}][^$\n]*\s)\$(?=[\d{OPEN}])")
"""Two dollars, each after a space and before a number or a value."""
_STARS = re.compile(rf"{MATHS.pattern}|`[^`]*`|\\.|\n[ \t]*\n|(?P<stars>\*+)", re.DOTALL)
"""Stars, apart from those in maths, in code or after a backslash; and the ends of paragraphs."""
_ENDS_A_FACTOR = re.compile(rf"[^\W_]|[)\]|°%'${CLOSE}]")
_STARTS_A_FACTOR = re.compile(rf"[^\W_]|[(\[|√$\-−{OPEN}]")
_NUMERIC = re.compile(rf"[\d(){OPEN}{CLOSE}]")
_TABLE_RULE = re.compile(r"[ \t]*(?=.*\|)(?=.*-)[-|: \t]+")
"""The line under a table's headings."""
_CELL_BORDER = re.compile(r"(?<!\\)\|")
_COMPARISON_AT_THE_START = re.compile(rf"(?m)^([ \t]*)>(?==|\s*[-−]?[\d{OPEN}])")
_SIGNED_NUMBER_ALONE = re.compile(rf"[-+] [\d{OPEN}][^\n]*\s*")
_WORD = re.compile(r"(?:^|[\s,.;(])(?:[^\W\d_]{3,}|or|to|in|і|й|та|чи|до)(?=[\s,.;:)])")
_MONEY = re.compile(
    rf"\$ ?[\d{OPEN}][\d.,{CLOSE}]*+(?![^\W\d]| ?[-+*=<>(])|(?<![=+\w] )(?<![=\w])[\d{OPEN}][\d.,{CLOSE}]* ?\$"
    rf"|[^\W\d]{{2}} [\d{OPEN}][\d.,{CLOSE}]* ?\$|[ (]\$(?:[.,)/?]| ?$| per)"
)
"""Before a number that no sign follows, after a number that follows no sign, or alone as a unit."""
_DIGIT_AND_VALUE = re.compile(rf"\d{OPEN}|{CLOSE}\d")


def as_markdown(source: str) -> str:
    r"""The text as strict Markdown: `\(…\)` and `\[…\]` are maths, "$5 and $7" is not, and "2*l*f" has no italics."""
    source = _TWO_PRICES.sub(r"\\$\1\\$", source)
    source = re.sub(r"(?s)(?<!\\)\\\(([^$]+?)\\\)", r"$\1$", source)
    source = re.sub(r"(?s)(?<!\\)\\\[([^$]+?)\\\]", r"$$\1$$", source)
    source = _COMPARISON_AT_THE_START.sub(r"\1\\>", source)  # It would begin a quotation.
    if _SIGNED_NUMBER_ALONE.fullmatch(source):
        source = "\\" + source  # It would be a list of one item.
    return _with_bars_kept(_with_products_kept(source))


def _with_products_kept(source: str) -> str:
    """Escape the stars between two factors, unless they close an emphasis that is open."""
    emphases: list[str] = []

    def mended(match: re.Match[str]) -> str:
        stars = match["stars"]
        if not stars:
            if match[0].isspace():
                emphases.clear()
            return match[0]
        before = source[match.start() - 1] if match.start() else " "
        after = source[match.end() : match.end() + 1] or " "
        is_between_factors = _ENDS_A_FACTOR.match(before) and _STARTS_A_FACTOR.match(after)
        is_numeric = _NUMERIC.match(before) or _NUMERIC.match(after)
        is_product = is_between_factors and (stars == "*" or (stars == "**" and is_numeric))
        closes = stars in emphases and not before.isspace()
        is_inside_emphasis = stars == "*" and after not in "-−([" and source.count("*", match.end()) > 0
        if closes and not (is_product and is_inside_emphasis):
            emphases.remove(stars)
        elif is_product:
            return r"\*" * len(stars)
        elif not after.isspace():
            emphases.append(stars)
        return stars

    return _STARS.sub(mended, source)


def _tables(lines: list[str]) -> Iterator[range]:
    """The lines of each table, headings included."""
    for number, line in enumerate(lines):
        if number and _TABLE_RULE.fullmatch(line):
            end = number
            while end < len(lines) and lines[end].strip():
                end += 1
            yield range(number - 1, end)


def _with_bars_kept(source: str) -> str:
    """Escape the bars of `$|x|$` in a table, where they would be taken for the borders of cells."""

    def escaped(maths: re.Match[str]) -> str:
        spans_cells = " | " in maths[0]
        return maths[0] if spans_cells else _CELL_BORDER.sub(r"\\|", maths[0])

    lines = source.split("\n")
    for number in {number for table in _tables(lines) for number in table}:
        lines[number] = MATHS.sub(escaped, lines[number])
    return "\n".join(lines)


def doubts(markdown: str) -> Iterator[Message]:
    """Where the sheet may not say what the author meant."""
    yield from _doubtful_dollars(markdown)
    lines = markdown.split("\n")
    overfull = [
        lines[number]
        for table in _tables(lines)
        for number in table
        if "{%" not in lines[number] and _cells(lines[number]) > _cells(lines[table[0]])
    ]
    if overfull:
        yield Message("problem.text.extra-cells", row=_quoted(overfull[0]))
    prose = re.sub(r"\{%.*?%\}", " ", MATHS.sub(" ", markdown))
    if lone := _lone_dollar(prose):
        yield Message("problem.text.unclosed-dollar", text=_quoted(lone))
    if _DIGIT_AND_VALUE.search(prose):
        yield Message("problem.text.digit-touches")


def _lone_dollar(prose: str) -> str:
    """The words around a dollar that has no partner, unless it is money."""
    for match in re.finditer(r"(?<!\\)\$", prose):
        around = prose[max(0, match.start() - 15) : match.end() + 25]
        if not _MONEY.search(around) or re.search(r"\\[a-zA-Z]|\^", around):
            return " ".join(around.split())
    return ""


def _cells(line: str) -> int:
    return len(_CELL_BORDER.split(line.strip().strip("|")))


def _doubtful_dollars(markdown: str) -> Iterator[Message]:
    for match in MATHS.finditer(markdown):
        inside = match[0].strip("$")
        if match[0].startswith("$$") or re.search(r"[\\^_]", inside) or not inside.strip():
            continue
        before = markdown[: match.start()].rstrip(" ")[-1:]
        after = markdown[match.end() : match.end() + 1]
        follows_number = before.isdigit() or before == CLOSE
        starts_with_number = _is_number(inside[0])
        ends_with_number = _is_number(inside.rstrip()[-1])
        starts_like_no_formula = inside[0] in " -–/,.;)"
        are_two_prefixes = starts_with_number and _is_number(after) and not inside.rstrip().endswith("=")
        are_two_suffixes = follows_number and ends_with_number and starts_like_no_formula
        has_words = (follows_number or starts_with_number or inside[0] in "/,.)") and _WORD.search(inside)
        if are_two_prefixes or are_two_suffixes or has_words:
            yield Message("problem.text.dollars", text=_quoted(match[0]))
            return


def _is_number(character: str) -> bool:
    return character.isdigit() or character in (OPEN, CLOSE)


def _quoted(markdown: str) -> str:
    return shorten(TOKEN.sub("{{ … }}", markdown))


def maths(tex: str, display: bool = False) -> str:
    """TeX as rich text."""
    opening = "<tex display>" if display else "<tex>"
    return f"{opening}{html.escape(tex, quote=False)}</tex>"


def to_rich(markdown: str, inline: bool) -> str:
    """Render Markdown as rich text. A lone paragraph comes without its tags."""
    renderer = _renderer()
    rich: str = renderer.renderInline(markdown.strip()) if inline else renderer.render(markdown)
    rich = rich.strip()
    if rich.startswith("<p>") and rich.endswith("</p>") and rich.count("<p>") == 1:
        return rich.removeprefix("<p>").removesuffix("</p>")
    return rich


@cache
def _renderer() -> MarkdownIt:
    markdown = MarkdownIt("commonmark", {"html": False, "xhtmlOut": False}).enable("table")
    markdown.disable(["image", "code", "fence", "reference"])
    markdown.validateLink = lambda url: url.startswith(("https:", "http:", "mailto:"))  # type: ignore[method-assign]
    markdown.use(dollarmath_plugin, allow_labels=False, double_inline=True)

    def render_maths(_renderer: Any, tokens: Any, index: int, *_: Any) -> str:
        return maths(" ".join(tokens[index].content.split()), tokens[index].type != "math_inline")

    for rule in ("math_inline", "math_inline_double", "math_block"):
        markdown.add_render_rule(rule, render_maths)
    return markdown
