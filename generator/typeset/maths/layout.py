"""TeX as placed glyphs and rules, read from ziamath's layout tree."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from typing import Any, NamedTuple
from xml.etree.ElementTree import Element

import ziamath.styles
from ziafont.font import Font
from ziamath import drawable, operators
from ziamath.mathtable import AssembledGlyph, MathTable
from ziamath.nodes.mrow import Mrow
from ziamath.nodes.nodetools import subglyph
from ziamath.zmath import Math, loadedfonts

from generator.base.messages import Message
from generator.base.patching import patched
from generator.base.shapes import once_per_shape
from generator.typeset.maths.faults import MathsError
from generator.typeset.maths.layout_nodes import adapt_to_ziamath
from generator.typeset.maths.mathml import to_element

_SIZE = 24.0
_TALL = 550
"""In the font's units: above the small letters, and below the capitals and digits."""


class Glyph(NamedTuple):
    """Lengths are in ems, from the left end of the baseline, with y upwards."""

    number: int
    """In the maths font."""
    character: str
    x: float
    y: float
    size: float


class Rule(NamedTuple):
    x: float
    y: float
    width: float
    height: float
    rise: float = 0.0
    """How much higher its right end is than its left."""


class Typeset(NamedTuple):
    width: float
    height: float
    depth: float
    glyphs: tuple[Glyph, ...]
    rules: tuple[Rule, ...]


class _DigitPlace(NamedTuple):
    position: int
    """Among the glyphs of a layout."""
    family: tuple[int, ...]
    """The glyphs of 0 to 9 that may stand there."""


@dataclass(frozen=True, eq=False)
class Shape:
    """The layout of all the formulas that differ only in their digits."""

    layout: Typeset
    places: tuple[_DigitPlace, ...]
    digits: str


class Formula(NamedTuple):
    shape: Shape
    digits: str
    """One for each of the shape's places."""


_measure_row = Mrow._get_height_nostretch
_font_kern = MathTable.kernsub
_font_advance = Font.advance


def _measure_row_if_needed(row: Mrow, line: list[Element], **options: Any) -> tuple[float, float]:
    """Measures only a row with brackets to size. ziamath lays out each twice, at every level of nesting."""
    if any(_stretches(element) for element in line):
        return _measure_row(row, line, **options)
    return 0.0, 0.0


