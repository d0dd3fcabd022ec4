"""Layouts that ziamath lacks or gets wrong, as nodes of its tree. It finds each by its tag. Its y runs downwards."""

import re
import unicodedata
from typing import Any
from xml.etree.ElementTree import Element

from ziafont.fonttypes import BBox
from ziamath import drawable, operators
from ziamath.nodes.mnode import Mnode
from ziamath.nodes.mrow import Mrow

from generator.typeset.maths.arrays import Edge, Grid
from generator.typeset.maths.elements import ACCENTS, STACKED, WIDE_ACCENTS, styled

_RULE = 0.05
_BETWEEN_RULES = 0.2
_STRUT_HEIGHT, _STRUT_DEPTH = 0.84, 0.36
_CLEARANCE = 0.1
_BOX_MARGIN = 0.3
_RELATION_SPACE = 0.37
"""All in ems. The last is what ziamath leaves beside an equals sign."""
_SHARES = {"left": 0.0, "center": 0.5, "right": 1.0}
_BRACES = frozenset("⏞⏟⎴⎵⏜⏝") | set(WIDE_ACCENTS.values())
_BINARY = frozenset("×÷∧∨∪∩∘∗⧵∖⊕⊗⊙⋆∙")
_LONG_ARROWS = frozenset("⟵⟶⟷⟸⟹⟺⟼")
_UNSPACED = frozenset("⋯⋮⋱√∣")
_SLANTED = frozenset("ϵϑϕϰϱϖ∂")
"""ziamath would leave these upright."""


def adapt_to_ziamath(root: Element) -> None:
    for element in root.iter():
        if element.tag in ("mi", "mn", "mtext"):
            _adapt_letters(element)
        elif element.tag == "mo":
            _space_operator(element)
        elif "grid" in element.attrib:
            element.tag = "table"
        elif element.tag == "menclose":
            element.tag = "enclosure"
        elif element.tag in STACKED and not (len(element) == 2 and element[1].text in ACCENTS):
            element.set("kind", element.tag)
            element.tag = "stack"
        elif element.tag == "mstyle":
            element.tag = "style"
            element.set("scale", element.attrib.pop("mathsize", "1").removesuffix("em"))


def _adapt_letters(element: Element) -> None:
    """Keeps ziamath from padding names and slanting numbers by rules of its own."""
    text, variant = element.text or "", element.get("mathvariant")
    if element.tag == "mi" and len(text) > 1:
        element.tag = "mtext"
        element.attrib.setdefault("mathvariant", "normal")
    elif element.tag == "mn":
        element.attrib.setdefault("mathvariant", "normal")
    elif variant in ("monospace", "sans-serif") or (text in _SLANTED and element.tag == "mi" and not variant):
        element.text = "".join(styled(each, variant or "italic") for each in text)


def _space_operator(element: Element) -> None:
    """Gives its space to a relation or an operation that ziamath's table leaves without."""
    sign = element.text or ""
    is_spaced = operators.get_params(sign, "infix").get("lspace") and sign not in _LONG_ARROWS
    is_operator = len(sign) == 1 and unicodedata.category(sign) == "Sm" and sign not in _UNSPACED
    if sign in _BINARY or (is_operator and not (is_spaced or _is_large(sign))):
        for side in ("lspace", "rspace"):
            element.attrib.setdefault(side, "mediummathspace" if sign in _BINARY else "thickmathspace")


def _is_large(sign: str) -> bool:
    return bool(re.search("N-ARY|INTEGRAL", unicodedata.name(sign[:1] or " ", "")))


class _Composed(Mnode, tag="composed"):
    def __init__(self, element: Element, parent: Any, **options: Any) -> None:
        super().__init__(element, parent, **options)
        self.em, self.axis = self.glyphsize, self.units_to_points(self.font.math.consts.axisHeight)
        self.options = {name: options[name] for name in ("sub", "sup", "phantom") if name in options}
        self.phantom = options.get("phantom", False)
        self.compose()

    def compose(self) -> None:
        raise NotImplementedError

    def child(self, element: Element, **options: Any) -> Any:
        node = Mnode.fromelement(element, parent=self, **self.options | options)
        if node.bbox.ymax < node.bbox.ymin:  # It is empty.
            node.bbox = BBox(0, node.bbox.xmax, 0, 0)
        return node

    def put(self, node: Any, x: float, y: float) -> None:
        self.nodes.append(node)
        self.nodexy.append((x, y))

    def firstglyph(self) -> None:
        """None, so that a script is not tucked in under a letter inside."""

    lastglyph = firstglyph


def _width(node: Any) -> float:
    return float(max(node.bbox.xmax, node.xadvance()))


