"""HTML as the Markdown of a bank: paragraphs, emphasis, indices, lists, tables, code and links."""

import re
import textwrap
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from lxml import html
from lxml.html import defs

from generator.base.messages import Message
from generator.base.suggestions import shorten
from generator.importing.list_labels import is_markdown_list, labels_of
from generator.importing.markdown_line import TOKEN, Pieces, Run, line_of
from generator.importing.mathml import to_tex
from generator.importing.questions import ATTACHED, Unusable

MAX_DEPTH = 100
LINE_BREAK = "\\\n"

Element = Any
"""Of lxml."""

_HEADINGS = {"h1", "h2", "h3", "h4", "h5", "h6"}
_HTML5_SECTIONS = {"section", "article", "aside", "header", "footer", "main"}
_HTML5_GROUPS = {"figure", "figcaption", "details", "summary"}
_BLOCKS = (defs.block_tags - {"del", "ins"}) | _HTML5_SECTIONS | _HTML5_GROUPS
_UNSEEN = {"style", "head", "title", "colgroup"}
_UNPRINTABLE = {"script", "audio", "video", "iframe", "object", "embed", "applet", "canvas"}
_BOLD, _ITALIC = "**", "*"
_RAISED = str.maketrans("0123456789+-−–", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁻")
_LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_MOST_COLUMNS = 50


@dataclass(frozen=True)
class Context:
    """What the conversion leaves to its caller."""

    pieces: Pieces
    notes: list[Message]
    maths: Callable[[str], str]
    """Gives the Markdown for TeX."""
    picture: Callable[[str], str]
    """Takes the picture at an address, and gives the words that stand for it in the text."""


def to_markdown(source: str, context: Context, is_inline: bool = False) -> str:
    """The Markdown, with tokens for the kept pieces. An inline text has line breaks, but no blocks."""
    parser = html.HTMLParser(remove_comments=True, remove_pis=True, no_network=True)
    source = re.sub(r"(?i)</(?:body|html)\s*>", "", source)  # A browser reads on after them.
    root = html.document_fromstring(f"<body>{source}</body>", parser)
    if root.xpath("/".join(["*"] * MAX_DEPTH)):
        raise Unusable(Message("importing.deep-html", limit=MAX_DEPTH))
    return (LINE_BREAK if is_inline else "\n\n").join(_Writer(context, is_inline).blocks_in(root))


class _Writer:
    def __init__(self, context: Context, is_inline: bool) -> None:
        self.context, self.is_inline = context, is_inline
        self.blocks: list[str] = []
        self.lines: list[str] = []
        self.runs: list[Run] = []
        self.keeps_lines = False

    def blocks_in(self, element: Element) -> list[str]:
        self.content(element, frozenset())
        self.end_paragraph()
        return self.blocks

    def end_line(self) -> None:
        """End the line. An empty one ends the paragraph."""
        line, self.runs = line_of(self.runs), []
        if line:
            self.lines.append(line)
        elif self.lines:
            self.blocks.append(LINE_BREAK.join(self.lines))
            self.lines = []

    def end_paragraph(self) -> None:
        self.end_line()
        self.end_line()

    def add_block(self, markdown: str) -> None:
        self.end_paragraph()
        if markdown:
            self.blocks.append(markdown)

    def add(self, text: str | None, emphasis: frozenset[str]) -> None:
        if not text:
            return
        for number, line in enumerate(text.split("\n") if self.keeps_lines else [text]):
            if number:
                self.end_line()
            self.runs.append(Run(re.sub(r"[^\S\xa0]+", " ", line), "".join(emphasis)))

    def add_kept(self, markdown: str) -> None:
        if markdown:
            self.runs.append(Run(self.context.pieces.keep(markdown)))

    def content(self, element: Element, emphasis: frozenset[str]) -> None:
        self.add(element.text, emphasis)
        for child in element:
            self.element(child, emphasis | self.emphasis_of(child))
            self.add(child.tail, emphasis)

    def emphasis_of(self, element: Element) -> set[str]:
        style = element.get("style", "").replace(" ", "")
        has_text = bool(element.text_content().strip())
        if has_text and (element.tag in ("s", "del", "strike") or "line-through" in style):
            self.context.notes.append(Message("importing.struck-out"))
        font = element.get("face", "") + "".join(re.findall("font-family:[^;]*", style))
        if has_text and re.search(r"(?i)(?:^|:)[\"']?(?:symbol|wingdings)", font):
            self.context.notes.append(Message("importing.symbol-font", text=shorten(element.text_content())))
        if has_text and (element.tag == "u" or "text-decoration:underline" in style):
            self.context.notes.append(Message("importing.underlined"))
            return {_BOLD}
        if element.tag in ("b", "strong", *_HEADINGS) or "font-weight:bold" in style:
            return {_BOLD}
        return {_ITALIC} if element.tag in ("i", "em") or "font-style:italic" in style else set()

    def element(self, element: Element, emphasis: frozenset[str]) -> None:
        tag = element.tag
        if _is_hidden(element):
            return
        if tag in _UNPRINTABLE:
            self.context.notes.append(Message("importing.unprintable", tag=tag))
        elif tag == "br":
            self.end_line()
        elif tag == "img":
            self.add(self.context.picture(element.get("src", "")), frozenset())
        elif tag == "math":
            self.add_kept(self.context.maths(to_tex(element)))
        elif _script_sign(element):
            self.index(element)
        elif _is_overlined(element):
            self.add_kept(self.context.maths(self.tex(element)))
        elif tag in ("code", "tt", "kbd", "samp", "pre") and not _has_more_than_text(element):
            self.code(element)
        elif tag == "a":
            self.link(element, emphasis)
        elif tag in ("ul", "ol"):
            self.add(element.text, emphasis)
            self.end_paragraph()
            self.add_block(self.items(element))
        elif tag == "table":
            self.add_block(self.table(element))
        elif tag == "pre":
            self.end_paragraph()
            self.keeps_lines = True
            self.content(element, emphasis)
            self.keeps_lines = False
            self.end_paragraph()
        elif tag in _BLOCKS:
            self.end_paragraph()
            self.content(element, emphasis)
            self.end_paragraph()
        else:
            self.content(element, emphasis)

    def index(self, element: Element) -> None:
        """Digits have characters of their own; any other index becomes maths."""
        whole = self.context.pieces.put_back(element.text_content())
        is_raised = _script_sign(element) == "^"
        are_digits = re.fullmatch("[-−–+0-9]*" if is_raised else "[0-9]*", whole.strip())
        if are_digits and not _has_more_than_text(element):
            self.add(whole.translate(_RAISED if is_raised else _LOWERED), frozenset())
            return
        self.add_kept(self.context.maths(self.tex(element)))
        for picture in element.iter("img"):
            self.element(picture, frozenset())
        self.add(whole[len(whole.rstrip()) :], frozenset())

    def tex(self, element: Element) -> str:
        """An index or an overlined text as TeX, with the indices and the maths inside it."""
        if element.tag == "math":
            return to_tex(element)
        inner = self.text_as_tex(element.text)
        inner += "".join(self.tex(child) + self.text_as_tex(child.tail) for child in element)
        if _is_overlined(element):
            inner = rf"\overline{{{inner}}}"
        sign = _script_sign(element)
        return f"{{}}{sign}{{{inner}}}" if sign else inner

    def text_as_tex(self, text: str | None) -> str:
        pieces = []
        for piece in re.split("(\ue010\\d+\ue011)", text or ""):
            if TOKEN.fullmatch(piece):
                pieces.append(self.context.pieces.put_back(piece).strip("$"))
            elif piece.strip():
                pieces.append(r"\text{" + re.sub("[%$#&_]", r"\\\g<0>", piece.strip()) + "}")
        return " ".join(pieces)

    def code(self, element: Element) -> None:
        """Each line as a span of code. Its spaces are unbreakable, so that it keeps its indent."""
        for block in element.iter("div", "p"):
            block.text = "\n" + (block.text or "")
        for line_break in element.iter("br", "div", "p"):
            line_break.tail = "\n" + (line_break.tail or "")
        if element.tag == "pre":
            self.end_paragraph()
        lines = [line.rstrip() for line in element.text_content().expandtabs(4).split("\n") if line.strip()]
        for number, line in enumerate(lines):
            if number:
                self.end_line()
            self.add_code(re.sub("^ +| {2,}", lambda spaces: "\xa0" * len(spaces[0]), line))
        if element.tag == "pre":
            self.end_paragraph()
        elif element.text_content()[-1:].isspace():
            self.add(" ", frozenset())

    def add_code(self, line: str) -> None:
        """A span cannot hold what the bank reads as its own signs, so such a line is plain text."""
        if re.search(r"[`\ue010]|\{[{%]|\\[(\[]|\$", line):
            self.add(line, frozenset())
        else:
            self.add_kept(f"`{line}`")

    def link(self, element: Element, emphasis: frozenset[str]) -> None:
        """On paper a link is of use only if its address is printed."""
        address = element.get("href", "")
        self.content(element, emphasis)
        if address.startswith(("http:", "https:")) and address not in element.text_content():
            self.add(f" ({address})", frozenset())
        elif address.startswith(ATTACHED):
            self.context.notes.append(Message("importing.attachment", name=element.text_content().strip()))

    def items(self, element: Element) -> str:
        """A Markdown list where that keeps the labels, and else plain lines that begin with them."""
        contents = self.item_contents(element)
        labels = labels_of(element, list(contents))
        texts = [(LINE_BREAK if self.is_inline else "\n\n").join(blocks) for blocks in contents.values()]
        # Markdown would join two numbered lists, and count on.
        follows_numbered_list = element.tag == "ol" and self.blocks and re.match(r"\d+\. ", self.blocks[-1])
        if is_markdown_list(labels) and not self.is_inline and not follows_numbered_list:
            return "\n".join(map(_list_item, labels, texts))
        lines = [
            f"{line_of([Run(label)])} {text}".rstrip() for label, text in zip(labels, texts, strict=True)
        ]
        return ("\n\n" if any("\n\n" in text for text in texts) else LINE_BREAK).join(lines)

    def item_contents(self, element: Element) -> dict[Element, list[str]]:
        """The blocks of each item. An inner list or a paragraph between two items belongs to the first."""
        contents: dict[Element, list[str]] = {}
        item = None
        for child in element:
            writer = _Writer(self.context, self.is_inline)
            writer.element(child, frozenset())
            writer.add(child.tail, frozenset())
            writer.end_paragraph()
            if (child.tag == "li" and not _is_hidden(child)) or (item is None and writer.blocks):
                item = child
                contents[item] = []
            if item is not None:
                contents[item] += writer.blocks
        return contents

    def table(self, element: Element) -> str:
        """The first row becomes the headings. A merged cell stands in the first of its places."""
        places: dict[tuple[int, int], str] = {}
        table_rows = [row for row in element.iter("tr") if next(row.iterancestors("table")) is element]
        for row, table_row in enumerate(table_rows):
            column = 0
            for cell in table_row.xpath("td | th"):
                while (row, column) in places:
                    column += 1
                for down in range(_span(cell, "rowspan")):
                    places |= {(row + down, column + right): "" for right in range(_span(cell, "colspan"))}
                blocks = _Writer(self.context, is_inline=True).blocks_in(cell)
                places[row, column] = " ".join(blocks).replace(LINE_BREAK, " ").replace("|", r"\|")
        for caption in element.iterfind("caption"):
            self.add_block(" ".join(_Writer(self.context, is_inline=True).blocks_in(caption)))
        self.add_block(self.outside_cells(element, table_rows))
        width = max((column + 1 for _, column in places), default=0)
        if width > _MOST_COLUMNS:
            raise Unusable(Message("importing.wide-table", limit=_MOST_COLUMNS))
        rows = [[places.get((row, column), "") for column in range(width)] for row in range(len(table_rows))]
        rows = [row for row in rows if any(row)]
        if self.is_inline or len(rows) < 2 or width < 2:
            return LINE_BREAK.join(" \xa0 ".join(filter(None, row)) for row in rows)
        return "\n".join(f"| {' | '.join(row)} |" for row in [rows[0], ["---"] * width, *rows[1:]])

    def outside_cells(self, table: Element, rows: list[Element]) -> str:
        """What stands in a table but in none of its cells. A browser shows it above the table."""
        for shown in [*table.findall("caption"), *(cell for row in rows for cell in row.xpath("td | th"))]:
            shown.clear(keep_tail=True)
        return LINE_BREAK.join(_Writer(self.context, is_inline=True).blocks_in(table))


def _list_item(label: str, text: str) -> str:
    indent = " " * (len(label) + 1)
    return label + textwrap.indent(text, indent)[len(label) :]


def _script_sign(element: Element) -> str:
    """TeX's sign for an upper or a lower index, or nothing."""
    aligned = re.search(r"vertical-align:\s*(sup|sub)", element.get("style", ""))
    name = aligned[1] if aligned and element.tag == "span" else element.tag
    return {"sup": "^", "sub": "_"}.get(name, "")


def _is_hidden(element: Element) -> bool:
    style = element.get("style", "").replace(" ", "")
    is_styled_away = "display:none" in style or "visibility:hidden" in style
    return element.tag in _UNSEEN or "hidden" in element.attrib or is_styled_away


def _is_overlined(element: Element) -> bool:
    return element.tag == "span" and "overline" in element.get("style", "")


def _has_more_than_text(element: Element) -> bool:
    return any(
        each.tag in ("img", "math") or _script_sign(each) or _is_overlined(each)
        for each in element.iterdescendants()
    )


def _span(cell: Element, attribute: str) -> int:
    stated = cell.get(attribute, "")
    return min(int(stated), _MOST_COLUMNS) if re.fullmatch("[1-9][0-9]?", stated) else 1