def _subscript_kern(table: MathTable, base: Any, first: Any) -> tuple[int, int]:
    """Moves a tall subscript less far under its base than ziamath does, where it runs into the bowl of P."""
    kern, drop = _font_kern(table, base, first)
    is_tall = first.path.bbox.ymax > _TALL
    return (max(kern, kern // 3) if is_tall else kern), drop


def _advance(font: Any, glyph: int, following: int | None) -> int:
    """Looks the kerning of each pair up once. ziafont searches its tables every time, for a third of a layout."""
    return _advance_in_script(font, font.gpos.language.script, glyph, following)


@cache
def _advance_in_script(font: Font, script: str, glyph: int, following: int | None) -> int:
    """The font's script is part of the key: ziamath changes it for words."""
    return _font_advance(font, glyph, following)


_PATCHES = (
    (Font, "advance", _advance),
    (Mrow, "_get_height_nostretch", _measure_row_if_needed),
    (MathTable, "kernsub", _subscript_kern),
    # ziamath deep-copies the parent's style for every node, and only reads the copy.
    (ziamath.styles, "asdict", vars),
)


def _stretches(element: Element) -> bool:
    if element.tag in ("msub", "msup", "msubsup"):
        return _stretches(element[0])
    if element.tag != "mo":
        return False
    defaults = operators.get_params(element.text or "", element.get("form", "infix"))
    return element.get("stretchy", defaults.get("stretchy", "false")) != "false"


def formula_of(tex: str, display: bool = False) -> Formula:
    """The layout of the formula's shape, and its own digits. The font's digits are all equally wide."""
    return Formula(*_shape(tex, display))


def typeset(tex: str, display: bool = False) -> Typeset:
    shape, digits = formula_of(tex, display)
    glyphs = list(shape.layout.glyphs)
    for (position, family), digit in zip(shape.places, digits, strict=True):
        glyphs[position] = glyphs[position]._replace(number=family[int(digit)], character=digit)
    return shape.layout._replace(glyphs=tuple(glyphs))


@once_per_shape
def _shape(tex: str, display: bool) -> Shape:
    layout = _lay_out(tex, display)
    places = tuple(
        _DigitPlace(position, family)
        for position, glyph in enumerate(layout.glyphs)
        for family in _digit_families()
        if glyph.number in family
    )
    return Shape(
        layout, places, "".join(str(family.index(layout.glyphs[at].number)) for at, family in places)
    )


@cache
def _digit_families() -> set[tuple[int, ...]]:
    """The glyphs of 0 to 9 at full size, and in scripts."""
    font = loadedfonts["default"]
    digits = [font.glyph(digit) for digit in "0123456789"]
    full_size = tuple(glyph.index for glyph in digits)
    in_scripts = tuple(subglyph(glyph, font).index for glyph in digits)
    return {full_size, in_scripts}


def _lay_out(tex: str, display: bool) -> Typeset:
    element = to_element(tex, display)
    element.set("display", "block" if display else "inline")
    adapt_to_ziamath(element)
    glyphs: list[Glyph] = []
    rules: list[Rule] = []
    try:
        with patched(*_PATCHES):
            root = Math(element, size=_SIZE).node
        _collect(root, 0.0, 0.0, glyphs, rules)
    except Exception as error:  # ziamath fails in many ways on markup that it does not expect
        raise MathsError(tex, Message("maths.not-printable")) from error
    for glyph in glyphs:
        if glyph.number == 0:
            raise MathsError(tex, Message("maths.no-glyph", character=glyph.character))
    box = root.bbox
    width = max(box.xmax, root.xadvance(), 1)
    height = max(box.ymax, 0)
    depth = max(-box.ymin, 0)
    return Typeset(width / _SIZE, height / _SIZE, depth / _SIZE, tuple(glyphs), tuple(rules))


def _pieces_of(node: Any) -> Iterator[tuple[int, float, float]]:
    """Each glyph of a sign, and how far right and up it stands. A tall bracket or a wide arrow has several."""
    sign = node.glyph
    if not isinstance(sign, AssembledGlyph):
        yield sign.index, 0, 0
        return
    for piece, offset in zip(sign.glyphs, sign.offsets, strict=True):
        shift = node.funit_to_points(offset)
        if sign.vert:
            yield piece.index, 0, shift
        else:
            yield piece.index, shift, 0


def _collect(node: Any, x: float, y: float, glyphs: list[Glyph], rules: list[Rule]) -> None:
    """Adds the node's glyphs and rules to those lists. ziamath's y runs downwards."""

    def rule(left: float, bottom: float, width: float, height: float, rise: float = 0.0) -> None:
        rules.append(Rule(left / _SIZE, -bottom / _SIZE, width / _SIZE, height / _SIZE, rise / _SIZE))

    if getattr(node, "phantom", False):
        return
    if isinstance(node, drawable.Glyph):
        for number, right, up in _pieces_of(node):
            glyphs.append(Glyph(number, node.char, (x + right) / _SIZE, (up - y) / _SIZE, node.size / _SIZE))
    elif isinstance(node, drawable.HLine):
        rule(x, y + node.lw, node.length, node.lw)
    elif isinstance(node, drawable.VLine):
        rule(x - node.lw / 2, y + node.height, node.lw, node.height)
    elif isinstance(node, drawable.Diagonal):
        upright_thickness = node.lw * math.hypot(node.width, node.height) / node.width
        rule(x, y - node.height + upright_thickness / 2, node.width, upright_thickness, -node.height)
    elif isinstance(node, drawable.Box):
        for offset in (0, 1):
            rule(x, y - offset * node.height, node.width + node.lw, node.lw)
            rule(x + offset * node.width, y, node.lw, node.height)
    else:
        for (dx, dy), child in zip(node.nodexy, node.nodes, strict=False):
            _collect(child, x + dx, y + dy, glyphs, rules)
