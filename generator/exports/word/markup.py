"""The smallest pieces of a Word document's XML: elements, runs of text and fields.

An element is kept serialised, so it can be made once and used in every variant. As a tree, the keys of a large
exam take several times as long, and gigabytes. Only `element` and `holding` make one, and both escape their input.
"""

from functools import lru_cache
from typing import NamedTuple, NewType
from xml.sax.saxutils import escape, quoteattr

from docx.oxml.ns import nsmap

from generator.base.xmltext import storable

Element = NewType("Element", str)

NOTHING = "\u200b"
"""A space of no width."""

_NAMESPACES = {f"xmlns_{prefix}": nsmap[prefix] for prefix in ("w", "m", "r", "wp", "a", "pic")}
_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
_QUALIFIED_ATTRIBUTES = ("w", "m")
"""Attributes of these prefixes' elements carry the prefix too; those of drawings do not."""


def twips(points: float) -> int:
    """Word measures the page in twentieths of a point."""
    return round(points * 20)


def element(tag: str, *children: Element, **attributes: str | int) -> Element:
    """Such as `element("w:jc", val="right")`. An attribute `r_id` is `r:id`."""
    start = _start(tag, *attributes.items()) if attributes else tag
    return Element(f"<{start}>{''.join(children)}</{tag}>" if children else f"<{start}/>")


@lru_cache(maxsize=4096)
def _start(tag: str, *attributes: tuple[str, str | int]) -> str:
    prefix = tag.partition(":")[0]
    pairs = (f"{_attribute(prefix, name)}={quoteattr(storable(str(value)))}" for name, value in attributes)
    return " ".join((tag, *pairs))


def _attribute(prefix: str, name: str) -> str:
    if "_" in name:
        return name.replace("_", ":")
    return f"{prefix}:{name}" if prefix in _QUALIFIED_ATTRIBUTES else name


def holding(tag: str, text: str) -> Element:
    """An element whose text keeps its spaces."""
    content = Element(escape(storable(text)))
    return (
        element(tag, content) if content == content.strip() else element(tag, content, xml_space="preserve")
    )


def has_tag(made: Element, tag: str) -> bool:
    return made.endswith(f"</{tag}>")


def xml_file(root: str, *children: Element) -> bytes:
    return (_DECLARATION + element(root, *children, **_NAMESPACES)).encode()


class Look(NamedTuple):
    """How a run of text differs from its paragraph."""

    style: str = ""
    """The id of a character style. A run can have only one, so emphasis inside it is set directly."""
    bold: bool = False
    italic: bool = False
    position: str = ""
    """`subscript` or `superscript`."""

    def properties(self) -> list[Element]:
        own = []
        if self.style:
            own.append(element("w:rStyle", val=self.style))
        if self.bold:
            own.append(element("w:b"))
        if self.italic:
            own.append(element("w:i"))
        if self.position:
            own.append(element("w:vertAlign", val=self.position))
        return [element("w:rPr", *own)] if own else []


PLAIN = Look()
STRONG = Look("Strong")
EMPHASIS = Look("Emphasis")


@lru_cache(maxsize=4096)
def run(text: str, look: Look = PLAIN) -> Element:
    return element("w:r", *look.properties(), holding("w:t", text))


def tab(look: Look = PLAIN) -> Element:
    return element("w:r", *look.properties(), element("w:tab"))


def line_break() -> Element:
    return element("w:r", element("w:br"))


def field(instruction: str, *shown: Element) -> list[Element]:
    """Text that the word processor works out. `shown` stands there until it does."""

    def mark(kind: str) -> Element:
        return element("w:r", element("w:fldChar", fldCharType=kind))

    code = element("w:r", holding("w:instrText", f" {instruction} "))
    return [mark("begin"), code, mark("separate"), *shown, mark("end")]
