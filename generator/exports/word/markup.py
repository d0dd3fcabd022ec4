"""The smallest pieces of a Word document's XML: runs of text and fields."""

from functools import lru_cache
from typing import NamedTuple

from docx.oxml.ns import nsmap

from generator.base.xmltext import Element, element, leaf

NOTHING = "\u200b"
"""A space of no width."""

_NAMESPACES = {f"xmlns_{prefix}": nsmap[prefix] for prefix in ("w", "m", "r", "wp", "a", "pic")}
_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'


def twips(points: float) -> int:
    """Word measures the page in twentieths of a point."""
    return round(points * 20)


def text_element(tag: str, text: str) -> Element:
    """An element whose text keeps its spaces."""
    return leaf(tag, text) if text == text.strip() else leaf(tag, text, xml_space="preserve")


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
    return element("w:r", *look.properties(), text_element("w:t", text))


def tab() -> Element:
    return element("w:r", element("w:tab"))


def line_break() -> Element:
    return element("w:r", element("w:br"))


def field(instruction: str, *shown: Element) -> list[Element]:
    """Text that the word processor works out. `shown` stands there until it does."""

    def mark(kind: str) -> Element:
        return element("w:r", element("w:fldChar", fldCharType=kind))

    code = element("w:r", text_element("w:instrText", f" {instruction} "))
    return [mark("begin"), code, mark("separate"), *shown, mark("end")]
