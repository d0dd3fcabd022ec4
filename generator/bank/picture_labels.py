"""Turns labels written in HTML, as draw.io and Mermaid save them, into SVG text, which every renderer shows."""

import re
from dataclasses import dataclass
from itertools import groupby

from lxml import etree

from generator.base.messages import Message, QuizError
from generator.base.xmltext import tag_of
from generator.figures.placeholder import PLACEHOLDER
from generator.figures.svg_file import NAMESPACE, Element, named, pixels, text_of

_BLOCKS = {"div", "p", "body", "h1", "h2", "h3", "h4", "h5", "h6"}
_STYLE_OF_TAG = {
    "b": {"font-weight": "bold"},
    "strong": {"font-weight": "bold"},
    "i": {"font-style": "italic"},
    "em": {"font-style": "italic"},
    "u": {"text-decoration": "underline"},
    "sub": {"baseline-shift": "sub", "font-size": "75%"},
    "sup": {"baseline-shift": "super", "font-size": "75%"},
    "span": {},
    "font": {},
    "a": {},
}
_KEPT = ("font-family", "font-size", "font-weight", "font-style", "text-decoration")
_LINE_HEIGHT = 1.2
_LETTER_WIDTH = 0.5
"""Both in ems; the second is an average, which is enough to wrap a label."""
_WORD = re.compile(rf"(?:{PLACEHOLDER.pattern}|[^ ])+| ")
"""A space, or what stands between spaces; a placeholder stays whole."""


@dataclass(frozen=True)
class _Word:
    text: str
    style: dict[str, str]

    @property
    def size(self) -> float:
        return pixels(self.style.get("font-size")) or 16

    @property
    def width(self) -> float:
        return len(self.text) * self.size * _LETTER_WIDTH


def replace_html_labels(root: Element) -> None:
    for label in named(root, "foreignObject"):
        parent = label.getparent()
        assert parent is not None
        if label.get("requiredExtensions") and tag_of(parent) == "switch":
            parent.remove(label)  # An editor's own data; what is drawn follows it.
        elif tag_of(parent) == "switch":
            parent[:] = [_as_text(label)]  # draw.io's own stand-in is cut short, and has no subscripts.
        else:
            parent.replace(label, _as_text(label))
    for switch in named(root, "switch"):
        is_notice = "svg-export-text-problems" in etree.tostring(switch, encoding="unicode")
        if is_notice and len(switch) == 2 and switch[0].get("requiredFeatures"):
            switch.clear()  # draw.io's "Text is not SVG - cannot display".


def _css(element: Element) -> dict[str, str]:
    declarations = (each.partition(":") for each in element.get("style", "").split(";"))
    return {name.strip(): value.strip() for name, _, value in declarations}


def _as_text(label: Element) -> Element:
    css: dict[str, str] = {}
    for element in reversed(list(label.iter())):
        css |= _css(element)  # The outermost element places the label.
    lines: list[list[_Word]] = [[]]
    for child in label:
        _read(child, {}, lines)

    left = (pixels(label.get("x")) or 0) + (pixels(css.get("margin-left")) or 0)
    top = (pixels(label.get("y")) or 0) + (pixels(css.get("padding-top")) or 0)
    width = pixels(css.get("width")) or pixels(label.get("width")) or 0
    height = pixels(css.get("height")) or pixels(label.get("height")) or 0
    if width > 1 and css.get("white-space", "normal") == "normal":
        lines = [wrapped for line in lines for wrapped in _wrapped(line, width)]
    lines = [_stripped(line) for line in lines]
    while lines and not lines[-1]:
        lines.pop()

    across = _share(css.get("justify-content") or css.get("text-align", ""))
    sizes = [max((word.size for word in line), default=12) for line in lines]
    y = top + _share(css.get("align-items", "")) * (height - _LINE_HEIGHT * sum(sizes))
    group = etree.Element(f"{{{NAMESPACE}}}g")
    if label.get("transform"):
        group.set("transform", label.get("transform", ""))
    anchor = {0: "start", 0.5: "middle", 1: "end"}[across]
    for line, size in zip(lines, sizes, strict=True):
        place = {"x": f"{left + across * width:g}", "y": f"{y + 0.95 * size:g}", "text-anchor": anchor}
        _write(line, etree.SubElement(group, f"{{{NAMESPACE}}}text", place))
        y += _LINE_HEIGHT * size
    return group


def _share(alignment: str) -> float:
    """How far along its box a label stands."""
    if "center" in alignment:
        return 0.5
    return 1 if alignment.endswith(("end", "right")) else 0


def _read(element: Element, inherited: dict[str, str], lines: list[list[_Word]]) -> None:
    """Add the words of an HTML element to the lines."""
    tag = tag_of(element)
    if tag == "br":
        lines.append([])
        return
    if tag not in _BLOCKS and tag not in _STYLE_OF_TAG:
        raise QuizError(Message("picture.html-label", tag=tag))
    style = _style(element, inherited)
    if tag in _BLOCKS and _stripped(lines[-1]):
        lines.append([])
    lines[-1] += _words(element.text, style)
    for child in element:
        _read(child, style, lines)
        lines[-1] += _words(child.tail, style)
    if tag in _BLOCKS and text_of(element).strip() and _stripped(lines[-1]):
        lines.append([])


def _style(element: Element, inherited: dict[str, str]) -> dict[str, str]:
    css = _css(element)
    style = inherited | _STYLE_OF_TAG.get(tag_of(element), {})
    style |= {name: css[name] for name in _KEPT if name in css}
    colour = css.get("color") or element.get("color")
    if colour:
        style["fill"] = colour
    if element.get("face"):
        style["font-family"] = element.get("face", "")
    size = style.get("font-size", "")
    if re.fullmatch(r"\d+%", size):
        style["font-size"] = f"{_Word('', inherited).size * int(size[:-1]) / 100:g}px"
    return style


def _words(text: str | None, style: dict[str, str]) -> list[_Word]:
    on_one_line = re.sub(r"[ \t\r\n]+", " ", text or "")
    return [_Word(match[0], style) for match in _WORD.finditer(on_one_line)]


def _stripped(line: list[_Word]) -> list[_Word]:
    kept = [index for index, word in enumerate(line) if word.text != " "]
    return line[kept[0] : kept[-1] + 1] if kept else []


def _wrapped(line: list[_Word], width: float) -> list[list[_Word]]:
    lines: list[list[_Word]] = [[]]
    used = 0.0
    for word in line:
        follows_space = bool(lines[-1]) and lines[-1][-1].text == " "
        if follows_space and used + word.width > width:
            lines.append([])
            used = 0
        lines[-1].append(word)
        used += word.width
    return lines


def _write(line: list[_Word], text: Element) -> None:
    for _, words in groupby(line, lambda word: word.style):
        run = list(words)
        style = ";".join(f"{name}:{value}" for name, value in run[-1].style.items())
        etree.SubElement(text, f"{{{NAMESPACE}}}tspan", style=style).text = "".join(word.text for word in run)
