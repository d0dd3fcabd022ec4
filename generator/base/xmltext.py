"""Builds XML, with users' text escaped, and names the elements of XML that was read.

An element is kept as a string, so it can be made once and used in every variant. As a tree, the keys of a large
exam take several times as long, and gigabytes.
"""

import re
from functools import lru_cache
from html import escape
from typing import Any, NewType

Element = NewType("Element", str)
Value = str | int

DECLARATION = b'<?xml version="1.0" encoding="UTF-8"?>\n'
"""Moodle knows a backup by these very bytes, with their double quotes."""

_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_IN_ATTRIBUTE = str.maketrans({'"': "&quot;", "\n": "&#10;", "\r": "&#13;", "\t": "&#9;"})
_QUALIFIED_ATTRIBUTES = ("w", "m")
"""In a Word file, the attributes of these prefixes' elements carry the prefix too."""


def storable(text: str) -> str:
    """The text with a space for each character that no XML file can hold. YAML's escapes let some through."""
    return _NOT_IN_XML.sub(" ", text)


def local_name(name: object) -> str:
    """A name from lxml without its namespace, which differs between the versions of a format."""
    return str(name).rpartition("}")[2]


def tag_of(parsed: Any) -> str:
    return local_name(parsed.tag)


def element(tag: str, /, *children: Element, **attributes: Value) -> Element:
    """An element that holds others. Where the tag has a prefix, an attribute `r_id` is written `r:id`."""
    start = _start_tag(tag, *attributes.items()) if attributes else tag
    return Element(f"<{start}>{''.join(children)}</{tag}>" if children else f"<{start}/>")


def leaf(tag: str, text: Value, /, **attributes: Value) -> Element:
    """An element that holds a text."""
    return element(tag, Element(escape(storable(str(text)), quote=False)), **attributes)


def leaves(**texts: Value) -> Element:
    """A `leaf` for each tag and text, one after another."""
    return Element("".join([leaf(tag, text) for tag, text in texts.items()]))


def cdata(html: str) -> Element:
    """HTML as a section that needs no escaping."""
    return Element(f"<![CDATA[{storable(html).replace(']]>', ']]&gt;')}]]>")


def document(root: Element) -> bytes:
    return DECLARATION + root.encode()


@lru_cache(maxsize=4096)
def _start_tag(tag: str, *attributes: tuple[str, Value]) -> str:
    written = [tag]
    for name, value in attributes:
        text = escape(storable(str(value)), quote=False).translate(_IN_ATTRIBUTE)
        written.append(f'{_attribute_name(tag, name)}="{text}"')
    return " ".join(written)


def _attribute_name(tag: str, name: str) -> str:
    prefix, colon, _ = tag.partition(":")
    if colon and "_" in name:
        return name.replace("_", ":")
    return f"{prefix}:{name}" if prefix in _QUALIFIED_ATTRIBUTES else name
