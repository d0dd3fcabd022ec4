"""The MathML from which pages, the PDF and Word all print: how to make its elements, and what to ask of them.

Beside MathML's own attributes it has `limits` and `function` on an operator, and those of `arrays.Grid` on a table.
"""

import re
import unicodedata
from xml.etree.ElementTree import Element

from latex2mathml.symbols_parser import convert_symbol

SCRIPTED = ("msub", "msup", "msubsup")
STACKED = ("munder", "mover", "munderover")
LENGTH = r"\s*([-+]?\s*(?:\d+[.,]?\d*|[.,]\d+))\s*(em|ex|mu|pt|bp|px|pc|mm|cm|in)"

PRIMES = frozenset("′″‴")
"""The font has raised them already."""
ACCENTS = frozenset("^~¯˘˙¨˚ˇ`´―←→↔\u20db\u20dc")
WIDE_ACCENTS = {"^": "\u0302", "~": "\u0303", "ˇ": "\u030c"}
"""The forms that the font has in several widths."""

_EMS = {"em": 1, "ex": 0.43, "mu": 1 / 18, "pt": 0.1, "bp": 0.1, "px": 0.075, "pc": 1.2}
_EMS |= {"mm": 0.2845, "cm": 2.845, "in": 7.227}
_ALPHABETS = {"fraktur": "BLACK-LETTER", "script": "SCRIPT", "double-struck": "DOUBLE-STRUCK"}
"""By MathML's name, those of which some letters were in Unicode before the rest, under this name."""


def token(tag: str, text: str, **attributes: str) -> Element:
    element = Element(tag, attributes)
    element.text = text
    return element


def group(tag: str, *children: Element, **attributes: str) -> Element:
    element = Element(tag, attributes)
    element.extend(children)
    return element


def space(width: float) -> Element:
    return Element("mspace", width=f"{width:.3g}em")


def fenced(opening: str, content: Element, closing: str) -> Element:
    """The content between brackets of its own height. Either may be empty."""
    left = token("mo", opening, stretchy="true", fence="true", form="prefix")
    right = token("mo", closing, stretchy="true", fence="true", form="postfix")
    return group("mrow", left, content, right)


def ems(length: str) -> float | None:
    """One of TeX's lengths in ems of 10 pt type; None if it is not a number with a unit."""
    match = re.fullmatch(LENGTH, length.strip())
    return float(match[1].replace(" ", "").replace(",", ".")) * _EMS[match[2]] if match else None


def character_of(command: str) -> str:
    """The character that a token of TeX prints, or else the token."""
    code = convert_symbol(command)
    return chr(int(code, 16)) if code else command


def styled(character: str, variant: str) -> str:
    """The letter or digit in one of Unicode's mathematical alphabets, if that has it; else unchanged."""
    if (character, variant) == ("h", "italic"):
        return "ℎ"  # Unicode has it under the name of Planck's constant.
    name = re.sub("LATIN |GREEK |LETTER |LUNATE ", "", unicodedata.name(character, ""))
    alphabet = variant.upper().replace("-ITALIC", " ITALIC")
    if character.isdigit():
        alphabet = alphabet.removesuffix(" ITALIC")
    for candidate in (f"MATHEMATICAL {alphabet} {name}", f"{_ALPHABETS.get(variant)} {name}"):
        try:
            return unicodedata.lookup(candidate)
        except KeyError:
            continue
    return character


def is_function(element: Element) -> bool:
    """Whether it is a name such as sin, or sin² and the like."""
    head = element[0] if element.tag in (*SCRIPTED, *STACKED) else element
    is_word = head.tag == "mi" and len(head.text or "") > 1 and (head.text or "").isalpha()
    return is_word or "function" in head.attrib


def is_fence(element: Element, form: str) -> bool:
    return element.get("fence") == "true" and element.get("form") == form
