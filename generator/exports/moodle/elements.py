"""Both formats are trees of elements that each hold one plain value."""

from decimal import Decimal

from lxml import etree

Element = etree._Element
Value = str | int

DECLARATION = b'<?xml version="1.0" encoding="UTF-8"?>\n'
"""Moodle knows a backup by these very bytes, with their double quotes."""


def add(parent: Element, tag: str, number: int | None = None, /, **values: Value) -> Element:
    """A child with `number` as its id, and an element in it for each value."""
    element = etree.SubElement(parent, tag)
    if number is not None:
        element.set("id", str(number))
    return fill(element, **values)


def fill(element: Element, /, **values: Value) -> Element:
    for tag, value in values.items():
        etree.SubElement(element, tag).text = str(value)
    return element


def plain(number: Decimal) -> str:
    """ASCII with a dot, which means the same under every language pack."""
    number = number.normalize()
    return f"{number:f}" if -5 <= number.adjusted() <= 13 else f"{number:e}".replace("e+", "e")


def mark(number: float) -> str:
    """Points or a credit, to the seven decimal places that Moodle stores."""
    return f"{number:.7f}".rstrip("0").rstrip(".")
