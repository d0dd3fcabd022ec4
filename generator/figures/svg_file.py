"""An author's SVG file: its tree, its size, and the values in its labels."""

import re
from collections.abc import Iterator
from typing import TypeAlias

from lxml import etree

from generator.base.xmltext import local_name, tag_of
from generator.figures.placeholder import PLACEHOLDER

Element: TypeAlias = etree._Element

NAMESPACE = "http://www.w3.org/2000/svg"

NUMBER = r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?"
_LENGTH = re.compile(rf"\s*(?P<number>{NUMBER})\s*(?P<unit>[a-z]*)\s*")
_PIXELS_IN = {
    "": 1,
    "px": 1,
    "pt": 96 / 72,
    "pc": 16,
    "mm": 96 / 25.4,
    "cm": 96 / 2.54,
    "in": 96,
    "em": 16,
    "ex": 8,
}
_SIZE_IN_A_BROWSER = (300.0, 150.0)
"""Of a picture that states none."""


def parse(data: bytes) -> Element:
    """Read the tree. It raises `SyntaxError` unless the file is well formed, and never opens another file."""
    parser = etree.XMLParser(
        resolve_entities=False, no_network=True, remove_comments=True, remove_pis=True, huge_tree=False
    )
    return etree.fromstring(data, parser)


def to_bytes(root: Element) -> bytes:
    return etree.tostring(root, encoding="utf-8")


def named(root: Element, *tags: str) -> list[Element]:
    return [element for element in root.iter() if tag_of(element) in tags]


def links(root: Element) -> Iterator[tuple[Element, str, str]]:
    """Each element that refers to something, with the attribute and its target."""
    for element in root.iter():
        for attribute, target in element.items():
            if local_name(attribute) == "href":
                yield element, str(attribute), str(target).strip()


def text_of(element: Element) -> str:
    return "".join(map(str, element.itertext()))


def pixels(length: str | None) -> float | None:
    """A length in CSS pixels. None for a share of the page, and for anything that is not a length."""
    match = _LENGTH.fullmatch(length or "")
    if not match or match["unit"] not in _PIXELS_IN:
        return None
    return float(match["number"]) * _PIXELS_IN[match["unit"]]


def view_box(root: Element) -> tuple[float, float, float, float] | None:
    """Left, top, width and height of what is shown, in the drawing's own units."""
    numbers = [float(number) for number in re.findall(NUMBER, root.get("viewBox", ""))]
    if len(numbers) != 4:
        return None
    left, top, width, height = numbers
    return (left, top, width, height) if width > 0 and height > 0 else None


def size_of(root: Element) -> tuple[float, float]:
    """The size in CSS pixels. A side that is not stated follows from the other, or from the view box."""
    box = view_box(root)
    own_width, own_height = box[2:] if box else _SIZE_IN_A_BROWSER
    width, height = pixels(root.get("width")), pixels(root.get("height"))
    if width and height:
        return width, height
    if width:
        return width, width * own_height / own_width
    if height:
        return height * own_width / own_height, height
    return own_width, own_height


def set_size(root: Element, width: float, height: float) -> None:
    root.set("width", f"{width:g}")
    root.set("height", f"{height:g}")


def labels(root: Element) -> list[str]:
    lines = (" ".join(text_of(element).split()) for element in named(root, "text"))
    return [line for line in lines if line]


def mark_powers(root: Element) -> None:
    """Put a caret before each superscript, for the labels as plain text, where 10³ would read as 103."""
    for span in named(root, "tspan"):
        if span.get("baseline-shift") == "super" or re.search(
            r"baseline-shift\s*:\s*super", span.get("style", "")
        ):
            span.text = f"^{span.text or ''}"


def replace_placeholders(root: Element, replacements: Iterator[str]) -> None:
    """Put the values in, in the order of `labels`. An editor may have cut a placeholder into several spans."""
    for label in named(root, "text"):
        places = list(_places_of_text(label))
        pieces = [getattr(element, side) or "" for element, side in places]
        whole = "".join(pieces)
        characters = list(whole)
        for match in PLACEHOLDER.finditer(whole):
            characters[match.start() : match.end()] = [""] * len(match[0])
            characters[match.start("name")] = next(replacements, match[0])
        start = 0
        for (element, side), piece in zip(places, pieces, strict=True):
            setattr(element, side, "".join(characters[start : start + len(piece)]))
            start += len(piece)


def _places_of_text(element: Element) -> Iterator[tuple[Element, str]]:
    """Where lxml keeps the text inside an element, in reading order."""
    yield element, "text"
    for child in element:
        yield from _places_of_text(child)
        yield child, "tail"
