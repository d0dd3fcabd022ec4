"""Restates MathML for Chromium, which knows only its core: no fonts, boxes, rules or negative spaces.

The styles are inline, so that they also hold on a page from a user's template.
"""

from xml.etree.ElementTree import Element

from generator.typeset.maths.arrays import Edge, Grid
from generator.typeset.maths.elements import ACCENTS, PRIMES, WIDE_ACCENTS

_LINE = "0.06em solid"
_STROKE = "transparent calc(50% - 0.05em),currentColor 50%,transparent calc(50% + 0.05em)"
_STROKE_DIRECTIONS = {
    "updiagonalstrike": "top left",
    "downdiagonalstrike": "top right",
    "horizontalstrike": "top",
}
_AT_FULL_SIZE = (ACCENTS - set("←→↔")) | set(WIDE_ACCENTS.values())
_FACES = {
    "bold": "font-weight:bold",
    "italic": "font-style:italic",
    "monospace": "font-family:monospace",
    "sans-serif": "font-family:sans-serif",
}
_ROW_PADDING = 0.2


def adapt_to_browsers(root: Element) -> None:
    for element in root.iter():
        element.attrib.pop("function", None)
        element.attrib.pop("limits", None)
        if element.get("mathvariant", "normal") != "normal":
            variant = element.attrib.pop("mathvariant")
            element.set("style", ";".join(style for word, style in _FACES.items() if word in variant))
        elif element.tag == "mspace" and element.get("width", "").startswith("-"):
            element.attrib = {"style": f"margin-left:{element.get('width')}"}
        elif element.tag == "menclose":
            _enclose(element)
        elif "grid" in element.attrib:
            _rule_and_space(element)
        elif element.tag in ("mover", "munder") and element[1].text == "―":
            side = "top" if element.tag == "mover" else "bottom"
            element.tag, element[:] = "mrow", element[:1]
            element.set("style", f"border-{side}:{_LINE};padding-{side}:0.12em")
        elif element.tag == "mover" and element[1].text in _AT_FULL_SIZE:
            element.set("accent", "true")
        elif element.tag == "msup" and element[1].text in PRIMES:
            element.tag = "mrow"
        elif element.get("fence") == "true":
            element.attrib.update(lspace="0", rspace="0")


def _enclose(element: Element) -> None:
    notations = element.attrib.pop("notation").split()
    element.tag = "mrow"
    if "box" in notations:
        element.set("style", f"border:{_LINE};padding:0.25em")
    else:
        strokes = (f"linear-gradient(to {_STROKE_DIRECTIONS[each]},{_STROKE})" for each in notations)
        element.set("style", f"background:{','.join(strokes)};padding:0.08em;print-color-adjust:exact")


def _rule_and_space(table: Element) -> None:
    columns, rows = Grid.of(table)
    del table.attrib["grid"]
    for row, cells in enumerate(table):
        for column, cell in enumerate(cells):
            top, right, bottom, left = rows[row], columns[column + 1], rows[row + 1], columns[column]
            padding = (top.after + _ROW_PADDING, right.before, bottom.before + _ROW_PADDING, left.after)
            align = cell.attrib["columnalign"]
            styles = [
                "padding:" + " ".join(f"{max(each, 0):.3g}em" for each in padding),
                f"text-align:{align};text-align:-webkit-{align}",
                _border("right", right),
                _border("bottom", bottom),
                "" if column else _border("left", left),
                "" if row else _border("top", top),
            ]
            cell.set("style", ";".join(filter(None, styles)))


def _border(side: str, edge: Edge) -> str:
    return f"border-{side}:{_LINE if edge.rules == 1 else '0.25em double'}" if edge.rules else ""