class Table(_Composed, tag="table"):
    def compose(self) -> None:
        grid = Grid.of(self.element)
        cells = [[self.child(cell) for cell in row] for row in self.element]
        strut = 0.0 if self.style.scriptlevel else self.em
        clearance = _CLEARANCE * self.em
        heights = [max(_STRUT_HEIGHT * strut, *(cell.bbox.ymax + clearance for cell in row)) for row in cells]
        depths = [max(_STRUT_DEPTH * strut, *(clearance - cell.bbox.ymin for cell in row)) for row in cells]
        widths = [max(map(_width, column)) for column in zip(*cells, strict=True)]
        lefts, upright, width = self._positions(widths, grid.columns)
        tops, level, height = self._positions(list(map(sum, zip(heights, depths, strict=True))), grid.rows)
        top = -height / 2 - self.axis
        for row, row_top, row_height in zip(cells, tops, heights, strict=True):
            for cell, left, room in zip(row, lefts, widths, strict=True):
                shift = (room - _width(cell)) * _SHARES[cell.element.get("columnalign")]
                self.put(cell, left + shift, top + row_top + row_height)
        thickness = _RULE * self.em
        for x in upright:
            self.put(drawable.VLine(height, thickness), x + thickness / 2, top)
        for y in level:
            self.put(drawable.HLine(width, thickness), 0, top + y)
        self.bbox = BBox(0, width, -top - height, -top)

    def _positions(self, sizes: list[float], edges: list[Edge]) -> tuple[list[float], list[float], float]:
        """Where each row or column starts, where each rule does, and their whole length."""
        starts, rules, position = [], [], 0.0
        for edge, size in zip(edges, [*sizes, 0.0], strict=True):
            position += edge.before * self.em
            for number in range(edge.rules):
                position += _BETWEEN_RULES * self.em if number else 0
                rules.append(position)
                position += _RULE * self.em
            position += edge.after * self.em
            starts.append(position)
            position += size
        return starts[:-1], rules, position


class Enclosure(_Composed, tag="enclosure"):
    """A box around a formula, or strokes through it."""

    def compose(self) -> None:
        notation, row = self.element.attrib["notation"], Element("mrow")
        row.extend(self.element)
        content = self.child(row)
        margin = (_BOX_MARGIN if notation == "box" else _CLEARANCE) * self.em
        bottom, top = content.bbox.ymin - margin, content.bbox.ymax + margin
        width, height, thickness = _width(content) + 2 * margin, top - bottom, _RULE * self.em
        self.put(content, margin, 0)
        if notation == "box":
            self.put(drawable.Box(width - thickness, height - thickness, thickness), 0, -bottom)
        if "horizontal" in notation:
            self.put(drawable.HLine(width, thickness), 0, height / 2 - top)
        if "updiagonal" in notation:
            self.put(drawable.Diagonal(width, -height, thickness), 0, -top)
        if "downdiagonal" in notation:
            self.put(drawable.Diagonal(width, height, thickness), 0, -bottom)
        self.bbox = BBox(0, width, bottom, top)


class Stack(_Composed, tag="stack"):
    """Limits, labels or a brace, centred under and over a base."""

    def compose(self) -> None:
        base_element, *labels = self.element
        is_sign = base_element.tag == "mo"
        base_element.attrib |= {"lspace": "0", "rspace": "0"} if is_sign else {}
        base = self.child(base_element)
        marks = [self._mark(label, _width(base)) for label in labels]
        width = max(map(_width, (base, *marks)))
        if is_sign and base_element.get("stretchy") == "true":
            base = self.child(base_element, width=width)
            width = max(width, _width(base))
        side, rise, gap = _RELATION_SPACE * self.em * is_sign, 0.0, 1.5 * _CLEARANCE * self.em
        if _is_large(base_element.text or ""):
            side, rise = side / 2, self.axis - (base.bbox.ymin + base.bbox.ymax) / 2
        self.put(base, side + (width - _width(base)) / 2, -rise)
        bottom, top = base.bbox.ymin + rise, base.bbox.ymax + rise
        for position, mark in enumerate(marks):
            if position == 0 and self.element.get("kind") != "mover":
                y = bottom - gap - mark.bbox.ymax
                bottom = y + mark.bbox.ymin
            else:
                y = top + gap - mark.bbox.ymin
                top = y + mark.bbox.ymax
            self.put(mark, side + (width - _width(mark)) / 2, -y)
        self.bbox = BBox(0, width + 2 * side, bottom, top)

    def _mark(self, label: Element, width: float) -> Any:
        if label.text in _BRACES:
            label.attrib.update(lspace="0", rspace="0")
            mark = self.child(label, width=width)
            ink = mark.nodes[0].bbox  # That of a combining accent lies to the left of its origin.
            mark.nodexy, mark.bbox = [(-ink.xmin, 0)], BBox(0, ink.xmax - ink.xmin, ink.ymin, ink.ymax)
            return mark
        label.attrib.update(scriptlevel=str(self.style.scriptlevel + 1), displaystyle="false")
        return self.child(label, sub=True)


class Style(Mrow, tag="style"):
    """A row in another style or size."""

    def _setup(self, **options: Any) -> None:
        self.size *= float(self.element.attrib["scale"])
        if self.element.get("scriptlevel") == "0":
            options = {name: value for name, value in options.items() if name not in ("frac", "sub", "sup")}
        super()._setup(**options)
